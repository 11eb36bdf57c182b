"""ellfit.hpp from PyROOT, against NumPy."""

import gc
import unittest
import weakref

import numpy
import ROOT
from pyroot_checks import assert_close, covariance_fit, ellfit, names_of, table_of, tables, vectors

Ellipsoid, Sample = ellfit.Ellipsoid, ellfit.Sample
ROWS = [[1, 2], [3, 5], [4, 4], [7, 9]]
SHAPE = [[4, 1, 0], [1, 9, 2], [0, 2, 5]]


def abc():
    ellipsoid = Ellipsoid.from_covariance([1, 2, 3], SHAPE)
    ellipsoid.set_names(["a", "b", "c"])
    return ellipsoid


class Numbers(unittest.TestCase):
    def test_samples(self):
        for rows in ROWS, [[1], [2]], [[3, 4]], [[5]]:
            for table in tables(rows):
                with self.subTest(table=table):
                    self.assertEqual(table_of(Sample.from_rows(table).values()), rows)
                    self.assertEqual(table_of(ellfit.Matrix(table)), rows)
                    transposed = table_of(Sample.from_columns(columns=table).values())
                    self.assertEqual(transposed, numpy.transpose(rows).tolist())

    def test_weights_and_centers(self):
        for weights in vectors([1, 2, 0, 5]):
            with self.subTest(weights=weights):
                sample = Sample.from_rows(ROWS)
                sample.set_weights(weights)
                assert_close(covariance_fit(sample).central(), numpy.average(ROWS, 0, [1, 2, 0, 5]))
                self.assertEqual(table_of(ellfit.Matrix(weights, 2)), [[1, 2], [0, 5]])
                assert_close(Ellipsoid.from_shape(weights, numpy.eye(4)).center(), [1, 2, 0, 5])
        for center in vectors([3]):
            with self.subTest(center=center):
                assert_close(abc().propagate([[1, 1, 0]], center=center).center(), [3])

    def test_shapes(self):
        for table in tables(SHAPE):
            with self.subTest(table=table):
                assert_close(table_of(Ellipsoid.from_shape([1, 2, 3], table).shape()), SHAPE)
                assert_close(table_of(Ellipsoid.from_covariance([1, 2, 3], table).shape()), SHAPE)
                inverse = Ellipsoid.from_quadratic_form([1, 2, 3], table).shape()
                assert_close(table_of(inverse), numpy.linalg.inv(SHAPE))
                self.assertEqual(ellfit.root.to_symmetric_matrix(table)(2, 1), 2)

    def test_propagate(self):
        jacobian = numpy.array([[1, 1, 0], [1, -1, 2]])
        for table in tables(jacobian.tolist()):
            with self.subTest(table=table):
                image = abc().propagate(table)
                assert_close(image.center(), jacobian @ [1, 2, 3])
                assert_close(table_of(image.shape()), jacobian @ SHAPE @ jacobian.T)

    def test_what_is_no_table_of_real_numbers(self):
        masked = numpy.ma.masked_equal(ROWS, 5)
        complex_rows = numpy.array(ROWS) + 1j
        for table in (masked, list(masked), complex_rows, complex_rows.tolist(), [1, 2], numpy.ones(4),
                      numpy.ones((2, 2, 2)), [["1", "2"]], [[1, None]], [{1, 2}], "12", None):  # fmt: skip
            with self.subTest(table=table), self.assertRaisesRegex(TypeError, "from_rows, argument rows"):
                Sample.from_rows(table)
        with self.assertRaisesRegex(TypeError, r"shape \(2, 2\)"):
            Sample.from_rows(ROWS).set_weights(numpy.ones((2, 2)))
        with self.assertRaisesRegex(Exception, "list 2 has 1 values"):
            Sample.from_rows([[1, 2], [3]])
        for empty in [], [[]], numpy.ones((0, 2)):
            with self.subTest(table=empty), self.assertRaises(ellfit.Error):
                Sample.from_rows(empty)


class Views(unittest.TestCase):
    def test_a_view_sees_changes(self):
        for values in numpy.array(ROWS, float), numpy.array(ROWS, float).ravel():
            for view in Sample.view(values, 2), Sample.view(values, 8, 4, 2, 2, 1):
                values.flat[7] += 1
                self.assertEqual(table_of(view.values()), values.reshape(4, 2).tolist())
        assert_close(Sample.from_array(values, 8, 2, 4, 1, 2).values().row(1), values[1::2])

    def test_a_view_and_its_copies_keep_a_temporary_alive(self):
        for layout in (2,), (8, 4, 2, 2, 1):
            values = numpy.array(ROWS, float)
            is_alive = weakref.ref(values)
            copy = Sample(Sample.view(values, *layout))
            del values
            gc.collect()
            self.assertIsNotNone(is_alive())
            self.assertEqual(table_of(copy.values()), ROWS)
            del copy
            gc.collect()
            self.assertIsNone(is_alive())
        view = Sample.view(ROOT.std.vector["double"](numpy.ravel(ROWS).tolist()), 2)
        gc.collect()
        self.assertEqual(table_of(view.values()), ROWS)

    def test_arrays_that_cannot_be_read_in_place(self):
        doubles = numpy.array(ROWS, float)
        for values in (*(doubles.astype(dtype) for dtype in ("i8", ">f8", "f4")), doubles[::-1], doubles.T,
                       numpy.ma.masked_equal(doubles, 5), doubles.ravel().tolist()):  # fmt: skip
            for function, layout in (Sample.view, (2,)), (Sample.view, (8, 4, 2, 2, 1)):
                with self.subTest(values=values), self.assertRaisesRegex(TypeError, "from_rows"):
                    function(values, *layout)
            with self.assertRaisesRegex(TypeError, "from_rows"):
                Sample.from_array(values, 8, 4, 2, 2, 1)
        for dim in 0, 3, 4:
            with self.assertRaisesRegex(ValueError, f"rows of {dim}"):
                Sample.view(doubles, dim)
        for function in Sample.view, Sample.from_array:
            with self.assertRaisesRegex(ValueError, "has 8 elements"):
                function(doubles, 10, 5, 2, 2, 1)


class Names(unittest.TestCase):
    def test_lists_of_names(self):
        for names in ["W+", "σ"], ("W+", "σ"), numpy.array(["W+", "σ"]), {"W+": 0, "σ": 1}.keys():
            with self.subTest(names=names):
                sample = Sample.from_rows(ROWS, names)
                self.assertEqual(names_of(sample), ["W+", "σ"])
                ellipse = Ellipsoid.from_shape([0, 0], numpy.eye(2))
                ellipse.set_names(sample.names())
                self.assertEqual(names_of(ellipse), ["W+", "σ"])
        for names in "ab", [1, 2], {"a", "b"}:
            with self.subTest(names=names), self.assertRaisesRegex(TypeError, "name"):
                sample.set_names(names)

    def test_columns(self):
        for whole in abc(), Sample.from_rows(SHAPE, ["a", "b", "c"]):
            for keys in ["c", "a"], ("c", "a"), [2, 0], ["c", 0], *map(numpy.array, ([2, 0], ["c", "a"])):
                with self.subTest(keys=keys):
                    self.assertEqual(names_of(whole.project(keys)), ["c", "a"])
                    self.assertEqual(names_of(whole.project(*keys)), ["c", "a"])
                    self.assertEqual(names_of(whole.project(keys[:1])), ["c"])
            for keys in "ab", [True, False], [0.0], [-1]:
                with self.subTest(keys=keys), self.assertRaisesRegex(TypeError, "column"):
                    whole.project(keys)
            with self.assertRaisesRegex(ellfit.Error, 'no column named "d"'):
                whole.project(["d"])
        assert_close([abc().center("b"), abc().half_width(1), abc().correlation("a", 1)], [2, 3, 1 / 6])

    def test_a_table_file(self):
        numpy.savetxt("rows.csv", ROWS, delimiter=",", header="a,b", comments="")
        sample = Sample.read("rows.csv", ellfit.TableOptions().header(True).columns(["b", "a"]))
        self.assertEqual(table_of(sample.values()), [row[::-1] for row in ROWS])


class Structs(unittest.TestCase):
    def test_condition(self):
        gain = numpy.array(SHAPE)[0] / (4 + 1)
        for measurement in ("a", 3, 1), [0, 3.0, 1.0], (numpy.int64(0), 3, 1), ellfit.Measurement("a", 3, 1):
            with self.subTest(measurement=measurement):
                assert_close(abc().condition([measurement]).ellipsoid.center(), [1, 2, 3] + gain * (3 - 1))
        with self.assertRaises(TypeError):
            abc().condition([("a", 3)])

    def test_assemble(self):
        planes = [(x, y, abc().project(x, y)) for x, y in [(0, 1), (0, 2), (1, 2)]]
        for given in planes, [ellfit.PlaneEllipse(*plane) for plane in planes]:
            assert_close(table_of(ellfit.assemble(given).ellipsoid.shape()), SHAPE)

    def test_reconstruct(self):
        maps = [[[1, 0, 0], [0, 1, 0]], [[1, 0, 0], [0, 1, 1]], [[0, 1, 0], [0, 0, 2]]]
        for spellings in zip(*map(tables, maps)):
            with self.subTest(maps=spellings):
                projections = [(spelling, abc().propagate(spelling)) for spelling in spellings]
                projections[0] = ellfit.Projection(*projections[0])
                assert_close(table_of(ellfit.reconstruct(projections).ellipsoid.shape()), SHAPE)


class Results(unittest.TestCase):
    points = numpy.random.default_rng(1).normal(size=(200, 3))

    def test_what_comes_from_a_temporary_stays_valid(self):
        errors = numpy.asarray(covariance_fit(Sample.from_rows(self.points)).errors())
        shape = covariance_fit(Sample.from_rows(self.points)).ellipsoid().shape().values()
        spoilt = numpy.vstack([self.points, [50, 50, 50]])
        robust = ellfit.Options().method(ellfit.Method.robust)
        outliers = ellfit.fit(Sample.from_rows(spoilt), robust).outliers()
        gc.collect()
        litter = [ROOT.std.vector["double"](size, -1.0) for size in range(1, 30)]
        assert_close(errors, self.points.std(0, ddof=1))
        assert_close(shape, numpy.cov(self.points.T).ravel())
        self.assertIn(200, list(outliers.value()))
        del litter

    def test_distances(self):
        offsets = self.points - [1, 2, 3]
        expected = numpy.sqrt((offsets @ numpy.linalg.inv(SHAPE) * offsets).sum(1))
        assert_close(abc().distances(Sample.from_rows(self.points)), expected)
        self.assertEqual(list(abc().contains(Sample.from_rows(self.points))), list(expected <= 1))

    def test_a_lambda_hears_of_progress(self):
        heard = []
        options = ellfit.Options().simulations(99).progress(lambda stage, done: heard.append(done) or True)
        gc.collect()
        self.assertEqual(ellfit.Normality(Sample.from_rows(self.points), options).simulations(), 99)
        self.assertTrue(heard)


class MeasuredData(unittest.TestCase):
    """Measurements of a and c, with the covariance V = diag(1, 4) + (1, 2)(1, 2)ᵀ."""

    NAMES, VALUES, V = ("a", "c"), (2, 5), ((2, 2), (2, 8))
    RESIDUAL, C = numpy.array([1, 2]), numpy.array(SHAPE)[::2, ::2]

    def data(self):
        return ellfit.Measurements.from_covariance(self.NAMES, self.VALUES, self.V)

    def chi_squared(self):
        return self.RESIDUAL @ numpy.linalg.solve(self.C + self.V, self.RESIDUAL)

    def test_measurements(self):
        for table in tables(self.V):
            with self.subTest(table=table):
                data = ellfit.Measurements.from_covariance(self.NAMES, numpy.array(self.VALUES), table)
                assert_close(table_of(data.covariance()), self.V)
        for errors in vectors([1, 2]):
            with self.subTest(errors=errors):
                data = ellfit.Measurements.from_errors(self.NAMES, self.VALUES, errors, [[1, 2]])
                assert_close(table_of(data.covariance()), self.V)
                assert_close(ellfit.Measurements.from_errors(self.NAMES, errors, errors).errors(), [1, 2])

    def test_widened(self):
        for table in tables(SHAPE):
            with self.subTest(table=table):
                assert_close(table_of(abc().widened(table).covariance()), 2 * numpy.array(SHAPE))

    def test_condition_on(self):
        for tolerance, after in (1, abc().condition_on(self.data())), (3, abc().condition_on(self.data(), 3)):
            cross = numpy.array(SHAPE)[:, ::2]
            gain = cross @ numpy.linalg.inv(self.C + tolerance**2 * numpy.array(self.V))
            assert_close(after.ellipsoid.center(), [1, 2, 3] + gain @ self.RESIDUAL)
            assert_close(table_of(after.ellipsoid.covariance()), SHAPE - gain @ cross.T)
            assert_close([after.chi_squared], [self.chi_squared()])

    def test_sets_and_their_comparison(self):
        sets = ellfit.Sets()
        sets.add_ellipsoid("fit", abc())
        sets.add_sample("members", abc().to_members())
        comparison = sets.compare_with(self.data())
        assert_close([comparison.chi_squared(0), comparison.chi_squared(1)], self.chi_squared())
        assert_close(comparison.pulls(0), self.RESIDUAL / numpy.sqrt(numpy.diag(self.C + self.V)))
        sets.set_observables(("c", "b"))
        self.assertEqual(names_of(sets.compare()), ["c", "b"])
        self.assertIn("members", str(sets.compare().table(ellfit.TableFormat.csv)))
        with self.assertRaisesRegex(TypeError, "names"):
            sets.set_observables("cb")
