"""Physical dimensions, as exponents of the base units."""

from __future__ import annotations

from dataclasses import dataclass

BASE_UNITS = {"[mass]": "kg", "[length]": "m", "[time]": "s", "[temperature]": "K", "[angle]": "rad"}


@dataclass(frozen=True)
class Dimension:
    """An angle is a dimension of its own here, so that a bare 14 cannot stand for 14 degrees.

    >>> length, time = Dimension((0, 1, 0, 0, 0)), Dimension((0, 0, 1, 0, 0))
    >>> str(length / time**2)
    'm/s^2'
    """

    exponents: tuple[float, ...] = (0,) * len(BASE_UNITS)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(round(a + b, 9) for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: float) -> Dimension:
        return Dimension(tuple(round(a * power, 9) for a in self.exponents))

    def __str__(self) -> str:
        terms = [
            (e, symbol if abs(e) == 1 else f"{symbol}^{abs(e):g}")
            for e, symbol in zip(self.exponents, BASE_UNITS.values(), strict=True)
        ]
        above = "*".join(text for e, text in terms if e > 0) or "1"
        return "/".join([above, *(text for e, text in terms if e < 0)])


DIMENSIONLESS = Dimension()
