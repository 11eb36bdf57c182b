// Samples from PDF sets, against LHAPDF's own uncertainties.
#include "../cpp/checks.hpp"

#include <ellfit/lhapdf.hpp>

#include <filesystem>
#include <fstream>

using ellfit::Sample;

extern "C" std::size_t __sanitizer_get_current_allocated_bytes();

namespace {

/// A set with no grids, which is enough for LHAPDF's uncertainties.
LHAPDF::PDFSet set_with(const std::string& error_type, std::size_t n_members, const std::string& level = "") {
    static int n_sets = 0;
    const std::string name = "toy_" + std::to_string(++n_sets);
    std::filesystem::create_directories("sets/" + name);
    std::ofstream("sets/" + name + '/' + name + ".info")
        << "ErrorType: " << error_type << "\nNumMembers: " << n_members << '\n'
        << (level.empty() ? "" : "ErrorConfLevel: " + level + '\n');
    return LHAPDF::PDFSet(name);
}

Table toy_values(std::size_t n_members) {
    Table rows = gaussian(n_members, 3);
    for (Numbers& row : rows) row = {10 + row[0], 20 + row[0] + row[1], 5 - row[0] + 2 * row[2]};
    return rows;
}

void check_against_lhapdf(const LHAPDF::PDFSet& set, const Sample& sample) {
    const ellfit::Result result = ellfit::fit(sample, one_sigma());
    const ellfit::Matrix values = sample.values(), shape = result.ellipsoid().shape();
    for (std::size_t i = 0; i < sample.dim(); ++i) {
        const LHAPDF::PDFUncertainty theirs = set.uncertainty(values.column(i));
        CHECK(near(result.central(i), theirs.central, 1e-10));
        CHECK(near(result.error(i), theirs.errsymm_pdf, 1e-10));
        CHECK(near(result.errors_plus()[i], theirs.errplus_pdf, 1e-10));
        CHECK(near(result.errors_minus()[i], theirs.errminus_pdf, 1e-10));
        CHECK(near(shape(i, i), theirs.errsymm_pdf * theirs.errsymm_pdf, 1e-10));
        for (std::size_t j = 0; j < i; ++j) {
            const double correlation = set.correlation(values.column(i), values.column(j));
            CHECK(near(result.ellipsoid().correlation(i, j), correlation, 1e-10));
            CHECK(near(result.sample_correlation()(i, j), correlation, 1e-10));
        }
    }
}

void check_totals_against_lhapdf(const LHAPDF::PDFSet& set, const Sample& sample) {
    const ellfit::Result result = ellfit::fit(sample, ellfit::Options{}.variations());
    for (std::size_t i = 0; i < sample.dim(); ++i) {
        CAPTURE(i);
        const LHAPDF::PDFUncertainty theirs = set.uncertainty(sample.values().column(i));
        CHECK(theirs.errsymm > theirs.errsymm_pdf);
        CHECK(near(result.central(i), theirs.central, 1e-10));
        CHECK(near(result.errors_plus()[i], theirs.errplus, 1e-10));
        CHECK(near(result.errors_minus()[i], theirs.errminus, 1e-10));
    }
}

std::array<double, 2> gluon_and_up(const LHAPDF::PDF& pdf) {
    return {pdf.xfxQ(21, 0.01, 100), pdf.xfxQ(2, 0.01, 100)};
}

const char* const real_set = "PDF4LHC21_40_pdfas";

const struct Quiet {
    Quiet() { LHAPDF::setVerbosity(0); }
} quiet;

}  // namespace

TEST_CASE("every error type agrees with LHAPDF") {
    for (const std::string core : {"replicas", "symmhessian", "hessian", "symmHessian"}) {
        for (const auto& [suffix, n_extra] : {std::pair{"", 0u}, {"+as", 2u}, {"+as+mc", 4u}}) {
            for (const std::string level : {"", "68", "68.268949", "90"}) {
                const std::string error_type = core + suffix;
                CAPTURE(error_type);
                CAPTURE(level);
                const auto set = set_with(error_type, 31 + n_extra, level);
                const Sample sample = ellfit::lhapdf::sample(set, {"a", "b", "c"}, toy_values(set.size()));
                CHECK(sample.point_rows().size() == 30);
                check_against_lhapdf(set, sample);
            }
        }
    }
}

TEST_CASE("with variations, the asymmetric errors are LHAPDF's totals") {
    const std::pair<const char*, std::size_t> suffixes[] = {{"+as", 2},     {"+$mb", 1},    {"+as+mc", 4},
                                                            {"+$mb+as", 3}, {"+as+$mb", 3}, {"+$mb+$mc", 2}};
    for (const std::string core : {"replicas", "symmhessian", "hessian"}) {
        for (const auto& [suffix, n_extra] : suffixes) {
            for (const std::string level : {"", "68", "90"}) {
                const std::string error_type = core + suffix;
                CAPTURE(error_type);
                CAPTURE(level);
                const auto set = set_with(error_type, 31 + n_extra, level);
                // The last two members lie on both sides of the center, both above it, and both below it.
                Table rows = toy_values(set.size());
                rows[set.size() - 2] = {13, 26, -4};
                rows[set.size() - 1] = {6, 25, -2};
                const Sample sample = ellfit::lhapdf::sample(set, {"a", "b", "c"}, rows);
                check_against_lhapdf(set, sample);
                check_totals_against_lhapdf(set, sample);
            }
        }
    }
}

TEST_CASE("variations that have no covariance are left out or refused") {
    for (const auto& [error_type, size] : {std::pair{"hessian+#scale", 32u}, {"hessian+mur*muf", 35u}}) {
        const auto set = set_with(error_type, size);
        const Sample sample = ellfit::lhapdf::sample(set, {"a", "b", "c"}, toy_values(size));
        check_against_lhapdf(set, sample);
        CHECK_REFUSED(ellfit::fit(sample, ellfit::Options{}.variations()), not_applicable, "no covariance");
    }
}

TEST_CASE("a real set, one member after another") {
    const LHAPDF::PDFSet set(real_set);
    int next_member = 0;
    Rows bytes_in_use{__sanitizer_get_current_allocated_bytes()};
    const Sample sample = ellfit::lhapdf::sample(set, {"xg", "xu"}, [&](const LHAPDF::PDF& pdf) {
        CHECK(pdf.memberID() == next_member++);
        bytes_in_use.push_back(__sanitizer_get_current_allocated_bytes());
        return gluon_and_up(pdf);
    });
    CHECK(next_member == 43);
    const std::size_t one_member = bytes_in_use[1] - bytes_in_use[0];
    CHECK(bytes_in_use.back() < bytes_in_use[0] + 2 * one_member);
    CHECK(ellfit::fit(sample).method() == ellfit::Method::covariance);
    check_against_lhapdf(set, sample);
    check_totals_against_lhapdf(set, sample);
}

TEST_CASE("mistakes name the set and the member, and come before the work") {
    using ellfit::lhapdf::sample;
    const LHAPDF::PDFSet set(real_set);
    const auto never = [](const LHAPDF::PDF&) -> double { throw std::logic_error("computed"); };
    const auto infinite_at_2 = [](const LHAPDF::PDF& pdf) { return 1.0 / (pdf.memberID() - 2); };
    CHECK_THROWS_AS(sample(set, {"a"}, never), std::logic_error);
    CHECK_REFUSED(sample(set, {"a", "a"}, never), invalid_argument, real_set);
    CHECK_REFUSED(sample(set, {"a"}, gluon_and_up), invalid_argument, "member 0: the function gave 2 values");
    CHECK_REFUSED(sample(set, {"a"}, infinite_at_2), invalid_data, "member 2: \"a\" is not finite");
    CHECK_REFUSED(sample(set, {"a", "b", "c"}, toy_values(41)), invalid_argument, "43 by 3, not 41 by 3");
    CHECK_REFUSED(sample(set_with("hessian", 4), {"a"}, never), invalid_data, "pairs");
    CHECK_REFUSED(sample(set_with("hessian", 3, "0"), {"a"}, never), invalid_data, "ErrorConfLevel");
    CHECK_REFUSED(sample(set_with("unknown", 3), {"a"}, never), invalid_options, "\"unknown\"");
}

TEST_CASE("real replicas and a real set at 90% agree with LHAPDF" * doctest::test_suite("reference")) {
    for (const char* name : {"NNPDF23_lo_as_0119_qed", "CT10nlo"}) {
        const LHAPDF::PDFSet set(name);
        check_against_lhapdf(set, ellfit::lhapdf::sample(set, {"xg", "xu"}, gluon_and_up));
    }
}
