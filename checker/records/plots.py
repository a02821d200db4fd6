"""What to draw, in SI. Writers choose the units and the ink."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from checker.units import Kind

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass(frozen=True)
class Axis:
    label: str
    kind: Kind


@dataclass(frozen=True)
class Line:
    """A line of one point is drawn as a marker. A measured line may hold millions; NaN leaves a gap."""

    label: str
    x: Sequence[float] | NDArray[np.float64]
    y: Sequence[float] | NDArray[np.float64]
    filled: bool = False
    """For the outline of bars that count something."""


@dataclass(frozen=True)
class Level:
    """A horizontal line, such as a limit."""

    label: str
    y: float


@dataclass(frozen=True)
class Window:
    """A shaded stretch of the x axis."""

    label: str
    start: float
    end: float


@dataclass(frozen=True)
class Plot:
    title: str
    x: Axis
    y: Axis
    lines: tuple[Line, ...]
    levels: tuple[Level, ...] = ()
    windows: tuple[Window, ...] = ()
    caption: str = ""
