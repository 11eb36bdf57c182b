// Pictures of a sample's points with ellipses on them.
#pragma once

#include <TCanvas.h>
#include <TH1F.h>
#include <TLegend.h>
#include <TLegendEntry.h>
#include <TROOT.h>
#include <ellfit/core/result.hpp>
#include <ellfit/root/convert.hpp>
#include <ellfit/root/warnings.hpp>

#include <cmath>

namespace ellfit::root {

/// An ellipsoid to draw, and its text in the legend. Its coordinates are matched to the sample's by name.
struct Contour {
    Ellipsoid ellipsoid;
    std::string label;
};

}  // namespace ellfit::root

namespace ellfit::detail {

inline void style_contour(TAttLine& line, std::size_t index) {
    constexpr Color_t colors[] = {kRed + 1, kAzure + 2, kGreen + 2, kOrange + 7, kViolet + 1};
    line.SetLineColor(colors[index % std::size(colors)]);
    line.SetLineStyle(index % 2 == 0 ? kSolid : kDashed);
    line.SetLineWidth(2);
}

/// The range of an axis that shows the points and this coordinate of every ellipse.
inline std::pair<double, double> axis_range(std::vector<double> values,
                                            const std::vector<Ellipsoid>& ellipses, std::size_t coordinate) {
    for (const Ellipsoid& ellipse : ellipses) {
        const double center = ellipse.center(coordinate), half_width = ellipse.half_width(coordinate);
        values.insert(values.end(), {center - half_width, center + half_width});
    }
    const auto [low, high] = std::minmax_element(values.begin(), values.end());
    const double span = *high > *low ? *high - *low : *high != 0 ? std::abs(*high) : 1;
    return {*low - 0.07 * span, *high + 0.07 * span};
}

inline void draw_frame(const Sample& pair, std::pair<double, double> x, std::pair<double, double> y) {
    if (!gPad) gROOT->MakeDefCanvas();
    gPad->SetMargin(0.2f, 0.1f, 0.14f, 0.13f);
    TH1F* frame = gPad->DrawFrame(x.first, y.first, x.second, y.second);
    title_axes(*frame, pair.name(0), pair.name(1));
    for (TAxis* axis : {frame->GetXaxis(), frame->GetYaxis()}) {
        axis->SetNdivisions(504);
        axis->SetLabelSize(0.045f);
        axis->SetTitleSize(0.055f);
        axis->CenterTitle();
    }
    frame->GetYaxis()->SetTitleOffset(1.8f);
}

/// Draws a two-column sample and the contours' shadows on the current pad.
inline void draw_panel(const Sample& pair, const std::vector<root::Contour>& contours) {
    std::vector<Ellipsoid> ellipses;
    for (const root::Contour& contour : contours) ellipses.push_back(contour.ellipsoid.project(pair.names()));
    const Matrix values = pair.values();
    std::vector<double> x, y;
    for (const std::size_t row : pair.point_rows()) {
        x.push_back(values(row, 0));
        y.push_back(values(row, 1));
    }
    if (x.empty()) throw Error(Status::too_few_points, "the sample has no points to draw");

    draw_frame(pair, axis_range(x, ellipses, 0), axis_range(y, ellipses, 1));
    TGraph* points = graph(x, y);
    points->SetName("points");
    points->SetMarkerStyle(x.size() <= 2000 ? kFullDotMedium : kDot);
    points->SetMarkerColor(kGray + 3);
    points->Draw("P");
    for (std::size_t index = 0; index < ellipses.size(); ++index) {
        TGraph* outline = root::to_graph(ellipses[index]);
        outline->SetName(("contour_" + std::to_string(index)).c_str());
        style_contour(*outline, index);
        outline->Draw("L");
    }
}

/// Draws the legend across the current pad, between two heights that are fractions of the pad's.
inline void draw_legend(const std::vector<root::Contour>& contours, double bottom, double top) {
    if (contours.empty()) return;
    auto* legend = for_pad(new TLegend(0.26, bottom, 0.98, top));
    legend->SetBorderSize(0);
    legend->SetFillStyle(0);
    legend->SetMargin(0.15f);
    legend->SetTextFont(plain_font);
    legend->SetTextSize(static_cast<float>(std::min(0.05, 0.85 * (top - bottom) / double(contours.size()))));
    for (std::size_t index = 0; index < contours.size(); ++index) {
        const std::string label = plain_text(contours[index].label);
        style_contour(*legend->AddEntry(static_cast<TObject*>(nullptr), label.c_str(), "L"), index);
    }
    legend->Draw();
}

inline void draw_legend_above_frame(const std::vector<root::Contour>& contours) {
    draw_legend(contours, 0.88, 0.995);
}

/// A canvas with a name that no other has, since ROOT would delete that one.
inline TCanvas* corner_canvas(int panels_across) {
    std::string name = "corner";
    for (int number = 2; gROOT->GetListOfCanvases()->FindObject(name.c_str()); ++number) {
        name = "corner_" + std::to_string(number);
    }
    const int pixels = std::clamp(380 * panels_across, 600, 2400);
    auto* canvas = new TCanvas(name.c_str(), name.c_str(), pixels, pixels);
    canvas->Divide(panels_across, panels_across, 1e-4f, 1e-4f);
    return canvas;
}

/// A fit's ellipsoid, labelled with its method and its contour, as in "hull, 90% per plane".
inline root::Contour labelled(const Result& result) {
    const Ellipsoid ellipsoid = result.ellipsoid();
    const Method method = result.method();
    TString label = method == Method::hull         ? "hull"
                    : method == Method::covariance ? "covariance"
                    : method == Method::enclosing  ? "enclosing"
                                                   : "robust";
    if (const auto level = ellipsoid.level()) {
        const auto scope = ellipsoid.scope();
        const char* in = scope == Scope::axis ? "per axis" : scope == Scope::plane ? "per plane" : "joint";
        label += TString::Format(", %.4g%% %s", 100 * *level, in);
    } else if (const auto radius_squared = ellipsoid.radius_squared()) {
        label += TString::Format(", %.4g sigma", std::sqrt(*radius_squared));
    }
    return {ellipsoid, label.Data()};
}

}  // namespace ellfit::detail

namespace ellfit::root {

/// Draws two columns of the sample on the current pad, with the contours' shadows and a legend.
inline void draw_pair(const Sample& sample, const Column& x, const Column& y,
                      const std::vector<Contour>& contours) {
    detail::draw_panel(sample.project(x, y), contours);
    detail::draw_legend_above_frame(contours);
}

/// A new canvas with a panel for each pair of columns. ROOT owns it, as it does every canvas.
inline TCanvas* draw_corner(const Sample& sample, const std::vector<Contour>& contours) {
    if (sample.dim() < 2) throw Error(Status::not_applicable, "a corner plot needs two columns or more");
    const int across = static_cast<int>(sample.dim()) - 1;
    std::unique_ptr<TCanvas> canvas(detail::corner_canvas(across));
    for (int row = 0; row < across; ++row) {
        for (int column = 0; column <= row; ++column) {
            canvas->cd(row * across + column + 1);
            detail::draw_panel(sample.project(column, row + 1), contours);
        }
    }
    if (across == 1) {
        detail::draw_legend_above_frame(contours);
    } else {
        canvas->cd(2);
        detail::draw_legend(contours, 0.55, 0.87);
    }
    canvas->cd();
    return canvas.release();
}

/// The corner plot of fit(sample, options) and, to compare it with, the covariance ellipsoid of the same
/// contour. By default that is hull and covariance, or the covariance alone for Hessian members. The fits'
/// warnings are printed, and written under the panels.
inline TCanvas* draw_corner(const Sample& sample, const Options& options = {}) {
    const Result result = fit(sample, options);
    std::vector<Contour> contours{detail::labelled(result)};
    std::vector<Warning> warnings = result.warnings();
    if (result.method() != Method::covariance) {
        const Ellipsoid fitted = result.ellipsoid();
        Options gaussian = Options{}.method(Method::covariance);
        if (fitted.level() && fitted.scope()) {
            gaussian.level(*fitted.level()).scope(*fitted.scope());
        } else if (const auto radius_squared = fitted.radius_squared()) {
            gaussian.sigmas(std::sqrt(*radius_squared));
        }
        const Result reference = fit(sample, gaussian);
        contours.push_back(detail::labelled(reference));
        detail::add_new(warnings, reference.warnings());
    }
    TCanvas* canvas = draw_corner(sample, contours);
    print_warnings(warnings);
    detail::write_under_panels(*canvas, warnings);
    return canvas;
}

}  // namespace ellfit::root
