"""The certificate, as HTML and as a PDF that carries all that is needed to judge the design again."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Iterator, Sequence
from datetime import datetime
from functools import partial
from typing import Any

from checker.engine.result import Result
from checker.findings import certificate_format as stored
from checker.findings.issuer import Issuer
from checker.units import UnitSystem
from checker.version import VERSION
from checker.writers.documents.certificate.layout import Layout
from checker.writers.documents.certificate.mathematics import measure
from checker.writers.documents.certificate.summary import Waivers, waiver_key
from checker.writers.documents.finishing import Enclosure
from checker.writers.documents.printing import Printing, fill, issue_time, shortened, to_pdf
from checker.writers.documents.words import heading

_UNSAID = re.compile(r'(?s)<head>.*?</head>|<title ?>.*?</title>|<path [^>]*></path>| src="[^"]*"')


def write_html(result: Result, units: UnitSystem, waivers: Waivers, issuer: Issuer) -> str:
    return _html(Layout(result, units, waivers, issuer), issuer, issue_time(), pdf=False)


def write_pdf(result: Result, units: UnitSystem, waivers: Waivers, issuer: Issuer) -> bytes:
    issued, layout = issue_time(), Layout(result, units, waivers, issuer)

    def redraft(anchors: Sequence[Collection[str]]) -> str | None:
        again = layout.tighten(len(anchors), first_overflows="signatures" not in anchors[0])
        return _html(layout, issuer, issued, pdf=True) if again else None

    enclose = partial(_enclosures, result, units, waivers, issued)
    return to_pdf(_html(layout, issuer, issued, pdf=True), issued, enclose, redraft)


def _html(layout: Layout, issuer: Issuer, issued: datetime, *, pdf: bool) -> str:
    names = layout.fixed["names"]
    head = heading(issuer, issued, shortened(names["id"], 50), shortened(names["revision"], 20))
    return fill("certificate.html.j2", **head, **layout.content(), measure=measure, pdf=pdf)


def _enclosures(
    result: Result, units: UnitSystem, waivers: Waivers, issued: datetime, printing: Printing
) -> Iterator[Enclosure]:
    plan = result.plan
    # A pack that was not chosen may still declare inputs that the record gives.
    packs = [*(bound.pack for bound in plan.packs), *plan.unchosen]
    waived = [key for rule in result.rules if rule.blocks and (key := waiver_key(rule)) in waivers]
    manifest = {
        "format_version": stored.FORMAT_VERSION,
        "buffercheck_version": VERSION,
        "issued": issued.isoformat(),
        "standards": plan.chosen,
        "strict": plan.strict,
        "units": units,
        "waivers": {
            key: {name: str(waivers[key][name]) for name in ("reason", "approver", "expires")} for key in waived
        },
        "packs": [{"id": pack.id, "installed": pack.installed} for pack in packs],
        "page_sha256": printing.page_sha256,
        "spelt_out": printing.spelt_out,
        "content": {"html": _UNSAID.sub("", printing.html)},
    }
    yield json_enclosure(stored.MANIFEST, manifest, "The options of the check, and what the pages say")
    # Indented, a long series would take a line a sample.
    yield json_enclosure(stored.RECORD, result.design.to_dict(), "The design record, in SI", indent=None)
    yield json_enclosure(stored.RESULT, result.to_dict(), "The result, in SI")
    for pack in packs:
        yield Enclosure(stored.pack_file(pack.id), pack.text.encode(), "application/yaml", "A rule pack")


def json_enclosure(name: str, data: Any, description: str, indent: int | None = 1) -> Enclosure:
    text = json.dumps(data, indent=indent, ensure_ascii=False, allow_nan=False)
    return Enclosure(name, text.encode(), "application/json", description)
