// Each form of wrapper that the generator writes for C++.
#include "../cpp/checks.hpp"

using namespace ellfit;

static const Toy plain({1, 2});
static const Toy full({1, 2},
                      ToyOptions{}.scale(3).doubts(2).seed(7).full().paint(ToyColor::red).words({"a", "b"}));

static_assert(static_cast<int>(Frame::toy) == 99 && static_cast<int>(ToyColor::auto_) == 1);

TEST_CASE("single values") {
    CHECK((full.dim() == 2 && full.seed() == 7 && full.side(1) == 6 && full.index_of("y") == 1));
    CHECK((full.is_full() && !plain.is_full()));
    CHECK((full.color() == ToyColor::red && !plain.color()));
    CHECK((full.title() == "ab" && !plain.title()));
    CHECK((full.range().value == 1 && full.range().low == 2 && full.range().high == 3));
}

TEST_CASE("arrays and lists") {
    CHECK(full.sides() == Numbers{3, 6});
    CHECK(full.longer(4) == std::vector<bool>{false, true});
    CHECK_REFUSED(plain.longer(4), not_applicable, "");
    CHECK((full.grid()->row(1) == Numbers{4, 5, 6} && !plain.grid()));
    CHECK(full.ranges()(1, 0).value == 7);
    CHECK((full.steps(3).row(2) == Numbers{5, 6} && full.steps(0).n_rows() == 0));
    CHECK((full.spans().size() == 2 && full.spans()[1].low == 5));
    CHECK((full.order() == Rows{1, 0} && !plain.order()));
}

TEST_CASE("objects") {
    CHECK(full.to_sample().values().values() == Numbers{3, 6});
    CHECK(Sample::from_rows(gaussian(5, 3)).toy().sides() == Numbers{5, 3});
    CHECK(sum_of_toys({plain, full}, {0, 1}) == 7);
    CHECK_REFUSED(full.try_fit(Options{}.level(0.9).sigmas(1)), invalid_options, "sigmas");
}

TEST_CASE("warnings") {
    CHECK((plain.warnings().empty() && full.n_warnings() == 2));
    CHECK((full.warnings()[0].kind == WarningKind::exact_fit && full.warnings()[0].message == "first"));
    CHECK(full.warnings()[1].message == "give Options::subset_size(30)");
    CHECK((full.band_warning() == "give Options::band(0.1)" && !plain.band_warning()));
}
