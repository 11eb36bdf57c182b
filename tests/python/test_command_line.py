"""Keywords are the flags, attributes are the JSON keys, and the numbers have the same bits."""

import json
import math
import pickle
import re
import subprocess
import warnings

import numpy as np
import pytest

import ellfit

COLUMNS = ["Wp_8TeV", "Z_8TeV", "ggH_8TeV"]
ROWS_FROM_ONE = {"support", "outliers", "excess_outliers", "subset"}


def program(*words, **keywords):
    flags = []
    for name, value in keywords.items():
        flags.append("--" + name.replace("_", "-"))
        if value is not True:
            flags.append(",".join(value) if isinstance(value, list) else str(value))
    command = [ellfit.prefix() / "bin/ellfit", *map(str, words), *flags]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def assert_same(ours, printed, place="top"):
    """Every key of the JSON is an attribute with the same value."""
    if isinstance(printed, dict):
        for key, value in printed.items():
            own = getattr(ours, key)
            assert_same(own + 1 if key in ROWS_FROM_ONE and own is not None else own, value, f"{place}.{key}")
    elif isinstance(printed, list):
        assert len(ours) == len(printed), place
        for own, value in zip(ours, printed):
            assert_same(own, value, place)
    elif printed is None:
        assert ours is None or not math.isfinite(ours), place
    else:
        assert ours == printed, place


def assert_same_and_pickled(ours, printed):
    printed.pop("settings", None)
    n_warnings = len(printed.pop("warnings"))
    for copy in (ours, pickle.loads(pickle.dumps(ours))):
        assert_same(copy, printed)
        assert len(copy.warnings) == n_warnings


@pytest.fixture(autouse=True)
def quiet():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ellfit.FitWarning)
        yield


@pytest.mark.parametrize(
    ("table", "options"),
    [
        ("lhc_nnpdf23.csv", {}),
        ("lhc_nnpdf23.csv", {"level": 0.9, "predictive": True}),
        ("lhc_nnpdf23.csv", {"select": "box", "sigmas": 2, "frame": "input", "band": 0.1, "repair": True}),
        ("lhc_nnpdf23.csv", {"components": "all", "scope": "joint", "calibrate": True, "relative": True}),
        ("lhc_nnpdf23.csv", {"method": "robust", "seed": 3, "subset_size": 70}),
        ("lhc_nnpdf23.csv", {"method": "enclosing", "volume_tolerance": 1e-5}),
        ("lhc_nnpdf23.csv", {"method": "covariance", "rows": "1-:2", "members": "points"}),
        ("lhc_ct10.csv", {"level": 0.95}),
        ("lhc_ct10.csv", {"define": ["R=Wp_8TeV/Wm_8TeV"], "columns": ["R", "Z_8TeV"]}),
        ("lhc_pdf4lhc21.csv", {"variations": True}),
    ],
)
def test_fit(data, table, options):
    options = {"columns": COLUMNS, **options}
    printed = json.loads(program("fit", data / table, json=True, **options))
    of_sample = {*ellfit.TableOptions.__annotations__, "relative"}
    sample = ellfit.read(data / table, **{name: options[name] for name in options.keys() & of_sample})
    result = ellfit.fit(data / table, **options)

    del printed["format"]
    assert_same(sample, {key: printed.pop(key) for key in ("percentiles", "effective_replicas")})
    coverage = printed.pop("coverage")
    for copy in (result, pickle.loads(pickle.dumps(result))):
        assert_same(copy.coverage(sample), coverage)
        assert copy.table("latex") == program("fit", data / table, format="latex", **options)
    assert_same_and_pickled(result, printed)


def test_a_surface(cloud, tmp_path):
    offsets = cloud - cloud.mean(axis=0)
    shell = offsets / np.linalg.norm(offsets / [1, 2, 0.3], axis=1, keepdims=True) + 1e-3 * offsets[::-1]
    np.savetxt(table := tmp_path / "shell.txt", shell)
    printed = json.loads(program("fit", table, method="surface", json=True))
    keys = ("factor", "residual", "uncertainty", "outliers", "warnings")
    assert_same_and_pickled(ellfit.fit(shell, method="surface"), {key: printed[key] for key in keys})


def test_an_array_gives_the_bits_of_its_file(data):
    table = data / "lhc_ct10.csv"
    rows = np.loadtxt(table, delimiter=",", comments=["#", "member"])[:, 1:]
    result = ellfit.fit(rows, members="hessian", members_cl=0.9)
    printed = json.loads(program("fit", table, json=True))
    assert_same(result, {key: printed[key] for key in ("central", "errors", "factor", "semi_axes")})


@pytest.mark.parametrize("command", ["normality", "intervals"])
def test_statistics(data, command):
    table, options = data / "lhc_nnpdf23.csv", {"columns": COLUMNS, "simulations": 99, "seed": 5}
    printed = json.loads(program(command, table, json=True, **options))
    assert_same_and_pickled(getattr(ellfit, command)(table, **options), printed)


def test_compare(data):
    sets = {"CT18": data / "lhc_ct18.csv", "PDF4LHC21": data / "lhc_pdf4lhc21.csv"}
    words = ["compare", *(f"{label}={path}" for label, path in sets.items())]
    measured = data / "mock_measurement.csv"
    comparison = ellfit.compare(sets, ellfit.Measurements.read(measured), variations=True)
    assert_same_and_pickled(
        comparison, json.loads(program(*words, data=measured, variations=True, json=True))
    )
    assert comparison.table("csv") == program(*words, data=measured, variations=True, format="csv")
    assert_same_and_pickled(
        ellfit.compare(sets, columns=COLUMNS), json.loads(program(*words, columns=COLUMNS, json=True))
    )


@pytest.mark.parametrize("tolerance", [{}, {"tolerance": 6.0}])
@pytest.mark.parametrize("is_from_file", [False, True])
def test_condition(data, tolerance, is_from_file):
    table, file = data / "lhc_ct18.csv", data / "mock_measurement.csv"
    flags = {"data": file} if is_from_file else {"measured": "Z_8TeV=28000,200"}
    measured = ellfit.Measurements.read(file) if is_from_file else {"Z_8TeV": (28000, 200)}
    printed = json.loads(program("condition", table, json=True, **flags, **tolerance))
    after = ellfit.fit(table).ellipsoid.condition(measured, **tolerance)
    own = ("errors_before", "errors_after", "chi_squared", "tolerance", "warnings")
    assert_same_and_pickled(after, {key: printed.pop(key) for key in own})
    del printed["format"]
    assert_same(after.ellipsoid, printed)


def test_reweighting(data):
    table, file = data / "lhc_nnpdf23.csv", data / "mock_measurement.csv"
    printed = json.loads(
        program("fit", table, reweight=file, reweighting="nnpdf", method="covariance", json=True)
    )
    sample = ellfit.read(table).reweighted(ellfit.Measurements.read(file), "nnpdf")
    for copy in (sample, pickle.loads(pickle.dumps(sample))):
        assert copy.effective_replicas == printed["effective_replicas"]
        assert ellfit.fit(copy, method="covariance").errors.tolist() == printed["errors"]


def test_distances_from_a_saved_fit(data, tmp_path):
    (saved := tmp_path / "fit.json").write_text(
        program("fit", data / "lhc_ct10.csv", columns=COLUMNS, json=True)
    )
    lines = program("distance", saved, data / "lhc_nnpdf23.csv").splitlines()[1:]
    distances = ellfit.load(saved).distances(data / "lhc_nnpdf23.csv")
    assert distances.tolist() == [float(line.split(",")[2]) for line in lines]


def test_every_keyword_is_a_flag():
    manuals = program("fit", help=True) + program("intervals", help=True)
    flags = {flag.replace("-", "_") for flag in re.findall(r"^ +--([\w-]+)", manuals, re.MULTILINE)}
    keywords = {*ellfit.Options.__annotations__, *ellfit.TableOptions.__annotations__, "relative"}
    # The other flags are methods here, or keywords of Measurements.read.
    assert keywords - {"progress"} == flags - {"json", "format", "reweight", "reweighting", "data_decimal"}
