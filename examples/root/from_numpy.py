"""Fits a NumPy array from PyROOT. Usage: python from_numpy.py"""

import numpy
import ROOT

ROOT.gInterpreter.Declare("R__LOAD_LIBRARY(libellfit)")
ROOT.gInterpreter.Declare("#include <ellfit/root.hpp>")
ellfit = ROOT.ellfit

rows = numpy.array([[1, 2], [3, 5], [4, 4], [7, 9]])
sample = ellfit.Sample.from_rows(rows, ["W", "Z"])
result = ellfit.fit(sample, ellfit.Options().method(ellfit.Method.covariance))
ellfit.root.print_warnings(result.warnings())

for name in "W", "Z":
    print(f"{name} = {result.central(name):.3g} +- {result.error(name):.3g}")
