// How to read a table file.
#pragma once

#include <ellfit/detail/settings.hpp>

namespace ellfit {

/// What is not set is decided by the file. A column is given by its name, or by its number in the file
/// counted from 1, as in "3".
class TableOptions : public detail::Settings<TableOptions, ellfit_table_options, ellfit_table_options_clone,
                                             ellfit_table_options_free, ellfit_table_options_set_progress> {
public:
    TableOptions() : Settings(ellfit_table_options_new) {}

    /// The type of the rows, as for Sample::set_members.
    TableOptions& members(const std::string& error_type) & {
        return set(ellfit_table_options_set_members, detail::c_string(error_type));
    }
    TableOptions members(const std::string& error_type) && { return std::move(members(error_type)); }

    /// The confidence level of Hessian members, as a fraction.
    TableOptions& members_cl(double level) & { return set(ellfit_table_options_set_members_cl, level); }
    TableOptions members_cl(double level) && { return std::move(members_cl(level)); }

    /// An LHAPDF .info file that states the type, the confidence level and the number of members.
    TableOptions& info(const std::string& path) & {
        return set(ellfit_table_options_set_info, detail::c_string(path));
    }
    TableOptions info(const std::string& path) && { return std::move(info(path)); }

    /// The replicas are stored without member 0.
    TableOptions& no_central_member(bool on = true) & {
        return set(ellfit_table_options_set_no_central_member, on);
    }
    TableOptions no_central_member(bool on = true) && { return std::move(no_central_member(on)); }

    /// The columns to use, in this order; "3-7" is a range.
    TableOptions& columns(const std::vector<std::string>& names) & {
        return set(ellfit_table_options_set_columns, detail::c_strings(names).data(), names.size());
    }
    TableOptions columns(const std::vector<std::string>& names) && { return std::move(columns(names)); }

    /// The column that holds the weights.
    TableOptions& weights(const std::string& column) & {
        return set(ellfit_table_options_set_weights, detail::c_string(column));
    }
    TableOptions weights(const std::string& column) && { return std::move(weights(column)); }

    /// The column that holds the rows' labels.
    TableOptions& label_column(const std::string& column) & {
        return set(ellfit_table_options_set_label_column, detail::c_string(column));
    }
    TableOptions label_column(const std::string& column) && { return std::move(label_column(column)); }

    /// Whether there is a line of names.
    TableOptions& header(bool present) & { return set(ellfit_table_options_set_header, present); }
    TableOptions header(bool present) && { return std::move(header(present)); }

    /// The file has a line for each observable.
    TableOptions& transpose(bool on = true) & { return set(ellfit_table_options_set_transpose, on); }
    TableOptions transpose(bool on = true) && { return std::move(transpose(on)); }

    /// What separates the cells.
    TableOptions& delimiter(Delimiter value) & {
        return set(ellfit_table_options_set_delimiter, detail::code(value));
    }
    TableOptions delimiter(Delimiter value) && { return std::move(delimiter(value)); }

    /// The decimal mark. The other mark then separates thousands.
    TableOptions& decimal(Decimal value) & {
        return set(ellfit_table_options_set_decimal, detail::code(value));
    }
    TableOptions decimal(Decimal value) && { return std::move(decimal(value)); }

    /// The lines to pass over at the top.
    TableOptions& skip_lines(std::size_t count) & { return set(ellfit_table_options_set_skip_lines, count); }
    TableOptions skip_lines(std::size_t count) && { return std::move(skip_lines(count)); }

    /// Drop and count the rows that are ragged or hold something that is no number.
    TableOptions& drop_bad_rows(bool on = true) & { return set(ellfit_table_options_set_drop_bad_rows, on); }
    TableOptions drop_bad_rows(bool on = true) && { return std::move(drop_bad_rows(on)); }

    /// Hears how far a long job has come, and may cancel it. An empty function removes it.
    TableOptions& progress(Progress callback) & {
        progress_ = std::move(callback);
        return *this;
    }
    TableOptions progress(Progress callback) && { return std::move(progress(std::move(callback))); }
};

}  // namespace ellfit
