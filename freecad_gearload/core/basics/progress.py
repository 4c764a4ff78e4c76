"""Lets a long calculation report its progress, and lets the user cancel it."""

from __future__ import annotations

import contextlib
from contextvars import ContextVar
from typing import Any, Callable, Iterator, Optional

from .errors import GearLoadError

# A function that receives the finished share of the work, from 0 to 1. It returns False to cancel the work.
Progress = Optional[Callable[[float], Any]]


def report(progress: Progress, share: float) -> None:
    if progress and progress(share) is False:
        raise GearLoadError("The calculation was cancelled.")


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The progress of one step, which takes the whole work from the share `start` to the share `end`."""
    return (lambda share: progress(start + share * (end - start))) if progress else None


class Cancelled(Exception):
    """The caller no longer wants the result. It is no GearLoadError, because a search skips a trial that raises one."""


# A function that returns True once the result is no longer wanted.
IsCancelled = Optional[Callable[[], bool]]
_is_cancelled: ContextVar[IsCancelled] = ContextVar("is_cancelled", default=None)  # Each thread has its own value.


@contextlib.contextmanager
def cancellable(is_cancelled: IsCancelled) -> Iterator[None]:
    """Within this block, `stop_if_cancelled` asks this function. With None, an outer block stays in force."""
    token = _is_cancelled.set(is_cancelled or _is_cancelled.get())
    try:
        yield
    finally:
        _is_cancelled.reset(token)


def stop_if_cancelled() -> None:
    """A search calls this before each trial rating."""
    is_cancelled = _is_cancelled.get()
    if is_cancelled and is_cancelled():
        raise Cancelled


_on_pause: ContextVar[Callable[[], None] | None] = ContextVar("on_pause", default=None)


@contextlib.contextmanager
def pausing(on_pause: Callable[[], None]) -> Iterator[None]:
    """Within this block, and only in this thread, `pause` calls this function."""
    token = _on_pause.set(on_pause)
    try:
        yield
    finally:
        _on_pause.reset(token)


def pause() -> None:
    """Long work calls this between its steps, so that a window can draw itself."""
    if on_pause := _on_pause.get():
        on_pause()
