// ROOT's principal components and robust estimator.
#include <TPrincipal.h>
#include <TRobustEstimator.h>

#include <algorithm>
#include <numeric>
#include <vector>

#include "peers.hpp"

void root_principal(Input points, std::size_t dim, Output shares) {
  // No options: it neither stores the rows nor normalises the columns.
  TPrincipal principal(static_cast<Long64_t>(dim), "");
  for (std::size_t at = 0; at < points.size(); at += dim) principal.AddRow(points.data() + at);
  principal.MakePrincipals();
  std::copy_n(principal.GetEigenValues()->GetMatrixArray(), dim, shares.data());
}

rust::Vec<std::size_t> root_robust_subset(Input points, std::size_t dim, std::size_t size) {
  const std::size_t n = points.size() / dim;
  TRobustEstimator estimator(static_cast<int>(n), static_cast<int>(dim), static_cast<int>(size));
  for (std::size_t row = 0; row < n; ++row) estimator.AddRow(const_cast<double*>(points.data() + row * dim));
  estimator.Evaluate();

  const TVectorD& distances = *estimator.GetRDistances();
  std::vector<int> rows(n);
  std::iota(rows.begin(), rows.end(), 0);
  std::nth_element(rows.begin(), rows.begin() + size, rows.end(), [&](int a, int b) { return distances[a] < distances[b]; });
  rust::Vec<std::size_t> subset;
  std::copy_n(rows.begin(), size, std::back_inserter(subset));
  return subset;
}
