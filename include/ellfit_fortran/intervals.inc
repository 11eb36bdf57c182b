! Resampling intervals.

recursive subroutine intervals_new(self, sample, options, stat, errmsg)
   class(ellfit_intervals), intent(inout) :: self
   type(ellfit_sample), intent(in) :: sample
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_analysis(self, c_intervals_new, sample, options, stat, errmsg)
end subroutine

subroutine intervals_result(self, result, stat, errmsg)
   class(ellfit_intervals), intent(in) :: self
   type(ellfit_result), intent(inout) :: result
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_object(self, c_intervals_result, result, stat, errmsg)
end subroutine

function intervals_confidence(self, stat, errmsg) result(confidence)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: confidence

   confidence = get_real(self, c_intervals_confidence, stat, errmsg)
end function

function intervals_resamples(self, stat, errmsg) result(resamples)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: resamples

   resamples = get_count(self, c_intervals_resamples, stat, errmsg)
end function

function intervals_failed(self, stat, errmsg) result(failed)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: failed

   failed = get_count(self, c_intervals_failed, stat, errmsg)
end function

!> Fetches a vector (rank 1) or a matrix (rank 2) of intervals. Only the fit knows the dimension.
logical function lacks_intervals(self, getter, rank, dim, buffer, stat, errmsg)
   class(ellfit_intervals), intent(in) :: self
   procedure(array_getter) :: getter
   integer, intent(in) :: rank
   integer(c_size_t), intent(out) :: dim
   real(real64), allocatable, intent(out) :: buffer(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: fit
   integer(c_int32_t) :: status

   dim = 0
   lacks_intervals = .true.
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_intervals_result(handle(self), fit), stat, errmsg)) return
   status = c_result_dim(fit, dim)
   call c_result_free(fit)
   if (failed(status, stat, errmsg)) return
   lacks_intervals = lacks_array(self, getter, 3*dim**rank, buffer, stat, errmsg)
end function

function intervals_center(self, stat, errmsg) result(center)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: center(:)
   real(real64), allocatable :: buffer(:)
   integer(c_size_t) :: dim

   allocate (center(0))
   if (lacks_intervals(self, c_intervals_center, 1, dim, buffer, stat, errmsg)) return
   center = intervals_in(buffer)
end function

function intervals_errors(self, stat, errmsg) result(errors)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: errors(:)
   real(real64), allocatable :: buffer(:)
   integer(c_size_t) :: dim

   allocate (errors(0))
   if (lacks_intervals(self, c_intervals_errors, 1, dim, buffer, stat, errmsg)) return
   errors = intervals_in(buffer)
end function

function intervals_half_widths(self, stat, errmsg) result(half_widths)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: half_widths(:)
   real(real64), allocatable :: buffer(:)
   integer(c_size_t) :: dim

   allocate (half_widths(0))
   if (lacks_intervals(self, c_intervals_half_widths, 1, dim, buffer, stat, errmsg)) return
   half_widths = intervals_in(buffer)
end function

function intervals_semi_axes(self, stat, errmsg) result(semi_axes)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: semi_axes(:)
   real(real64), allocatable :: buffer(:)
   integer(c_size_t) :: dim

   allocate (semi_axes(0))
   if (lacks_intervals(self, c_intervals_semi_axes, 1, dim, buffer, stat, errmsg)) return
   semi_axes = intervals_in(buffer)
end function

function intervals_correlation(self, stat, errmsg) result(correlation)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: correlation(:, :)
   real(real64), allocatable :: buffer(:)
   integer(c_size_t) :: dim

   allocate (correlation(0, 0))
   if (lacks_intervals(self, c_intervals_correlation, 2, dim, buffer, stat, errmsg)) return
   correlation = reshape(intervals_in(buffer), [dim, dim], order=[2, 1])
end function

function intervals_n_warnings(self, stat, errmsg) result(n_warnings)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: n_warnings

   n_warnings = get_count(self, c_intervals_n_warnings, stat, errmsg)
end function

subroutine intervals_warning(self, index, kind, message, stat, errmsg)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(inout) :: kind
   character(:), allocatable, intent(inout) :: message
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_warning(self, c_intervals_warning, index, kind, message, stat, errmsg)
end subroutine
