"""The form of each type, generated from its model."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from checker import absorbers
from checker.engine.library import Library
from checker.records import Absorber, Record
from checker.records.fields.columns import Columns
from checker.records.fields.numeric import Quantity
from checker.records.fields.slot import Slot
from checker.records.fields.spec import Spec
from checker.records.fields.textual import Attributes, Choice, Flag
from checker.records.lists import Items
from checker.records.model import specs_of
from checker.server.page.texts import texts_of


def forms(library: Library) -> list[dict[str, Any]]:
    found = []
    for absorber in map(library.absorber, absorbers.type_names()):
        examples = {"A design that passes": absorber.example, **absorber.more_examples}
        found.append(
            {
                "name": absorber.name,
                "title": absorber.title,
                "standards": [
                    {"id": pack.id, "title": pack.title, "usual": absorber.name in pack.default_for}
                    for pack in library.standards(absorber.name)
                ],
                "groups": _groups(absorber),
                "names": sorted({name for name in _names(absorber, library) if "_" in name}),
                "examples": {title: texts_of(absorber, record) for title, record in examples.items()},
            }
        )
    return found


def _groups(absorber: Absorber) -> list[dict[str, Any]]:
    """A part is a group of its own, whose fields follow its type."""
    built_in = absorbers.absorber(absorber.name).fields
    groups: dict[str, dict[str, Any]] = {}
    heading = "Design"
    for name, spec in specs_of(absorber.record).items():
        heading = absorber.headings.get(name, heading) if name in built_in else "Inputs of your own rules"
        field = _field(name, spec, name == "id" or name not in built_in)
        if isinstance(spec, Slot):
            types = {each: list(_part_fields(absorber, name, absorber.members[each])) for each in spec.choices}
            field |= {"label": "Type", "part": True, "choices": [(n, absorber.members[n].title) for n in types]}
            groups[name] = {"title": _label(name), "fields": [field], "types": types}
        elif name != "standards":
            groups.setdefault(heading, {"title": heading, "fields": []})["fields"].append(field)
    return list(groups.values())


def _part_fields(whole: Absorber, part: str, member: Absorber) -> Iterator[dict[str, Any]]:
    """Those of the whole's example lead where the part has that example's type, and else those of its own."""
    example = whole.example.get(part, {})
    usual = {*example} if example.get("type") == member.name else {*member.example}
    # What names the part matters least, so it comes last.
    for name in sorted(member.fields, key=lambda name: name in specs_of(Record)):
        if f"{part}.{name}" in whole.fields:
            yield _field(f"{part}.{name}", member.fields[name], name in usual or name == "count")


def _label(name: str) -> str:
    return name.rpartition(".")[2].replace("_", " ").capitalize()


def _field(name: str, spec: Spec, leads: bool) -> dict[str, Any]:
    """A field that `leads` is in view even where it is empty."""
    symbols = (*spec.kind.metric, spec.kind.si, *spec.kind.us) if isinstance(spec, Quantity) else ()
    sizes = {spec.kind.unit(symbol): symbol for symbol in reversed(symbols)} if isinstance(spec, Quantity) else {}
    units = [symbol for symbol in dict.fromkeys(symbols) if symbol in sizes.values() and symbol not in ("", "1")]
    choices = ("yes", "no") if isinstance(spec, Flag) else spec.choices if isinstance(spec, Choice) else ()
    return {
        "name": name,
        "label": _label(name),
        "leads": leads,
        "help": spec.description,
        "allowed": None if choices or spec.allowed == spec.type.name else spec.allowed,
        "default": None if spec.default is None else spec.show(spec.default),
        "units": [] if "1" in symbols else units,
        "choices": [(choice, choice.replace("_", " ")) for choice in choices],
        "flag": isinstance(spec, Flag),
        "numeric": isinstance(spec, Quantity),
        "json": isinstance(spec, Items | Columns | Attributes),
    }


def _names(absorber: Absorber, library: Library) -> Iterator[str]:
    """The program's own names that a message may hold. The page spells these out, and leaves a user's text alone."""
    yield from absorbers.type_names()
    for each in (absorber, *absorber.members.values()):
        yield from (*specs_of(each.record), *each.physics.values, *each.physics.functions)
        yield from (choice for spec in each.fields.values() if isinstance(spec, Choice) for choice in spec.choices)
