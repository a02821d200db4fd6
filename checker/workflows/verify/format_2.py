"""Format 2 holds the text of its pages, in which each figure names the stored value that it stands for.

So its words may be any, in any language. Only the verdict's own word is fixed.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from checker.errors import printable
from checker.findings.certificate_format import Manifest
from checker.workflows.verify.figures import Printed, is_margin, is_stated
from checker.workflows.verify.pages import Wording

_Data = Mapping[str, Any]


def difference(manifest: Manifest, record: _Data, result: _Data, wording: Wording) -> list[str] | None:
    """Where the pages' text does not say what the stored files do."""
    wanted = ["verdict", "record_sha256", "issued", *(["record/id"] if "id" in record else ())]
    for place, rule in enumerate(result["rules"]):
        wanted += (f"rules/{place}/{key}" for key in ("value", "limit", "margin") if "margin" in rule)
    said = {path for path, _ in wording.claims}
    wrong = [path for path, text in wording.claims if not _holds(path, text, manifest, record, result)]
    if not all(word in wording.footer for word in (result["verdict"].upper(), result["record_sha256"][:12])):
        wrong.append("footer")
    return next((path.split("/") for path in (*wrong, *(path for path in wanted if path not in said))), None)


def _holds(path: str, text: str, manifest: Manifest, record: _Data, result: _Data) -> bool:
    issued = f"{manifest.issued[:10]} {manifest.issued[11:16]} UTC"
    holder: Any = {**result, "verdict": result["verdict"].upper(), "record": record, "issued": issued}
    *steps, key = path.split("/")
    for step in steps:
        holder = holder[int(step) if isinstance(holder, list) else step]
    stored = holder[key]
    if steps[:1] == ["rules"] and key != "clause":
        return is_margin(text, stored) if key == "margin" else Printed([stored], holder["unit"]) == text
    written = printable(" ".join(str(stored).split()))
    # A name is cut where it is too long for its place, and its control characters are spelt out.
    is_cut = text.endswith("…") and len(text) > 40 and written.startswith(text[:-1])
    return text == written or is_cut or (bool(steps) and is_stated(text, stored))
