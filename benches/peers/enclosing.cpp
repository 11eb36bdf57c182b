// CGAL's smallest enclosing ellipsoid.
#define CGAL_EIGEN3_ENABLED
#include <CGAL/Approximate_min_ellipsoid_d.h>
#include <CGAL/Approximate_min_ellipsoid_d_traits_d.h>
#include <CGAL/Cartesian_d.h>
#include <CGAL/MP_Float.h>

#include <Eigen/Dense>
#include <cmath>
#include <vector>

#include "peers.hpp"

double cgal_enclosing(Input input, std::size_t dim, double volume_tolerance) {
  using Traits = CGAL::Approximate_min_ellipsoid_d_traits_d<CGAL::Cartesian_d<double>, CGAL::MP_Float>;
  const int d = static_cast<int>(dim);
  std::vector<Traits::Point> points;
  for (const double* row = input.data(); row != input.data() + input.size(); row += d) {
    points.emplace_back(d, row, row + d);
  }
  // CGAL's epsilon bounds the squared radius in d + 1 dimensions, so this is the same bound on the volume.
  const double epsilon = 2 * std::log1p(volume_tolerance) / (d + 1);
  const CGAL::Approximate_min_ellipsoid_d<Traits> fit(epsilon, points.begin(), points.end(), Traits());

  // Its ellipsoid is x'Mx + x'v + c <= 0.
  Eigen::MatrixXd m(d, d);
  Eigen::VectorXd v(d);
  for (int i = 0; i < d; ++i) {
    v[i] = fit.defining_vector(i);
    for (int j = 0; j < d; ++j) m(i, j) = fit.defining_matrix(i, j);
  }
  const double size = (1 + fit.achieved_epsilon()) * (d + 1) - fit.defining_scalar() + v.dot(m.llt().solve(v)) / 4;
  return (d * std::log(size) - std::log(m.determinant())) / 2;
}
