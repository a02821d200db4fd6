"""The time that outputs state."""

from __future__ import annotations

import os
from datetime import UTC, datetime

from checker.errors import InputError, quoted


def issue_time() -> datetime:
    """Now, or SOURCE_DATE_EPOCH, which makes outputs reproducible."""
    fixed = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    try:
        return datetime.fromtimestamp(int(fixed), UTC) if fixed else datetime.now(UTC).replace(microsecond=0)
    except (ValueError, OverflowError, OSError):
        raise InputError(f"SOURCE_DATE_EPOCH is {quoted(fixed)}. Set it to whole seconds since 1970.") from None
