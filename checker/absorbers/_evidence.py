"""Evidence of retardation other than the model: a type-examination certificate, or measured drop tests."""

from __future__ import annotations

from collections.abc import Iterator

from checker.absorbers import _drop_tests
from checker.absorbers._drop_tests import DropTest
from checker.absorbers._lift import MASS_RANGE, SPEED_RANGE, LiftBuffer
from checker.records import (
    Conflict,
    Physics,
    items,
    quantity,
)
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
