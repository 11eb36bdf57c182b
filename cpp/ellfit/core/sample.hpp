// The input of a fit.
#pragma once

#include <ellfit/core/column.hpp>
#include <ellfit/core/matrix.hpp>
#include <ellfit/core/table_options.hpp>

namespace ellfit {

/// Rows of finite numbers, one for each point or PDF member, with names, weights and a member type.
class Sample : public detail::Handle<ellfit_sample, ellfit_sample_clone, ellfit_sample_free> {
public:
    using Handle::Handle;

    /// Copies one list for each point. Without names, the columns are "x1", "x2", ...
    static Sample from_rows(const Matrix& rows, const std::vector<std::string>& names = {}) {
        const std::size_t dim = rows.n_columns();
        return named(from_array(rows.values().data(), rows.values().size(), rows.n_rows(), dim, dim, 1),
                     names);
    }

    /// Copies one list for each observable.
    static Sample from_columns(const Matrix& columns, const std::vector<std::string>& names = {}) {
        const auto& values = columns.values();
        const std::size_t n_points = columns.n_columns();
        return named(from_array(values.data(), values.size(), n_points, columns.n_rows(), 1, n_points),
                     names);
    }

    /// Copies from an array of `len` numbers, in which coordinate j of point i is
    /// values[i * point_stride + j * coord_stride].
    static Sample from_array(const double* values, std::size_t len, std::size_t n_points, std::size_t dim,
                             std::size_t point_stride, std::size_t coord_stride) {
        return Sample(detail::make<ellfit_sample>(ellfit_sample_new, values, len, n_points, dim, point_stride,
                                                  coord_stride));
    }

    /// Like from_array, without the copy. The array must outlive the sample and its copies, though not the
    /// results made from them.
    static Sample view(const double* values, std::size_t len, std::size_t n_points, std::size_t dim,
                       std::size_t point_stride, std::size_t coord_stride) {
        return Sample(detail::make<ellfit_sample>(ellfit_sample_view, values, len, n_points, dim,
                                                  point_stride, coord_stride));
    }

    /// Borrows a vector that holds rows of `dim` numbers. It may be refilled, but not resized.
    static Sample view(const std::vector<double>& values, std::size_t dim) {
        return view(values.data(), values.size(), detail::whole_rows(values.size(), dim), dim, dim, 1);
    }

    /// A temporary would be gone before the sample is used: copy it with from_rows(Matrix(values, dim)).
    static Sample view(const std::vector<double>&& values, std::size_t dim) = delete;

    /// Reads a table file with one row for each point or member.
    static Sample read(const std::string& path, const TableOptions& options = {}) {
        return detail::Access::run(options, [&](const ellfit_table_options* settings) {
            return Sample(detail::make<ellfit_sample>(ellfit_sample_read, detail::c_string(path), settings));
        });
    }

    /// One for each column. They must differ.
    void set_names(const std::vector<std::string>& names) {
        detail::check(ellfit_sample_set_names(raw(), detail::c_strings(names).data(), names.size()));
    }

    /// One for each row. A weight of 0 drops its row.
    void set_weights(const std::vector<double>& weights) {
        detail::check(ellfit_sample_set_weights(raw(), weights.data(), weights.size()));
    }

    /// States what the rows are: "points", or LHAPDF's ErrorType, such as "replicas" or "hessian+as".
    /// `confidence_level` is that of Hessian members as a fraction, or 0 for one sigma.
    void set_members(const std::string& error_type, CentralMember central_member = CentralMember::stored,
                     double confidence_level = 0) {
        detail::check(ellfit_sample_set_members(raw(), detail::c_string(error_type), confidence_level,
                                                central_member == CentralMember::absent));
    }

    /// Member 0 and trailing members included.
    std::size_t n_rows() const { return detail::value<std::size_t>(ellfit_sample_n_rows, raw()); }
    std::size_t dim() const { return detail::value<std::size_t>(ellfit_sample_dim, raw()); }

    std::string name(std::size_t column) const { return detail::text(ellfit_sample_name, raw(), column); }
    std::vector<std::string> names() const { return detail::names(*this); }

    std::size_t index_of(const std::string& name) const {
        return detail::value<std::size_t>(ellfit_sample_index_of, raw(), detail::c_string(name));
    }

    Matrix values() const {
        return Matrix(detail::array(n_rows() * dim(), ellfit_sample_values, raw()), dim());
    }

    /// The rows that a fit uses as points: not member 0, trailing members or rows of weight 0.
    std::vector<std::size_t> point_rows() const {
        return detail::list<std::size_t>(ellfit_sample_point_rows, raw());
    }

    /// A copy of these columns, in this order.
    [[nodiscard]] Sample project(const Columns& columns) const {
        const auto kept = columns.indices_in(*this);
        return Sample(detail::make<ellfit_sample>(ellfit_sample_project, raw(), kept.data(), kept.size()));
    }

    [[nodiscard]] Sample project(const Column& x, const Column& y) const { return project({x, y}); }

    /// A copy with each column divided by its central value. Set the weights and the members first.
    [[nodiscard]] Sample relative() const {
        return Sample(detail::make<ellfit_sample>(ellfit_sample_relative, raw()));
    }

    /// For a table: how it was read, in one line.
    std::optional<std::string> summary() const { return detail::optional_text(ellfit_sample_summary, raw()); }

    /// For a table: the bad rows that were dropped on request.
    std::optional<std::size_t> dropped_rows() const {
        return detail::optional_value<std::size_t>(ellfit_sample_dropped_rows, raw());
    }

    /// For a table with a label column.
    std::optional<std::string> label(std::size_t row) const {
        return detail::optional_text(ellfit_sample_label, raw(), row);
    }

private:
    static Sample named(Sample sample, const std::vector<std::string>& names) {
        if (!names.empty()) sample.set_names(names);
        return sample;
    }
};

/// The rows at the strict vertices of a two-column sample's convex hull, counter-clockwise from the leftmost.
inline std::vector<std::size_t> convex_hull(const Sample& sample) {
    return detail::list<std::size_t>(ellfit_convex_hull, detail::Access::raw(sample));
}

}  // namespace ellfit
