"""Tables under a map: units, pivots, and what must not be lost."""

import json
import random

import pytest

import checker
from checker.readers.tables.nested import pivot
from tests.designs import LIFT, ROOT, SPRING, without
from tests.tables import BOTH, FAILS, HEADER, PASSES, mapped, results, said, save, verdicts

REST = f"constants: {json.dumps(without(SPRING, 'stroke'))}\n"


def stroke_of(line):
    return next(rule["value"] for rule in line["rules"] if rule["id"] == "spring-stroke")


@pytest.mark.parametrize(
    ("title", "entry", "cell", "metres"),
    [
        ("Hub", "Hub: {field: stroke, default_unit: mm}", "140", 0.14),
        ("Hub", "Hub: {field: stroke, default_unit: mm}", "0.12 m", 0.12),
        ("Hub", "Hub: {field: stroke, default_unit: mm}", '5.5"', 0.1397),
        ("Hub", "Hub: {field: stroke, default_unit: mm}", "5.5″", 0.1397),
        ("Hub", "Hub: {field: stroke, default_unit: mm}", "140 ± 10 %", 0.126),
        ("Hub", "Hub: {field: stroke, default_unit: mm}", "14 ± 0.2 cm", 0.138),
        ("Hub", "Hub: {field: stroke, unit: mm}", "140 +1/-3", 0.137),
        ("Hub [cm]", "'Hub [cm]': stroke", "14", 0.14),
        ("Hub [cm]", "'Hub [cm]': stroke", "140 mm", 0.14),
        ("Hub (cm)", "Hub: stroke", "14", 0.14),
        ("Hub_cm", "Hub: {field: stroke, default_unit: mm}", "14", 0.14),
        ("Hub (max)", "Hub (max): {field: stroke, unit: mm}", "140", 0.14),
        ("Hub [cm]", "Hub: {field: stroke, unit: mm}", "140", None),
        ("Hub [Zoll]", "'Hub [Zoll]': {field: stroke, default_unit: mm}", "140", None),
        ("Hub", "Hub: {field: stroke, unit_column: UoM, default_unit: mm}", "140", None),
    ],
)
def test_units(tmp_path, title, entry, cell, metres):
    (line,) = mapped(tmp_path, [f"id;{title}", f"7;{cell}"], f"{REST}columns:\n  {entry}")
    assert stroke_of(line) == pytest.approx(metres) if metres else line["verdict"] == "invalid"


def test_absent_values_and_rows_with_no_mapped_cell(tmp_path):
    text = 'columns: {Masse: {field: design_mass, unit: kg, absent: ["0.0", none]}}'
    rows = [f"{HEADER},Masse,Vendor", f"{PASSES},0,A", ",,,,,,,,0.00,B", f"{FAILS},None,", "9,,,,,,,,,", f"{PASSES},1,"]
    assert verdicts(mapped(tmp_path, rows, text)) == [*BOTH, ("9", "invalid"), ("007", "invalid")]


GERMAN = "columns: {Nr: id, Art: {field: type, values: {F: spring_buffer}}, Hub: {field: stroke, unit: mm}}\n"


@pytest.mark.parametrize("above", ["008;F;120", "008;;120", "008,F,120", '008;F;120;"x" y'])
def test_a_row_above_a_mapped_header(tmp_path, above):
    rows = ["Export;14.12.2026;Page 1", above, "Nr;Art;Hub", "007;F;140"]
    assert [line["verdict"] for line in mapped(tmp_path, rows, GERMAN + REST)] == ["invalid", "pass"]


def test_only_skips_no_row_that_is_out_of_line(tmp_path):
    rows = [f"{HEADER},note,State,Site", f"{PASSES},,Released,A", f"{FAILS},Released,A", "9,BOLT,,,,,,,,Draft"]
    rows += [f"{HEADER},note,State,Site".replace("note,State", "State,note")]
    lines = mapped(tmp_path, rows, "only: {State: [Released]}")
    assert [line["verdict"] for line in lines] == ["pass", "fail", "invalid"]
    assert (
        verdicts(mapped(tmp_path, [f"{HEADER},State", f"{FAILS},New; Released"], "only: {State: Released}")) == BOTH[1:]
    )
    rows = [f"{HEADER},State,State", f"{PASSES},Released,Released", f"{FAILS},Released,Draft"]
    assert [line["verdict"] for line in mapped(tmp_path, rows, "only: {State: [Released]}")] == ["pass", "invalid"]


@pytest.mark.parametrize(
    "header",
    [
        ["ID,Type,Lift,,,,Spring,", ",,Rated speed [m/s],Car mass [kg],Rated load [kg],Count,Stroke [mm],F"],
        ["ID,Type,Rated,Car,Rated,Count,Stroke,F", ",,speed [m/s],mass [kg],load [kg],,mm,"],
        ["ID,Type,Lift,,,Count,Spring,", ",,Rated speed,Car mass,Rated load,,Stroke,F", ",,m/s,kg,kg,,mm,"],
        ["Part,,Lift,,,Pit,Spring buffer,Loads", HEADER.replace("full_stroke_force [kN]", "F")],
    ],
)
def test_two_row_headers(tmp_path, header):
    rows = [*header, PASSES, *header[-1:] * (len(header) > 2), FAILS]
    assert verdicts(mapped(tmp_path, rows, "columns: {F: {field: full_stroke_force, unit: kN}}")) == BOTH


def test_a_lift_in_a_row(tmp_path):
    flat = {key: item for key, item in LIFT.items() if not isinstance(item, dict)}
    parts = {part: item for part, item in LIFT.items() if isinstance(item, dict)}
    cells = [("", key, item) for key, item in flat.items()]
    cells += [(part, key, item) for part, members in parts.items() for key, item in members.items()]
    values = "\t".join(json.dumps(item) if isinstance(item, list) else str(item) for *_, item in cells)
    values = values.replace('["', "").replace('"]', "")
    dotted = "\t".join(f"{part}.{key}".lstrip(".") for part, key, _ in cells)
    grouped = ["\t".join(part for part, *_ in cells), "\t".join(key for _, key, _ in cells)]
    for header in ([dotted], grouped):
        (line,) = results(tmp_path, [*header, values])
        assert line["record_sha256"] == checker.check(LIFT).to_dict()["record_sha256"]


PIVOT = "pivot: {key: Nr, name: Parameter, value: Value, unit: Unit}\n"
TOP = "Nr;Type;Parameter;Value;Unit;Line"


def long_rows(number, stroke):
    given = without(SPRING | {"stroke": f"{stroke} mm", "count": "2 Units", "rated_speed": "1,0 m/s"}, "type")
    return [f"{number};spring_buffer;{name};{text.replace(' ', ';')};{name}" for name, text in given.items()]


def test_a_long_table_in_any_order(tmp_path):
    rows = long_rows("007", 140) + long_rows("008", "120 ± 2".replace(" ", ""))
    random.Random(1).shuffle(rows)
    lines = sorted(mapped(tmp_path, [TOP, *rows], PIVOT), key=lambda line: line["id"])
    assert (verdicts(lines), stroke_of(lines[1])) == (BOTH, pytest.approx(0.118))
    objects = [dict(zip(TOP.split(";"), row.split(";"), strict=True)) for row in rows]
    assert sorted(verdicts(mapped(tmp_path, objects, PIVOT, "a.jsonl"))) == BOTH
    assert "pivot" in said(results(tmp_path, [TOP, *rows])[0])
    assert "pivot" in said(results(tmp_path, ["ID;Type;Parameter;Value;Revision;Title", *rows])[0])


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("007;spring_buffer;Stroke;140;mm;", "twice"),
        ("007;spring_buffer;stroke [cm];12;;", "twice"),
        ("007;oil_buffer;Colour;red;;", "differ"),
        ("007;spring_buffer;;60;mm;", "no name"),
        ("007;spring_buffer;Mass;1;5;kg;x", "7 cells"),
        (";;serves;counterweight;;", "which part"),
    ],
)
def test_faults_of_a_long_table(tmp_path, row, words):
    lines = mapped(tmp_path, [TOP, *long_rows("007", 140), row, *long_rows("008", 120)], PIVOT)
    assert (words in said(lines[0]), verdicts(lines)[-1]) == (True, ("008", "fail"))


def test_a_long_table_loses_nothing(tmp_path, monkeypatch):
    rows = long_rows("007", 140)
    assert "above the header" in said(mapped(tmp_path, [rows[3], TOP, *rows[:3], *rows[4:]], PIVOT)[0])
    assert "has none" in said(mapped(tmp_path, [TOP, *rows], PIVOT.replace("unit: Unit", "unit: UoM"))[0])
    unfilled = [TOP, *(row.rpartition(";")[0] + ";" for row in rows)]
    assert verdicts(mapped(tmp_path, unfilled, PIVOT + "columns: {Line: revision}")) == BOTH[:1]
    bolts = ["9;BOLT;Vendor;A;;", "9;BOLT;Vendor;B;;"]
    assert verdicts(mapped(tmp_path, [TOP, *rows, *bolts], PIVOT + "skip: {Type: BOLT}")) == BOTH[:1]
    stiff = [row.replace(";count;", ";Per pit;").replace(";22;", ";45;") for row in rows]
    assert said(mapped(tmp_path, [TOP, *stiff], PIVOT)[0]).startswith("Per pit: count is not stated")
    monkeypatch.setattr(pivot, "PIVOT_ROWS", 5)
    assert "may have 5 rows" in said(mapped(tmp_path, [TOP, *rows], PIVOT)[0])


def test_the_example_long_table():
    summary = checker.gate(ROOT / "examples/long-table.csv", column_map=ROOT / "examples/long-table-map.yaml")
    assert (summary.counts["pass"], summary.skipped, summary.exit_status) == (2, 1, 0)


@pytest.mark.parametrize("quote", ["", '"'])
def test_rows_past_the_first_thousands_are_read_alike(tmp_path, quote):
    rows = [f"{quote}{PASSES.replace(',', f'{quote},{quote}')}{quote}"] * 9000
    rows[6000:6004] = ["", HEADER, FAILS, "x,y"]
    rows[8500] = FAILS.replace("008", '"0\n8"')
    rows[-1] = FAILS
    checker.gate(save(tmp_path, "a.csv", "\r\n".join([HEADER, *rows])), jsonl=tmp_path / "r.jsonl", brief=True)
    lines = [json.loads(line) for line in (tmp_path / "r.jsonl").read_text().splitlines()]
    odd = [(line["source"]["row"], line["source"]["line"]) for line in lines if line["verdict"] != "pass"]
    assert (len(lines), odd) == (8998, [(6004, 6004), (6005, 6005), (8502, 8502), (9001, 9002)])


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", ["Parts of week 12", f'{HEADER},"odd: #\x07"', f"{PASSES},x", f"{FAILS},y"]),
        ("a.csv", [HEADER.replace("id,type", "Part no,Kind").replace(",stroke", ",Max stroke"), PASSES, FAILS]),
        ("a.csv", [TOP, *long_rows("007", 140), *long_rows("008", 120)]),
        ("a.json", json.dumps({"d": [SPRING | {"id": "007"}, SPRING | {"id": "008", "stroke": "120 mm"}]})),
    ],
    ids=range(4),
)
def test_a_drafted_map_works_as_it_stands(cli, tmp_path, name, content):
    assert verdicts(mapped(tmp_path, content, cli("map", save(tmp_path, name, content)).out, name)) == BOTH


def test_a_draft_marks_its_guesses_and_invents_no_unit(cli, tmp_path):
    rows = ["Number,Class,Max stroke,Car mass,Car mass UoM,Level", "7,PUF,140,900,kg,2"]
    lines = [line.strip() for line in cli("map", save(tmp_path, "a.csv", rows)).out.splitlines()]
    assert "Number: id  # GUESS" in lines
    assert "Car mass: {field: car_mass, unit_column: Car mass UoM}  # GUESS" in lines
    assert any(line.startswith("Max stroke: stroke  # GUESS. TO DO: the export states no unit") for line in lines)
    assert any(line.startswith("# Level: ?") for line in lines)
    assert "list: parameters, name: template.name" in cli("map", ROOT / "examples/nested-answer.json").out
    assert cli("map", save(tmp_path, "b.json", "[]")).status == 2


ODOO = ["Ref,Name,Parameter,Value", "007,Buffer,Colour,red", ",,Stroke,140 mm", "008,Buffer,Colour,", ",,Stroke,120 mm"]


def test_rows_go_on_with_the_part_above_only_if_the_map_says_so(cli, tmp_path):
    text = REST + "columns: {Ref: id}\npivot: {key: Ref, name: Parameter, value: Value"
    assert verdicts(mapped(tmp_path, ODOO, text + ", fill_down: true}")) == BOTH
    assert "fill_down" in said(mapped(tmp_path, ODOO, text + "}")[0])
    for stray in (",,Stroke,100 mm", ",Other,Count,2"):
        rows = [*ODOO[:3], stray]
        assert "invalid" in dict(verdicts(mapped(tmp_path, rows, text + ", fill_down: true}"))).values()
    assert "fill_down: true" in cli("map", save(tmp_path, "a.csv", ODOO)).out


def test_a_values_own_unit_outranks_its_templates(tmp_path):
    rows = ["id,Parameter,Value,Unit", "1,Stroke,140,mm", "2,Stroke,0.12 m,mm", "3,Stroke,14 ± 10 %,cm"]
    lines = mapped(tmp_path, rows, REST + "pivot: {key: id, name: Parameter, value: Value, unit: Unit}")
    assert list(map(stroke_of, lines)) == pytest.approx([0.14, 0.12, 0.126])


def test_windchills_quantities_and_odoos_empty_texts(tmp_path):
    stroke = {"Value": 0.12, "Unit": "m", "Precision": 3, "Display": "120 mm"}
    parts = [{"id": "1", "title": False, "Stroke": stroke}, {"id": "2", "Stroke": stroke | {"Tolerance": 0.01}}]
    first, second = mapped(tmp_path, parts, REST, "parts.jsonl")
    assert (stroke_of(first), second["verdict"]) == (pytest.approx(0.12), "invalid")


@pytest.mark.parametrize(
    ("envelope", "status"), [({"success": False}, 2), ({"status": "error"}, 2), ({"success": True, "status": "ok"}, 0)]
)
def test_an_answer_that_says_it_failed(tmp_path, envelope, status):
    assert checker.gate(save(tmp_path, "a.json", json.dumps(envelope | {"data": [SPRING]}))).exit_status == status


def test_a_draft_prefers_what_people_know_a_part_by(cli, tmp_path):
    part = {"id": 9, "default_code": "B-1", "name": "Buffer", "type": "consu", "categ_id": [7, "Springs"]}
    part |= {"stroke": "140 mm", "Spring rate (N/mm)": 160}
    draft = cli("map", save(tmp_path, "a.jsonl", [part])).out
    for line in ("default_code: id", "categ_id.1: type", '"Spring rate (N/mm)": stiffness'):
        assert f"\n  {line}  # GUESS" in draft
    assert results(tmp_path, [f"{HEADER},Spring rate (N/mm)", f"{PASSES},160"])[0]["verdict"] == "pass"
