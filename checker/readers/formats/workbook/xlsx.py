"""An .xlsx workbook. calamine reads the values; errors, uncalculated formulas and formats are found here."""

from __future__ import annotations

import io
import posixpath
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any
from zipfile import ZipFile

from checker.readers.formats.workbook.grid import UNCALCULATED, Grid, check_span, put, repeat_merged
from checker.readers.formats.workbook.shown import formatted, is_plain
from checker.readers.formats.xml_data import XmlParser

_ROW_OR_CELL = re.compile(rb"<(?:\w+:)?(row|c)(?=[\s/>])([^<>]*)>")
_CELL_END = re.compile(rb"</(?:\w+:)?c\s*>|\Z")
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)([0-9]+)""")
_STYLE = re.compile(rb"""\ss\s*=\s*["']([0-9]+)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_VALUE = re.compile(rb"<(?:\w+:)?v(?:\s[^>]*)?>([^<]+)")
_ERROR = re.compile(rb"""\st\s*=\s*["']e["']""")
_TEXT_RESULT = re.compile(rb"""\st\s*=\s*["']str["']""")
_BUILT_IN = {"1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00", "9": "0%", "10": "0.00%"}


def sheets(archive: ZipFile, data: bytes) -> dict[str, Grid]:
    from python_calamine import CalamineWorkbook

    targets = {link["Id"]: link["Target"] for link in _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")}
    codes, found, span = _format_codes(archive), {}, 0
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for entry in _elements(archive, "xl/workbook.xml", "sheet"):
        xml = archive.read(posixpath.normpath(posixpath.join("xl", targets[entry["id"]])).lstrip("/"))
        height, width, marks = _survey(xml, codes)
        # calamine sets memory aside for the whole rectangle up to the farthest value, however few cells are filled.
        check_span(span := span + height * width)
        sheet = book.get_sheet_by_name(entry["name"])
        read = sheet.to_python(skip_empty_area=False)
        rows: Grid = [[cell if isinstance(cell, str | int | float) else str(cell) for cell in row] for row in read]
        for row, column, text, code in marks:
            if text:
                put(rows, row, column, text)
            elif row < len(rows) and column < len(rows[row]) and rows[row][column].__class__ in (int, float):
                rows[row][column] = formatted(rows[row][column], code)
        found[entry["name"]] = repeat_merged(rows, sheet.merged_cell_ranges or ())
    return found


def _elements(archive: ZipFile, member: str, tag: str, parent: str | None = None) -> list[dict[str, str]]:
    """The attributes of each element with this tag."""
    found: list[dict[str, str]] = []
    path = [""]

    def start(name: str, attributes: dict[str, str]) -> None:
        if name == tag and parent in (None, path[-1]):
            found.append(attributes)
        path.append(name)

    if member in archive.namelist():
        XmlParser(start, path.pop, lambda text: None).feed(archive.read(member), final=True)
    return found


def _format_codes(archive: ZipFile) -> dict[bytes, str]:
    """By the number of the style, for those that change how a number looks."""
    own = _elements(archive, "xl/styles.xml", "numFmt", "numFmts")
    formats = _BUILT_IN | {each["numFmtId"]: each.get("formatCode", "") for each in own}
    styles = [
        formats.get(each.get("numFmtId", ""), "") for each in _elements(archive, "xl/styles.xml", "xf", "cellXfs")
    ]
    return {b"%d" % position: code for position, code in enumerate(styles) if not is_plain(code)}


def _survey(xml: bytes, codes: Mapping[bytes, str]) -> tuple[int, int, list[tuple[int, int, str, str]]]:
    """How far the values reach, and the cells that have a text in place of a value, or a format."""
    height, width, marks = 0, 0, []
    odd = _FORMULA.search(xml) or _ERROR.search(xml)
    for row, column, tag in _filled_cells(xml):
        height, width = max(height, row), max(width, column)
        if odd and (text := _fault(tag)):
            marks.append((row - 1, column - 1, text, ""))
        elif codes and (code := codes.get(style[1] if (style := _STYLE.search(tag[2])) else b"0")):
            marks.append((row - 1, column - 1, "", code))
    return height, width, marks


def _filled_cells(xml: bytes) -> Iterator[tuple[int, int, re.Match[bytes]]]:
    """Rows and columns count from 1. A row or a cell without an address follows the one before it."""
    row = column = 0
    for tag in _ROW_OR_CELL.finditer(xml):
        address = _ADDRESS.search(tag[2])
        if tag[1] == b"row":
            row, column = int(address[2]) if address else row + 1, 0
            continue
        column = _column_number(address[1]) if address else column + 1
        if not (tag[2].endswith(b"/") or xml[tag.end() : tag.end() + 64].lstrip().startswith(b"</")):
            yield int(address[2]) if address else row, column, tag


def _fault(tag: re.Match[bytes]) -> str | None:
    end: Any = _CELL_END.search(tag.string, tag.end(), tag.end() + 10_000)
    content = tag.string[tag.end() : end.start()]
    value = _VALUE.search(content)
    if _ERROR.search(tag[2]):
        return value[1].decode(errors="replace") if value else "#ERROR"
    return UNCALCULATED if not value and not _TEXT_RESULT.search(tag[2]) and _FORMULA.search(content) else None


@lru_cache(maxsize=1024)
def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(letters.upper()[:-9:-1]))
