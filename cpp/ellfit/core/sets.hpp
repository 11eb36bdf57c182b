// The class Sets. Members that take judgement are written here, below the generated ones.
#pragma once

#include <ellfit/generated/settings.hpp>

namespace ellfit {

/// Samples or ellipsoids with labels, to be compared. Observables are matched by name.
class Sets : public detail::Handle<ellfit_sets, ellfit_sets_clone, ellfit_sets_free> {
public:
#include <ellfit/generated/sets.inc>
};

}  // namespace ellfit
