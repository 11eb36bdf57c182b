// Draws W, Z and Higgs cross sections with their 90% hull and covariance ellipses, and saves corner.png.
// Usage: root -l 'corner.C("examples/data/lhc_nnpdf23.csv")'
R__LOAD_LIBRARY(libellfit)
#include <ellfit/root.hpp>

void corner(const char* table) {
    const auto sample = ellfit::Sample::read(table).project({"Wp_8TeV", "Wm_8TeV", "Z_8TeV", "ggH_8TeV"});
    TCanvas* canvas = ellfit::root::draw_corner(sample, ellfit::Options{}.level(0.90));
    canvas->SaveAs("corner.png");
}
