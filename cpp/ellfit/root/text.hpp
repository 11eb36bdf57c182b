// Names that stay text in a ROOT picture, and the room that a text takes.
#pragma once

#include <TLatex.h>
#include <TTF.h>
#include <TVirtualPad.h>
#include <ellfit/detail/call.hpp>

#include <algorithm>
#include <string>

namespace ellfit::detail {

/// Helvetica at precision 1, in which TLatex paints its text as it is.
inline constexpr Font_t plain_font = 41;

inline bool is_broken_formula(const std::string& text) {
    struct Syntax : TLatex {
        bool is_broken(TString formula) { return CheckLatexSyntax(formula) != 0; }
    };
    return Syntax().is_broken(text.c_str());
}

/// Even in the plain font TLatex paints nothing for what it takes for a broken formula, such as "a^{".
/// Such a name gets a space after each character that could open one.
inline std::string plain_text(const std::string& name) {
    if (!is_broken_formula(name)) return name;
    std::string spaced;
    for (const char character : name) {
        spaced += character;
        if (character == '#' || character == '\\' || character == '^' || character == '_') spaced += ' ';
    }
    return spaced;
}

/// The size of the current pad in pixels, in which all layout is done.
struct PadSize {
    double width = gPad->GetWw() * gPad->GetAbsWNDC();
    double height = gPad->GetWh() * gPad->GetAbsHNDC();

    /// ROOT takes a text's size as a fraction of this.
    double shorter() const { return std::min(width, height); }
    float text_size(double pixels) const { return static_cast<float>(pixels / shorter()); }
};

/// A typeface, and whether TLatex reads its texts as formulas.
class Lettering {
public:
    Lettering(Font_t typeface, bool is_latex)
        : font_(static_cast<Font_t>(typeface / 10 * 10 + (is_latex ? 2 : 1))), is_latex_(is_latex) {}

    Font_t font() const { return font_; }
    bool is_plain() const { return !is_latex_; }

    /// What to hand to ROOT for the user's text.
    std::string text(const std::string& given) const {
        if (is_latex_ && is_broken_formula(given)) {
            throw Error(Status::invalid_argument,
                        "TLatex cannot read " + quoted(given) + "; check its braces, or leave out latex()");
        }
        return is_latex_ ? given : plain_text(given);
    }

    /// Its width over the text size. A formula can be measured only if there is a current pad.
    double width(const std::string& given) const {
        std::string painted = text(given);
        if (painted.empty()) return 0;
        if (is_latex_) return slack * formula_width(painted);
        UInt_t pixels = 0, height = 0;
        TTF::SetTextFont(font_);
        TTF::SetTextSize(measuring_size);
        TTF::GetTextExtent(pixels, height, painted.data());
        return slack * pixels / measuring_size;
    }

    double widest(const std::vector<std::string>& texts) const {
        double most = 0;
        for (const std::string& one : texts) most = std::max(most, width(one));
        return most;
    }

    /// Draws a line at a point of the current pad, given in pixels from its lower left corner.
    TLatex* draw(const std::string& given, double x, double y, double size, short alignment) const {
        const PadSize pad;
        auto* line = new TLatex(x / pad.width, y / pad.height, text(given).c_str());
        line->SetBit(TObject::kCanDelete);
        line->SetNDC();
        line->SetTextFont(font_);
        line->SetTextSize(pad.text_size(size));
        line->SetTextAlign(alignment);
        line->Draw();
        return line;
    }

private:
    static constexpr float measuring_size = 100;
    /// Text is a little wider in a PDF or SVG file than on the screen, where it is measured.
    static constexpr double slack = 1.08;

    double formula_width(const std::string& formula) const {
        const PadSize pad;
        TLatex line(0, 0, formula.c_str());
        line.SetTextFont(font_);
        line.SetTextSize(pad.text_size(measuring_size));
        return line.GetXsize() / (gPad->GetX2() - gPad->GetX1()) * pad.width / measuring_size;
    }

    Font_t font_;
    bool is_latex_;
};

}  // namespace ellfit::detail
