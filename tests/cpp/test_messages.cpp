// Errors and warnings speak of options as C++ spells them, and following them works.
#include "checks.hpp"

using namespace ellfit;

namespace {

/// Member 0 at the origin, and pairs that mirror each other about it, as in a Hessian set.
Sample unstated_pairs() {
    Table rows{Numbers(6, 0)};
    for (Numbers offset : gaussian(25, 6)) {
        rows.push_back(offset);
        for (double& value : offset) value = -value;
        rows.push_back(offset);
    }
    return Sample::from_rows(rows);
}

bool warns(const std::vector<Warning>& warnings, WarningKind kind, const std::string& words = "") {
    for (const Warning& warning : warnings) {
        if (warning.kind == kind && warning.message.find(words) != std::string::npos) return true;
    }
    return false;
}

}  // namespace

TEST_CASE("an error names C++ calls, and leaves the user's text alone") {
    const auto sample = Sample::from_rows(gaussian(30, 2));
    CHECK_REFUSED(fit(sample, one_sigma().level(0.9)), invalid_options, "Options::level");
    CHECK_REFUSED(TableOptions{}.members_cl(90), invalid_options, "TableOptions::members_cl");
    const std::string name = "ellfit_options_set_level";
    CHECK_REFUSED(sample.index_of(name), invalid_argument, '"' + name + '"');
}

TEST_CASE("a message that cannot be respelled comes through as it is") {
    CHECK(detail::respelled("ellfit_options_set_level \xff") == "ellfit_options_set_level \xff");
}

TEST_CASE("every list of warnings names C++ calls") {
    auto sample = unstated_pairs();
    const auto kind = WarningKind::unstated_members;
    const auto options = Options{}.method(Method::covariance);
    CHECK(warns(sample.warnings(), kind, "Sample::set_members("));
    CHECK(warns(fit(sample, options).warnings(), kind, "Sample::set_members("));
    CHECK(warns(Normality(sample, Options{}.simulations(99)).warnings(), kind, "Sample::set_members("));

    CHECK(!warns(fit(sample, Options(options).silence(kind)).warnings(), kind));
    sample.set_members("hessian");
    CHECK(sample.warnings().empty());
}

TEST_CASE("columns that are matched by position get a warning") {
    auto ellipse = Ellipsoid::from_shape({0, 0}, {{1, 0}, {0, 4}});
    const auto unnamed = Sample::from_rows({{1, 2}});
    CHECK(!ellipse.match_warning(unnamed));
    ellipse.set_names({"x2", "x1"});
    CHECK(ellipse.match_warning(unnamed).value_or("").find("x2, x1") != std::string::npos);
}

TEST_CASE("an option can be unset") {
    const auto sample = Sample::from_rows(gaussian(30, 2));
    auto options = Options{}.method(Method::covariance).level(0.9);
    CHECK(near(*fit(sample, options.unset("level").sigmas(2)).ellipsoid().radius_squared(), 4));
    CHECK_REFUSED(options.unset("colour"), invalid_argument, "colour");

    const auto table = environment("ELLFIT_SOURCE_DIR") + "/examples/data/lhc_nnpdf23.csv";
    const auto all_columns = TableOptions{}.columns({"Z_8TeV"}).unset("columns");
    CHECK(Sample::read(table, all_columns).names() == Sample::read(table).names());
}
