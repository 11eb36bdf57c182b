// Fitting, and what a fit gives.
#pragma once

#include <ellfit/core/plane.hpp>
#include <ellfit/core/warning.hpp>

namespace ellfit {

/// How well the planes of a hull fit agree on each component's variance; 0 is perfect.
struct Consistency {
    std::vector<double> ratios;
    double geometric_mean;
};

/// A fit: an ellipsoid, the usual errors, and how far to trust them. What belongs to one method is empty
/// for the others.
class Result : public detail::Handle<ellfit_result, ellfit_result_clone, ellfit_result_free> {
public:
    using Handle::Handle;

    Ellipsoid ellipsoid() const {
        return Ellipsoid(detail::make<ellfit_ellipsoid>(ellfit_result_ellipsoid, raw()));
    }

    Method method() const {
        return static_cast<Method>(detail::value<std::int32_t>(ellfit_result_method, raw()));
    }

    /// The rows that took part: not member 0, trailing members or rows of weight 0.
    std::size_t n_points() const { return detail::value<std::size_t>(ellfit_result_n_points, raw()); }
    std::size_t dim() const { return detail::value<std::size_t>(ellfit_result_dim, raw()); }

    /// The mean, or member 0 of a Hessian set, whatever the method.
    std::vector<double> central() const { return detail::array(dim(), ellfit_result_central, raw()); }
    double central(const Column& observable) const { return central()[observable.index_in(ellipsoid())]; }

    /// The usual one-sigma errors of the central values, whatever the method and the level.
    std::vector<double> errors() const { return detail::array(dim(), ellfit_result_errors, raw()); }
    double error(const Column& observable) const { return errors()[observable.index_in(ellipsoid())]; }

    std::vector<Warning> warnings() const {
        return detail::warnings(ellfit_result_n_warnings, ellfit_result_warning, raw());
    }

    /// The factor by which calibration multiplied the shape, if it was asked for.
    std::optional<double> calibration() const { return number(ellfit_result_calibration); }

    /// Hull method: the number of frame coordinates in whose planes hulls were fitted.
    std::optional<std::size_t> components() const {
        return detail::optional_value<std::size_t>(ellfit_result_components, raw());
    }

    /// Hull method: their share of the standardised variance.
    std::optional<double> variance_share() const { return number(ellfit_result_variance_share); }

    /// Hull method: the share of the reference ellipsoid that was mixed in, if repair was asked for.
    std::optional<double> repair() const { return number(ellfit_result_repair); }

    /// Hull method: the plane of the frame coordinates i < j. It needs the sample that was fitted.
    Plane plane(const Sample& sample, std::size_t i, std::size_t j) const {
        return Plane(
            detail::make<ellfit_plane>(ellfit_result_plane, raw(), detail::Access::raw(sample), i, j));
    }

    /// Enclosing method: a proven bound on the fraction by which the volume exceeds the least possible.
    std::optional<double> volume_excess() const { return number(ellfit_result_volume_excess); }

    /// Robust method: of the raw subset's covariance.
    std::optional<double> log_determinant() const { return number(ellfit_result_log_determinant); }

    // A loop over `*result.outliers()` would outlive an optional that came back by value. So the optional
    // lists stay in the result, which must have a name.

    /// Hull method, with 3 or more components.
    const std::optional<Consistency>& consistency() const& { return consistency_; }
    void consistency() const&& = delete;

    /// Enclosing method: the rows that hold the ellipsoid in place.
    const std::optional<std::vector<std::size_t>>& support() const& { return support_; }
    void support() const&& = delete;

    /// Robust method: the rows outside the 97.5% contour.
    const std::optional<std::vector<std::size_t>>& outliers() const& { return outliers_; }
    void outliers() const&& = delete;

    /// Robust method: the rows of the raw subset.
    const std::optional<std::vector<std::size_t>>& subset() const& { return subset_; }
    void subset() const&& = delete;

private:
    using Rows = std::optional<std::vector<std::size_t>>;

    std::optional<double> number(ellfit_status (*function)(const ellfit_result*, double*)) const {
        return detail::optional_value<double>(function, raw());
    }

    std::optional<Consistency> read_consistency() const {
        std::vector<double> ratios(components().value_or(0));
        const auto mean =
            detail::optional_value<double>(ellfit_result_consistency, raw(), ratios.data(), ratios.size());
        return mean ? std::optional(Consistency{std::move(ratios), *mean}) : std::nullopt;
    }

    std::optional<Consistency> consistency_ = read_consistency();
    Rows support_ = detail::optional_list<std::size_t>(ellfit_result_support, raw());
    Rows outliers_ = detail::optional_list<std::size_t>(ellfit_result_outliers, raw());
    Rows subset_ = detail::optional_list<std::size_t>(ellfit_result_subset, raw());
};

namespace detail {

/// Runs one of the C functions that take a sample and options, and gives its handle to an Outcome.
template <class Outcome, class Raw>
Outcome analyse(ellfit_status (*function)(const ellfit_sample*, const ellfit_options*, Raw**),
                const Sample& sample, const Options& options) {
    return Access::run(options, [&](const ellfit_options* settings) {
        return Outcome(make<Raw>(function, Access::raw(sample), settings));
    });
}

}  // namespace detail

inline Result fit(const Sample& sample, const Options& options = {}) {
    return detail::analyse<Result>(ellfit_fit, sample, options);
}

/// Fitzgibbon's least-squares ellipse through all points of a two-column sample, as they are.
inline Ellipsoid fit_ellipse(const Sample& sample) {
    return Ellipsoid(detail::make<ellfit_ellipsoid>(ellfit_fit_ellipse, detail::Access::raw(sample)));
}

}  // namespace ellfit
