"""Times one Python peer on the doubles of standard input, once for each request that follows them there."""

import sys
import time
from collections.abc import Callable, Iterable
from importlib import import_module

Job = Callable[[], Iterable[float]]


def prepare(name: str, argument: str, data: bytes) -> Job:
    """Imports and converts beforehand, so that only the peer's own work is timed."""
    numpy = import_module("numpy")
    if name.startswith("read_csv"):
        pandas = import_module("pandas")
        if name == "read_csv_on_one_thread":
            pandas.set_option("mode.max_threads", 1)
        return lambda: pandas.read_csv(argument).to_numpy()[-1]
    points = numpy.frombuffer(data).reshape(-1, int(argument)).copy()
    if name == "covariance":
        return lambda: numpy.linalg.eigh(numpy.cov(points, rowvar=False))[0][::-1]
    if name == "svd":
        return lambda: numpy.linalg.svd(points - points.mean(axis=0), full_matrices=False)[1] ** 2
    if name == "eigh":
        return lambda: numpy.linalg.eigh(points)[0][::-1]
    if name == "compare":
        measured = points[0]
        covariance, replicas = numpy.split(points[1:], [int(argument)])

        def chi_squared() -> list[float]:
            residual = measured - replicas.mean(axis=0)
            totals = [numpy.cov(replicas, rowvar=False) + covariance, covariance]
            return [residual @ numpy.linalg.solve(total, residual) for total in totals]

        return chi_squared
    estimator = import_module("sklearn.covariance").MinCovDet(random_state=0)
    return lambda: numpy.flatnonzero(estimator.fit(points).raw_support_)


def main() -> None:
    name, argument, count = sys.argv[1:]
    job = prepare(name, argument, sys.stdin.buffer.read(8 * int(count)))
    print(flush=True)
    answer: Iterable[float] = []
    while sys.stdin.buffer.readline() == b"time\n":
        start = time.perf_counter()
        answer = job()
        print(time.perf_counter() - start, flush=True)
    print(*(repr(float(value)) for value in answer))


if __name__ == "__main__":
    main()
