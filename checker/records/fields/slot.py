"""A field that holds a part: a record of another type, which is judged as it would be alone.

A design's values are flat. The field itself holds the part's type, and the part's own fields stand beside it under
dotted names, such as `car_buffer.stroke`.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.records.fields.textual import Choice


@dataclass(frozen=True, kw_only=True)
class Slot(Choice):
    shared: tuple[str, ...]
    """The fields of the whole that a part may repeat, but not state otherwise."""
    handed: tuple[str, ...]
    """Those of them that this part is given, if its type takes them."""
    fixed: Mapping[str, Any] = field(hash=False)
    """What its place settles."""

    @property
    def allowed(self) -> str:
        return f"a record of the type {' or '.join(self.choices)}"

    def schema(self) -> dict[str, Any]:
        return {"type": "object", "required": ["type"], "oneOf": [{"$ref": f"#/$defs/{n}"} for n in self.choices]}


def slot(
    types: Sequence[str], description: str, *, shared: Sequence[str], withheld: Sequence[str], fixed: Mapping[str, Any]
) -> Any:
    """Declare a part, as `str | None`. It is given the `shared` fields of the whole, but for the `withheld`."""
    handed = tuple(name for name in shared if name not in withheld)
    spec = Slot(description=description, choices=tuple(types), shared=tuple(shared), handed=handed, fixed=fixed)
    return spec.field()
