// What happened in one plane of a hull fit.
#pragma once

#include <ellfit/core/ellipsoid.hpp>

namespace ellfit {

/// Made by Result::plane. Rows are those of the sample as given, member 0 included.
class Plane : public detail::Handle<ellfit_plane, ellfit_plane_clone, ellfit_plane_free> {
public:
    using Handle::Handle;

    /// The plane's own ellipse, before assembly.
    Ellipsoid ellipse() const {
        return Ellipsoid(detail::make<ellfit_ellipsoid>(ellfit_plane_ellipse, raw()));
    }

    /// The x and y of every row, in the plane's coordinates.
    Matrix points() const { return Matrix(detail::list<double>(ellfit_plane_points, raw()), 2); }

    std::vector<std::size_t> selected() const {
        return detail::list<std::size_t>(ellfit_plane_selected, raw());
    }

    /// The rows at the vertices of the selected points' hull, counter-clockwise.
    std::vector<std::size_t> hull() const { return detail::list<std::size_t>(ellfit_plane_hull, raw()); }

    /// The rows to which the ellipse was fitted: the vertices, or the band.
    std::vector<std::size_t> fitted() const { return detail::list<std::size_t>(ellfit_plane_fitted, raw()); }
};

}  // namespace ellfit
