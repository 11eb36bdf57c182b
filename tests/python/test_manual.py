"""The code of docs/python.md."""

import shutil

import matplotlib.pyplot as plt
import pandas as pd
import pytest

import ellfit


@pytest.fixture(autouse=True)
def in_folder_of_tables(data, tmp_path, monkeypatch):
    shutil.copytree(data, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    yield
    plt.close("all")


def test_first_fit(capsys, source_dir):
    sample = ellfit.read("lhc_nnpdf23.csv", columns=["Wp_8TeV", "Z_8TeV", "ggH_8TeV"])
    result = ellfit.fit(sample, level=0.9, predictive=True)
    print(result)

    assert capsys.readouterr().out in (source_dir / "docs/python.md").read_text(encoding="utf-8")


def test_input():
    array = ellfit.read("lhc_ct10.csv", columns=["Wp_8TeV", "Z_8TeV"]).values
    frame = pd.read_csv("lhc_nnpdf23.csv", comment="#").assign(w=1)

    sample = ellfit.Sample(array, names=["Wp", "Z"], members="hessian", members_cl=0.9)
    result = ellfit.fit(frame, columns=["Wp_8TeV", "Z_8TeV"], members="replicas", weights="w")

    assert (ellfit.fit(sample).n_points, result.n_points) == (52, 100)


def test_measurements_and_figures(tmp_path):
    sets = {"CT18": ellfit.read("lhc_ct18.csv"), "PDF4LHC21": ellfit.read("lhc_pdf4lhc21.csv")}
    data = ellfit.Measurements.read("mock_measurement.csv")

    comparison = ellfit.compare(sets, data, variations=True)
    after = ellfit.fit(sets["CT18"]).gaussian.condition(data, tolerance=6.08)

    assert comparison.sets[0].chi_squared == pytest.approx(after.chi_squared, rel=1e-9)

    _, ax = plt.subplots()
    line = after.ellipsoid.at_level(0.9).project("Wp_8TeV", "Z_8TeV").draw(ax, label="CT18 with the data")

    drawing = ellfit.plot.comparison(
        sets, data, columns=["Wp_8TeV", "Z_8TeV"], level=0.9, variations=True, scale=1e-3,
        labels={"Wp_8TeV": r"$\sigma(W^+)$ [nb]", "Z_8TeV": r"$\sigma(Z)$ [nb]"},
    )
    drawing.figure.savefig("comparison.pdf")

    assert line.axes is ax
    assert (tmp_path / "comparison.pdf").read_bytes().startswith(b"%PDF")
