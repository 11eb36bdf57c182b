// Whether a sample is Gaussian.
#pragma once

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
#include <ellfit/generated/normality.inc>

    TestStatistic statistic(Statistic which) const {
        std::vector<double> triple(3);
        const auto probability = detail::value<double>(ellfit_normality_statistic, raw(), detail::code(which),
                                                       triple.data(), triple.size());
        return {detail::intervals(triple).front(), probability};
    }
};

}  // namespace ellfit
