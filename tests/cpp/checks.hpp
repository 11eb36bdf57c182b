// What the C++, ROOT and LHAPDF tests share.
#pragma once

#include <doctest/doctest.h>
#include <ellfit/ellfit.hpp>

#include <cmath>
#include <cstdlib>
#include <random>

using Numbers = std::vector<double>;
using Table = std::vector<Numbers>;
using Rows = std::vector<std::size_t>;
using Names = std::vector<std::string>;

inline const double pi = std::acos(-1.0);

/// Relative to the expected value, or absolute where that is 0.
inline bool near(double actual, double expected, double tolerance = 1e-9) {
    const bool agree = std::abs(actual - expected) <= tolerance * (expected == 0 ? 1 : std::abs(expected));
    if (!agree) MESSAGE(actual, " differs from ", expected, " by ", actual - expected);
    return agree;
}

inline bool all_near(const Numbers& actual, const Numbers& expected, double tolerance = 1e-9) {
    bool agree = actual.size() == expected.size();
    for (std::size_t at = 0; agree && at < actual.size(); ++at) {
        agree = near(actual[at], expected[at], tolerance);
    }
    return agree;
}

/// Whether the call throws an Error with this status, and with these words in its message.
template <class Call>
bool refused(Call call, ellfit::Status status, const std::string& words) {
    try {
        call();
    } catch (const ellfit::Error& error) {
        const std::string message = error.what();
        if (error.status() == status && message.find(words) != std::string::npos) return true;
        MESSAGE("status ", static_cast<int>(error.status()), ": ", message);
    }
    return false;
}

#define CHECK_REFUSED(expression, status, words) \
    CHECK(refused([&] { static_cast<void>(expression); }, ellfit::Status::status, words))

inline ellfit::Options one_sigma() { return ellfit::Options{}.method(ellfit::Method::covariance).sigmas(1); }

inline Numbers covariance(const ellfit::Sample& sample) {
    return ellfit::fit(sample, one_sigma()).ellipsoid().shape().values();
}

/// Independent standard normal numbers.
inline Table gaussian(std::size_t n_points, std::size_t dim) {
    std::mt19937_64 engine(7);
    std::normal_distribution<double> normal;
    Table rows(n_points, Numbers(dim));
    for (Numbers& row : rows) {
        for (double& value : row) value = normal(engine);
    }
    return rows;
}

inline std::string environment(const char* name) {
    const char* value = std::getenv(name);
    if (value == nullptr) throw std::runtime_error(std::string(name) + " is not set");
    return value;
}

inline ellfit::Sample example_table(const std::string& file) {
    return ellfit::Sample::read(environment("ELLFIT_SOURCE_DIR") + "/examples/data/" + file);
}
