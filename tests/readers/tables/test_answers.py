"""JSON and XML as APIs answer."""

import json

import pytest

import checker
from tests.designs import LIFT, ROOT, SPRING, without
from tests.tables import BOTH, mapped, results, said, save, verdicts

GOOD, SHORT = SPRING | {"id": "007"}, SPRING | {"id": "008", "stroke": "120 mm"}


def answer(folder, data, text=None):
    content = json.dumps(data)
    return mapped(folder, content, text, "a.json") if text else results(folder, content, "a.json")


@pytest.mark.parametrize(
    "envelope",
    [
        {"next": "/api/part/?offset=2"},
        {"next": None, "previous": "/api/part/"},
        {"@odata.nextLink": "x"},
        {"links": {"next": {"href": "x"}}},
        {"links": [{"rel": "self", "href": "x"}, {"rel": "next", "href": "y"}]},
        {"meta": {"paging": {"next_page": 2}}},
        {"NEXTPAGETOKEN": "abc"},
        {"continuationToken": "abc"},
        {"pageInfo": {"hasNextPage": True}},
        {"has_more": "true"},
        {"moreRecords": 1},
        {"isTruncated": True},
        {"done": False},
        {"isLast": False},
        {"count": 3},
        {"__count": "3"},
        {"count": 2, "total": 40},
        {"length": 3},
        {"totalFound": 3.0},
        {"totalSize": 3},
        {"numberOfRecords": 3},
        {"total": {"value": 3, "relation": "eq"}},
        {"page": 1, "totalPages": 2},
        {"page": 1, "last_page": 2},
        {"page": 2},
        {"offset": 50},
        {"remaining": 4},
        {"limit": 2},
        {"range": "items 0-1/3"},
        {"page": "1 of 2"},
        {"headers": {"Link": '<x>; rel="next"'}},
        {"headers": {"X-Total-Count": "3"}},
        {"status": "partial"},
        {"Fault": {"faultstring": "timeout"}},
        {"errors": [{"message": "timeout"}]},
    ],
    ids=json.dumps,
)
def test_one_page_of_many_closes_the_gate(tmp_path, envelope):
    lines = answer(tmp_path, envelope | {"items": [GOOD, GOOD]})
    assert [line["verdict"] for line in lines] == ["pass", "pass", "invalid"]
    assert "missing" in said(lines[2])


@pytest.mark.parametrize(
    "envelope",
    [
        {"count": 2, "next": None, "previous": None},
        {"total": 2, "limit": 2, "offset": 0, "page": 1, "pages": 1},
        {"pageSize": 100, "per_page": 100, "itemsPerPage": 100, "maxResults": 50, "size": 20, "startIndex": 1},
        {"pageInfo": {"hasNextPage": False, "hasPreviousPage": False, "endCursor": "abc", "startCursor": "a"}},
        {"page": "1 of 1", "range": "0-1/2", "error": False, "errorCode": 0, "nextRunDate": "2026-12-21"},
        {"has_more": False, "next_offset": 2},
        {"links": {"self": "x", "first": "x", "last": "x", "next": None}, "errors": []},
        {"status": 200, "total_time_ms": 48, "rate_limit": {"remaining": 99}, "columnCount": 8, "version": 12},
        {"type": "PartList", "id": 5, "title": "Week 12", "done": True, "@odata.deltaLink": "x", "preview": True},
        {"columns": [{"name": "stroke", "type": "string"}], "last_modified": 1700000000},
    ],
    ids=json.dumps,
)
def test_a_whole_answer_is_read(tmp_path, envelope):
    assert verdicts(answer(tmp_path, {"result": envelope | {"springs": [GOOD, SHORT]}})) == BOTH


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"springs": [GOOD], "others": [SHORT]}, "several lists"),
        ({"value": [GOOD], "more": {"parts": [SHORT]}}, "several lists"),
        ({"items": [GOOD], "draft": SHORT}, "outside the list"),
        ({"items": [GOOD], "old": [{"Hub": 120, "v": 1, "Last": 900, "Kraft": 22}]}, "outside the list"),
        ({"items": [GOOD], "old": json.dumps([SHORT])}, "outside the list"),
        ({"007": GOOD, "008": SHORT}, "keys of their own"),
        ({"columns": list(SHORT), "rows": [list(SHORT.values())]}, "rows of bare values"),
        ([{"items": [GOOD]}, {"items": [SHORT]}], "further records"),
        ([GOOD | {"children": [SHORT]}], "further records"),
        ([GOOD | {"parameters": [{"name": "count", "value": 1}]}], "pivot"),
        ({"value": [GOOD | {"Uses@odata.nextLink": "x"}]}, "one page"),
        ({"count": 5, "results": []}, "0 of 5"),
    ],
    ids=range(12),
)
@pytest.mark.parametrize("text", [None, "skip: {Class: [ROPE]}"])
def test_a_shape_that_is_not_read_is_named(tmp_path, data, words, text):
    assert words in said(answer(tmp_path, data, text)[-1])


def test_a_skipped_assembly_hides_no_part(tmp_path):
    data = [GOOD, {"Class": "ASSEMBLY", "Uses": [{"Part": SHORT}]}]
    assert answer(tmp_path, data, "skip: {Class: [ASSEMBLY]}")[1]["verdict"] == "invalid"
    assert len(answer(tmp_path, data, "skip: {Class: [ASSEMBLY]}\ncolumns: {Uses: attribute}")) == 1


def test_one_record_is_no_envelope(tmp_path):
    oil = {"type": "oil_buffer", "stroke": "100 mm", "orifices": [{"position": "10 mm", "diameter": "7 mm"}]}
    for record in (oil, LIFT):
        for text in (None, "skip: {Class: [ROPE]}"):
            (line,) = answer(tmp_path, record, text)
            assert line["record_sha256"] == checker.check(record).to_dict()["record_sha256"]


@pytest.mark.parametrize("name", ["a.json", "a.jsonl"])
def test_a_mapped_key_must_be_in_some_record(tmp_path, name):
    def run(records, text="columns: {Buffers: count, Oil: design_mass}"):
        return mapped(tmp_path, json.dumps(records) if name == "a.json" else records, text, name)

    bare = [without(GOOD, "count") | {"full_stroke_force": "45 kN"}] * 600
    lines = run(bare)
    assert {said(line)[:40] for line in lines} == {"Buffers: the map takes count from this c"}
    assert {line["verdict"] for line in run([*bare, bare[0] | {"Buffers": None}])} == {"pass"}
    assert run(bare[:1], "columns: {Buffers: {field: count, optional: true}}")[0]["verdict"] == "pass"


@pytest.mark.parametrize("state", [{"Value": "RELEASED"}, ["RELEASED"], '{"Value": "RELEASED"}', "#REF!"])
def test_only_compares_plain_values(tmp_path, state):
    lines = answer(tmp_path, [GOOD | {"State": "Released"}, SHORT | {"State": state}], "only: {State: [RELEASED]}")
    assert verdicts(lines) == [("007", "pass"), ("008", "invalid")]


def test_paths_and_a_plms_own_id_and_type(tmp_path):
    def part(record, state):
        specs = {"Travel": {"Value": int(record["stroke"][:3]), "Unit": "mm"}, "Pit": {"Buffers": 2}}
        own = {"id": 91, "type": "Part", "Number": record["id"], "categ_id": [4, "Springs"], "State": state}
        return without(without(record, "stroke"), "count") | own | {"Specs": specs}

    text = """
    columns:
      Number: id
      categ_id.1: {field: type, values: {Springs: spring_buffer}}
      specs.travel.value: {field: stroke, unit_column: Specs.Travel.Unit}
    only: {State.Value: [RELEASED]}
    """
    parts = [part(GOOD, {"Value": "RELEASED"}), part(SHORT, None), part(SHORT, {"Value": "INWORK"})]
    lines = answer(tmp_path, parts, text.replace("Number: id", "Number: id\n      Specs.Pit.Buffers: count"))
    assert (verdicts(lines), lines[0]["attributes"]["type"]) == (BOTH, "Part")
    # 45 kN suits one buffer under 1,500 kg, and is over four times the load of each of two.
    (line,) = answer(tmp_path, [parts[0] | {"full_stroke_force": "45 kN"}], text)
    assert said(line).startswith("Specs.Pit.Buffers: count is not stated")


def test_the_example_answer(tmp_path):
    examples = ROOT / "examples"
    content, text = (examples / "nested-answer.json").read_text(), (examples / "nested-answer-map.yaml").read_text()
    assert verdicts(mapped(tmp_path, content, text, "a.json")) == [("6001", "pass")]
    for wrong, words in [("parameters,", "pivot"), ("data,", 'has no "other"'), ("template.units", "no record")]:
        (line,) = mapped(tmp_path, content, text.replace(wrong, "other" + "," * wrong.endswith(",")), "a.json")
        assert words in said(line)
    (line,) = mapped(tmp_path, content.replace('"Car mass"', '"STROKE"'), text, "a.json")
    assert "twice" in said(line)


LOADS = '<rated_speed>1 m/s</rated_speed><car_mass unit="t">0.9</car_mass><rated_load value="600" uom="kg"/>'
ITEM = f'<Item id="{{}}" type="spring_buffer">{LOADS}<count>2</count><stroke unit="mm" kind="real">{{}}</stroke>'
ITEM += "<full_stroke_force><![CDATA[22 kN]]></full_stroke_force></Item>\n"
ITEMS = ITEM.format("007", 140) + ITEM.format("008", 120)


@pytest.mark.parametrize(
    "content",
    [
        f"<Result>{ITEMS}</Result>",
        f'<?xml version="1.0" encoding="UTF-16"?><!-- c --><Result count="2">{ITEMS}</Result>'.encode("utf-16"),
        f'<?xml version="1.0" encoding="utf-16"?><Result>{ITEMS}</Result>'.encode("utf-8-sig"),
        f'<?xml version="1.0" encoding="GB2312"?><Result by="弹簧">{ITEMS}</Result>'.encode("gbk"),
        f'<s:Envelope xmlns:s="x"><s:Body><Head><By>me</By></Head><Result>{ITEMS}</Result></s:Body></s:Envelope>',
        f"<R><Group>{ITEM.format('007', 140)}</Group><Group>{ITEM.format('008', 120)}</Group></R>",
        f"<R>{ITEM.format('007', 140)}{ITEM.format('008', 120).replace('Item', 'Other')}</R>",
        f'<!DOCTYPE Result SYSTEM "absent.dtd"><Result>{ITEMS}</Result>',
    ],
    ids=range(8),
)
def test_xml(tmp_path, content):
    lines = results(tmp_path, content, "a.xml")
    assert verdicts(lines) == BOTH
    assert lines[0]["metrics"]["laden_mass"]["value"] == 750


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (f'<!DOCTYPE R [<!ENTITY a "140">]><R>{ITEM.format(1, "&a;")}</R>', "not expanded"),
        (f'<!DOCTYPE R SYSTEM "absent.dtd"><R>{ITEM.format(1, "1&a;40")}</R>', "not expanded"),
        (f"<R>{ITEMS}", "complete"),
        (f'<R total="9">{ITEMS}</R>', "2 of 9"),
        (f'<R><link rel="next" href="x"/>{ITEMS}</R>', "one page"),
        (f"<R>{ITEMS}</R>".replace("<Item ", '<Item page="1" pagemax="3" '), "one page"),
        (f"<R>{ITEMS}<Drafts>{ITEMS}</Drafts></R>", "outside the list"),
        (f"<R>{ITEM.format(1, 140).replace('</Item>', ITEMS + '</Item>')}</R>", "further records"),
        (f"<R>{ITEM.format(1, '140</stroke><stroke>60')}</R>", "a list is not a number"),
        ("<R><Teil><Hub>120</Hub></Teil></R>", "--map"),
        (f"<R>{f'<Line><Buffers>2</Buffers>{ITEM.format(1, 140)}</Line>' * 2}</R>", "further records"),
        ("<a>" * 40, "deeper"),
        ("<html><table><tr><td>type", "web page"),
        ('<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">', "workbook"),
    ],
    ids=range(14),
)
def test_xml_that_is_refused(tmp_path, content, words):
    assert words in said(results(tmp_path, content, "a.xml")[-1])


@pytest.mark.parametrize(
    ("parameter", "pivot"),
    [
        ('<P name="{}" unit="{}">{}</P>', "{list: Specs.P, name: name, value: text, unit: unit}"),
        ('<P name="{}" unit="{}" is="{}"/>', "{list: Specs, name: name, value: is, unit: unit}"),
        ("<P><T><N>{}</N><U>{}</U></T><V>{}</V></P>", "{list: Specs, name: T.N, value: V, unit: T.U}"),
        ('<P><N>{}</N><V unit="{}">{}</V></P>', "{list: Specs, name: N, value: V}"),
    ],
)
def test_xml_with_a_list_of_parameters(tmp_path, parameter, pivot):
    def item(number, *values):
        return f'<Item id="{number}"><Specs>{"".join(parameter.format(*each) for each in values)}</Specs></Item>'

    content = f"<R>{item('007', ('stroke', 'cm', 14), ('count', '', 2))}{item('008', ('stroke', 'mm', 120))}</R>"
    constants = json.dumps(without(SPRING, "stroke"))
    assert verdicts(mapped(tmp_path, content, f"pivot: {pivot}\nconstants: {constants}", "a.xml")) == BOTH


def test_xml_is_streamed_and_holds_lists(tmp_path):
    summary = checker.gate(save(tmp_path, "a.xml", f"<R>{ITEMS * 2500}</R>"))
    assert summary.counts == {"pass": 2500, "fail": 2500, "incomplete": 0, "invalid": 0}
    hole = '<orifice><position unit="mm">10</position><diameter>7 mm</diameter></orifice>'
    (line,) = results(tmp_path, f'<B type="oil_buffer" stroke="100 mm"><orifices>{hole}</orifices></B>', "b.xml")
    oil = {"type": "oil_buffer", "stroke": "100 mm", "orifices": [{"position": "10 mm", "diameter": "7 mm"}]}
    assert line["record_sha256"] == checker.check(oil).to_dict()["record_sha256"]
