// An ellipsoid, its geometry, and the ellipsoids that follow from it.
#pragma once

#include <ellfit/core/options.hpp>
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
    using Handle::Handle;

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

    /// Reads what save() or `ellfit fit --json` wrote, bit for bit.
    static Ellipsoid load(const std::string& path) {
        return make(ellfit_ellipsoid_load, detail::c_string(path));
    }

    void save(const std::string& path) const {
        detail::check(ellfit_ellipsoid_save(raw(), detail::c_string(path)));
    }

    void set_names(const std::vector<std::string>& names) {
        detail::check(ellfit_ellipsoid_set_names(raw(), detail::c_strings(names).data(), names.size()));
    }

    /// How far a point may be from a flat ellipsoid's subspace.
    void set_rank_tolerance(double tolerance) {
        detail::check(ellfit_ellipsoid_set_rank_tolerance(raw(), tolerance));
    }

    std::size_t dim() const { return detail::value<std::size_t>(ellfit_ellipsoid_dim, raw()); }
    std::size_t rank() const { return detail::value<std::size_t>(ellfit_ellipsoid_rank, raw()); }

    std::string name(std::size_t index) const { return detail::text(ellfit_ellipsoid_name, raw(), index); }
    std::vector<std::string> names() const { return detail::names(*this); }

    std::size_t index_of(const std::string& name) const {
        return detail::value<std::size_t>(ellfit_ellipsoid_index_of, raw(), detail::c_string(name));
    }

    std::vector<double> center() const { return detail::array(dim(), ellfit_ellipsoid_center, raw()); }
    double center(const Column& coordinate) const { return center()[coordinate.index_in(*this)]; }

    /// The extents along the coordinates, sqrt(S_ii). These are not one-sigma errors.
    std::vector<double> half_widths() const {
        return detail::array(dim(), ellfit_ellipsoid_half_widths, raw());
    }
    double half_width(const Column& coordinate) const { return half_widths()[coordinate.index_in(*this)]; }

    /// Longest first. Those beyond the rank are 0.
    std::vector<double> semi_axes() const { return detail::array(dim(), ellfit_ellipsoid_semi_axes, raw()); }

    /// Row k is the unit vector along semi-axis k.
    Matrix axes() const { return matrix(ellfit_ellipsoid_axes, dim()); }

    Matrix shape() const { return matrix(ellfit_ellipsoid_shape, dim()); }
    Matrix quadratic_form() const { return matrix(ellfit_ellipsoid_quadratic_form, dim()); }

    /// B in S = B B^T, with as many columns as the rank.
    Matrix factor() const {
        if (rank() == 0) return std::vector<std::vector<double>>(dim());
        return matrix(ellfit_ellipsoid_factor, rank());
    }

    Matrix correlation() const { return matrix(ellfit_ellipsoid_correlation, dim()); }
    double correlation(const Column& first, const Column& second) const {
        return correlation()(first.index_in(*this), second.index_in(*this));
    }

    double volume() const { return detail::value<double>(ellfit_ellipsoid_volume, raw()); }
    double log_volume() const { return detail::value<double>(ellfit_ellipsoid_log_volume, raw()); }

    /// The probability that names its contour, if one does.
    std::optional<double> level() const {
        return detail::optional_value<double>(ellfit_ellipsoid_level, raw());
    }

    /// What holds that probability.
    std::optional<Scope> scope() const {
        const auto code = detail::optional_value<std::int32_t>(ellfit_ellipsoid_scope, raw());
        return code ? std::optional(static_cast<Scope>(*code)) : std::nullopt;
    }

    /// Of the Gaussian contour that it stands for, in standard deviations.
    std::optional<double> radius_squared() const {
        return detail::optional_value<double>(ellfit_ellipsoid_radius_squared, raw());
    }

    /// For an ellipse: radians in [0, pi) from +x to the major axis.
    double angle() const { return detail::value<double>(ellfit_ellipsoid_angle, raw()); }

    /// For an ellipse: a row of x and y for each point, counter-clockwise. The last repeats the first.
    Matrix outline(std::size_t n_points) const {
        if (n_points > std::vector<double>().max_size() / 2) {
            throw Error(Status::invalid_argument,
                        "no outline can have " + std::to_string(n_points) + " points");
        }
        return Matrix(detail::array(2 * n_points, ellfit_ellipsoid_outline, raw(), n_points), 2);
    }

    /// Each row's Mahalanobis distance: 1 on the surface, and infinite off a flat ellipsoid's subspace.
    /// Columns are matched by name, or by position if either side has none.
    std::vector<double> distances(const Sample& points, const Options& options = {}) const {
        return per_row<double>(ellfit_ellipsoid_distances, points, options);
    }

    std::vector<bool> contains(const Sample& points, const Options& options = {}) const {
        const auto inside = per_row<std::int32_t>(ellfit_ellipsoid_contains, points, options);
        return std::vector<bool>(inside.begin(), inside.end());
    }

    /// The weighted fraction of the points inside it or its projections. Hessian members have none.
    std::optional<double> coverage(const Sample& sample, Scope scope, const Options& options = {}) const {
        return detail::Access::run(options, [&](const ellfit_options* settings) {
            return detail::optional_value<double>(ellfit_ellipsoid_coverage, raw(),
                                                  detail::Access::raw(sample), detail::code(scope), settings);
        });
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

    [[nodiscard]] Ellipsoid at_sigmas(double sigmas) const {
        return make(ellfit_ellipsoid_at_sigmas, raw(), sigmas);
    }

    /// What is left of the uncertainty after these independent measurements.
    [[nodiscard]] Conditioned condition(const std::vector<Measurement>& measurements) const;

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

    template <class Function>
    Matrix matrix(Function function, std::size_t n_columns) const {
        return Matrix(detail::array(dim() * n_columns, function, raw()), n_columns);
    }

    template <class Element, class Function>
    std::vector<Element> per_row(Function function, const Sample& points, const Options& options) const {
        return detail::Access::run(options, [&](const ellfit_options* settings) {
            return detail::array<Element>(points.n_rows(), function, raw(), detail::Access::raw(points),
                                          settings);
        });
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

}  // namespace ellfit
