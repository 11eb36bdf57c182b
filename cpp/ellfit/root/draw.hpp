// Pictures of a sample's points with ellipses on them.
#pragma once

#include <TCanvas.h>
#include <TH1F.h>
#include <TROOT.h>
#include <ellfit/root/axes.hpp>
#include <ellfit/root/caption.hpp>
#include <ellfit/root/warnings.hpp>

namespace ellfit::detail {

inline void draw_frame(const Axes& axes, Lettering lettering, double top_margin) {
    constexpr double title_size = 0.055;
    gPad->SetMargin(0.2f, 0.1f, 0.14f, static_cast<float>(top_margin));
    TH1F* frame = gPad->DrawFrame(axes[0].lowest(), axes[1].lowest(), axes[0].highest(), axes[1].highest());
    for (const std::size_t at : {0u, 1u}) {
        TAxis* axis = at == 0 ? frame->GetXaxis() : frame->GetYaxis();
        const double fitting = PadSize().text_size(frame_length(at) / lettering.width(axes[at].title));
        const double size = std::min(title_size, fitting);
        axis->SetTitle(lettering.text(axes[at].title).c_str());
        axis->SetTitleFont(lettering.font());
        axis->SetTitleSize(static_cast<float>(size));
        axis->SetTitleOffset(static_cast<float>((at == 0 ? 1 : 1.8) * title_size / size));
        axis->CenterTitle();
        axis->SetNdivisions(504);
        axis->SetLabelSize(0.045f);
    }
}

/// All x or all y of several curves.
inline std::vector<double> coordinates_of(const std::vector<Matrix>& curves, std::size_t axis) {
    std::vector<double> all;
    for (const Matrix& curve : curves) {
        for (const double value : curve.column(axis)) all.push_back(value);
    }
    return all;
}

/// A line from the center to each point, as one curve.
inline Matrix spokes(const std::vector<double>& center, const Matrix& points) {
    std::vector<double> path = center;
    for (std::size_t row = 0; row < points.n_rows(); ++row) {
        path.insert(path.end(), {points(row, 0), points(row, 1), center[0], center[1]});
    }
    return Matrix(path, 2);
}

/// Draws a two-column sample and the contours' shadows on the current pad.
inline void draw_panel(const Sample& pair, const std::vector<root::Contour>& contours,
                       const FigureChoices& choices, double top_margin) {
    constexpr std::size_t outline_points = 201;
    const Matrix values = times(pair.values(), choices.factor);
    std::vector<double> used;
    for (const std::size_t row : pair.point_rows()) used.insert(used.end(), {values(row, 0), values(row, 1)});
    if (used.empty()) throw Error(Status::too_few_points, "the sample has no points to draw");
    const Matrix points(used, 2);

    // Hessian members are no draws: each is a step from member 0 along one eigenvector.
    const bool has_spokes = is_hessian(pair);
    std::vector<Matrix> curves;
    for (const root::Contour& contour : contours) {
        curves.push_back(
            times(contour.ellipsoid.project(pair.names()).outline(outline_points), choices.factor));
    }
    curves.push_back(has_spokes ? spokes(values.row(0), points) : points);

    if (!gPad) gROOT->MakeDefCanvas();
    draw_frame({Axis(pair.name(0), coordinates_of(curves, 0), choices, gPad->GetLogx()),
                Axis(pair.name(1), coordinates_of(curves, 1), choices, gPad->GetLogy())},
               Lettering(plain_font, choices.latex), top_margin);
    if (has_spokes) draw_graph(curves.back(), "displacements", "L")->SetLineColor(kGray + 1);
    TGraph* dots = draw_graph(points, "points", "P");
    dots->SetMarkerStyle(points.n_rows() <= 2000 ? kFullDotMedium : kDot);
    dots->SetMarkerColor(kGray + 3);
    for (std::size_t index = 0; index < contours.size(); ++index) {
        style_contour(*draw_graph(curves[index], "contour_" + std::to_string(index), "L"), index);
    }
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

inline TCanvas* draw_panels(const Sample& sample, const Caption& caption, const FigureChoices& choices) {
    if (sample.dim() < 2) throw Error(Status::not_applicable, "a corner plot needs two columns or more");
    choices.check_against(sample.names());
    const int across = static_cast<int>(sample.dim()) - 1;
    std::unique_ptr<TCanvas> canvas(corner_canvas(across));
    for (int row = 0; row < across; ++row) {
        for (int column = 0; column <= row; ++column) {
            canvas->cd(row * across + column + 1);
            draw_panel(sample.project(column, row + 1), caption.contours, choices,
                       across == 1 ? caption.margin() : usual_top_margin);
        }
    }
    const Lettering lettering(plain_font, choices.latex);
    if (across == 1) {
        caption.draw_above_frame(lettering);
    } else {
        canvas->cd(2);
        caption.draw(lettering, std::max(0.87 - 0.12 * caption.n_rows(), 0.1), 0.87);
    }
    canvas->cd();
    return canvas.release();
}

/// A fit's ellipsoid, labelled with its method and its contour, as in "hull, 90% per plane".
inline root::Contour labelled(const Result& result, const std::string& variations = "") {
    const std::string contour = contour_name(result.ellipsoid());
    return {result.ellipsoid(), method_name(result.method()) + variations + scaling_note(result) +
                                    (contour.empty() ? "" : ", " + contour)};
}

}  // namespace ellfit::detail

namespace ellfit::root {

/// Draws two columns of the sample on the current pad, with the contours' shadows and a legend that states
/// their levels.
inline void draw_pair(const Sample& sample, const Column& x, const Column& y,
                      const std::vector<Contour>& contours, const FigureOptions& figure_options = {}) {
    const detail::FigureChoices& choices = figure_options.choices();
    choices.check_against(sample.names());
    const detail::Caption caption = detail::caption_for(sample, contours, choices);
    detail::draw_panel(sample.project(x, y), contours, choices, caption.margin());
    caption.draw_above_frame({detail::plain_font, choices.latex});
}

/// A new canvas with a panel for each pair of columns. ROOT owns it, as it does every canvas.
inline TCanvas* draw_corner(const Sample& sample, const std::vector<Contour>& contours,
                            const FigureOptions& figure_options = {}) {
    const detail::FigureChoices& choices = figure_options.choices();
    return detail::draw_panels(sample, detail::caption_for(sample, contours, choices), choices);
}

/// The corner plot of fit(sample, options) and, to compare it with, the covariance ellipsoid of the same
/// contour, which is predictive if the fit is. By default that is hull and covariance, or the covariance
/// alone for Hessian members. The fits' warnings are printed, and written under the panels.
inline TCanvas* draw_corner(const Sample& sample, const Options& options = {},
                            const FigureOptions& figure_options = {}) {
    const detail::FigureChoices& choices = figure_options.choices();
    const Result result = fit(sample, options);
    const bool is_varied = detail::Request(options).takes_variations();
    std::vector<Contour> contours{
        detail::labelled(result, is_varied ? ", with " + choices.variations_name : "")};
    std::vector<Warning> warnings = result.warnings();
    if (result.method() != Method::covariance) {
        const Result reference = fit(sample, detail::by_covariance(options).unset("calibrate"));
        contours.push_back(detail::labelled(reference));
        detail::add_new(warnings, reference.warnings());
    }
    TCanvas* canvas = detail::draw_panels(sample, {sample, choices.title, contours, ""}, choices);
    print_warnings(warnings);
    detail::write_under_panels(*canvas, warnings);
    return canvas;
}

}  // namespace ellfit::root
