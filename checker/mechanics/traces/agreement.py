"""Whether the speeds that a trace shows agree with each other, and with the one that is declared."""

from __future__ import annotations

from checker.errors import ModelError
from checker.mechanics.constants import GRAVITY
from checker.mechanics.drops.drop import CREEP_SHARE
from checker.mechanics.traces.impact import Impact
from checker.mechanics.traces.speed import Speeds

# Shares of the impact speed.
_SLOWER, _FASTER, _UNCONFIRMED, _UNBALANCED = 0.05, 0.1, 0.15, 0.2


def confirm_speed(measured: float, declared: float, impact: Impact, speeds: Speeds) -> None:
    """Raises ModelError if the trace is not that of a drop at the declared speed."""
    contact = impact.contact
    sampling = GRAVITY * impact.signal.step / 2 + min(speeds.lost_doubt, _SLOWER * declared)
    slowest, fastest = (measured + GRAVITY * (time - contact.time) for time in (contact.earliest, contact.latest))
    slowest, fastest = min(slowest, measured - sampling), max(fastest, measured + sampling)
    if (1 - _SLOWER) * declared <= fastest and slowest <= (1 + _FASTER) * declared:
        if measured + sampling >= (1 - _UNCONFIRMED) * declared:
            return
        raise ModelError(
            f"The contact is so soft beside the trace's noise that the impact speed may have been only {measured:.2g} "
            f"m/s, and not its `impact_speed` of {declared:.3g} m/s. Record the test again, faster or with less noise."
        )
    advice = "" if speeds.hang else " A record that begins with the mass hanging at rest shows the speed best."
    if not speeds.hang and speeds.lost is None:
        advice = " With no rest before or after the drop, a damped pad reads too slow: give the whole record."
    raise ModelError(
        f"The trace integrates to an impact speed of {measured:.3g} m/s, which contradicts its `impact_speed` of "
        f"{declared:.3g} m/s. Check that speed, the trace's unit and the sensor's range.{advice}"
    )


def confirm_balance(speeds: Speeds, rebounds: bool) -> None:
    """Raises ModelError if the mass, from rest to rest, does not lose the speed that it gained."""
    if speeds.gained is None or speeds.lost is None:
        return
    if 1 - (_UNBALANCED if rebounds else CREEP_SHARE) <= speeds.lost / speeds.gained <= 1 + _UNBALANCED:
        return
    raise ModelError(
        f"The trace gains {speeds.gained:.3g} m/s in the fall but loses {speeds.lost:.3g} m/s afterwards. Either it "
        "ends before the stop, or the sensor missed part of the blow: check its range, its rate and its mounting."
    )
