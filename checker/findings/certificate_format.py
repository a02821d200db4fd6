"""The files inside a certificate. Every later release must read each version that was ever written."""

from __future__ import annotations

from typing import Annotated, Any

from msgspec import Meta, Struct

from checker.units import UnitSystem

FORMAT_VERSION = 2

MANIFEST = "certificate.json"
RECORD = "record.json"
RESULT = "result.json"
AUDIT = "audit.json"
"""What an audit report holds in place of these."""

_LIFTS, _GEARS = ("spring_buffer", "polyurethane_buffer", "oil_buffer"), ("wedge_draft_gear", "ring_spring")
STANDING_PACKS: dict[int, dict[str, tuple[str, ...]]] = {
    1: dict.fromkeys(("en81-1", "lift-practice"), _LIFTS)
    | dict.fromkeys(("gost-32913", "specification"), (*_GEARS, "tested_absorber"))
    | {"draft-gear": _GEARS}
    | {name: (name.replace("-", "_"),) for name in ("corrugated-damper", "friction-joint", "plate-spring")}
}
STANDING_PACKS[2] = STANDING_PACKS[1] | {"en81-20": ("lift",), "lift-practice": (*_LIFTS, "lift")}
"""By format, the packs that ran unasked when it was released, with their types."""

# Both are printed on the pages, so they must have no room for words.
_VERSION = r"\A[0-9]{1,4}(\.[0-9]{1,4}){1,3}((a|b|rc|\.dev|\.post)[0-9]{1,4})?\Z"
_MOMENT = r"\A[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9:]{8}\+00:00\Z"


def pack_file(pack_id: str) -> str:
    return f"{pack_id}.yaml"


class _Stored(Struct, frozen=True, forbid_unknown_fields=True):
    pass


class PackEntry(_Stored, frozen=True):
    id: str
    installed: bool


class WaiverEntry(_Stored, frozen=True):
    reason: str
    approver: str
    expires: str


class Manifest(_Stored, frozen=True):
    format_version: Annotated[int, Meta(ge=1, le=FORMAT_VERSION)]
    buffercheck_version: Annotated[str, Meta(pattern=_VERSION)]
    issued: Annotated[str, Meta(pattern=_MOMENT)]
    standards: list[str]
    strict: bool
    units: UnitSystem
    waivers: dict[str, WaiverEntry]
    packs: list[PackEntry]
    page_sha256: list[str]
    """Of each page's content stream."""
    spelt_out: str
    """The characters that are printed as their codes."""
    content: dict[str, Any]
    """In format 1, what the template was filled with. In format 2, the text of the pages, under "html"."""
