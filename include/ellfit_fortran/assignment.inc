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

!> Fortran does not allocate the left side of a defined assignment. If it is unallocated, gfortran
!> passes it here as an absent argument, provided that it came through a CLASS dummy, and flang as one at
!> the null address.
impure elemental subroutine assign(self, copy)
   class(object), intent(inout), optional, target :: self
   type(content), intent(in) :: copy
   logical :: is_allocated

   is_allocated = present(self)
   if (is_allocated) is_allocated = c_associated(c_loc(self%generation))
   if (.not. is_allocated) call halt("allocate the left side before you assign an ellfit object to it")
   call take(self, copy)
end subroutine

subroutine require_same_size(left, right)
   integer, intent(in) :: left, right

   if (left /= right) call halt("allocate the left side with "//trim(decimal(right))// &
                                " elements before you assign that many ellfit objects to it")
end subroutine
