"""From NanoAOD events to the PDF ellipsoid of three yields and a corner plot, with uproot and no ROOT.

Usage: python nanoaod_yields.py events.root --members symmhessian+as

A file does not say reliably what its PDF weights are, and a wrong guess gives a plausible wrong error.
Look up the set's ErrorType; docs/root.md lists the sets that NanoAOD uses.
"""

import argparse

import awkward as ak
import numpy as np
import uproot

import ellfit

BRANCHES = ["genWeight", "LHEPdfWeight", "nMuon", "nJet", "MET_pt"]


def cuts(events: ak.Array) -> dict[str, ak.Array]:
    return {"muon": events.nMuon > 0, "4 jets": events.nJet >= 4, "high MET": events.MET_pt > 50}


def yields(path: str) -> dict[str, np.ndarray]:
    """For each cut, the sum of each member's weights over the events that pass it."""
    sums: dict[str, np.ndarray] = {}
    for events in uproot.iterate({path: "Events"}, BRANCHES, step_size="50 MB"):
        # The weights are stored in single precision, which is too little for a long sum.
        ratios = ak.to_numpy(events.LHEPdfWeight).astype(np.float64)
        nominal = ak.to_numpy(events.genWeight).astype(np.float64)
        for name, passes in cuts(events).items():
            sums[name] = sums.get(name, 0) + (nominal * ak.to_numpy(passes)) @ ratios
    return sums


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("file")
    parser.add_argument("--members", required=True, help="the ErrorType of the PDF set")
    parser.add_argument("--no-central-member", action="store_true", help="the replicas lack member 0")
    given = parser.parse_args()

    sample = ellfit.Sample(
        yields(given.file), members=given.members, no_central_member=given.no_central_member
    )
    print(ellfit.fit(sample))
    ellfit.plot.corner(sample, levels=[0.68, 0.95]).figure.savefig("yields.png", dpi=150)


if __name__ == "__main__":
    main()
