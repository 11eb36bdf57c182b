! Samples.
!
! No wrapper for ellfit_sample_view: a view would outlive the temporary copy that Fortran may pass.

!> Copies points(n_points, dim), which may be any section.
subroutine sample_new(self, points, stat, errmsg)
   class(ellfit_sample), intent(inout) :: self
   real(real64), intent(in) :: points(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_size_t) :: n_points, dim
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   n_points = size(points, 1, kind=c_size_t)
   dim = size(points, 2, kind=c_size_t)
   status = c_sample_new(points, n_points*dim, n_points, dim, 1_c_size_t, n_points, made)
   call adopt(self, status, made, stat, errmsg)
end subroutine

subroutine sample_set_members(self, error_type, confidence_level, no_central_member, stat, errmsg)
   class(ellfit_sample), intent(inout) :: self
   character(*), intent(in) :: error_type
   real(real64), intent(in), optional :: confidence_level
   logical, intent(in), optional :: no_central_member
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(c_double) :: level
   integer(c_int32_t) :: no_central

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(error_type, stat, errmsg)) return
   level = 0
   if (present(confidence_level)) level = confidence_level
   no_central = 0
   if (present(no_central_member)) no_central = c_flag(no_central_member)
   call report(c_sample_set_members(handle(self), c_string(error_type), level, no_central), stat, errmsg)
end subroutine
