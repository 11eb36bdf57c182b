// Samples from matrices and graphs.
#pragma once

#include <TGraph.h>
#include <TMatrixD.h>
#include <ellfit/core/sample.hpp>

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

}  // namespace ellfit::root
