"""Whether an API's answer says, in any of the usual ways, that it is not the whole."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from checker.errors import Problem, quoted

_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+")
_JOINED = re.compile(r"\b(next|prev(?:ious|(?!i))|page(?!s\b)|item(?!s\b)|total|has(?!h)|is|more|last|max|skip(?=t))\B")
_OUT_OF = re.compile(r"[0-9] ?(?:of|/) ?([0-9]{1,18})$")
_NO = ("", "0", "-1", "false", "no", "n", "null", "none")
_TOKENS = {"cursor", "continuation", "continue", "token", "after", "marker", "bookmark", "scroll", "resumption"}
_MORE = {"more", "truncated", "partial", "incomplete", "exceeded", "capped", "limited"}
_DONE = {"done", "last", "complete", "finished", "final", "end", "eof"}
_TOTALS = {"total", "count", "found", "hits", "matches", "matched", "length", "available", "anzahl", "gesamt"}
_THINGS = {"records", "results", "items", "rows", "elements", "entries", "parts", "objects", "item"}
_OTHER_THINGS = {
    *("time", "ms", "seconds", "duration", "elapsed", "took", "bytes", "content", "weight", "mass", "price", "cost"),
    *("amount", "column", "columns", "field", "fields", "warning", "warnings", "retry", "request", "requests"),
    *("rate", "quota", "shards", "facets", "aggregations", "filter", "filters", "unfiltered", "run", "date"),
}
_FAILED, _SOUND = ("error", "failed", "failure", "timeout", "aborted"), ("ok", "success", "none")
_MEND = "so records are missing. Fetch every page, and join their records in one list."


def missing_pages(envelope: Any, records: int) -> Problem | None:
    """`envelope` is the answer without its list of records.

    >>> missing_pages({"meta": {"totalCount": "3"}}, 1).key, missing_pages({"count": 1, "next": None}, 1)
    ('meta.totalCount', None)
    """
    doubt, is_whole = None, False
    for path, value in _facts((), envelope):
        steps = [_words(step) for step in path if step.lower() not in ("value", "href", "url")] or [set()]
        own, every = steps[-1], set[str]().union(*steps)
        text = str(value).strip().lower()
        is_set, number = text not in _NO, _whole(text)
        is_flag = text in ("true", "false", "yes", "no", "y", "n") or "has" in own
        key = ".".join(path)
        said = Problem(f"this is one page of a longer answer (it says {quoted(value)}), {_MEND}", key=key)
        has_failed = (own <= {"success", "ok"} and text == "false") or (own == {"status"} and text in _FAILED)
        if (own and has_failed) or (every & {"error", "errors", "fault"} and is_set and text not in _SOUND):
            return Problem("the answer reports errors, so records may be missing. Fetch it again.", key=key)
        if _says_so(text, own, records):
            return said
        if (own if "next" in every else every) & _OTHER_THINGS:
            continue
        if every & {"next", "prev", "previous"} or (own & _MORE and (is_flag or number is not None)):
            is_whole |= not is_set and not every & {"prev", "previous"}
            # Some give the next cursor or offset even on the last page.
            if is_set and not is_flag and "next" in every and (own & _TOKENS or number is not None):
                doubt = doubt or said
            elif is_set:
                return said
        elif own & _DONE and is_flag:
            is_whole |= is_set
            if not is_set:
                return said
        elif own & _TOKENS and not own & {"access", "auth", "csrf", "session", "start", "delta", "sync", "before"}:
            doubt = doubt or (said if is_set else None)
        elif number is None:
            continue
        elif own & {"limit", "per", "top"} or (own & {"size"} and not own & _TOTALS) or {"max", "results"} <= own:
            if own != {"size"} and 0 < number == records:
                doubt = doubt or Problem(f"the answer is as long as its page, and gives no total, {_MEND}", key=key)
        elif own & {"page", "pages"} and not own & _THINGS:
            is_whole |= number == 1 and own != {"page"} and not own & {"number", "current", "index", "no"}
            if number > 1:
                return said
        elif own & {"offset", "skip", "remaining", "start", "from"}:
            if number > bool(own & {"start", "from"}):
                return said
        elif own & _TOTALS or own & _THINGS:
            # A bare count may be that of this page alone.
            is_whole |= number == records and bool(every & {"total", "odata", "found", "max"})
            if number > records:
                return Problem(f"the answer holds {records:,} of {number:,} records, {_MEND}", key=key)
    return None if is_whole else doubt


def _says_so(text: str, words: set[str], records: int) -> bool:
    """In a text: the headers Link and Content-Range, "1 of 3", or a status."""
    if words & {"page", "paging", "range", "showing"} and (found := _OUT_OF.search(text[:200])):
        return int(found[1]) > (1 if words == {"page"} else records)
    return bool(re.search(r"""rel=["']?(?:next|prev)""", text)) or (text in _MORE and bool(words & {"status", "state"}))


def _words(key: str) -> set[str]:
    """
    >>> sorted(_words("@odata.nextLink")), sorted(_words("PAGEMAX"))
    (['link', 'next', 'odata'], ['max', 'page'])
    """
    return set(_JOINED.sub(r"\1 ", " ".join(_WORD.findall(key[:200])).lower()).split())


def _whole(text: str) -> int | None:
    return int(found[1].replace(",", "")) if (found := re.fullmatch(r"([0-9][0-9,]{0,18})(?:\.0+)?", text)) else None


def _facts(path: tuple[str, ...], data: Any) -> Iterator[tuple[tuple[str, ...], Any]]:
    """Each plain value with its path. A link's `rel` and a pair's `name` count as keys."""
    if isinstance(data, list):
        for item in data:
            yield from _facts(path, item)
    elif isinstance(data, dict):
        members = {key.lower(): item for key, item in data.items()}
        target = [key for key in ("href", "url", "uri", "value") if key in members]
        label = members.get("rel") or members.get("name" if target == ["value"] else "relation")
        if isinstance(label, str) and target:
            yield from _facts((*path, label), members[target[0]])
            return
        for key, item in data.items():
            yield from _facts((*path, key), item)
    else:
        yield path, data
