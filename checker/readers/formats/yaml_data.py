"""YAML to plain data, built from the parser's events.

libyaml's own composer recurses in C and would crash on deep nesting, and its scalars follow YAML 1.1, where the
clause 10.10 is the number 10.1 and the country NO is false.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import yaml

from checker.errors import InputError, Problem, quoted
from checker.limits import DOCUMENT_BYTES, MIB, NESTING

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS: dict[str, bool | None] = {
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
}
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,17})(\.[0-9]+)?(?:[eE][-+]?[0-9]+)?")
# An empty node costs memory too, or a bomb of empty lists would count as nothing.
_NODE_BYTES = 2
_TOO_DEEP = f"the nesting is deeper than the limit of {NESTING} levels. Flatten the data."
_MENDS = {
    "cannot start any token": "Indent with spaces, not tabs, and put text that starts with @, % or ` in quotes.",
    "tab character": "Indent with spaces, not tabs.",
    "mapping values are not allowed": 'Put text that holds ": " in quotes, and check the indentation.',
    "escape": "Write a backslash as \\\\, or use single quotes.",
    "end of stream": "Close the quotes.",
    "expected ',' or": "Close the bracket, and put text that holds commas or brackets in quotes.",
    "expected ':'": 'Write each entry as "key: value".',
}

_Lines = dict[int, dict[str | int, int]]


@dataclass(frozen=True)
class YamlDocument:
    data: Any
    _first_line: int = field(default=1, repr=False)
    _lines: _Lines = field(default_factory=dict, repr=False)
    """For each list and mapping, by its identity: the line of each entry."""

    def line(self, *path: str | int) -> int:
        """The line of the deepest node that exists on a path of keys and list positions."""
        node, line = self.data, self._first_line
        for step in path:
            lines = self._lines.get(id(node), {})
            if step not in lines:
                break
            line = lines[step]
            try:
                node = node[step]
            except LookupError:
                break
        return line


def parse_yaml(text: str, name: str) -> YamlDocument:
    """One YAML document; an empty one has the data None. What an alias refers to is shared, not copied.

    >>> document = parse_yaml("count: 2\\nclauses: [10.1, 10.10, no]", "pack.yaml")
    >>> document.data, document.line("clauses", 1)
    ({'count': 2, 'clauses': [10.1, '10.10', 'no']}, 2)
    """
    try:
        return _Builder(text.rstrip("\x1a"), name).document()
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in str(error.problem):
            # The scanner looks far ahead, and some builds of it have a limit of their own.
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            raise InputError(Problem(_TOO_DEEP, file=name, place=f"line {line}")) from None
        mend = next((mend for cause, mend in _MENDS.items() if cause in str(error.problem)), None)
        if hard_space := re.search("(?m)(?:^ *-?|:)\u00a0", text):
            line = text.count("\n", 0, hard_space.end()) + 1
            mend = f"Line {line} has a no-break space: type a plain space in its place."
        start = error.context_mark and error.context and f" ({error.context} from line {error.context_mark.line + 1})"
        message = f"this is not valid YAML: {error.problem}{start or ''}. {mend or 'Check the indentation and quotes.'}"
        mark = error.problem_mark
        place = f"line {mark.line + 1}, column {mark.column + 1}" if mark else None
    except (yaml.YAMLError, UnicodeError):
        stray = yaml.reader.Reader.NON_PRINTABLE.search(text)
        message = "YAML allows no control character. Delete it, or write it as an escape in double quotes."
        place = f"line {len(text[: stray.end()].splitlines())}" if stray else None
    raise InputError(Problem(message, file=name, place=place))


def _scalar(text: str) -> Any:
    if text in _WORDS:
        return _WORDS[text]
    if _NUMBER.fullmatch(text):
        number = int(text) if text.lstrip("-").isdigit() else float(text)
        if repr(number) == text:
            return number
    return text


class _Builder:
    def __init__(self, text: str, name: str) -> None:
        self._next: Callable[[], Any] = _LOADER(text).get_event
        self._name = name
        self._lines: _Lines = {}
        self._anchors: dict[str, tuple[Any, int, int] | None] = {}
        """The value, its expanded size and its height; None while it is still being read."""
        self._size = 0
        self._deepest = 0
        self._merged: list[Any] = []
        """Keeps merged mappings alive, so that no later one takes over their identity."""

    def document(self) -> YamlDocument:
        self._next()
        if isinstance(self._next(), yaml.StreamEndEvent):
            return YamlDocument(None)
        first = self._next()
        data = self._node(first, 0)
        self._next()
        while not isinstance(self._next(), yaml.StreamEndEvent):
            if getattr(further := self._next(), "value", None) != "":
                raise self._refusal(further, 'a second document starts here. Keep one to a file: remove the "---".')
            self._next()
        return YamlDocument(data, first.start_mark.line + 1, self._lines)

    def _node(self, event: Any, depth: int) -> Any:
        if type(event) is yaml.AliasEvent:
            return self._alias(event, depth)
        if event.anchor is None:
            return self._value(event, depth)
        size, deepest = self._size, self._deepest
        self._anchors[event.anchor], self._deepest = None, depth
        value = self._value(event, depth)
        self._anchors[event.anchor] = (value, self._size - size, self._deepest - depth)
        self._deepest = max(deepest, self._deepest)
        return value

    def _value(self, event: Any, depth: int) -> Any:
        if event.tag is not None:
            raise self._refusal(event, f"the tag {quoted(event.tag)} is not allowed. Remove it, or quote the text.")
        if type(event) is yaml.ScalarEvent:
            self._size += len(event.value) + _NODE_BYTES
            return event.value if event.style else _scalar(event.value)
        self._grow(event, _NODE_BYTES, depth + 1)
        return self._mapping(depth + 1) if type(event) is yaml.MappingStartEvent else self._list(depth + 1)

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self._anchors:
            message = f"no anchor {quoted('&' + event.anchor)} stands above. Define it first, or quote the text."
            raise self._refusal(event, message)
        if (anchored := self._anchors[event.anchor]) is None:
            raise self._refusal(event, "this alias stands inside what it refers to. Write the value out.")
        value, size, height = anchored
        self._grow(event, size, depth + height)
        return value

    def _grow(self, event: Any, size: int, depth: int) -> None:
        self._size += size
        self._deepest = max(self._deepest, depth)
        if depth > NESTING:
            raise self._refusal(event, _TOO_DEEP)
        if self._size > DOCUMENT_BYTES:
            message = (
                f"with its aliases expanded, the file is over the limit of {DOCUMENT_BYTES // MIB} MiB. Use fewer."
            )
            raise self._refusal(event, message)

    def _list(self, depth: int) -> list[Any]:
        items: list[Any] = []
        lines = self._lines[id(items)] = {}
        while type(event := self._next()) is not yaml.SequenceEndEvent:
            lines[len(items)] = event.start_mark.line + 1
            items.append(self._node(event, depth))
        return items

    def _mapping(self, depth: int) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        lines = self._lines[id(entries)] = {}
        merge = None
        while type(event := self._next()) is not yaml.MappingEndEvent:
            if not hasattr(event, "value"):
                raise self._refusal(event, "a key must be plain text. Put it in quotes.")
            self._node(event, depth)
            if (key := event.value) in lines:
                message = f"this key is given twice, first on line {lines[key]}. Keep one of the two."
                raise self._refusal(event, message, key)
            lines[key] = event.start_mark.line + 1
            entries[key] = self._node(self._next(), depth)
            if key == "<<" and not event.style:
                merge = event
        if merge:
            self._merge(merge, entries)
        return entries

    def _merge(self, event: Any, entries: dict[str, Any]) -> None:
        sources, lines = entries.pop("<<"), self._lines[id(entries)]
        del lines["<<"]
        self._merged.append(sources)
        for source in sources if isinstance(sources, list) else [sources]:
            if not isinstance(source, dict):
                raise self._refusal(event, '"<<" merges mappings only. Give it a mapping, or a list of them.')
            for key, value in source.items():
                if key not in entries:
                    entries[key], lines[key] = value, self._lines[id(source)][key]

    def _refusal(self, event: Any, message: str, key: str | None = None) -> InputError:
        return InputError(Problem(message, key=key, file=self._name, place=f"line {event.start_mark.line + 1}"))
