"""Running the examples that a pack's rules carry."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from checker.engine.designs import DesignParser
from checker.engine.library import Library
from checker.engine.outcome import UNMET, outcome_of
from checker.engine.packs.binding import BoundPack
from checker.engine.packs.pack import Pack, Rule
from checker.engine.plan import Plan
from checker.errors import InputError, Problem, nearest, quoted
from checker.records import Design
from checker.records.fields.numeric import to_si
from checker.units import show_pair

TOLERANCE = 0.005
"""How far a `value` or `limit` that an example states may be from the computed one, relatively."""

_OWN_KEYS = ("expect", "design", "value", "limit")


def example_problems(library: Library, pack: Pack) -> Iterator[Problem]:
    """Each example that disagrees with its rule, and each rule that lacks one on either side of its limit."""
    parser = DesignParser(library)
    for rule in pack.rules:
        expected = {example["expect"] for example in rule.examples}
        if "error" in expected and rule.severity == "requirement":
            # Beyond some limits the model has no answer, and that is their far side.
            expected.add("fail")
        if expected & {"missing", "undeclared"} and rule.check.isidentifier():
            # A fact that is either there or absent, as a part is.
            expected.add("fail")
        if "not_applicable" in expected and rule.only_if_unmet:
            expected.add("pass")
        if lacking := [side for side in ("pass", UNMET[rule.severity]) if side not in expected]:
            yield pack.problem(("rules", rule.position), f"add an example that expects {' and one '.join(lacking)}.")
        for position, example in enumerate(rule.examples):
            try:
                design = parser.parse(example_record(pack, rule, example))
                message = disagreement(library.bind(pack, design.absorber.name), rule, example, design)
            except ValueError as error:
                message = f"the example is refused: {error}"
            if message:
                yield pack.problem(("rules", rule.position, "examples", position), message)


def example_record(pack: Pack, rule: Rule, example: Mapping[str, Any]) -> dict[str, Any]:
    """The named design of the pack, if any, with the example's own fields over it."""
    designs, name = pack.data.get("designs", {}), example.get("design")
    if name is not None and name not in designs:
        raise InputError(f"the pack has no design {quoted(name)}.{nearest(name, designs)}")
    own = {key: item for key, item in example.items() if key not in _OWN_KEYS}
    return {"type": rule.types[0], **designs.get(name, {}), **own}


def disagreement(bound_pack: BoundPack, rule: Rule, example: Mapping[str, Any], design: Design) -> str | None:
    """How the rule's outcome for the example's design differs from what the example expects, if it does."""
    if design.absorber.name not in rule.types:
        return f"the rule is not for {design.absorber.name}."
    bound = next(bound for bound in bound_pack.rules if bound.rule is rule)
    outcome = outcome_of(bound, Plan(design.absorber, [bound_pack], ()).facts(design))
    if outcome.status != example["expect"]:
        return f"the example expects {example['expect']}, but the rule gives {outcome.status}."
    for side, computed in (("value", outcome.value), ("limit", outcome.limit)):
        if side not in example:
            continue
        if computed is None or bound.comparison is None:
            return f"the example states a {side}, but the rule has none here."
        stated = to_si(example[side], bound.comparison.kind)
        if not math.isclose(computed, stated, rel_tol=TOLERANCE):
            ours, theirs = show_pair(computed, stated, bound.comparison.kind)
            return f"the example states the {side} {theirs}, but the rule gives {ours}."
    return None
