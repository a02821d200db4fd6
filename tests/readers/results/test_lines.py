"""Lines share the rules that read alike, and each still says what the standard library finds in it."""

import json
import random

import pytest

import checker
from checker.readers.results.files import read_results
from tests.designs import ROOT, SPRING
from tests.tables import save

FIGURES = {"value", "limit", "margin"}


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    """Springs and lifts of every verdict, from a strict run and a plain one, in no order."""
    folder, draw = tmp_path_factory.mktemp("results"), random.Random(15)
    lift, records = json.loads((ROOT / "examples" / "lift.json").read_text()), []
    for number in range(90):
        own = {"id": number, "car_mass": f"{draw.choice([700, 900, 1500])} kg"}
        spring = SPRING | {"stroke": f"{draw.choice([120, 136, 200])} mm"}
        records.append(draw.choice([spring, spring, spring | {"pit_floor_capacity": "70 kN"}, lift]) | own)
    lines = []
    for strict in (False, True):
        checker.gate(save(folder, "in.jsonl", records), strict=strict, jsonl=folder / "out")
        lines += (folder / "out").read_text().splitlines()
    draw.shuffle(lines)
    return save(folder, "mixed.jsonl", "\n".join(lines)), list(map(json.loads, lines))


def test_with_their_figures_the_rules_are_those_of_the_file(stored):
    path, lines = stored
    assert {line["verdict"] for line in lines} == {"pass", "fail", "incomplete"}
    assert [line["rules"] for line in read_results(path)] == [line["rules"] for line in lines]


def test_only_a_rule_that_no_report_shows_can_lose_its_figures(stored):
    path, lines = stored
    lost = set()
    for read, line in zip(read_results(path, figures=False), lines, strict=True):
        assert read["rules"].statuses == tuple(rule["status"] for rule in line["rules"])
        for found, rule in zip(read["rules"], line["rules"], strict=True):
            if found != rule:
                assert found == {key: item for key, item in rule.items() if key not in FIGURES}
                assert "blocks" not in rule and rule["id"] != (line["governing"] or {}).get("id")
                lost.add(rule["status"])
    assert lost == {"pass", "undeclared"}
