"""Signs that a page does not show the text that it holds: a picture, hidden letters, or a mark drawn over them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

_Matrix = Sequence[float]
_Point = tuple[float, float]

_FILLS = (b"f", b"F", b"f*", b"B", b"B*", b"b", b"b*")
_STROKES = (b"S", b"s")
_SHOWS = (b"Tj", b"TJ", b"'", b'"')
_PICTURES = (b"Do", b"BI", b"INLINE IMAGE", b"sh")
# In points, and as a share of white.
_PAGE, _SMALLEST_LETTER, _WIDEST_LINE, _PALEST_INK = (596, 842), 5, 4, 0.6


class Marks:
    """Follows the operators of one page."""

    def __init__(self) -> None:
        self.oddities: list[str] = []
        self._letters: list[_Point] = []
        self._path: list[_Point] = []
        self._pen: _Point = (0, 0)
        self._states = [{"size": 0.0, "lightness": 0.0}]

    def visit(self, operator: bytes, operands: Sequence[Any], page: _Matrix, text: _Matrix) -> None:
        state = self._states[-1]
        numbers = [float(operand) for operand in operands if isinstance(operand, int | float)]
        if operator == b"q":
            self._states.append(dict(state))
        elif operator == b"Q" and len(self._states) > 1:
            self._states.pop()
        elif operator == b"Tf":
            state["size"] = numbers[0]
        elif operator in (b"g", b"rg", b"sc", b"scn", b"k"):
            state["lightness"] = sum(numbers) / len(numbers) if len(numbers) in (1, 3) else 1.0
        elif operator in _SHOWS:
            self._show(state, page, text)
        elif operator in _PICTURES or (operator == b"w" and numbers[0] * _scale(page) > _WIDEST_LINE):
            self.oddities.append("a picture")
        elif operator == b"Tr" and numbers != [0]:
            self.oddities.append("hidden text")
        else:
            self._draw(operator, numbers, page)

    def _show(self, state: dict[str, float], page: _Matrix, text: _Matrix) -> None:
        x, y = _moved(page, text[4], text[5])
        size = state["size"] * _scale(page) * _scale(text)
        if size < _SMALLEST_LETTER or state["lightness"] > _PALEST_INK or not (0 < x < _PAGE[0] and 0 < y < _PAGE[1]):
            self.oddities.append("hidden text")
        self._letters.append((x + size / 3, y + size / 3))

    def _draw(self, operator: bytes, numbers: list[float], page: _Matrix) -> None:
        if operator == b"re":
            x, y, width, height = numbers
            self._path += _moved(page, x, y), _moved(page, x + width, y + height)
        elif operator == b"m":
            self._pen = _moved(page, *numbers)
        elif operator in (b"l", b"c", b"v", b"y"):
            self._path.append(self._pen)
            self._path += (_moved(page, x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True))
        elif operator in (*_FILLS, *_STROKES, b"n"):
            if operator in _FILLS and self._path:
                (left, right), (bottom, top) = ((min(each), max(each)) for each in zip(*self._path, strict=True))
                if any(left < x < right and bottom < y < top for x, y in self._letters):
                    self.oddities.append("a mark that covers text")
            self._path = []


def _moved(matrix: _Matrix, x: float, y: float) -> _Point:
    a, b, c, d, e, f = matrix
    return a * x + c * y + e, b * x + d * y + f


def _scale(matrix: _Matrix) -> float:
    return math.sqrt(abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]))
