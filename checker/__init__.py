"""buffercheck judges the design of a mechanical energy absorber against a standard.

The names in `__all__` are the whole public interface. Every module below this one is private.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.errors import InputError, Problem, SetupError
from checker.version import VERSION as __version__

if TYPE_CHECKING:
    from checker.engine.result import Result
    from checker.engine.rule_result import RuleResult
    from checker.findings.gate.summary import GateSummary
    from checker.findings.selection import Selection
    from checker.findings.side_by_side import SideBySide
    from checker.findings.sizing import Sizing
    from checker.findings.solution import Solution
    from checker.findings.verification import Verification
    from checker.workflows.audit import audit
    from checker.workflows.certificate import certificate_html, certificate_pdf
    from checker.workflows.check import check
    from checker.workflows.compare import compare
    from checker.workflows.gate.files import gate
    from checker.workflows.select.run import select
    from checker.workflows.size.oil import size_oil
    from checker.workflows.size.spring import size_spring
    from checker.workflows.solve.ranges import solve
    from checker.workflows.verify.certificate import verify
    from checker.writers.documents.signing import Signer

# Imported on first use, so that a command pays only for what it runs.
_HOMES = {
    "GateSummary": "findings.gate.summary",
    "Result": "engine.result",
    "RuleResult": "engine.rule_result",
    "Selection": "findings.selection",
    "SideBySide": "findings.side_by_side",
    "Signer": "writers.documents.signing",
    "Sizing": "findings.sizing",
    "Solution": "findings.solution",
    "Verification": "findings.verification",
    "audit": "workflows.audit",
    "certificate_html": "workflows.certificate",
    "certificate_pdf": "workflows.certificate",
    "check": "workflows.check",
    "compare": "workflows.compare",
    "gate": "workflows.gate.files",
    "select": "workflows.select.run",
    "size_oil": "workflows.size.oil",
    "size_spring": "workflows.size.spring",
    "solve": "workflows.solve.ranges",
    "verify": "workflows.verify.certificate",
}

__all__ = [
    "GateSummary",
    "InputError",
    "Problem",
    "Result",
    "RuleResult",
    "Selection",
    "SetupError",
    "SideBySide",
    "Signer",
    "Sizing",
    "Solution",
    "Verification",
    "__version__",
    "audit",
    "certificate_html",
    "certificate_pdf",
    "check",
    "compare",
    "gate",
    "select",
    "size_oil",
    "size_spring",
    "solve",
    "verify",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    value = globals()[name] = getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    return value


def __dir__() -> list[str]:
    return list(__all__)
