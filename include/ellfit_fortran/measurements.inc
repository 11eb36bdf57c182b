! Measurements from arrays.

subroutine measurements_from_covariance(self, names, values, covariance, stat, errmsg)
   class(ellfit_measurements), intent(inout) :: self
   character(*), intent(in) :: names(:)
   real(real64), intent(in) :: values(:), covariance(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_strings), target :: packed
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (cannot_pack(names, packed, stat, errmsg)) return
   if (is_not_square(covariance, size(values), stat, errmsg)) return
   status = c_measurements_from_covariance(packed%pointers, size(names, kind=c_size_t), values, &
         size(values, kind=c_size_t), transpose(covariance), size(covariance, kind=c_size_t), made)
   call adopt(self, status, made, stat, errmsg)
end subroutine

!> `errors` are uncorrelated. sources(:, k) are the signed shifts of the values for fully correlated source k.
subroutine measurements_from_errors(self, names, values, errors, sources, stat, errmsg)
   class(ellfit_measurements), intent(inout) :: self
   character(*), intent(in) :: names(:)
   real(real64), intent(in) :: values(:), errors(:)
   real(real64), intent(in), optional :: sources(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_strings), target :: packed
   real(real64), allocatable :: shifts(:, :)
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (cannot_pack(names, packed, stat, errmsg)) return
   if (present(sources)) then
      if (size_differs(size(sources, 1), size(values), "the number of rows of sources", stat, errmsg)) return
      allocate (shifts, source=sources)
   else
      allocate (shifts(0, 0))
   end if
   status = c_measurements_from_errors(packed%pointers, size(names, kind=c_size_t), values, &
         size(values, kind=c_size_t), errors, size(errors, kind=c_size_t), shifts, &
         size(shifts, kind=c_size_t), made)
   call adopt(self, status, made, stat, errmsg)
end subroutine
