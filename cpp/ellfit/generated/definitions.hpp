// Every class, and the functions that need several.
// Generated from ellfit.h by tools/regenerate; do not edit.
#pragma once

#include <ellfit/core/ellipsoid.hpp>
#include <ellfit/core/intervals.hpp>
#include <ellfit/core/normality.hpp>
#include <ellfit/core/options.hpp>
#include <ellfit/core/plane.hpp>
#include <ellfit/core/result.hpp>
#include <ellfit/core/sample.hpp>
#include <ellfit/core/table_options.hpp>
