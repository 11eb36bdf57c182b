// What a C++ user would call today. Points come as rows of `dim` numbers; matrices go out by rows.
#pragma once

#include <cstddef>

#include "rust/cxx.h"

using Input = rust::Slice<const double>;
using Output = rust::Slice<double>;

void cgal_hull_fit(Input points, std::size_t dim, std::size_t components, Output shape);
void opencv_hull_fit(Input points, std::size_t dim, std::size_t components, Output shape);

// Returns the logarithm of the product of the semi-axes.
double cgal_enclosing(Input points, std::size_t dim, double volume_tolerance);

// Gives each principal component's share of the variance.
void root_principal(Input points, std::size_t dim, Output shares);

// Returns the `size` rows nearest to the robust estimate's raw subset.
rust::Vec<std::size_t> root_robust_subset(Input points, std::size_t dim, std::size_t size);
