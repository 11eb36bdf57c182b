! Ellipsoids from a center and a matrix.

subroutine make_from_matrix(self, from, center, matrix, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   procedure(c_ellipsoid_from_shape) :: from
   real(real64), intent(in) :: center(:), matrix(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_not_square(matrix, size(center), stat, errmsg)) return
   status = from(center, size(center, kind=c_size_t), transpose(matrix), size(matrix, kind=c_size_t), made)
   call adopt(self, status, made, stat, errmsg)
end subroutine

subroutine ellipsoid_from_shape(self, center, shape, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   real(real64), intent(in) :: center(:), shape(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_from_matrix(self, c_ellipsoid_from_shape, center, shape, stat, errmsg)
end subroutine

subroutine ellipsoid_from_covariance(self, center, covariance, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   real(real64), intent(in) :: center(:), covariance(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_from_matrix(self, c_ellipsoid_from_covariance, center, covariance, stat, errmsg)
end subroutine

subroutine ellipsoid_from_quadratic_form(self, center, quadratic_form, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   real(real64), intent(in) :: center(:), quadratic_form(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_from_matrix(self, c_ellipsoid_from_quadratic_form, center, quadratic_form, stat, errmsg)
end subroutine
