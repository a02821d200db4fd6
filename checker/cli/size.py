from __future__ import annotations

import json
from collections.abc import Callable, Collection
from functools import partial, reduce
from pathlib import Path
from typing import Any

import click

from checker.absorbers import absorber
from checker.cli import options
from checker.errors import EXIT_STATUS
from checker.findings.sizing import Sizing
from checker.units import DecimalMark, UnitSystem
from checker.workflows.size.lift import Draft, start_draft
from checker.workflows.size.oil import HOLES, OIL_FIELDS, complete_oil
from checker.workflows.size.spring import SPRING_FIELDS, complete_spring
from checker.writers.console.sizing import print_sizing
from checker.writers.console.terminal import console
from checker.writers.files import check_outputs, write_whole

size = click.Group("size", help="From a lift's data to a buffer that passes.")


def _field(name: str, help: str, **settings: Any) -> options.Declaration:
    return click.option(name, metavar="VALUE", help=help, **settings)


def _sizing(*own: options.Declaration) -> options.Declaration:
    """The options of one type, between those of the lift and those of the report."""
    declarations = (
        click.argument(
            "lift", required=False, help='A JSON record of the lift, or "-". Options take the place of its fields.'
        ),
        _field("--rated-speed", 'With its unit, as every quantity: "1.6 m/s".'),
        _field("--car-mass", "The empty car."),
        _field("--rated-load", "The lift's rated load."),
        _field("--counterweight-mass", "Size the counterweight's buffer, for this mass."),
        _field("--count", "Buffers that share the load.", type=int),
        _field("--stroke", "By default the least that passes."),
        *own,
        options.file("--output", "-o", help="Write the design record."),
        options.standard,
        options.rules,
        options.output_format,
        options.units,
        options.decimal,
    )
    return lambda command: reduce(lambda declared, declare: declare(declared), reversed(declarations), command)


@size.command()
@_sizing(
    _field("--force-ratio", "Force at full stroke over the static load.", type=float),
    _field("--spring-index", "Mean diameter over wire diameter.", type=float),
    _field("--springs", "Springs in one buffer; by default the fewest that do.", type=int),
    _field("--shear-modulus", "Of the wire."),
    _field("--tensile-strength", "Of the wire."),
    _field("--allowable-shear-stress", "Of the wire, in place of a share of its strength."),
)
def spring(force_ratio: float | None, spring_index: float | None, **given: Any) -> int:
    """Find the stroke, wire, diameter and turns of a spring buffer."""
    complete = partial(complete_spring, force_ratio=force_ratio, spring_index=spring_index)
    return _size("spring_buffer", SPRING_FIELDS, complete, **given)


@size.command()
@_sizing(
    _field("--holes", "How many equal holes.", default=HOLES),
    _field("--plunger-diameter", "By default one that suits the load."),
    _field("--oil-density", 'Such as "870 kg/m^3".'),
    _field("--discharge-coefficient", "Of the holes."),
)
def oil(holes: int, **given: Any) -> int:
    """Find the stroke of an oil buffer, and the diameter and positions of its holes."""
    return _size("oil_buffer", OIL_FIELDS, partial(complete_oil, holes=holes), **given)


def _size(
    type_name: str,
    replaced: Collection[str],
    complete: Callable[[Draft], Sizing],
    *,
    lift: str | None,
    output: Path | None,
    standard: list[str] | None,
    rules: list[Path] | None,
    output_format: str,
    units: UnitSystem,
    decimal: DecimalMark | None,
    **fields: Any,
) -> int:
    fields["serves"] = "counterweight" if fields["counterweight_mass"] else None
    # They come in the order of the command line, which must not show in the record.
    fields = {name: fields[name] for name in sorted(fields, key=list(absorber(type_name).fields).index)}
    draft = start_draft(type_name, replaced, lift or {}, fields, standard, rules, decimal, units)
    check_outputs([output], draft.inputs)
    sizing = complete(draft)
    if output and sizing:
        write_whole(output, f"{json.dumps(sizing.design, indent=2, ensure_ascii=False)}\n".encode())
    if output_format == "json":
        options.print_json(sizing.to_dict())
    else:
        print_sizing(console(), sizing, draft.system)
    if sizing and (output or output_format == "text"):
        options.say(f"Wrote {output}." if output else "To save this design as a record, add --output FILE.")
    return EXIT_STATUS["pass" if sizing else "fail"]
