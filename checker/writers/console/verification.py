"""What `verify` found, for a terminal."""

from __future__ import annotations

from rich.console import Console
from rich.text import Text

from checker.findings.verification import Verification
from checker.writers.console.terminal import STYLES, plain, table
from checker.writers.wording import numbered

_MARKS = {True: ("ok", STYLES["pass"]), False: ("WRONG", STYLES["fail"]), None: ("note", STYLES["warn"])}
_MEANINGS = {
    "pass": "every requirement that was checked is met",
    "fail": "the design does not comply",
    "incomplete": "compliance is not shown",
    "invalid": "the record is now refused",
}


def print_verification(out: Console, found: Verification) -> None:
    name = f" of {numbered(found.id, found.revision)}" if found.id else ""
    subject = "The audit report" if found.document == "audit" else f"The certificate{name}"
    if not found:
        out.print(Text.assemble((" NOT VERIFIED ", "bold red reverse"), plain(f" {subject} must not be relied on.")))
        again = f" Its embedded record alone is judged {found.judged_again}." if found.judged_again else ""
        out.print(f"No verdict is confirmed.{again}")
    else:
        out.print(Text.assemble((" VERIFIED ", "bold reverse"), plain(f" {subject} is sound.")))
    if verdict := found.verdict:
        out.print(_verdict("Confirmed verdict: ", verdict))
        grounds = {"For": found.duty, "Judged by": found.judged_by, "Issued": ((found.issued or "")[:10],)}
        for lead, entries in grounds.items():
            if entries:
                out.print(plain(f"  {lead}: {'; '.join(entries)}"))
    if found.current_verdict and (found.changes or found.current_verdict != found.judged_again):
        out.print(_verdict("By today's packs:  ", found.current_verdict))
        for change in found.changes:
            out.print(plain(f"  {change}"))
    grid = table("", "", "", show_header=False)
    for finding in found.findings:
        grid.add_row(Text(*_MARKS[finding.agrees]), finding.subject, plain(finding.text))
    out.print()
    out.print(grid)


def _verdict(lead: str, verdict: str) -> Text:
    return Text.assemble(lead, (f" {verdict.upper()} ", f"{STYLES[verdict]} bold reverse"), f" ({_MEANINGS[verdict]})")
