"""Pickles, processes, threads, signals and progress."""

import copy
import multiprocessing
import os
import pickle
import re
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import ellfit

# Long enough to be stopped on its way. A test that fails to stop it runs into its timeout.
ENDLESS = {"simulations": 100_000, "threads": 2}


def pickled(value):
    return pickle.loads(pickle.dumps(value))


def assert_same(one, other, place):
    if type(one).__module__ == "ellfit" and not isinstance(one, (tuple, Warning)):
        for name in dir(one):
            if not name.startswith("_"):
                assert_same_attribute(one, other, name)
    elif isinstance(one, np.ndarray):
        assert (one.shape, one.tobytes()) == (other.shape, other.tobytes()), place
    elif isinstance(one, tuple):
        assert len(one) == len(other), place
        for first, second in zip(one, other):
            assert_same(first, second, place)
    elif not callable(one):
        assert one == other, place


def assert_same_attribute(one, other, name):
    try:
        value = getattr(one, name)
    except ellfit.Error as error:
        with pytest.raises(type(error), match=re.escape(str(error))):
            getattr(other, name)
    else:
        assert_same(value, getattr(other, name), name)


def test_a_pickle_keeps_every_attribute(data, cloud):
    members = ellfit.read(data / "lhc_ct10.csv")
    measured = ellfit.Measurements.read(data / "mock_measurement.csv")
    result = ellfit.fit(cloud, predictive=True)
    for value in (
        members,
        members.project(2, 0).relative(),
        ellfit.read(data / "lhc_nnpdf23.csv", rows="2-:3", members="replicas", no_central_member=True),
        ellfit.Sample(members.values),
        ellfit.Sample(members.values, members="points"),
        ellfit.Sample(cloud, weights=cloud[:, 0]),
        measured,
        result,
        result.plane(cloud, 0, 1),
        ellfit.Ellipsoid.from_shape([0, 0], [[1, 1], [1, 1]]),
        ellfit.fit(members).ellipsoid.condition(measured),
        ellfit.normality(cloud, simulations=99),
        ellfit.intervals(cloud, simulations=99),
        ellfit.compare({"A": members, "B": data / "lhc_ct18.csv"}, measured, columns=["Z_8TeV", "ggH_8TeV"]),
    ):
        assert_same(value, pickled(pickled(value)), "top")
        assert_same(value, copy.deepcopy(value), "top")


def test_an_unpickled_result_needs_its_own_sample(cloud):
    result = ellfit.fit(cloud, level=0.9)
    assert_same(result.plane(cloud, 0, 2), pickled(result).plane(cloud, 0, 2), "plane")
    with pytest.raises(ellfit.InvalidArgumentError, match="not the sample"):
        pickled(result).plane(cloud[1:], 0, 2)


def test_an_unpickled_sample_still_warns(cloud):
    sample = ellfit.Sample(cloud).reweighted(
        ellfit.Measurements.from_errors(["x1"], [12], [0.1]), "giele-keller"
    )
    for again in (sample, pickled(sample), pickled(sample).project(0, 1)):
        with pytest.warns(ellfit.FitWarning, match="effective replicas") as caught:
            result = ellfit.fit(again, method="covariance")
        assert [doubt.kind for doubt in pickled(result).warnings] == ["few-replicas"] * len(caught)
        ellfit.fit(again, method="covariance", silence=["few-replicas"])


@pytest.mark.parametrize("start", ["fork", "spawn"])
def test_multiprocessing(start):
    samples = [ellfit.Sample(np.random.default_rng(seed).standard_normal((20_000, 4))) for seed in range(2)]
    own = [ellfit.fit(sample, threads=2).factor.tolist() for sample in samples]
    with multiprocessing.get_context(start).Pool(2) as pool:
        assert [result.factor.tolist() for result in pool.map_async(ellfit.fit, samples).get(300)] == own
        with pytest.raises(ellfit.InvalidDataError, match="row 2"):
            pool.apply(ellfit.fit, [[1, np.nan]])


def test_threads_share_a_sample(cloud):
    sample = ellfit.Sample(cloud)
    with ThreadPoolExecutor(4) as pool:
        factors = list(pool.map(lambda _: ellfit.fit(sample).factor.tolist(), range(16)))
    assert factors == [ellfit.fit(cloud).factor.tolist()] * 16


def test_the_gil_is_released(tmp_path):
    """The library waits for a pipe, which only another Python thread can fill."""
    os.mkfifo(pipe := tmp_path / "pipe")
    script = """if True:
        import concurrent.futures, pathlib, sys, ellfit
        reading = concurrent.futures.ThreadPoolExecutor().submit(ellfit.read, sys.argv[1])
        pathlib.Path(sys.argv[1]).write_text("a,b\\n1,5\\n4,2\\n")
        assert reading.result().values.tolist() == [[1, 5], [4, 2]]"""
    subprocess.run([sys.executable, "-c", script, pipe], check=True, timeout=120)


class Stop(Exception):
    pass


def stop(*_):
    raise Stop


def test_progress_is_heard_on_the_calling_thread(cloud):
    heard = []
    ellfit.normality(
        cloud, simulations=99, progress=lambda *told: heard.append((*told, threading.get_ident()))
    )
    assert heard
    for stage, fraction, thread in heard:
        assert (type(stage), 0 <= fraction <= 1, thread) == (str, True, threading.get_ident())


def test_an_exception_in_progress_cancels_the_job(cloud):
    threads = threading.active_count()
    with pytest.raises(Stop):
        ellfit.normality(cloud, progress=stop, **ENDLESS)
    assert threading.active_count() == threads


def test_a_decomposition_reports_and_is_done_once():
    points = np.random.default_rng(0).normal(size=(300, 400))
    ellipsoid, heard = ellfit.fit(points, method="covariance", sigmas=1).ellipsoid, []
    ellipsoid.decompose(threads=2, progress=lambda stage, _: heard.append(stage))
    assert "diagonalising" in heard
    ellipsoid.decompose(progress=stop)
    expected = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)[:299] / np.sqrt(299)
    np.testing.assert_allclose(ellipsoid.semi_axes[:299], expected, rtol=1e-13)


@pytest.mark.parametrize("handler", [signal.default_int_handler, stop])
@pytest.mark.parametrize("progress", [None, True])
def test_a_signal_stops_the_job_and_its_threads(handler, progress, capsys):
    points = np.random.default_rng(0).standard_normal((20_000, 8))
    before, threads = signal.signal(signal.SIGINT, handler), threading.active_count()
    timer = threading.Timer(1.5 if progress else 0.3, os.kill, [os.getpid(), signal.SIGINT])
    try:
        with pytest.raises(Stop if handler is stop else KeyboardInterrupt):
            timer.start()
            ellfit.normality(points, progress=progress, **ENDLESS)
    finally:
        timer.join()
        signal.signal(signal.SIGINT, before)
    assert threading.active_count() == threads
    assert re.fullmatch(r"[^\n]*\r|" if progress else "", capsys.readouterr().err)


def test_the_bar_is_drawn_and_erased(cloud, capsys, monkeypatch):
    monkeypatch.setattr("ellfit._jobs.BAR_DELAY_SECONDS", 0)
    ellfit.normality(cloud, simulations=99, progress=True)
    assert re.fullmatch(r"(\r\w.*?\[[#-]+\] +\d+% *)+\r +\r", capsys.readouterr().err)
