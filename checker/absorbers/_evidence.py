"""Evidence of retardation other than the model: a type-examination certificate, or measured drop tests."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date

from checker.absorbers import _drop_tests
from checker.absorbers._drop_tests import DropTest
from checker.absorbers._lift import MASS_RANGE, SPEED_RANGE, LiftBuffer
from checker.errors import ModelError
from checker.records import YES_NO, Conflict, Physics, clock, day, items, quantity, text
from checker.units import MASS, SPEED

OTHER_EVIDENCE = (("certified_min_mass", "certified_max_mass", "certified_impact_speed"), "drop_tests")
"""The ways, beside a model, to show the retardation."""


class TypeTestedBuffer(LiftBuffer):
    certified_min_mass: float | None = quantity(
        MASS, *MASS_RANGE, "Least mass on one buffer that its certificate allows"
    )
    certified_max_mass: float | None = quantity(MASS, *MASS_RANGE, "Greatest mass on one buffer that it allows")
    certified_impact_speed: float | None = quantity(
        SPEED, *SPEED_RANGE, "Greatest impact speed that it allows; not the rated speed"
    )
    certified_rated_speed: float | None = quantity(
        SPEED, *SPEED_RANGE, "Greatest rated speed that it allows, as data sheets give it"
    )
    model: str | None = text("The maker's name for this type of buffer")
    certificate_number: str | None = text("Number of its type-examination certificate")
    certificate_body: str | None = text("Who issued that certificate")
    certificate_expires: date | None = day("Last day on which that certificate is valid")
    drop_tests: tuple[DropTest, ...] | None = items(
        DropTest, "Measured drops", required=("mass", "impact_speed", "trace"), most=50
    )

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        if self.certified_min_mass and self.certified_max_mass and self.certified_min_mass > self.certified_max_mass:
            yield Conflict(
                ("certified_min_mass", "certified_max_mass"), "it is above certified_max_mass. Are the two swapped?"
            )


physics = Physics(_drop_tests.physics)
physics.step(clock.judged_on)


@physics.metric(YES_NO)
def certificate_in_date(certificate_expires: date, judged_on: date) -> bool:
    """Its type examination is valid on the day of the check."""
    if certificate_expires < judged_on:
        raise ModelError(f"The type examination expired on {certificate_expires}. Ask the maker for a current one.")
    return True


@physics.metric(YES_NO)
def certificate_named(certificate_number: str) -> bool:
    """The record gives the number of its type examination."""
    return True


physics.examination += ("certificate_number", "certificate_body", "certificate_expires", "model")
physics.examination += ("certified_min_mass", "certified_max_mass", "certified_impact_speed", "certified_rated_speed")
physics.written(
    certificate_in_date=("the type examination is in date", "the type examination has expired"),
    certificate_named=("the certificate's number is stated", "the certificate's number is not stated"),
    certified_min_mass=("m_min", "Least certified mass"),
    certified_max_mass=("m_max", "Greatest certified mass"),
    certified_impact_speed=("v_max", "Certified impact speed"),
    certified_rated_speed=("v_cert", "Certified rated speed"),
    tested_max_mass="M_max",
    tested_min_mass="M_min",
    tested_speed=("V", "Highest speed tested both light and laden"),
    tested_mean_deceleration="A_m",
    tested_mean_at_most=("A_m+", "That mean at most, given sampling and noise"),
    tested_peak_deceleration="A_max",
    tested_peak_at_most=("A_max+", "That peak at most, given sampling and noise"),
    tested_unfiltered_peak=("A_raw", "Greatest deceleration of the drop tests, unfiltered"),
    tested_laden_peak=("A_l", "Greatest deceleration of the laden drop tests"),
    tested_blow=("A_h", "Mean deceleration while a laden test loses half its speed"),
    tested_fall=("A_0", "Least acceleration of a tested mass before contact"),
    tested_return_at_most=("V_r+", "That upward speed at most"),
    tested_end_at_most=("V_e+", "That speed at the end stop at most"),
    tested_time_at_most=("T_+", "That time at most, given sampling and noise"),
    tested_compression=("X", "Greatest compression of the drop tests"),
    tested_cut_off=("f_c", "Lowest frequency that limits a trace"),
    tested_force_ratio=("q", "Least ratio of the forces of two drop tests"),
    tested_return_speed="V_r",
    tested_end_speed="V_e",
    tested_time_above=("T", "Longest time of a drop test above a deceleration"),
)
