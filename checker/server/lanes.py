"""Long work runs in other processes, a few at a time and for a limited time, so that short requests still answer."""

from __future__ import annotations

from collections.abc import Callable

import anyio
from anyio import to_process

from checker.limits import REQUEST_BYTES
from checker.server.work import Answer, Order

_WORKERS, _MOST_REQUESTS, _MOST_BYTES = 2, 64, 4 * REQUEST_BYTES


class Unavailable(Exception):
    """The request may be sound, and cannot be served now."""


class Lane:
    def __init__(self, seconds: float) -> None:
        self._seconds, self._turns = seconds, anyio.Semaphore(_WORKERS)
        self._requests = self._bytes = 0

    async def run(self, work: Callable[[Order], Answer], order: Order) -> Answer:
        if self._requests >= _MOST_REQUESTS or self._bytes + len(order.body) > _MOST_BYTES:
            raise Unavailable("The service is busy with other long requests. Try again shortly.")
        self._requests, self._bytes = self._requests + 1, self._bytes + len(order.body)
        try:
            async with self._turns:
                # A worker whose time is up is killed.
                with anyio.fail_after(self._seconds):
                    return await to_process.run_sync(work, order, cancellable=True, limiter=anyio.CapacityLimiter(1))
        except TimeoutError:
            message = f"The work was stopped at the limit of {self._seconds:g} s. Send less, or use the command line."
            raise Unavailable(message) from None
        except anyio.BrokenWorkerProcess:
            raise Unavailable("The process that did the work was stopped. Send less, or try again.") from None
        finally:
            self._requests, self._bytes = self._requests - 1, self._bytes - len(order.body)
