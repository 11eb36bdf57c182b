// Fits the 90% ellipsoid of a table of cross sections, and asks what a measurement of Z would tell about W+.
// Usage: fit_table examples/data/lhc_nnpdf23.csv
#include <ellfit/ellfit.hpp>

#include <cstdio>

int main(int argc, char** argv) {
    if (argc != 2) {
        std::fprintf(stderr, "usage: fit_table TABLE.csv\n");
        return 2;
    }
    try {
        const auto sample = ellfit::Sample::read(argv[1]).project({"Wp_8TeV", "Wm_8TeV", "Z_8TeV"});
        const auto result = ellfit::fit(sample, ellfit::Options{}.level(0.90));
        for (const auto& warning : result.warnings()) std::printf("warning: %s\n", warning.message.c_str());

        const auto ellipsoid = result.ellipsoid();
        std::printf("W+ = %.0f +- %.0f pb\n", result.central("Wp_8TeV"), result.error("Wp_8TeV"));
        std::printf("correlation with Z: %.4f\n", ellipsoid.correlation("Wp_8TeV", "Z_8TeV"));

        const auto measured = ellipsoid.condition({{"Z_8TeV", 23500.0, 200.0}});
        std::printf("error of W+ once Z is measured: %.0f pb\n", measured.errors_after[0]);
    } catch (const ellfit::Error& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
