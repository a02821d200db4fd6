"""Judge a certificate's own record again, and compare all that the file holds and says."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from pydantic import ValidationError

from checker.engine.designs import DesignParser
from checker.engine.library import Library
from checker.engine.packs.pack import Pack
from checker.engine.result import Result
from checker.errors import InputError, SetupError, printable, quoted
from checker.findings import certificate_format as stored
from checker.findings.charts import plots
from checker.findings.verification import Finding, Verification
from checker.limits import SERIES_BYTES
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import read_bytes
from checker.readers.packs import installed_packs, parse_pack, released_hashes
from checker.readers.pdf.document import Pdf, read_pdf
from checker.readers.pdf.signatures import read_signatures, read_trusted
from checker.records.keys import squash
from checker.workflows.check import FilePath, paths_of
from checker.workflows.verify.pages import page_faults
from checker.writers.documents.certificate.content import certificate_content

# Another machine's mathematics library may round the last digits of a simulation otherwise.
_TOLERANCE = 1e-6
_NO_CERTIFICATE = (
    "this PDF holds no buffercheck certificate. Printing, scanning or merging one drops its data: ask for the original."
)
_WHO = "Only a signature shows who issued it: anyone can issue a certificate for any record."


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

    with suppress(ValueError, TypeError, KeyError, RecursionError):
        version = json.loads(text(stored.MANIFEST))["format_version"]
        if isinstance(version, int) and version > stored.FORMAT_VERSION:
            raise SetupError(f"This certificate has format {version}, from a later release. Upgrade buffercheck.")
    try:
        manifest = stored.Manifest.model_validate_json(text(stored.MANIFEST))
        record, claimed = (parse_json(text(name), name) for name in (stored.RECORD, stored.RESULT))
        files = {entry.id: stored.pack_file(entry.id) for entry in manifest.packs}
        packs = [replace(parse_pack(text(files[e.id]), files[e.id]), installed=e.installed) for e in manifest.packs]
        result = _judge(record, manifest, packs)
    except (InputError, ValidationError) as error:
        cause = str(error).splitlines()[0] if isinstance(error, InputError) else f"{stored.MANIFEST} was altered."
        return Verification((Finding("result", False, f"Its embedded data cannot be judged. {cause}"),))
    findings = (_result_finding(result, claimed), *_page_findings(pdf, manifest, result), *_pack_findings(packs))
    verdict = result.verdict
    if any(finding.subject == "packs" and finding.agrees is False for finding in findings):
        own = [pack for pack in packs if not pack.installed and pack.id not in installed_packs()]
        try:
            verdict = _judge(record, manifest, own).verdict
        except InputError:
            return Verification(findings, id=result.id)
    return Verification(findings, id=result.id, revision=result.design.values.get("revision"), judged_again=verdict)


class _Embedded(NamedTuple):
    text: str
    pack: Pack


def _judge(record: Any, manifest: stored.Manifest, packs: Sequence[Pack]) -> Result:
    """The installed packs stay at hand, so that one that always runs cannot be left out."""
    shelved = {pack.id: _Embedded(pack.text, pack) for pack in packs if pack.installed}
    library = Library({**installed_packs(), **shelved}, [pack for pack in packs if not pack.installed])
    for entry in shelved.values():
        if not _is_installed(entry.pack):
            library.verify(entry.pack)
    design = DesignParser(library).parse(record)
    return Result(design, library.plan(design, manifest.standards, strict=manifest.strict))


def _result_finding(result: Result, claimed: Any) -> Finding:
    ours = result.to_dict()
    del ours["buffercheck_version"]
    first = {key: ours[key] for key in ("record_sha256", "verdict")}
    where = _first_difference(first | ours, claimed)
    if where is None:
        return Finding("result", True, "Judged again, the embedded record gives the embedded result.")
    if where == ["record_sha256"]:
        return Finding("result", False, "The embedded record is not the one of the embedded result.")
    return Finding("result", False, f"Judged again, the record gives another result, first at {_path(where)}.")


def _page_findings(pdf: Pdf, manifest: stored.Manifest, result: Result) -> list[Finding]:
    waivers = {name: waiver.model_dump() for name, waiver in manifest.waivers.items()}
    content = certificate_content(result, plots(result, manifest.units), manifest.units, waivers)
    where = _first_difference({"verdict": content["verdict"]} | content, manifest.content)
    faults = [] if where is None else [f"The pages were not written from this record: they differ at {_path(where)}."]
    faults = faults or list(page_faults(pdf, manifest.model_copy(update={"content": content})))
    sound = Finding(
        "pages", True, f"All {len(pdf.pages)} pages are as they were issued, and say what that result says."
    )
    return [Finding("pages", False, fault) for fault in faults] or [sound]


def _is_installed(pack: Pack) -> bool:
    return pack.id in installed_packs() and installed_packs()[pack.id].pack.sha256 == pack.sha256


def _pack_findings(packs: Sequence[Pack]) -> Iterator[Finding]:
    for pack in packs:
        if _is_installed(pack):
            yield Finding("packs", True, f"{pack.id} is the installed pack.")
        elif pack.installed and pack.sha256 in released_hashes().get(pack.id, ()):
            yield Finding(
                "packs", None, f"{pack.id} is that of an earlier release. Check the design again for today's."
            )
        elif pack.installed:
            yield Finding("packs", False, f"{pack.id} is not the installed pack: altered, or from a later release.")
        elif squash(pack.title) in {squash(entry.pack.title) for entry in installed_packs().values()}:
            yield Finding("packs", False, f"{pack.id} is the issuer's own, but bears the title of an installed pack.")
        else:
            yield Finding("packs", None, f"{pack.id} is the issuer's own, not an installed pack. Read its rules.")


def _first_difference(ours: Any, theirs: Any) -> list[str] | None:
    """The path to it, if there is one. Of an object, only our keys are compared."""
    if isinstance(ours, Mapping) and isinstance(theirs, dict):
        pairs = [(str(key), item, theirs.get(key, ...)) for key, item in ours.items()]
    elif isinstance(ours, list | tuple) and isinstance(theirs, list) and len(ours) == len(theirs):
        names = [str(item.get("id", n)) if isinstance(item, dict) else str(n) for n, item in enumerate(ours, 1)]
        pairs = list(zip(names, ours, theirs, strict=True))
    elif isinstance(ours, float) and isinstance(theirs, float):
        return None if math.isclose(ours, theirs, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE**2) else []
    else:
        return None if ours == theirs else []
    for name, one, other in pairs:
        if (where := _first_difference(one, other)) is not None:
            return [name, *where]
    return None


def _path(where: Sequence[str]) -> str:
    return quoted("/".join(where))
