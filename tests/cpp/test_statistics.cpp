// The normality test and resampling intervals.
#include "checks.hpp"

using namespace ellfit;

namespace {

Numbers values_of(const std::vector<Interval>& intervals) {
    Numbers values;
    for (const Interval& interval : intervals) {
        CHECK(interval.low <= interval.high);
        values.push_back(interval.value);
    }
    return values;
}

}  // namespace

TEST_CASE("a log-normal sample is not Gaussian") {
    Table rows = gaussian(300, 3);
    for (Numbers& row : rows) row[0] = std::exp(row[0]);
    const Sample sample = Sample::from_rows(rows);
    const Normality test(sample, Options{}.simulations(199).seed(1));
    CHECK(test.p_value() < 0.02);
    CHECK(test.hull_p_value() < 0.05);
    CHECK((test.n_points() == 300 && test.components() == 3 && test.simulations() == 199));
    CHECK(near(test.variance_share(), 1));
    CHECK(test.summary().find("Gaussian") != std::string::npos);

    const auto [skewness, p_value] = test.statistic(Statistic::skewness);
    CHECK((skewness.low < skewness.high && skewness.high < skewness.value && p_value <= 0.01));

    const Numbers narrow = values_of(test.hull_semi_axes(Level::percent_68));
    const Numbers wide = values_of(test.hull_semi_axes(Level::percent_95));
    REQUIRE((narrow.size() == 3 && wide.size() == 3));
    CHECK(all_near(values_of(test.axis_ratios()),
                   {wide[0] / narrow[0], wide[1] / narrow[1], wide[2] / narrow[2]}));
    CHECK(near(test.covariance_semi_axes(Level::percent_95).at(0) /
                   test.covariance_semi_axes(Level::percent_68).at(0),
               std::sqrt(std::log(0.05) / std::log(0.32))));

    // The bulk of a log-normal variable is narrower than its variance says.
    const Interval ratio = test.variance_ratio(Level::percent_68);
    CHECK(ratio.value < ratio.low);
    CHECK(std::abs(test.direction(Level::percent_68).at(0)) > 0.8);

    const Result hull = fit(sample, Options{}.level(0.95));
    CHECK(near(test.offset(Level::percent_95).at(0),
               (hull.ellipsoid().center(0) - hull.central(0)) / hull.error(0)));
    CHECK_REFUSED(Normality(example_table("lhc_ct10.csv")), not_applicable, "essian");
}

TEST_CASE("intervals hold the fit's own values, and the mean's has the textbook width") {
    Table rows = gaussian(400, 2);
    for (Numbers& row : rows) row[1] = row[0] + 3 * row[1];
    const Intervals intervals(Sample::from_rows(rows),
                              Options{}.method(Method::covariance).simulations(499).confidence(0.8));
    const Result result = intervals.result();
    const Ellipsoid ellipsoid = result.ellipsoid();
    CHECK((intervals.confidence() == 0.8 && intervals.resamples() == 499 && intervals.failed() == 0));
    CHECK(intervals.warnings().empty());
    CHECK(all_near(values_of(intervals.center()), ellipsoid.center()));
    CHECK(all_near(values_of(intervals.errors()), result.errors()));
    CHECK(all_near(values_of(intervals.half_widths()), ellipsoid.half_widths()));
    CHECK(all_near(values_of(intervals.semi_axes()), ellipsoid.semi_axes()));
    CHECK(all_near(values_of(intervals.correlation().values()), ellipsoid.correlation().values()));
    const Interval mean = intervals.center()[1];
    CHECK(near(mean.high - mean.low, 2 * 1.281552 * result.error(1) / std::sqrt(400), 0.15));
}
