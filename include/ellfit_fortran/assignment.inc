! Assignment makes an independent copy. One-dimensional arrays have procedures of their own, which check
! the sizes and copy every element before they overwrite any, so that `a = a(order)` and `a = a(1)`
! are right.

impure elemental function copy_of(original) result(copy)
   class(object), intent(in) :: original
   type(content) :: copy

   if (is_empty(original)) return
   if (is_missing(original)) return
   copy = original%cell%content
   call report(original%cell%traits%clone(handle(original), copy%handle))
end function

function copies_of(original, count) result(copies)
   class(object), intent(in) :: original
   integer, intent(in) :: count
   type(content) :: copies(count)
   integer :: k

   do k = 1, count
      copies(k) = copy_of(original)
   end do
end function

!> Fortran does not allocate the left side of a defined assignment. If it is unallocated, it arrives here
!> as an absent argument, provided that it came through a CLASS dummy.
impure elemental subroutine assign(self, copy)
   class(object), intent(inout), optional :: self
   type(content), intent(in) :: copy

   if (.not. present(self)) call halt("allocate the left side before you assign an ellfit object to it")
   call take(self, copy)
end subroutine

subroutine require_same_size(left, right)
   integer, intent(in) :: left, right

   if (left /= right) call halt("allocate the left side with "//trim(decimal(right))// &
                                " elements before you assign that many ellfit objects to it")
end subroutine

impure elemental subroutine assign_sample(self, other)
   class(ellfit_sample), intent(inout) :: self
   type(ellfit_sample), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_sample_array(self, other)
   type(ellfit_sample), intent(inout) :: self(:)
   type(ellfit_sample), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_sample_to_all(self, other)
   type(ellfit_sample), intent(inout) :: self(:)
   type(ellfit_sample), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_table_options(self, other)
   class(ellfit_table_options), intent(inout) :: self
   type(ellfit_table_options), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_table_options_array(self, other)
   type(ellfit_table_options), intent(inout) :: self(:)
   type(ellfit_table_options), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_table_options_to_all(self, other)
   type(ellfit_table_options), intent(inout) :: self(:)
   type(ellfit_table_options), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_options(self, other)
   class(ellfit_options), intent(inout) :: self
   type(ellfit_options), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_options_array(self, other)
   type(ellfit_options), intent(inout) :: self(:)
   type(ellfit_options), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_options_to_all(self, other)
   type(ellfit_options), intent(inout) :: self(:)
   type(ellfit_options), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_result(self, other)
   class(ellfit_result), intent(inout) :: self
   type(ellfit_result), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_result_array(self, other)
   type(ellfit_result), intent(inout) :: self(:)
   type(ellfit_result), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_result_to_all(self, other)
   type(ellfit_result), intent(inout) :: self(:)
   type(ellfit_result), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_plane(self, other)
   class(ellfit_plane), intent(inout) :: self
   type(ellfit_plane), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_plane_array(self, other)
   type(ellfit_plane), intent(inout) :: self(:)
   type(ellfit_plane), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_plane_to_all(self, other)
   type(ellfit_plane), intent(inout) :: self(:)
   type(ellfit_plane), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_ellipsoid(self, other)
   class(ellfit_ellipsoid), intent(inout) :: self
   type(ellfit_ellipsoid), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_ellipsoid_array(self, other)
   type(ellfit_ellipsoid), intent(inout) :: self(:)
   type(ellfit_ellipsoid), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_ellipsoid_to_all(self, other)
   type(ellfit_ellipsoid), intent(inout) :: self(:)
   type(ellfit_ellipsoid), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_normality(self, other)
   class(ellfit_normality), intent(inout) :: self
   type(ellfit_normality), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_normality_array(self, other)
   type(ellfit_normality), intent(inout) :: self(:)
   type(ellfit_normality), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_normality_to_all(self, other)
   type(ellfit_normality), intent(inout) :: self(:)
   type(ellfit_normality), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine

impure elemental subroutine assign_intervals(self, other)
   class(ellfit_intervals), intent(inout) :: self
   type(ellfit_intervals), intent(in) :: other

   call assign(self, copy_of(other))
end subroutine

subroutine assign_intervals_array(self, other)
   type(ellfit_intervals), intent(inout) :: self(:)
   type(ellfit_intervals), intent(in) :: other(:)
   type(content) :: copies(size(other))

   call require_same_size(size(self), size(other))
   copies = copy_of(other)
   call assign(self, copies)
end subroutine

subroutine assign_intervals_to_all(self, other)
   type(ellfit_intervals), intent(inout) :: self(:)
   type(ellfit_intervals), intent(in) :: other

   call assign(self, copies_of(other, size(self)))
end subroutine
