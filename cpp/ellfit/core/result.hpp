// Fitting, and what a fit gives.
#pragma once

#include <ellfit/core/plane.hpp>

namespace ellfit {

/// How well the planes of a hull fit agree on each component's variance; 0 is perfect.
struct Consistency {
    std::vector<double> ratios;
    double geometric_mean;
};

/// A fit: an ellipsoid, the usual errors, and how far to trust them. What belongs to one method is empty
/// for the others.
class Result : public detail::Handle<ellfit_result, ellfit_result_clone, ellfit_result_free> {
public:
#include <ellfit/generated/result.inc>

    double central(const Column& observable) const { return central()[observable.index_in(ellipsoid())]; }
    double error(const Column& observable) const { return errors()[observable.index_in(ellipsoid())]; }

    // A loop over `*result.outliers()` would outlive an optional that came back by value. So the optional
    // lists stay in the result, which must have a name.

    /// Hull method, with 3 or more components.
    const std::optional<Consistency>& consistency() const& { return consistency_; }
    void consistency() const&& = delete;

private:
    std::optional<Consistency> read_consistency() const {
        std::vector<double> ratios(components().value_or(0));
        const auto mean =
            detail::optional_value<double>(ellfit_result_consistency, raw(), ratios.data(), ratios.size());
        return mean ? std::optional(Consistency{std::move(ratios), *mean}) : std::nullopt;
    }

    std::optional<Consistency> consistency_ = read_consistency();
};

inline Result fit(const Sample& sample, const Options& options = {}) {
    return detail::Access::run(options, [&](const ellfit_options* settings) {
        return Result(detail::make<ellfit_result>(ellfit_fit, detail::Access::raw(sample), settings));
    });
}

/// Fitzgibbon's least-squares ellipse through all points of a two-column sample, as they are.
inline Ellipsoid fit_ellipse(const Sample& sample) {
    return Ellipsoid(detail::make<ellfit_ellipsoid>(ellfit_fit_ellipse, detail::Access::raw(sample)));
}

}  // namespace ellfit
