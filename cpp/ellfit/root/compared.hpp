// From the sets and the measurements of a comparison figure to its contours.
#pragma once

#include <ellfit/ellfit.hpp>
#include <ellfit/root/fits.hpp>
#include <ellfit/root/level.hpp>

#include <iterator>
#include <variant>

namespace ellfit::root {

/// A set or a measurement, and its text in the legend.
struct Compared {
    /// A set's members, which the figure fits.
    Compared(const Sample& sample, std::string text) : source(sample), label(std::move(text)) {}

    /// A set that is fitted already.
    Compared(const Ellipsoid& ellipsoid, std::string text) : source(ellipsoid), label(std::move(text)) {}

    /// Data, which are drawn as a filled ellipse.
    Compared(const Measurements& data, std::string text)
        : source(data.ellipsoid()), label(std::move(text)), is_measured(true), warnings(data.warnings()) {}

    std::variant<Sample, Ellipsoid> source;
    std::string label;
    bool is_measured = false;
    std::vector<Warning> warnings;
};

/// An ellipsoid that stands for data.
inline Compared measured(const Ellipsoid& ellipsoid, const std::string& label) {
    Compared data(ellipsoid, label);
    data.is_measured = true;
    return data;
}

}  // namespace ellfit::root

namespace ellfit::detail {

inline bool has_coordinate(const Ellipsoid& ellipsoid, const std::string& name) {
    const auto names = ellipsoid.names();
    return std::find(names.begin(), names.end(), name) != names.end();
}

/// The contours of a comparison, in the order of what is compared.
///
/// The figure's level is that of the options. If they state none and all sets are ellipsoids, it is the first
/// one's. Samples are fitted at that level and data move to it, as other ellipsoids do if the options state
/// it. But only the contour of a covariance can move. Any other keeps its level, and the legend says so.
class ComparedContours {
public:
    ComparedContours(const std::vector<root::Compared>& all, const Columns& chosen, const Options& options,
                     const std::string& variations_name)
        : options_(options), request_(options), variations_name_(variations_name) {
        if (all.empty()) throw Error(Status::invalid_argument, "there is nothing to compare; give a set");
        if (!request_.rules_out_covariance()) options_.method(Method::covariance);
        const Ellipsoid level = level_of(all);
        const auto is_set = [](const root::Compared& one) { return !one.is_measured; };
        const auto first_set = std::find_if(all.begin(), all.end(), is_set);
        const root::Compared& first = first_set == all.end() ? all.front() : *first_set;
        naming(first, [&] { observables = names_in(first, chosen); });
        if (observables.size() < 2) {
            throw Error(Status::not_applicable, "a comparison figure needs two observables or more");
        }
        for (const root::Compared& one : all) naming(one, [&] { add(one, level); });
        check_all_options_were_used();
    }

    std::vector<std::string> observables;
    std::vector<root::Contour> contours;
    std::vector<Warning> warnings;

private:
    /// Puts the label before the message of whatever goes wrong.
    template <class Job>
    static void naming(const root::Compared& one, Job job) {
        try {
            job();
        } catch (const Error& error) {
            throw Error(error.status(), quoted(one.label) + ": " + error.what());
        }
    }

    void check_all_options_were_used() const {
        if (request_.takes_variations() && !has_varied_set_) {
            throw Error(Status::invalid_options,
                        "no sample of the figure has variations; state them with a suffix such as +as, or "
                        "leave out variations()");
        }
        if (request_.needs_random_sample() && !has_random_sample_) {
            throw Error(Status::invalid_options,
                        "the options have a method or a scaling for replicas or points, but the figure has "
                        "only Hessian sets and ellipsoids; leave that out");
        }
    }

    /// Data may lack observables, as long as they have one panel. If not, projecting on all names the fault.
    std::vector<std::string> observables_of(const Ellipsoid& data) const {
        std::vector<std::string> measured;
        std::copy_if(observables.begin(), observables.end(), std::back_inserter(measured),
                     [&](const std::string& name) { return has_coordinate(data, name); });
        return measured.size() < 2 ? observables : measured;
    }

    static std::vector<std::string> names_in(const root::Compared& one, const Columns& chosen) {
        return std::visit([&](const auto& source) { return source.project(chosen).names(); }, one.source);
    }

    /// An ellipsoid at the figure's level.
    Ellipsoid level_of(const std::vector<root::Compared>& all) const {
        const auto is_sample = [](const root::Compared& one) {
            return std::holds_alternative<Sample>(one.source);
        };
        if (!request_.states_level() && std::none_of(all.begin(), all.end(), is_sample)) {
            for (const root::Compared& one : all) {
                const Ellipsoid& given = std::get<Ellipsoid>(one.source);
                if (!one.is_measured && given.radius_squared()) return given;
            }
        }
        return request_.contour();
    }

    void add(const root::Compared& one, const Ellipsoid& level) {
        note(one.label, one.warnings);
        if (const Sample* sample = std::get_if<Sample>(&one.source)) {
            add_fit(sample->project(observables), one.label);
            return;
        }
        const Ellipsoid& given = std::get<Ellipsoid>(one.source);
        const Ellipsoid shadow = given.project(one.is_measured ? observables_of(given) : observables);
        const bool is_gaussian = shadow.radius_squared() && shadow.warnings().empty();
        const bool moves = is_gaussian && (one.is_measured || request_.states_level());
        contours.push_back({moves ? at_level_of(shadow, level) : shadow, one.label});
    }

    Ellipsoid at_level_of(const Ellipsoid& gaussian, const Ellipsoid& level) const {
        // The shadow of a joint region keeps its radius, but not its level.
        const bool is_shadow = level.scope() == Scope::joint && level.rank() > observables.size();
        if (level.level() && !is_shadow) return gaussian.at_level(*level.level(), *level.scope());
        return gaussian.at_sigmas(std::sqrt(*level.radius_squared()));
    }

    /// A Hessian set is a Gaussian and nothing else, so the method and the scaling are for the other samples.
    void add_fit(const Sample& sample, const std::string& label) {
        const bool is_random = !is_hessian(sample);
        const bool is_varied = request_.takes_variations() && has_variations(sample);
        Options options = is_random ? options_ : unscaled(by_covariance(options_));
        if (!is_varied) options.unset("variations");
        const Result result = fit(sample, options);
        has_random_sample_ |= is_random;
        has_varied_set_ |= is_varied;

        std::string text = label;
        if (is_varied) text += ", with " + variations_name_;
        if (result.method() != Method::covariance) text += ", " + method_name(result.method());
        contours.push_back({result.ellipsoid(), text + scaling_note(result)});
        note(label, result.warnings());
    }

    void note(const std::string& label, const std::vector<Warning>& more) {
        for (Warning warning : more) {
            warning.message = quoted(label) + ": " + warning.message;
            warnings.push_back(std::move(warning));
        }
    }

    Options options_;
    Request request_;
    std::string variations_name_;
    bool has_random_sample_ = false, has_varied_set_ = false;
};

}  // namespace ellfit::detail
