// What happened in one plane of a hull fit.
#pragma once

#include <ellfit/core/ellipsoid.hpp>

namespace ellfit {

/// Made by Result::plane. Rows are those of the sample as given, member 0 included.
class Plane : public detail::Handle<ellfit_plane, ellfit_plane_clone, ellfit_plane_free> {
public:
#include <ellfit/generated/plane.inc>
};

}  // namespace ellfit
