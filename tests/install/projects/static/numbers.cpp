#include "numbers.hpp"

#include <ellfit/ellfit.hpp>

std::vector<double> numbers_of(const char* table) {
    using ellfit::Method;
    const auto sample = ellfit::Sample::read(table).project({"Wp_8TeV", "Wm_8TeV", "Z_8TeV"});
    std::vector<double> numbers{ellfit::Normality(sample, ellfit::Options{}.simulations(99)).p_value()};
    for (const auto& options : {ellfit::Options{}.method(Method::hull).level(0.9),
                                ellfit::Options{}.method(Method::covariance).level(0.9),
                                ellfit::Options{}.method(Method::enclosing),
                                ellfit::Options{}.method(Method::robust)}) {
        const auto ellipsoid = ellfit::fit(sample, options).ellipsoid();
        for (const auto& part : {ellipsoid.center(), ellipsoid.semi_axes()}) {
            numbers.insert(numbers.end(), part.begin(), part.end());
        }
        numbers.push_back(ellipsoid.volume());
    }
    return numbers;
}
