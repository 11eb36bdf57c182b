// Samples from matrices, graphs and histograms.
#pragma once

#include <TGraph.h>
#include <TH1.h>
#include <TMatrixD.h>
#include <ellfit/core/sample.hpp>

namespace ellfit::detail {

inline std::vector<double> bin_edges(const TH1& histogram) {
    std::vector<double> edges;
    for (int bin = 1; bin <= histogram.GetNbinsX() + 1; ++bin) edges.push_back(histogram.GetBinLowEdge(bin));
    return edges;
}

/// A row for each histogram, of its bins without the underflow and the overflow.
inline Matrix bin_contents(const std::vector<const TH1*>& histograms) {
    std::vector<std::vector<double>> rows;
    for (const TH1* histogram : histograms) {
        std::string place = "histogram " + std::to_string(rows.size() + 1);
        if (histogram == nullptr) throw Error(Status::null_pointer, "the pointer to " + place + " is null");
        place += ", " + quoted(histogram->GetName()) + ",";
        if (histogram->GetDimension() != 1) {
            throw Error(Status::invalid_argument, place + " has more than one axis; project it first");
        }
        if (bin_edges(*histogram) != bin_edges(*histograms.front())) {
            throw Error(Status::invalid_argument, place + " has other bins than the first");
        }
        auto& row = rows.emplace_back();
        for (int bin = 1; bin <= histogram->GetNbinsX(); ++bin) row.push_back(histogram->GetBinContent(bin));
    }
    return rows;
}

}  // namespace ellfit::detail

namespace ellfit::root {

/// A row for each point or member, and a column for each observable.
inline Sample from_matrix(const TMatrixD& matrix, const std::vector<std::string>& names = {}) {
    if (!matrix.IsValid()) throw Error(Status::invalid_data, "the matrix is marked as invalid");
    const double* first = matrix.GetMatrixArray();
    const std::vector<double> values(first, first + matrix.GetNoElements());
    return Sample::from_rows(Matrix(values, static_cast<std::size_t>(matrix.GetNcols())), names);
}

/// The x and y of the graph's points. Error bars are not used.
inline Sample from_graph(const TGraph& graph, const std::vector<std::string>& names = {"x", "y"}) {
    std::vector<double> values(graph.GetX(), graph.GetX() + graph.GetN());
    values.insert(values.end(), graph.GetY(), graph.GetY() + graph.GetN());
    return Sample::from_columns(Matrix(values, static_cast<std::size_t>(graph.GetN())), names);
}

/// A histogram for each observable, with a bin for each member. Without names, the histograms' own are used.
inline Sample from_histograms(const std::vector<const TH1*>& histograms,
                              const std::vector<std::string>& names = {}) {
    const Matrix contents = detail::bin_contents(histograms);
    std::vector<std::string> own_names;
    for (const TH1* histogram : histograms) {
        own_names.push_back(histogram->GetName());
        if (histogram->GetBinContent(0) != 0 || histogram->GetBinContent(histogram->GetNbinsX() + 1) != 0) {
            throw Error(Status::invalid_data,
                        "histogram " + detail::quoted(own_names.back()) +
                            " has members in its underflow or overflow; give it a bin for every member");
        }
    }
    return Sample::from_columns(contents, names.empty() ? own_names : names);
}

/// A histogram for each member, with a bin for each observable. The underflow and the overflow are not used.
inline Sample from_spectra(const std::vector<const TH1*>& spectra,
                           const std::vector<std::string>& names = {}) {
    return Sample::from_rows(detail::bin_contents(spectra), names);
}

}  // namespace ellfit::root
