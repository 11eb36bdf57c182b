// From what the C functions write to what the classes return.
#pragma once

#include <ellfit/core/interval.hpp>
#include <ellfit/core/matrix.hpp>
#include <ellfit/core/warning.hpp>

namespace ellfit::detail {

/// The length of an array with these sides. A side may be the user's number, and must not wrap round.
inline std::size_t product(std::initializer_list<std::size_t> sides) {
    std::size_t length = 1;
    for (const std::size_t side : sides) {
        if (side != 0 && length > std::vector<double>().max_size() / side) {
            throw Error(Status::invalid_argument, "no array can hold " + std::to_string(length) + " times " +
                                                      std::to_string(side) + " numbers");
        }
        length *= side;
    }
    return length;
}

template <class Element>
BasicMatrix<Element> matrix(std::vector<Element> values, std::size_t n_rows, std::size_t n_columns) {
    if (n_columns == 0) return std::vector<std::vector<Element>>(n_rows);
    return BasicMatrix<Element>(std::move(values), n_columns);
}

inline std::vector<bool> flags(const std::vector<std::int32_t>& numbers) {
    return std::vector<bool>(numbers.begin(), numbers.end());
}

}  // namespace ellfit::detail
