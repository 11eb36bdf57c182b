! One plane of a hull fit.

subroutine plane_ellipse(self, ellipse, stat, errmsg)
   class(ellfit_plane), intent(in) :: self
   type(ellfit_ellipsoid), intent(inout) :: ellipse
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_object(self, c_plane_ellipse, ellipse, stat, errmsg)
end subroutine

!> points(n_rows, 2)
function plane_points(self, stat, errmsg) result(points)
   class(ellfit_plane), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: points(:, :), list(:)

   allocate (points(0, 0))
   if (lacks_list(self, c_plane_points, list, stat, errmsg)) return
   call unpack_rows(list, size(list, kind=c_size_t)/2, 2_c_size_t, points, stat, errmsg)
end function

function plane_selected(self, stat, errmsg) result(rows)
   class(ellfit_plane), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: rows(:)

   call get_rows(self, c_plane_selected, rows, stat, errmsg)
end function

function plane_hull(self, stat, errmsg) result(rows)
   class(ellfit_plane), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: rows(:)

   call get_rows(self, c_plane_hull, rows, stat, errmsg)
end function

function plane_fitted(self, stat, errmsg) result(rows)
   class(ellfit_plane), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: rows(:)

   call get_rows(self, c_plane_fitted, rows, stat, errmsg)
end function
