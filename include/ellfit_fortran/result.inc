! Fits and their results.

recursive subroutine ellfit_fit(sample, result, options, stat, errmsg)
   type(ellfit_sample), intent(in) :: sample
   type(ellfit_result), intent(inout) :: result
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_analysis(result, c_fit, sample, options, stat, errmsg)
end subroutine

subroutine result_ellipsoid(self, ellipsoid, stat, errmsg)
   class(ellfit_result), intent(in) :: self
   type(ellfit_ellipsoid), intent(inout) :: ellipsoid
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_object(self, c_result_ellipsoid, ellipsoid, stat, errmsg)
end subroutine

function result_method(self, stat, errmsg) result(method)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: method

   method = get_code(self, c_result_method, stat, errmsg)
end function

function result_n_points(self, stat, errmsg) result(n_points)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: n_points

   n_points = get_count(self, c_result_n_points, stat, errmsg)
end function

function result_dim(self, stat, errmsg) result(dim)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: dim

   dim = get_count(self, c_result_dim, stat, errmsg)
end function

function result_central(self, stat, errmsg) result(central)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: central(:)

   call get_vector(self, c_result_central, c_result_dim, central, stat, errmsg)
end function

function result_errors(self, stat, errmsg) result(errors)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: errors(:)

   call get_vector(self, c_result_errors, c_result_dim, errors, stat, errmsg)
end function

function result_n_warnings(self, stat, errmsg) result(n_warnings)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: n_warnings

   n_warnings = get_count(self, c_result_n_warnings, stat, errmsg)
end function

subroutine result_warning(self, index, kind, message, stat, errmsg)
   class(ellfit_result), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(inout) :: kind
   character(:), allocatable, intent(inout) :: message
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_warning(self, c_result_warning, index, kind, message, stat, errmsg)
end subroutine

function result_calibration(self, stat, errmsg) result(calibration)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: calibration

   calibration = get_real(self, c_result_calibration, stat, errmsg)
end function

function result_components(self, stat, errmsg) result(components)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: components

   components = get_count(self, c_result_components, stat, errmsg)
end function

function result_variance_share(self, stat, errmsg) result(variance_share)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: variance_share

   variance_share = get_real(self, c_result_variance_share, stat, errmsg)
end function

function result_repair(self, stat, errmsg) result(repair)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: repair

   repair = get_real(self, c_result_repair, stat, errmsg)
end function

subroutine result_consistency(self, ratios, geometric_mean, stat, errmsg)
   class(ellfit_result), intent(in) :: self
   real(real64), allocatable, intent(inout) :: ratios(:)
   real(real64), intent(inout) :: geometric_mean
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: buffer(:)
   integer(c_size_t) :: components

   if (lacks_count(self, c_result_components, components, stat, errmsg)) return
   allocate (buffer(components))
   if (failed(c_result_consistency(handle(self), buffer, components, geometric_mean), stat, errmsg)) return
   call move_alloc(buffer, ratios)
end subroutine

subroutine result_plane(self, sample, i, j, plane, stat, errmsg)
   class(ellfit_result), intent(in) :: self
   type(ellfit_sample), intent(in) :: sample
   integer, intent(in) :: i, j
   type(ellfit_plane), intent(inout) :: plane
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_missing(sample, stat, errmsg)) return
   if (is_below(1, [i, j], "each coordinate of a plane", stat, errmsg)) return
   status = c_result_plane(handle(self), handle(sample), c_index(i), c_index(j), made)
   call adopt(plane, status, made, stat, errmsg)
end subroutine

function result_support(self, stat, errmsg) result(rows)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: rows(:)

   call get_rows(self, c_result_support, rows, stat, errmsg)
end function

function result_volume_excess(self, stat, errmsg) result(volume_excess)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: volume_excess

   volume_excess = get_real(self, c_result_volume_excess, stat, errmsg)
end function

function result_outliers(self, stat, errmsg) result(rows)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: rows(:)

   call get_rows(self, c_result_outliers, rows, stat, errmsg)
end function

function result_subset(self, stat, errmsg) result(rows)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: rows(:)

   call get_rows(self, c_result_subset, rows, stat, errmsg)
end function

function result_log_determinant(self, stat, errmsg) result(log_determinant)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: log_determinant

   log_determinant = get_real(self, c_result_log_determinant, stat, errmsg)
end function
