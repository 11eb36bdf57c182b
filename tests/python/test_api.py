"""The package as a whole, and what the command line has no counterpart of."""

import importlib.metadata
import inspect
import math
import pathlib
import re
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose

import ellfit


def without_counterpart(header):
    """The C functions that no code of the package calls, and for which it states no reason."""
    package = pathlib.Path(ellfit.__file__).parent
    source = "".join(path.read_text(encoding="utf-8") for path in package.rglob("*.py"))
    accounted = set(re.findall(r"\bc\.(ellfit_\w+)|No wrapper for (ellfit_\w+): \w", source))
    declared = set(re.findall(r"^\w.*\b(ellfit_\w+)\(", header, re.MULTILINE)) - {"ellfit_status"}
    return declared - {name for names in accounted for name in names}


def test_every_c_function_has_a_counterpart_or_a_reason():
    header = (ellfit.prefix() / "include/ellfit.h").read_text(encoding="utf-8")
    assert without_counterpart(header) == set()
    assert without_counterpart(header + "ellfit_status ellfit_result_novel(void);") == {"ellfit_result_novel"}


def test_all_that_is_public_has_a_docstring():
    for name in ellfit.__all__:
        public = getattr(ellfit, name)
        assert public.__doc__, name
        if isinstance(public, type) and not issubclass(public, (tuple, dict, Exception)):
            for member, value in inspect.getmembers(public):
                assert member.startswith("_") or inspect.getdoc(value), f"{name}.{member}"


def test_only_numpy_is_needed():
    assert ellfit.__version__ == importlib.metadata.version("ellfit")
    assert [need for need in importlib.metadata.requires("ellfit") if "extra" not in need] == ["numpy>=1.21"]
    script = (
        "import sys, ellfit; ellfit.fit([1., 2, 4]); assert not {'matplotlib', 'pandas'} & {*sys.modules}"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


def test_geometry():
    ellipse = ellfit.Ellipsoid.from_shape([1, 2], [[4, 0], [0, 9]], names=["a", "b"])
    assert_allclose([*ellipse.semi_axes, ellipse.volume, ellipse.angle], [3, 2, 6 * math.pi, math.pi / 2])
    assert ellipse.level is None
    assert_allclose(ellipse.distances({"b": [2, 8], "a": [3, 1]}), [1, 2])
    assert ellipse.coverage({"a": [1, 1, 1, 9], "b": [2, 3, 4, 2]}) == 0.75
    for chosen in (["b", "a"], [1, 0], [["b", 0]], [np.array([-1, 0])]):
        assert ellipse.project(*chosen).center.tolist() == [2, 1]
    total = ellipse.propagate([[1, 1]], names=["sum"])
    assert_allclose([*total.center, *total.half_widths], [3, math.sqrt(13)])
    assert_allclose(ellfit.Ellipsoid.from_quadratic_form([0, 0], [[0.25, 0], [0, 1]]).half_widths, [2, 1])


def test_gaussians():
    gaussian = ellfit.Ellipsoid.from_covariance([0, 0], [[1, 0.5], [0.5, 1]])
    assert_allclose(gaussian.at_level(0.9).radius_squared, -2 * math.log(0.1))
    assert_allclose(gaussian.widened(3 * np.eye(2)).errors, [2, 2])
    assert_allclose(ellfit.fit(gaussian.to_members()).covariance, gaussian.covariance)
    fixed = gaussian.condition({0: (2, 0)})
    assert_allclose([*fixed.ellipsoid.center, fixed.errors_after[1] ** 2, fixed.chi_squared], [2, 1, 0.75, 4])


def test_a_source_of_error_is_a_row():
    measured = ellfit.Measurements.from_errors(["a", "b"], [5, 6], [1, 1], sources=[[1, 2], [0, 3]])
    assert measured.covariance.tolist() == [[2, 2], [2, 14]]


def test_an_ellipsoid_from_its_projections():
    shape = np.array([[4, 1, 0.5], [1, 3, -1], [0.5, -1, 2]])
    whole = ellfit.Ellipsoid.from_shape([1, 2, 3], shape)
    pairs = [(0, 1), (2, 0), (1, 2)]
    assembly = ellfit.assemble({pair: whole.project(pair) for pair in pairs})
    rebuilt = ellfit.reconstruct((np.eye(3)[list(pair)], whole.project(pair)) for pair in pairs)
    for ellipsoid, misfits in (assembly, rebuilt):
        assert_allclose(ellipsoid.shape, shape)
        assert_allclose(misfits, [0, 0, 0], atol=1e-12)


def test_planes_and_hulls(cloud):
    angles = np.arange(7.0)
    ellipse = ellfit.fit_ellipse({"x": 2 * np.cos(angles), "y": np.sin(angles)})
    assert_allclose(ellipse.semi_axes, [2, 1])
    assert ellfit.convex_hull([[0, 0], [1, 1], [4, -1], [3, 5]]).tolist() == [0, 2, 3]
    plane = ellfit.fit(cloud, frame="input").plane(cloud, 0, 1)
    assert_allclose(plane.points, cloud[:, :2])
    assert set(plane.hull) == set(plane.selected[ellfit.convex_hull(cloud[plane.selected, :2])])


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"levl": 0.9}, TypeError, "did you mean 'level'"),
        ({"level": 90}, ellfit.InvalidOptionsError, "`level`"),
        ({"level": "90%"}, TypeError, "must be a number"),
        ({"level": True}, TypeError, "must be a number"),
        ({"seed": -1}, ValueError, "from 0 to"),
        ({"threads": 2**64 + 1}, ValueError, "from 0 to"),
        ({"components": 0}, ValueError, '"all"'),
        ({"components": 2.5}, TypeError, "whole number"),
        ({"predictive": "no"}, TypeError, "True or False"),
        ({"method": "hul"}, ValueError, '"hull", "covariance"'),
        ({"silence": ["everything"]}, ValueError, '"weight-column"'),
        ({"method": "covariance", "select": "box"}, ellfit.InvalidOptionsError, "`select` means nothing"),
        ({"names": ["a", "b\0c", "d"]}, ValueError, "NUL"),
        ({"names": {"a", "b", "c"}}, TypeError, "a list"),
        ({"names": ["a"]}, ValueError, "3"),
        ({"members": "hessian", "members_cl": 0}, ValueError, "cannot be 0"),
        ({"members_cl": 0.9}, ellfit.InvalidOptionsError, "Hessian"),
        ({"weights": np.ones((300, 1))}, ValueError, "shape"),
        ({"rows": "1-:15"}, TypeError, "ellfit.read"),
        ({"progress": "yes"}, TypeError, "progress"),
    ],
)
def test_bad_keywords(cloud, options, error, words):
    with pytest.raises(error, match=re.escape(words)) as caught:
        ellfit.fit(cloud, **options)
    assert isinstance(caught.value, ellfit.Error)


def test_bad_calls(cloud, tmp_path):
    result = ellfit.fit(cloud, level=None)
    for error, call in [
        (ellfit.FileError, lambda: ellfit.read(tmp_path / "absent.csv")),
        (ellfit.NotApplicableError, lambda: result.ellipsoid.errors),
        (ellfit.InvalidArgumentError, lambda: result.ellipsoid.project(3)),
        (ellfit.InvalidArgumentError, lambda: result.ellipsoid.propagate(np.ones((3, 2)))),
        (ellfit.InvalidArgumentError, lambda: ellfit.Ellipsoid.from_shape([0, 0], [1, 0, 0, 1])),
        (ellfit.OutOfMemoryError, lambda: result.ellipsoid.project(0, 1).outline(2**62)),
        (ellfit.ArgumentTypeError, lambda: result.ellipsoid.condition(result)),
        (ellfit.ArgumentTypeError, lambda: result.ellipsoid.contains(cloud, level=0.99)),
        (ellfit.ArgumentTypeError, ellfit.Result),
        (ValueError, lambda: result.errors.fill(0)),
        (AttributeError, lambda: setattr(result, "level", 0.5)),
    ]:
        with pytest.raises(error):
            call()


def test_hints_can_be_followed_where_they_are_met(data, cloud):
    members = ellfit.read(data / "lhc_ct10.csv")
    for rows in (members.values, ellfit.Sample(members.values)):
        with pytest.warns(ellfit.FitWarning, match='members="points"') as caught:
            result = ellfit.fit(rows, method="covariance")
        assert caught[0].filename == __file__
        assert result.warnings == (caught[0].message,)
        assert caught[0].message.kind == "unstated-members"
        ellfit.fit(rows, method="covariance", members="points")
        assert (
            ellfit.fit(rows, members="hessian", members_cl=0.9).errors.tolist()
            == ellfit.fit(members).errors.tolist()
        )
        compared = ellfit.compare({"A": rows, "B": rows}, members="hessian", members_cl={"A": 0.9})
        assert_allclose(compared.sets[1].errors / compared.sets[0].errors, 1.6448536269514722)

    columns = {"a": cloud[:, 0], "weight": cloud[:, 2], "b": cloud[:, 1]}
    for table in (columns, ellfit.Sample(columns)):
        with pytest.warns(ellfit.FitWarning, match=re.escape('silence=["weight-column"]')):
            ellfit.fit(table)
        ellfit.fit(table, silence=["weight-column"])
        assert ellfit.fit(table, columns=["b", "a"]).names == ("b", "a")
        mean = np.average(cloud[:, :2], axis=0, weights=cloud[:, 2])
        assert_allclose(ellfit.fit(table, weights="weight").central, mean, rtol=1e-14)


@pytest.mark.parametrize("method", ["distances", "contains", "coverage"])
def test_matching_by_position_warns(cloud, method):
    measure = getattr(ellfit.fit(cloud, names=["a", "b", "c"]).ellipsoid, method)
    with pytest.warns(ellfit.FitWarning, match="matched by name"):
        by_position = measure(cloud)
    assert np.array_equal(by_position, measure(cloud, silence=["matched-by-position"]))
    assert np.array_equal(by_position, measure(cloud[:, ::-1], names=["c", "b", "a"]))


def test_a_single_point(cloud):
    ellipsoid = ellfit.fit(cloud).ellipsoid
    assert ellipsoid.contains([10, 20, 30]).tolist() == [True]
    assert ellipsoid.contains(np.zeros(3)).tolist() == [False]


def test_conditioning_a_hull_warns(cloud):
    result = ellfit.fit(cloud)
    with pytest.warns(ellfit.FitWarning, match='method="covariance"'):
        result.ellipsoid.condition({"x1": (10, 1)})
    assert not result.ellipsoid.condition({"x1": (10, 1)}, silence=["not-a-covariance"]).warnings
    assert not result.gaussian.condition({"x1": (10, 1)}).warnings


def test_objects_show_as_tables_in_which_names_stay_text(cloud):
    names = ["<script>", "m<5 & pT>3", "two\nlines"]
    sample = ellfit.Sample(cloud, names)
    result, measured = ellfit.fit(sample), ellfit.Measurements.from_errors(names, [10, 20, 30], [1, 1, 1])
    for shown in (
        sample,
        result,
        result.ellipsoid,
        measured,
        result.gaussian.condition(measured),
        ellfit.compare({"A": sample, "B": result}, measured),
        ellfit.intervals(sample, simulations=99),
    ):
        assert "m<5 & pT>3" in repr(shown)
        assert "two\\nlines" in repr(shown)
        assert "<th>&lt;script&gt;</th>" in shown._repr_html_()
        assert "<script>" not in shown._repr_html_()
    assert "<th>kurtosis</th>" in ellfit.normality(sample, simulations=99)._repr_html_()
    assert "on the hull" in repr(result.plane(sample, 0, 1))
    assert re.search(r"x1 +2\.000 +1\.000 ", repr(ellfit.fit([1, 2, 3], method="covariance")))
    assert "… 30 more" in repr(ellfit.Sample(np.eye(50)))
