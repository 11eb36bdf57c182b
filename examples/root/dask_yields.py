"""The yields of event_yields.C on a Dask cluster, and their ellipsoid, which it saves as yields.json.

Usage: python dask_yields.py events.root [more.root ...]

Distributed RDataFrame has no custom actions, so each cut fills a histogram with a bin for each member.
Only this process loads ellfit; the workers need nothing but ROOT.
"""

import sys
from typing import Any

import ROOT
from dask.distributed import Client, LocalCluster

N_MEMBERS = 102
CUTS = {"muon": "nMuon > 0", "4 jets": "nJet >= 4", "high MET": "MET_pt > 50"}


def member_histograms(events: Any) -> list[Any]:
    """For each cut, the yield of every member, from one event loop."""
    events = (
        events.Define("n_members", "double(LHEPdfWeight.size())")
        .Define("member", "ROOT::RVecD(ROOT::VecOps::Enumerate(LHEPdfWeight))")
        .Define("weight", "double(genWeight) * ROOT::RVecD(LHEPdfWeight)")
    )
    counts = [events.Min("n_members"), events.Max("n_members")]
    booked = [
        events.Filter(cut).Histo1D((f"cut_{index}", "", N_MEMBERS, 0, N_MEMBERS), "member", "weight")
        for index, cut in enumerate(CUTS.values())
    ]
    fewest, most = (int(count.GetValue()) for count in counts)
    if not fewest == most == N_MEMBERS:
        sys.exit(f"the events have from {fewest} to {most} PDF weights, not {N_MEMBERS}")
    return [histogram.GetValue() for histogram in booked]


def main(files: list[str]) -> None:
    # On a batch system, make this a dask_jobqueue cluster.
    cluster = LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        worker_dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    )
    with cluster, Client(cluster) as client:
        histograms = member_histograms(ROOT.RDataFrame("Events", files, executor=client, npartitions=4))

    ROOT.gSystem.Load("libellfit")
    ROOT.gInterpreter.Declare("#include <ellfit/root.hpp>")
    ellfit = ROOT.ellfit
    sample = ellfit.root.from_histograms(histograms, list(CUTS))
    sample.set_members("replicas+as", ellfit.CentralMember.absent)
    result = ellfit.fit(sample)

    for name, central, error in zip(CUTS, result.central(), result.errors(), strict=True):
        print(f"{name:10} {central:g} +- {error:g}")
    result.ellipsoid().save("yields.json")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit("usage: dask_yields.py FILE.root ...")
    main(sys.argv[1:])
