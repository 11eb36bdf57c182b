// An ellipsoid, its geometry, and the ellipsoids that follow from it.
#pragma once

#include <ellfit/core/measurements.hpp>
#include <ellfit/core/sample.hpp>

namespace ellfit {

/// A measured value with its one-sigma error. An error of 0 fixes the coordinate.
struct Measurement {
    // Not an aggregate, so that a forgotten error cannot become 0.
    Measurement(Column measured, double measured_value, double measured_error)
        : coordinate(std::move(measured)), value(measured_value), error(measured_error) {}

    Column coordinate;
    double value;
    double error;
};

struct Conditioned;

/// The points x with (x - c)^T A (x - c) <= 1. Its shape is S = A^-1. It may be flat.
class Ellipsoid : public detail::Handle<ellfit_ellipsoid, ellfit_ellipsoid_clone, ellfit_ellipsoid_free> {
public:
#include <ellfit/generated/ellipsoid.inc>

    static Ellipsoid from_shape(const std::vector<double>& center, const Matrix& shape) {
        return from(ellfit_ellipsoid_from_shape, center, shape);
    }

    /// The contour at one standard deviation of this Gaussian.
    static Ellipsoid from_covariance(const std::vector<double>& center, const Matrix& covariance) {
        return from(ellfit_ellipsoid_from_covariance, center, covariance);
    }

    static Ellipsoid from_quadratic_form(const std::vector<double>& center, const Matrix& quadratic_form) {
        return from(ellfit_ellipsoid_from_quadratic_form, center, quadratic_form);
    }

    double center(const Column& coordinate) const { return center()[coordinate.index_in(*this)]; }
    double half_width(const Column& coordinate) const { return half_widths()[coordinate.index_in(*this)]; }

    double correlation(const Column& first, const Column& second) const {
        return correlation()(first.index_in(*this), second.index_in(*this));
    }

    /// For an ellipse: a row of x and y for each point, counter-clockwise. The last repeats the first.
    Matrix outline(std::size_t n_points) const {
        if (n_points > std::vector<double>().max_size() / 2) {
            throw Error(Status::invalid_argument,
                        "no outline can have " + std::to_string(n_points) + " points");
        }
        return Matrix(detail::array(2 * n_points, ellfit_ellipsoid_outline, raw(), n_points), 2);
    }

    /// The shadow on these coordinates, in this order.
    [[nodiscard]] Ellipsoid project(const Columns& coordinates) const {
        const auto kept = coordinates.indices_in(*this);
        return make(ellfit_ellipsoid_project, raw(), kept.data(), kept.size());
    }

    [[nodiscard]] Ellipsoid project(const Column& x, const Column& y) const { return project({x, y}); }

    /// The image under a linear map. For a ratio or another smooth function, give its derivatives and, as
    /// `center`, its values at the old center.
    [[nodiscard]] Ellipsoid propagate(const Matrix& jacobian, const std::vector<double>& center = {}) const {
        detail::check_size("the Jacobian", jacobian, jacobian.n_rows(), dim());
        return make(ellfit_ellipsoid_propagate, raw(), jacobian.values().data(), jacobian.values().size(),
                    jacobian.n_rows(), dim(), std::size_t{1}, center.data(), center.size());
    }

    /// Another contour of the same Gaussian. A hull fit at that level would select other points.
    [[nodiscard]] Ellipsoid at_level(double level, Scope scope = Scope::plane) const {
        return make(ellfit_ellipsoid_at_level, raw(), level, detail::code(scope));
    }

    /// What is left of the uncertainty after these independent measurements.
    [[nodiscard]] Conditioned condition(const std::vector<Measurement>& measurements) const;

    /// The same for measurements whose errors may be correlated, which are matched by name. The square of
    /// `tolerance` is the change of chi-squared that stands for one standard deviation.
    [[nodiscard]] Conditioned condition_on(const Measurements& measurements, double tolerance = 1) const;

    /// The same contour after another one-sigma covariance is added to its own.
    [[nodiscard]] Ellipsoid widened(const Matrix& added) const {
        detail::check_size("the covariance", added, dim(), dim());
        return make(ellfit_ellipsoid_widened, raw(), added.values().data(), added.values().size());
    }

    /// Symmetric Hessian members along the longest axes, which together hold `variance_share`.
    Sample to_members(double variance_share = 1) const {
        return Sample(detail::make<ellfit_sample>(ellfit_ellipsoid_to_members, raw(), variance_share));
    }

private:
    template <class Function, class... Arguments>
    static Ellipsoid make(Function function, Arguments... arguments) {
        return Ellipsoid(detail::make<ellfit_ellipsoid>(function, arguments...));
    }

    template <class Function>
    static Ellipsoid from(Function function, const std::vector<double>& center, const Matrix& square) {
        detail::check_size("the matrix for this center", square, center.size(), center.size());
        return make(function, center.data(), center.size(), square.values().data(), square.values().size());
    }
};

/// An ellipsoid after measurements, with each coordinate's standard deviation before and after them.
struct Conditioned {
    Ellipsoid ellipsoid;
    std::vector<double> errors_before;
    std::vector<double> errors_after;
    double chi_squared;  ///< of the measurements against the old ellipsoid
};

inline Conditioned Ellipsoid::condition(const std::vector<Measurement>& measurements) const {
    std::vector<std::size_t> coordinates;
    std::vector<double> values, errors, before(dim()), after(dim());
    for (const Measurement& measurement : measurements) {
        coordinates.push_back(measurement.coordinate.index_in(*this));
        values.push_back(measurement.value);
        errors.push_back(measurement.error);
    }
    double chi_squared = 0;
    auto narrowed = make(ellfit_ellipsoid_condition, raw(), coordinates.data(), values.data(), errors.data(),
                         measurements.size(), before.data(), after.data(), before.size(), &chi_squared);
    return {std::move(narrowed), std::move(before), std::move(after), chi_squared};
}

inline Conditioned Ellipsoid::condition_on(const Measurements& measurements, double tolerance) const {
    std::vector<double> before(dim()), after(dim());
    double chi_squared = 0;
    auto narrowed = make(ellfit_ellipsoid_condition_on, raw(), detail::Access::raw(measurements), tolerance,
                         before.data(), after.data(), before.size(), &chi_squared);
    return {std::move(narrowed), std::move(before), std::move(after), chi_squared};
}

}  // namespace ellfit
