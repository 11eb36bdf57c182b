// The members of Result that follow from their C declarations.
// Generated from ellfit.h by tools/regenerate; do not edit.

    using Handle::Handle;

    /// Makes a copy of the fitted ellipsoid.
    Ellipsoid ellipsoid() const {
        return Ellipsoid(detail::make<ellfit_ellipsoid>(ellfit_result_ellipsoid, raw()));
    }

    /// The method that was used: one of `ELLFIT_METHOD_*`.
    Method method() const {
        const auto found = detail::value<std::int32_t>(ellfit_result_method, raw());
        return static_cast<Method>(found);
    }

    /// The rows that took part: not member 0, trailing members or rows of weight 0.
    std::size_t n_points() const { return detail::value<std::size_t>(ellfit_result_n_points, raw()); }

    /// The number of observables.
    std::size_t dim() const { return detail::value<std::size_t>(ellfit_result_dim, raw()); }

    /// The `dim` central values: the mean, or member 0 of a Hessian set, whatever the method.
    std::vector<double> central() const { return detail::array<double>(dim(), ellfit_result_central, raw()); }

    /// The `dim` usual one-sigma errors of the central values, whatever the method and the level.
    std::vector<double> errors() const { return detail::array<double>(dim(), ellfit_result_errors, raw()); }

    /// The number of reasons to doubt the result.
    std::size_t n_warnings() const { return detail::value<std::size_t>(ellfit_result_n_warnings, raw()); }

    /// The reasons to doubt the result.
    std::vector<Warning> warnings() const {
        return detail::warnings(ellfit_result_n_warnings, ellfit_result_warning, raw());
    }

    /// The share of held-out points that a predictive fit held before it was scaled. Not applicable to other
    /// fits.
    std::optional<double> held_out_coverage() const {
        return detail::optional_value<double>(ellfit_result_held_out_coverage, raw());
    }

    /// The number of independent points that the rows are worth. Not applicable if they pass for independent.
    std::optional<double> effective_points() const {
        return detail::optional_value<double>(ellfit_result_effective_points, raw());
    }

    /// Keeping one row in this many would leave nearly independent ones. Not applicable if the rows pass for
    /// independent, or repeat in no order.
    std::optional<std::size_t> thinning() const {
        return detail::optional_value<std::size_t>(ellfit_result_thinning, raw());
    }

    /// The factor by which a predictive or a calibrated fit multiplied the shape. Not applicable to other
    /// fits.
    std::optional<double> calibration() const {
        return detail::optional_value<double>(ellfit_result_calibration, raw());
    }

    /// Hull method: the number of frame coordinates in whose planes hulls were fitted.
    std::optional<std::size_t> components() const {
        return detail::optional_value<std::size_t>(ellfit_result_components, raw());
    }

    /// Hull method: their share of the standardised variance.
    std::optional<double> variance_share() const {
        return detail::optional_value<double>(ellfit_result_variance_share, raw());
    }

    /// Hull method: the share of the reference ellipsoid that was mixed in, if repair was asked for.
    std::optional<double> repair() const {
        return detail::optional_value<double>(ellfit_result_repair, raw());
    }

    /// Hull method: makes the record of the plane of the frame coordinates `i < j < components`. A result
    /// does not keep the points, so this needs the sample that was fitted; another is an error.
    Plane plane(const Sample& sample, std::size_t i, std::size_t j) const {
        return Plane(detail::make<ellfit_plane>(ellfit_result_plane, raw(), detail::Access::raw(sample), i,
                j));
    }

    /// Enclosing method: a list of the rows that hold the ellipsoid in place.
    const std::optional<std::vector<std::size_t>>& support() const& { return support_; }
    void support() const&& = delete;

    /// Enclosing method: a proven bound on the fraction by which the volume exceeds the least possible.
    std::optional<double> volume_excess() const {
        return detail::optional_value<double>(ellfit_result_volume_excess, raw());
    }

    /// Robust method: a list of the rows outside the 97.5% contour. The surface method gives those that it
    /// set aside as far off the surface.
    const std::optional<std::vector<std::size_t>>& outliers() const& { return outliers_; }
    void outliers() const&& = delete;

    /// Robust method: a list of the rows among the outliers that are beyond the 2.5% that chance gives.
    const std::optional<std::vector<std::size_t>>& excess_outliers() const& { return excess_outliers_; }
    void excess_outliers() const&& = delete;

    /// Robust method: a list of the rows of the raw subset.
    const std::optional<std::vector<std::size_t>>& subset() const& { return subset_; }
    void subset() const&& = delete;

    /// Robust method: the logarithm of the determinant of that subset's covariance; minus infinity if it is
    /// flat.
    std::optional<double> log_determinant() const {
        return detail::optional_value<double>(ellfit_result_log_determinant, raw());
    }

    /// Surface method: the root mean square of the distance less 1, over the points that were kept.
    std::optional<double> residual() const {
        return detail::optional_value<double>(ellfit_result_residual, raw());
    }

    /// Surface method: a rough standard error of the center and the semi-axes, as a fraction of the
    /// ellipsoid's size; infinity if the points do not fix them.
    std::optional<double> uncertainty() const {
        return detail::optional_value<double>(ellfit_result_uncertainty, raw());
    }

    /// The ellipsoid's coverage of the sample that was fitted, in one of `ELLFIT_SCOPE_*`. For a robust fit
    /// it leaves out the outliers beyond the 2.5% that chance gives, as calibration does. `options` may be
    /// left out.
    double coverage(const Sample& sample, Scope scope, const Options& options = {}) const {
        return detail::Access::run(options, [&](const ellfit_options* raw_options) {
            return detail::value<double>(ellfit_result_coverage, raw(), detail::Access::raw(sample),
                    detail::code(scope), raw_options);
        });
    }

    /// The `dim` upward one-sigma errors, LHAPDF's errplus. They differ from the usual errors only for
    /// "hessian" members and for variations.
    std::vector<double> errors_plus() const {
        return detail::array<double>(dim(), ellfit_result_errors_plus, raw());
    }

    /// The `dim` downward one-sigma errors, LHAPDF's errminus, as positive numbers.
    std::vector<double> errors_minus() const {
        return detail::array<double>(dim(), ellfit_result_errors_minus, raw());
    }

    /// The `dim * dim` usual one-sigma covariance, whatever the method and the level.
    Matrix covariance() const {
        auto found = detail::array<double>(detail::product({dim(), dim()}), ellfit_result_covariance, raw());
        return detail::matrix(std::move(found), dim(), dim());
    }

    /// The `dim * dim` usual PDF correlations, whatever the method. The ellipsoid's own may differ.
    Matrix sample_correlation() const {
        auto found = detail::array<double>(detail::product({dim(), dim()}), ellfit_result_sample_correlation,
                raw());
        return detail::matrix(std::move(found), dim(), dim());
    }

    /// Makes the ellipsoid of the central values and the usual covariance, at one standard deviation. This is
    /// the one to condition or to widen, whatever the method.
    Ellipsoid gaussian() const {
        return Ellipsoid(detail::make<ellfit_ellipsoid>(ellfit_result_gaussian, raw()));
    }

    /// The central values and their errors as the text of a table for a paper, in one of
    /// `ELLFIT_TABLE_FORMAT_*`.
    std::string table(TableFormat format) const {
        return detail::text(ellfit_result_table, raw(), detail::code(format));
    }

private:
    std::optional<std::vector<std::size_t>> read_support() const {
        return detail::optional_list<std::size_t>(ellfit_result_support, raw());
    }
    std::optional<std::vector<std::size_t>> support_ = read_support();

    std::optional<std::vector<std::size_t>> read_outliers() const {
        return detail::optional_list<std::size_t>(ellfit_result_outliers, raw());
    }
    std::optional<std::vector<std::size_t>> outliers_ = read_outliers();

    std::optional<std::vector<std::size_t>> read_excess_outliers() const {
        return detail::optional_list<std::size_t>(ellfit_result_excess_outliers, raw());
    }
    std::optional<std::vector<std::size_t>> excess_outliers_ = read_excess_outliers();

    std::optional<std::vector<std::size_t>> read_subset() const {
        return detail::optional_list<std::size_t>(ellfit_result_subset, raw());
    }
    std::optional<std::vector<std::size_t>> subset_ = read_subset();

public:
