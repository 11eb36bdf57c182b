// A map of correlations. All lengths are pixels.
#pragma once

#include <TColor.h>
#include <TDirectory.h>
#include <TExec.h>
#include <TH2D.h>
#include <ellfit/root/axes.hpp>
#include <ellfit/root/convert.hpp>

namespace ellfit::detail {

/// How the names along one axis of a map are painted.
struct CellLabels {
    enum class Turn { level, slanted, upright };

    /// ROOT slants labels by 20 degrees.
    static constexpr double slant_sine = 0.342, slant_cosine = 0.94;
    /// No name is painted smaller for want of room along the axis. Some are left out instead.
    static constexpr double smallest = 10;

    /// For names that stand across the axis, with cells of this size and this much room beside them.
    static CellLabels across(double widest, double cell, double room, double usual_size) {
        const double size = std::min({usual_size, room / widest, std::max(cell, smallest)});
        return {Turn::upright, size, static_cast<int>(std::ceil(size / cell))};
    }

    /// For names under the map, turned so that they can be largest. `beyond` is the room to its right.
    static CellLabels below(double widest, double cell, double room, double beyond, double usual_size) {
        CellLabels best{Turn::level, std::min(usual_size, cell / (widest + 0.4)), 1};
        const double slanted =
            std::min({usual_size, 0.7 * cell * slant_sine, room / (widest * slant_sine + 1),
                      (beyond + cell / 2) / (widest * slant_cosine)});
        if (slanted > best.size) best = {Turn::slanted, slanted, 1};
        const CellLabels upright = across(widest, cell, room, usual_size);
        return upright.size > best.size ? upright : best;
    }

    void apply_to(TAxis& axis, const PadSize& pad) const {
        constexpr double shrinkage = 2.0 / 3;  // which ROOT applies to bin labels
        axis.SetLabelSize(pad.text_size(size / shrinkage));
        axis.SetTickLength(0);
        for (int bin = 1; bin <= axis.GetNbins(); ++bin) {
            if ((bin - 1) % stride != 0) axis.ChangeLabel(bin, -1, 0);
        }
    }

    Turn turn;
    double size;
    int stride;  ///< one name in so many is painted
};

/// Fits the names to a map in a pad of this size.
inline void label_map(TH2D& map, double widest, const PadSize& pad, const Margins& margins) {
    constexpr double usual_share = 0.04, gap = 6;
    const auto [left, right, bottom, top] = margins;
    const double usual = usual_share * pad.shorter(), dim = map.GetNbinsX();
    CellLabels::across(widest, (pad.height - bottom - top) / dim, left - gap, usual)
        .apply_to(*map.GetYaxis(), pad);
    const auto x = CellLabels::below(widest, (pad.width - left - right) / dim, bottom - gap, right, usual);
    x.apply_to(*map.GetXaxis(), pad);
    map.GetXaxis()->SetBit(x.turn == CellLabels::Turn::level     ? TAxis::kLabelsHori
                           : x.turn == CellLabels::Turn::slanted ? TAxis::kLabelsDown
                                                                 : TAxis::kLabelsVert);
}

inline TH2D* correlation_map(const Matrix& correlation, const std::vector<std::string>& names,
                             Lettering lettering) {
    const int dim = static_cast<int>(names.size());
    const TDirectory::TContext no_directory(nullptr);
    auto map = std::make_unique<TH2D>("correlation", "", dim, 0, dim, dim, 0, dim);
    for (std::size_t i = 0; i < names.size(); ++i) {
        const int bin = static_cast<int>(i) + 1;
        for (TAxis* axis : {map->GetXaxis(), map->GetYaxis()}) {
            axis->SetBinLabel(bin, lettering.text(names[i]).c_str());
            axis->SetLabelFont(lettering.font());
        }
        for (std::size_t j = 0; j < names.size(); ++j) {
            map->SetBinContent(bin, static_cast<int>(j) + 1, correlation(i, j));
        }
    }
    map->SetMinimum(-1);
    map->SetMaximum(1);
    map->SetStats(false);
    return for_pad(map.release());
}

/// Writes each correlation in its cell, if that can be read.
inline void write_values(const TH2D& map) {
    constexpr double value_width = 2.9, largest_share = 0.04;  // of "-0.99" with its gaps, in text sizes
    constexpr double darkest_for_black = 0.7;
    const int dim = map.GetNbinsX();
    const double size = std::min({frame_length(0) / dim / value_width, 0.8 * frame_length(1) / dim,
                                  largest_share * PadSize().shorter()});
    if (size < CellLabels::smallest) return;
    for (int x = 1; x <= dim; ++x) {
        for (int y = 1; y <= dim; ++y) {
            const double rounded = std::round(100 * map.GetBinContent(x, y)) / 100 + 0.0;  // never "-0.00"
            auto* value = for_pad(new TText(x - 0.5, y - 0.5, TString::Format("%.2f", rounded)));
            value->SetTextFont(map.GetXaxis()->GetLabelFont());
            value->SetTextSize(PadSize().text_size(size));
            value->SetTextColor(std::abs(rounded) > darkest_for_black ? kWhite : kBlack);
            value->SetTextAlign(22);
            value->Draw();
        }
    }
}

/// ROOT has one palette for all pictures. So the map chooses its own just before it is painted, and then puts
/// back the one that it found.
inline void draw_with_diverging_palette(TH2D& map) {
    std::string colors;
    for (int at = 0; at < gStyle->GetNumberOfColors(); ++at)
        colors += std::to_string(gStyle->GetColorPalette(at)) + ',';
    const std::string restore =
        "{ int colors[] = {" + colors + "}; gStyle->SetPalette(sizeof colors / sizeof(int), colors); }";
    for_pad(new TExec("palette", "gStyle->SetPalette(kLightTemperature);"))->Draw();
    map.AppendPad("COLZ");
    for_pad(new TExec("usual_palette", restore.c_str()))->Draw();
}

}  // namespace ellfit::detail

namespace ellfit::root {

/// The correlations, with the names as bin labels that fit a new canvas of the current style. Draw it with
/// "COLZ". It belongs to no directory.
inline TH2D* to_correlation_histogram(const Ellipsoid& ellipsoid) {
    const detail::Lettering lettering(detail::plain_font, false);
    TH2D* map = detail::correlation_map(ellipsoid.correlation(), ellipsoid.names(), lettering);
    const detail::PadSize canvas{0.99 * gStyle->GetCanvasDefW(),
                                 0.94 * gStyle->GetCanvasDefH()};  // less its window
    const detail::Margins margins{
        gStyle->GetPadLeftMargin() * canvas.width, gStyle->GetPadRightMargin() * canvas.width,
        gStyle->GetPadBottomMargin() * canvas.height, gStyle->GetPadTopMargin() * canvas.height};
    detail::label_map(*map, lettering.widest(ellipsoid.names()), canvas, margins);
    return map;
}

/// Draws that histogram on the current pad, with margins that fit the names, a scale from blue to red, and
/// the values in the cells if they fit. Of the options it takes latex(), title() and axis_title().
inline TH2D* draw_correlation(const Ellipsoid& ellipsoid, const FigureOptions& figure_options = {}) {
    constexpr double label_share = 0.04, widest_margin = 0.36, scale_width = 4, gap = 8;
    const detail::FigureChoices& choices = figure_options.choices();
    choices.check_against(ellipsoid.names());
    if (!choices.ranges.empty() || choices.factor != 1) {
        throw Error(Status::invalid_options,
                    "range() and factor() mean nothing to correlations; leave them out");
    }
    std::vector<std::string> names;
    for (const std::string& name : ellipsoid.names()) names.push_back(choices.axis_title(name));

    detail::clear_pad();
    const detail::PadSize pad;
    const detail::Lettering lettering(gStyle->GetLabelFont("X"), choices.latex);
    const double widest = lettering.widest(names), size = label_share * pad.shorter();
    const auto margin = [&](double length, double needed) {
        return std::min(needed + gap, widest_margin * length);
    };
    const double cell = 0.7 * pad.width / static_cast<double>(names.size());
    const bool are_level = (widest + 0.4) * size <= cell;
    const detail::Margins margins{margin(pad.width, widest * size), margin(pad.width, scale_width * size),
                                  margin(pad.height, (are_level ? 1.5 : widest) * size),
                                  margin(pad.height, 0.5 * size + detail::title_height(choices))};
    margins.apply_to_pad();
    TH2D* map = detail::correlation_map(ellipsoid.correlation(), names, lettering);
    detail::label_map(*map, widest, pad, margins);
    map->SetContour(101);
    detail::draw_with_diverging_palette(*map);
    detail::write_values(*map);
    detail::draw_title(choices);
    return map;
}

}  // namespace ellfit::root
