// What a figure must know about samples and options, to fit several things alike.
#pragma once

#include <ellfit/core/result.hpp>

namespace ellfit::detail {

/// Whether the library refuses these options for this sample.
inline bool is_refused(const Sample& sample, const Options& options) {
    try {
        fit(sample, options);
        return false;
    } catch (const Error& error) {
        if (error.status() != Status::invalid_options && error.status() != Status::not_applicable) throw;
        return true;
    }
}

inline bool is_hessian(const Sample& sample) {
    const std::string type = sample.members();
    return type.substr(0, type.find('+')).find("hessian") != std::string::npos;
}

/// Whether members such as those of "+as" follow the set's own.
inline bool has_variations(const Sample& sample) { return sample.members().find('+') != std::string::npos; }

inline Options without(Options options, std::initializer_list<const char*> names) {
    for (const char* name : names) options.unset(name);
    return options;
}

/// The options without what scales a fit to the points that it holds.
inline Options unscaled(const Options& options) {
    return without(options, {"calibrate", "predictive", "independent"});
}

/// The options for the covariance ellipsoid of the same contour.
inline Options by_covariance(const Options& options) {
    return without(options, {"selection", "frame", "components", "band", "repair", "subset_size",
                             "volume_tolerance", "seed"})
        .method(Method::covariance);
}

/// What some options ask for. They cannot be read back, so this looks at what they make of a tiny Hessian set
/// with errors of 1, and a variation that raises them above 3.
class Request {
public:
    explicit Request(const Options& given)
        : options_(Options(given).progress({})),
          gaussian_(fit(members_, unscaled(by_covariance(options_)))) {}

    /// An ellipse at the level that they ask for.
    Ellipsoid contour() const { return gaussian_.ellipsoid(); }

    bool states_level() const {
        return contour().radius_squared() != fit(members_).ellipsoid().radius_squared();
    }
    bool takes_variations() const { return gaussian_.error(0) > 2; }

    /// Whether they name another method, or a setting of one.
    bool rules_out_covariance() const { return is_refused(members_, unscaled(options_)); }

    bool needs_random_sample() const { return is_refused(members_, options_); }

private:
    static Sample unit_members() {
        Sample members = Sample::from_rows({{0, 0}, {1, 0}, {0, 1}, {3, 3}});
        members.set_members("symmhessian+$variation");
        return members;
    }

    Sample members_ = unit_members();
    Options options_;
    Result gaussian_;
};

}  // namespace ellfit::detail
