! What is made from ellipsoids.

!> jacobian(i, j) is the derivative of new coordinate i by old coordinate j.
subroutine ellipsoid_propagate(self, jacobian, image, center, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   real(real64), intent(in) :: jacobian(:, :)
   type(ellfit_ellipsoid), intent(inout) :: image
   real(real64), intent(in), optional :: center(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: new_center(:)
   integer(c_size_t) :: n_rows, dim
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (size_differs(size(jacobian, 2), int(dim), "the number of columns of jacobian", stat, errmsg)) return
   if (present(center)) then
      if (size_differs(size(center), size(jacobian, 1), "the size of center", stat, errmsg)) return
      allocate (new_center, source=center)
   else
      allocate (new_center(0))
   end if
   n_rows = size(jacobian, 1, kind=c_size_t)
   status = c_ellipsoid_propagate(handle(self), jacobian, n_rows*dim, n_rows, 1_c_size_t, n_rows, &
         new_center, size(new_center, kind=c_size_t), made)
   call adopt(image, status, made, stat, errmsg)
end subroutine

subroutine ellipsoid_condition(self, coordinates, values, errors, conditioned, errors_before, &
      errors_after, chi_squared, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(in) :: coordinates(:)
   real(real64), intent(in) :: values(:), errors(:)
   type(ellfit_ellipsoid), intent(inout) :: conditioned
   real(real64), allocatable, intent(inout), optional :: errors_before(:), errors_after(:)
   real(real64), intent(inout), optional :: chi_squared
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: before(:), after(:)
   real(real64) :: misfit
   integer(c_size_t) :: dim
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (is_below(1, coordinates, "each coordinate", stat, errmsg)) return
   if (size_differs(size(values), size(coordinates), "the size of values", stat, errmsg)) return
   if (size_differs(size(errors), size(coordinates), "the size of errors", stat, errmsg)) return
   allocate (before(dim), after(dim))
   status = c_ellipsoid_condition(handle(self), c_index(coordinates), values, errors, size(coordinates, &
         kind=c_size_t), before, after, dim, misfit, made)
   call adopt(conditioned, status, made, stat, errmsg)
   if (status /= ELLFIT_OK) return
   if (present(errors_before)) call move_alloc(before, errors_before)
   if (present(errors_after)) call move_alloc(after, errors_after)
   if (present(chi_squared)) chi_squared = misfit
end subroutine

!> Like `condition`, for measurements whose errors may be correlated. The tolerance is 1 unless it is given.
subroutine ellipsoid_condition_on(self, measurements, conditioned, tolerance, errors_before, errors_after, &
      chi_squared, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   type(ellfit_measurements), intent(in) :: measurements
   type(ellfit_ellipsoid), intent(inout) :: conditioned
   real(real64), intent(in), optional :: tolerance
   real(real64), allocatable, intent(inout), optional :: errors_before(:), errors_after(:)
   real(real64), intent(inout), optional :: chi_squared
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: before(:), after(:)
   real(real64) :: scale, misfit
   integer(c_size_t) :: dim
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_missing(measurements, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   scale = 1
   if (present(tolerance)) scale = tolerance
   allocate (before(dim), after(dim))
   status = c_ellipsoid_condition_on(handle(self), handle(measurements), scale, before, after, dim, misfit, &
         made)
   call adopt(conditioned, status, made, stat, errmsg)
   if (status /= ELLFIT_OK) return
   if (present(errors_before)) call move_alloc(before, errors_before)
   if (present(errors_after)) call move_alloc(after, errors_after)
   if (present(chi_squared)) chi_squared = misfit
end subroutine

!> The same contour after another one-sigma covariance is added to its own.
subroutine ellipsoid_widened(self, covariance, widened, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   real(real64), intent(in) :: covariance(:, :)
   type(ellfit_ellipsoid), intent(inout) :: widened
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_not_square(covariance, self%dim(), stat, errmsg)) return
   status = c_ellipsoid_widened(handle(self), transpose(covariance), size(covariance, kind=c_size_t), made)
   call adopt(widened, status, made, stat, errmsg)
end subroutine

!> pairs(k, :) are the coordinates that the x and y of ellipse k stand for. In two dimensions there are no
!> ratios; in more, there are no more ratios than ellipses.
subroutine ellfit_assemble(ellipses, pairs, ellipsoid, ratios, stat, errmsg)
   type(ellfit_ellipsoid), intent(in) :: ellipses(:)
   integer, intent(in) :: pairs(:, :)
   type(ellfit_ellipsoid), intent(inout) :: ellipsoid
   real(real64), allocatable, intent(inout), optional :: ratios(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: handles(size(ellipses))
   real(real64) :: buffer(size(ellipses))
   integer :: dim
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (lacks_handles(ellipses, handles, stat, errmsg)) return
   if (size_differs(size(pairs, 1), size(ellipses), "the number of rows of pairs", stat, errmsg)) return
   if (size_differs(size(pairs, 2), 2, "the number of columns of pairs", stat, errmsg)) return
   if (is_below(1, [pairs], "each coordinate", stat, errmsg)) return
   status = c_assemble(handles, size(handles, kind=c_size_t), c_index([transpose(pairs)]), size(pairs, &
         kind=c_size_t), buffer, size(buffer, kind=c_size_t), made)
   call adopt(ellipsoid, status, made, stat, errmsg)
   if (status /= ELLFIT_OK .or. .not. present(ratios)) return
   dim = ellipsoid%dim()
   ratios = buffer(:merge(dim, 0, dim > 2))
end subroutine

!> maps(:, dim) has a row for each coordinate of each ellipsoid in turn.
subroutine ellfit_reconstruct(ellipsoids, maps, ellipsoid, residuals, stat, errmsg)
   type(ellfit_ellipsoid), intent(in) :: ellipsoids(:)
   real(real64), intent(in) :: maps(:, :)
   type(ellfit_ellipsoid), intent(inout) :: ellipsoid
   real(real64), allocatable, intent(inout), optional :: residuals(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: handles(size(ellipsoids))
   real(real64) :: buffer(size(ellipsoids))
   integer :: n_rows, k
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (lacks_handles(ellipsoids, handles, stat, errmsg)) return
   n_rows = sum([(ellipsoids(k)%dim(), k=1, size(ellipsoids))])
   if (size_differs(size(maps, 1), n_rows, "the number of rows of maps", stat, errmsg)) return
   status = c_reconstruct(handles, size(handles, kind=c_size_t), maps, size(maps, kind=c_size_t), &
         size(maps, 2, kind=c_size_t), 1_c_size_t, int(n_rows, c_size_t), buffer, size(buffer, &
         kind=c_size_t), made)
   call adopt(ellipsoid, status, made, stat, errmsg)
   if (status == ELLFIT_OK .and. present(residuals)) residuals = buffer
end subroutine
