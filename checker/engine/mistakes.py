"""The mistakes in a pack that show only when it is compiled, or held against the types and the other packs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from checker import absorbers
from checker.engine.packs.pack import OTHERWISE, Pack, Path
from checker.errors import InputError, Problem, nearest, quoted
from checker.records.fields.textual import Choice

if TYPE_CHECKING:
    from checker.engine.library import Library


def mistakes(library: Library, pack: Pack) -> list[Problem]:
    if misnamed := _misnamed_types(pack):
        return misnamed
    problems: list[Problem] = []
    for type_name in pack.types:
        try:
            library.bind(pack, type_name)
        except InputError as error:
            problems += error.problems
    if not problems:
        problems = [*_stray_assumptions(library, pack), *_unused_lets(library, pack), *_stray_deferrals(library, pack)]
    first_at_each_place: dict[str | None, Problem] = {}
    for problem in problems:
        first_at_each_place.setdefault(problem.place, problem)
    return list(first_at_each_place.values())


def _stray_assumptions(library: Library, pack: Pack) -> list[Problem]:
    taken = [name for each in pack.types for name in library.absorber(each).physics.assumptions]
    message = f"no model of the pack's types takes this figure. They take: {', '.join(taken) or 'none'}."
    return [pack.problem(("assumes", name), message) for name in pack.data.get("assumes", ()) if name not in taken]


def _stray_deferrals(library: Library, pack: Pack) -> Iterator[Problem]:
    for position, entry in enumerate(pack.data.get("defers", ())):
        for type_name in pack.types:
            spec = library.absorber(type_name).fields.get(entry["where"])
            if not isinstance(spec, Choice) or entry["is"] not in spec.choices:
                yield pack.problem(("defers", position), f"{type_name} has no such field with this choice.")
            elif entry["to"] not in [other.id for other in library.standards(type_name)]:
                yield pack.problem(("defers", position), f"{quoted(entry['to'])} is no standard for {type_name}.")


def _unused_lets(library: Library, pack: Pack) -> list[Problem]:
    """A let that no rule uses must still be a sound formula, for some type: a shared file has lets for several."""
    problems = []
    for name in pack.data.get("let", {}):
        if any(name in library.bind(pack, type_name).lets for type_name in pack.types):
            continue
        faults: list[Problem] = []
        for type_name in (*pack.types, *absorbers.type_names()):
            try:
                library.bind(pack, type_name).let(name)
                break
            except ValueError as error:
                faults += error.problems if isinstance(error, InputError) else [pack.problem(("let", name), str(error))]
        else:
            problems += faults[:1]
    return problems


def _misnamed_types(pack: Pack) -> list[Problem]:
    data = pack.data
    lists: list[tuple[Path, Sequence[str]]] = [
        ([key], data.get(key, ())) for key in ("types", "default_for", "always_for")
    ]
    for section in ("rules", "charts", "not_covered"):
        for position, entry in enumerate(data.get(section, ())):
            lists.append(((section, position, "types"), entry.get("types", ())))
            if isinstance(entry.get("clause"), Mapping):
                lists.append(((section, position, "clause"), list(entry["clause"])))
    lists += [(("let", name), list(let)) for name, let in data.get("let", {}).items() if isinstance(let, Mapping)]
    known = absorbers.type_names()
    problems = [
        pack.problem(path, f"{quoted(name)} is not a type.{nearest(name, known)} The types are: {', '.join(known)}.")
        for path, names in lists
        for name in names
        if name not in known and (name != OTHERWISE or path[-1] in ("types", "default_for", "always_for"))
    ]
    untyped = [rule for rule in pack.rules if not rule.types]
    return problems + [pack.problem(("rules", r.position), "say under `types` what this rule is for.") for r in untyped]
