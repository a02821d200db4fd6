"""The certificate of a result."""

from __future__ import annotations

from checker.engine.result import Result
from checker.errors import InputError, quoted
from checker.readers.issuer import IssuerSource, read_issuer
from checker.units import UnitSystem
from checker.workflows.check import check_notation
from checker.writers.documents.certificate.document import write_html, write_pdf
from checker.writers.documents.certificate.summary import Waivers
from checker.writers.documents.signing import Signer


def certificate_pdf(
    result: Result,
    *,
    units: UnitSystem = "si",
    waivers: Waivers | None = None,
    signer: Signer | None = None,
    issuer: IssuerSource = None,
) -> bytes:
    """The certificate as PDF/A-3a and PDF/UA-1, which `verify` can check. Raises SetupError without Pango.

    `units` is "si" or "us". `waivers` maps "pack/rule" to the reason, approver and expires of a waiver in force:
    it is shown beside the rule, and the verdict stays what it is. `issuer` is the file with the issuer's details,
    or a mapping of them.
    """
    _check_options(result, units, waivers or {})
    pdf = write_pdf(result, units, waivers or {}, read_issuer(issuer))
    return signer.sign(pdf) if signer else pdf


def certificate_html(
    result: Result, *, units: UnitSystem = "si", waivers: Waivers | None = None, issuer: IssuerSource = None
) -> str:
    """The certificate as one HTML file that needs no other. The options are those of `certificate_pdf`."""
    _check_options(result, units, waivers or {})
    return write_html(result, units, waivers or {}, read_issuer(issuer))


def _check_options(result: Result, units: str, waivers: Waivers) -> None:
    if not isinstance(result, Result):
        raise InputError(f"a certificate is made from the result of check(), not from {quoted(result)}.")
    check_notation(units=units)
    for name, waiver in waivers.items():
        if absent := [key for key in ("reason", "approver", "expires") if not waiver.get(key)]:
            raise InputError(f"the waiver of {quoted(name)} needs {' and '.join(absent)}.")
