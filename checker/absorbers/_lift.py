"""What the three lift buffers share: the lift, its masses, and the facts that are confirmed on site."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from importlib.resources import files

from checker.mechanics.constants import GRAVITY
from checker.records import Conflict, Facts, Physics, Record, choice, flag, quantity, whole
from checker.units import FORCE, LENGTH, MASS, SPEED

MASS_RANGE = ("10 kg", "200 t")
FORCE_RANGE = ("200 N", "16 MN")
SPEED_RANGE = ("0.05 m/s", "30 m/s")
HEIGHT = "Height of the unloaded buffer, from its base to the face that is struck"


@cache
def assumed(name: str) -> float:
    """A figure of the codes, for where no pack states it: a record is read before its packs are chosen."""
    return float(json.loads(files("checker.rules").joinpath("assumed.json").read_bytes())[name])


class LiftBuffer(Record):
    rated_speed: float | None = quantity(SPEED, *SPEED_RANGE, "Rated speed of the lift")
    down_speed: float | None = quantity(SPEED, *SPEED_RANGE, "Greatest downward speed of a hydraulic lift")
    serves: str = choice(("car", "counterweight"), "What lands on the buffer", default="car")
    car_mass: float | None = quantity(MASS, *MASS_RANGE, "Empty car, with its sling and all that it carries")
    rated_load: float | None = quantity(MASS, *MASS_RANGE, "Rated load of the lift")
    counterweight_mass: float | None = quantity(MASS, *MASS_RANGE, "Mass of the counterweight")
    count: int = whole(1, 32, "Buffers that share the load", default=1)
    stroke: float | None = quantity(LENGTH, "10 mm", "20 m", "Full travel of the buffer")
    height: float | None = quantity(LENGTH, "10 mm", "50 m", HEIGHT)

    mounting: str | None = choice(("pit", "moving"), "Whether the buffer stands in the pit or travels with its load")
    pedestal_height: float | None = quantity(
        LENGTH, "0 mm", "10 m", "Height of the pedestal that a moving buffer strikes"
    )
    access_under_counterweight: bool | None = flag("A person can get under the counterweight")
    screen_gap: float | None = quantity(
        LENGTH, "0 mm", "5 m", "Gap between the counterweight's screen and the pit floor"
    )
    pit_floor_capacity: float | None = quantity(
        FORCE, *FORCE_RANGE, "Load that the pit floor bears under all the buffers"
    )
    drive: str | None = choice(("traction", "positive", "hydraulic"), "Drive of the lift", aliases={"drum": "positive"})
    car_top_buffers: bool | None = flag("The car has buffers on its top")
    car_top_buffers_act_last: bool | None = flag("They act only after any counterweight's buffers are fully compressed")
    permanent_deformation: bool | None = flag("The buffer stays deformed after it has acted")
    return_switch: bool | None = flag("A switch proves that the buffer has returned")
    data_plate: bool | None = flag("The buffer carries a data plate")
    safety_certified: bool | None = flag("The buffer holds the national safety certificate that its code asks for")

    def conflicts(self) -> Iterator[Conflict]:
        if self.counterweight_mass is not None and "serves" not in vars(self):
            yield Conflict(
                ("counterweight_mass", "serves"),
                'say which buffer this is: add "serves": "counterweight", or "serves": "car".',
            )
        if self.stroke and self.height and self.stroke >= self.height:
            yield Conflict(
                ("stroke", "height"), "it must be less than height, that of the unloaded buffer. Check both."
            )


physics = Physics()


@physics.metric(MASS)
def laden_mass(facts: Facts) -> float:
    """Car and rated load, or the counterweight, on one buffer."""
    if facts["serves"] == "counterweight":
        (mass,) = facts.need("counterweight_mass")
    else:
        car, load = facts.need("car_mass", "rated_load")
        mass = car + load
    # No float(), which would keep a gate from judging many designs at once.
    share: float = mass / facts["count"]
    return share


@physics.metric(MASS)
def empty_mass(facts: Facts) -> float:
    """The empty car, or the counterweight, on one buffer."""
    (mass,) = facts.need("counterweight_mass" if facts["serves"] == "counterweight" else "car_mass")
    share: float = mass / facts["count"]
    return share


@physics.metric(LENGTH)
def full_compression(stroke: float) -> float:
    """How far the buffer gives way when it is fully compressed."""
    return stroke


@physics.metric(FORCE)
def static_load(laden_mass: float) -> float:
    """Weight of the laden mass on one buffer."""
    return laden_mass * GRAVITY


physics.duty += (
    "rated_speed",
    "down_speed",
    "car_mass",
    "rated_load",
    "counterweight_mass",
    "serves",
    "count",
    "stroke",
)
physics.written(
    rated_speed=("v", "Rated speed"),
    down_speed=("v_d", "Speed going down"),
    serves="buffer's load",
    car_mass=("P", "Mass of the empty car"),
    rated_load=("Q", "Rated load"),
    counterweight_mass="G",
    count=("n", "Number of buffers"),
    stroke=("s", "Stroke of the buffer"),
    height=("h", "Height of the buffer"),
    pedestal_height=("h_p", "Height of the pedestal"),
    screen_gap=("h_s", "Gap under the counterweight's screen"),
    pit_floor_capacity=("F_f", "Load that the pit floor bears"),
    laden_mass=("m", "Laden mass on one buffer"),
    empty_mass=("m_0", "Empty mass on one buffer"),
    static_load=("F_s", "Static load on one buffer"),
    access_under_counterweight=("a person can get under the counterweight", "nobody can get under the counterweight"),
    car_top_buffers=("the car has buffers on its top", "the car has no buffers on its top"),
    car_top_buffers_act_last=("the buffers on the car's top act last", "the buffers on the car's top do not act last"),
    permanent_deformation=("the buffer stays deformed", "the buffer keeps its shape"),
    return_switch=("a switch proves the buffer's return", "no switch proves the buffer's return"),
    safety_certified=(
        "the buffer is certified as a safety component",
        "the buffer is not certified as a safety component",
    ),
    data_plate=("the buffer has a data plate", "the buffer has no data plate"),
    buffered_return=("the return is damped", "the return is not damped"),
)
