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
_LONE_BOX = ([b"q", b"re"], [b"cm", b"re"])
_PICTURES = (b"Do", b"BI", b"INLINE IMAGE", b"sh")
# In points, and as a share of white.
_PAGE, _SMALLEST_LETTER, _WIDEST_LINE, _PALEST_INK = (596, 842), 5, 4, 0.6
_VERDICT_LETTER = 21
# Left, bottom, right and top of the corner in which a logo stands.
_LOGO = (40, 750, 160, 810)


def without_logo(operations: Sequence[tuple[Sequence[Any], bytes]]) -> list[tuple[Sequence[Any], bytes]]:
    """A logo may be anything, since it is clipped to its corner."""
    matrices: list[_Matrix] = [(1, 0, 0, 1, 0, 0)]
    kept: list[tuple[Sequence[Any], bytes]] = []
    clipped = 0
    for operands, operator in operations:
        if operator == b"q":
            matrices.append(matrices[-1])
        elif operator == b"Q" and len(matrices) > 1:
            matrices.pop()
            clipped *= len(matrices) >= clipped
        elif operator == b"cm":
            a, b, c, d, e, f = map(float, operands)
            turn = (*matrices[-1][:4], 0, 0)
            matrices[-1] = (*_moved(turn, a, b), *_moved(turn, c, d), *_moved(matrices[-1], e, f))
        elif operator in (b"W", b"W*") and not clipped and [each for _, each in kept[-2:]] in _LONE_BOX:
            x, y, width, height = map(float, kept[-1][0])
            corners = [_moved(matrices[-1], x + dx, y + dy) for dx in (0, width) for dy in (0, height)]
            if all(_LOGO[0] < x < _LOGO[2] and _LOGO[1] < y < _LOGO[3] for x, y in corners):
                clipped = len(matrices)
                kept[-1] = (), b"n"
        if not clipped:
            kept.append((operands, operator))
    return kept


class Marks:
    """Follows the operators of one page."""

    def __init__(self) -> None:
        self.oddities: list[str] = []
        self.largest = ""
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

    def read(self, words: str, page: _Matrix, text: _Matrix, font: Any, size: float) -> None:
        self.largest += words * (size * _scale(page) * _scale(text) > _VERDICT_LETTER)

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
