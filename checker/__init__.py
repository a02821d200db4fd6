"""buffercheck judges the design of a mechanical energy absorber against a standard.

The names in `__all__` are the whole public interface. Every module below this one is private.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.errors import InputError, Problem, SetupError
from checker.version import VERSION as __version__

if TYPE_CHECKING:
    from checker.engine.result import Result, RuleResult
    from checker.engine.side_by_side import SideBySide
    from checker.engine.sizing import Sizing
    from checker.engine.solution import Solution
    from checker.engine.tally import GateSummary
    from checker.engine.verification import Verification
    from checker.workflows.audit import audit
    from checker.workflows.certificate import certificate_html, certificate_pdf
    from checker.workflows.check import check
    from checker.workflows.compare import compare
    from checker.workflows.gate import gate
    from checker.workflows.size_oil import size_oil
    from checker.workflows.size_spring import size_spring
    from checker.workflows.solve import solve
    from checker.workflows.verify import verify
    from checker.writers.signing import Signer

# Imported on first use, so that a command pays only for what it runs.
_HOMES = {
    "GateSummary": "engine.tally",
    "Result": "engine.result",
    "RuleResult": "engine.result",
    "SideBySide": "engine.side_by_side",
    "Signer": "writers.signing",
    "Sizing": "engine.sizing",
    "Solution": "engine.solution",
    "Verification": "engine.verification",
    "audit": "workflows.audit",
    "certificate_html": "workflows.certificate",
    "certificate_pdf": "workflows.certificate",
    "check": "workflows.check",
    "compare": "workflows.compare",
    "gate": "workflows.gate",
    "size_oil": "workflows.size_oil",
    "size_spring": "workflows.size_spring",
    "solve": "workflows.solve",
    "verify": "workflows.verify",
}

__all__ = [
    "GateSummary",
    "InputError",
    "Problem",
    "Result",
    "RuleResult",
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
