// The data against which sets are compared, conditioned or reweighted.
#pragma once

#include <ellfit/generated/settings.hpp>

namespace ellfit {

/// Measured values of named observables, with errors that may be correlated.
class Measurements : public detail::Handle<ellfit_measurements, ellfit_measurements_clone,
                                           ellfit_measurements_free> {
public:
#include <ellfit/generated/measurements.inc>

    /// From their one-sigma covariance, which must be symmetric and positive definite.
    static Measurements from_covariance(const std::vector<std::string>& names,
                                        const std::vector<double>& values, const Matrix& covariance) {
        detail::check_size("the covariance", covariance, values.size(), values.size());
        return Measurements(detail::make<ellfit_measurements>(
            ellfit_measurements_from_covariance, detail::c_strings(names).data(), names.size(), values.data(),
            values.size(), covariance.values().data(), covariance.values().size()));
    }

    /// From their uncorrelated one-sigma errors, and any number of fully correlated sources of error. Each
    /// source is a list of the signed shifts of all values.
    static Measurements from_errors(const std::vector<std::string>& names, const std::vector<double>& values,
                                    const std::vector<double>& errors,
                                    const Matrix& sources = Matrix(std::vector<double>(), 0)) {
        if (sources.n_rows() > 0) detail::check_size("the sources", sources, sources.n_rows(), values.size());
        return Measurements(detail::make<ellfit_measurements>(
            ellfit_measurements_from_errors, detail::c_strings(names).data(), names.size(), values.data(),
            values.size(), errors.data(), errors.size(), sources.values().data(), sources.values().size()));
    }
};

}  // namespace ellfit
