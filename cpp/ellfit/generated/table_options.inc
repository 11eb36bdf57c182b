// The members of TableOptions that follow from their C declarations.
// Generated from ellfit.h by tools/regenerate; do not edit.

    using Settings::Settings;

    /// Makes table options that let the file decide. A column is given by its name, or by its number in the
    /// file counted from 1, as in "3".
    TableOptions()
        : TableOptions(create()) {}

    /// Gives an option its default again. `name` is what follows `_set_` in its setter, as in "header".
    TableOptions& unset(const std::string& name) & {
        detail::check(ellfit_table_options_unset(raw(), detail::c_string(name)));
        return *this;
    }
    TableOptions unset(const std::string& name) && { return std::move(this->unset(name)); }

    /// The type of the rows, as for `ellfit_sample_set_members`. It overrides an "# ErrorType:" comment.
    TableOptions& members(const std::string& error_type) & {
        detail::check(ellfit_table_options_set_members(raw(), detail::c_string(error_type)));
        return *this;
    }
    TableOptions members(const std::string& error_type) && { return std::move(this->members(error_type)); }

    /// The confidence level of Hessian members, as a fraction. It overrides "# ErrorConfLevel:".
    TableOptions& members_cl(double confidence_level) & {
        detail::check(ellfit_table_options_set_members_cl(raw(), confidence_level));
        return *this;
    }
    TableOptions members_cl(double confidence_level) && {
        return std::move(this->members_cl(confidence_level));
    }

    /// An LHAPDF .info file that states the type, the confidence level and the number of members.
    TableOptions& info(const std::string& path) & {
        detail::check(ellfit_table_options_set_info(raw(), detail::c_string(path)));
        return *this;
    }
    TableOptions info(const std::string& path) && { return std::move(this->info(path)); }

    /// True if the replicas are stored without member 0.
    TableOptions& no_central_member(bool no_central_member = true) & {
        detail::check(ellfit_table_options_set_no_central_member(raw(), no_central_member));
        return *this;
    }
    TableOptions no_central_member(bool no_central_member = true) && {
        return std::move(this->no_central_member(no_central_member));
    }

    /// The columns to use, in this order; "3-7" is a range. None means all.
    TableOptions& columns(const std::vector<std::string>& columns) & {
        detail::check(ellfit_table_options_set_columns(raw(), detail::c_strings(columns).data(),
                columns.size()));
        return *this;
    }
    TableOptions columns(const std::vector<std::string>& columns) && {
        return std::move(this->columns(columns));
    }

    /// New columns, each computed for every row from the file's columns and from earlier definitions. A
    /// definition is "NAME=EXPRESSION", as for `ellfit_sample_define`. The columns and the weights can name
    /// them.
    TableOptions& define(const std::vector<std::string>& definitions) & {
        detail::check(ellfit_table_options_set_define(raw(), detail::c_strings(definitions).data(),
                definitions.size()));
        return *this;
    }
    TableOptions define(const std::vector<std::string>& definitions) && {
        return std::move(this->define(definitions));
    }

    /// The rows of data to use, as "FIRST-LAST:STEP", counted from 1 and with LAST included. "101-" leaves
    /// out the first 100, and "1-:10" keeps every tenth.
    TableOptions& rows(const std::string& rows) & {
        detail::check(ellfit_table_options_set_rows(raw(), detail::c_string(rows)));
        return *this;
    }
    TableOptions rows(const std::string& rows) && { return std::move(this->rows(rows)); }

    /// The column that holds the weights.
    TableOptions& weights(const std::string& column) & {
        detail::check(ellfit_table_options_set_weights(raw(), detail::c_string(column)));
        return *this;
    }
    TableOptions weights(const std::string& column) && { return std::move(this->weights(column)); }

    /// The column that holds the rows' labels.
    TableOptions& label_column(const std::string& column) & {
        detail::check(ellfit_table_options_set_label_column(raw(), detail::c_string(column)));
        return *this;
    }
    TableOptions label_column(const std::string& column) && { return std::move(this->label_column(column)); }

    /// True if there is a line of names, false if there is none.
    TableOptions& header(bool header = true) & {
        detail::check(ellfit_table_options_set_header(raw(), header));
        return *this;
    }
    TableOptions header(bool header = true) && { return std::move(this->header(header)); }

    /// True if the file has a line for each observable. All other options speak of the transposed table.
    TableOptions& transpose(bool transpose = true) & {
        detail::check(ellfit_table_options_set_transpose(raw(), transpose));
        return *this;
    }
    TableOptions transpose(bool transpose = true) && { return std::move(this->transpose(transpose)); }

    /// What separates the cells: one of `ELLFIT_DELIMITER_*`.
    TableOptions& delimiter(Delimiter delimiter) & {
        detail::check(ellfit_table_options_set_delimiter(raw(), detail::code(delimiter)));
        return *this;
    }
    TableOptions delimiter(Delimiter delimiter) && { return std::move(this->delimiter(delimiter)); }

    /// The decimal mark: one of `ELLFIT_DECIMAL_*`. The other mark then separates thousands.
    TableOptions& decimal(Decimal decimal) & {
        detail::check(ellfit_table_options_set_decimal(raw(), detail::code(decimal)));
        return *this;
    }
    TableOptions decimal(Decimal decimal) && { return std::move(this->decimal(decimal)); }

    /// The lines to pass over at the top.
    TableOptions& skip_lines(std::size_t lines) & {
        detail::check(ellfit_table_options_set_skip_lines(raw(), lines));
        return *this;
    }
    TableOptions skip_lines(std::size_t lines) && { return std::move(this->skip_lines(lines)); }

    /// True to drop and count the rows that are ragged or hold something that is no number.
    TableOptions& drop_bad_rows(bool drop_bad_rows = true) & {
        detail::check(ellfit_table_options_set_drop_bad_rows(raw(), drop_bad_rows));
        return *this;
    }
    TableOptions drop_bad_rows(bool drop_bad_rows = true) && {
        return std::move(this->drop_bad_rows(drop_bad_rows));
    }

    /// The most threads to use for a large file. 0, the default, is automatic, as for a fit. Results do not
    /// depend on it.
    TableOptions& threads(std::size_t threads) & {
        detail::check(ellfit_table_options_set_threads(raw(), threads));
        return *this;
    }
    TableOptions threads(std::size_t threads) && { return std::move(this->threads(threads)); }

    /// Hears how far a long job has come, and may cancel it. An empty function removes it.
    TableOptions& progress(Progress callback) & {
        progress_ = std::move(callback);
        return *this;
    }
    TableOptions progress(Progress callback) && { return std::move(progress(std::move(callback))); }

private:
    static TableOptions create() {
        return TableOptions(detail::make<ellfit_table_options>(ellfit_table_options_new));
    }

public:
