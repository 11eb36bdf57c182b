"""lhapdf::sample takes Python's tables, and their fit has LHAPDF's own uncertainty."""

import numpy
import ROOT

ROOT.gSystem.Load("libLHAPDF")
ROOT.gSystem.Load("libellfit")
assert ROOT.gInterpreter.Declare("#include <ellfit/lhapdf.hpp>")

pdf_set = ROOT.LHAPDF.PDFSet("PDF4LHC21_40_pdfas")
values = numpy.random.default_rng(1).integers(90, 110, (pdf_set.size(), 2))
expected = [pdf_set.uncertainty(column.tolist()).errsymm_pdf for column in values.T.astype(float)]
for table in values, values.tolist(), values.astype(">f8"), values.astype(float).tolist():
    sample = ROOT.ellfit.lhapdf.sample(pdf_set, ["W", "Z"], table)
    assert list(sample.values().values()) == values.ravel().tolist()
    numpy.testing.assert_allclose(list(ROOT.ellfit.fit(sample).errors()), expected, rtol=1e-6)
