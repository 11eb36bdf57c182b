"""What the PyROOT tests share: ellfit, loaded as a user loads it, and every way to spell some numbers."""

import array

import numpy
import ROOT

ROOT.gROOT.SetBatch()
ROOT.gInterpreter.Declare("R__LOAD_LIBRARY(libellfit)")
assert ROOT.gInterpreter.Declare("#include <ellfit/root.hpp>")
ellfit = ROOT.ellfit

DTYPES = ["f8", ">f8", "f4", ">f4", "f2", "g", "i8", ">i8", "i4", "i2", "u8"]


def arrays(values):
    exact = numpy.array(values)
    for dtype in DTYPES:
        if dtype != "u8" or exact.min() >= 0:
            yield exact.astype(dtype)
    doubles = exact.astype(float)
    yield numpy.asfortranarray(doubles)
    yield numpy.repeat(doubles, 2, axis=-1)[..., ::2]
    yield doubles[::-1].copy()[::-1]
    yield numpy.ma.array(doubles)


def vectors(integers):
    """The same whole numbers, in each container that a user might have them in."""
    floats = [float(number) for number in integers]
    yield from (list(integers), tuple(integers), floats, [integers[0], *floats[1:]], *arrays(integers))
    yield from (list(numpy.array(integers)), array.array("l", integers), array.array("d", floats))
    yield from (ROOT.std.vector["double"](floats), ROOT.std.vector["int"](integers), ROOT.RVecF(floats))


def tables(rows):
    floats = [[float(number) for number in row] for row in rows]
    yield from (rows, floats, tuple(map(tuple, rows)), [rows[0], *floats[1:]], *arrays(rows))
    yield from (list(numpy.array(rows)), [ROOT.std.vector["double"](row) for row in floats])
    yield from (ellfit.Matrix(rows), ROOT.std.vector["std::vector<double>"](floats))


def table_of(matrix):
    return [list(matrix.row(row)) for row in range(matrix.n_rows())]


def names_of(named):
    return [str(name) for name in named.names()]


def assert_close(actual, expected):
    numpy.testing.assert_allclose(numpy.array(list(actual)), expected, rtol=1e-12, atol=1e-12)


def covariance_fit(sample):
    return ellfit.fit(sample, ellfit.Options().method(ellfit.Method.covariance).sigmas(1))
