// The settings of a fit or a statistic.
#pragma once

#include <ellfit/detail/settings.hpp>

namespace ellfit {

/// Setters chain, as in Options{}.level(0.9).repair(). Each checks its own value; options that contradict
/// each other, or that a computation would ignore, are refused when they are used.
class Options : public detail::Settings<Options, ellfit_options, ellfit_options_clone, ellfit_options_free,
                                        ellfit_options_set_progress> {
public:
    Options() : Settings(ellfit_options_new) {}

    /// Default: hull, or covariance for Hessian members.
    Options& method(Method value) & { return set(ellfit_options_set_method, detail::code(value)); }
    Options method(Method value) && { return std::move(method(value)); }

    /// The probability that names the contour, as a fraction. Default: 0.682689...
    Options& level(double value) & { return set(ellfit_options_set_level, value); }
    Options level(double value) && { return std::move(level(value)); }

    /// What holds that probability. Default: each plane.
    Options& scope(Scope value) & { return set(ellfit_options_set_scope, detail::code(value)); }
    Options scope(Scope value) && { return std::move(scope(value)); }

    /// The contour's radius in standard deviations, instead of a level and a scope.
    Options& sigmas(double value) & { return set(ellfit_options_set_sigmas, value); }
    Options sigmas(double value) && { return std::move(sigmas(value)); }

    /// Hull method. Default: distance.
    Options& selection(Selection value) & { return set(ellfit_options_set_selection, detail::code(value)); }
    Options selection(Selection value) && { return std::move(selection(value)); }

    /// Hull method. Default: principal.
    Options& frame(Frame value) & { return set(ellfit_options_set_frame, detail::code(value)); }
    Options frame(Frame value) && { return std::move(frame(value)); }

    /// Hull method and normality test: from 2 to the rank, or all_components.
    Options& components(std::size_t count) & { return set(ellfit_options_set_components, count); }
    Options components(std::size_t count) && { return std::move(components(count)); }

    /// Hull method: fit all points in this outer fraction of the hull, not only its vertices.
    Options& band(double fraction) & { return set(ellfit_options_set_band, fraction); }
    Options band(double fraction) && { return std::move(band(fraction)); }

    /// Hull method: mend inconsistent projections by mixing in the covariance ellipsoid.
    Options& repair(bool on = true) & { return set(ellfit_options_set_repair, on); }
    Options repair(bool on = true) && { return std::move(repair(on)); }

    /// Scale the ellipsoid until its measured coverage reaches the level.
    Options& calibrate(bool on = true) & { return set(ellfit_options_set_calibrate, on); }
    Options calibrate(bool on = true) && { return std::move(calibrate(on)); }

    /// Robust method: the points in the raw subset.
    Options& subset_size(std::size_t count) & { return set(ellfit_options_set_subset_size, count); }
    Options subset_size(std::size_t count) && { return std::move(subset_size(count)); }

    /// Enclosing method: the fraction by which the volume may exceed the least.
    Options& volume_tolerance(double value) & { return set(ellfit_options_set_volume_tolerance, value); }
    Options volume_tolerance(double value) && { return std::move(volume_tolerance(value)); }

    /// Standardised singular values up to this fraction of the largest are zero.
    Options& rank_tolerance(double value) & { return set(ellfit_options_set_rank_tolerance, value); }
    Options rank_tolerance(double value) && { return std::move(rank_tolerance(value)); }

    /// For the robust search, the normality test and resampling.
    Options& seed(std::uint64_t value) & { return set(ellfit_options_set_seed, value); }
    Options seed(std::uint64_t value) && { return std::move(seed(value)); }

    /// The simulations of a normality test, or the resamples for intervals.
    Options& simulations(std::size_t count) & { return set(ellfit_options_set_simulations, count); }
    Options simulations(std::size_t count) && { return std::move(simulations(count)); }

    /// Intervals: how often each should hold the true value.
    Options& confidence(double value) & { return set(ellfit_options_set_confidence, value); }
    Options confidence(double value) && { return std::move(confidence(value)); }

    /// The most threads to use; 0 is automatic. Results do not depend on it.
    Options& threads(std::size_t count) & { return set(ellfit_options_set_threads, count); }
    Options threads(std::size_t count) && { return std::move(threads(count)); }

    /// Hears how far a long job has come, and may cancel it. An empty function removes it.
    Options& progress(Progress callback) & {
        progress_ = std::move(callback);
        return *this;
    }
    Options progress(Progress callback) && { return std::move(progress(std::move(callback))); }
};

}  // namespace ellfit
