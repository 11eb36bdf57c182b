// The members of Options that follow from their C declarations.
// Generated from ellfit.h by tools/regenerate; do not edit.

    using Settings::Settings;

    /// Makes options that are all at their defaults. Each setter checks its own value; options that
    /// contradict each other, or that a computation would ignore, are refused when they are used.
    Options()
        : Options(create()) {}

    /// Gives an option its default again. `name` is what follows `_set_` in its setter, as in "level".
    Options& unset(const std::string& name) & {
        detail::check(ellfit_options_unset(raw(), detail::c_string(name)));
        return *this;
    }
    Options unset(const std::string& name) && { return std::move(this->unset(name)); }

    /// One of `ELLFIT_METHOD_*`. Default: hull, or covariance for Hessian members.
    Options& method(Method method) & {
        detail::check(ellfit_options_set_method(raw(), detail::code(method)));
        return *this;
    }
    Options method(Method method) && { return std::move(this->method(method)); }

    /// The probability that names the contour, between 0 and 1. Default: 0.682689...
    Options& level(double level) & {
        detail::check(ellfit_options_set_level(raw(), level));
        return *this;
    }
    Options level(double level) && { return std::move(this->level(level)); }

    /// What holds that probability: one of `ELLFIT_SCOPE_*`. Default: each plane.
    Options& scope(Scope scope) & {
        detail::check(ellfit_options_set_scope(raw(), detail::code(scope)));
        return *this;
    }
    Options scope(Scope scope) && { return std::move(this->scope(scope)); }

    /// The contour's radius in standard deviations, instead of a level and a scope.
    Options& sigmas(double sigmas) & {
        detail::check(ellfit_options_set_sigmas(raw(), sigmas));
        return *this;
    }
    Options sigmas(double sigmas) && { return std::move(this->sigmas(sigmas)); }

    /// Hull method: one of `ELLFIT_SELECTION_*`. Default: distance.
    Options& selection(Selection selection) & {
        detail::check(ellfit_options_set_selection(raw(), detail::code(selection)));
        return *this;
    }
    Options selection(Selection selection) && { return std::move(this->selection(selection)); }

    /// Hull method: one of `ELLFIT_FRAME_*`. Default: principal.
    Options& frame(Frame frame) & {
        detail::check(ellfit_options_set_frame(raw(), detail::code(frame)));
        return *this;
    }
    Options frame(Frame frame) && { return std::move(this->frame(frame)); }

    /// Hull method and normality test: how many principal components to use, from 2 to the rank, or
    /// `ELLFIT_COMPONENTS_ALL`. Default: at most one for every ten points.
    Options& components(std::size_t components) & {
        detail::check(ellfit_options_set_components(raw(), components));
        return *this;
    }
    Options components(std::size_t components) && { return std::move(this->components(components)); }

    /// Hull method: fit all points in this outer fraction of the hull, not only its vertices.
    Options& band(double band) & {
        detail::check(ellfit_options_set_band(raw(), band));
        return *this;
    }
    Options band(double band) && { return std::move(this->band(band)); }

    /// Hull method: true to mend inconsistent projections by mixing in the covariance ellipsoid.
    Options& repair(bool repair = true) & {
        detail::check(ellfit_options_set_repair(raw(), repair));
        return *this;
    }
    Options repair(bool repair = true) && { return std::move(this->repair(repair)); }

    /// True to scale the ellipsoid until its measured coverage reaches the level.
    Options& calibrate(bool calibrate = true) & {
        detail::check(ellfit_options_set_calibrate(raw(), calibrate));
        return *this;
    }
    Options calibrate(bool calibrate = true) && { return std::move(this->calibrate(calibrate)); }

    /// True to scale the ellipsoid so that it holds the level's share of new points, as measured on points
    /// that are left out of the fit in turn. It is for the hull and covariance methods.
    Options& predictive(bool predictive = true) & {
        detail::check(ellfit_options_set_predictive(raw(), predictive));
        return *this;
    }
    Options predictive(bool predictive = true) && { return std::move(this->predictive(predictive)); }

    /// True if the rows are independent draws, although their order or their repeats suggest otherwise. It is
    /// for a normality test, intervals and a predictive fit.
    Options& independent(bool independent = true) & {
        detail::check(ellfit_options_set_independent(raw(), independent));
        return *this;
    }
    Options independent(bool independent = true) && { return std::move(this->independent(independent)); }

    /// True to include a set's trailing variations, such as those of "+as", in the errors and the ellipsoid.
    /// This makes covariance the default method.
    Options& variations(bool variations = true) & {
        detail::check(ellfit_options_set_variations(raw(), variations));
        return *this;
    }
    Options variations(bool variations = true) && { return std::move(this->variations(variations)); }

    /// Robust method: the points in the raw subset. Default: (N + rank + 1) / 2.
    Options& subset_size(std::size_t subset_size) & {
        detail::check(ellfit_options_set_subset_size(raw(), subset_size));
        return *this;
    }
    Options subset_size(std::size_t subset_size) && { return std::move(this->subset_size(subset_size)); }

    /// Enclosing method: the fraction by which the volume may exceed the least. Default: 1e-7.
    Options& volume_tolerance(double volume_tolerance) & {
        detail::check(ellfit_options_set_volume_tolerance(raw(), volume_tolerance));
        return *this;
    }
    Options volume_tolerance(double volume_tolerance) && {
        return std::move(this->volume_tolerance(volume_tolerance));
    }

    /// Standardised singular values up to this fraction of the largest are zero. Default: 1e-10.
    Options& rank_tolerance(double rank_tolerance) & {
        detail::check(ellfit_options_set_rank_tolerance(raw(), rank_tolerance));
        return *this;
    }
    Options rank_tolerance(double rank_tolerance) && {
        return std::move(this->rank_tolerance(rank_tolerance));
    }

    /// The seed of the robust search, a normality test or resampling. Default: 0.
    Options& seed(std::uint64_t seed) & {
        detail::check(ellfit_options_set_seed(raw(), seed));
        return *this;
    }
    Options seed(std::uint64_t seed) && { return std::move(this->seed(seed)); }

    /// The simulations of a normality test, or the resamples for intervals: at least 99. Default: 999.
    Options& simulations(std::size_t simulations) & {
        detail::check(ellfit_options_set_simulations(raw(), simulations));
        return *this;
    }
    Options simulations(std::size_t simulations) && { return std::move(this->simulations(simulations)); }

    /// Intervals: how often each should hold the true value. Default: 0.9.
    Options& confidence(double confidence) & {
        detail::check(ellfit_options_set_confidence(raw(), confidence));
        return *this;
    }
    Options confidence(double confidence) && { return std::move(this->confidence(confidence)); }

    /// Leaves out the warnings of one of `ELLFIT_WARNING_*`. Call it once for each kind.
    Options& silence(WarningKind kind) & {
        detail::check(ellfit_options_set_silence(raw(), detail::code(kind)));
        return *this;
    }
    Options silence(WarningKind kind) && { return std::move(this->silence(kind)); }

    /// The most threads to use. 0, the default, is automatic: the CPU affinity, capped by ELLFIT_NUM_THREADS
    /// or else OMP_NUM_THREADS. Results do not depend on it.
    Options& threads(std::size_t threads) & {
        detail::check(ellfit_options_set_threads(raw(), threads));
        return *this;
    }
    Options threads(std::size_t threads) && { return std::move(this->threads(threads)); }

    /// Hears how far a long job has come, and may cancel it. An empty function removes it.
    Options& progress(Progress callback) & {
        progress_ = std::move(callback);
        return *this;
    }
    Options progress(Progress callback) && { return std::move(progress(std::move(callback))); }

private:
    static Options create() { return Options(detail::make<ellfit_options>(ellfit_options_new)); }

public:
