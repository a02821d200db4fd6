"""The options that sign a PDF. None takes a password, which would show in process lists and logs."""

from __future__ import annotations

import getpass
import os
import sys
from collections.abc import Iterable
from pathlib import Path

from checker.cli import options
from checker.errors import InputError
from checker.readers.formats.text import decode, read_bytes
from checker.writers.documents.signing import Signer
from checker.writers.files import check_outputs

_PASSWORD_VARIABLE = "BUFFERCHECK_SIGN_PASSWORD"

sign = options.file(
    "--sign",
    metavar="FILE.p12",
    help=f"Sign the PDF with this PKCS#12 file. Its password is in {_PASSWORD_VARIABLE}, or is asked for.",
)
password_file = options.file(
    "--sign-password-file", "password_file", help="Read that password from the first line of a file."
)


def signer(
    sign: Path | None, password_file: Path | None, outputs: Iterable[Path | None], *, writes_pdf: bool
) -> Signer | None:
    if sign is None:
        if password_file:
            raise InputError("--sign-password-file goes with --sign. Name the PKCS#12 file too.")
        return None
    if not writes_pdf:
        raise InputError("--sign signs a PDF, and none was asked for. Add --pdf, or to a gate --certificates.")
    check_outputs(outputs, filter(None, (sign, password_file)))
    if password_file:
        lines = decode(read_bytes(password_file), str(password_file)).text.splitlines()
        return Signer(sign, lines[0] if lines else None)
    if _PASSWORD_VARIABLE in os.environ:
        return Signer(sign, os.environ[_PASSWORD_VARIABLE])
    try:
        return Signer(sign)
    except InputError as error:
        if "password" not in error.problems[0].message:
            raise
        if not (sys.stdin and sys.stdin.isatty()):
            raise InputError(*error.problems, f"Set {_PASSWORD_VARIABLE}, or add --sign-password-file FILE.") from None
    return Signer(sign, getpass.getpass(f"Password of {sign.name}: "))
