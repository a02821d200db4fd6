"""A sized buffer, for a terminal."""

from __future__ import annotations

import json

from rich.console import Console

from checker.findings.sizing import Sizing
from checker.units import UnitSystem
from checker.writers.console.result import print_result
from checker.writers.console.terminal import STYLES, plain, section, table


def print_sizing(out: Console, sizing: Sizing, system: UnitSystem = "si") -> None:
    if sizing.design is None or sizing.result is None:
        out.print(plain("No design was found", STYLES["fail"]))
        section(out, "Why", sizing.reasons)
        section(out, "Notes on the sizing", sizing.notes)
        return
    grid = table("Field", "Value")
    for key, value in sizing.design.items():
        if key == "orifices":
            grid.add_row(key, plain(f"{len(value)} of {value[0]['diameter']} diameter"))
            grid.add_row("  positions", plain(_positions(value)))
        else:
            grid.add_row(plain(key), plain(value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)))
    out.print(grid)
    section(out, "Notes on the sizing", sizing.notes)
    out.print()
    print_result(out, sizing.result, system)


def _positions(holes: list[dict[str, str]]) -> str:
    """The unit stands once, so that no line breaks between it and a number."""
    numbers, units = zip(*(hole["position"].split() for hole in holes), strict=True)
    return f"{', '.join(numbers)} {units[0]}"
