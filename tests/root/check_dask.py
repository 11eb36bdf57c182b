"""Runs the Dask example, and compares its yields with those of ellfit's own loop in this process."""

import importlib
import os
import sys

import numpy
import psutil
import ROOT
from dask.distributed import get_client

LOCAL_YIELDS = """
#include <ellfit/root.hpp>

std::vector<double> local_yields(const std::string& file, const std::vector<std::string>& expressions) {
    std::vector<ellfit::root::Cut> cuts;
    for (const auto& expression : expressions) cuts.push_back({expression, expression});
    const ellfit::root::PdfWeights pdf("LHEPdfWeight", "replicas+as", ellfit::CentralMember::absent);
    return ellfit::root::yields(ROOT::RDataFrame("Events", file), "genWeight", pdf, cuts).values().values();
}
"""


def check_cluster():
    """Both workers took part, and nothing listens beyond the loopback interface."""
    client = get_client()
    tasks_done = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert len(tasks_done) == 2 and min(tasks_done.values()) > 0, tasks_done
    processes = [psutil.Process(), *psutil.Process().children(recursive=True)]
    sockets = [socket for process in processes for socket in process.net_connections()]
    assert {socket.laddr.ip for socket in sockets if socket.status == psutil.CONN_LISTEN} == {"127.0.0.1"}


def main(file):
    sys.path.insert(0, os.path.join(os.environ["ELLFIT_SOURCE_DIR"], "examples", "root"))
    example = importlib.import_module("dask_yields")
    member_histograms, distributed = example.member_histograms, []

    def observed(events):
        histograms = member_histograms(events)
        check_cluster()
        for histogram in histograms:
            distributed.append([histogram.GetBinContent(member + 1) for member in range(example.N_MEMBERS)])
        return histograms

    example.member_histograms = observed
    example.main([file])

    ROOT.gInterpreter.Declare(LOCAL_YIELDS)
    local = list(ROOT.local_yields(file, list(example.CUTS.values())))
    numpy.testing.assert_allclose(numpy.transpose(distributed).ravel(), local, rtol=1e-12)


if __name__ == "__main__":
    main(sys.argv[1])
