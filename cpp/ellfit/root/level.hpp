// The words with which a figure says what its contours hold.
#pragma once

#include <ellfit/core/result.hpp>
#include <ellfit/root/number_text.hpp>

#include <algorithm>
#include <cmath>

namespace ellfit::detail {

inline std::string percent_text(double fraction) {
    // A level such as 99.9999% must not become 100%.
    return number_text(100 * fraction, fraction > 0.9999 ? 10 : 4) + '%';
}

/// The contour as it was asked for, such as "90% per plane" or "2 sigma". Empty if the ellipsoid is none.
inline std::string contour_name(const Ellipsoid& ellipsoid) {
    if (const auto level = ellipsoid.level()) {
        const auto scope = ellipsoid.scope();
        return percent_text(*level) + (scope == Scope::axis    ? " per axis"
                                       : scope == Scope::plane ? " per plane"
                                                               : " joint");
    }
    const auto radius_squared = ellipsoid.radius_squared();
    return radius_squared ? number_text(std::sqrt(*radius_squared), 4) + " sigma" : "";
}

inline std::string method_name(Method method) {
    switch (method) {
        case Method::hull: return "hull";
        case Method::covariance: return "covariance";
        case Method::enclosing: return "enclosing";
        case Method::robust: return "robust";
        case Method::surface: return "surface";
    }
    return "fit";
}

/// What to add to a fit's label if it was scaled to its coverage.
inline std::string scaling_note(const Result& result) {
    return result.held_out_coverage() ? ", predictive" : result.calibration() ? ", calibrated" : "";
}

}  // namespace ellfit::detail

namespace ellfit::root {

/// What an ellipsoid's shadows hold, for a legend: "68.27% per plane", or "1 sigma = 39.35% per plane".
inline std::string level_text(const Ellipsoid& ellipsoid) {
    const std::string name = detail::contour_name(ellipsoid);
    if (name.empty()) return "no level";
    if (ellipsoid.rank() < 2) return name;
    if (!ellipsoid.level()) {
        return name + " = " + detail::percent_text(-std::expm1(-*ellipsoid.radius_squared() / 2)) +
               " per plane";
    }
    if (ellipsoid.scope() != Scope::joint) return name;
    if (ellipsoid.rank() == 2) return detail::percent_text(*ellipsoid.level()) + " per plane";
    return name + " in " + std::to_string(ellipsoid.rank()) + " dimensions";
}

/// An ellipsoid to draw, and its text in the legend. Its coordinates are matched to the sample's by name.
struct Contour {
    Ellipsoid ellipsoid;
    std::string label;
};

}  // namespace ellfit::root

namespace ellfit::detail {

/// Returns the line that states the contours' common level. If they differ, adds each one's to its label.
inline std::string state_levels(std::vector<root::Contour>& contours) {
    if (contours.empty()) return "";
    const std::string first = root::level_text(contours.front().ellipsoid);
    const auto is_same = [&](const root::Contour& other) {
        return root::level_text(other.ellipsoid) == first;
    };
    if (std::all_of(contours.begin(), contours.end(), is_same)) {
        return contours.front().ellipsoid.radius_squared() ? "Contours: " + first : "";
    }
    for (root::Contour& contour : contours) contour.label += " (" + root::level_text(contour.ellipsoid) + ')';
    return "";
}

}  // namespace ellfit::detail
