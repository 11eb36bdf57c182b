// Every class, and the functions that need several.
// Generated from ellfit.h by tools/regenerate; do not edit.
#pragma once

#include <ellfit/core/comparison.hpp>
#include <ellfit/core/ellipsoid.hpp>
#include <ellfit/core/intervals.hpp>
#include <ellfit/core/measurements.hpp>
#include <ellfit/core/normality.hpp>
#include <ellfit/core/options.hpp>
#include <ellfit/core/plane.hpp>
#include <ellfit/core/result.hpp>
#include <ellfit/core/sample.hpp>
#include <ellfit/core/sets.hpp>
#include <ellfit/core/table_options.hpp>

namespace ellfit {

inline Sample Sample::reweighted(const Measurements& measurements, Reweighting rule) const {
    return Sample(detail::make<ellfit_sample>(ellfit_sample_reweighted, raw(),
            detail::Access::raw(measurements), detail::code(rule)));
}

inline Ellipsoid Measurements::ellipsoid() const {
    return Ellipsoid(detail::make<ellfit_ellipsoid>(ellfit_measurements_ellipsoid, raw()));
}

inline void Sets::add_sample(const std::string& label, const Sample& sample) {
    detail::check(ellfit_sets_add_sample(raw(), detail::c_string(label), detail::Access::raw(sample)));
}

inline void Sets::add_ellipsoid(const std::string& label, const Ellipsoid& ellipsoid) {
    detail::check(ellfit_sets_add_ellipsoid(raw(), detail::c_string(label), detail::Access::raw(ellipsoid)));
}

inline Comparison Sets::compare(const Options& options) const {
    return detail::Access::run(options, [&](const ellfit_options* raw_options) {
        return Comparison(detail::make<ellfit_comparison>(ellfit_sets_compare, raw(), raw_options));
    });
}

inline Comparison Sets::compare_with(const Measurements& measurements, const Options& options) const {
    return detail::Access::run(options, [&](const ellfit_options* raw_options) {
        return Comparison(detail::make<ellfit_comparison>(ellfit_sets_compare_with, raw(),
                detail::Access::raw(measurements), raw_options));
    });
}

}  // namespace ellfit
