"""A PAdES signature on a PDF, from a PKCS#12 file."""

from __future__ import annotations

import io
import os
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from checker.errors import InputError, Problem, SetupError

_LARGEST_FILE = 1 << 20


class Signer:
    """The key and certificate in a PKCS#12 file (.p12 or .pfx). Raises InputError, or SetupError without pyHanko."""

    def __init__(self, pkcs12: str | os.PathLike[str], password: str | None = None) -> None:
        self._file, self._password = os.fspath(pkcs12), password.encode() if password else None
        try:
            with Path(pkcs12).open("rb") as stream:
                self._data = stream.read(_LARGEST_FILE)
        except OSError as error:
            raise self._refusal(f"it cannot be read: {error.strerror}. Check its name and folder.") from None
        self._load()

    def sign(self, pdf: bytes) -> bytes:
        """The signature is not drawn, so the pages stay as they are. No time server is asked."""
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign import fields, signers

        details = signers.PdfSignatureMetadata("Issuer", subfilter=fields.SigSeedSubFilter.PADES)
        signed = io.BytesIO()
        signers.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), details, self._load(), output=signed)
        return signed.getvalue()

    def _load(self) -> Any:
        try:
            from cryptography.hazmat.primitives.serialization import pkcs12
            from pyhanko.sign import signers
        except ImportError:
            raise SetupError('Signing needs pyHanko. Install buffercheck with its extra "sign".') from None
        try:
            key, certificate, _ = pkcs12.load_key_and_certificates(self._data, self._password)
        except ValueError:
            cause = "the password is wrong" if self._password else "it needs a password"
            raise self._refusal(f"{cause}, or it is not a PKCS#12 file (.p12 or .pfx).") from None
        if key is None or certificate is None:
            raise self._refusal("it must hold a private key and its certificate. Export it with both.")
        start, end = certificate.not_valid_before_utc, certificate.not_valid_after_utc
        if not start <= datetime.now(UTC) <= end:
            raise self._refusal(f"its certificate is valid only from {start:%Y-%m-%d} to {end:%Y-%m-%d}. Use another.")
        return signers.SimpleSigner.load_pkcs12_data(self._data, (), self._password)

    def _refusal(self, message: str) -> InputError:
        return InputError(Problem(message, file=self._file))
