// How far a fit may be from the fit of a very large sample.
#pragma once

#include <ellfit/core/interval.hpp>
#include <ellfit/core/result.hpp>

namespace ellfit {

/// Resampling intervals for the covariance method, or for the hull method at a level.
class Intervals : public detail::Handle<ellfit_intervals, ellfit_intervals_clone, ellfit_intervals_free> {
public:
    using Handle::Handle;

    /// Takes the options of a fit, and the seed, the simulations and the confidence.
    explicit Intervals(const Sample& sample, const Options& options = {})
        : Intervals(detail::analyse<Intervals>(ellfit_intervals_new, sample, options)) {}

    /// The fit of the sample itself.
    Result result() const { return Result(detail::make<ellfit_result>(ellfit_intervals_result, raw())); }

    double confidence() const { return detail::value<double>(ellfit_intervals_confidence, raw()); }
    std::size_t resamples() const { return detail::value<std::size_t>(ellfit_intervals_resamples, raw()); }

    /// The resamples that could not be fitted.
    std::size_t failed() const { return detail::value<std::size_t>(ellfit_intervals_failed, raw()); }

    std::vector<Interval> center() const { return read(ellfit_intervals_center, dim()); }
    std::vector<Interval> errors() const { return read(ellfit_intervals_errors, dim()); }
    std::vector<Interval> half_widths() const { return read(ellfit_intervals_half_widths, dim()); }

    /// One that has no valid interval gets the range from 0 to infinity.
    std::vector<Interval> semi_axes() const { return read(ellfit_intervals_semi_axes, dim()); }

    BasicMatrix<Interval> correlation() const {
        const std::size_t side = dim();
        return BasicMatrix<Interval>(read(ellfit_intervals_correlation, side * side), side);
    }

    /// Reasons to doubt the intervals, besides the fit's own.
    std::vector<Warning> warnings() const {
        return detail::warnings(ellfit_intervals_n_warnings, ellfit_intervals_warning, raw());
    }

private:
    std::size_t dim() const { return result().dim(); }

    template <class Function>
    std::vector<Interval> read(Function function, std::size_t count) const {
        return detail::intervals(detail::array(3 * count, function, raw()));
    }
};

}  // namespace ellfit
