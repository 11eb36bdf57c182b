// Copies, moves, temporaries and brace lists.
#include "checks.hpp"

#include <type_traits>

using namespace ellfit;

namespace {

template <template <class> class Expression, class Type, class = void>
constexpr bool compiles = false;
template <template <class> class Expression, class Type>
constexpr bool compiles<Expression, Type, std::void_t<Expression<Type>>> = true;

template <class Type>
using View = decltype(Sample::view(std::declval<Type>(), 2));
template <class Type>
using Outliers = decltype(std::declval<Type>().outliers());
template <class Type>
using Raw = decltype(std::declval<Type>().raw());

static_assert(compiles<View, Numbers&> && compiles<View, const Numbers&>);
static_assert(!compiles<View, Numbers> && !compiles<View, const Numbers>);
static_assert(compiles<Outliers, const Result&> && !compiles<Outliers, Result>);
static_assert(!compiles<Raw, Sample&> && !compiles<Raw, const Options&>);
static_assert(!std::is_constructible_v<Column, char> && !std::is_constructible_v<Column, double>);
static_assert(!std::is_constructible_v<Measurement, const char*, double>);

template <class... Types>
constexpr bool are_values =
    ((std::is_copy_assignable_v<Types> && std::is_nothrow_move_constructible_v<Types>) && ...);
static_assert(are_values<Sample, Options, TableOptions, Result, Plane, Ellipsoid, Normality, Intervals>);

Sample three_columns() { return Sample::from_rows(gaussian(60, 3), {"W+", "W-", "Z"}); }

/// The value that `read` gives survives copies, moves and self-assignment.
template <class Object, class Read>
void check_value(Object object, Read read) {
    const auto expected = read(object);
    std::vector<Object> copies(3, object);
    Object& same = copies[0];
    copies[0] = same;
    copies[1] = std::move(object);
    object = copies[2];
    copies.push_back(std::move(object));
    for (const Object& copy : copies) CHECK(read(copy) == expected);
}

}  // namespace

TEST_CASE("every class is a value") {
    const Sample sample = three_columns();
    const auto few = Options{}.simulations(99);
    check_value(sample, [](const Sample& copy) { return copy.values().values(); });
    check_value(one_sigma(), [&](const Options& copy) { return fit(sample, copy).ellipsoid().semi_axes(); });
    check_value(fit(sample), [](const Result& copy) { return copy.consistency()->ratios; });
    check_value(fit(sample).ellipsoid(), [](const Ellipsoid& copy) { return copy.center(); });
    check_value(fit(sample).plane(sample, 0, 1), [](const Plane& copy) { return copy.hull(); });
    check_value(Normality(sample, few), [](const Normality& copy) { return copy.p_value(); });
    check_value(Intervals(sample, few), [](const Intervals& copy) { return copy.center()[0].low; });
}

TEST_CASE("a copy is independent") {
    const Sample sample = three_columns();
    Sample renamed = sample;
    renamed.set_names({"a", "b", "c"});
    CHECK(sample.name(0) == "W+");

    const Options options = Options{}.level(0.9);
    Options changed = options;
    changed.level(0.5).method(Method::covariance);
    CHECK(fit(sample, options).ellipsoid().level() == 0.9);
    CHECK(fit(sample, changed).ellipsoid().level() == 0.5);
    CHECK(fit(sample, changed).method() == Method::covariance);
}

TEST_CASE("an object that was moved from is refused, and never taken for the defaults") {
    Sample sample = three_columns();
    Options options = one_sigma();
    const Options kept_options = std::move(options);
    CHECK_REFUSED(fit(sample, options), null_pointer, "options");
    const Sample kept_sample = std::move(sample);
    CHECK_REFUSED(fit(sample), null_pointer, "sample");
}

TEST_CASE("nothing dangles after a chain of temporaries") {
    const Sample sample = three_columns();
    const Ellipsoid expected = fit(sample, Options{}.level(0.9)).ellipsoid();
    const auto& options = Options{}.level(0.9).threads(1);
    const auto& center = fit(three_columns(), options).ellipsoid().center();
    CHECK(center == expected.center());
    Numbers shape;
    for (const double element : fit(sample, options).ellipsoid().shape().values()) shape.push_back(element);
    CHECK(shape == expected.shape().values());
}

TEST_CASE("columns are given by name or by index, in any kind of list") {
    const Ellipsoid ellipsoid = fit(three_columns()).ellipsoid();
    const Names expected{"W+", "Z"};
    CHECK(ellipsoid.project({"W+", "Z"}).names() == expected);
    CHECK(ellipsoid.project("W+", "Z").names() == expected);
    CHECK(ellipsoid.project({0, 2}).names() == expected);
    CHECK(ellipsoid.project(0, std::string("Z")).names() == expected);
    CHECK(ellipsoid.project(expected).names() == expected);
    CHECK(ellipsoid.project(Rows{0, 2}).names() == expected);
    CHECK(ellipsoid.project(std::vector<int>{0, 2}).names() == expected);
    CHECK(ellipsoid.project({0}).names() == Names{"W+"});
    CHECK(three_columns().project({"Z", "W+"}).names() == Names{"Z", "W+"});
    CHECK_REFUSED(ellipsoid.center("H"), invalid_argument, "H");
    CHECK_REFUSED(ellipsoid.center(3), invalid_argument, "4");
    CHECK_REFUSED(ellipsoid.center(-1), invalid_argument, "negative");
    CHECK_REFUSED(ellipsoid.center(nullptr), null_pointer, "name");
    CHECK_REFUSED(ellipsoid.center(std::string("Z\0W", 3)), invalid_argument, "NUL");
}

TEST_CASE("a matrix checks its indices and its rows") {
    const Matrix matrix{{1, 2, 3}, {4, 5, 6}};
    CHECK(matrix(1, 0) == 4);
    CHECK(matrix.row(1) == Numbers{4, 5, 6});
    CHECK(matrix.column(2) == Numbers{3, 6});
    CHECK_REFUSED(matrix(0, 3), invalid_argument, "column");
    CHECK_REFUSED(matrix.row(2), invalid_argument, "row");
    CHECK_REFUSED(Matrix(Table{{1, 2}, {3}}), invalid_argument, "list 2 has 1 values");
    CHECK_REFUSED(Matrix(Numbers{1, 2, 3}, 2), invalid_argument, "3 values");
}
