"""Columns that are held as one text give the cells that Python's own readers give."""

import csv
import json
import random

import pytest

import checker
from checker.readers.tables.grid import grid_of
from checker.readers.tables.nested.alike_lines import alike_lines
from checker.records.alike import RUN, Joined
from tests.designs import SPRING

SIZES = [RUN - 1, RUN, RUN + 1, 2 * RUN, 3 * RUN + 7]


@pytest.mark.parametrize("size", SIZES)
def test_json_lines_keep_every_cell_in_its_row(size):
    draw = random.Random(size)
    for _ in range(40):
        records = [{"id": f"P{number}", **SPRING} for number in range(size)]
        for _ in range(draw.randint(0, 3)):
            record = records[draw.choice([0, -1, RUN % size, draw.randrange(size)])]
            record[draw.choice(list(record))] = draw.choice(["", "\n", "a\nb", "\r", "\u2028", "Łódź", 7, 0.5, None])
        lines = [json.dumps(record, ensure_ascii=draw.random() < 0.5) for record in records]
        alike = alike_lines("\n".join(lines) + draw.choice(["", "\n"]))
        assert list(alike) == records
        for key, cells in alike.cells.items():
            assert list(cells) == [record[key] for record in records]


@pytest.mark.parametrize("size", SIZES)
def test_csv_keeps_every_cell_in_its_row(size):
    draw = random.Random(size)
    lines = [
        ";".join([f"Ż{number}", *draw.choices(["", '""', '"żółć"', "1,5 m", "缓冲"], k=2)]) for number in range(size)
    ]
    grid, rows = grid_of("\n".join(lines), ";", 3), list(csv.reader(lines, delimiter=";"))
    assert list(grid) == rows
    assert list(map(tuple, grid.columns)) == list(zip(*rows, strict=True))


@pytest.mark.parametrize(
    ("text", "value", "count"), [("a\na", "a", 2), ("a\nb\na", "a", 2), ("\n", "", 2), ("1", 1, 0)]
)
def test_a_column_counts_its_cells(text, value, count):
    assert Joined([text]).count(value) == count


@pytest.mark.parametrize(
    ("odd", "verdict"),
    [
        ({"stroke": "120 mm"}, "fail"),
        ({"stroke": "12 cm"}, "fail"),
        ({"stroke": "140 mm\n140 mm"}, "invalid"),
        ({"stroke": 140}, "invalid"),
        ({"type": "oil_buffer"}, "invalid"),
        ({"id": "two\nlines"}, "pass"),
    ],
)
@pytest.mark.parametrize("place", [RUN - 1, RUN])
def test_an_odd_line_at_the_end_of_a_run_keeps_its_verdict_and_its_place(tmp_path, odd, verdict, place):
    records = [{"id": f"P{number}", **SPRING} | (odd if number == place else {}) for number in range(3 * RUN)]
    (tmp_path / "parts.jsonl").write_text("".join(f"{json.dumps(record)}\n" for record in records))
    checker.gate(tmp_path / "parts.jsonl", jsonl=tmp_path / "results", brief=True)
    lines = list(map(json.loads, (tmp_path / "results").read_text().splitlines()))
    assert [line["verdict"] for line in lines] == [verdict if at == place else "pass" for at in range(3 * RUN)]
    assert [line["id"] for line in lines if line["verdict"] == "fail"] == [f"P{place}"] * (verdict == "fail")
    assert [line["source"]["line"] for line in lines] == list(range(1, 3 * RUN + 1))
