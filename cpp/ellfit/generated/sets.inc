// The members of Sets that follow from their C declarations.
// Generated from ellfit.h by tools/regenerate; do not edit.

    using Handle::Handle;

    /// Makes an empty list of sets.
    Sets()
        : Sets(create()) {}

    /// Adds a copy of a set's members. Labels must differ.
    inline void add_sample(const std::string& label, const Sample& sample);

    /// Adds the Gaussian that an ellipsoid stands for.
    inline void add_ellipsoid(const std::string& label, const Ellipsoid& ellipsoid);

    /// Chooses the observables to compare, in this order. Default: the measured ones, or else those that all
    /// sets share.
    void set_observables(const std::vector<std::string>& names) {
        detail::check(ellfit_sets_set_observables(raw(), detail::c_strings(names).data(), names.size()));
    }

    /// Compares the sets' central values and usual covariances with one another. `options` may be left out;
    /// it may set the rank tolerance, and the variations, which apply to the sets that have them.
    inline Comparison compare(const Options& options = {}) const;

    /// Compares the sets with one another and with the measurements. `options` may be left out.
    inline Comparison compare_with(const Measurements& measurements, const Options& options = {}) const;

private:
    static Sets create() { return Sets(detail::make<ellfit_sets>(ellfit_sets_new)); }

public:
