"""The package and PyROOT's ellfit work in one process, whichever is loaded first.

Usage: check_with_root.py root|package TABLE EVENTS LHAPDF_ID. It writes the yields of ellfit::root::yields to
yields.npy.
"""

import sys

import numpy as np

first, table, events, lhapdf_id = sys.argv[1:]
if first == "package":
    import ellfit

import ROOT  # noqa: E402

ROOT.gSystem.Load("libellfit")
ROOT.gInterpreter.Declare("#include <ellfit/root.hpp>")

import ellfit  # noqa: E402, F811

theirs = ROOT.ellfit.fit(ROOT.ellfit.Sample.read(table)).ellipsoid()
ours = ellfit.fit(table, progress=True)
assert list(theirs.semi_axes()) == ours.semi_axes.tolist()

for container in (ROOT.std.vector["double"], ROOT.RVecD):
    sample = ellfit.Sample(vector := container(ours.center.tolist()))
    vector[0] = 0
    vector.resize(10**6)
    assert sample.project(0).values.ravel().tolist() == ours.center.tolist()

ROOT.gInterpreter.Declare("""
std::vector<double> yields_of(const char* file, int id) {
    ROOT::RDataFrame events("Events", file);
    return ellfit::root::yields(events, "genWeight", ellfit::root::nanoaod_weights(id),
        {{"muon", "nMuon > 0"}, {"4 jets", "nJet >= 4"}, {"high MET", "MET_pt > 50"}}).values().values();
}""")
np.save("yields.npy", np.reshape(list(ROOT.yields_of(events, int(lhapdf_id))), (-1, 3)))
