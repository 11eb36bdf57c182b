// The members of Measurements that follow from their C declarations.
// Generated from ellfit.h by tools/regenerate; do not edit.

    using Handle::Handle;

    /// Reads a table with a row for each observable: its name, "value", and then either "error" and any fully
    /// correlated sources, or the covariance in a column named after each observable. `options` may be left
    /// out; only its delimiter, decimal mark, lines to skip and progress callback may be set.
    static Measurements read(const std::string& path, const TableOptions& options = {}) {
        return detail::Access::run(options, [&](const ellfit_table_options* raw_options) {
            return Measurements(detail::make<ellfit_measurements>(ellfit_measurements_read,
                    detail::c_string(path), raw_options));
        });
    }

    /// The number of measured observables.
    std::size_t dim() const { return detail::value<std::size_t>(ellfit_measurements_dim, raw()); }

    /// The name of one, as text.
    std::string name(std::size_t index) const { return detail::text(ellfit_measurements_name, raw(), index); }

    /// The `dim` measured values.
    std::vector<double> values() const {
        return detail::array<double>(dim(), ellfit_measurements_values, raw());
    }

    /// The `dim` total one-sigma errors.
    std::vector<double> errors() const {
        return detail::array<double>(dim(), ellfit_measurements_errors, raw());
    }

    /// The `dim * dim` one-sigma covariance.
    Matrix covariance() const {
        auto found = detail::array<double>(detail::product({dim(), dim()}), ellfit_measurements_covariance,
                raw());
        return detail::matrix(std::move(found), dim(), dim());
    }

    /// Makes their contour at one standard deviation.
    inline Ellipsoid ellipsoid() const;

    /// How their file was read and which errors were taken as correlated, as one line of text. Not applicable
    /// to measurements made from arrays.
    std::optional<std::string> summary() const {
        return detail::optional_text(ellfit_measurements_summary, raw());
    }

    /// The number of reasons to doubt that their file was read as it was meant.
    std::size_t n_warnings() const {
        return detail::value<std::size_t>(ellfit_measurements_n_warnings, raw());
    }

    /// The reasons to doubt that their file was read as it was meant.
    std::vector<Warning> warnings() const {
        return detail::warnings(ellfit_measurements_n_warnings, ellfit_measurements_warning, raw());
    }

    std::vector<std::string> names() const { return detail::names(*this); }
