// Numerical doubt, which comes back as data.
#pragma once

#include <ellfit/detail/call.hpp>

namespace ellfit {

struct Warning {
    WarningKind kind;
    std::string message;
};

namespace detail {

template <class Count, class Get, class Raw>
std::vector<Warning> warnings(Count count, Get get, const Raw* raw) {
    std::vector<Warning> all(value<std::size_t>(count, raw));
    for (std::size_t index = 0; index < all.size(); ++index) {
        std::int32_t kind = 0;
        all[index].message = respelled(text(get, raw, index, &kind));
        all[index].kind = static_cast<WarningKind>(kind);
    }
    return all;
}

}  // namespace detail

}  // namespace ellfit
