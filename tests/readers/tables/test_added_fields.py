"""What opened the gate before a type gained a field, or a rule its present name, still does."""

import json

import pytest

import checker
from tests.designs import ROOT, SPRING
from tests.tables import HEADER, PASSES, mapped, results, save, stored, verdicts

OIL = json.loads((ROOT / "fixtures/oil-pass.json").read_text())
BY_ID = "columns: {id: id}"


@pytest.mark.parametrize(
    ("title", "cell"),
    [
        *(("Height", cell) for cell in ("300", "tall")),
        ("Height [mm]", "0"),
        ("Height [U]", "3"),
        ("Heigth", "300"),
        ("Down speed", "fast"),
        ("Total coils", "8 approx"),
        ("Safety certified", "CE"),
        ("Certified rated speed", "1.0"),
        ("Certificate number", "123"),
        ("Pit depth", "1200"),
        ("car_buffer.stroke", "140"),
    ],
)
def test_a_column_that_is_not_the_field_is_carried_and_named(tmp_path, title, cell):
    (line,) = results(tmp_path, [f"{HEADER},{title}", f"{PASSES},{cell}"])
    assert (line["verdict"], line["attributes"]) == ("pass", {title: cell})
    assert title in json.dumps(line["run"]["unread_columns"])


def test_each_cell_that_can_be_the_field_is_judged(tmp_path):
    rows = [f"{HEADER},Height", f"{PASSES},300 mm", f"{PASSES},300", f"{PASSES},100 mm", PASSES]
    lines = results(tmp_path, rows)
    assert [line["verdict"] for line in lines] == ["pass", "pass", "invalid", "pass"]
    assert [line.get("attributes") or None for line in lines[:2]] == [None, {"Height": "300"}]
    assert results(tmp_path, [f"{HEADER},Height,Height [mm]", f"{PASSES},3 m,300"])[0]["verdict"] == "pass"
    assert mapped(tmp_path, [rows[0], rows[2]], "columns: {Height: height}")[0]["verdict"] == "invalid"


@pytest.mark.parametrize(
    ("own", "verdict"),
    [
        ({"Modell": "X", "Model": {"name": "X"}, "Total coils": 8.5}, "pass"),
        ({"Packing": {"id": "P", "height": 200}, "Project": {"type": "Lift", "id": "L-21"}}, "pass"),
        ({"Certificate expires": "unlimited"}, "pass"),
        ({"Certificate expiry": "2999-01-01"}, "pass"),
        ({"Certificate expiry": "2001-01-01"}, "incomplete"),
        ({"Certificate expires": "01/02/2027"}, "invalid"),
        ({"Certificate expires": "withdrawn"}, "invalid"),
        ({"Down speed": 1.6}, "invalid"),
        ({"Down sped": "1.6 m/s"}, "invalid"),
        ({"Project": {"type": "Lift", "pit_depth": "1 m"}}, "invalid"),
    ],
)
def test_only_what_may_tell_of_a_danger_closes_the_gate(tmp_path, own, verdict):
    assert mapped(tmp_path, [OIL | own], BY_ID, "parts.jsonl")[0]["verdict"] == verdict


@pytest.mark.parametrize(
    "titles", [["Model,X,Height,2", "Pit depth,1200,Headroom,3400"], ["Model,Pit depth,Headroom", "X,1200,3400"]]
)
def test_a_title_that_tells_of_the_lift_is_no_header(tmp_path, titles):
    assert verdicts(results(tmp_path, [*titles, HEADER, PASSES])) == [("007", "pass")]


def test_a_map_with_the_height_of_pads_serves_a_table_of_springs(tmp_path):
    assert verdicts(mapped(tmp_path, [HEADER, PASSES], "columns: {H: {field: height, unit: mm}}")) == [("007", "pass")]


def test_a_draft_leaves_such_a_column_to_the_gate(cli, tmp_path):
    rows = [f"{HEADER},Height,Pit depth", f"{PASSES},300,1200"]
    assert verdicts(mapped(tmp_path, rows, cli("map", save(tmp_path, "a.csv", rows)).out)) == [("007", "pass")]
    own = {"Certificate No.": "7", "Model": "X", "Certificate expires": "never", "Down speed": "fast", "Pit depth": 900}
    parts = [part | own | {"type": kind} for part, kind in ((SPRING, "S"), (OIL, "O"))]
    draft = cli("map", save(tmp_path, "a.jsonl", parts)).out
    draft = draft.replace("type: type", "type: {field: type, values: {S: spring_buffer, O: oil_buffer}}")
    assert [line["verdict"] for line in mapped(tmp_path, parts, draft, "a.jsonl")] == ["pass", "pass"]


@pytest.mark.parametrize(
    ("rule", "status"),
    [("no-permanent-deformation", 0), ("en81-20/no-permanent-deformation", 0), ("en81-20/data-plate", 1)],
)
def test_a_waiver_may_have_a_rules_earlier_name(tmp_path, rule, status):
    parts = save(tmp_path, "a.jsonl", [SPRING | {"id": "7", "permanent_deformation": True}])
    text = f"- {{record: '7', rule: {rule}, reason: Trial, approver: Safety, expires: 2999-01-01}}"
    assert checker.gate(parts, waivers=save(tmp_path, "w.yaml", text)).exit_status == status


def test_so_may_a_baseline(tmp_path):
    parts = save(tmp_path, "a.jsonl", [SPRING | {"id": "7", "permanent_deformation": True}])
    checker.gate(parts, jsonl=tmp_path / "now.jsonl")
    (line,) = stored(tmp_path / "now.jsonl")
    (rule,) = (rule for rule in line["rules"] if rule["id"] == "keeps-its-shape")
    rule |= {"pack": "en81-1", "id": "no-permanent-deformation"}
    assert checker.gate(parts, baseline=save(tmp_path, "old.jsonl", [line]), only_new=True).exit_status == 0
