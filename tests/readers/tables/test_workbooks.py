import datetime
import io
import re
import subprocess
import sys
import zipfile

import pytest
import xlsxwriter
import xlwt

import checker
from checker.readers.formats.workbook import sheet_cells
from tests.tables import BOTH, HEADER, mapped, results, said, save, verdicts

TITLES = HEADER.split(",")
LOADS = ["spring_buffer", 1, 900, 600, 2]


def xlsx(sheets):
    """A cell may be a pair of a value and its format."""
    held = io.BytesIO()
    with xlsxwriter.Workbook(held) as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for number, row in rows.items() if isinstance(rows, dict) else enumerate(rows):
                for column, cell in enumerate(row):
                    value, code = cell if isinstance(cell, tuple) else (cell, "General")
                    sheet.write(number, column, value, book.add_format({"num_format": code}))
    return held.getvalue()


def xls(sheets):
    held, book = io.BytesIO(), xlwt.Workbook()
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        for number, row in enumerate(rows):
            for column, cell in enumerate(row):
                value, code = cell if isinstance(cell, tuple) else (cell, "General")
                sheet.write(number, column, value, xlwt.easyxf(num_format_str=code))
    book.save(held)
    return held.getvalue()


def ods(rows):
    held = io.BytesIO()
    with zipfile.ZipFile(held, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml", f'<o:document-content><t:table t:name="One">{rows}</t:table></o:document-content>'
        )
    return held.getvalue()


def ods_row(*cells):
    def written(cell):
        if isinstance(cell, str):
            return cell if cell.startswith("<") else f"<t:table-cell><x:p>{cell}</x:p></t:table-cell>"
        value, text = cell if isinstance(cell, tuple) else (cell, str(cell))
        kind = "percentage" if "%" in text else "float"
        return f'<t:table-cell o:value-type="{kind}" o:value="{value}"><x:p>{text}</x:p></t:table-cell>'

    return f'<t:table-row>{"".join(map(written, cells))}<t:table-cell t:number-columns-repeated="16000"/></t:table-row>'


@pytest.mark.parametrize("write", [xlsx, xls])
def test_cells_are_read_as_they_are_shown(tmp_path, write):
    ids = [(101, "000000"), (4711002, r"0000\-0000"), (12.1, "0.00"), (7, '"B-"000'), 12.5]
    rows = [[*TITLES[:6], "stroke", TITLES[7], "price"]]
    rows += [[each, *LOADS, (13.54, '0" cm"'), (22, "#,##0.00"), (9.5, "0.00")] for each in ids]
    lines = results(tmp_path, write({"One": rows}), "a.xlsx")
    assert verdicts(lines) == [(each, "pass") for each in ("000101", "0471-1002", "12.10", "B-007", "12.5")]
    assert lines[0]["attributes"] == {"price": 9.5}


@pytest.mark.parametrize("title", ["energy_loss", "energy_loss [%]"])
def test_a_percent_cell_and_a_date(tmp_path, title):
    record = {"type": "polyurethane_buffer", "energy_loss": 0.6, "certificate_expires": "2099-03-25"}
    header, day = ["type", title, "certificate_expires"], (datetime.date(2099, 3, 25), "dd/mm/yyyy")
    books = [write({"One": [header, [record["type"], (0.6, "0.0%"), day]]}) for write in (xlsx, xls)]
    books.append(xlsx({"One": [header, [record["type"], (60, '0"%"'), day]]}))
    dated = '<t:table-cell o:value-type="date" o:date-value="2099-03-25"><x:p>25/03/99</x:p></t:table-cell>'
    books.append(ods(ods_row(*header) + ods_row(record["type"], (0.6, "60,0 %"), dated)))
    hashes = {results(tmp_path, book, "a.xlsx")[0].get("record_sha256") for book in books}
    assert hashes == {checker.check(record).to_dict()["record_sha256"]}


def test_cells_without_addresses_keep_their_formats():
    held = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(xlsx({"One": [["a", 1], [2, (0.5, "0%")]]}))) as old,
        zipfile.ZipFile(held, "w") as new,
    ):
        for name in old.namelist():
            new.writestr(name, re.sub(rb' r="\w+"', b"", old.read(name)))
    assert sheet_cells(held.getvalue())["One"][1][1].text == "50%"


def test_an_ods_workbook(tmp_path):
    noted = "<t:table-cell><o:annotation><x:p>a remark</x:p></o:annotation><x:p>008</x:p></t:table-cell>"
    error = '<t:table-cell t:formula="of:=1/0" o:value-type="float" o:value="0"><x:p>#DIV/0!</x:p></t:table-cell>'
    empty = (
        '<t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="999"/></t:table-row>'
    )
    rows = ods_row(*TITLES) + ods_row((7, "007"), *LOADS, 140, 22) + ods_row(noted, *LOADS, 120, 22)
    rows += ods_row("9", *LOADS[:4], error, 140, 22)
    assert verdicts(results(tmp_path, ods(rows + empty), "a.ods")) == [*BOTH, ("9", "invalid")]
    bomb = empty.replace('"999"/>', '"999" o:value="1"/>')
    assert "limit" in said(results(tmp_path, ods(rows + bomb), "a.ods")[0])


def test_an_ods_sheet_is_as_large_as_its_rectangle(tmp_path):
    wide = ods_row('<t:table-cell t:number-columns-repeated="900000"/>', 1)
    long = ods_row(1).replace("<t:table-row", '<t:table-row t:number-rows-repeated="100"')
    assert "limit" in said(results(tmp_path, ods(wide + long), "a.ods")[0])


def test_an_empty_styled_cell_far_below_is_no_data(tmp_path):
    rows = {0: TITLES, 1: ["007", *LOADS, 140, 22], 1_048_575: [("", "0.00")] * 30}
    assert verdicts(results(tmp_path, xlsx({"One": rows}), "a.xlsx")) == BOTH[:1]


@pytest.mark.parametrize("other", [[["008", "F", 120]], [["008", "", 120]], [["Teil", "v"], [8, 1, 900, 600, 120]]])
def test_a_sheet_without_a_header_under_a_map(tmp_path, other):
    text = "columns: {Nr: id, Art: {field: type, values: {F: spring_buffer}}, Hub: {field: stroke, unit: mm}}\n"
    cover = [["Lift", "Tower B"], ["Version", 3], ["Parts", 12]]
    book = xlsx({"More": other, "Cover": cover, "One": [["Nr", "Art", "Hub"], ["007", "F", 140]]})
    lines = mapped(tmp_path, book, text, "a.xlsx")
    assert [(line["source"]["sheet"], line["verdict"]) for line in lines] == [
        ("One", "incomplete"),
        ("More", "invalid"),
    ]
    assert len(mapped(tmp_path, book, f"{text}skip_sheets: [More]", "a.xlsx")) == 1


@pytest.mark.skipif(sys.platform != "linux", reason="needs ulimit -v")
def test_a_small_workbook_needs_little_memory(tmp_path):
    path = save(tmp_path, "a.xlsx", xlsx({"One": [TITLES, ["007", *LOADS, 140, 22]]}))
    command = ["sh", "-c", 'ulimit -v 600000; exec "$@"', "sh", sys.executable, "-m", "checker", "gate", path]
    assert subprocess.run(command, capture_output=True).returncode == 0
