// W, Z and Higgs cross sections from a PDF set to their ellipsoids: section IV.B of Anwar, Hamilton and
// Nadolsky, "Direct ellipsoidal fitting of discrete multi-dimensional data", at leading order.
// It prints a table like the paper's Table 1, and saves a figure like its Figure 4 as electroweak.png and
// each member's cross sections as electroweak.csv.
// Usage: root -l -b -q 'electroweak.C("NNPDF23_lo_as_0119_qed")'
R__LOAD_LIBRARY(libellfit)
R__LOAD_LIBRARY(libLHAPDF)
#include <ellfit/lhapdf.hpp>
#include <ellfit/root.hpp>

#include <cstdio>
#include <fstream>

#include "cross_sections.hpp"

namespace {

constexpr int percents[] = {68, 90};

ellfit::Options at_percent(int percent) { return ellfit::Options{}.level(percent / 100.0); }

std::string method_of(const ellfit::Result& result) {
    return result.method() == ellfit::Method::hull ? "hull" : "covariance";
}

void print_row(int percent, const ellfit::Result& result) {
    std::printf("%d%% %-12s", percent, method_of(result).c_str());
    for (const double semi_axis : result.ellipsoid().semi_axes()) std::printf(" %10.4g", semi_axis);
    std::printf("\n");
    for (const auto& warning : result.warnings()) std::printf("  warning: %s\n", warning.message.c_str());
}

// The last semi-axis is 0, since W is the sum of W+ and W-.
void print_semi_axes(const ellfit::Sample& relative) {
    std::printf("Semi-axes, with each cross section in units of its central value\n");
    for (const int percent : percents) {
        print_row(percent, ellfit::fit(relative, at_percent(percent).method(ellfit::Method::covariance)));
        // Hessian members are no random sample and have no hull: their default is the row above.
        const auto result = ellfit::fit(relative, at_percent(percent));
        if (result.method() == ellfit::Method::hull) print_row(percent, result);
    }
}

// Each panel is a fit of its own two columns, not a projection of the five-dimensional ellipsoid.
void draw_pairs(const ellfit::Sample& sample) {
    const std::pair<const char*, const char*> pairs[] = {{"W", "Z"}, {"W-", "W+"}, {"Z", "H"}, {"W", "H"}};
    auto* canvas = new TCanvas("electroweak", "Cross sections in pb", 1000, 1000);
    canvas->Divide(2, 2);
    int pad = 0;
    for (const auto& [x, y] : pairs) {
        std::vector<ellfit::root::Contour> contours;
        for (const int percent : percents) {
            const auto result = ellfit::fit(sample.project(x, y), at_percent(percent));
            ellfit::root::print_warnings(result.warnings());
            contours.push_back({result.ellipsoid(), method_of(result)});
        }
        canvas->cd(++pad);
        ellfit::root::draw_pair(sample, x, y, contours);
    }
    canvas->SaveAs("electroweak.png");
}

// A table that the ellfit program reads as it is.
void save_table(const LHAPDF::PDFSet& set, const ellfit::Matrix& values) {
    std::ofstream table;
    table.exceptions(std::ios::failbit | std::ios::badbit);
    table.open("electroweak.csv");
    table.precision(17);
    table << "# ErrorType: " << set.errorType() << '\n';
    if (set.errorType().find("hessian") != std::string::npos) {
        table << "# ErrorConfLevel: " << set.errorConfLevel() << '\n';
    }
    table << "member,W+,W-,W,Z,H\n";
    for (std::size_t member = 0; member < values.n_rows(); ++member) {
        table << member;
        for (const double value : values.row(member)) table << ',' << value;
        table << '\n';
    }
    table.close();
}

}  // namespace

void electroweak(const char* set_name) {
    LHAPDF::setVerbosity(0);
    const LHAPDF::PDFSet set(set_name);
    const auto sample =
        ellfit::lhapdf::sample(set, {"W+", "W-", "W", "Z", "H"}, leading_order::cross_sections);
    save_table(set, sample.values());
    print_semi_axes(sample.relative());
    draw_pairs(sample);
}
