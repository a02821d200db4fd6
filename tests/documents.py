"""Reading PDFs with poppler, which shares no code with what writes or verifies them; and keys to sign with."""

import subprocess
from datetime import UTC, datetime, timedelta

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from tests.tables import save

USAGES = ("digital_signature", "content_commitment", "key_encipherment", "", "", "key_cert_sign", "", "", "")


def pages_of(pdf):
    text = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def identity(folder, name, *, by_authority=False, usage="digital_signature", bits=None):
    """A PKCS#12 file with the password "secret", and the certificate that vouches for it."""

    def certified(subject, key, issuer, issuers_key, usage):
        names = [x509.Name.from_rfc4514_string(f"CN={each}") for each in (issuer, subject)]
        now = datetime.now(UTC)
        builder = x509.CertificateBuilder(*names, key.public_key(), 1, now - timedelta(1), now + timedelta(1))
        if usage:
            builder = builder.add_extension(x509.KeyUsage(*(each == usage for each in USAGES)), critical=True)
        return builder.sign(issuers_key, hashes.SHA256())

    key = rsa.generate_private_key(65537, bits) if bits else ec.generate_private_key(ec.SECP256R1())
    authority = ("Authority", ec.generate_private_key(ec.SECP256R1())) if by_authority else ("Test laboratory", key)
    own = certified("Test laboratory", key, *authority, usage)
    trusted = certified(*authority, *authority, "key_cert_sign") if by_authority else own
    bundle = pkcs12.serialize_key_and_certificates(
        b"", key, own, None, serialization.BestAvailableEncryption(b"secret")
    )
    pem = trusted.public_bytes(serialization.Encoding.PEM)
    return save(folder, f"{name}.p12", bundle), save(folder, f"{name}.pem", pem)
