// The members of Sample that follow from their C declarations.
// Generated from ellfit.h by tools/regenerate; do not edit.

    using Handle::Handle;

    /// Makes a copy whose replicas are weighted by how well they agree with the measurements, which are
    /// matched to the columns by name. `rule` is one of `ELLFIT_REWEIGHTING_*`.
    [[nodiscard]] inline Sample reweighted(const Measurements& measurements, Reweighting rule) const;

    /// The exponential of the entropy of the normalised weights. Not applicable unless the sample was
    /// reweighted.
    std::optional<double> effective_replicas() const {
        return detail::optional_value<double>(ellfit_sample_effective_replicas, raw());
    }

    /// The `n_rows` weights. Not applicable if the sample has none. Where there is no answer, this throws.
    std::vector<double> weights() const {
        return detail::array<double>(n_rows(), ellfit_sample_weights, raw());
    }

    /// Reads a table file with one row for each point or member. `options` may be left out. Where the file is
    /// ambiguous, the message names the option that settles it.
    static Sample read(const std::string& path, const TableOptions& options = {}) {
        return detail::Access::run(options, [&](const ellfit_table_options* raw_options) {
            return Sample(detail::make<ellfit_sample>(ellfit_sample_read, detail::c_string(path),
                    raw_options));
        });
    }

    /// Names the `dim` columns, which are "x1", "x2", ... until then. Names must differ.
    void set_names(const std::vector<std::string>& names) {
        detail::check(ellfit_sample_set_names(raw(), detail::c_strings(names).data(), names.size()));
    }

    /// Gives each of the `n_rows` rows a weight. A weight of 0 drops its row; a negative one is an error.
    void set_weights(const std::vector<double>& weights) {
        detail::check(ellfit_sample_set_weights(raw(), weights.data(), weights.size()));
    }

    /// What the rows are taken for, as text: "points", or an error type with its suffixes.
    std::string members() const { return detail::text(ellfit_sample_members, raw()); }

    /// The confidence level of Hessian members, as a fraction. Not applicable unless one was stated.
    std::optional<double> members_cl() const {
        return detail::optional_value<double>(ellfit_sample_members_cl, raw());
    }

    /// True if the first row is member 0.
    bool has_central_member() const {
        const auto found = detail::value<std::int32_t>(ellfit_sample_has_central_member, raw());
        return found != 0;
    }

    /// The number of rows, member 0 and trailing members included.
    std::size_t n_rows() const { return detail::value<std::size_t>(ellfit_sample_n_rows, raw()); }

    /// The number of columns.
    std::size_t dim() const { return detail::value<std::size_t>(ellfit_sample_dim, raw()); }

    /// The name of a column, as text.
    std::string name(std::size_t column) const { return detail::text(ellfit_sample_name, raw(), column); }

    /// The column with this name. If there is none, the message suggests a near one.
    std::size_t index_of(const std::string& name) const {
        return detail::value<std::size_t>(ellfit_sample_index_of, raw(), detail::c_string(name));
    }

    /// The `n_rows * dim` numbers, one row after another.
    Matrix values() const {
        auto found = detail::array<double>(detail::product({n_rows(), dim()}), ellfit_sample_values, raw());
        return detail::matrix(std::move(found), n_rows(), dim());
    }

    /// A list of the rows that a fit uses as points: not member 0, trailing members or rows of weight 0.
    std::vector<std::size_t> point_rows() const {
        return detail::list<std::size_t>(ellfit_sample_point_rows, raw());
    }

    /// Makes a sample with one more column, computed for each row from the others. `definition` is
    /// "NAME=EXPRESSION", as in "R=Wp/Wm". An expression has numbers, the columns' names, the four
    /// operations, ^ for powers, brackets, sqrt, exp, log and abs. A name goes in double quotes unless it is
    /// an identifier.
    [[nodiscard]] Sample define(const std::string& definition) const {
        return Sample(detail::make<ellfit_sample>(ellfit_sample_define, raw(), detail::c_string(definition)));
    }

    /// Makes a sample with each column divided by its central value, sign included. Set the weights and the
    /// members first.
    [[nodiscard]] Sample relative() const {
        return Sample(detail::make<ellfit_sample>(ellfit_sample_relative, raw()));
    }

    /// The number of reasons to doubt that the rows and the columns are what they are taken for. A fit
    /// repeats them.
    std::size_t n_warnings() const { return detail::value<std::size_t>(ellfit_sample_n_warnings, raw()); }

    /// The reasons to doubt that the rows and the columns are what they are taken for. A fit repeats them.
    std::vector<Warning> warnings() const {
        return detail::warnings(ellfit_sample_n_warnings, ellfit_sample_warning, raw());
    }

    /// How the table was read, as one line of text: rows, columns, label column, member type and dialect. Not
    /// applicable to a sample made from an array.
    std::optional<std::string> summary() const { return detail::optional_text(ellfit_sample_summary, raw()); }

    /// The number of bad rows that were dropped on request. Not applicable to a sample made from an array.
    std::optional<std::size_t> dropped_rows() const {
        return detail::optional_value<std::size_t>(ellfit_sample_dropped_rows, raw());
    }

    /// Gives the number by which messages call a row, where the first is 1. If rows were chosen from a table,
    /// this is its number in the whole table.
    std::size_t row_number(std::size_t row) const {
        return detail::value<std::size_t>(ellfit_sample_row_number, raw(), row);
    }

    /// A row's label, as text. Not applicable unless the sample's table had a label column.
    std::optional<std::string> label(std::size_t row) const {
        return detail::optional_text(ellfit_sample_label, raw(), row);
    }

    /// The `dim * 3` percentiles of the points, at 15.87, 50 and 84.13 for each column. Not applicable to
    /// Hessian members and to unequal weights. Where there is no answer, this throws.
    Matrix percentiles() const {
        auto found = detail::array<double>(detail::product({dim(), 3}), ellfit_sample_percentiles, raw());
        return detail::matrix(std::move(found), dim(), 3);
    }

    std::vector<std::string> names() const { return detail::names(*this); }
