"""Columns must get what each of their records gets alone, and must really be evaluated as columns."""

import json
import random

import numpy as np
import pytest

import checker
from checker.engine.bulk import Bulk
from checker.engine.designs import DesignParser
from checker.engine.result import Result
from checker.records import many
from checker.workflows.check import load_library
from tests.designs import SPRING
from tests.tables import save

CERTIFIED = {
    "type": "oil_buffer",
    "rated_speed": "1.6 m/s",
    "car_mass": "1100 kg",
    "rated_load": "1000 kg",
    "stroke": "180 mm",
    "certified_min_mass": "600 kg",
    "certified_max_mass": "2200 kg",
    "certified_impact_speed": "1.84 m/s",
}


def spread(record, count=400):
    """The stroke and the load, each at one of ten values about its limit."""
    draw, (stroke, load) = random.Random(1), (float(record[key].split()[0]) for key in ("stroke", "rated_load"))
    return [
        record
        | {"stroke": f"{stroke + draw.randrange(-12, 8, 2)} mm", "rated_load": f"{load + draw.randrange(10) * 60} kg"}
        for _ in range(count)
    ]


def in_columns(records, standards=None):
    """The stored results, by position."""
    library = load_library()
    bulk = Bulk(DesignParser(library), lambda design: Result(design, library.plan(design, standards)).to_dict())
    groups = bulk.evaluate(records)
    found = {at: each for where, stored in groups for at, each in zip(where.tolist(), many.spread(stored), strict=True)}
    assert len(found) + bulk.left.total() == len(records)
    return found


@pytest.mark.parametrize("standard", ["en81-1", "en81-20", "asme-a17.1"])
@pytest.mark.parametrize("record", [SPRING, CERTIFIED], ids=["spring", "oil"])
def test_columns_give_the_very_results_of_each_record(record, standard):
    records = spread(record)
    found = in_columns(records, [standard])
    assert len(found) > 0.9 * len(records)
    for position, stored in found.items():
        assert json.dumps(stored) == json.dumps(checker.check(records[position], standard).to_dict())


def test_columns_are_rounded_as_python_rounds():
    draw = random.Random(2)
    numbers = [(draw.randrange(-(10**13), 10**13) + 0.5) / 1e12 for _ in range(2000)] + [1e300, -1e-13, 12345.678]
    with np.errstate(all="ignore"):
        assert round(many.Many(np.array(numbers)), 12).floats.tolist() == [round(number, 12) for number in numbers]


@pytest.mark.parametrize(
    ("sound", "fault"),
    [
        (SPRING | {"stiffness": "157 N/mm"}, {"stiffness": "100 N/mm"}),
        (CERTIFIED, {"certified_min_mass": "2300 kg"}),
        (SPRING, {"stroke": "140000 mm"}),
        (SPRING, {"stroke": "140"}),
    ],
)
def test_columns_leave_out_what_would_be_refused(sound, fault):
    with pytest.raises(checker.InputError):
        checker.check(sound | fault)
    assert sorted(in_columns([sound, sound | fault] * 30)) == list(range(0, 60, 2))


def test_a_gate_judges_plain_records_in_columns(tmp_path, monkeypatch):
    parse, parsed = DesignParser.parse, []
    monkeypatch.setattr(DesignParser, "parse", lambda self, raw: parsed.append(raw) or parse(self, raw))
    assert checker.gate(save(tmp_path, "a.jsonl", [SPRING | {"id": f"P{n}"} for n in range(500)])).counts["pass"] == 500
    assert len(parsed) < 5
