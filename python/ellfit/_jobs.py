"""Running a long call so that Ctrl-C stops it, and so that it can show its progress.

Python handles a signal only in the main thread, and only between two of its own instructions. During a C call
that would be on entry to the progress callback, before any `try`, where ctypes prints an exception and drops
it. So the main thread hands a long call to a worker, whose callback meets no signals, and waits. Whatever is
raised while it waits, by a signal's handler or by the user's progress function, cancels the job and goes on
to the caller. The worker ends with the call, so none is left to trouble a fork.
"""

from __future__ import annotations

import queue
import sys
import threading
import time
from collections.abc import Callable, Mapping
from typing import Any, Generic, TypeVar

from . import _arguments as arguments
from ._handle import Pointer
from ._keywords import Keywords, Progress
from ._library import ProgressCallback

T = TypeVar("T")

REPORT_SECONDS = 0.05
BAR_DELAY_SECONDS = 0.5
BAR_WIDTH = 30


class Bar:
    """One line on standard error, which appears once a job has taken a while."""

    def __init__(self) -> None:
        self.start, self.width = time.monotonic(), 0

    def __call__(self, stage: str, fraction: float) -> None:
        if time.monotonic() - self.start >= BAR_DELAY_SECONDS:
            self.show(f"{stage} [{'#' * round(BAR_WIDTH * fraction):-<{BAR_WIDTH}}] {fraction:4.0%}")

    def show(self, line: str) -> None:
        print("\r" + line.ljust(self.width), end="" if line else "\r", file=sys.stderr, flush=True)
        self.width = len(line)

    def erase(self) -> None:
        if self.width:
            self.show("")


class Job(Generic[T]):
    def __init__(self, call: Callable[[Pointer], T], settings: Pointer) -> None:
        self.call, self.settings = call, settings
        self.reports: queue.SimpleQueue[tuple[bytes, float] | None] = queue.SimpleQueue()
        self.is_cancelled = False
        self.stage, self.next_report = b"", 0.0
        self.answers: list[T] = []
        self.failures: list[BaseException] = []

    def hear(self, stage: bytes, fraction: float, _context: object) -> int:
        now = time.monotonic()
        if stage != self.stage or now >= self.next_report:
            self.stage, self.next_report = stage, now + REPORT_SECONDS
            self.reports.put((stage, fraction))
        return self.is_cancelled

    def work(self, set_progress: Callable[..., object]) -> None:
        try:
            callback = ProgressCallback(self.hear)
            set_progress(self.settings, callback, None)
            self.answers.append(self.call(self.settings))
        except BaseException as failure:
            self.failures.append(failure)
        finally:
            self.reports.put(None)

    def follow(self, progress: Progress | None) -> None:
        while True:
            try:
                # A signal that another thread took does not wake this one.
                report = self.reports.get(timeout=REPORT_SECONDS)
            except queue.Empty:
                continue
            if report is None:
                return
            if progress is not None:
                progress(report[0].decode(), report[1])

    def run(self, set_progress: Callable[..., object], progress: Progress | None) -> T:
        worker = threading.Thread(target=self.work, args=[set_progress], name="ellfit", daemon=True)
        try:
            try:
                worker.start()
            except RuntimeError:
                # At a limit on threads, the answer matters more than the reports.
                return self.call(self.settings)
            self.follow(progress)
        finally:
            self.is_cancelled = True
            if worker.is_alive():
                worker.join()
        if self.failures:
            raise self.failures.pop()
        return self.answers.pop()


def run(keywords: Keywords, given: Mapping[str, Any], call: Callable[[Any], T], is_brief: bool = False) -> T:
    """Calls `call` with the handle for the `given` options. A brief call is not worth a thread."""
    settings = keywords.handle(given) if given or not is_brief else None
    progress = given.get("progress")
    if progress is None or progress is False:
        if is_brief or threading.current_thread() is not threading.main_thread():
            return call(settings)
        progress = None
    elif progress is not True and not callable(progress):
        raise arguments.wrong_type(progress, "progress", "True, or a function of the stage and the fraction")
    if settings is None or keywords.set_progress is None:
        return call(settings)
    bar = Bar()
    try:
        return Job(call, settings).run(keywords.set_progress, bar if progress is True else progress)
    finally:
        bar.erase()
