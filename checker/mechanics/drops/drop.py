"""What all simulated drops share: a rigid mass meets a massless buffer and falls on under gravity."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

from checker.lazy import np
from checker.mechanics.constants import GRAVITY
from checker.mechanics.numerics import Array

CREEP_SHARE = 0.1
"""An oil buffer's mean ends at this share of the impact speed, so that a long creep cannot dilute a hard blow."""

_PLOT_POINTS = 1000


@dataclass(frozen=True, eq=False)
class History:
    """A drop against time, from first contact, for plots."""

    time: Array
    compression: Array
    deceleration: Array
    """Positive while the mass is retarded, and net of gravity: −g in free fall."""
    force: Array

    @classmethod
    def of(cls, mass: float, time: Array, compression: Array, force: Array) -> History:
        return cls(time, compression, force / mass - GRAVITY, force)

    def thinned(self) -> History:
        """At most about a thousand points, with both ends and the peak among them."""
        count = len(self.time)
        if count <= _PLOT_POINTS:
            return self
        kept = np.union1d(np.linspace(0, count - 1, _PLOT_POINTS).astype(int), [self.force.argmax()])
        return History(self.time[kept], self.compression[kept], self.deceleration[kept], self.force[kept])


class Drop(Protocol):
    """One mass on one buffer. A figure is None where it needs a rebound that is unknown."""

    @property
    def mass(self) -> float: ...

    @property
    def impact_speed(self) -> float: ...

    @property
    def compression(self) -> float:
        """The greatest compression."""

    @property
    def peak_force(self) -> float: ...

    @property
    def peak_deceleration(self) -> float: ...

    @property
    def end_speed(self) -> float:
        """The downward speed left when the travel ends; 0 at a standstill."""

    @property
    def stopping_time(self) -> float:
        """From contact to the first standstill or the end of the travel."""

    @property
    def duration(self) -> float | None:
        """The time over which the mean is taken."""

    @property
    def mean_deceleration(self) -> float | None: ...

    @property
    def return_speed(self) -> float | None:
        """The highest upward speed."""

    def time_above(self, level: float) -> float | None:
        """The whole time for which the deceleration is above `level`, in m/s²."""

    def history(self) -> History:
        """A few hundred points. Without a known rebound they end where the downward travel does."""
