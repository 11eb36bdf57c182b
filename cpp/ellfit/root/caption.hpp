// The legend and the notes of a picture of a sample's points.
#pragma once

#include <TLegend.h>
#include <TLegendEntry.h>
#include <ellfit/root/convert.hpp>
#include <ellfit/root/figure_options.hpp>
#include <ellfit/root/fits.hpp>
#include <ellfit/root/level.hpp>

namespace ellfit::detail {

inline void style_contour(TAttLine& line, std::size_t index) {
    constexpr Color_t colors[] = {kRed + 1, kAzure + 2, kGreen + 2, kOrange + 7, kViolet + 1};
    line.SetLineColor(colors[index % std::size(colors)]);
    line.SetLineStyle(index % 2 == 0 ? kSolid : kDashed);
    line.SetLineWidth(2);
}

inline constexpr double usual_top_margin = 0.13;

/// What a picture of a sample says in words.
struct Caption {
    Caption(const Sample& sample, std::string heading, std::vector<root::Contour> drawn,
            std::string level_line)
        : title(std::move(heading)), note(std::move(level_line)), contours(std::move(drawn)) {
        if (is_hessian(sample)) note += std::string(note.empty() ? "" : ". ") + "Grey: Hessian displacements";
    }

    std::string title, note;
    std::vector<root::Contour> contours;

    double n_rows() const { return static_cast<double>(contours.size() + !title.empty() + !note.empty()); }

    /// The margin that it needs above a frame.
    double margin() const { return std::clamp(0.015 + 0.055 * n_rows(), usual_top_margin, 0.4); }

    /// Draws it across the current pad, between two heights that are fractions of the pad's.
    void draw(Lettering lettering, double bottom, double top) const {
        constexpr double left = 0.26, right = 0.98, symbol_share = 0.15, largest = 0.05;
        const double row = (top - bottom) / std::max(n_rows(), 1.0);
        const PadSize pad;
        const auto size_for = [&](double text_width, double share) {
            const double room = share * (right - left) * pad.width;
            return std::min({largest * pad.shorter(), 0.85 * row * pad.height, room / text_width});
        };
        const auto write = [&](const std::string& text, const char* name, double height) {
            const double size = size_for(lettering.width(text), 1);
            lettering.draw(text, left * pad.width, height * pad.height, size, 12)->SetName(name);
        };
        if (!title.empty()) write(title, "title", (top -= row) + row / 2);
        if (!note.empty()) write(note, "note", (bottom += row) - row / 2);
        if (contours.empty()) return;

        auto* legend = for_pad(new TLegend(left, bottom, right, top));
        legend->SetBorderSize(0);
        legend->SetFillStyle(0);
        legend->SetMargin(static_cast<float>(symbol_share));
        legend->SetTextFont(lettering.font());
        legend->Draw();
        double widest = 0;
        for (std::size_t index = 0; index < contours.size(); ++index) {
            const std::string label = lettering.text(contours[index].label);
            style_contour(*legend->AddEntry(static_cast<TObject*>(nullptr), label.c_str(), "L"), index);
            widest = std::max(widest, lettering.width(contours[index].label));
        }
        legend->SetTextSize(pad.text_size(size_for(widest, 1 - symbol_share)));
    }

    void draw_above_frame(Lettering lettering) const { draw(lettering, 1.01 - margin(), 0.995); }
};

/// The caption for ellipsoids of the user's, which states their levels.
inline Caption caption_for(const Sample& sample, std::vector<root::Contour> contours,
                           const FigureChoices& choices) {
    const std::string level_line = state_levels(contours);
    return {sample, choices.title, std::move(contours), level_line};
}

}  // namespace ellfit::detail
