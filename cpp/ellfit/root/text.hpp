// Names that stay text in a ROOT picture.
#pragma once

#include <TLatex.h>

#include <string>

namespace ellfit::detail {

/// Helvetica at precision 1, in which TLatex paints its text as it is.
inline constexpr Font_t plain_font = 41;

/// Even in the plain font TLatex paints nothing for what it takes for a broken formula, such as "a^{".
/// Such a name gets a space after each character that could open one.
inline std::string plain_text(const std::string& name) {
    struct Syntax : TLatex {
        bool is_broken(TString text) { return CheckLatexSyntax(text) != 0; }
    };
    if (!Syntax().is_broken(name.c_str())) return name;
    std::string spaced;
    for (const char character : name) {
        spaced += character;
        if (character == '#' || character == '\\' || character == '^' || character == '_') spaced += ' ';
    }
    return spaced;
}

}  // namespace ellfit::detail
