// The members of Ellipsoid that follow from their C declarations.
// Generated from ellfit.h by tools/regenerate; do not edit.

    using Handle::Handle;

    /// Reads an ellipsoid that `ellfit_ellipsoid_save` or `ellfit fit --json` wrote, bit for bit.
    static Ellipsoid load(const std::string& path) {
        return Ellipsoid(detail::make<ellfit_ellipsoid>(ellfit_ellipsoid_load, detail::c_string(path)));
    }

    /// Writes the ellipsoid with its names and its level, as JSON. If that fails, any old file is left whole.
    void save(const std::string& path) const {
        detail::check(ellfit_ellipsoid_save(raw(), detail::c_string(path)));
    }

    /// Names the `dim` coordinates. Names must differ.
    void set_names(const std::vector<std::string>& names) {
        detail::check(ellfit_ellipsoid_set_names(raw(), detail::c_strings(names).data(), names.size()));
    }

    /// Sets how far a point may be from a flat ellipsoid's subspace. A loaded ellipsoid has the default,
    /// 1e-10.
    void set_rank_tolerance(double rank_tolerance) {
        detail::check(ellfit_ellipsoid_set_rank_tolerance(raw(), rank_tolerance));
    }

    /// How far a point may be from a flat ellipsoid's subspace.
    double rank_tolerance() const { return detail::value<double>(ellfit_ellipsoid_rank_tolerance, raw()); }

    /// The number of coordinates.
    std::size_t dim() const { return detail::value<std::size_t>(ellfit_ellipsoid_dim, raw()); }

    /// The number of semi-axes that are not zero.
    std::size_t rank() const { return detail::value<std::size_t>(ellfit_ellipsoid_rank, raw()); }

    /// The name of a coordinate, as text.
    std::string name(std::size_t coordinate) const {
        return detail::text(ellfit_ellipsoid_name, raw(), coordinate);
    }

    /// The coordinate with this name. If there is none, the message suggests a near one.
    std::size_t index_of(const std::string& name) const {
        return detail::value<std::size_t>(ellfit_ellipsoid_index_of, raw(), detail::c_string(name));
    }

    /// The `dim` coordinates of the center.
    std::vector<double> center() const {
        return detail::array<double>(dim(), ellfit_ellipsoid_center, raw());
    }

    /// The `dim` extents along the coordinates, sqrt(S_ii). These are not one-sigma errors.
    std::vector<double> half_widths() const {
        return detail::array<double>(dim(), ellfit_ellipsoid_half_widths, raw());
    }

    /// Computes now what the axes, the volume and distances need. In thousands of dimensions that takes
    /// seconds, and the getters themselves cannot be cancelled. `options` may be left out; only its threads
    /// and its progress callback are used.
    void decompose(const Options& options = {}) const {
        detail::Access::run(options, [&](const ellfit_options* raw_options) {
            detail::check(ellfit_ellipsoid_decompose(raw(), raw_options));
        });
    }

    /// The `dim` semi-axes, longest first. Those beyond the rank are 0.
    std::vector<double> semi_axes() const {
        return detail::array<double>(dim(), ellfit_ellipsoid_semi_axes, raw());
    }

    /// The `dim * dim` axes. Row k is the unit vector along semi-axis k, with its largest component positive.
    Matrix axes() const {
        auto found = detail::array<double>(detail::product({dim(), dim()}), ellfit_ellipsoid_axes, raw());
        return detail::matrix(std::move(found), dim(), dim());
    }

    /// The `dim * dim` shape S. For the covariance method it is the squared radius times the covariance.
    Matrix shape() const {
        auto found = detail::array<double>(detail::product({dim(), dim()}), ellfit_ellipsoid_shape, raw());
        return detail::matrix(std::move(found), dim(), dim());
    }

    /// The `dim * dim` quadratic form: the inverse of the shape or, for a flat ellipsoid, its pseudo-inverse
    /// in units of the half-widths.
    Matrix quadratic_form() const {
        auto found = detail::array<double>(detail::product({dim(), dim()}), ellfit_ellipsoid_quadratic_form,
                raw());
        return detail::matrix(std::move(found), dim(), dim());
    }

    /// The `dim * dim` correlations. A constant coordinate has 1 on the diagonal and 0 elsewhere.
    Matrix correlation() const {
        auto found = detail::array<double>(detail::product({dim(), dim()}), ellfit_ellipsoid_correlation,
                raw());
        return detail::matrix(std::move(found), dim(), dim());
    }

    /// A `dim * rank` matrix B with S = B B^T.
    Matrix factor() const {
        auto found = detail::array<double>(detail::product({dim(), rank()}), ellfit_ellipsoid_factor, raw());
        return detail::matrix(std::move(found), dim(), rank());
    }

    /// The volume, 0 if the ellipsoid is flat. In many dimensions it may not fit a double; that is an error.
    double volume() const { return detail::value<double>(ellfit_ellipsoid_volume, raw()); }

    /// The natural logarithm of the volume, minus infinity if the ellipsoid is flat.
    double log_volume() const { return detail::value<double>(ellfit_ellipsoid_log_volume, raw()); }

    /// The probability that names its contour. Not applicable if none does.
    std::optional<double> level() const {
        return detail::optional_value<double>(ellfit_ellipsoid_level, raw());
    }

    /// What holds that probability: one of `ELLFIT_SCOPE_*`. Not applicable without a level.
    std::optional<Scope> scope() const {
        const auto found = detail::optional_value<std::int32_t>(ellfit_ellipsoid_scope, raw());
        if (!found) return std::nullopt;
        return static_cast<Scope>(*found);
    }

    /// The squared radius, in standard deviations, of the Gaussian contour that it stands for. Not applicable
    /// if it stands for none.
    std::optional<double> radius_squared() const {
        return detail::optional_value<double>(ellfit_ellipsoid_radius_squared, raw());
    }

    /// For an ellipse: the angle in radians, in [0, pi), from +x to the major axis; 0 for a circle.
    double angle() const { return detail::value<double>(ellfit_ellipsoid_angle, raw()); }

    /// The Mahalanobis distance of each of the `n_rows` rows of `points`, in units of the ellipsoid: 1 on its
    /// surface, and infinity off a flat one's subspace. Columns are matched by name, or by position if the
    /// points or the ellipsoid have no names of their own. `options` may be left out; only its threads and
    /// its progress callback are used.
    std::vector<double> distances(const Sample& points, const Options& options = {}) const {
        return detail::Access::run(options, [&](const ellfit_options* raw_options) {
            return detail::array<double>(points.n_rows(), ellfit_ellipsoid_distances, raw(),
                    detail::Access::raw(points), raw_options);
        });
    }

    /// For each of the `n_rows` rows of `points`, true if its squared distance is at most 1 + 1e-9, and
    /// otherwise false.
    std::vector<bool> contains(const Sample& points, const Options& options = {}) const {
        return detail::Access::run(options, [&](const ellfit_options* raw_options) -> std::vector<bool> {
            const auto found = detail::array<std::int32_t>(points.n_rows(), ellfit_ellipsoid_contains, raw(),
                    detail::Access::raw(points), raw_options);
            return detail::flags(found);
        });
    }

    /// The weighted fraction of a sample's points inside the ellipsoid (`ELLFIT_SCOPE_JOINT`), or its mean
    /// over the projections on the coordinate planes or on the coordinates. Not applicable to Hessian
    /// members. The columns and `options` are as for `ellfit_ellipsoid_distances`.
    std::optional<double> coverage(const Sample& sample, Scope scope, const Options& options = {}) const {
        return detail::Access::run(options, [&](const ellfit_options* raw_options) {
            return detail::optional_value<double>(ellfit_ellipsoid_coverage, raw(),
                    detail::Access::raw(sample), detail::code(scope), raw_options);
        });
    }

    /// A warning, as text, that the columns of `points` are matched to the coordinates by position, although
    /// names suggest an order. Not applicable if there is no such doubt.
    std::optional<std::string> match_warning(const Sample& points) const {
        const auto found = detail::optional_text(ellfit_ellipsoid_match_warning, raw(),
                detail::Access::raw(points));
        if (!found) return std::nullopt;
        return detail::respelled(*found);
    }

    /// Like `ellfit_ellipsoid_at_level`, for a radius in standard deviations.
    [[nodiscard]] Ellipsoid at_sigmas(double sigmas) const {
        return Ellipsoid(detail::make<ellfit_ellipsoid>(ellfit_ellipsoid_at_sigmas, raw(), sigmas));
    }

    /// The `dim` one-sigma errors. It fails unless the ellipsoid is a plain covariance fit or was built from
    /// a covariance; a result has errors whatever its method.
    std::vector<double> errors() const {
        return detail::array<double>(dim(), ellfit_ellipsoid_errors, raw());
    }

    /// The `dim * dim` one-sigma covariance, under the same condition as the errors.
    Matrix covariance() const {
        auto found = detail::array<double>(detail::product({dim(), dim()}), ellfit_ellipsoid_covariance,
                raw());
        return detail::matrix(std::move(found), dim(), dim());
    }

    /// The method that made it: one of `ELLFIT_METHOD_*`. One built from a covariance counts as a covariance
    /// fit. Not applicable if that is not known.
    std::optional<Method> method() const {
        const auto found = detail::optional_value<std::int32_t>(ellfit_ellipsoid_method, raw());
        if (!found) return std::nullopt;
        return static_cast<Method>(*found);
    }

    /// The factor by which a predictive or a calibrated fit multiplied its shape. Not applicable to others.
    std::optional<double> calibration() const {
        return detail::optional_value<double>(ellfit_ellipsoid_calibration, raw());
    }

    /// The number of reasons to doubt that its shape over its squared radius is the one-sigma covariance, as
    /// conditioning takes it to be.
    std::size_t n_warnings() const { return detail::value<std::size_t>(ellfit_ellipsoid_n_warnings, raw()); }

    /// The reasons to doubt that its shape over its squared radius is the one-sigma covariance, as
    /// conditioning takes it to be.
    std::vector<Warning> warnings() const {
        return detail::warnings(ellfit_ellipsoid_n_warnings, ellfit_ellipsoid_warning, raw());
    }

    std::vector<std::string> names() const { return detail::names(*this); }
