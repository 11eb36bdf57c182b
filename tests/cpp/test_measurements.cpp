// Measurements, and what is done with them. The expected values are worked out for two Gaussians.
#include "checks.hpp"

using namespace ellfit;

namespace {

Ellipsoid prediction() {
    auto gaussian = Ellipsoid::from_covariance({0, 0}, {{9, 0}, {0, 1}});
    gaussian.set_names({"a", "b"});
    return gaussian;
}

}  // namespace

TEST_CASE("measurements add the outer product of each source to the squared errors") {
    const auto measured = Measurements::from_errors({"a", "b"}, {5, 6}, {1, 2}, {{1, 2}, {3, -1}, {0, 1}});
    CHECK(all_near(measured.covariance().values(), {11, -1, -1, 10}));
    CHECK(all_near(Measurements::from_errors({"a", "b"}, {5, 6}, {1, 2}).errors(), {1, 2}));
    const auto again = Measurements::from_covariance(measured.names(), {5, 6}, measured.covariance());
    CHECK((again.names() == Names{"a", "b"} && again.values() == Numbers{5, 6}));
    CHECK(all_near(again.ellipsoid().shape().values(), {11, -1, -1, 10}));

    CHECK_REFUSED(Measurements::from_errors({"a", "b"}, {5, 6}, {1, 2}, {{1, 2, 3, 4}}), invalid_argument,
                  "1 by 2, not 1 by 4");
    CHECK_REFUSED(Measurements::from_covariance({"a", "b"}, {5, 6}, {{1, 0, 0, 1}}), invalid_argument,
                  "2 by 2, not 1 by 4");
}

TEST_CASE("conditioning, widening and comparing") {
    const auto measured = Measurements::from_errors({"a"}, {10}, {4});
    const auto conditioned = prediction().condition_on(measured);
    CHECK((all_near(conditioned.errors_before, {3, 1}) && all_near(conditioned.errors_after, {2.4, 1})));
    CHECK((near(conditioned.chi_squared, 4) && near(conditioned.ellipsoid.center("a"), 3.6)));
    CHECK(near(prediction().condition_on(measured, 0.75).ellipsoid.center("a"), 5));

    CHECK(all_near(prediction().widened({{16, 0}, {0, 3}}).errors(), {5, 2}));
    CHECK_REFUSED(prediction().widened({{16, 0, 0, 3}}), invalid_argument, "2 by 2, not 1 by 4");

    Sets sets;
    sets.add_ellipsoid("ours", prediction());
    const auto comparison = sets.compare_with(measured);
    CHECK((comparison.label(0) == "ours" && all_near(comparison.pulls(0), {2})));
}
