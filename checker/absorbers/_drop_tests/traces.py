"""A drop test as a record states it, and whether its trace is of this buffer and this drop."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple
from weakref import WeakKeyDictionary

from checker.absorbers._lift import MASS_RANGE, SPEED_RANGE
from checker.errors import ModelError
from checker.records import Facts, Part, Physics, Series, choice, flag, quantity, series
from checker.units import ACCELERATION, FREQUENCY, LENGTH, MASS, NUMBER, SPEED, TIME, show

if TYPE_CHECKING:
    from checker.mechanics.traces.measured import MeasuredDrop

# Room for the drift of an integrated travel.
_PAST_THE_STROKE = 1.05
# Two statements of one mass, in kilograms and in pounds say, differ by less than this share.
_SAME_MASS = 0.005


class DropTest(Part):
    mass: float = quantity(MASS, *MASS_RANGE, "Mass that fell on one buffer")
    impact_speed: float = quantity(SPEED, *SPEED_RANGE, "Its speed at contact")
    trace: Series = series(
        "What the accelerometer recorded",
        time=(TIME, "10 ms", "1 h"),
        acceleration=(ACCELERATION, "0.5 m/s^2", "5000 g"),
    )
    sign: str | None = choice(("positive", "negative"), "Sign of the reading while the buffer retards the mass")
    includes_gravity: bool | None = flag("The reading is 1 g at rest and zero in free fall")
    filter_frequency: float | None = quantity(FREQUENCY, "20 Hz", "10 kHz", "Cut-off of a low-pass filter to apply")


class Tested(NamedTuple):
    number: int
    stated: DropTest
    drop: MeasuredDrop

    @property
    def speed(self) -> float:
        """The impact speed that counts."""
        return self.drop.counted_speed(self.stated.impact_speed)


physics = Physics()

# A search or a tolerance judges one record many times over, with the same traces.
_analysed: WeakKeyDictionary[Series, tuple[object, MeasuredDrop]] = WeakKeyDictionary()


def _analyse(test: DropTest, rebounds: bool) -> MeasuredDrop:
    from checker.mechanics.traces.analysis import analyse_trace

    settings = (test.impact_speed, test.sign, test.includes_gravity, test.filter_frequency, rebounds)
    if (known := _analysed.get(test.trace)) and known[0] == settings:
        return known[1]
    drop = analyse_trace(
        test.trace["time"],
        test.trace["acceleration"],
        test.impact_speed,
        rebounds=rebounds,
        sign=None if test.sign is None else 1 if test.sign == "positive" else -1,
        includes_gravity=test.includes_gravity,
        filter_frequency=test.filter_frequency,
    )
    _analysed[test.trace] = settings, drop
    return drop


def _confirm_travel(drop: MeasuredDrop, facts: Facts) -> None:
    for name, allowed in (("stroke", _PAST_THE_STROKE), ("height", 1)):
        if name in facts.given and drop.braking_travel > allowed * facts[name]:
            raise ModelError(
                f"The trace travels {show(drop.braking_travel, LENGTH)}, which a buffer with a `{name}` of "
                f"{show(facts[name], LENGTH)} cannot. Check that length, and that the trace is of this buffer."
            )


def _confirm_distinct(tests: Sequence[Tested]) -> None:
    from checker.mechanics.traces.comparison import same_recording

    for one, other in combinations(tests, 2):
        masses = one.stated.mass, other.stated.mass
        if max(masses) > (1 + _SAME_MASS) * min(masses) and same_recording(one.drop, other.drop):
            raise ModelError(
                f"Drop tests {one.number} and {other.number} hold one recording, which cannot be both of "
                f"{' and of '.join(show(mass, MASS) for mass in masses)}. Give each mass its own trace."
            )


@physics.step
def measured_drops(drop_tests: Sequence[DropTest], rebounds: bool, facts: Facts) -> list[Tested]:
    tests = []
    for number, test in enumerate(drop_tests, 1):
        try:
            tests.append(Tested(number, test, _analyse(test, rebounds)))
            _confirm_travel(tests[-1].drop, facts)
        except ModelError as error:
            raise ModelError(f"Drop test {number}: {error}") from None
    _confirm_distinct(tests)
    return tests


@physics.metric(NUMBER)
def tested_force_ratio(measured_drops: Sequence[Tested]) -> float:
    """Least factor by which the buffer's force differs between two drop tests, over the same travel."""
    from checker.mechanics.traces.comparison import force_ratio

    pairs = combinations([(test.drop, test.stated.mass) for test in measured_drops], 2)
    return max((force_ratio(*one, *other) for one, other in pairs), default=1.0)
