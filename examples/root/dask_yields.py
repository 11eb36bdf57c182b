"""The yields of event_yields.C on a Dask cluster, and their ellipsoid, which it saves as yields.json.

Usage: python dask_yields.py [--lhapdf-id 304400] events.root [more.root ...]

All files must have the same PDF set. Only this process loads ellfit; the workers need nothing but ROOT.
"""

import argparse

import ROOT
from dask.distributed import Client, LocalCluster

CUTS = {"muon": "nMuon > 0", "4 jets": "nJet >= 4", "high MET": "MET_pt > 50"}


def main(files: list[str], lhapdf_id: int = 0) -> None:
    ROOT.gInterpreter.Declare("R__LOAD_LIBRARY(libellfit)")
    ROOT.gInterpreter.Declare("#include <ellfit/root.hpp>")
    ellfit = ROOT.ellfit
    pdf = ellfit.root.nanoaod_weights(lhapdf_id) if lhapdf_id else ellfit.root.nanoaod_file_weights(files[0])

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
        events = ROOT.RDataFrame("Events", files, executor=client, npartitions=4)
        sample = ellfit.root.yields(events, "genWeight", pdf, CUTS)
    result = ellfit.fit(sample)
    ellfit.root.print_warnings(result.warnings())

    print(f"PDF weights: {sample.n_rows()}, {pdf.error_type}")
    for name in CUTS:
        print(f"{name:10} {result.central(name):g} +- {result.error(name):g}")
    result.ellipsoid().save("yields.json")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="PDF uncertainties of three yields in NanoAOD files")
    parser.add_argument("files", nargs="+")
    parser.add_argument("--lhapdf-id", type=int, default=0, help="of the PDF set, if no file names it")
    arguments = parser.parse_args()
    main(arguments.files, arguments.lhapdf_id)
