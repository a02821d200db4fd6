"""The words that the terminal, JUnit and the audit use for the record of a run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from checker.findings.gate.runs import RunRecord
from checker.writers.line_wording import counted, record_name, where

_FLAGS = {"standards": "standard"}


class Remarks(NamedTuple):
    title: str
    headings: tuple[str, str]
    rows: list[tuple[str, str]]
    total: int
    """With those that are not among the rows."""


def options_text(options: Mapping[str, Any]) -> str:
    """
    >>> options_text({"standards": ["en81-1"], "strict": True, "only_new": False, "map": "m.yaml", "units": "si"})
    '--standard en81-1 --strict --map m.yaml'
    """
    words = []
    for name, value in options.items():
        flag = f"--{_FLAGS.get(name, name).replace('_', '-')}"
        if value and name != "outputs" and (name, value) != ("units", "si"):
            values = value if isinstance(value, list) else [value]
            words += [flag if each is True else f"{flag} {each}" for each in values]
    return " ".join(words) or "none"


def remarks(summary: Mapping[str, Any]) -> dict[str, Remarks]:
    """All that a run did not judge, did not use or let through, from its summary as plain data."""

    def parts(key: str, title: str, heading: str, detail: Any, name: Any = where) -> tuple[str, Remarks]:
        rows = [(name(each), detail(each)) for each in summary[key]["listed"]]
        return key, Remarks(title, ("Record", heading), rows, summary[key]["count"])

    def plain(key: str, title: str, headings: tuple[str, str], rows: list[tuple[str, str]]) -> tuple[str, Remarks]:
        return key, Remarks(title, headings, rows, len(rows))

    def waivers(key: str, title: str) -> tuple[str, Remarks]:
        rows = [(each["record"], f"{each['rule']}, until {each['expires']}") for each in summary[key]]
        return plain(key, title, ("Record", "Rule"), rows)

    left_out = [(each["reason"], "") for each in summary["left_out"]["listed"]]
    columns = [(name, "") for name in summary["unread_columns"]]
    unjudged = [(name, f"in {records:,}") for name, records in summary["unjudged"].items()]
    return dict(
        (
            parts(
                "let_through", "Let through by the baseline", "Unmet", lambda e: ", ".join(e["rules"]) or "incomplete"
            ),
            parts("gone", "Gone since the baseline", "Verdict then", lambda each: each["verdict"]),
            parts("conflicting_parts", "One id and revision with two sets of values", "", lambda _: "", record_name),
            parts("skipped_parts", "Skipped by the map", "Why", lambda each: each["reason"]),
            (
                "left_out",
                Remarks("Left out, as holding no record", ("What and why", ""), left_out, summary["left_out"]["count"]),
            ),
            plain("unread_columns", "Columns that were not read", ("Column", ""), columns),
            plain("unjudged_fields", "Stated fields that no rule read", ("Field", "Records"), unjudged),
            waivers("expired_waivers", "Expired waivers, which waive nothing"),
            waivers("void_waivers", "Waivers with a blank revision, which waive nothing"),
            waivers("unused_waivers", "Unused waivers, which meet no failure"),
        )
    )


def run_properties(run: RunRecord) -> Iterator[tuple[str, str]]:
    """The whole record, as names that are distinct and their texts."""
    yield "run.started", run["started"]
    yield "run.buffercheck", run["buffercheck_version"]
    yield "run.options", options_text(run["options"])
    yield "run.counts", counted(run["counts"])
    yield "run.gate", "open" if run["passed"] else f"closed: {run['blocking']} blocking"
    yield from ((f"run.{each['role']}.{each['file']}", f"SHA-256 {each['sha256']}") for each in run["inputs"])
    yield from ((f"run.notice.{number}", text) for number, text in enumerate(run["notices"], 1))
    for key, (_, _, rows, count) in remarks(run).items():
        yield from [(f"run.{key}", str(count))] * (count > 0)
        yield from ((f"run.{key}.{number}", ": ".join(filter(None, row))) for number, row in enumerate(rows, 1))
