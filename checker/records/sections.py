"""A section through a design. Heights are in metres and to scale; a place across is a share of the width.

The type says where things stand, and which rules measure between them. The figures that are printed are the rules'.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Literal, NamedTuple

Ink = Literal["ground", "hollow", "moving", "fixed", "steel", "line", "phantom"]
Known = Callable[[str], Any]
"""A field or a metric by its name, or a pack's own length or fact as "pack/name"; None where it is not known."""


class Shape(NamedTuple):
    """A closed outline; but a "hollow", a "line" or a "phantom" may be open, and "ground" is a box."""

    ink: Ink
    points: tuple[tuple[float, float], ...]


class Dimension(NamedTuple):
    """A height. It is negative where `head` lies below `foot`."""

    label: str
    foot: float
    head: float
    rules: tuple[str, ...] = ()
    """The ids of the rules whose value it is. A part's rule is "part/id"."""
    across: float = 0.0
    room: float = 0.0
    """The width of a space that must stay free. It is drawn as high as the limit."""


class Section(NamedTuple):
    title: str
    bottom: float
    top: float
    shapes: tuple[Shape, ...]
    """From the back to the front. The ground is seen through all of them."""
    datum: str
    """The name of the level at height 0."""
    overall: Dimension
    """From the datum to what the clearances are measured against."""
    clearances: tuple[Dimension, ...]
    """Only one that a rule has judged is drawn."""
    travel: tuple[Dimension, ...]
    """The steps from the datum to where the moving part is drawn."""
    marks: tuple[Dimension, ...] = ()
    """Points on that way, each measured from the datum."""
    elsewhere: tuple[tuple[str, tuple[str, ...]], ...] = ()
    """Labels and rules of lengths that lie outside it. They are listed, unless another section shows them."""
    names: tuple[tuple[str, float, float], ...] = ()
    """Words that stand in a shape, each with its place across and its height."""
    agreement: float = 1e-5
    """A rule whose value differs from a dimension by more than this measures something else."""


def box(ink: Ink, left: float, right: float, bottom: float, top: float) -> Shape:
    return Shape(ink, ((left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)))
