! The normality test.

recursive subroutine normality_new(self, sample, options, stat, errmsg)
   class(ellfit_normality), intent(inout) :: self
   type(ellfit_sample), intent(in) :: sample
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_analysis(self, c_normality_new, sample, options, stat, errmsg)
end subroutine

function normality_p_value(self, stat, errmsg) result(p_value)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: p_value

   p_value = get_real(self, c_normality_p_value, stat, errmsg)
end function

function normality_hull_p_value(self, stat, errmsg) result(hull_p_value)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: hull_p_value

   hull_p_value = get_real(self, c_normality_hull_p_value, stat, errmsg)
end function

function normality_n_points(self, stat, errmsg) result(n_points)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: n_points

   n_points = get_count(self, c_normality_n_points, stat, errmsg)
end function

function normality_components(self, stat, errmsg) result(components)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: components

   components = get_count(self, c_normality_components, stat, errmsg)
end function

function normality_variance_share(self, stat, errmsg) result(variance_share)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: variance_share

   variance_share = get_real(self, c_normality_variance_share, stat, errmsg)
end function

function normality_simulations(self, stat, errmsg) result(simulations)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: simulations

   simulations = get_count(self, c_normality_simulations, stat, errmsg)
end function

subroutine normality_summary(self, summary, stat, errmsg)
   class(ellfit_normality), intent(in) :: self
   character(:), allocatable, intent(inout) :: summary
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_text(self, c_normality_summary, summary, stat, errmsg)
end subroutine

subroutine normality_statistic(self, statistic, interval, p_value, stat, errmsg)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: statistic
   type(ellfit_interval), intent(inout) :: interval
   real(real64), intent(inout) :: p_value
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: buffer(3)
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_normality_statistic(handle(self), c_code(statistic), buffer, 3_c_size_t, p_value)
   if (.not. failed(status, stat, errmsg)) interval = ellfit_interval(buffer(1), buffer(2), buffer(3))
end subroutine

subroutine get_level_list(self, getter, level, list, stat, errmsg)
   class(ellfit_normality), intent(in) :: self
   procedure(level_list_getter) :: getter
   integer, intent(in) :: level
   real(real64), allocatable, intent(out) :: list(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable, target :: buffer(:)
   integer(c_size_t) :: count
   integer(c_int32_t) :: status

   allocate (list(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(getter(handle(self), c_code(level), c_null_ptr, 0_c_size_t, count), stat, errmsg)) return
   if (count == 0) return
   allocate (buffer(count))
   status = getter(handle(self), c_code(level), c_loc(buffer), size(buffer, kind=c_size_t), count)
   if (.not. failed(status, stat, errmsg)) call move_alloc(buffer, list)
end subroutine

function normality_covariance_semi_axes(self, level, stat, errmsg) result(semi_axes)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: semi_axes(:)

   call get_level_list(self, c_normality_covariance_semi_axes, level, semi_axes, stat, errmsg)
end function

function normality_direction(self, level, stat, errmsg) result(direction)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: direction(:)

   call get_level_list(self, c_normality_direction, level, direction, stat, errmsg)
end function

function normality_offset(self, level, stat, errmsg) result(offset)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: offset(:)

   call get_level_list(self, c_normality_offset, level, offset, stat, errmsg)
end function

function normality_hull_semi_axes(self, level, stat, errmsg) result(semi_axes)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: semi_axes(:)
   real(real64), allocatable :: list(:)

   call get_level_list(self, c_normality_hull_semi_axes, level, list, stat, errmsg)
   allocate (semi_axes, source=intervals_in(list))
end function

function normality_axis_ratios(self, stat, errmsg) result(ratios)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: ratios(:)
   real(real64), allocatable :: list(:)

   allocate (ratios(0))
   if (.not. lacks_list(self, c_normality_axis_ratios, list, stat, errmsg)) ratios = intervals_in(list)
end function

function normality_variance_ratio(self, level, stat, errmsg) result(ratio)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval) :: ratio
   real(real64) :: buffer(3)
   integer(c_int32_t) :: status

   ratio = ellfit_interval(NOT_A_NUMBER, NOT_A_NUMBER, NOT_A_NUMBER)
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_variance_ratio(handle(self), c_code(level), buffer, 3_c_size_t)
   if (.not. failed(status, stat, errmsg)) ratio = ellfit_interval(buffer(1), buffer(2), buffer(3))
end function
