"""Where the car's buffer stands. A record gives that by its base, by the runby above it, or by both."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from checker.absorbers._shaft import AGREEMENT
from checker.records import Conflict, Facts, Missing
from checker.units import LENGTH, show

_ROOM = ("pit_depth", "striker_depth", "car_buffer.height")


def _stated_bases(values: Mapping[str, Any]) -> list[str]:
    """The fields that say how high the car's buffer stands. A moving one meets the top of its pedestal."""
    on_pedestal = "car_buffer.mounting" in values and values["car_buffer.mounting"] == "moving"
    return [name for name in ("car_buffer_base", *["car_buffer.pedestal_height"] * on_pedestal) if name in values]


def conflicts(values: Mapping[str, Any]) -> Iterator[Conflict]:
    bases = _stated_bases(values)
    if len(bases) == 2 and round(abs(values[bases[0]] - values[bases[1]]), 6) > AGREEMENT:
        message = f"a moving buffer's base is its pedestal, and {bases[1]} is {show(values[bases[1]], LENGTH)}."
        yield Conflict(tuple(bases), f"{message} Give one of the two.")
    if all(name in values for name in ("car_runby", *_ROOM)):
        depth, striker, height = (values[name] for name in _ROOM)
        for name in bases:
            runby = round(depth - striker - height - values[name], 9)
            if round(abs(runby - values["car_runby"]), 6) > AGREEMENT:
                message = f"{name}, with the pit, the striker and the buffer's height, leaves {show(runby, LENGTH)}."
                yield Conflict(("car_runby", name), f"{message} Make the two agree, or give one of them.")


def accounts(facts: Facts, of_runby: bool) -> list[float]:
    """Every value that the record gives for the runby, or for the base: the two fill one room between them."""
    bases, runbys = _stated_bases(facts.given), ["car_runby"] * ("car_runby" in facts.given)
    direct, others = (runbys, bases) if of_runby else (bases, runbys)
    if not direct and not others:
        room = [name for name in _ROOM if name not in facts.given]
        raise Missing(
            *([["car_runby"], ["car_buffer_base", *room]] if of_runby else [["car_buffer_base"], ["car_runby", *room]])
        )
    if not others:
        return facts.need(*direct)
    depth, striker, height, *lengths = facts.need(*_ROOM, *others)
    return [*facts.need(*direct), *(round(depth - striker - height - length, 9) + 0.0 for length in lengths)]
