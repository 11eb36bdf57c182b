// ellfit for ROOT: samples from its containers, and ellipsoids as its graphics. MIT OR Apache-2.0.
//
// In a macro, start with R__LOAD_LIBRARY(libellfit). Every pointer that a function here returns is to a new
// object. Once it is drawn, its pad owns it, so it outlives the macro; until then it is the caller's.
#pragma once

#include <ellfit/ellfit.hpp>
#include <ellfit/root/bins.hpp>
#include <ellfit/root/comparison.hpp>
#include <ellfit/root/convert.hpp>
#include <ellfit/root/correlation.hpp>
#include <ellfit/root/draw.hpp>
#include <ellfit/root/frame.hpp>
#include <ellfit/root/histograms.hpp>
#include <ellfit/root/nanoaod.hpp>
#include <ellfit/root/objects.hpp>
#include <ellfit/root/tree.hpp>
#include <ellfit/root/warnings.hpp>
#include <ellfit/root/yields.hpp>

#ifdef __CLING__
namespace ellfit::detail {
inline const bool root_in_pyroot = adapt_to_pyroot("ellfit::root");
}
#endif
