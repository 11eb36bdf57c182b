// The members of Normality that follow from their C declarations.
// Generated from ellfit.h by tools/regenerate; do not edit.

    using Handle::Handle;

    /// Tests whether the points are drawn from a Gaussian. `options` may be left out; it may set the
    /// components, the rank tolerance, the seed and the simulations. Hessian members, unequal weights and
    /// fewer than 20 points are refused. Each range below holds 95% of the simulated Gaussian samples.
    explicit Normality(const Sample& sample, const Options& options = {})
        : Normality(create(sample, options)) {}

    /// The headline p-value, of all parts of the test together. It needs no further correction.
    double p_value() const { return detail::value<double>(ellfit_normality_p_value, raw()); }

    /// The p-value of hull against covariance alone.
    double hull_p_value() const { return detail::value<double>(ellfit_normality_hull_p_value, raw()); }

    /// The points that were tested.
    std::size_t n_points() const { return detail::value<std::size_t>(ellfit_normality_n_points, raw()); }

    /// The leading principal components in which they were tested.
    std::size_t components() const { return detail::value<std::size_t>(ellfit_normality_components, raw()); }

    /// Those components' share of the standardised variance.
    double variance_share() const { return detail::value<double>(ellfit_normality_variance_share, raw()); }

    /// The number of simulated samples.
    std::size_t simulations() const {
        return detail::value<std::size_t>(ellfit_normality_simulations, raw());
    }

    /// The verdict, as text: one sentence that can be quoted.
    std::string summary() const { return detail::text(ellfit_normality_summary, raw()); }

    /// The number of independent points that the rows are worth. Not applicable if they pass for independent.
    std::optional<double> effective_points() const {
        return detail::optional_value<double>(ellfit_normality_effective_points, raw());
    }

    /// Keeping one row in this many would leave nearly independent ones. Not applicable if the rows pass for
    /// independent, or repeat in no order.
    std::optional<std::size_t> thinning() const {
        return detail::optional_value<std::size_t>(ellfit_normality_thinning, raw());
    }

    /// The number of reasons to doubt the outcome.
    std::size_t n_warnings() const { return detail::value<std::size_t>(ellfit_normality_n_warnings, raw()); }

    /// The reasons to doubt the outcome.
    std::vector<Warning> warnings() const {
        return detail::warnings(ellfit_normality_n_warnings, ellfit_normality_warning, raw());
    }

    /// At one of `ELLFIT_LEVEL_*`: a list of the covariance ellipsoid's semi-axes, one for each component.
    std::vector<double> covariance_semi_axes(Level level) const {
        return detail::list<double>(ellfit_normality_covariance_semi_axes, raw(), detail::code(level));
    }

    /// At a level: a list of intervals, the hull's semi-axes with their ranges. It is empty if the hull's
    /// projections are inconsistent.
    std::vector<Interval> hull_semi_axes(Level level) const {
        const auto found = detail::list<double>(ellfit_normality_hull_semi_axes, raw(), detail::code(level));
        return detail::intervals(found);
    }

    /// A list of intervals: the hull's semi-axes at 95% over those at 68%, with their ranges. It is empty if
    /// either is inconsistent.
    std::vector<Interval> axis_ratios() const {
        const auto found = detail::list<double>(ellfit_normality_axis_ratios, raw());
        return detail::intervals(found);
    }

    /// At a level, one interval: the hull's variance over the covariance's, in the direction where that is
    /// most unusual.
    Interval variance_ratio(Level level) const {
        const auto found = detail::array<double>(3, ellfit_normality_variance_ratio, raw(),
                detail::code(level));
        return detail::intervals(found).front();
    }

    /// At a level: that direction, as a list in units of each observable's error.
    std::vector<double> direction(Level level) const {
        return detail::list<double>(ellfit_normality_direction, raw(), detail::code(level));
    }

    /// At a level: the hull's center less the mean, as a list in units of each observable's error.
    std::vector<double> offset(Level level) const {
        return detail::list<double>(ellfit_normality_offset, raw(), detail::code(level));
    }

private:
    static Normality create(const Sample& sample, const Options& options = {}) {
        return detail::Access::run(options, [&](const ellfit_options* raw_options) {
            return Normality(detail::make<ellfit_normality>(ellfit_normality_new, detail::Access::raw(sample),
                    raw_options));
        });
    }

public:
