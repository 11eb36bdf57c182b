// The settings of a fit or a statistic.
#pragma once

#include <ellfit/detail/settings.hpp>

namespace ellfit {

/// Setters chain, as in Options{}.level(0.9).repair(). Each checks its own value; options that contradict
/// each other, or that a computation would ignore, are refused when they are used.
class Options : public detail::Settings<ellfit_options, ellfit_options_clone, ellfit_options_free,
                                        ellfit_options_set_progress> {
public:
#include <ellfit/generated/options.inc>
};

}  // namespace ellfit
