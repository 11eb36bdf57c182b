// An ellipsoid from its projections.
#pragma once

#include <ellfit/core/ellipsoid.hpp>

namespace ellfit {

/// The ellipse in the plane of the coordinates x and y.
struct PlaneEllipse {
    std::size_t x;
    std::size_t y;
    Ellipsoid ellipse;
};

struct Assembly {
    Ellipsoid ellipsoid;
    std::vector<double> ratios;  ///< each coordinate's consistency ratio; none in two dimensions
};

/// The ellipsoid that has one given ellipse for every pair of its coordinates.
inline Assembly assemble(const std::vector<PlaneEllipse>& planes) {
    std::vector<const ellfit_ellipsoid*> ellipses;
    std::vector<std::size_t> pairs;
    for (const PlaneEllipse& plane : planes) {
        ellipses.push_back(detail::Access::raw(plane.ellipse));
        pairs.insert(pairs.end(), {plane.x, plane.y});
    }
    std::vector<double> ratios(pairs.size());  // no fewer than the coordinates
    Ellipsoid whole(detail::make<ellfit_ellipsoid>(ellfit_assemble, ellipses.data(), ellipses.size(),
                                                   pairs.data(), pairs.size(), ratios.data(), ratios.size()));
    ratios.resize(whole.dim() > 2 ? whole.dim() : 0);
    return {std::move(whole), std::move(ratios)};
}

/// An ellipsoid's image under `map`, which has a row for each coordinate of the image.
struct Projection {
    Matrix map;
    Ellipsoid ellipsoid;
};

struct Reconstruction {
    Ellipsoid ellipsoid;
    std::vector<double> residuals;  ///< each projection's relative misfit
};

/// The ellipsoid whose projections are nearest, by least squares, to the given ones.
inline Reconstruction reconstruct(const std::vector<Projection>& projections) {
    const std::size_t dim = projections.empty() ? 0 : projections.front().map.n_columns();
    std::vector<const ellfit_ellipsoid*> images;
    std::vector<double> maps, residuals(projections.size());
    for (const auto& [map, image] : projections) {
        images.push_back(detail::Access::raw(image));
        detail::check_size("the map of projection " + std::to_string(images.size()), map, image.dim(), dim);
        maps.insert(maps.end(), map.values().begin(), map.values().end());
    }
    Ellipsoid whole(detail::make<ellfit_ellipsoid>(ellfit_reconstruct, images.data(), images.size(),
                                                   maps.data(), maps.size(), dim, dim, std::size_t{1},
                                                   residuals.data(), residuals.size()));
    return {std::move(whole), std::move(residuals)};
}

}  // namespace ellfit
