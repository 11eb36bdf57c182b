// Hull against covariance on a solid ellipsoid: section IV.A of Anwar, Hamilton and Nadolsky, "Direct
// ellipsoidal fitting of discrete multi-dimensional data". The hull traces the surface. A Gaussian contour
// misses it, since points that fill a body are not Gaussian.
#include <ellfit/ellfit.hpp>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <random>

namespace {

/// Points spread evenly through the body: those of its bounding box that fall inside.
ellfit::Sample fill(const ellfit::Ellipsoid& body, std::size_t n_trials) {
    std::mt19937_64 engine(1);
    std::uniform_real_distribution<double> uniform(-1, 1);
    const auto half_widths = body.half_widths();
    std::vector<std::vector<double>> trials(n_trials), inside;
    for (auto& point : trials) {
        for (const double half_width : half_widths) point.push_back(half_width * uniform(engine));
    }
    const auto is_inside = body.contains(ellfit::Sample::from_rows(trials));
    for (std::size_t trial = 0; trial < n_trials; ++trial) {
        if (is_inside[trial]) inside.push_back(trials[trial]);
    }
    return ellfit::Sample::from_rows(inside);
}

void compare(const char* title, const ellfit::Matrix& fitted, const ellfit::Matrix& truth) {
    double largest = 0;
    std::printf("\n%s\n", title);
    for (std::size_t i = 0; i < 3; ++i) {
        for (std::size_t j = 0; j < 3; ++j) {
            std::printf("%9.3f", fitted(i, j));
            largest = std::max(largest, std::abs(fitted(i, j) / truth(i, j) - 1));
        }
        std::printf("\n");
    }
    std::printf("largest difference from the input: %.2f%%\n", 100 * largest);
}

}  // namespace

int main() {
    const ellfit::Matrix input{{1.439, -1.607, 0.626}, {-1.607, 2.685, -0.631}, {0.626, -0.631, 0.432}};
    const auto sample = fill(ellfit::Ellipsoid::from_quadratic_form({0, 0, 0}, input), 500000);
    std::printf("Quadratic forms from %zu points\n", sample.n_rows());

    const auto hull = ellfit::fit(sample, ellfit::Options{}.selection(ellfit::Selection::all));
    compare("Hull of all points", hull.ellipsoid().quadratic_form(), input);

    const auto covariance = ellfit::fit(
        sample, ellfit::Options{}.method(ellfit::Method::covariance).level(0.95).scope(ellfit::Scope::joint));
    compare("Covariance, 95% joint", covariance.ellipsoid().quadratic_form(), input);
}
