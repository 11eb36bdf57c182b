// The PDF errors of the gluon and the up quark at x = 0.01 and Q = 100 GeV, and their correlation.
// For a set with variations such as those of alpha_s, it adds the total errors of the gluon.
// Usage: parton_errors PDF4LHC21_40_pdfas
#include <ellfit/lhapdf.hpp>

#include <cstdio>

int main(int argc, char** argv) {
    if (argc != 2) {
        std::fprintf(stderr, "usage: parton_errors PDF_SET\n");
        return 2;
    }
    try {
        LHAPDF::setVerbosity(0);
        const LHAPDF::PDFSet set(argv[1]);
        const auto sample = ellfit::lhapdf::sample(set, {"xg", "xu"}, [](const LHAPDF::PDF& pdf) {
            return std::vector{pdf.xfxQ(21, 0.01, 100), pdf.xfxQ(2, 0.01, 100)};
        });
        const auto result = ellfit::fit(sample, ellfit::Options{}.method(ellfit::Method::covariance));

        std::printf("xg = %.9f +- %.9f\n", result.central("xg"), result.error("xg"));
        std::printf("correlation with xu: %.9f\n", result.ellipsoid().correlation("xg", "xu"));

        if (set.errorType().find('+') != std::string::npos) {
            const auto total = ellfit::fit(sample, ellfit::Options{}.variations());
            std::printf("with variations: +%.9f -%.9f\n", total.errors_plus()[0], total.errors_minus()[0]);
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
