// The members of Comparison that follow from their C declarations.
// Generated from ellfit.h by tools/regenerate; do not edit.

    using Handle::Handle;

    /// The number of observables.
    std::size_t dim() const { return detail::value<std::size_t>(ellfit_comparison_dim, raw()); }

    /// The name of one, as text.
    std::string name(std::size_t index) const { return detail::text(ellfit_comparison_name, raw(), index); }

    /// The number of sets.
    std::size_t n_sets() const { return detail::value<std::size_t>(ellfit_comparison_n_sets, raw()); }

    /// The label of a set, as text.
    std::string label(std::size_t index) const { return detail::text(ellfit_comparison_label, raw(), index); }

    /// A set's `dim` central values.
    std::vector<double> central(std::size_t index) const {
        return detail::array<double>(dim(), ellfit_comparison_central, raw(), index);
    }

    /// A set's `dim` one-sigma errors.
    std::vector<double> errors(std::size_t index) const {
        return detail::array<double>(dim(), ellfit_comparison_errors, raw(), index);
    }

    /// True if a set's errors include its variations.
    bool variations(std::size_t index) const {
        const auto found = detail::value<std::int32_t>(ellfit_comparison_variations, raw(), index);
        return found != 0;
    }

    /// A set's chi-squared against the measurements, with the errors of both. It fails without measurements,
    /// as the next four do.
    double chi_squared(std::size_t index) const {
        return detail::value<double>(ellfit_comparison_chi_squared, raw(), index);
    }

    /// The number of degrees of freedom of that chi-squared.
    std::size_t dof(std::size_t index) const {
        return detail::value<std::size_t>(ellfit_comparison_dof, raw(), index);
    }

    /// The probability of a larger one.
    double p_value(std::size_t index) const {
        return detail::value<double>(ellfit_comparison_p_value, raw(), index);
    }

    /// A set's chi-squared with the errors of the measurements alone.
    double chi_squared_data_only(std::size_t index) const {
        return detail::value<double>(ellfit_comparison_chi_squared_data_only, raw(), index);
    }

    /// A set's `dim` pulls: measured less central, over the error of that difference. An observable that was
    /// not measured has NAN.
    std::vector<double> pulls(std::size_t index) const {
        return detail::array<double>(dim(), ellfit_comparison_pulls, raw(), index);
    }

    /// The chi-squared between two sets, as if they were independent. PDF sets are fitted to much the same
    /// data, so it is only indicative.
    double pair_chi_squared(std::size_t i, std::size_t j) const {
        return detail::value<double>(ellfit_comparison_pair_chi_squared, raw(), i, j);
    }

    /// The number of degrees of freedom of that chi-squared.
    std::size_t pair_dof(std::size_t i, std::size_t j) const {
        return detail::value<std::size_t>(ellfit_comparison_pair_dof, raw(), i, j);
    }

    /// The probability of a larger one.
    double pair_p_value(std::size_t i, std::size_t j) const {
        return detail::value<double>(ellfit_comparison_pair_p_value, raw(), i, j);
    }

    /// The comparison as the text of a table for a paper, in one of `ELLFIT_TABLE_FORMAT_*`.
    std::string table(TableFormat format) const {
        return detail::text(ellfit_comparison_table, raw(), detail::code(format));
    }

    /// The number of reasons to doubt the comparison.
    std::size_t n_warnings() const { return detail::value<std::size_t>(ellfit_comparison_n_warnings, raw()); }

    /// The reasons to doubt the comparison.
    std::vector<Warning> warnings() const {
        return detail::warnings(ellfit_comparison_n_warnings, ellfit_comparison_warning, raw());
    }

    std::vector<std::string> names() const { return detail::names(*this); }
