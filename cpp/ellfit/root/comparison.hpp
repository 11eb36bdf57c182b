// The figure that compares sets with one another and with data.
#pragma once

#include <TColor.h>
#include <TPad.h>
#include <ellfit/root/compared.hpp>
#include <ellfit/root/figure.hpp>
#include <ellfit/root/legend.hpp>
#include <ellfit/root/warnings.hpp>

namespace ellfit::detail {

/// Sets differ by line and by marker, so that they can be told apart in grey. Hollow markers stay visible
/// where centers nearly agree. After eight sets the lines and the markers pair up anew.
inline void style_set(const root::Figure& figure, std::size_t contour, std::size_t number,
                      Size_t marker_size) {
    constexpr const char* colors[] = {"#0060a8", "#d04a00", "#00805c", "#b0408c",
                                      "#5a3ca8", "#a07800", "#2090c0", "#704020"};
    constexpr Style_t lines[] = {kSolid, 7, 5, kDashed, 9, 8, 10, 4};  // a PNG file loses kDotted
    constexpr Style_t markers[] = {kOpenCircle,  kOpenSquare, kOpenTriangleUp, kOpenTriangleDown,
                                   kOpenDiamond, kOpenCross,  kOpenStar,       kOpenCrossX};
    constexpr std::size_t n_styles = std::size(colors);
    figure.set_color(contour, static_cast<Color_t>(TColor::GetColor(colors[number % n_styles])));
    figure.set_line(contour, lines[number % n_styles]);
    figure.set_marker(contour, markers[(number + number / n_styles) % n_styles], marker_size);
}

/// The first is grey, and the others are hatched, so that they do not hide it.
inline void style_data(const root::Figure& figure, std::size_t contour, std::size_t number,
                       Size_t marker_size) {
    constexpr Style_t hatches[] = {3354, 3345, 3305, 3395};
    constexpr Style_t markers[] = {kFullCircle, kFullSquare, kFullTriangleUp, kFullTriangleDown,
                                   kFullDiamond};
    figure.set_color(contour, kBlack);
    figure.set_line(contour, kSolid, 1);
    figure.set_marker(contour, markers[number % std::size(markers)], 0.75f * marker_size);
    if (number == 0) {
        figure.set_fill(contour, static_cast<Color_t>(TColor::GetColor("#dcdcdc")));
    } else {
        figure.set_fill(contour, kGray + 1, hatches[(number - 1) % std::size(hatches)]);
    }
}

/// Draws the contours of a comparison on the current pad. All lengths are pixels.
class ComparisonDrawing {
public:
    ComparisonDrawing(const std::vector<root::Compared>& all, const Columns& observables,
                      const Options& options, const FigureChoices& choices)
        : all_(all),
          choices_(choices),
          fitted_(all, observables, options, choices.variations_name),
          level_line_(state_levels(fitted_.contours)) {
        choices.check_against(fitted_.observables);
    }

    root::Figure draw() {
        clear_pad();
        figure_.warnings = fitted_.warnings;
        if (fitted_.observables.size() == 2) {
            draw_one_panel();
        } else {
            draw_corner_of_panels();
        }
        draw_title(choices_);
        return figure_;
    }

private:
    /// The most of the pad's height that a legend above the frame may take.
    static constexpr double tallest_legend = 0.36;
    /// A legend inside the frame stays clear of the ticks, and of the contours, by these shares of the frame.
    static constexpr double tick_gap = 0.04, contour_gap = 0.025;
    /// How far a legend's text may shrink to keep a place among the contours.
    static constexpr double small_legend = 0.8;
    /// In a PNG file ROOT starts a line's dashes anew at each point, so the pieces must not be short. With
    /// this many, they stay within 0.12% of the ellipse.
    static constexpr std::size_t outline_points = 65;

    void draw_one_panel() {
        const PadSize pad;
        const FrameLayout layout(choices_.latex, 1);
        const Axes axes = axes_for(0, 1);
        Margins needed = layout.room_for(axes);
        const double headroom = needed.top;
        needed.top += title_height(choices_);
        Margins::of_pad().at_least(needed).apply_to_pad();
        if (draw_with_legend_inside(layout, axes, 1) || draw_with_legend_inside(layout, axes, small_legend))
            return;

        const LegendBox box =
            legend_box(1).spread_over((1 - tick_gap) * pad.width, tallest_legend * pad.height);
        needed.top += box.height() + box.text_size() / 4;
        const Margins margins = Margins::of_pad().at_least(needed);
        margins.apply_to_pad();
        draw_panel(0, 1, layout.draw(axes));
        const double left = std::min(margins.left, (1 - tick_gap / 2) * pad.width - box.width());
        draw_legend(box, left, pad.height - margins.top + headroom);
    }

    /// False, and nothing drawn, if the frame has no place for the legend.
    bool draw_with_legend_inside(const FrameLayout& layout, const Axes& axes, double zoom) {
        constexpr double gaps = tick_gap + contour_gap;
        const LegendBox box = legend_box(zoom);
        const std::array shares{box.width() / frame_length(0), box.height() / frame_length(1)};
        std::vector<Matrix> outlines;
        for (const root::Contour& contour : fitted_.contours)
            outlines.push_back(outline_of(contour.ellipsoid));
        const auto corner = free_corner(outlines, axes, {shares[0] + gaps, shares[1] + gaps});
        if (!corner) return false;
        const auto start = [&](std::size_t axis) {
            return frame_length(axis) *
                   (corner->is_at_high_end[axis] ? 1 - tick_gap - shares[axis] : tick_gap);
        };
        draw_panel(0, 1, layout.draw(corner->axes));
        draw_legend(box, Margins::of_pad().left + start(0), Margins::of_pad().bottom + start(1));
        return true;
    }

    /// The panels fill a lower triangle and share their axes. The legend goes in the empty block above them.
    void draw_corner_of_panels() {
        const PadSize pad;
        TVirtualPad* const whole = gPad;
        const std::size_t across = fitted_.observables.size() - 1;
        const FrameLayout layout(choices_.latex, 1 / std::sqrt(static_cast<double>(across)));
        Margins outer;
        for (std::size_t y = 1; y <= across; ++y) outer = outer.at_least(layout.room_for(axes_for(y - 1, y)));
        const double top = pad.height - title_height(choices_);
        // A cell is a frame and the margins to its right and above it.
        const double width = (pad.width - outer.left) / static_cast<double>(across);
        const double height = (top - outer.bottom) / static_cast<double>(across);

        for (std::size_t y = 1; y <= across; ++y) {
            for (std::size_t x = 0; x < y; ++x) {
                const Margins own{x == 0 ? outer.left : 0, outer.right, y == across ? outer.bottom : 0,
                                  outer.top};
                const double left = outer.left + width * static_cast<double>(x);
                const double bottom = outer.bottom + height * static_cast<double>(across - y);
                const int number = static_cast<int>((y - 1) * across + x + 1);  // as Divide would give it
                add_pad(*whole, number, {(left - own.left) / pad.width, (bottom - own.bottom) / pad.height},
                        {(left + width) / pad.width, (bottom + height) / pad.height});
                own.apply_to_pad();
                draw_panel(x, y, layout.draw(axes_for(x, y), {y == across, x == 0}));
            }
        }
        whole->cd();
        const auto block = static_cast<double>(across / 2);
        const LegendBox box = legend_box(small_legend).shrunk_to(block * width, block * height - outer.top);
        draw_legend(box, pad.width - block * width, top - outer.top - box.height());
    }

    /// Adds a pad between two corners, and makes it the current one.
    static void add_pad(TVirtualPad& whole, int number, std::array<double, 2> low,
                        std::array<double, 2> high) {
        whole.cd();
        const std::string name = std::string(whole.GetName()) + '_' + std::to_string(number);
        auto* pad = for_pad(
            new TPad(name.c_str(), "", low[0], low[1], std::min(high[0], 1.0), std::min(high[1], 1.0)));
        pad->SetNumber(number);
        pad->SetLogx(whole.GetLogx());
        pad->SetLogy(whole.GetLogy());
        pad->SetFillStyle(0);  // a neighbour's last number may reach into it
        pad->Draw();
        pad->cd();
    }

    /// A contour's ellipse in a panel. Data have none if they lack one of its observables.
    std::optional<Ellipsoid> shadow(std::size_t contour, std::size_t x, std::size_t y) const {
        const Ellipsoid& whole = fitted_.contours[contour].ellipsoid;
        const std::string &x_name = fitted_.observables[x], &y_name = fitted_.observables[y];
        if (!has_coordinate(whole, x_name) || !has_coordinate(whole, y_name)) return std::nullopt;
        return whole.project(x_name, y_name);
    }

    Matrix outline_of(const Ellipsoid& ellipse) const {
        return times(ellipse.outline(outline_points), choices_.factor);
    }

    Axis axis_for(std::size_t observable, bool is_log) const {
        const std::string& name = fitted_.observables[observable];
        std::vector<double> ends;
        for (const root::Contour& contour : fitted_.contours) {
            if (!has_coordinate(contour.ellipsoid, name)) continue;
            const double center = contour.ellipsoid.center(name), reach = contour.ellipsoid.half_width(name);
            ends.insert(ends.end(), {choices_.factor * (center - reach), choices_.factor * (center + reach)});
        }
        return {name, ends, choices_, is_log};
    }

    Axes axes_for(std::size_t x, std::size_t y) const {
        return {axis_for(x, gPad->GetLogx()), axis_for(y, gPad->GetLogy())};
    }

    /// Areas go below all outlines, and centers above them.
    void draw_panel(std::size_t x, std::size_t y, TH1F* frame) {
        root::Panel panel{gPad, frame, std::vector<root::DrawnContour>(all_.size())};
        std::map<std::size_t, Ellipsoid> ellipses;
        for (std::size_t at = 0; at < all_.size(); ++at) {
            if (const auto ellipse = shadow(at, x, y)) ellipses.emplace(at, *ellipse);
        }
        for (const auto& [at, ellipse] : ellipses) {
            if (!all_[at].is_measured) continue;
            panel.contours[at].area = draw_graph(outline_of(ellipse), "area_" + std::to_string(at), "F");
        }
        for (const auto& [at, ellipse] : ellipses) {
            panel.contours[at].outline =
                draw_graph(outline_of(ellipse), "contour_" + std::to_string(at), "L");
        }
        for (const auto& [at, ellipse] : ellipses) {
            const Matrix center = times(Matrix(ellipse.center(), 2), choices_.factor);
            panel.contours[at].center = draw_graph(center, "center_" + std::to_string(at), "P");
        }
        // Only in a fixed range can an area reach the ticks.
        if (!choices_.ranges.empty()) gPad->RedrawAxis();
        figure_.panels.push_back(std::move(panel));
    }

    LegendBox legend_box(double zoom) const {
        constexpr double of_label_size = 0.9;
        const Font_t font = gStyle->GetLegendFont();
        const double own_size = gStyle->GetLegendTextSize() * (font % 10 == 3 ? 1 : PadSize().shorter());
        std::vector<std::string> labels;
        for (const root::Contour& contour : fitted_.contours) labels.push_back(contour.label);
        return {labels, level_line_, Lettering(font, choices_.latex),
                zoom * (own_size > 0 ? own_size : of_label_size * style_label_size("X"))};
    }

    /// Styles the contours too, with markers that suit the legend's text.
    void draw_legend(const LegendBox& box, double left, double bottom) {
        constexpr double marker_pixels = 8, of_text_size = 0.6;
        const auto marker_size = static_cast<Size_t>(of_text_size * box.text_size() / marker_pixels);
        std::vector<std::pair<TObject*, const char*>> symbols;
        std::size_t n_sets = 0;
        for (std::size_t at = 0; at < all_.size(); ++at) {
            if (all_[at].is_measured) {
                style_data(figure_, at, at - n_sets, marker_size);
            } else {
                style_set(figure_, at, n_sets++, marker_size);
            }
            const auto shows_it = [&](const root::Panel& panel) { return panel.contours[at].outline; };
            const auto panel = std::find_if(figure_.panels.begin(), figure_.panels.end(), shows_it);
            symbols.emplace_back(panel->contours[at].outline, all_[at].is_measured ? "FP" : "LP");
        }
        figure_.legend = box.draw(left, bottom, symbols);
    }

    const std::vector<root::Compared>& all_;
    const FigureChoices& choices_;
    ComparedContours fitted_;
    std::string level_line_;
    root::Figure figure_;
};

}  // namespace ellfit::detail

namespace ellfit::root {

/// Draws an outline and a center for each set, and each measurement as a filled ellipse, on the current pad
/// and in the current style. Two observables give one panel, and more give a corner of panels.
///
/// Samples are fitted with `options`, by the covariance method unless they ask for another. The warnings of
/// those fits are printed.
inline Figure draw_comparison(const std::vector<Compared>& compared, const Columns& observables,
                              const Options& options = {}, const FigureOptions& figure_options = {}) {
    Figure figure =
        detail::ComparisonDrawing(compared, observables, options, figure_options.choices()).draw();
    print_warnings(figure.warnings);
    return figure;
}

}  // namespace ellfit::root
