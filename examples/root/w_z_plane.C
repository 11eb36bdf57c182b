// Draws three PDF sets and an invented measurement in the W-Z plane, and saves w_z_plane.pdf.
// Usage: root -l 'w_z_plane.C("examples/data")'
R__LOAD_LIBRARY(libellfit)
#include <ellfit/root.hpp>

void w_z_plane(const std::string& folder) {
    auto set = [&](const char* name) { return ellfit::Sample::read(folder + "/lhc_" + name + ".csv"); };
    const auto data = ellfit::Measurements::read(folder + "/mock_measurement.csv");
    ellfit::root::draw_comparison(
        {{set("ct10"), "CT10"}, {set("ct18"), "CT18"}, {set("pdf4lhc21"), "PDF4LHC21"}, {data, "Mock data"}},
        {"Wp_8TeV", "Z_8TeV"}, ellfit::Options{}.variations());
    gPad->SaveAs("w_z_plane.pdf");
}
