"""What calamine does not tell of a cell: that it holds an error or a formula with no value, or shows leading zeros."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

_CELL = re.compile(rb"<(?:\w+:)?c\s([^>]*)(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_ATTRIBUTE = re.compile(rb"""(\w+)\s*=\s*["']([^"']*)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>]")
_VALUE = re.compile(rb"<(?:\w+:)?v(?:\s[^>]*)?>([^<]+)")
_ERROR = re.compile(rb"""\st\s*=\s*["']e["']""")
_ADDRESS = re.compile(rb"([A-Za-z]+)([0-9]+)")


class Oddity(NamedTuple):
    """Rows and columns count from 0."""

    row: int
    column: int
    text: str | None
    """What stands in the cell, in place of the nothing that calamine gives."""
    digits: int = 0


def column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(letters.upper()[:-9:-1]))


def oddities(archive: ZipFile) -> dict[str, list[Oddity]]:
    """By the name of the sheet."""
    targets = {link["Id"]: link["Target"] for link in _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")}
    formats = {each["numFmtId"]: each.get("formatCode", "") for each in _elements(archive, "xl/styles.xml", "numFmt")}
    styles = [
        formats.get(each.get("numFmtId", ""), "") for each in _elements(archive, "xl/styles.xml", "cellXfs/{*}xf")
    ]
    padded = {b"%d" % position: len(code) for position, code in enumerate(styles) if re.fullmatch("00+", code)}
    found = {}
    for sheet in _elements(archive, "xl/workbook.xml", "sheet"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        xml = archive.read(posixpath.normpath(posixpath.join("xl", targets[link])).lstrip("/"))
        found[sheet["name"]] = list(_scan(xml, padded)) if padded or _FORMULA.search(xml) or _ERROR.search(xml) else []
    return found


def _elements(archive: ZipFile, member: str, path: str) -> list[dict[str, str]]:
    if member not in archive.namelist():
        return []
    return [element.attrib for element in ElementTree.fromstring(archive.read(member)).iterfind(f".//{{*}}{path}")]


def _scan(xml: bytes, padded: dict[bytes, int]) -> Iterator[Oddity]:
    for cell in _CELL.finditer(xml):
        attributes = dict(_ATTRIBUTE.findall(cell[1]))
        if not (address := _ADDRESS.fullmatch(attributes.get(b"r", b""))):
            continue
        row, column, value = int(address[2]) - 1, column_number(address[1]) - 1, _VALUE.search(cell[2])
        if attributes.get(b"t") == b"e":
            yield Oddity(row, column, value[1].decode(errors="replace") if value else "#ERROR")
        elif not value and attributes.get(b"t") != b"str" and _FORMULA.search(cell[2]):
            yield Oddity(row, column, "#formula that was never calculated")
        elif attributes.get(b"s") in padded:
            yield Oddity(row, column, None, padded[attributes[b"s"]])
