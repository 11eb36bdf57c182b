// How far a fit may be from the fit of a very large sample.
#pragma once

#include <ellfit/core/result.hpp>

namespace ellfit {

/// Resampling intervals for the covariance method, or for the hull method at a level.
class Intervals : public detail::Handle<ellfit_intervals, ellfit_intervals_clone, ellfit_intervals_free> {
public:
#include <ellfit/generated/intervals.inc>
};

}  // namespace ellfit
