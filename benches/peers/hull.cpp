// The default hull fit from Eigen and a library's convex hull.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/convex_hull_2.h>

#include <Eigen/Dense>
#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "peers.hpp"

namespace {

using Rows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

struct Ellipse {
  Eigen::Vector2d center;
  Eigen::Matrix2d shape;
};

// Fitzgibbon's fit in Halir and Flusser's form. The points are already whitened.
Ellipse direct_fit(const std::vector<Eigen::Vector2d>& points) {
  Eigen::Matrix<double, 6, 6> scatter = Eigen::Matrix<double, 6, 6>::Zero();
  for (const auto& p : points) {
    const Eigen::Matrix<double, 6, 1> terms(p.x() * p.x(), p.x() * p.y(), p.y() * p.y(), p.x(), p.y(), 1);
    scatter.noalias() += terms * terms.transpose();
  }
  const Eigen::Matrix3d linear = -scatter.bottomRightCorner<3, 3>().inverse() * scatter.bottomLeftCorner<3, 3>();
  const Eigen::Matrix3d reduced = scatter.topLeftCorner<3, 3>() + scatter.topRightCorner<3, 3>() * linear;
  Eigen::Matrix3d problem;
  problem << reduced.row(2) / 2, -reduced.row(1), reduced.row(0) / 2;
  const Eigen::EigenSolver<Eigen::Matrix3d> solver(problem);
  Eigen::Index best = 0;
  solver.eigenvalues().real().maxCoeff(&best);
  const Eigen::Vector3d a = solver.eigenvectors().col(best).real(), b = linear * a;
  const Eigen::Matrix2d inverse = Eigen::Matrix2d{{a[0], a[1] / 2}, {a[1] / 2, a[2]}}.inverse();
  const Eigen::Vector2d center = -inverse * b.head<2>() / 2;
  return {center, -(b[2] + b.head<2>().dot(center) / 2) * inverse};
}

struct CgalHull {
  using Point = CGAL::Exact_predicates_inexact_constructions_kernel::Point_2;
  std::vector<Point> selected, hull;

  void operator()(const double* x, const double* y, const std::vector<int>& rows, std::vector<Eigen::Vector2d>& out) {
    selected.clear();
    hull.clear();
    for (const int row : rows) selected.emplace_back(x[row], y[row]);
    CGAL::convex_hull_2(selected.begin(), selected.end(), std::back_inserter(hull));
    for (const auto& vertex : hull) out.emplace_back(vertex.x(), vertex.y());
  }
};

// OpenCV's hull is in single precision, so it returns indices into the exact points.
struct OpenCvHull {
  std::vector<cv::Point2f> selected;
  std::vector<int> hull;

  void operator()(const double* x, const double* y, const std::vector<int>& rows, std::vector<Eigen::Vector2d>& out) {
    selected.clear();
    for (const int row : rows) selected.emplace_back(static_cast<float>(x[row]), static_cast<float>(y[row]));
    cv::convexHull(selected, hull, false, false);
    for (const int vertex : hull) out.emplace_back(x[rows[vertex]], y[rows[vertex]]);
  }
};

template <class Hull>
void hull_fit(Input input, Eigen::Index dim, Eigen::Index components, Output output) {
  const Eigen::Index n = input.size() / dim;
  const Eigen::Map<const Rows> points(input.data(), n, dim);
  const Eigen::RowVectorXd mean = points.colwise().mean();
  const Rows centered = points.rowwise() - mean;
  Eigen::MatrixXd covariance = Eigen::MatrixXd::Zero(dim, dim);
  covariance.selfadjointView<Eigen::Lower>().rankUpdate(centered.transpose(), 1.0 / (n - 1));
  const Eigen::VectorXd errors = covariance.diagonal().cwiseSqrt(), scales = errors.cwiseInverse();
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(scales.asDiagonal() * covariance * scales.asDiagonal());
  const Eigen::MatrixXd axes = solver.eigenvectors().rowwise().reverse();
  const Eigen::VectorXd lengths = solver.eigenvalues().reverse().cwiseMax(0).cwiseSqrt();
  const Eigen::MatrixXd whitening =
      scales.asDiagonal() * axes.leftCols(components) * lengths.head(components).cwiseInverse().asDiagonal();
  const Eigen::MatrixXd white = centered * whitening;

  const double level = std::erf(1 / std::sqrt(2.0));
  const auto keep = static_cast<Eigen::Index>(std::ceil((level - 1e-9) * n));
  Eigen::MatrixXd shape = -2 * std::log(1 - level) * Eigen::MatrixXd::Identity(dim, dim);
  shape.diagonal().head(components).setZero();
  Eigen::VectorXd radii(n), scratch(n);
  std::vector<int> rows;
  std::vector<Eigen::Vector2d> vertices;
  Hull hull;
  for (Eigen::Index j = 0; j < components; ++j) {
    for (Eigen::Index i = 0; i < j; ++i) {
      scratch = radii = white.col(i).cwiseAbs2() + white.col(j).cwiseAbs2();
      std::nth_element(scratch.begin(), scratch.begin() + keep - 1, scratch.end());
      const double limit = scratch[keep - 1] * (1 + 1e-12);
      rows.resize(n);
      std::size_t count = 0;
      for (int row = 0; row < n; ++row) {
        rows[count] = row;
        count += radii[row] <= limit;
      }
      rows.resize(count);
      vertices.clear();
      hull(white.col(i).data(), white.col(j).data(), rows, vertices);
      const Ellipse ellipse = direct_fit(vertices);
      shape(i, j) = shape(j, i) = ellipse.shape(0, 1);
      shape(i, i) += ellipse.shape(0, 0) / (components - 1);
      shape(j, j) += ellipse.shape(1, 1) / (components - 1);
    }
  }
  const Eigen::MatrixXd loadings = errors.asDiagonal() * axes * lengths.asDiagonal();
  Eigen::Map<Rows>(output.data(), dim, dim).noalias() = loadings * shape * loadings.transpose();
}

}  // namespace

void cgal_hull_fit(Input points, std::size_t dim, std::size_t components, Output shape) {
  hull_fit<CgalHull>(points, dim, components, shape);
}

void opencv_hull_fit(Input points, std::size_t dim, std::size_t components, Output shape) {
  hull_fit<OpenCvHull>(points, dim, components, shape);
}
