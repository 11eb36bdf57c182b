// A frame on the current pad, in the current style, with room for its numbers and its titles.
#pragma once

#include <TH1F.h>
#include <THLimitsFinder.h>
#include <TROOT.h>
#include <TStyle.h>
#include <ellfit/root/figure_options.hpp>
#include <ellfit/root/text.hpp>

#include <array>
#include <limits>
#include <tuple>

namespace ellfit::detail {

/// Makes sure that there is a current pad, and empties it.
inline void clear_pad() {
    if (!gPad) gROOT->MakeDefCanvas();
    gPad->Clear();
}

/// A text size of the current style, in pixels of the current pad. ROOT's own default is too small to read at
/// the width of a journal's column, so a style that leaves it gets `legible` instead.
inline double style_size(float size, Font_t font, double legible) {
    constexpr float root_default = 0.035f;
    const bool is_in_pixels = font % 10 == 3;
    return is_in_pixels ? size : PadSize().shorter() * (size == root_default ? legible : size);
}

inline double style_label_size(const char* axis) {
    return style_size(gStyle->GetLabelSize(axis), gStyle->GetLabelFont(axis), 0.045);
}

inline double style_title_size(const char* axis) {
    return style_size(gStyle->GetTitleSize(axis), gStyle->GetTitleFont(axis), 0.052);
}

/// The height of the strip at the top of the pad that a figure's title takes.
inline double title_height(const FigureChoices& choices) {
    return choices.title.empty() ? 0 : 1.5 * style_title_size("X");
}

inline void draw_title(const FigureChoices& choices) {
    if (choices.title.empty()) return;
    const PadSize pad;
    const Lettering lettering(gStyle->GetTitleFont("X"), choices.latex);
    const double size = std::min(style_title_size("X"), 0.96 * pad.width / lettering.width(choices.title));
    lettering.draw(choices.title, pad.width / 2, pad.height - title_height(choices) / 2, size, 22)
        ->SetName("title");
}

/// An axis's title and range. The limits of a logarithmic axis are logarithms.
struct Axis {
    /// The range is the user's, or else a little wider than these values, which are in the units drawn.
    Axis(const std::string& observable, const std::vector<double>& values, const FigureChoices& choices,
         bool logarithmic)
        : title(choices.axis_title(observable)),
          is_fixed(choices.ranges.count(observable)),
          is_log(logarithmic) {
        constexpr double padding = 0.07, log_depth = 1e-3;  // the latter as in ROOT's own plots
        const auto [least, most] = std::minmax_element(values.begin(), values.end());
        std::tie(low, high) = is_fixed ? choices.ranges.at(observable) : std::pair(*least, *most);
        if (is_log && low <= 0 && !is_fixed) low = log_depth * high;
        if (is_log && low <= 0) {
            throw Error(Status::invalid_options,
                        "the axis of " + quoted(observable) +
                            " is logarithmic but reaches 0; give it a positive range()");
        }
        low = scaled(low);
        high = scaled(high);
        const double span = is_fixed ? 0 : high > low ? high - low : high != 0 ? std::abs(high) : 1;
        low -= padding * span;
        high += padding * span;
    }

    /// Where a value is along the axis, from 0 to 1.
    double position(double value) const { return (scaled(value) - low) / (high - low); }

    double lowest() const { return is_log ? std::pow(10, low) : low; }
    double highest() const { return is_log ? std::pow(10, high) : high; }

    std::string title;
    bool is_fixed, is_log;
    double low = 0, high = 0;

private:
    double scaled(double value) const {
        return is_log ? std::log10(std::max(value, std::numeric_limits<double>::min())) : value;
    }
};

/// The x axis and the y axis.
using Axes = std::array<Axis, 2>;

/// The room that a frame needs on each side, in pixels.
struct Margins {
    double left = 0, right = 0, bottom = 0, top = 0;

    static Margins of_pad() {
        const PadSize pad;
        return {gPad->GetLeftMargin() * pad.width, gPad->GetRightMargin() * pad.width,
                gPad->GetBottomMargin() * pad.height, gPad->GetTopMargin() * pad.height};
    }

    Margins at_least(const Margins& other) const {
        return {std::max(left, other.left), std::max(right, other.right), std::max(bottom, other.bottom),
                std::max(top, other.top)};
    }

    void apply_to_pad() const {
        const PadSize pad;
        const auto share = [](double pixels, double length) { return static_cast<float>(pixels / length); };
        // ROOT replaces a margin that would overlap the old one opposite it.
        gPad->SetMargin(0, 0, 0, 0);
        gPad->SetMargin(share(left, pad.width), share(right, pad.width), share(bottom, pad.height),
                        share(top, pad.height));
    }
};

/// The width or the height of the current pad's frame, in pixels.
inline double frame_length(std::size_t axis) {
    const Margins margins = Margins::of_pad();
    return axis == 0 ? PadSize().width - margins.left - margins.right
                     : PadSize().height - margins.bottom - margins.top;
}

/// Lays out and draws frames. All lengths are pixels.
class FrameLayout {
public:
    /// The texts are `zoom` times as large as the style has them on the current pad.
    FrameLayout(bool is_latex, double zoom)
        : is_latex_(is_latex),
          label_sizes_{zoom * style_label_size("X"), zoom * style_label_size("Y")},
          title_sizes_{zoom * style_title_size("X"), zoom * style_title_size("Y")},
          label_offsets_{
              zoom * gStyle->GetLabelOffset("X") * PadSize().height + least_offset * label_sizes_[0],
              zoom * gStyle->GetLabelOffset("Y") * PadSize().width + least_offset * label_sizes_[1]} {}

    Margins room_for(const Axes& axes) const {
        const auto outside = [&](std::size_t axis) {
            return title_distance(axes, axis) + 0.9 * title_sizes_[axis];
        };
        return {outside(1),
                label_sizes_[0] * (has_exponent(axes[0]) ? exponent_width : label_width(axes, 0) / 2),
                outside(0), label_sizes_[1] * (has_exponent(axes[1]) ? 1.5 : 0.5)};
    }

    /// Draws a frame on the current pad. An axis that is not `written` has only its ticks.
    TH1F* draw(const Axes& axes, std::array<bool, 2> written = {true, true}) const {
        TH1F* frame =
            gPad->DrawFrame(axes[0].lowest(), axes[1].lowest(), axes[0].highest(), axes[1].highest());
        for (const std::size_t axis : {0u, 1u}) {
            TAxis& drawn = axis == 0 ? *frame->GetXaxis() : *frame->GetYaxis();
            number(drawn, axes, axis);
            if (written[axis]) {
                entitle(drawn, axes, axis);
            } else {
                drawn.SetLabelSize(0);
            }
        }
        return frame;
    }

private:
    // In text sizes.
    static constexpr double digit_width = 0.6, exponent_width = 2.8, least_offset = 0.15;
    /// ROOT puts the middle of a title this many title sizes, times its offset, from the axis.
    static constexpr double offset_unit = 1.6;

    static const char* letter(std::size_t axis) { return axis == 0 ? "X" : "Y"; }
    static double pad_across(std::size_t axis) { return axis == 0 ? PadSize().height : PadSize().width; }

    static double magnitude(const Axis& axis) {
        return std::max(std::abs(axis.lowest()), std::abs(axis.highest()));
    }

    /// A common power of ten is easily overlooked, so only very long numbers get one.
    static bool has_exponent(const Axis& axis) {
        return !axis.is_log && (magnitude(axis) >= 1e7 || magnitude(axis) < 1e-3);
    }

    /// About the width of an axis's numbers, in text sizes.
    static double label_width(const Axes& axes, std::size_t which) {
        const Axis& axis = axes[which];
        const double step = axis.is_log ? axis.lowest() : (axis.high - axis.low) / most_divisions(which);
        const double first = std::floor(std::log10(magnitude(axis))), last = std::floor(std::log10(2 * step));
        const double digits = has_exponent(axis) ? std::max(first - last + 1.5, 4.0)
                                                 : std::max(first, 0.0) + 1 + (last < 0 ? 0.5 - last : 0);
        return digit_width * (digits + (axis.lowest() < 0));
    }

    static int most_divisions(std::size_t axis) {
        return std::max(std::abs(gStyle->GetNdivisions(letter(axis))) % 100, 3);
    }

    /// From the axis to the middle of its title.
    double title_distance(const Axes& axes, std::size_t axis) const {
        const double numbers = label_sizes_[axis] * (axis == 0 ? 1 : label_width(axes, 1));
        return label_offsets_[axis] + numbers + 0.8 * title_sizes_[axis];
    }

    /// Takes the most divisions whose numbers do not touch. Where even the fewest do, the numbers shrink.
    void number(TAxis& drawn, const Axes& axes, std::size_t which) const {
        const Axis& axis = axes[which];
        const double needed = label_sizes_[which] * (which == 0 ? label_width(axes, 0) + 0.6 : 1.5);
        int divisions = most_divisions(which);
        double pitch = axis.is_log ? needed : 0;
        for (int tried = divisions; tried > 1 && pitch < needed; --tried) {
            double first = 0, last = 0, step = 0;
            int n_steps = 0;
            THLimitsFinder::Optimize(axis.low, axis.high, tried, first, last, n_steps, step, "");
            // With fewer than two round numbers in the range, ROOT divides it as it is.
            if (pitch > 0 && std::floor(axis.high / step) <= std::ceil(axis.low / step)) break;
            divisions = tried;
            pitch = frame_length(which) * step / (axis.high - axis.low);
        }
        drawn.SetNdivisions(std::abs(gStyle->GetNdivisions(letter(which))) / 100 * 100 + divisions);
        drawn.SetLabelFont(Lettering(gStyle->GetLabelFont(letter(which)), true).font());
        drawn.SetLabelSize(PadSize().text_size(label_sizes_[which] * std::min(pitch / needed, 1.0)));
        drawn.SetLabelOffset(static_cast<float>(label_offsets_[which] / pad_across(which)));
        drawn.SetNoExponent(!has_exponent(axis));
        drawn.SetMoreLogLabels(axis.is_log && axis.high - axis.low < 1);
    }

    /// A title ends where its axis does, and a long one may start in the margin.
    void entitle(TAxis& drawn, const Axes& axes, std::size_t axis) const {
        const Lettering lettering(gStyle->GetTitleFont(letter(axis)), is_latex_);
        const std::string& title = axes[axis].title;
        const double room =
            frame_length(axis) + (axis == 0 ? Margins::of_pad().left : Margins::of_pad().bottom) / 2;
        const float size = PadSize().text_size(std::min(title_sizes_[axis], room / lettering.width(title)));
        drawn.SetTitle(lettering.text(title).c_str());
        drawn.SetTitleFont(lettering.font());
        drawn.SetTitleSize(size);
        drawn.SetTitleOffset(
            static_cast<float>(title_distance(axes, axis) / pad_across(axis) / (offset_unit * size)));
    }

    bool is_latex_;
    std::array<double, 2> label_sizes_, title_sizes_, label_offsets_;
};

}  // namespace ellfit::detail
