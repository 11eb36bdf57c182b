// Fails unless two saved ellipsoids agree but for the order in which events were summed.
R__LOAD_LIBRARY(libellfit)
#include <ellfit/ellfit.hpp>

#include <algorithm>
#include <cmath>

int same_ellipsoid(const char* first_path, const char* second_path) {
    const auto first = ellfit::Ellipsoid::load(first_path), second = ellfit::Ellipsoid::load(second_path);
    const auto agree = [](const std::vector<double>& a, const std::vector<double>& b, double tolerance) {
        return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                          [=](double x, double y) { return std::abs(x / y - 1) < tolerance; });
    };
    return !(first.names() == second.names() && agree(first.center(), second.center(), 1e-12) &&
             agree(first.shape().values(), second.shape().values(), 1e-9));
}
