// An ellipsoid's geometry, and the ellipsoids that follow from it.
#include "checks.hpp"

using namespace ellfit;

namespace {

Ellipsoid tilted() {
    Ellipsoid ellipse = Ellipsoid::from_covariance({1, 2}, {{5, -2}, {-2, 2}});
    ellipse.set_names({"W", "Z"});
    return ellipse;
}

Ellipsoid unit_ellipse(double correlation) {
    return Ellipsoid::from_shape({0, 0}, {{1, correlation}, {correlation, 1}});
}

}  // namespace

TEST_CASE("geometry") {
    const Ellipsoid ellipse = tilted();
    CHECK(all_near(ellipse.semi_axes(), {std::sqrt(6), 1}));
    CHECK(near(ellipse.angle(), pi - std::atan(0.5)));
    CHECK(ellipse.center("Z") == 2);
    CHECK(near(ellipse.half_width("W"), std::sqrt(5)));
    CHECK(near(ellipse.correlation("W", "Z"), -2 / std::sqrt(10)));
    CHECK(all_near(ellipse.quadratic_form().values(), {2.0 / 6, 2.0 / 6, 2.0 / 6, 5.0 / 6}));
    CHECK(near(ellipse.volume(), pi * std::sqrt(6)));
    CHECK(near(ellipse.log_volume(), std::log(pi * std::sqrt(6))));
    const Matrix factor = ellipse.factor();
    CHECK(near(factor(0, 0) * factor(1, 0) + factor(0, 1) * factor(1, 1), -2));
    CHECK(all_near(Ellipsoid::from_quadratic_form({0, 0}, {{4, 0}, {0, 1}}).half_widths(), {0.5, 1}));
    CHECK(all_near(ellipse.distances(Sample::from_rows(ellipse.outline(9))), Numbers(9, 1)));
    CHECK(!unit_ellipse(0).radius_squared());
}

TEST_CASE("a point has an empty factor") {
    const Result result = fit(Sample::from_rows({{1, 2}, {1, 2}}), one_sigma());
    CHECK(result.warnings().at(0).kind == WarningKind::single_point);
    CHECK(result.ellipsoid().factor().n_rows() == 2);
    CHECK(result.ellipsoid().factor().n_columns() == 0);
}

TEST_CASE("matrices of the wrong form are refused") {
    CHECK_REFUSED(Ellipsoid::from_shape({0, 0}, {{2.5, 0}, {2, 2.5}}), invalid_data, "symmetric");
    CHECK_REFUSED(Ellipsoid::from_shape({0, 0}, {{1, 0, 0, 1}}), invalid_argument, "2 by 2, not 1 by 4");
    CHECK_REFUSED(tilted().propagate({{1, 1, 1}}), invalid_argument, "1 by 2, not 1 by 3");
    CHECK_REFUSED(tilted().outline(static_cast<std::size_t>(-1)), invalid_argument, "points");
    CHECK_REFUSED(tilted().project({"Z"}).angle(), not_applicable, "");
}

TEST_CASE("points are matched by name") {
    const Sample points = Sample::from_rows({{2, 1}, {2, 4}, {2, 2}, {2, 0}}, {"Z", "W"});
    CHECK(near(tilted().distances(points)[1], std::sqrt(3)));
    CHECK(tilted().contains(points) == std::vector<bool>{true, false, true, true});
    CHECK(near(tilted().coverage(points, Scope::joint).value(), 0.75));
    CHECK(near(tilted().coverage(points, Scope::axis).value(), 0.875));

    Ellipsoid segment = unit_ellipse(1);
    const Sample beside = Sample::from_rows({{0.5, 0.500001}});
    CHECK(segment.distances(beside)[0] == INFINITY);
    segment.set_rank_tolerance(1e-3);
    CHECK(segment.contains(beside)[0]);
}

TEST_CASE("other contours and linear maps") {
    CHECK(near(tilted().at_level(0.95).radius_squared().value(), -2 * std::log(0.05)));
    CHECK(near(tilted().at_level(0.9, Scope::axis).radius_squared().value(), 2.705543454));
    CHECK(near(tilted().at_sigmas(2).half_width("Z"), 2 * std::sqrt(2)));
    const Ellipsoid image = tilted().propagate({{1, 1}, {0, 3}});
    CHECK(all_near(image.center(), {3, 6}));
    CHECK(all_near(image.shape().values(), {3, 0, 0, 18}));
    CHECK(tilted().propagate({{0.5, -0.25}}, {0.5}).center(0) == 0.5);
    CHECK(all_near(covariance(tilted().to_members()), {5, -2, -2, 2}));
    CHECK(tilted().to_members(0.5).n_rows() == 2);
}

TEST_CASE("conditioning") {
    const Conditioned measured = tilted().condition({{"Z", 4, std::sqrt(2)}});
    CHECK(all_near(measured.ellipsoid.center(), {0, 3}));
    CHECK(all_near(measured.errors_before, {std::sqrt(5), std::sqrt(2)}));
    CHECK(all_near(measured.errors_after, {2, 1}));
    CHECK(near(measured.chi_squared, 1));
}

TEST_CASE("saving and loading") {
    tilted().save("tilted.json");
    const Ellipsoid loaded = Ellipsoid::load("tilted.json");
    CHECK(loaded.names() == Names{"W", "Z"});
    CHECK(loaded.factor().values() == tilted().factor().values());
    CHECK_REFUSED(tilted().save("missing/tilted.json"), io, "missing");
}

TEST_CASE("assembly") {
    const Ellipsoid wide = Ellipsoid::from_shape({0, 0}, {{1, 0.3}, {0.3, 3}});
    const Assembly assembly = assemble({{0, 1, unit_ellipse(0.1)}, {0, 2, unit_ellipse(0.2)}, {2, 1, wide}});
    CHECK(all_near(assembly.ellipsoid.shape().values(), {1, 0.1, 0.2, 0.1, 2, 0.3, 0.2, 0.3, 1}));
    CHECK(all_near(assembly.ratios, {0, std::sqrt(0.5), 0}));
    CHECK(assemble({{0, 1, wide}}).ratios.empty());
    const std::vector<PlaneEllipse> impossible{
        {0, 1, unit_ellipse(0.9)}, {0, 2, unit_ellipse(0.9)}, {1, 2, unit_ellipse(-0.9)}};
    CHECK_REFUSED(assemble(impossible), inconsistent, "-0.8");
    CHECK_THROWS_AS(assemble({}), Error);
}

TEST_CASE("reconstruction") {
    const auto shadow = [](const Matrix& map) { return Projection{map, tilted().propagate(map)}; };
    std::vector<Projection> shadows{shadow({{1, 0}}), shadow({{0, 1}})};
    CHECK_REFUSED(reconstruct(shadows), undetermined, "");
    shadows.push_back(shadow({{1, 2}}));
    const Reconstruction whole = reconstruct(shadows);
    CHECK(all_near(whole.ellipsoid.shape().values(), {5, -2, -2, 2}));
    CHECK(all_near(whole.ellipsoid.center(), {1, 2}));
    CHECK(all_near(whole.residuals, {0, 0, 0}));
    shadows.push_back({{{1, 0}}, tilted()});
    CHECK_REFUSED(reconstruct(shadows), invalid_argument, "projection 4 must be 2 by 2");
    CHECK_THROWS_AS(reconstruct({}), Error);
}
