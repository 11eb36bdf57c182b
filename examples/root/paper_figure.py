"""The figure of w_z_plane.C from PyROOT, dressed for a paper. It saves paper_figure.pdf.

Usage: python paper_figure.py examples/data
"""

import sys

import ROOT

ROOT.gInterpreter.Declare("R__LOAD_LIBRARY(libellfit)")
ROOT.gInterpreter.Declare("#include <ellfit/root.hpp>")
ellfit = ROOT.ellfit

folder = sys.argv[1]
compared = {
    "CT10": ellfit.Sample.read(f"{folder}/lhc_ct10.csv"),
    "CT18": ellfit.Sample.read(f"{folder}/lhc_ct18.csv"),
    "PDF4LHC21": ellfit.Sample.read(f"{folder}/lhc_pdf4lhc21.csv"),
    "Mock data": ellfit.Measurements.read(f"{folder}/mock_measurement.csv"),
}
canvas = ROOT.TCanvas()

look = ellfit.root.FigureOptions().latex().factor(1e-3).variations_name("#alpha_{s}")
look = look.axis_title("Wp_8TeV", "#sigma_{W^{+}} [nb]").axis_title("Z_8TeV", "#sigma_{Z} [nb]")
figure = ellfit.root.draw_comparison(compared, ["Wp_8TeV", "Z_8TeV"], ellfit.Options().variations(), look)
figure.set_color(0, ROOT.kBlack)
figure.set_fill(3, ROOT.kYellow - 9)
canvas.SaveAs("paper_figure.pdf")
