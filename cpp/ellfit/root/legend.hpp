// A legend's size, and a place for it where it covers no contour. All lengths are pixels.
#pragma once

#include <TLegend.h>
#include <TLegendEntry.h>
#include <ellfit/root/axes.hpp>
#include <ellfit/root/convert.hpp>

namespace ellfit::detail {

/// The box that some labels need, under a header that may be empty.
class LegendBox {
public:
    LegendBox(std::vector<std::string> labels, std::string header, Lettering lettering, double text_size)
        : labels_(std::move(labels)),
          header_(std::move(header)),
          lettering_(lettering),
          label_width_(lettering.widest(labels_)),
          header_width_(lettering.width(header_)),
          text_size_(text_size) {}

    double text_size() const { return text_size_; }
    double height() const { return text_size_ * row_height * static_cast<double>(n_rows()); }

    double width() const {
        const double columns = static_cast<double>(n_columns_) * (symbol_width + label_width_ + end_width);
        return text_size_ * std::max(columns, header_width_ + 2 * end_width);
    }

    /// The same with smaller text, if it needs that to fit.
    LegendBox shrunk_to(double most_width, double most_height) const {
        LegendBox box = *this;
        box.text_size_ *= std::min({1.0, most_width / width(), most_height / height()});
        return box;
    }

    /// The same in the number of columns that allows the largest text, and of those the lowest.
    LegendBox spread_over(double most_width, double most_height) const {
        LegendBox best = shrunk_to(most_width, most_height), box = *this;
        // TLegend measures its columns as formulas, even if it paints them as plain text.
        const auto may_be_formula = [](const std::string& label) {
            return label.find_first_of("#{\\") != label.npos;
        };
        if (lettering_.is_plain() && std::any_of(labels_.begin(), labels_.end(), may_be_formula)) return best;
        while (++box.n_columns_ <= labels_.size()) {
            const LegendBox fitted = box.shrunk_to(most_width, most_height);
            if (fitted.text_size_ >= best.text_size_ && fitted.n_rows() < best.n_rows()) best = fitted;
        }
        return best;
    }

    /// Draws it on the current pad. Each symbol is an object to take the style from, and an option for
    /// AddEntry.
    TLegend* draw(double left, double bottom,
                  const std::vector<std::pair<TObject*, const char*>>& symbols) const {
        const PadSize pad;
        auto* legend = for_pad(new TLegend(left / pad.width, bottom / pad.height,
                                           (left + width()) / pad.width, (bottom + height()) / pad.height));
        legend->SetBorderSize(0);
        legend->SetFillStyle(0);
        legend->SetNColumns(static_cast<int>(n_columns_));
        legend->SetMargin(
            static_cast<float>(static_cast<double>(n_columns_) * symbol_width * text_size_ / width()));
        legend->SetTextFont(lettering_.font());
        legend->SetTextSize(pad.text_size(text_size_));
        if (!header_.empty()) legend->SetHeader(lettering_.text(header_).c_str());
        for (std::size_t at = 0; at < labels_.size(); ++at) {
            // For an empty label TLegend would show the object's name.
            const std::string label = labels_[at].empty() ? " " : lettering_.text(labels_[at]);
            legend->AddEntry(symbols[at].first, label.c_str(), symbols[at].second);
        }
        legend->Draw();
        return legend;
    }

private:
    // In text sizes. A symbol must be long enough to show a line's dashes on both sides of its marker.
    static constexpr double row_height = 1.3, symbol_width = 3.6, end_width = 0.4;

    std::size_t n_rows() const { return (labels_.size() + n_columns_ - 1) / n_columns_ + !header_.empty(); }

    std::vector<std::string> labels_;
    std::string header_;
    Lettering lettering_;
    double label_width_, header_width_, text_size_;
    std::size_t n_columns_ = 1;
};

/// A corner of the frame for the legend, and the axes that keep the contours out of it.
struct LegendCorner {
    std::array<bool, 2> is_at_high_end;
    Axes axes;
    double kept;  ///< the share of the stretched axis that its old range still takes
};

/// How far the outlines come towards one end of the axis `along`, as a share of its length. Only the strip
/// of the given `breadth` at one end of the other axis counts.
inline double reach_of(const std::vector<Matrix>& outlines, const Axes& axes,
                       std::array<bool, 2> is_at_high_end, std::size_t along, double breadth) {
    double reach = 0;
    for (const Matrix& outline : outlines) {
        const auto furthest = [&](std::size_t point, std::size_t axis) {
            const double one = axes[axis].position(outline(point - 1, axis));
            const double other = axes[axis].position(outline(point, axis));
            return is_at_high_end[axis] ? std::max(one, other) : 1 - std::min(one, other);
        };
        for (std::size_t point = 1; point < outline.n_rows(); ++point) {
            if (furthest(point, 1 - along) >= 1 - breadth) reach = std::max(reach, furthest(point, along));
        }
    }
    return reach;
}

/// Finds the corner for a box that takes these shares of the frame's width and height.
///
/// Correlated ellipses mostly leave a corner free. Where they do not, one axis is stretched beyond them until
/// the box fits. Of the four corners and the two axes, the choice that shrinks the contours least wins. There
/// is none if the ranges are fixed, or if the contours would get too small.
inline std::optional<LegendCorner> free_corner(const std::vector<Matrix>& outlines, const Axes& axes,
                                               std::array<double, 2> shares) {
    constexpr double least_kept = 0.55;
    if (shares[0] > 1 || shares[1] > 1) return std::nullopt;
    std::optional<LegendCorner> best;
    for (const std::array<bool, 2> corner :
         {std::array{false, true}, {true, true}, {true, false}, {false, false}}) {
        for (const std::size_t along : {1u, 0u}) {
            const double reach = reach_of(outlines, axes, corner, along, shares[1 - along]);
            const double kept = reach <= 1 - shares[along] ? 1 : (1 - shares[along]) / reach;
            if ((kept < 1 && axes[along].is_fixed) || kept <= (best ? best->kept : least_kept)) continue;
            best = LegendCorner{corner, axes, kept};
            Axis& axis = best->axes[along];
            const double added = (axis.high - axis.low) * (1 / kept - 1);
            (corner[along] ? axis.high : axis.low) += corner[along] ? added : -added;
        }
    }
    return best;
}

}  // namespace ellfit::detail
