"""A whole lift: the buffers of its car and counterweight, and the room that they leave in the pit and overhead."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from checker.absorbers import _placing, _shaft, oil_buffer, polyurethane_buffer, spring_buffer
from checker.records import YES_NO, Absorber, Conflict, Facts, Physics, Record, choice, quantity, slot
from checker.units import LENGTH, NUMBER

_BUFFERS = {each.ABSORBER.name: each.ABSORBER for each in (spring_buffer, polyurethane_buffer, oil_buffer)}
_SHARED = (
    *("rated_speed", "down_speed", "car_mass", "rated_load", "counterweight_mass"),
    *("drive", "slowdown_monitored", "reduced_impact_speed", "standards"),
)


def _as_for_a_buffer(name: str) -> Any:
    return oil_buffer.ABSORBER.fields[name].field()


def _buffer(serves: str, *withheld: str) -> Any:
    description = f"The {serves}'s buffer, with its own fields"
    return slot(
        list(_BUFFERS), description, shared=_SHARED, withheld=(*withheld, "standards"), fixed={"serves": serves}
    )


def _length(least: str, greatest: str, description: str) -> Any:
    return quantity(LENGTH, least, greatest, description)


class Lift(Record):
    rated_speed: float | None = _as_for_a_buffer("rated_speed")
    down_speed: float | None = _as_for_a_buffer("down_speed")
    car_mass: float | None = _as_for_a_buffer("car_mass")
    rated_load: float | None = _as_for_a_buffer("rated_load")
    counterweight_mass: float | None = _as_for_a_buffer("counterweight_mass")
    drive: str | None = _as_for_a_buffer("drive")
    slowdown_monitored: bool = _as_for_a_buffer("slowdown_monitored")
    reduced_impact_speed: float | None = _as_for_a_buffer("reduced_impact_speed")

    car_buffer: str | None = _buffer("car", "counterweight_mass")
    counterweight_buffer: str | None = _buffer("counterweight", "car_mass", "rated_load")

    pit_depth: float | None = _length("50 mm", "40 m", "From the lowest landing to the pit floor")
    car_buffer_base: float | None = _length("0 mm", "30 m", "From the pit floor to the base of the car's buffer")
    car_runby: float | None = _length("0 mm", "10 m", "From striker to buffer, with the car at the lowest landing")
    striker_depth: float | None = _length("10 mm", "8 m", "From the car's floor down to its striker")
    underside_depth: float | None = _length(
        "10 mm", "8 m", "From the car's floor to its lowest part, but apron and shoes"
    )
    floor_depth: float | None = _length("10 mm", "8 m", "From the car's floor down to its underside over the refuge")
    apron_depth: float | None = _length("10 mm", "8 m", "From the car's floor down to the end of its apron")
    shoe_depth: float | None = _length("10 mm", "8 m", "From the car's floor down to its lowest part near a rail")
    pit_equipment_height: float | None = _length(
        "0 mm", "30 m", "Highest fixed part under the car, but buffers and their supports"
    )
    pit_refuge: str = choice(("lying", "crouching", "upright"), "Posture for the refuge in the pit", default="lying")

    headroom: float | None = _length("1 m", "40 m", "From the top landing to the ceiling over the refuge")
    machine_headroom: float | None = _length(
        "1 m", "40 m", "From the top landing to what hangs over the car's equipment"
    )
    rail_top: float | None = _length("1 m", "40 m", "From the top landing to the end of the car's rails")
    counterweight_runby: float | None = _length(
        "0 mm", "10 m", "From the counterweight to its buffer, with the car at the top landing"
    )
    car_height: float | None = _length("1 m", "15 m", "From the car's floor to where one stands on its roof")
    roof_equipment_height: float | None = _length(
        "0.1 m", "20 m", "From the car's floor to the top of its roof's equipment"
    )
    top_shoe_height: float | None = _length("1 m", "20 m", "From the car's floor to the top of its guide shoes")
    balustrade_height: float | None = _length(
        "0.1 m", "20 m", "From the car's floor to the top of its roof's balustrade"
    )
    roof_refuge: str = choice(("crouching", "upright"), "Posture for the refuge on the roof", default="crouching")

    counterweight_rail_reserve: float | None = _length(
        "0 mm", "40 m", "Guided length left to the counterweight, with the car at the lowest landing"
    )
    final_limit_travel: float | None = _length("0 mm", "10 m", "How far past a terminal landing the final limit acts")
    top_final_limit_travel: float | None = _length("0 mm", "10 m", "The same at the top, where that differs")

    def conflicts(self) -> Iterator[Conflict]:
        for name in ("roof_equipment_height", "balustrade_height"):
            if self.car_height and (height := getattr(self, name)) and height < self.car_height:
                message = "it is below car_height. Measure it from the car's floor, not from the roof."
                yield Conflict((name, "car_height"), message)


physics = Physics()
physics.metric(NUMBER)(polyurethane_buffer.compressed_share)


@physics.metric(YES_NO)
def has_car_buffer(car_buffer: str) -> bool:
    """The car has a buffer."""
    return bool(car_buffer)


@physics.metric(YES_NO)
def has_counterweight_buffer(counterweight_buffer: str) -> bool:
    """The counterweight has a buffer."""
    return bool(counterweight_buffer)


def _compression(part: str, facts: Facts) -> float:
    if facts.need(part) == [polyurethane_buffer.ABSORBER.name]:
        return polyurethane_buffer.full_compression(*facts.need(f"{part}.height", "compressed_share"))
    # No float(), which would keep many buffers from being judged at once.
    stroke: float = facts.need(f"{part}.stroke")[0]
    return stroke


@physics.metric(LENGTH)
def car_buffer_compression(facts: Facts) -> float:
    """Full compression of the car's buffer."""
    return _compression("car_buffer", facts)


@physics.metric(LENGTH)
def counterweight_buffer_compression(facts: Facts) -> float:
    """Full compression of the counterweight's buffer."""
    return _compression("counterweight_buffer", facts)


@physics.metric(LENGTH)
def car_runby(facts: Facts) -> float:
    """From striker to buffer, with the car at the lowest landing."""
    return max(_placing.accounts(facts, of_runby=True))


@physics.metric(LENGTH)
def least_car_runby(facts: Facts) -> float:
    """The car's runby: the less, where the record gives it in two ways."""
    return min(_placing.accounts(facts, of_runby=True))


@physics.metric(LENGTH)
def greatest_car_runby(facts: Facts) -> float:
    """The car's runby: the greater, where the record gives it in two ways."""
    return max(_placing.accounts(facts, of_runby=True))


@physics.metric(LENGTH)
def least_car_buffer_base(facts: Facts) -> float:
    """Height of the base of the car's buffer: the less, where the record gives it in two ways."""
    return min(_placing.accounts(facts, of_runby=False))


@physics.metric(LENGTH)
def car_descent(greatest_car_runby: float, car_buffer_compression: float) -> float:
    """How far the car sinks below the lowest landing: its runby and its buffer's compression."""
    return greatest_car_runby + car_buffer_compression


@physics.metric(LENGTH)
def highest_part_height(facts: Facts) -> float:
    """From the car's floor to the highest of its roof and what stands on it."""
    parts = ("car_height", "roof_equipment_height", "top_shoe_height", "balustrade_height")
    return float(max(facts.need(*([name for name in parts if name in facts.given] or parts[:1]))))


@physics.metric(LENGTH)
def lowest_part_depth(underside_depth: float, facts: Facts) -> float:
    """From the car's floor down to the lowest of its underside and its striker."""
    others = facts.need(*(name for name in ("striker_depth", "floor_depth") if name in facts.given))
    return float(max([underside_depth, *others]))


physics.sections = (_shaft.pit, _shaft.headroom)
physics.duty = ("rated_speed", "down_speed", "car_mass", "rated_load", "counterweight_mass", "drive")
physics.written(
    **{name: symbol for name, symbol in oil_buffer.physics.symbols.items() if name in _SHARED},
    **{
        "car_buffer.stroke": ("s", "Stroke of the car's buffer"),
        "car_buffer.height": ("h", "Height of the car's buffer"),
        "car_buffer.pedestal_height": ("b_p", "Height of the pedestal"),
        "counterweight_buffer.stroke": ("s_w", "Stroke of the counterweight's buffer"),
        "counterweight_buffer.height": ("h_w", "Height of the counterweight's buffer"),
    },
    has_car_buffer=("the car has a buffer", "the car has no buffer"),
    has_counterweight_buffer=("the counterweight has a buffer", "the counterweight has no buffer"),
    compressed_share="k",
    pit_depth=("D", "Depth of the pit"),
    car_buffer_base=("b", "Height of the base of the car's buffer"),
    least_car_buffer_base=("b_min", "Least height of the base of the car's buffer"),
    car_runby=("r", "Runby of the car"),
    least_car_runby=("r", "Runby of the car"),
    greatest_car_runby=("r", "Runby of the car"),
    car_buffer_compression="x",
    car_descent=("e", "Descent of the car below the lowest landing"),
    striker_depth=("d_s", "Depth of the striker below the car's floor"),
    underside_depth=("d_u", "Depth of the car's underside"),
    floor_depth=("d_f", "Depth of its underside over the refuge"),
    lowest_part_depth=("d", "Depth of the car's lowest part"),
    apron_depth=("d_a", "Depth of the apron"),
    shoe_depth=("d_g", "Depth of the parts near the rails"),
    pit_equipment_height=("h_p", "Height of the equipment in the pit"),
    headroom=("H", "Headroom"),
    machine_headroom=("H_m", "Headroom under the machine"),
    rail_top=("H_r", "Top of the rails above the top landing"),
    counterweight_runby=("r_w", "Runby of the counterweight"),
    counterweight_buffer_compression="x_w",
    highest_part_height=("h", "Height of the car's highest part"),
    car_height=("h_c", "Height of the car's roof above its floor"),
    roof_equipment_height=("h_e", "Height of the equipment on the roof"),
    top_shoe_height=("h_g", "Height of the top guide shoes"),
    balustrade_height=("h_b", "Height of the balustrade"),
    counterweight_rail_reserve=("L_w", "Guided length left to the counterweight"),
    final_limit_travel=("l", "Travel to the final limit"),
    top_final_limit_travel=("l_u", "Travel to the upper final limit"),
)

_OIL = {
    "type": "oil_buffer",
    "stroke": "175 mm",
    "height": "540 mm",
    "certified_min_mass": "600 kg",
    "certified_max_mass": "3000 kg",
    "certified_rated_speed": "1.6 m/s",
}

ABSORBER = Absorber(
    "lift",
    "Lift",
    Lift,
    physics,
    example={
        "rated_speed": "1.6 m/s",
        "car_mass": "1100 kg",
        "rated_load": "1000 kg",
        "counterweight_mass": "1600 kg",
        "car_buffer": _OIL,
        "counterweight_buffer": dict(_OIL),
        "pit_depth": "1550 mm",
        "car_buffer_base": "380 mm",
        "striker_depth": "430 mm",
        "underside_depth": "450 mm",
        "apron_depth": "780 mm",
        "headroom": "4000 mm",
        "counterweight_runby": "220 mm",
        "car_height": "2300 mm",
    },
    members=_BUFFERS,
    headings={
        "id": "Name",
        "rated_speed": "Duty",
        "pit_depth": "Pit",
        "headroom": "Headroom",
        "counterweight_rail_reserve": "Counterweight's rails and final limits",
    },
    joint_conflicts=_placing.conflicts,
    resolution={LENGTH: 1e-6},
)
