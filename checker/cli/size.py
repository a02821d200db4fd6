from __future__ import annotations

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer

from checker.cli import options
from checker.errors import EXIT_STATUS
from checker.findings.sizing import Sizing
from checker.workflows.size.lift import Draft, start_draft
from checker.workflows.size.oil import HOLES, OIL_FIELDS, complete_oil
from checker.workflows.size.spring import SPRING_FIELDS, complete_spring
from checker.writers.console.sizing import print_sizing
from checker.writers.console.terminal import console
from checker.writers.files import check_outputs, write_whole

size = typer.Typer(help="From a lift's data to a buffer that passes.", no_args_is_help=True, rich_markup_mode=None)


def _field(help: str) -> Any:
    return typer.Option(metavar="VALUE", help=help)


Lift = Annotated[
    str | None,
    typer.Argument(metavar="[LIFT]", help='A JSON record of the lift, or "-". Options take the place of its fields.'),
]
RatedSpeed = Annotated[str | None, _field('With its unit, as every quantity: "1.6 m/s".')]
CarMass = Annotated[str | None, _field("The empty car.")]
RatedLoad = Annotated[str | None, _field("The lift's rated load.")]
CounterweightMass = Annotated[str | None, _field("Size the counterweight's buffer, for this mass.")]
Count = Annotated[int | None, _field("Buffers that share the load.")]
Stroke = Annotated[str | None, _field("By default the least that passes.")]
Output = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the design record.")]


@size.command()
def spring(
    lift: Lift = None,
    rated_speed: RatedSpeed = None,
    car_mass: CarMass = None,
    rated_load: RatedLoad = None,
    counterweight_mass: CounterweightMass = None,
    count: Count = None,
    stroke: Stroke = None,
    force_ratio: Annotated[float | None, _field("Force at full stroke over the static load.")] = None,
    spring_index: Annotated[float | None, _field("Mean diameter over wire diameter.")] = None,
    springs: Annotated[int | None, _field("Springs in one buffer; by default the fewest that do.")] = None,
    shear_modulus: Annotated[str | None, _field("Of the wire.")] = None,
    tensile_strength: Annotated[str | None, _field("Of the wire.")] = None,
    allowable_shear_stress: Annotated[str | None, _field("Of the wire, in place of a share of its strength.")] = None,
    output: Output = None,
    standard: options.StandardOption = None,
    rules: options.RulesOption = None,
    output_format: options.FormatOption = "text",
    units: options.UnitsOption = "si",
    decimal: options.DecimalOption = None,
) -> None:
    """Find the stroke, wire, diameter and turns of a spring buffer."""
    fields = _lift(rated_speed, car_mass, rated_load, counterweight_mass, count, stroke) | {
        "springs": springs,
        "shear_modulus": shear_modulus,
        "tensile_strength": tensile_strength,
        "allowable_shear_stress": allowable_shear_stress,
    }
    mark = options.decimal_mark(decimal)
    draft = start_draft("spring_buffer", SPRING_FIELDS, lift or {}, fields, standard, rules, mark, units)
    _report(draft, partial(complete_spring, force_ratio=force_ratio, spring_index=spring_index), output, output_format)


@size.command()
def oil(
    lift: Lift = None,
    rated_speed: RatedSpeed = None,
    car_mass: CarMass = None,
    rated_load: RatedLoad = None,
    counterweight_mass: CounterweightMass = None,
    count: Count = None,
    stroke: Stroke = None,
    holes: Annotated[int, _field("How many equal holes.")] = HOLES,
    plunger_diameter: Annotated[str | None, _field("By default one that suits the load.")] = None,
    oil_density: Annotated[str | None, _field('Such as "870 kg/m^3".')] = None,
    discharge_coefficient: Annotated[str | None, _field("Of the holes.")] = None,
    output: Output = None,
    standard: options.StandardOption = None,
    rules: options.RulesOption = None,
    output_format: options.FormatOption = "text",
    units: options.UnitsOption = "si",
    decimal: options.DecimalOption = None,
) -> None:
    """Find the stroke of an oil buffer, and the diameter and positions of its holes."""
    fields = _lift(rated_speed, car_mass, rated_load, counterweight_mass, count, stroke) | {
        "plunger_diameter": plunger_diameter,
        "oil_density": oil_density,
        "discharge_coefficient": discharge_coefficient,
    }
    mark = options.decimal_mark(decimal)
    draft = start_draft("oil_buffer", OIL_FIELDS, lift or {}, fields, standard, rules, mark, units)
    _report(draft, partial(complete_oil, holes=holes), output, output_format)


def _lift(
    speed: str | None,
    car: str | None,
    load: str | None,
    counterweight: str | None,
    count: int | None,
    stroke: str | None,
) -> dict[str, Any]:
    return {
        "rated_speed": speed,
        "car_mass": car,
        "rated_load": load,
        "serves": "counterweight" if counterweight else None,
        "counterweight_mass": counterweight,
        "count": count,
        "stroke": stroke,
    }


def _report(draft: Draft, complete: Callable[[Draft], Sizing], output: Path | None, output_format: str) -> None:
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
    raise typer.Exit(EXIT_STATUS["pass" if sizing else "fail"])
