"""The certificate, as HTML and as a PDF that carries all that is needed to judge the design again."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from functools import partial
from typing import Any

from checker.engine.result import Result
from checker.findings import certificate_format as stored
from checker.findings.charts import plots
from checker.findings.issuer import Issuer
from checker.units import UnitSystem
from checker.version import VERSION
from checker.writers.documents.certificate.content import Waivers, certificate_content
from checker.writers.documents.plots import plot_svg
from checker.writers.documents.printing import Enclosure, Printing, fill, issue_time, to_pdf


def write_html(result: Result, units: UnitSystem, waivers: Waivers, issuer: Issuer) -> str:
    return _compose(result, units, waivers, issue_time(), pdf=False)[0]


def write_pdf(result: Result, units: UnitSystem, waivers: Waivers, issuer: Issuer) -> bytes:
    issued = issue_time()
    html, content = _compose(result, units, waivers, issued, pdf=True)
    return to_pdf(html, issued, partial(_enclosures, result, units, content, issued))


def lay_out(
    content: Mapping[str, Any], drawings: Sequence[str], issued: str, release: str, version: int, *, pdf: bool = True
) -> str:
    """Each version of the format has its own template, whose words never change once it is released."""
    template = f"certificate-{version}.html.j2"
    return fill(template, c=content, drawings=drawings, issued=issued, release=release, pdf=pdf)


def _compose(
    result: Result, units: UnitSystem, waivers: Waivers, issued: datetime, *, pdf: bool
) -> tuple[str, dict[str, Any]]:
    drawn = plots(result, units)
    content = certificate_content(result, drawn, units, waivers)
    drawings = [plot_svg(plot, units) for plot in drawn]
    return lay_out(content, drawings, issued.isoformat(), VERSION, stored.FORMAT_VERSION, pdf=pdf), content


def _enclosures(
    result: Result, units: UnitSystem, content: Mapping[str, Any], issued: datetime, printing: Printing
) -> Iterator[Enclosure]:
    plan = result.plan
    # A pack that was not chosen may still declare inputs that the record gives.
    packs = [*(bound.pack for bound in plan.packs), *plan.unchosen]
    manifest = stored.Manifest(
        format_version=stored.FORMAT_VERSION,
        buffercheck_version=VERSION,
        issued=issued.isoformat(),
        standards=list(plan.chosen),
        strict=plan.strict,
        units=units,
        waivers={f"{rule['pack']}/{rule['id']}": rule["waiver"] for rule in content["rules"] if rule["waiver"]},
        packs=[stored.PackEntry(id=pack.id, installed=pack.installed) for pack in packs],
        page_sha256=list(printing.page_sha256),
        spelt_out=printing.spelt_out,
        content=dict(content),
    )
    yield json_enclosure(stored.MANIFEST, manifest.model_dump(), "The options of the check, and what the pages say")
    # Indented, a long series would take a line a sample.
    yield json_enclosure(stored.RECORD, result.design.to_dict(), "The design record, in SI", indent=None)
    yield json_enclosure(stored.RESULT, result.to_dict(), "The result, in SI")
    for pack in packs:
        yield Enclosure(stored.pack_file(pack.id), pack.text.encode(), "application/yaml", "A rule pack")


def json_enclosure(name: str, data: Any, description: str, indent: int | None = 1) -> Enclosure:
    text = json.dumps(data, indent=indent, ensure_ascii=False, allow_nan=False)
    return Enclosure(name, text.encode(), "application/json", description)
