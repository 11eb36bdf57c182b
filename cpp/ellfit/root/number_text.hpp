// Numbers in names and labels.
#pragma once

#include <locale>
#include <sstream>
#include <string>

namespace ellfit::detail {

/// At most this many significant digits, whatever the host's locale.
inline std::string number_text(double value, int digits) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(digits);
    text << value;
    return text.str();
}

}  // namespace ellfit::detail
