// A value with its range.
#pragma once

#include <cstddef>
#include <vector>

namespace ellfit {

struct Interval {
    double value;
    double low;
    double high;
};

namespace detail {

/// The C functions write each interval as three numbers.
inline std::vector<Interval> intervals(const std::vector<double>& triples) {
    std::vector<Interval> all;
    for (std::size_t at = 0; at + 2 < triples.size(); at += 3) {
        all.push_back({triples[at], triples[at + 1], triples[at + 2]});
    }
    return all;
}

}  // namespace detail

}  // namespace ellfit
