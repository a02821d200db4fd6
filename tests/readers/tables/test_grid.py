"""Lines that are split straight into columns read as they do one at a time."""

import csv
import json
import random

import pytest

import checker
from checker.readers.tables.cells import DASHES, Filled
from checker.readers.tables.grid import grid_of

ODD = ["", " ", " a", "a\u00a0", "\u2003a", "a\t", "ż", '"', '""', '"a"', '" a"', '"a', 'a"', '"a""b"', '="7"', '"-"']
ODD += ['"a{}b"', '"{}"', "a{}b", "a\nb", *sorted(DASHES)]


def test_a_grid_is_what_the_csv_module_reads():
    draw, grids, filled = random.Random(15), 0, 0
    for _ in range(4_000):
        delimiter, width = draw.choice(",;\t|"), draw.randint(2, 4)
        rows = [[draw.choice(["1 mm", "nut-1", '"x y"', "0"]) for _ in range(width)] for _ in range(3)]
        for _ in range(draw.randint(0, 3)):
            draw.choice(rows)[draw.randrange(width)] = draw.choice(ODD).format(delimiter)
        text = "\n".join(map(delimiter.join, rows))
        if grid := grid_of(text, delimiter, width):
            assert list(grid) == list(csv.reader(text.split("\n"), delimiter=delimiter, strict=True)), text
            cells = [cell for column in grid.columns if isinstance(column, Filled) for cell in column]
            assert all(cell == cell.strip() and cell not in DASHES and '"' not in cell for cell in cells), text
            grids, filled = grids + 1, filled + bool(cells)
    assert 1_000 < filled <= grids < 3_500


HEADER = "id,type,rated_speed,car_mass,rated_load,stroke,full_stroke_force,count"
SOUND = "{},spring_buffer,1 m/s,900 kg,600 kg,140 mm,45 kN,1"


@pytest.mark.parametrize(
    ("odd", "verdicts"),
    [
        (SOUND.format("odd").replace("140", "120"), ["fail"]),
        (SOUND.format('"odd"').replace("140 mm", '" 120 mm "'), ["fail"]),
        (SOUND.format("odd").replace("140 mm", "n/a"), ["incomplete"]),
        (SOUND.format("odd").replace("140 mm", "140"), ["invalid"]),
        (f"{SOUND.format('long')},1\n{SOUND.format('short')[:-2]}", ["invalid", "invalid"]),
        (HEADER, []),
        (",,,,,,,", []),
    ],
)
def test_an_odd_row_far_down_a_table_keeps_its_verdict_and_its_place(tmp_path, odd, verdicts):
    rows = [HEADER, *map(SOUND.format, range(7_000)), odd, SOUND.format("last").replace("45 kN", "10 kN")]
    (tmp_path / "parts.csv").write_text("\n".join(rows))
    checker.gate(tmp_path / "parts.csv", jsonl=tmp_path / "results", brief=True)
    lines = list(map(json.loads, (tmp_path / "results").read_text().splitlines()))
    assert [line["verdict"] for line in lines] == ["pass"] * 7_000 + [*verdicts, "fail"]
    places = [*range(2, 7_002 + len(verdicts)), 7_003 + odd.count("\n")]
    assert [(line["source"]["row"], line["source"]["line"]) for line in lines] == list(zip(places, places, strict=True))
