"""The figures, read back from their artists."""

import io
import math
from xml.etree import ElementTree

import matplotlib as mpl
import matplotlib.pyplot as plt
import numpy as np
import pytest
from numpy.testing import assert_allclose

import ellfit

PAIR = ["Wp_8TeV", "Z_8TeV"]


@pytest.fixture(autouse=True)
def closing():
    yield
    plt.close("all")


@pytest.fixture
def sets(data):
    return {name: ellfit.read(data / f"lhc_{name.lower()}.csv") for name in ("CT10", "NNPDF23", "PDF4LHC21")}


@pytest.fixture
def measured(data):
    return ellfit.Measurements.read(data / "mock_measurement.csv")


def assert_on_contour(points, center, covariance, level):
    offsets = points - center
    squares = np.sum(offsets * np.linalg.solve(covariance, offsets.T).T, axis=1)
    assert_allclose(squares, -2 * math.log(1 - level), rtol=1e-9)


def assert_is_tidy(drawing):
    """The legend covers nothing, and nothing leaves the figure."""
    drawing.figure.draw_without_rendering()
    legend, page = drawing.legend.get_window_extent(), drawing.figure.bbox.padded(1)
    boxes = [ax.get_tightbbox() for ax in drawing.axes.values()]
    assert not any(legend.overlaps(ax.bbox) for ax in drawing.axes.values())
    assert all(page.contains(*box.p0) and page.contains(*box.p1) for box in [legend, *boxes])


def texts(legend):
    return [text.get_text() for text in legend.get_texts()]


def test_an_ellipse_follows_the_users_axes_and_style():
    covariance = [[4e6, 1], [1, 1e-6]]
    ellipse = ellfit.Ellipsoid.from_covariance([5e4, 2], covariance).at_level(0.9)
    with mpl.rc_context({"axes.prop_cycle": mpl.cycler(color=["red", "green"]), "lines.linewidth": 4}):
        ax = mpl.figure.Figure().add_subplot()
        first, second, filled = ellipse.draw(ax), ellipse.draw(ax, linestyle=":"), ellipse.fill(ax)
    assert not plt.get_fignums()
    assert (first.get_color(), second.get_color(), first.get_linewidth()) == ("red", "green", 4)
    assert second.get_linestyle() == ":"
    for points in (first.get_xydata(), filled.get_xy()):
        assert_on_contour(points, [5e4, 2], covariance, 0.9)
    assert ax.get_xlim()[0] < 5e4 - 4000 and ax.get_xlim()[1] > 5e4 + 4000
    with pytest.raises(ellfit.InvalidArgumentError, match="project"):
        ellipse.project(0).draw(ax)


def test_corner(cloud):
    drawing = ellfit.plot.corner(cloud, names=["a", "b", "c"], levels=[0.68, 0.95], method="covariance")
    assert texts(drawing.legend) == ["300 points", "68% in each plane", "95% in each plane"]
    points, inner, outer = drawing.axes["a", "c"].lines
    assert points.get_xydata().tolist() == cloud[:, ::2].tolist()
    for line, level in ((inner, 0.68), (outer, 0.95)):
        assert_on_contour(line.get_xydata(), cloud[:, ::2].mean(0), np.cov(cloud[:, ::2].T), level)
    assert outer in drawing.artists["95% in each plane"]
    assert_is_tidy(drawing)


def test_hessian_members_get_no_histogram(sets):
    drawing = ellfit.plot.corner(sets["CT10"], columns=PAIR)
    assert texts(drawing.legend)[0] == "52 Hessian members"
    assert not drawing.axes[PAIR[0], PAIR[0]].patches
    assert_is_tidy(drawing)


def test_every_contour_is_at_the_stated_level(sets, measured):
    drawing = ellfit.plot.comparison(sets, measured, columns=PAIR, level=0.9, variations=True, scale=1e-3)
    assert drawing.legend.get_title().get_text() == "90% in each plane"
    assert texts(drawing.legend) == [*sets, "Data"]
    for label, sample in sets.items():
        usual = ellfit.fit(sample, columns=PAIR, method="covariance", variations=label == "PDF4LHC21")
        line, marker = drawing.artists[label]
        assert_on_contour(1e3 * line.get_xydata(), usual.central, usual.covariance, 0.9)
        assert_allclose(1e3 * marker.get_xydata(), [usual.central])
    filled = drawing.artists["Data"][0].get_xy()
    assert_on_contour(1e3 * filled, measured.values[::2], measured.covariance[::2, ::2], 0.9)
    looks = [(drawing.artists[k][0].get_linestyle(), drawing.artists[k][1].get_marker()) for k in sets]
    assert [len(set(values)) for values in zip(*looks)] == [3, 3]
    assert_is_tidy(drawing)


def test_ellipsoids_at_different_levels_say_so(sets, measured):
    ellipsoids = {f"at {level}": ellfit.fit(sets["CT10"], level=level).ellipsoid for level in (0.5, 0.95)}
    drawing = ellfit.plot.comparison(ellipsoids, measured, columns=PAIR)
    assert [text.split(", ")[1][:3] for text in texts(drawing.legend)] == ["50%", "95%", "68."]
    alone = ellfit.plot.comparison({"A": ellipsoids["at 0.95"]}, measured, columns=PAIR)
    assert alone.legend.get_title().get_text() == "95% in each plane"


@pytest.mark.parametrize("columns", [PAIR, [*PAIR, "ggH_8TeV"]])
def test_many_long_labels(sets, measured, columns):
    many = {f"_NNPDF31_nnlo_as_0118_mc_hessian_pdfas {at}": sets["CT10"] for at in range(8)}
    drawing = ellfit.plot.comparison(
        many, measured, columns=columns, title="Title", limits={PAIR[0]: (5e4, 6e4)}
    )
    assert texts(drawing.legend) == [*many, "Data"]
    assert drawing.axes[PAIR[0], PAIR[1]].get_xlim() == (5e4, 6e4)
    assert_is_tidy(drawing)


def test_the_legend_covers_no_contour_on_the_users_axes(sets, measured):
    drawing = ellfit.plot.comparison(sets, measured, columns=PAIR, ax=plt.subplots()[1])
    drawing.figure.draw_without_rendering()
    legend = drawing.legend.get_window_extent()
    assert not any(
        legend.overlaps(a.get_window_extent()) for drawn in drawing.artists.values() for a in drawn
    )


def test_correlation_map(cloud):
    drawn = ellfit.plot.correlation(ellfit.fit(cloud))
    assert_allclose(drawn.image.get_array(), np.corrcoef(cloud.T))
    assert drawn.image.get_clim() == (-1, 1)
    assert drawn.values[1].get_text() == f"{np.corrcoef(cloud.T)[0, 1]:.2f}"

    wide = ellfit.plot.correlation(ellfit.Ellipsoid.from_covariance(np.zeros(300), np.eye(300)))
    wide.image.figure.draw_without_rendering()
    boxes = [label.get_window_extent() for label in wide.image.axes.get_yticklabels()]
    assert not wide.values
    assert len(boxes) > 10 and not any(one.overlaps(other) for one, other in zip(boxes, boxes[1:]))


def test_names_stay_text_and_mathtext_is_set(cloud):
    sample = ellfit.Sample(cloud, ["<script>", "m<5 & pT>3", "$a^$"])
    for figure in (
        ellfit.plot.corner(sample, title=r"$\sigma_Z$").figure,
        ellfit.plot.comparison({"<b>": sample}, title=r"$\sigma_Z$").figure,
        ellfit.plot.correlation(ellfit.fit(sample.define("Z=2*2")), labels={"Z": r"$\sigma_Z$"}).image.figure,
    ):
        with mpl.rc_context({"svg.fonttype": "none"}):
            figure.savefig(svg := io.StringIO(), format="svg")
        shown = list(ElementTree.fromstring(svg.getvalue()).itertext())
        assert {*sample.names} <= {*shown}
        assert any("σ" in text for text in shown)
