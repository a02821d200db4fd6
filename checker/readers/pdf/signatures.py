"""A PDF's signatures, checked offline."""

from __future__ import annotations

import io
import logging
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from checker.errors import InputError, Problem, SetupError, printable
from checker.readers.formats.text import read_bytes


class Signature(NamedTuple):
    signer: str
    intact: bool
    """It is sound, and covers the entire file."""
    trusted: bool


def _require_pyhanko() -> None:
    try:
        # As it loads, it is warned of another library's old names.
        with warnings.catch_warnings(action="ignore"):
            import pyhanko.sign.validation  # noqa: F401
    except ImportError:
        raise SetupError('Checking a signature needs pyHanko. Install buffercheck with its extra "sign".') from None


def read_trusted(paths: Iterable[Path]) -> list[Any]:
    """The certificates in PEM or DER files. Raises InputError or SetupError."""
    trusted = []
    for path in paths:
        _require_pyhanko()
        from pyhanko.keys import load_certs_from_pemder_data

        data = read_bytes(path)
        try:
            found = [each for each in load_certs_from_pemder_data(data) if each.subject.native]
        except (ValueError, TypeError):
            found = []
        if not found:
            raise InputError(Problem("this holds no certificate. Name a PEM or DER file (.pem, .crt).", file=str(path)))
        trusted += found
    return trusted


def read_signatures(pdf: bytes, trusted: Sequence[Any]) -> list[Signature]:
    """Only `trusted` is trusted, never the system's own store. Raises SetupError."""
    _require_pyhanko()
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    # They log a traceback for every signer whom they cannot trace.
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    usage = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"})
    found = []
    try:
        for embedded in PdfFileReader(io.BytesIO(pdf)).embedded_signatures:
            context = ValidationContext(trust_roots=list(trusted), allow_fetching=False)
            status = validate_pdf_signature(embedded, context, context, key_usage_settings=usage)
            # `valid` stays true after tampering, and `bottom_line` after bytes are appended.
            intact = status.intact and status.valid and status.coverage == SignatureCoverageLevel.ENTIRE_FILE
            signer = printable(status.signing_cert.subject.human_friendly)
            found.append(Signature(signer, intact, intact and status.bottom_line))
    except Exception:  # A signature that cannot be read is a broken one, whichever parser it upsets.
        return [Signature("", intact=False, trusted=False)]
    return found
