"""What `verify` found."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any, Literal

from checker.engine.outcome import Verdict

VERIFICATION_FORMAT_VERSION = 1


@dataclass(frozen=True)
class Finding:
    subject: Literal["result", "pages", "packs", "signature"]
    agrees: bool | None
    """None for what could not be checked, and does not count against the document."""
    text: str


@dataclass(frozen=True)
class Verification:
    """True only if all agrees. That says that the document is sound, not that the design passes."""

    findings: tuple[Finding, ...]
    document: Literal["certificate", "audit"] = "certificate"
    id: str | None = None
    revision: str | None = None
    judged_again: Verdict | None = None
    """The verdict of the embedded record under packs that were released, whatever the certificate says."""
    signer: str | None = None
    """Who signed, if the signature is sound and was traced to a trusted certificate."""
    current_verdict: Verdict | Literal["invalid"] | None = None
    """The verdict of the embedded record under today's packs; "invalid" if it is now refused."""
    changes: tuple[str, ...] = ()
    """Why that is not the certificate's verdict, where it is not."""
    issued: str | None = None
    """The time that the certificate states."""
    duty: tuple[str, ...] = ()
    """The embedded record's duty and type examinations, each as a name with its value."""
    judged_by: tuple[str, ...] = ()
    """The packs behind `judged_again`."""

    def __bool__(self) -> bool:
        return not self.problems

    @property
    def problems(self) -> tuple[str, ...]:
        return tuple(finding.text for finding in self.findings if finding.agrees is False)

    @property
    def verdict(self) -> Verdict | None:
        """The verdict that is confirmed; None unless all agrees."""
        return self.judged_again if self else None

    @property
    def overturned(self) -> bool:
        """It is a sound PASS, but the design no longer passes."""
        return self.verdict == "pass" != self.current_verdict

    def to_dict(self) -> dict[str, Any]:
        head = {"format_version": VERIFICATION_FORMAT_VERSION, "verified": bool(self), "verdict": self.verdict}
        return head | {key: list(value) if isinstance(value, tuple) else value for key, value in asdict(self).items()}
