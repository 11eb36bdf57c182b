"""What the Python package adds to the C library's time and memory. Prints a Markdown table.

`benches/run python` installs the package and runs this. It fails if the package misses one of its bounds.
"""

import ctypes
import os
import subprocess
import sys
import time
from collections.abc import Callable

import numpy as np

import ellfit

MOST_EXTRA_MICROSECONDS = 60
MOST_EXTRA_SHARE = 0.05  # of the array's size, where a copy would be 1
ROUNDS = 2000

library = ctypes.CDLL(str(ellfit.prefix() / "lib/libellfit.so.0"))


def c_fit(points: np.ndarray) -> Callable[[], object]:
    """What a C program does with an array: view it, fit it, and free both. All arguments are made beforehand,
    which leaves ctypes about a microsecond for each call.
    """
    sample, result = ctypes.c_void_p(), ctypes.c_void_p()
    n_rows, dim = points.shape
    sizes = map(ctypes.c_size_t, (points.size, n_rows, dim, dim, 1))
    to_view = (ctypes.c_void_p(points.ctypes.data), *sizes, ctypes.byref(sample))
    to_fit = (sample, None, ctypes.byref(result))

    def call() -> None:
        if library.ellfit_sample_view(*to_view) or library.ellfit_fit(*to_fit):
            raise RuntimeError("the fit failed")
        library.ellfit_result_free(result)
        library.ellfit_sample_free(sample)

    return call


def cloud(n_rows: int) -> np.ndarray:
    return np.random.default_rng(1).standard_normal((n_rows, 10))


def median_microseconds(*calls: Callable[[], object]) -> list[float]:
    """The calls take turns, so that a change in the machine's load falls on all alike."""
    times = np.empty((ROUNDS, len(calls)))
    for at in np.ndindex(times.shape):
        start = time.perf_counter()
        calls[at[1]]()
        times[at] = time.perf_counter() - start
    return list(1e6 * np.median(times, axis=0))


def peak_bytes() -> int:
    with open("/proc/self/status", encoding="ascii") as status:
        return 1024 * next(int(line.split()[1]) for line in status if line.startswith("VmHWM:"))


def print_growth(caller: str) -> None:
    """By how much one fit of a million points raises the process's peak memory."""
    # With several threads, the peak varies by megabytes from run to run.
    os.environ["ELLFIT_NUM_THREADS"] = "1"
    points = cloud(1_000_000)
    before = peak_bytes()
    if caller == "c":
        c_fit(points)()
    else:
        ellfit.fit(points)
    print(peak_bytes() - before)


def main() -> int:
    points = cloud(100)
    c_time, python_time = median_microseconds(c_fit(points), lambda: ellfit.fit(points))
    c_peak, python_peak = (
        int(subprocess.check_output([sys.executable, __file__, caller])) / 1e6 for caller in ("c", "python")
    )
    size = 1_000_000 * 10 * 8 / 1e6
    print("| Default fit | C | `ellfit.fit` | Python adds |\n|---|--:|--:|--:|")
    print(f"| Time, 100 × 10 | {c_time:.0f} µs | {python_time:.0f} µs | {python_time - c_time:.0f} µs |")
    print(
        f"| Peak memory beyond the {size:.0f} MB array, 1e6 × 10 | {c_peak:.1f} MB | {python_peak:.1f} MB | "
        f"{python_peak - c_peak:.1f} MB |"
    )
    return int(
        python_time - c_time > MOST_EXTRA_MICROSECONDS or python_peak - c_peak > MOST_EXTRA_SHARE * size
    )


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print_growth(sys.argv[1])
    else:
        sys.exit(main())
