"""Many records in XML, streamed. They are the outermost elements that name a type or fields."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import chain
from typing import Any

from checker.errors import InputError
from checker.limits import DOCUMENT_BYTES, MIB, NESTING
from checker.readers.formats.decoder import DAMAGE, DAMAGED
from checker.readers.formats.text import TextStream
from checker.readers.formats.xml_data import Element, XmlParser
from checker.readers.tables.batches import Batch, ObjectBatch, Origin, Place
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.nested.envelopes import envelope_findings
from checker.readers.tables.nested.objects import as_row, leaves
from checker.readers.tables.shapes import NoHeader, is_full_of_numbers

_BLOCK = 256 * 1024
_ELEMENT_BYTES = 50
_NO_RECORDS = (
    "no element names a type or fields, such as stroke. Give your own names in a --map, with a pivot if they stand "
    "in a list of parameters. `buffercheck map FILE` drafts one."
)
# Aras tells the pages on each item.
_PAGING = ("pagemax", "itemmax")


def xml_batches(head: str, text: TextStream, origin: Origin, names: ColumnNames, size: int) -> Iterator[Batch]:
    """Raises NoHeader if no element is a record, and InputError if the XML is broken."""
    tree, count = _Tree(names), 0
    for block in chain([head], iter(lambda: text.read(_BLOCK), ""), [""]):
        fault = None
        try:
            tree.feed(block)
        except InputError as error:
            fault = error
        while tree.records and (len(tree.records) >= size or fault or not block):
            part, tree.records = tree.records[:size], tree.records[size:]
            places: list[Place] = [(None, line, item) for item, (line, _) in enumerate(part, count + 1)]
            count += len(part)
            yield ObjectBatch(origin, [data for _, data in part], places)
        if fault:
            raise fault
    yield from envelope_findings(tree.top.data(), count, origin, names)


class _Tree:
    """It holds the elements that are no records, and those that have not ended."""

    def __init__(self, names: ColumnNames) -> None:
        self._names, self._parser = names, XmlParser(self._start, self._end, self._text)
        self.top = Element("", {}, 1)
        self.records: list[tuple[int, Any]] = []
        self._open = [self.top]
        self._kind: tuple[int, str] | None = None
        """The depth and the tag of the records."""
        self._held = self._held_outside = 0

    def feed(self, block: str) -> None:
        sound, damage, _ = block.lstrip().partition(DAMAGE) if not self.top.children else block.partition(DAMAGE)
        self._parser.feed(sound.rstrip("\x1a"), final=not block)
        if damage:
            self._parser.refuse(DAMAGED)
        if self._kind is None and (not block or self._held > MIB):
            self._settle(final=not block)
        if self._held > 4 * DOCUMENT_BYTES:
            limit = 4 * DOCUMENT_BYTES // MIB
            self._parser.refuse(f"one record, or all that is no record, is past the limit of {limit} MiB of memory.")

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if len(self._open) > NESTING:
            self._parser.refuse(f"the nesting is deeper than the limit of {NESTING} levels. Flatten the data.")
        if self._kind and len(self._open) == self._kind[0]:
            self._held_outside = self._held
        element = Element(tag, attributes, self._parser.line)
        self._held += _ELEMENT_BYTES * (4 + len(attributes)) + sum(map(len, attributes.values()))
        self._open[-1].children.append(element)
        self._open.append(element)

    def _text(self, text: str) -> None:
        if not text.isspace() or (self._open[-1].texts and not self._open[-1].children):
            self._open[-1].texts.append(text)
            self._held += len(text)

    def _end(self) -> None:
        element = self._open.pop()
        if self._kind and len(self._open) == self._kind[0] and self._take(element):
            self._open[-1].children.pop()
            self._held = self._held_outside
        elif self._kind and 1 < len(self._open) < self._kind[0] and element.data() == "":
            # It only wrapped records.
            self._open[-1].children.pop()
            self._held -= 4 * _ELEMENT_BYTES

    def _take(self, element: Element) -> bool:
        assert self._kind
        data = element.data()
        if element.tag != self._kind[1] and not self._is_record(data):
            return False
        for name in _PAGING:
            if name in element.attributes:
                self.top.attributes[name] = element.attributes[name]
        self.records.append((element.line, data if isinstance(data, dict) else InputError("this record is empty.")))
        return True

    def _is_record(self, data: Any) -> bool:
        return isinstance(data, dict) and self._names.is_record(as_row(data, self._names))

    def _settle(self, *, final: bool) -> None:
        """Finds the records in what has been read, if it can."""
        levels = [[self.top]]
        while level := [child for element in levels[-1] for child in element.children]:
            levels.append(level)
        ranked = ((depth, element) for depth, level in enumerate(levels) if depth for element in level)
        self._kind = next(((depth, each.tag) for depth, each in ranked if self._is_record(each.data())), None)
        if self._kind and (wrapper := _wrapper(levels, *self._kind)):
            self._kind = wrapper
        if self._kind is None and (final or self._held > 4 * MIB):
            if not (self._names.guessing and (kind := _most_repeated(levels))):
                rows = ([value for _, value in leaves("", each.data())] for level in levels[2:] for each in level)
                raise NoHeader(
                    any(any(map(self._names.is_type, r)) or is_full_of_numbers(r) for r in rows), _NO_RECORDS
                )
            self._kind = kind
        if self._kind:
            for parent in levels[self._kind[0] - 1]:
                parent.children = [each for each in parent.children if each in self._open or not self._take(each)]
            self._held = self._held_outside = 0


def _wrapper(levels: list[list[Element]], depth: int, tag: str) -> tuple[int, str] | None:
    """Where each record stands in a line of its own beside other values, that line is the record."""
    lines = [parent for parent in levels[depth - 1] if any(child.tag == tag for child in parent.children)]
    alone = all(sum(child.tag == tag for child in line.children) == 1 for line in lines)
    return (depth - 1, lines[0].tag) if len(lines) > 1 and alone and len(lines[0].children) > 1 else None


def _most_repeated(levels: list[list[Element]]) -> tuple[int, str] | None:
    """The outermost element that has parts and comes again, or else the one with most parts."""
    for depth, level in enumerate(levels):
        tags = Counter(each.tag for each in level if len(each.children) + len(each.attributes) > 1).most_common(1)
        if tags and tags[0][1] > 1:
            return depth, tags[0][0]
    ranked = [(len(e.children) + len(e.attributes), depth, e.tag) for depth, level in enumerate(levels) for e in level]
    return max(ranked)[1:] if max(ranked)[0] > 1 else None
