// Bins, named by their edges.
#pragma once

#include <TH1.h>
#include <ellfit/detail/call.hpp>
#include <ellfit/root/number_text.hpp>

#include <algorithm>
#include <cmath>

namespace ellfit::detail {

/// Names such as "20 <= pT < 50". The edges must rise.
inline std::vector<std::string> bin_names(const std::string& variable, const std::vector<double>& edges) {
    // Enough for any edge that was typed, without the rounding errors of one that was computed.
    constexpr int usual_digits = 12, all_digits = 17;
    const auto is_no_rise = [](double low, double high) { return !(low < high); };
    if (edges.size() < 2 || std::adjacent_find(edges.begin(), edges.end(), is_no_rise) != edges.end()) {
        throw Error(Status::invalid_argument,
                    "the bins of " + quoted(variable) + " need two edges or more, each above the one before");
    }
    const auto written = [&](int digits) {
        std::vector<std::string> texts;
        for (const double edge : edges) texts.push_back(number_text(edge + 0.0, digits));
        return texts;
    };
    auto texts = written(usual_digits);
    if (std::adjacent_find(texts.begin(), texts.end()) != texts.end()) texts = written(all_digits);
    std::vector<std::string> names;
    for (std::size_t at = 1; at < texts.size(); ++at) {
        names.push_back(texts[at - 1] + " <= " + variable + " < " + texts[at]);
    }
    return names;
}

}  // namespace ellfit::detail

namespace ellfit::root {

/// A name such as "20 <= pT < 50" for each bin, as in from_spectra(spectra, edge_names(*spectra[0], "pT")).
inline std::vector<std::string> edge_names(const TH1& histogram, const std::string& variable) {
    constexpr double rounding = 1e-12;
    const TAxis& axis = *histogram.GetXaxis();
    if (axis.GetLabels() != nullptr) {
        throw Error(Status::invalid_argument,
                    "histogram " + detail::quoted(histogram.GetName()) +
                        " has labelled bins, which from_spectra names by their labels");
    }
    std::vector<double> edges;
    for (int bin = 1; bin <= axis.GetNbins(); ++bin) edges.push_back(axis.GetBinLowEdge(bin));
    edges.push_back(axis.GetXmax());
    if (!axis.IsVariableBinSize()) {
        // ROOT computes such edges, and so may miss 0.
        const auto is_zero = [&](double edge) { return std::abs(edge) < rounding * axis.GetBinWidth(1); };
        std::replace_if(edges.begin(), edges.end(), is_zero, 0.0);
    }
    return detail::bin_names(variable, edges);
}

}  // namespace ellfit::root
