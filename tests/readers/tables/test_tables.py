import json
import zipfile

import pytest
import xlsxwriter

import checker
from tests.designs import ROOT, SPRING
from tests.tables import FAILS, HEADER, PASSES, results, save, stored, verdicts

CLEAN = f"{HEADER}\n{PASSES}\n{FAILS}\n"
GERMAN = CLEAN.replace(",", ";").replace("1.0", "1,0")
NAMES = "ID;Type;Rated Speed;Car mass;Rated load;Count;Stroke;Full stroke force"
BOTH = [("007", "pass"), ("008", "fail")]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", " | "),
        CLEAN.rstrip(),
        f"1,2,3,4,5,6,7,8\n{CLEAN}",
        CLEAN.replace("140", "１４０").replace("1.0", "１．０"),
        CLEAN.replace("007", '="007"').replace("008", '"=""008"""'),
        "\n".join(",".join(f'"{cell}"' for cell in line.split(",")) for line in CLEAN.splitlines()),
        GERMAN,
        f"sep=;\n{GERMAN}",
        f"Parts list, type: all, revision 4\nRevision;B;Type;export\n\n{GERMAN}\n;;;;;;;\n",
        f"{NAMES}\n;;m/s;kg;kg;pcs;[mm];kN\n" + GERMAN.partition("\n")[2],
        f"{NAMES}\n007;Spring Buffer;1 m/s;0,9 t;600 kg;2;14 cm;22.000 N\n"
        "008;spring-buffer;1m/s;900kg;600 kg;2;120 mm;22 kN",
        f"{HEADER}\n{PASSES}\n{HEADER}\n{FAILS}",
        CLEAN.replace("stroke [mm]", '"stroke\n[mm]"'),
    ],
    ids=range(17),
)
def test_tables_as_people_save_them(tmp_path, content):
    lines = results(tmp_path, content)
    assert verdicts(lines) == BOTH
    assert lines[0]["record_sha256"] == checker.check(SPRING | {"id": "007"}).to_dict()["record_sha256"]


@pytest.mark.parametrize(
    ("row", "column", "words"),
    [
        ("9,spring_buffer,1.0,900,600,2,abc,22", "stroke [mm]", "not a number"),
        ("9,spring_buffer,1.0,900,600,-,140,22", "count", "not a number"),
        ("9,spring_bufer,1.0,900,600,2,140,22", "type", "not a known type"),
        ("9,,1.0,900,600,2,140,22", "type", "no type"),
        ("9,spring_buffer,1,0,900,600,2,140,22", None, "9 cells"),
        ("9,spring_buffer,1.0,900,600,140,22", None, "7 cells"),
        ('9,"spring_buffer,1.0,900,600,2,140,22', None, "quote"),
    ],
)
def test_a_bad_row_costs_that_row_alone(tmp_path, row, column, words):
    lines = results(tmp_path, [HEADER, PASSES, "", row, FAILS])
    assert [line["verdict"] for line in lines] == ["pass", "invalid", "fail"]
    assert [line["source"]["row"] for line in lines] == [2, 4, 5]
    (problem,) = lines[1]["problems"]
    assert (problem.get("key"), words in problem["message"]) == (column, True)


def test_two_stray_quotes_swallow_no_row(tmp_path):
    lines = results(tmp_path, [f"{HEADER},note", f'{PASSES},"big', f"{FAILS},", f'{PASSES},4"', f'{PASSES},"a\nb"'])
    assert [line["verdict"] for line in lines] == ["invalid", "fail", "pass", "pass"]


def test_a_damaged_byte_costs_its_row(tmp_path):
    rows = [f"{HEADER},title", f"{PASSES},Łódź żółć", f"{PASSES},@", f"{FAILS},"]
    lines = results(tmp_path, "\n".join(rows).encode().replace(b"@", b"\xff"))
    assert [line["verdict"] for line in lines] == ["pass", "invalid", "fail"]


def test_a_number_in_doubt_is_settled_by_the_file_or_refused(tmp_path):
    doubtful = 'A,spring_buffer,1,"1,800",1200,4,140,22'
    assert "could be 1800 or 1.800" in results(tmp_path, [HEADER, doubtful])[0]["problems"][0]["message"]
    assert results(tmp_path, [HEADER, doubtful, PASSES])[0]["metrics"]["laden_mass"]["value"] == 750
    assert results(tmp_path, [HEADER, doubtful], decimal=".")[0]["verdict"] == "pass"


@pytest.mark.parametrize(
    "name", ["cuont", "Counts", "Buffer count", "count [dozen]", "Standard", "serve", "design_mass"]
)
def test_a_column_that_nearly_spells_a_field_is_refused(tmp_path, name):
    (line,) = results(tmp_path, [HEADER.replace("count", name), PASSES])
    assert [problem["key"] for problem in line["problems"]] == [name]


def test_foreign_columns_are_carried(tmp_path):
    names = ["Country", "Weight [kg]", "Series", "Stroke tolerance", "Page count", "attributes.Counts"]
    names += ["Pit depth", "Oil grade"]
    (line,) = results(tmp_path, [",".join([HEADER, *names]), PASSES + ",01" * len(names)])
    assert line["attributes"] == {name.removeprefix("attributes."): "01" for name in names}


def test_mixed_types_and_lists_in_cells(tmp_path):
    holes = [{"position": "100 mm", "diameter": "7 mm"}]
    save(tmp_path, "holes.csv", "position [mm];diameter [mm]\n100;7\n")
    oil = {"type": "oil_buffer", "stroke": "100 mm", "orifices": holes}
    rows = [
        "type\tstroke_mm\torifices\tdesign_mass",
        f"oil_buffer\t100\t{json.dumps(holes)}\t",
        "oil_buffer\t100\tholes.csv\t-",
    ]
    lines = results(tmp_path, [*rows, "spring_buffer\t60\t\tn/a"])
    assert {line["record_sha256"] for line in lines[:2]} == {checker.check(oil).to_dict()["record_sha256"]}
    assert lines[2]["verdict"] == "fail"


def test_a_workbook(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "parts.xlsx") as book:
        book.add_worksheet("Read me").write(0, 0, "Notes")
        for title in ("One", "Two"):
            sheet = book.add_worksheet(title)
            sheet.write(0, 0, "Export")
            sheet.write_row(2, 0, HEADER.split(","))
            for row, stroke in ((3, 140), (4, 120), (5, 140), (6, 140)):
                sheet.write_row(row, 0, [row + 4, "spring_buffer", 1, 900, 600, None, stroke, 22])
            sheet.write(3, 0, 7, book.add_format({"num_format": "000"}))
            sheet.merge_range(3, 5, 4, 5, 2)
            sheet.write_formula(5, 5, "=NA()", None, "#N/A")
            sheet.write_formula(6, 5, "=1+1", None, "")
    summary = checker.gate(tmp_path / "parts.xlsx", jsonl=tmp_path / "out.jsonl")
    lines = stored(tmp_path / "out.jsonl")
    assert verdicts(lines) == [("007", "pass"), ("8", "fail"), ("9", "invalid"), ("10", "invalid")] * 2
    assert (lines[-1]["source"]["sheet"], lines[-1]["source"]["row"]) == ("Two", 7)
    assert '"Read me"' in summary.notices[-1]


def test_files_that_hold_no_records(tmp_path):
    with zipfile.ZipFile(tmp_path / "bomb.xlsx", "w") as archive:
        archive.writestr("xl/workbook.xml", '<c r="XFD1048576"/>')
    files = {"a.csv": "a,b\n1,2\n", "b.json": "", "c.json": "[{},", "d.xls": "x", "e.jsonl": b"\x89PNG...."}
    paths = [tmp_path / "bomb.xlsx", *(save(tmp_path, name, content) for name, content in files.items())]
    assert checker.gate(paths).counts == {"pass": 0, "fail": 0, "incomplete": 0, "invalid": 6}


GOOD, SHORT = json.dumps(SPRING | {"id": "007"}), json.dumps(SPRING | {"id": "008", "stroke": "120 mm"})
TWICE = GOOD.replace("{", '{"count": 9, ')


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.jsonl", f"{GOOD}\r\n\r\n{TWICE}\r\n{SHORT}"),
        ("a.json", f"{GOOD}\n\n{GOOD[:-1]}\n{SHORT}\n"),
        ("a.jsonl", f"{GOOD}\n \n{'[' * 200_000}\n{SHORT}\n"),
        ("a.json", f"[{GOOD},\n\n{TWICE},\n{SHORT}]"),
        ("a.json", f'{{"@odata.context": "x", "value": [{{"@odata.etag": "1", {GOOD[1:]},\n\n7,\n{SHORT}]}}'),
    ],
    ids=range(5),
)
def test_json(tmp_path, name, content):
    lines = results(tmp_path, content, name)
    assert [(line["verdict"], line["source"]["line"]) for line in lines] == [("pass", 1), ("invalid", 3), ("fail", 4)]


def test_a_line_past_the_limit_and_one_page_of_many(tmp_path):
    lines = results(tmp_path, [GOOD, {"title": "x" * 20 * 2**20}, SHORT], "a.jsonl")
    assert [line["verdict"] for line in lines] == ["pass", "invalid", "fail"]
    lines = results(tmp_path, f'{{"value": [{GOOD}], "@odata.nextLink": "page2"}}', "a.json")
    assert [line["verdict"] for line in lines] == ["pass", "invalid"]


def test_the_example_export_with_its_map(tmp_path):
    examples = ROOT / "examples"
    summary = checker.gate(
        examples / "plm-export.csv", column_map=examples / "plm-map.yaml", jsonl=tmp_path / "r.jsonl"
    )
    lines = stored(tmp_path / "r.jsonl")
    assert verdicts(lines) == [("004711", "pass"), ("004712", "fail"), ("004713", "pass"), ("004715", "pass")]
    assert (summary.skipped, lines[0]["attributes"], lines[0]["packs"][0]["id"]) == (
        1,
        {"Lieferant": "Werk Süd"},
        "en81-20",
    )
    assert lines[1]["metrics"]["laden_mass"]["value"] == (1100 + 1000) / 2


MAP = """
columns: {No: id, Hub: {field: stroke, unit_column: UoM}, Qty: count, Cuont: attribute}
constants: {type: spring_buffer, rated_speed: 1 m/s, car_mass: 900 kg, rated_load: 600 kg, full_stroke_force: 22 kN}
only: {Class: [BUF]}
"""


def test_a_map_on_tables_and_on_json(tmp_path):
    column_map = save(tmp_path, "map.yaml", MAP)
    table = ["No,Class,Hub,UoM,Qty,Cuont", "007,buf,14,cm,2,x", "5,ROPE,,,,", "008,,120,mm,2,", "9,BUF,1,kg,2,"]
    lines = results(tmp_path, table, column_map=column_map)
    assert (verdicts(lines), lines[2]["problems"][0]["key"]) == ([*BOTH, ("9", "invalid")], "Hub")
    record = {"No": "007", "Hub": 140, "UoM": "mm", "Qty": 2, "Owner": {"site": 1}}
    (line,) = results(tmp_path, [record], "a.jsonl", column_map=column_map)
    assert (line["verdict"], line["attributes"]["Owner"]) == ("pass", {"site": 1})
    (line,) = results(tmp_path, ["No,Hub,UoM,Quantity", "007,140,mm,2"], column_map=column_map)
    assert line["problems"][0]["key"] == "Qty"
    with pytest.raises(checker.InputError, match="skips all 1 rows"):
        results(tmp_path, [table[0], table[2]], column_map=column_map)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("columns:\n  Hub: strok", 'line 2, "Hub": "strok" is not a field'),
        ("columns:\n  Hub: {field: stroke, unit: furlong}", "unit that is not known"),
        ("colums: {}", 'mean "columns"'),
        ("columns: [a]", "key: value"),
        ("format_version: 2\nconstants: {count: 2}", "Upgrade"),
        ("# nothing", "empty"),
    ],
)
def test_a_faulty_map(tmp_path, text, words):
    with pytest.raises(checker.InputError, match=words):
        results(tmp_path, CLEAN, column_map=save(tmp_path, "map.yaml", text))


def test_a_record_above_the_header_and_a_file_without_one_are_not_lost(tmp_path):
    assert [line["verdict"] for line in results(tmp_path, [FAILS, HEADER, PASSES])] == ["invalid", "pass"]
    summary = checker.gate([save(tmp_path, "a.csv", CLEAN), save(tmp_path, "b.json", "[]")])
    assert summary.notices == (f"{tmp_path / 'b.json'} holds no records.",)
