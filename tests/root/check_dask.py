"""Runs the Dask example, and on its cluster compares distributed yields and refusals with local ones."""

import importlib
import os
import sys
import unittest

import numpy
import psutil
import ROOT
from dask.distributed import get_client
from pyroot_checks import ellfit, names_of, table_of

yields = ellfit.root.yields


def check_cluster():
    """Both workers took part, and nothing listens beyond the loopback interface."""
    client = get_client()
    tasks_done = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert len(tasks_done) == 2 and min(tasks_done.values()) > 0, tasks_done
    processes = [psutil.Process(), *psutil.Process().children(recursive=True)]
    sockets = [socket for process in processes for socket in process.net_connections()]
    assert {socket.laddr.ip for socket in sockets if socket.status == psutil.CONN_LISTEN} == {"127.0.0.1"}


def check_forms_and_refusals():
    """Event n has the weight n - 2, so that the 10 sum to 25, and the ratios are 1, 1.125 and 1.25."""
    events = ROOT.RDataFrame(10, executor=get_client(), npartitions=1).Define("n", "rdfentry_ - 2.0")
    events = events.Define("ratios", "ROOT::RVecF{1, 1.125, 1.25}").Define("whole", "n * ratios")
    cuts = {"all": "true"}
    whole = ellfit.root.PdfWeights("whole", "symmhessian", ellfit.CentralMember.stored)
    for weights in whole.absolute(), whole.divided_by_entry_0():
        assert table_of(yields(events, "n", weights, cuts).values()) == [[25], [28.125], [31.25]]
    spectrum = [("n", "n", [-numpy.inf, 0, 0.5, 4]), ("late", "n > 5")]
    binned = yields(events, "n", whole.absolute(), spectrum)
    assert names_of(binned) == ["-inf <= n < 0", "0 <= n < 0.5", "0.5 <= n < 4", "late"]
    assert table_of(binned.values()) == numpy.outer([1, 1.125, 1.25], [-3, 0, 6, 13]).tolist()
    with unittest.TestCase().assertRaisesRegex(ellfit.Error, "is NaN for an event"):
        yields(events, "n", whole.absolute(), [("root", "std::sqrt(n)", [0, 1])])
    no_member_0 = ("ratios", "replicas", ellfit.CentralMember.absent)
    for weights, words in (whole, "times the nominal"), (no_member_0, "entry 0 is always 1"):
        with unittest.TestCase().assertRaisesRegex(ellfit.Error, words):
            yields(events, "n", weights, cuts)


def main(file):
    sys.path.insert(0, os.path.join(os.environ["ELLFIT_SOURCE_DIR"], "examples", "root"))
    calls = []

    def observed(events, *arguments):
        sample = yields(events, *arguments)
        check_cluster()
        check_forms_and_refusals()
        calls.append((sample, arguments))
        return sample

    ellfit.root.yields = observed
    importlib.import_module("dask_yields").main([file])

    [(distributed, arguments)] = calls
    local = yields(ROOT.RDataFrame("Events", file), *arguments)
    numpy.testing.assert_allclose(table_of(distributed.values()), table_of(local.values()), rtol=1e-12)


if __name__ == "__main__":
    main(sys.argv[1])
