"""From what each row does on each side to the lists, and to the pair that is chosen."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from checker.engine.designs import DesignParser
from checker.engine.result import Result
from checker.errors import InputError, Problem, quoted
from checker.findings.selection import Offer, Rejection, Selection
from checker.records.fields.numeric import Count
from checker.workflows.select.products import Catalogue, Row
from checker.workflows.select.side import Side, remoteness
from checker.workflows.select.site import Site, parts_named

_COUNTS = (1, 2, 3, 4)

_Choice = tuple[Row, Offer]
_Pair = Mapping[str, _Choice]


def choose(site: Site, catalogue: Catalogue, count: int | None = None) -> Selection:
    """Raises InputError."""
    notes = [*site.notes, *site.bare.plan.notes]
    counts = {side: _counts(site, slot, count, notes) for side, slot in site.sides.items()}
    ranked: dict[str, list[_Choice]] = {}
    rejected: dict[str, list[Rejection]] = {}
    tried = {side: Side(site, slot, counts[side]).judge(catalogue.rows) for side, slot in site.sides.items()}
    for side, trials in tried.items():
        ranked[side], rejected[side] = _by_product(catalogue.rows, trials)
    pair: _Pair = {}
    record = result = None
    if all(ranked.values()):
        first = {side: choices[0] for side, choices in ranked.items()}
        rows = {side: [row for row in catalogue.rows if row in trials.offers] for side, trials in tried.items()}
        pair = first
        if len(first) > 1 and (clash := _together(site, first)):
            pair = next(_pairs(site, counts, rows), {})
            instead = "The first pair that passes is chosen." if pair else "No other pair passes."
            names = " and ".join(f"{offer.count} × {offer.id}" for _, offer in first.values())
            notes.append(f"The first choices, {names}, do not pass together: {_grounds(clash)} {instead}")
        record, result = _whole(site, pair or first, may_be_invalid=not pair)
    bare = zip(site.bare.rules, site.bare.plan.rules, strict=True)
    return Selection(
        offers={side: [offer for _, offer in choices] for side, choices in ranked.items()},
        rejected=rejected,
        chosen={side: offer for side, (_, offer) in pair.items()},
        result=result,
        lift=record if result else None,
        bare=site.bare,
        faults=tuple(rule for rule, bound in bare if rule.blocks == "fail" and not parts_named(bound)),
        not_read=tuple(catalogue.not_read),
        notes=(*notes, *catalogue.notes),
        rows=len(catalogue.rows),
        currency=catalogue.currency,
    )


def _counts(site: Site, slot: str, count: int | None, notes: list[str]) -> Sequence[int]:
    stated, spec = site.kept[slot].get("count"), site.absorber.fields[f"{slot}.count"]
    if count is None:
        return (stated,) if stated else _COUNTS
    assert isinstance(spec, Count)
    if type(count) is not int or not spec.low <= count <= spec.high:
        raise InputError(Problem(f"{quoted(count)} is not a whole number from {spec.low:g} to {spec.high:g}.", "count"))
    if stated not in (None, count):
        notes.append(f"The lift's {slot}.count is {stated}, but {count} was asked for.")
    return (count,)


def _rank(choice: _Choice) -> tuple[Any, ...]:
    offer = choice[1]
    return offer.count, offer.price or math.inf, -(offer.margin or 0.0)


def _by_product(rows: Sequence[Row], side: Side) -> tuple[list[_Choice], list[Rejection]]:
    """Each product once: by its best row, with those that do not pass under it."""
    products = defaultdict(list)
    for row in rows:
        products[row.product].append(row)
    offered, rejected = [], []
    for own in products.values():
        failed = [side.rejections[row] for row in own if row in side.rejections]
        if passed := [(row, side.offers[row][0]) for row in own if row in side.offers]:
            offered.append(min(passed, key=_rank))
            offered[-1][1].other_rows = tuple(failed)
        else:
            nearest, *others = sorted(failed, key=remoteness) if failed[1:] else failed
            nearest.other_rows = tuple(others)
            rejected.append(nearest)
    return sorted(offered, key=_rank), rejected


def _part(site: Site, side: str, choice: _Choice) -> dict[str, Any]:
    row, offer = choice
    return site.part(site.sides[side], row.type, row.values, offer.count)


def _together(site: Site, pair: _Pair) -> Rejection | None:
    """What stands in the way of the counterweight's buffer beside the car's."""
    row, offer = pair["counterweight"]
    beside = Side(site, site.sides["counterweight"], (offer.count,), _part(site, "car", pair["car"]))
    return beside.judge([row]).rejections.get(row)


def _pairs(site: Site, counts: Mapping[str, Sequence[int]], rows: Mapping[str, Sequence[Row]]) -> Iterator[_Pair]:
    """For each of the car's offers in turn, at any count, the best of the counterweight's that passes beside it."""
    cars = Side(site, site.sides["car"], counts["car"]).judge(rows["car"], every_count=True)
    for car in sorted(((row, offer) for row, offers in cars.offers.items() for offer in offers), key=_rank):
        beside = Side(site, site.sides["counterweight"], counts["counterweight"], _part(site, "car", car))
        if offered := _by_product(rows["counterweight"], beside.judge(rows["counterweight"]))[0]:
            yield {"car": car, "counterweight": offered[0]}


def _grounds(clash: Rejection) -> str:
    rules = ", ".join(rule.id for rule in clash.rules)
    return " ".join(filter(None, (rules and f"{rules}.", *map(str, clash.problems))))


def _whole(site: Site, pair: _Pair, *, may_be_invalid: bool) -> tuple[dict[str, Any] | None, Result | None]:
    """The verdict is that on the record as it will be written."""
    record = site.record({site.sides[side]: _part(site, side, choice) for side, choice in pair.items()})
    try:
        return record, site.judge(DesignParser(site.library).parse(record).values)
    except InputError:
        if may_be_invalid:
            return None, None
        raise
