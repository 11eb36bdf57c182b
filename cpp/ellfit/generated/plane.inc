// The members of Plane that follow from their C declarations.
// Generated from ellfit.h by tools/regenerate; do not edit.

    using Handle::Handle;

    /// Makes a copy of the plane's own ellipse, before assembly. In the input frame its coordinates are two
    /// columns in their own units; in the principal frame, two components of unit variance.
    Ellipsoid ellipse() const {
        return Ellipsoid(detail::make<ellfit_ellipsoid>(ellfit_plane_ellipse, raw()));
    }

    /// A list in rows of 2: the x and y of every row of the sample, in the plane's coordinates.
    Matrix points() const {
        auto found = detail::list<double>(ellfit_plane_points, raw());
        return Matrix(std::move(found), 2);
    }

    /// A list of the rows that were selected.
    std::vector<std::size_t> selected() const {
        return detail::list<std::size_t>(ellfit_plane_selected, raw());
    }

    /// A list of the rows at the vertices of their convex hull, counter-clockwise.
    std::vector<std::size_t> hull() const { return detail::list<std::size_t>(ellfit_plane_hull, raw()); }

    /// A list of the rows to which the ellipse was fitted: the vertices, or the band.
    std::vector<std::size_t> fitted() const { return detail::list<std::size_t>(ellfit_plane_fitted, raw()); }
