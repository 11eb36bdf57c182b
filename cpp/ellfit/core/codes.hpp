// The enumerations and constants.
#pragma once

#include <ellfit/generated/declarations.hpp>

#include <cstddef>

namespace ellfit {

/// Whether the first row of a set of replicas is member 0.
enum class CentralMember { stored, absent };

/// For Options::components: as many as the rank.
inline constexpr std::size_t all_components = ELLFIT_COMPONENTS_ALL;

}  // namespace ellfit
