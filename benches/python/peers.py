"""Times one Python peer on the doubles of standard input; prints the median seconds and the answer."""

import statistics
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
    job = prepare(sys.argv[1], sys.argv[2], sys.stdin.buffer.read())
    times: list[float] = []
    while sum(times) < 1 or (len(times) < 5 and sum(times) < 10):
        start = time.perf_counter()
        answer = job()
        times.append(time.perf_counter() - start)
    print(statistics.median(times), *(repr(float(value)) for value in answer))


if __name__ == "__main__":
    main()
