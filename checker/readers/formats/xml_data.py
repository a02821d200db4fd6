"""XML to plain data, through a parser that expands no entity and fetches nothing."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NoReturn
from xml.parsers import expat

from checker.errors import InputError, Problem, quoted
from checker.limits import DOCUMENT_BYTES, MIB


class XmlParser:
    """Names lose their namespaces. Feeding it raises InputError."""

    def __init__(
        self, start: Callable[[str, dict[str, str]], object], end: Callable[[], object], text: Callable[[str], object]
    ) -> None:
        def started(tag: str, attributes: dict[str, str]) -> None:
            own = {local: item for name, item in attributes.items() if (local := _attribute_name(name))}
            start(tag.rpartition(":")[2], own)

        parser = self._parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = started, lambda tag: end()
        parser.CharacterDataHandler = text
        parser.StartDoctypeDeclHandler = self._check_doctype
        parser.SkippedEntityHandler = lambda name, _: self.refuse(f"the entity {quoted(name)} is not expanded.")
        self._fed = 0

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber

    def feed(self, block: str | bytes, *, final: bool = False) -> None:
        try:
            self._parser.Parse(block, final)
        except expat.ExpatError as error:
            mend = "Check that the file is complete" if final else "Write & as &amp; and < as &lt;, and close each tag"
            message = f"the XML is broken: {expat.ErrorString(error.code)}. {mend}."
            raise InputError(Problem(message, place=f"line {error.lineno}, column {error.offset + 1}")) from None
        self._fed += len(block)
        if not final and self._fed - self._parser.CurrentByteIndex > DOCUMENT_BYTES:
            self.refuse(f"a tag or a comment is longer than the limit of {DOCUMENT_BYTES // MIB} MiB.")

    def refuse(self, message: str) -> NoReturn:
        raise InputError(Problem(message, place=f"line {self.line}"))

    def _check_doctype(self, name: str, system: str | None, public: str | None, declares: int) -> None:
        if declares:
            self.refuse("its DOCTYPE declares entities or defaults, which are not expanded. Export it without them.")


@lru_cache(maxsize=4096)
def _attribute_name(name: str) -> str | None:
    """None for those that speak of the XML, and not of the data."""
    prefix, _, local = name.rpartition(":")
    return None if "xmlns" in (prefix, name) or prefix in ("xml", "xsi") else local


def is_unit_name(name: str) -> bool:
    return name.lower() in ("unit", "units", "uom")


class Node(dict[str, Any]):
    """An element that has children or attributes."""


class Leaf(Node):
    """An element that has text and attributes. The text is its `value`."""


@dataclass(slots=True, eq=False)
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list[Element] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)

    def data(self) -> Any:
        """Attributes and children are keys, and a repeated child is a list.

        >>> Element("Item", {"id": "7"}, 1, [Element("stroke", {"uom": "mm"}, 1, texts=["140"])]).data()
        {'id': '7', 'stroke': {'value': '140', 'uom': 'mm'}}
        """
        text = "".join(self.texts).strip()
        if not self.children:
            if not self.attributes or (not text and self.attributes.get("is_null") == "1"):
                return text
            others = [name for name in self.attributes if name != "value" and not is_unit_name(name)]
            if "value" not in self.attributes if text else not others:
                return Leaf({"value": text} | self.attributes)
        members: dict[str, list[Any]] = {name: [item] for name, item in self.attributes.items()}
        for child in self.children:
            data, known = child.data(), members.setdefault(child.tag, [])
            # Aras gives an item's id as an attribute, and again as an element.
            if known and self.attributes.get(child.tag) == (data["value"] if isinstance(data, Leaf) else data):
                continue
            known.append(data)
        if text:
            members.setdefault("value", []).append(text)
        return Node({name: items[0] if len(items) == 1 else items for name, items in members.items()})


def plain(tag: str, data: Any) -> Any:
    """As a record in JSON would have it: `<orifices><orifice>…` is a list, and a unit stands beside its value."""
    if isinstance(data, list):
        return [plain(tag, item) for item in data]
    if not isinstance(data, Node):
        return data
    if isinstance(data, Leaf):
        members = {"unit" if is_unit_name(name) else name: item for name, item in data.items()}
        return data["value"] if len(data) == 1 else members if len(members) == len(data) else dict(data)
    if len(data) == 1 and tag != "attributes":
        ((name, inner),) = data.items()
        if isinstance(inner, list) or tag.lower() == f"{name.lower()}s":
            return plain(name, inner if isinstance(inner, list) else [inner])
    return {name: plain(name, item) for name, item in data.items()}
