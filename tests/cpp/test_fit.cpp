// Fits whose answers are known, and each option's way to the library.
#include "checks.hpp"

#include <algorithm>

using namespace ellfit;

namespace {

/// Twelve points on the circle of radius 5, under the map (x, y) -> (a x + b y, c x + d y) + (shift, -shift).
Sample circle(double a, double b, double c, double d, double shift = 0) {
    Table rows;
    for (int x = -5; x <= 5; ++x) {
        for (int y = -5; y <= 5; ++y) {
            if (x * x + y * y == 25) rows.push_back({a * x + b * y + shift, c * x + d * y - shift});
        }
    }
    return Sample::from_rows(rows);
}

Options all_points() { return Options{}.selection(Selection::all); }
Options enclosing() { return Options{}.method(Method::enclosing); }

void check_ellipse(const Sample& sample, const Numbers& semi_axes, double degrees, double tolerance = 1e-9) {
    for (const Ellipsoid& ellipse : {fit_ellipse(sample), fit(sample, all_points()).ellipsoid()}) {
        CHECK(all_near(ellipse.semi_axes(), semi_axes, tolerance));
        CHECK(near(ellipse.angle() * 180 / pi, degrees, tolerance));
    }
}

}  // namespace

TEST_CASE("ellipses far away, tiny, huge, thin and in every quadrant") {
    const double tilt = std::atan2(3, 4) * 180 / pi;
    check_ellipse(circle(1, 0, 0, 1), {5, 5}, 0);
    check_ellipse(circle(8, -3, 6, 4, 1e9), {50, 25}, tilt);
    CHECK(all_near(fit_ellipse(circle(8, -3, 6, 4, 1e9)).center(), {1e9, -1e9}, 1e-15));
    for (const double scale : {0x1p-100, 0x1p100}) {
        check_ellipse(circle(8 * scale, -3 * scale, 6 * scale, 4 * scale), {50 * scale, 25 * scale}, tilt);
    }
    check_ellipse(circle(0x1p22, -3, 0x3p20, 4), {26214400, 25}, tilt, 1e-8);
    check_ellipse(circle(0, 1, 2, 0), {10, 5}, 90);
    check_ellipse(circle(-2, -1, 2, -1), {10 * std::sqrt(2), 5 * std::sqrt(2)}, 135);
    check_ellipse(Sample::from_rows({{40, 30}, {12, 34}, {-36, -2}, {-23, -36}, {15, -20}}), {50, 25}, tilt);
    CHECK(all_near(fit_ellipse(circle(0x1p31, 0, 0, 0x1p-30)).semi_axes(), {10 * 0x1p30, 5 * 0x1p-30}));
}

TEST_CASE("points with no best ellipse give an error or a warning, and a line gives a segment") {
    const Sample parabola = Sample::from_columns({{-3, -2, -1, 0, 1, 2, 3}, {9, 4, 1, 0, 1, 4, 9}});
    CHECK_REFUSED(fit_ellipse(parabola), undetermined, "ellipse");
    const Result result = fit(parabola, all_points());
    CHECK(all_near(result.ellipsoid().semi_axes(), {6, 2 * std::sqrt(3)}, 1e-6));
    REQUIRE(result.warnings().size() == 1);
    CHECK(result.warnings()[0].kind == WarningKind::enclosing_ellipse);
    CHECK(result.warnings()[0].message.find("enclosing") != std::string::npos);

    const Ellipsoid line = fit_ellipse(Sample::from_columns({{0, 1, 2, 3, 4, 5}, {1, 3, 5, 7, 9, 11}}));
    CHECK(line.rank() == 1);
    CHECK(all_near(line.center(), {2.5, 6}));
    CHECK(all_near(line.semi_axes(), {2.5 * std::sqrt(5), 0}));
    CHECK(line.factor().n_columns() == 1);
}

TEST_CASE("axis k is row k") {
    const Sample sample =
        Sample::from_rows({{6, 6, -3}, {-6, -6, 3}, {-2, 4, 4}, {2, -4, -4}, {2, -1, 2}, {-2, 1, -2}});
    const Ellipsoid ellipsoid = fit(sample, one_sigma()).ellipsoid();
    CHECK(all_near(ellipsoid.semi_axes(), {std::sqrt(32.4), std::sqrt(14.4), std::sqrt(3.6)}));
    CHECK(all_near(ellipsoid.axes().row(0), {2.0 / 3, 2.0 / 3, -1.0 / 3}));
    CHECK(all_near(ellipsoid.axes().row(1), {-1.0 / 3, 2.0 / 3, 2.0 / 3}));
    CHECK(all_near(ellipsoid.axes().row(2), {2.0 / 3, -1.0 / 3, 2.0 / 3}));
}

TEST_CASE("levels, and what a method does not have") {
    const Sample sample = Sample::from_rows({{1, 2}, {-1, -2}, {2, 1}, {-2, -1}}, {"W", "Z"});
    const Result result = fit(sample, Options{}.method(Method::covariance).level(0.95).scope(Scope::joint));
    CHECK(near(result.ellipsoid().radius_squared().value(), 5.991465, 1e-6));
    CHECK(result.ellipsoid().scope() == Scope::joint);
    CHECK(near(result.error("Z"), std::sqrt(10.0 / 3)));
    CHECK((result.n_points() == 4 && result.dim() == 2 && result.warnings().empty()));
    CHECK((!result.components() && !result.variance_share() && !result.repair() && !result.consistency()));
    CHECK((!result.calibration() && !result.support() && !result.volume_excess()));
    CHECK((!result.outliers() && !result.subset() && !result.log_determinant()));
    CHECK_REFUSED(result.plane(sample, 0, 1), not_applicable, "hull");
    CHECK_REFUSED(fit(sample, one_sigma().level(0.9)), invalid_options, "Options::sigmas");
}

TEST_CASE("the enclosing fit") {
    const Sample sample = Sample::from_rows({{0, 0}, {2, 1}, {2, -1}, {-2, 1}, {-2, -1}});
    const Result result = fit(sample, enclosing().volume_tolerance(1e-9));
    CHECK(all_near(result.ellipsoid().semi_axes(), {2 * std::sqrt(2), std::sqrt(2)}, 1e-6));
    CHECK(result.support() == Rows{1, 2, 3, 4});
    CHECK(result.volume_excess().value() <= 1e-9);
    CHECK((!result.ellipsoid().level() && !result.ellipsoid().scope()));
    CHECK_REFUSED(fit(sample, one_sigma().volume_tolerance(1e-9)), invalid_options, "tolerance");
}

TEST_CASE("the robust fit") {
    const Sample sample =
        Sample::from_columns({{0, 1, 2, 3, 4, 5, 6, 7, 2, 5}, {0, 0, 0, 0, 0, 0, 0, 0, 5, -7}});
    const Result result = fit(sample, Options{}.method(Method::robust).subset_size(7).seed(3));
    CHECK(result.ellipsoid().rank() == 1);
    Rows outliers;
    for (const std::size_t row : result.outliers().value()) outliers.push_back(row);
    CHECK(outliers == Rows{8, 9});
    CHECK(result.subset().value().size() == 7);
    CHECK(result.log_determinant() == -INFINITY);
}

TEST_CASE("the hull fit's options and diagnostics") {
    const Sample sample = Sample::from_rows(gaussian(400, 4));
    const Result result = fit(sample, Options{}.components(3).repair().calibrate().level(0.8));
    CHECK(result.components() == 3u);
    CHECK(near(result.variance_share().value(), 0.78, 0.04));
    CHECK(result.repair() == 0.0);
    CHECK(near(result.calibration().value(), 1, 0.2));
    CHECK(near(result.ellipsoid().coverage(sample, Scope::plane).value(), 0.8, 0.002));
    const auto& [ratios, geometric_mean] = result.consistency().value();
    REQUIRE(ratios.size() == 3);
    CHECK(near(geometric_mean, std::cbrt(ratios[0] * ratios[1] * ratios[2])));
    CHECK(fit(sample, Options{}.components(all_components)).components() == 4u);

    const Sample thin = circle(1, 0, 1, 1e-6);
    CHECK(fit(thin, one_sigma()).ellipsoid().rank() == 2);
    CHECK(fit(thin, one_sigma().rank_tolerance(1e-4)).ellipsoid().rank() == 1);
}

TEST_CASE("a plane tells which points were selected and fitted") {
    const Sample sample = Sample::from_rows(gaussian(200, 2));
    const Result result = fit(sample, Options{}.frame(Frame::input).level(0.5).band(0.2));
    const Plane plane = result.plane(sample, 0, 1);
    CHECK(all_near(plane.points().values(), sample.values().values()));
    CHECK(plane.selected().size() == 100);
    CHECK(plane.hull().size() < plane.fitted().size());
    Table fitted;
    for (const std::size_t row : plane.fitted()) fitted.push_back(sample.values().row(row));
    CHECK(all_near(plane.ellipse().semi_axes(), fit_ellipse(Sample::from_rows(fitted)).semi_axes()));
}

TEST_CASE("the fit of a table is the program's, bit for bit") {
    const Ellipsoid ours = fit(example_table("lhc_nnpdf23.csv"), Options{}.level(0.9)).ellipsoid();
    const Ellipsoid programs = Ellipsoid::load(environment("PROGRAM_FIT"));
    CHECK(ours.names() == programs.names());
    CHECK(ours.center() == programs.center());
    CHECK(ours.factor().values() == programs.factor().values());
    CHECK("ellfit " + version() == environment("PROGRAM_VERSION"));
}
