// Ellipsoids as ROOT objects.
#pragma once

#include <TEllipse.h>
#include <TGraph.h>
#include <TMath.h>
#include <TMatrixDSym.h>
#include <ellfit/core/ellipsoid.hpp>
#include <ellfit/root/text.hpp>

#include <algorithm>
#include <limits>

namespace ellfit::detail {

/// Marks a new object so that the pad on which it is drawn deletes it.
template <class Object>
Object* for_pad(Object* object) {
    object->SetBit(TObject::kCanDelete);
    return object;
}

/// The names go straight to the axes, since SetTitle would split them at ';'.
template <class Object>
void title_axes(Object& object, const std::string& x, const std::string& y) {
    object.GetXaxis()->SetTitle(plain_text(x).c_str());
    object.GetYaxis()->SetTitle(plain_text(y).c_str());
    object.GetXaxis()->SetTitleFont(plain_font);
    object.GetYaxis()->SetTitleFont(plain_font);
}

inline TGraph* graph(const std::vector<double>& x, const std::vector<double>& y) {
    auto* points = for_pad(new TGraph(static_cast<int>(x.size()), x.data(), y.data()));
    points->SetTitle("");
    return points;
}

/// Draws rows of x and y on the current pad.
inline TGraph* draw_graph(const Matrix& points, const std::string& name, const char* option) {
    TGraph* drawn = graph(points.column(0), points.column(1));
    drawn->SetName(name.c_str());
    drawn->Draw(option);
    return drawn;
}

inline Matrix times(const Matrix& points, double factor) {
    std::vector<double> values = points.values();
    for (double& value : values) value *= factor;
    return Matrix(values, points.n_columns());
}

}  // namespace ellfit::detail

namespace ellfit::root {

/// The closed outline of an ellipse. Draw it with "L" on a frame, or with "AL" by itself.
inline TGraph* to_graph(const Ellipsoid& ellipse, std::size_t n_points = 201) {
    const Matrix outline = ellipse.outline(n_points);
    TGraph* graph = detail::graph(outline.column(0), outline.column(1));
    detail::title_axes(*graph, ellipse.name(0), ellipse.name(1));
    return graph;
}

/// A hollow TEllipse. It is right on linear axes only.
inline TEllipse* to_ellipse(const Ellipsoid& ellipse) {
    const double degrees = ellipse.angle() * TMath::RadToDeg();
    const auto center = ellipse.center();
    const auto semi_axes = ellipse.semi_axes();
    // TEllipse takes a second radius of 0 to mean a circle.
    const double minor = std::max(semi_axes[1], std::numeric_limits<double>::min());
    auto* drawn = detail::for_pad(new TEllipse(center[0], center[1], semi_axes[0], minor, 0, 360, degrees));
    drawn->SetFillStyle(0);
    return drawn;
}

/// A shape, a quadratic form or a correlation matrix. One that is not symmetric is refused.
inline TMatrixDSym to_symmetric_matrix(const Matrix& matrix) {
    detail::check_size("a symmetric matrix", matrix, matrix.n_rows(), matrix.n_rows());
    for (std::size_t i = 0; i < matrix.n_rows(); ++i) {
        if (matrix.row(i) != matrix.column(i)) {
            throw Error(Status::invalid_data,
                        "the matrix is not symmetric: see its row and column " + std::to_string(i + 1));
        }
    }
    return TMatrixDSym(static_cast<int>(matrix.n_rows()), matrix.values().data());
}

}  // namespace ellfit::root
