// From NanoAOD events to the PDF correlations between the bins of a spectrum, which it saves as spectrum.pdf.
// Usage: root -l -b -q 'spectrum.C("events.root")'
R__LOAD_LIBRARY(libellfit)
#include <ellfit/root.hpp>

void spectrum(const char* file) {
    ROOT::RDataFrame events("Events", file);
    const auto pdf = ellfit::root::nanoaod_file_weights(file);
    const auto sample = ellfit::root::yields(events, "genWeight", pdf, {{"MET", "MET_pt", {0, 20, 50, 100}}});
    const auto result = ellfit::fit(sample);
    ellfit::root::print_warnings(result.warnings());
    ellfit::root::draw_correlation(result.gaussian());
    gPad->SaveAs("spectrum.pdf");
}
