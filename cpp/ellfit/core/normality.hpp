// Whether a sample is Gaussian.
#pragma once

#include <ellfit/core/interval.hpp>
#include <ellfit/core/result.hpp>

namespace ellfit {

/// One part of the normality test.
struct TestStatistic {
    Interval interval;
    double p_value;
};

/// A Monte Carlo test of hull against covariance, with Mardia's statistics. Each range holds 95% of the
/// simulated Gaussian samples.
class Normality : public detail::Handle<ellfit_normality, ellfit_normality_clone, ellfit_normality_free> {
public:
    using Handle::Handle;

    /// The options may set the components, the rank tolerance, the seed and the simulations.
    explicit Normality(const Sample& sample, const Options& options = {})
        : Normality(detail::analyse<Normality>(ellfit_normality_new, sample, options)) {}

    /// Of all parts of the test together. It needs no further correction.
    double p_value() const { return detail::value<double>(ellfit_normality_p_value, raw()); }

    /// Of hull against covariance alone.
    double hull_p_value() const { return detail::value<double>(ellfit_normality_hull_p_value, raw()); }

    std::size_t n_points() const { return detail::value<std::size_t>(ellfit_normality_n_points, raw()); }
    std::size_t components() const { return detail::value<std::size_t>(ellfit_normality_components, raw()); }
    double variance_share() const { return detail::value<double>(ellfit_normality_variance_share, raw()); }

    std::size_t simulations() const {
        return detail::value<std::size_t>(ellfit_normality_simulations, raw());
    }

    /// The verdict, in one sentence.
    std::string summary() const { return detail::text(ellfit_normality_summary, raw()); }

    TestStatistic statistic(Statistic which) const {
        std::vector<double> triple(3);
        const auto probability = detail::value<double>(ellfit_normality_statistic, raw(), detail::code(which),
                                                       triple.data(), triple.size());
        return {detail::intervals(triple).front(), probability};
    }

    std::vector<double> covariance_semi_axes(Level level) const {
        return list_at(level, ellfit_normality_covariance_semi_axes);
    }

    /// Empty if the hull's projections are inconsistent.
    std::vector<Interval> hull_semi_axes(Level level) const {
        return detail::intervals(list_at(level, ellfit_normality_hull_semi_axes));
    }

    /// The hull's semi-axes at 95% over those at 68%. Empty if either is inconsistent.
    std::vector<Interval> axis_ratios() const {
        return detail::intervals(detail::list<double>(ellfit_normality_axis_ratios, raw()));
    }

    /// The hull's variance over the covariance's, in the direction where that is most unusual.
    Interval variance_ratio(Level level) const {
        const auto triple = detail::array(3, ellfit_normality_variance_ratio, raw(), detail::code(level));
        return detail::intervals(triple).front();
    }

    /// That direction, in units of each observable's error.
    std::vector<double> direction(Level level) const { return list_at(level, ellfit_normality_direction); }

    /// The hull's center less the mean, in units of each observable's error.
    std::vector<double> offset(Level level) const { return list_at(level, ellfit_normality_offset); }

private:
    template <class Function>
    std::vector<double> list_at(Level level, Function function) const {
        return detail::list<double>(function, raw(), detail::code(level));
    }
};

}  // namespace ellfit
