// ellfit for C++17: ellipsoids fitted to clouds of points. MIT OR Apache-2.0.
//
// Every class is a value: a copy is independent, and nothing needs releasing. Failures are thrown as
// ellfit::Error. Names follow those of ellfit.h, which defines each number. Indices count from 0.
#pragma once

#include <ellfit/core/assemble.hpp>
#include <ellfit/generated/definitions.hpp>

namespace ellfit {

/// The version of the library that is loaded, as in "0.1.0".
inline std::string version() { return ellfit_version(); }

}  // namespace ellfit

#ifdef __CLING__
#include <ellfit/root/pyroot.hpp>
namespace ellfit::detail {
inline const bool core_in_pyroot = adapt_to_pyroot("ellfit");
}
#endif
