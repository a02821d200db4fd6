"""An OpenDocument spreadsheet. Its cells hold what they show, and empty ones may be repeated a million times."""

from __future__ import annotations

import re
from typing import Any
from zipfile import ZipFile

from checker.limits import MIB, NESTING
from checker.readers.formats.workbook.grid import UNCALCULATED, Corner, Grid, check_span, repeat_merged
from checker.readers.formats.workbook.shown import shown
from checker.readers.formats.xml_data import XmlParser

_CELLS = ("table-cell", "covered-table-cell")
_SPACING = {"s": " ", "tab": "\t", "line-break": "\n"}
_NUMBER = re.compile(r"[-+−]?[0-9][0-9.,\s]*")
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:[0-9]+")


def sheets(archive: ZipFile) -> dict[str, Grid]:
    content = _Content()
    parser = XmlParser(content.start, content.end, content.text)
    with archive.open("content.xml") as stream:
        while block := stream.read(MIB):
            parser.feed(block)
    parser.feed(b"", final=True)
    return content.sheets


class _Content:
    def __init__(self) -> None:
        self.sheets: dict[str, Grid] = {}
        self._open: list[tuple[str, dict[str, str]]] = []
        self._rows: Grid = []
        self._merged: list[tuple[Corner, Corner]] = []
        self._cells: list[Any] = []
        self._texts: list[str] = []
        self._row = self._column = self._span = 0
        self._cell_depth = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._open.append((tag, attributes))
        if len(self._open) > 4 * NESTING:
            raise ValueError
        if tag in _CELLS and not self._cell_depth:
            self._cell_depth, self._texts = len(self._open), []
        elif tag in _SPACING or (tag == "p" and self._texts):
            self.text(_SPACING.get(tag, "\n"))

    def text(self, text: str) -> None:
        # A comment or a drawing in the cell has paragraphs too, further in.
        if 0 < self._cell_depth < len(self._open) and self._open[self._cell_depth][0] == "p":
            self._texts.append(text)

    def end(self) -> None:
        depth, (tag, attributes) = len(self._open), self._open.pop()
        if depth == self._cell_depth:
            self._cell_depth = 0
            self._end_cell(attributes)
        elif tag == "table-row" and not self._cell_depth:
            self._end_row(_times(attributes, "number-rows-repeated"))
        elif tag == "table" and not self._cell_depth:
            name = attributes.get("name", "")
            name = f"{name} ({len(self.sheets) + 1})" if name in self.sheets else name
            self.sheets[name] = repeat_merged(self._rows, self._merged)
            self._rows, self._merged, self._row = [], [], 0

    def _end_cell(self, attributes: dict[str, str]) -> None:
        cell, times = _value(attributes, "".join(self._texts)), _times(attributes, "number-columns-repeated")
        if cell != "":
            check_span(self._span + self._column + times)
            self._cells += [""] * (self._column - len(self._cells)) + [cell] * times
            if (height := _times(attributes, "number-rows-spanned")) > 1:
                right = self._column + _times(attributes, "number-columns-spanned") - 1
                self._merged.append(((self._row, self._column), (self._row + height - 1, right)))
        self._column += times

    def _end_row(self, times: int) -> None:
        if self._cells:
            # A row costs the memory of some ten cells, even an empty one.
            self._span += len(self._cells) * times + 10 * (self._row + times - len(self._rows))
            check_span(self._span)
            self._rows += [[] for _ in range(self._row - len(self._rows))] + [self._cells[:] for _ in range(times)]
        self._row, self._column, self._cells = self._row + times, 0, []


def _times(attributes: dict[str, str], name: str) -> int:
    return max(1, int(attributes.get(name, 1)))


def _value(attributes: dict[str, str], text: str) -> Any:
    kind = attributes.get("value-type")
    if kind == "error" or ("formula" in attributes and _ERROR.fullmatch(text)):
        return text if text.startswith("#") else f"#{text}"
    if "boolean-value" in attributes:
        return attributes["boolean-value"] in ("true", "1")
    if "date-value" in attributes:
        return attributes["date-value"].removesuffix("T00:00:00").replace("T", " ")
    if "value" not in attributes or kind == "string":
        return text or attributes.get("string-value", UNCALCULATED * (not kind and "formula" in attributes))
    value, text = float(attributes["value"]), text.strip()
    if kind == "percentage" or (text.endswith("%") and not _shows(text, value)):
        return shown(value, text, "%", 2)
    # The decimal mark is that of whoever saved the file, and no part of the format.
    if not text or text.replace(",", ".") == repr(value).removesuffix(".0"):
        return value
    number = _NUMBER.match(text)
    return shown(value, text, text[number.end() :] if number else "")


def _shows(text: str, value: float) -> bool:
    """Whether a text with a percent sign shows the value itself, and not a hundred times it."""
    number = re.match(r"[0-9]+(?:\.[0-9]+)?", text.replace(",", "."))
    return bool(number and abs(float(number[0]) - value) < abs(float(number[0]) - 100 * value))
