"""Two questions of a certificate: is it as issued, and does it still hold?"""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date, timedelta
from typing import Any

import msgspec
from jinja2 import UndefinedError

from checker.engine.packs.pack import Pack
from checker.errors import InputError, SetupError, printable, quoted
from checker.findings import certificate_format as stored
from checker.findings.verification import Finding, Verification
from checker.limits import SERIES_BYTES
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import read_bytes
from checker.readers.packs import installed_packs, parse_pack, released_hashes
from checker.readers.pdf.document import Pdf, read_pdf
from checker.readers.pdf.signatures import read_signatures, read_trusted
from checker.records.clock import judging_on
from checker.records.keys import squash
from checker.workflows.check import FilePath, paths_of
from checker.workflows.verify import format_1, format_2, judging
from checker.workflows.verify.figures import stray_figure
from checker.workflows.verify.pages import Wording, page_faults

_NO_CERTIFICATE = (
    "this PDF holds no buffercheck certificate. Printing, scanning or merging one drops its data: ask for the original."
)
_WHO = "Only a signature shows who issued it: anyone can issue a certificate for any record."
# What reading data of another shape than the one that was written can raise.
_MISSHAPEN = (
    UndefinedError,
    ValueError,
    TypeError,
    LookupError,
    AttributeError,
    ArithmeticError,
    StopIteration,
    RecursionError,
)


def verify(certificate: FilePath | bytes, *, trust: FilePath | Iterable[FilePath] | None = None) -> Verification:
    """Check a PDF certificate, or the signature of an audit report. Raises InputError if it is neither.

    `trust` names files of the certificates whose signatures to accept. With it, the PDF must be signed.
    """
    trusted = read_trusted(paths_of(trust))
    name = None if isinstance(certificate, bytes) else os.fspath(certificate)
    data = certificate if isinstance(certificate, bytes) else read_bytes(os.fspath(certificate), SERIES_BYTES)
    try:
        pdf = read_pdf(data)
        if stored.MANIFEST in pdf.files:
            found = _verify_certificate(pdf)
        elif stored.AUDIT in pdf.files and trusted:
            found = Verification((), "audit")
        elif stored.AUDIT in pdf.files:
            raise InputError("this is an audit report, of which only the signature can be checked. Add --trust FILE.")
        else:
            raise InputError(_NO_CERTIFICATE)
    except InputError as error:
        raise error.at(name) from None
    signature, signer = _signature(data, pdf.signed, trusted)
    if signer and any(judging.CORRECTED in problem for problem in found.problems):
        signature = replace(
            signature, text=f"{signature.text} So it is as issued, though its verdict is not confirmed."
        )
    return replace(found, findings=(*found.findings, signature), signer=signer)


def _signature(data: bytes, signed: bool, trusted: Sequence[Any]) -> tuple[Finding, str | None]:
    def finding(agrees: bool | None, text: str) -> tuple[Finding, None]:
        return Finding("signature", agrees, text), None

    if not signed:
        return finding(False if trusted else None, f"It is not signed. {_WHO}")
    try:
        signatures = read_signatures(data, trusted)
    except SetupError as error:
        return finding(None, f"It is signed, but the signature was not checked. {error}")
    if not signatures or not signatures[-1].intact:
        return finding(False, "The signature is broken: the file was changed, or added to, after it was signed.")
    signer, _, is_trusted = signatures[-1]
    if is_trusted:
        return Finding("signature", True, f"Signed by {signer}, whom you trust. Revocation was not checked."), signer
    if trusted:
        return finding(False, f"Signed in the name of {signer}, but no certificate that you trust vouches for it now.")
    return finding(None, f"Signed in the name of {signer}. Anyone can claim a name: check it with --trust FILE.")


def _verify_certificate(pdf: Pdf) -> Verification:
    def text(name: str) -> str:
        if name not in pdf.files:
            raise InputError(f"The embedded file {printable(name)} has been removed.")
        return pdf.files[name].decode(errors="replace")

    with suppress(*_MISSHAPEN):
        version = json.loads(text(stored.MANIFEST))["format_version"]
        if isinstance(version, int) and version > stored.FORMAT_VERSION:
            raise SetupError(f"This certificate has format {version}, from a later release. Upgrade buffercheck.")
    try:
        manifest = msgspec.convert(json.loads(text(stored.MANIFEST)), stored.Manifest)
        record, claimed = (parse_json(text(name), name) for name in (stored.RECORD, stored.RESULT))
        files = {entry.id: stored.pack_file(entry.id) for entry in manifest.packs}
        packs = [replace(parse_pack(text(files[e.id]), files[e.id]), installed=e.installed) for e in manifest.packs]
        return _still_holding(_as_issued(pdf, manifest, record, claimed, packs), manifest, record, claimed, packs)
    except _MISSHAPEN as error:
        cause = _first_line(error) if isinstance(error, InputError) else "It was altered."
        return Verification((Finding("result", False, f"Its embedded data cannot be judged. {cause}"),))


def _as_issued(pdf: Pdf, manifest: stored.Manifest, record: Any, claimed: Any, packs: Sequence[Pack]) -> Verification:
    library = judging.library_of(record, manifest, packs)
    issued = manifest.issued[:10]
    stated = date.fromisoformat(claimed.get("judged_on") or issued)
    # The issuer's day may lag a day behind UTC.
    day = max(stated, date.fromisoformat(issued) - timedelta(days=1))
    try:
        with judging_on(day):
            result = judging.judge(record, manifest, library)
            finding = judging.result_finding(result, claimed)
        if day != stated and result.verdict != claimed["verdict"]:
            finding = Finding(
                "result", False, f"It is judged as of {stated}, but did not hold when issued on {issued}."
            )
    except InputError as error:
        refusal = f"This release refuses the embedded record: {_first_line(error)} {judging.CORRECTED}"
        result, finding = None, Finding("result", False, refusal)
    faults = []
    if manifest.format_version == 1:
        wording, where = Wording(format_1.html(manifest)), format_1.difference(manifest, record, claimed, packs)
    else:
        wording = Wording(manifest.content["html"])
        where = format_2.difference(manifest, record, claimed, wording)
    if where is not None:
        faults.append(f"The pages were not written from this record: they differ at {judging.path(where)}.")
    elif manifest.format_version == 1 and result is not None and finding.agrees:
        stray = stray_figure(" ; ".join(format_1.workings(manifest.content)), judging.known_figures(result))
        faults += [f"The pages work with {quoted(stray)}, which is no figure of this calculation."] if stray else []
    faults = faults or list(page_faults(pdf, manifest, wording, claimed["verdict"]))
    if faults:
        finding = replace(finding, text=finding.text.removesuffix(f" {judging.CORRECTED}"))
    sound = f"All {len(pdf.pages)} pages are as they were issued, and say what the embedded result says."
    pages = [Finding("pages", False, fault) for fault in faults] or [Finding("pages", True, sound)]
    names: dict[str, Any] = {name: str(record[name]) for name in ("id", "revision") if name in record}
    found = Verification((finding, *pages, *_pack_findings(packs)), "certificate", issued=manifest.issued, **names)
    if result is None:
        return found
    duty, titles = tuple(judging.duty(result, manifest.units)), tuple(judging.titles(result))
    return replace(found, judged_again=result.verdict, duty=duty, judged_by=titles)


def _still_holding(
    found: Verification, manifest: stored.Manifest, record: Any, claimed: Any, packs: Sequence[Pack]
) -> Verification:
    try:
        today = judging.judge_today(record, manifest, packs)
    except InputError as error:
        found = replace(found, current_verdict="invalid", changes=tuple(map(str, error.problems)))
    else:
        changes = () if today.verdict == claimed["verdict"] else tuple(judging.changes(claimed, today))
        found = replace(found, current_verdict=today.verdict, changes=changes)
    if any(finding.subject == "packs" and finding.agrees is False for finding in found.findings):
        return replace(found, judged_again=None if found.current_verdict == "invalid" else found.current_verdict)
    return found


def _first_line(error: InputError) -> str:
    return str(error).splitlines()[0]


def _pack_findings(packs: Sequence[Pack]) -> Iterator[Finding]:
    for pack in packs:
        if judging.is_installed(pack):
            yield Finding("packs", True, f"{pack.id} is the installed pack.")
        elif pack.installed and pack.sha256 in released_hashes().get(pack.id, ()):
            yield Finding("packs", None, f"{pack.id} is that of an earlier release.")
        elif pack.installed:
            yield Finding("packs", False, f"{pack.id} is not the installed pack: altered, or from a later release.")
        elif squash(pack.title) in {squash(entry.pack.title) for entry in installed_packs().values()}:
            yield Finding("packs", False, f"{pack.id} is the issuer's own, but bears the title of an installed pack.")
        else:
            yield Finding("packs", None, f"{pack.id} is the issuer's own, not an installed pack. Read its rules.")
