"""The best of a few runs, which is the one least disturbed by the rest of the machine."""

import time
from typing import Callable


def seconds(work: Callable[[], object], before: Callable[[], object] = lambda: None, runs: int = 3) -> float:
    times = []
    for _ in range(runs):
        before()
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)
