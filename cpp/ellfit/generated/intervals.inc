// The members of Intervals that follow from their C declarations.
// Generated from ellfit.h by tools/regenerate; do not edit.

    using Handle::Handle;

    /// Fits the sample, and finds by resampling how far that fit may be from the fit of a very large sample.
    /// `options` may be left out; it takes those of a fit, and the seed, the simulations and the confidence.
    /// Only the covariance method and the hull method at a level have intervals. Hessian members, unequal
    /// weights and fewer than 20 points are refused.
    explicit Intervals(const Sample& sample, const Options& options = {})
        : Intervals(create(sample, options)) {}

    /// Makes a copy of the fit of the sample itself.
    Result result() const { return Result(detail::make<ellfit_result>(ellfit_intervals_result, raw())); }

    /// The number of observables.
    std::size_t dim() const { return detail::value<std::size_t>(ellfit_intervals_dim, raw()); }

    /// How often an interval should hold the true value.
    double confidence() const { return detail::value<double>(ellfit_intervals_confidence, raw()); }

    /// The resamples that were drawn.
    std::size_t resamples() const { return detail::value<std::size_t>(ellfit_intervals_resamples, raw()); }

    /// Those of them that could not be fitted.
    std::size_t failed() const { return detail::value<std::size_t>(ellfit_intervals_failed, raw()); }

    /// The `dim` intervals for the ellipsoid's center.
    std::vector<Interval> center() const {
        const auto found = detail::array<double>(detail::product({3, dim()}), ellfit_intervals_center, raw());
        return detail::intervals(found);
    }

    /// The `dim` intervals for the usual one-sigma errors.
    std::vector<Interval> errors() const {
        const auto found = detail::array<double>(detail::product({3, dim()}), ellfit_intervals_errors, raw());
        return detail::intervals(found);
    }

    /// The `dim` intervals for the ellipsoid's half-widths.
    std::vector<Interval> half_widths() const {
        const auto found = detail::array<double>(detail::product({3, dim()}), ellfit_intervals_half_widths,
                raw());
        return detail::intervals(found);
    }

    /// The `dim * dim` intervals for its correlations.
    BasicMatrix<Interval> correlation() const {
        const auto found = detail::array<double>(detail::product({3, dim(), dim()}),
                ellfit_intervals_correlation, raw());
        return detail::matrix(detail::intervals(found), dim(), dim());
    }

    /// The `dim` intervals for its semi-axes. One that has none, being 0, too close to a neighbour or short
    /// of ten points for each axis, gets the range from 0 to infinity.
    std::vector<Interval> semi_axes() const {
        const auto found = detail::array<double>(detail::product({3, dim()}), ellfit_intervals_semi_axes,
                raw());
        return detail::intervals(found);
    }

    /// The number of independent points that the rows are worth. Not applicable if they pass for independent.
    std::optional<double> effective_points() const {
        return detail::optional_value<double>(ellfit_intervals_effective_points, raw());
    }

    /// Keeping one row in this many would leave nearly independent ones. Not applicable if the rows pass for
    /// independent, or repeat in no order.
    std::optional<std::size_t> thinning() const {
        return detail::optional_value<std::size_t>(ellfit_intervals_thinning, raw());
    }

    /// The number of reasons to doubt the intervals, besides the fit's own.
    std::size_t n_warnings() const { return detail::value<std::size_t>(ellfit_intervals_n_warnings, raw()); }

    /// The reasons to doubt the intervals, besides the fit's own.
    std::vector<Warning> warnings() const {
        return detail::warnings(ellfit_intervals_n_warnings, ellfit_intervals_warning, raw());
    }

private:
    static Intervals create(const Sample& sample, const Options& options = {}) {
        return detail::Access::run(options, [&](const ellfit_options* raw_options) {
            return Intervals(detail::make<ellfit_intervals>(ellfit_intervals_new, detail::Access::raw(sample),
                    raw_options));
        });
    }

public:
