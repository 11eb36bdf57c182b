// The classes of settings, which default arguments need.
// Generated from ellfit.h by tools/regenerate; do not edit.
#pragma once

#include <ellfit/core/table_options.hpp>
#include <ellfit/core/options.hpp>
