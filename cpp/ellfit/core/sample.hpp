// The input of a fit.
#pragma once

#include <ellfit/core/column.hpp>
#include <ellfit/core/matrix.hpp>
#include <ellfit/generated/settings.hpp>

namespace ellfit {

/// Rows of finite numbers, one for each point or PDF member, with names, weights and a member type.
class Sample : public detail::Handle<ellfit_sample, ellfit_sample_clone, ellfit_sample_free> {
public:
#include <ellfit/generated/sample.inc>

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

    /// States what the rows are: "points", or LHAPDF's ErrorType, such as "replicas" or "hessian+as".
    /// `confidence_level` is that of Hessian members as a fraction, or 0 for one sigma.
    void set_members(const std::string& error_type, CentralMember central_member = CentralMember::stored,
                     double confidence_level = 0) {
        detail::check(ellfit_sample_set_members(raw(), detail::c_string(error_type), confidence_level,
                                                central_member == CentralMember::absent));
    }

    /// A copy of these columns, in this order.
    [[nodiscard]] Sample project(const Columns& columns) const {
        const auto kept = columns.indices_in(*this);
        return Sample(detail::make<ellfit_sample>(ellfit_sample_project, raw(), kept.data(), kept.size()));
    }

    [[nodiscard]] Sample project(const Column& x, const Column& y) const { return project({x, y}); }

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
