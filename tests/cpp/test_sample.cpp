// Samples from arrays and from files.
#include "checks.hpp"

#include <fstream>

using namespace ellfit;

namespace {

std::string file_with(const std::string& text, const std::string& path = "table.txt") {
    std::ofstream(path) << text;
    return path;
}

Numbers read(const std::string& text, const TableOptions& options) {
    return Sample::read(file_with(text), options).values().values();
}

}  // namespace

TEST_CASE("every layout gives the same sample") {
    const Numbers by_column{1, 2, 3, 4, 10, 30, 20, 40}, by_row{1, 10, 2, 30, 3, 20, 4, 40};
    for (const Sample& sample : {Sample::from_rows({{1, 10}, {2, 30}, {3, 20}, {4, 40}}),
                                 Sample::from_rows(Matrix(by_row, 2)),
                                 Sample::from_columns({{1, 2, 3, 4}, {10, 30, 20, 40}}),
                                 Sample::from_array(by_column.data(), 8, 4, 2, 1, 4),
                                 Sample::view(by_column.data(), 8, 4, 2, 1, 4), Sample::view(by_row, 2)}) {
        CHECK(sample.values().values() == by_row);
        CHECK(all_near(fit(sample, one_sigma()).central(), {2.5, 25}));
        CHECK(all_near(covariance(sample), {5.0 / 3, 40.0 / 3, 40.0 / 3, 500.0 / 3}));
        CHECK(sample.names() == Names{"x1", "x2"});
        CHECK((!sample.summary() && !sample.dropped_rows() && !sample.label(0)));
    }
}

TEST_CASE("a view follows its array, and its results outlive it") {
    auto values = std::make_unique<Numbers>(Numbers{1, 2, 3});
    const Sample view = Sample::view(*values, 1), copy = Sample::from_array(values->data(), 3, 3, 1, 1, 1);
    values->back() = 6;
    const Result result = fit(view, one_sigma());
    values.reset();
    CHECK(near(result.ellipsoid().center(0), 3));
    CHECK(near(fit(copy, one_sigma()).central(0), 2));
}

TEST_CASE("weights, members and relative values") {
    Sample weighted = Sample::from_columns({{1, 4, 100}});
    weighted.set_weights({2, 1, 0});
    CHECK(weighted.point_rows() == Rows{0, 1});
    CHECK(all_near(weighted.relative().values().values(), {0.5, 2, 50}));

    Table rows{{5, 5}, {1, 2}, {-1, -2}, {2, 1}, {-2, -1}};
    const Numbers expected{10.0 / 3, 8.0 / 3, 8.0 / 3, 10.0 / 3};
    Sample replicas = Sample::from_rows(rows);
    replicas.set_members("replicas");
    CHECK(all_near(covariance(replicas), expected));

    rows.insert(rows.end(), {{70, 1}, {-9, 3}});
    replicas = Sample::from_rows(rows);
    replicas.set_members("replicas+as");
    CHECK(all_near(covariance(replicas), expected));
    replicas.set_members("replicas+as", CentralMember::absent);
    CHECK(replicas.point_rows() == Rows{0, 1, 2, 3, 4});

    Sample hessian = Sample::from_rows({{10, 20}, {13, 21}, {7, 19}, {10, 22}, {10, 18}});
    hessian.set_members("hessian", CentralMember::stored, 0.9);
    CHECK(all_near(covariance(hessian), {3.326504, 1.108835, 1.108835, 1.848058}, 1e-6));
    CHECK(!fit(hessian).ellipsoid().coverage(hessian, Scope::joint));
}

TEST_CASE("a bad call throws its status and its message, and the next one works") {
    const Numbers three{1, 2, 3};
    CHECK_REFUSED(Sample::from_rows({{1, 2}, {3, NAN}}), invalid_data, "row 2");
    CHECK_THROWS_AS(fit(Sample::from_rows(Table{})), Error);
    CHECK_REFUSED(Sample::from_array(nullptr, 4, 2, 2, 2, 1), null_pointer, "null");
    CHECK_THROWS_AS(Sample::from_array(three.data(), 3, 2, 2, 2, 1), Error);
    CHECK_REFUSED(Sample::view(three, 2), invalid_argument, "3 values do not fill rows of 2");
    CHECK_REFUSED(Sample::view(three, 0), invalid_argument, "rows of 0");
    CHECK_REFUSED(Sample::from_rows({{1, 2}}, {"a", "a"}), invalid_argument, "\"a\"");
    CHECK_REFUSED(Sample::read("missing.csv"), io, "missing.csv");
    CHECK_REFUSED(Sample::read(file_with("a,Z\n1,2\n3,n/a\n")), parse, "line 3");
    CHECK_REFUSED(Options{}.method(static_cast<Method>(99)), invalid_argument, "99");
    CHECK_REFUSED(Options{}.level(90), invalid_options, "90");
    CHECK(Sample::view(three, 1).n_rows() == 3);
}

TEST_CASE("each table option reaches the reader") {
    const auto options = [] { return TableOptions{}; };
    CHECK(read("a,b,c\n1,5,3\n7,2,9\n", options().columns({"c", "a"})) == Numbers{3, 1, 9, 7});
    CHECK(read("8,13\n1,5\n7,2\n", options().header(true)) == Numbers{1, 5, 7, 2});
    CHECK(read("8,13\n1,5\n", options().header(false)) == Numbers{8, 13, 1, 5});
    CHECK(read("a,1,7,4\nb,5,2,9\n", options().transpose()) == Numbers{1, 5, 7, 2, 4, 9});
    CHECK(read("a;b\n1,500;2\n3;4\n", options().decimal(Decimal::comma)) == Numbers{1.5, 2, 3, 4});
    CHECK(read("9,9\n1,5\n7,2\n", options().skip_lines(1)) == Numbers{1, 5, 7, 2});
    CHECK_REFUSED(read("a,b\n1,5\n7,2\n", options().delimiter(Delimiter::tab).decimal(Decimal::point)), parse,
                  "table.txt");

    const std::string labelled = file_with("id,a,w\n30,1,1\n10,?,1\n20,4,2\n");
    const Sample sample = Sample::read(labelled, options().label_column("id").weights("w").drop_bad_rows());
    CHECK(sample.label(1) == "20");
    CHECK(sample.dropped_rows() == 1u);
    CHECK(sample.summary().value().find("id") != std::string::npos);
    CHECK(near(fit(sample, one_sigma()).central("a"), 3));

    const std::string members = file_with("a\n10\n13\n7\n");
    const std::string info = file_with("ErrorType: hessian\nErrorConfLevel: 90\nNumMembers: 3\n", "set.info");
    CHECK(near(covariance(Sample::read(members, options().info(info)))[0], 3.326504, 1e-6));
    CHECK(near(covariance(Sample::read(members, options().members("hessian").members_cl(0.9)))[0], 3.326504,
               1e-6));
    CHECK(Sample::read(members, options().members("replicas").no_central_member()).point_rows().size() == 3);
}

TEST_CASE("the convex hull has only strict vertices") {
    CHECK(convex_hull(Sample::from_rows({{1, 1}, {4, 0}, {0, 0}, {2, 0}, {1, 4}})) == Rows{2, 1, 4});
}
