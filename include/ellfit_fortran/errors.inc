! Reporting through `stat` and `errmsg`, and the checks that C cannot make for us.
! Each logical function here is true after a failure.
!
! No wrapper for ellfit_last_error: errmsg receives the message.
! No wrapper for ellfit_respell: every message has been through it.

subroutine halt(message)
   character(*), intent(in) :: message

   write (error_unit, "(2a)") "ellfit: ", message
   flush (error_unit)
   error stop 1
end subroutine

subroutine fail(status, message, stat, errmsg)
   integer, intent(in) :: status
   character(*), intent(in) :: message
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (.not. present(stat)) call halt(message)
   stat = status
   if (present(errmsg)) errmsg = message
end subroutine

!> Reports the status of a C call.
subroutine report(status, stat, errmsg)
   integer(c_int32_t), intent(in) :: status
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), pointer :: in_c(:)
   character(:), allocatable :: message

   if (status == ELLFIT_OK) then
      if (present(stat)) stat = ELLFIT_OK
   else
      call c_f_pointer(c_last_error(), in_c, [strlen(c_last_error()) + 1])
      call respell(in_c, message)
      call fail(int(status), message, stat, errmsg)
   end if
end subroutine

logical function failed(status, stat, errmsg)
   integer(c_int32_t), intent(in) :: status
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call report(status, stat, errmsg)
   failed = status /= ELLFIT_OK
end function

!> Guards each conversion to C's unsigned integers. The least index is 1, and the least count 0.
logical function is_below(least, numbers, what, stat, errmsg)
   integer, intent(in) :: least, numbers(:)
   character(*), intent(in) :: what
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg

   is_below = any(numbers < least)
   if (is_below) call fail(ELLFIT_ERROR_INVALID_ARGUMENT, what//" must be at least "//trim(decimal(least))// &
                           ", not "//trim(decimal(minval(numbers))), stat, errmsg)
end function

!> C sees only an array's length, so it would misread one of the wrong shape.
logical function size_differs(actual, expected, what, stat, errmsg)
   integer, intent(in) :: actual, expected
   character(*), intent(in) :: what
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg

   size_differs = actual /= expected
   if (size_differs) call fail(ELLFIT_ERROR_INVALID_ARGUMENT, what//" must be "//trim(decimal(expected))// &
                               ", not "//trim(decimal(actual)), stat, errmsg)
end function

logical function is_not_square(matrix, side, stat, errmsg)
   real(real64), intent(in) :: matrix(:, :)
   integer, intent(in) :: side
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg

   is_not_square = size_differs(size(matrix, 1), side, "the number of rows of the matrix", stat, errmsg)
   if (is_not_square) return
   is_not_square = size_differs(size(matrix, 2), side, "the number of columns of the matrix", stat, errmsg)
end function

!> Guards each conversion from C's unsigned integers, the largest of which look negative here.
logical function is_too_large(number, stat, errmsg)
   integer(int64), intent(in) :: number
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg

   is_too_large = number > huge(0) .or. number < 0
   if (is_too_large) call fail(ELLFIT_ERROR_LIMIT_EXCEEDED, "the answer is too large for a default integer", &
                               stat, errmsg)
end function

logical function is_out_of_memory(allocation_stat, stat, errmsg)
   integer, intent(in) :: allocation_stat
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg

   is_out_of_memory = allocation_stat /= 0
   if (is_out_of_memory) call fail(ELLFIT_ERROR_OUT_OF_MEMORY, "there is not enough memory for the answer", &
                                   stat, errmsg)
end function
