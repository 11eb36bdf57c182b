// A result's warnings, printed and on a canvas.
#pragma once

#include <TCanvas.h>
#include <TText.h>
#include <ellfit/core/warning.hpp>
#include <ellfit/root/convert.hpp>

#include <iostream>
#include <sstream>

namespace ellfit::root {

/// print_warnings(result.warnings()) writes each to the standard error. ROOT's own log would not do, since
/// analyses commonly silence it.
inline void print_warnings(const std::vector<Warning>& warnings) {
    for (const Warning& warning : warnings) std::cerr << "Warning in <ellfit>: " << warning.message << '\n';
}

}  // namespace ellfit::root

namespace ellfit::detail {

inline void add_new(std::vector<Warning>& known, const std::vector<Warning>& more) {
    for (const Warning& warning : more) {
        const auto is_same = [&](const Warning& other) { return other.message == warning.message; };
        if (std::none_of(known.begin(), known.end(), is_same)) known.push_back(warning);
    }
}

inline std::vector<std::string> wrapped_lines(const std::vector<Warning>& warnings, std::size_t width) {
    std::vector<std::string> lines;
    for (const Warning& warning : warnings) {
        lines.push_back("Warning:");
        std::istringstream words(warning.message);
        for (std::string word; words >> word;) {
            if (lines.back().size() + 1 + word.size() > width) lines.push_back("   ");
            lines.back() += ' ' + word;
        }
    }
    return lines;
}

/// Squeezes the canvas's pads upwards, and writes the warnings in the strip that this frees.
inline void write_under_panels(TCanvas& canvas, const std::vector<Warning>& warnings) {
    constexpr std::size_t characters_per_line = 95;
    constexpr double full_line_height = 0.026, tallest_strip = 0.4;  // as fractions of the canvas
    if (warnings.empty()) return;
    const auto lines = wrapped_lines(warnings, characters_per_line);
    const double n_lines = static_cast<double>(lines.size());
    const double line_height = std::min(full_line_height, tallest_strip / (n_lines + 1));
    const double strip = line_height * (n_lines + 1);
    for (int number = 1; TVirtualPad* pad = canvas.GetPad(number); ++number) {
        const double left = pad->GetXlowNDC(), bottom = strip + (1 - strip) * pad->GetYlowNDC();
        pad->SetPad(left, bottom, left + pad->GetWNDC(), bottom + (1 - strip) * pad->GetHNDC());
    }
    canvas.cd();
    double height = strip;
    for (const std::string& line : lines) {
        auto* text = for_pad(new TText(0.02, height -= line_height, line.c_str()));
        text->SetNDC();
        text->SetTextFont(plain_font);
        text->SetTextSize(static_cast<float>(0.8 * line_height));
        text->SetTextColor(kRed + 2);
        text->Draw();
    }
}

}  // namespace ellfit::detail
