"""A PAdES signature on a PDF, from a PKCS#12 file."""

from __future__ import annotations

import io
import os
import warnings
from collections.abc import Iterator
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
        signer = self._load()
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign import fields, signers

        details = signers.PdfSignatureMetadata("Issuer", subfilter=fields.SigSeedSubFilter.PADES)
        signed = io.BytesIO()
        signers.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), details, signer, output=signed)
        return signed.getvalue()

    def _load(self) -> Any:
        try:
            # As they load, they warn of each other's old names.
            with warnings.catch_warnings(action="ignore"):
                from cryptography.hazmat.primitives.serialization import pkcs12
                from pyhanko.sign import signers
        except ImportError:
            raise SetupError('Signing needs pyHanko. Install buffercheck with its extra "sign".') from None
        try:
            with warnings.catch_warnings(action="ignore"):
                key, certificate, _ = pkcs12.load_key_and_certificates(self._data, self._password)
        except ValueError:
            cause = "the password is wrong" if self._password else "it needs a password"
            raise self._refusal(f"{cause}, or it is not a PKCS#12 file (.p12 or .pfx).") from None
        if key is None or certificate is None:
            raise self._refusal("it must hold a private key and its certificate. Export it with both.")
        start, end = certificate.not_valid_before_utc, certificate.not_valid_after_utc
        if not start <= datetime.now(UTC) <= end:
            raise self._refusal(f"its certificate is valid only from {start:%Y-%m-%d} to {end:%Y-%m-%d}. Use another.")
        with warnings.catch_warnings(action="ignore"):
            signer = signers.SimpleSigner.load_pkcs12_data(self._data, (), self._password)
        if fault := next(_faults(signer), None):
            raise self._refusal(f"{fault}, so verify would not trust its signature. Ask for one that signs documents.")
        return signer

    def _refusal(self, message: str) -> InputError:
        return InputError(Problem(message, file=self._file))


def _faults(signer: Any) -> Iterator[str]:
    """What would keep its signature from being traced to its certificate, or to that certificate's authority."""
    from pyhanko_certvalidator.policy_decl import DisallowWeakAlgorithmsPolicy

    own, policy = signer.signing_cert, DisallowWeakAlgorithmsPolicy()  # type: ignore[no-untyped-call]
    usage = own.key_usage_value
    if usage.native.isdisjoint(("digital_signature", "non_repudiation")) if usage else not own.self_issued:
        yield "its certificate's key usage does not allow digital signatures"
    for certificate in (own, *signer.cert_registry):
        key, whose = (
            certificate.public_key,
            "its certificate" if certificate is own else "a certificate of its authority",
        )
        least = {"rsa": policy.rsa_key_size_threshold, "dsa": policy.dsa_key_size_threshold}.get(key.algorithm)
        if least and key.bit_size < least:
            yield f"{whose} has a key of {key.bit_size} bits, where {key.algorithm.upper()} needs {least}"
        if not certificate.self_issued:
            if not policy.signature_algorithm_allowed(certificate["signature_algorithm"], None, None):
                yield f"{whose} was signed with {certificate.hash_algo.upper()}, which is broken"
            if certificate.not_valid_after < datetime.now(UTC):
                yield f"{whose} expired on {certificate.not_valid_after:%Y-%m-%d}"
