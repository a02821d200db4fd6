"""From a record of any type to a `Design`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from checker import absorbers, limits
from checker.engine.library import Library
from checker.errors import InputError, Problem, quoted
from checker.records import Absorber, Context, Design
from checker.records.assembly import AssemblyParser
from checker.records.fields.spec import Reader
from checker.records.keys import is_empty, squash
from checker.records.parser import PartParser

RECORD_FORMAT_VERSION = 1

ENVELOPE = frozenset(("type", "$schema", "formatversion"))


class DesignParser:
    """Keep one for many records: it learns their keys and units."""

    def __init__(self, library: Library, context: Context | None = None) -> None:
        self._library, self.context = library, context or Context()
        self._parsers: dict[str, tuple[Absorber, PartParser | AssemblyParser]] = {}
        self._plain_keys: set[tuple[Any, ...]] = set()

    def parse(self, raw: Any) -> Design:
        """Raises InputError with every problem."""
        try:
            absorber, parser = self._parsers[raw["type"]]
            plain = tuple(raw) in self._plain_keys
        except (KeyError, TypeError, IndexError):
            plain = False
        if not plain:
            absorber, parser = self._parser(read_envelope(raw))
            if len(self._parsers) < 256 and isinstance(spelling := raw.get("type"), str) and spelling.strip():
                self._parsers[spelling] = absorber, parser
            if len(self._plain_keys) < 1024 and {key for key in raw if squash(str(key)) in ENVELOPE} <= {
                "type",
                "$schema",
            }:
                self._plain_keys.add(tuple(raw))
        design = Design(absorber, parser.parse(raw))
        if len(names := design.tolerances) > limits.TOLERANCES:
            message = f"{len(names)} quantities have a tolerance, and the limit is {limits.TOLERANCES}."
            raise InputError(f"{message} State some at their worst value: {', '.join(list(names)[:20])}.")
        return design

    def readers(self, raw: Mapping[str, Any]) -> tuple[Absorber, list[tuple[str, str, Reader]]] | None:
        """What `parse` has learnt of records with this type and these keys, if anything."""
        if raw["type"] not in self._parsers or tuple(raw) not in self._plain_keys:
            return None
        absorber, parser = self._parsers[raw["type"]]
        readers = parser.readers(raw)
        return (absorber, readers) if readers else None

    def _parser(self, type_name: str) -> tuple[Absorber, PartParser | AssemblyParser]:
        if type_name not in self._parsers:
            absorber = self._library.absorber(type_name)
            if absorber.slots:
                self._parsers[type_name] = absorber, AssemblyParser(absorber, self.context, ENVELOPE)
            else:
                self._parsers[type_name] = absorber, PartParser(absorber.record, self.context, ENVELOPE)
        return self._parsers[type_name]


def read_envelope(raw: Any) -> str:
    """The record's type, once its format is known to be ours."""
    if not isinstance(raw, Mapping):
        many = " To judge many records, use gate." if isinstance(raw, list) else ""
        raise InputError(f'a record is one object, such as {{"type": ...}}, and this is {quoted(raw)}.{many}')
    stated = [(squash(str(key)), str(key), item) for key, item in raw.items() if not is_empty(item)]
    for name, key, version in stated:
        if name == "formatversion" and version not in (RECORD_FORMAT_VERSION, str(RECORD_FORMAT_VERSION)):
            message = f"this release reads format {RECORD_FORMAT_VERSION}, not {quoted(version)}. Upgrade buffercheck."
            raise InputError(Problem(message, key=key))
    types = [(key, item) for name, key, item in stated if name == "type"]
    if not types:
        raise InputError(Problem(f"the record has no type. Add one of: {', '.join(absorbers.type_names())}.", "type"))
    if len(types) > 1:
        raise InputError(
            Problem(f"type is given twice, here and as {quoted(types[0][0])}. Keep one.", "type", types[1][0])
        )
    try:
        return absorbers.type_name(types[0][1])
    except ValueError as error:
        raise InputError(Problem(str(error), "type", types[0][0])) from None
