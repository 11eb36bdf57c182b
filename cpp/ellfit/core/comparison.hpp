// The class Comparison. Members that take judgement are written here, below the generated ones.
#pragma once

#include <ellfit/generated/settings.hpp>

namespace ellfit {

/// How sets agree with one another and with measurements.
class Comparison : public detail::Handle<ellfit_comparison, ellfit_comparison_clone, ellfit_comparison_free> {
public:
#include <ellfit/generated/comparison.inc>
};

}  // namespace ellfit
