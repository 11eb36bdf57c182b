"""root.hpp from PyROOT."""

import unittest

import numpy
import ROOT
from pyroot_checks import assert_close, covariance_fit, ellfit, names_of, table_of

root = ellfit.root
STORED = ellfit.CentralMember.stored
POINTS = numpy.random.default_rng(1).normal(size=(100, 2))


def events():
    """Event n has the weight n, and member k the ratio 1 + k / 8."""
    frame = ROOT.RDataFrame(4).Define("n", "double(rdfentry_)")
    return frame.Define("pdf", "ROOT::RVecD{1, 1.125, 1.25}")


class Samples(unittest.TestCase):
    def test_frames_of_every_type(self):
        numbers = ROOT.RDF.FromNumpy({"n": numpy.arange(4)})
        for frame in events(), events().Filter("true"), ROOT.RDF.AsRNode(events()), numbers:
            self.assertEqual(table_of(root.from_frame(frame, ["n"]).values()), [[0], [1], [2], [3]])
        with self.assertRaisesRegex(TypeError, "RDataFrame"):
            root.from_frame({"n": [1]}, ["n"])

    def test_yields(self):
        weights = root.PdfWeights("pdf", "symmhessian", STORED)
        for pdf, cuts in [
            (weights, [root.Cut("all", "true"), root.Cut("late", "n > 2")]),
            (weights.divided_by_entry_0(), [("all", "true"), ["late", "n > 2"]]),
            (("pdf", "symmhessian", STORED), {"all": "true", "late": "n > 2"}),
        ]:
            sample = root.yields(events(), "n", pdf, cuts)
            self.assertEqual(names_of(sample), ["all", "late"])
            assert_close(table_of(sample.values()), numpy.outer([1, 1.125, 1.25], [6, 3]))

    def test_spectra_are_named_by_their_edges(self):
        names = ["0 <= n < 2", "2 <= n < 4"]
        cuts = [("n", "n", [0, 2, 4]), root.Cut("m", "n", numpy.array([1, 3]))]
        sample = root.yields(events(), "n", ("pdf", "symmhessian", STORED), cuts)
        self.assertEqual(names_of(sample), [*names, "1 <= m < 3"])
        assert_close(table_of(sample.values()), numpy.outer([1, 1.125, 1.25], [1, 5, 3]))
        booked = events().Histo1D(("n", "", 2, 0, 4), "n")
        self.assertEqual(names_of(root.from_spectra([booked, booked], root.edge_names(booked, "n"))), names)

    def test_a_refusal_does_not_repeat_the_event_loop(self):
        frame = events()
        with self.assertRaisesRegex(ellfit.Error, "entry 0 is always 1"):
            root.yields(frame, "n", ("pdf", "replicas", ellfit.CentralMember.absent), {"all": "true"})
        self.assertEqual(frame.GetNRuns(), 1)

    def test_trees_graphs_and_matrices(self):
        tree, matrix = ROOT.TNtupleD("tree", "", "x:y"), ROOT.TMatrixD(len(POINTS), 2)
        for row, point in enumerate(POINTS):
            tree.Fill(*point)
            matrix[row][0], matrix[row][1] = point
        graph = ROOT.TGraph(len(POINTS), *POINTS.T.copy())
        names = ["x", "y"]
        for sample in root.from_tree(tree, names), root.from_graph(graph), root.from_matrix(matrix, names):
            self.assertEqual((names_of(sample), table_of(sample.values())), (names, POINTS.tolist()))

    def test_histograms_and_results_that_hold_them(self):
        frame = events()
        booked = [frame.Histo1D(("count", "", 4, 0, 4), "n"), frame.Histo1D(("sum", "", 4, 0, 4), "n", "n")]
        for histograms in booked, tuple(result.GetValue() for result in booked):
            self.assertEqual(table_of(root.from_spectra(histograms).values()), [[1, 1, 1, 1], [0, 1, 2, 3]])
            self.assertEqual(names_of(root.from_histograms(histograms)), ["count", "sum"])
        with self.assertRaisesRegex(TypeError, "histogram"):
            root.from_histograms([booked[0], None])


class Drawings(unittest.TestCase):
    def setUp(self):
        self.sample = ellfit.Sample.from_rows(POINTS, ["a", "b"])
        self.ellipse = covariance_fit(self.sample).ellipsoid()

    def check_panel(self, pad):
        self.assertEqual(table_of(root.from_graph(pad.GetPrimitive("points")).values()), POINTS.tolist())
        outline = root.from_graph(pad.GetPrimitive("contour_0"), ["a", "b"])
        assert_close(self.ellipse.distances(outline), numpy.ones(201))

    def test_contours(self):
        for contours in [(self.ellipse, "label")], [root.Contour(self.ellipse, "label")]:
            canvas = ROOT.TCanvas()
            root.draw_pair(self.sample, "a", 1, contours)
            for pad in canvas, root.draw_corner(self.sample, contours).GetPad(1):
                self.check_panel(pad)
                self.assertEqual(pad.GetPrimitive("TPave").GetListOfPrimitives().At(0).GetLabel(), "label")

    def test_options(self):
        options = ellfit.Options().method(ellfit.Method.covariance).sigmas(1)
        self.check_panel(root.draw_corner(self.sample, options).GetPad(1))
        self.assertTrue(root.draw_corner(self.sample).GetPad(1).GetPrimitive("contour_1"))

    def test_comparison(self):
        canvas = ROOT.TCanvas()
        data = ellfit.Measurements.from_errors(["a", "b"], [0, 0], [1, 1])
        given = {"sample": self.sample, "fit": self.ellipse, "data": data}
        listed = [(self.sample, "sample"), root.Compared(self.ellipse, "fit")]
        listed.append(root.measured(data.ellipsoid(), "data"))
        look = root.FigureOptions().latex().range("a", -4, 4)
        for compared in given, listed:
            figure = root.draw_comparison(compared, ["a", "b"], ellfit.Options().sigmas(2), look)
            labels = [entry.GetLabel() for entry in figure.legend.GetListOfPrimitives()]
            self.assertEqual(labels, ["Contours: 2 sigma = 86.47% per plane", *given])
            drawn = figure.panels[0].contours
            sample, fit, measured = (root.from_graph(contour.outline, ["a", "b"]) for contour in drawn)
            assert_close([*self.ellipse.distances(sample), *self.ellipse.distances(fit)], 2)
            assert_close(numpy.hypot(*numpy.transpose(table_of(measured.values()))), 2)
            figure.set_color(2, ROOT.kRed)
            self.assertEqual(canvas.GetPrimitive("center_2").GetMarkerColor(), ROOT.kRed)
        root.draw_comparison(given, ["a", "b"], figure_options=look)
        self.assertEqual(canvas.GetPrimitive("hframe").GetXaxis().GetXmax(), 4)
        with self.assertRaisesRegex(TypeError, "compared"):
            root.draw_comparison({"points": POINTS}, ["a", "b"])

    def test_bad_contours_do_no_harm(self):
        canvas = ROOT.TCanvas()
        for contours in [self.ellipse], [("label", self.ellipse)], [(covariance_fit(self.sample), "label")]:
            with self.assertRaisesRegex(TypeError, "contours"):
                root.draw_pair(self.sample, "a", "b", contours)
        root.draw_pair(self.sample, "a", "b", [(self.ellipse, "label")])
        self.check_panel(canvas)
