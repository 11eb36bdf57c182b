! Strings, to and from C.
!
! No function in this module returns a string of deferred length: gfortran keeps that length in a
! static variable of the caller, which threads would share.

subroutine ellfit_version(version)
   character(:), allocatable, intent(out) :: version

   call from_c_string(c_version(), version)
end subroutine

pure function c_string(text)
   character(*), intent(in) :: text
   character(len_trim(text) + 1, c_char) :: c_string

   c_string = trim(text)//c_null_char
end function

!> C would take a NUL for the end, and go on with part of the text.
logical function holds_nul(text, stat, errmsg)
   character(*), intent(in) :: text
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg

   holds_nul = index(text, c_null_char) > 0
   if (holds_nul) call fail(ELLFIT_ERROR_INVALID_ARGUMENT, 'the text that starts "'// &
                            text(:index(text, c_null_char) - 1)//'" holds a NUL character', stat, errmsg)
end function

subroutine from_c_string(string, text)
   type(c_ptr), intent(in) :: string
   character(:), allocatable, intent(out) :: text
   character(kind=c_char), pointer :: characters(:)

   call c_f_pointer(string, characters, [strlen(string)])
   call from_characters(characters, text)
end subroutine

subroutine from_characters(characters, text)
   character(kind=c_char), intent(in) :: characters(:)
   character(:), allocatable, intent(out) :: text
   integer :: k

   allocate (character(size(characters)) :: text)
   do k = 1, len(text)
      text(k:k) = characters(k)
   end do
end subroutine

!> The library's message, which ends in NUL, with options spelled as this module spells them; or as it
!> came, if that fails.
subroutine respell(in_c, message)
   character(kind=c_char), intent(in) :: in_c(:)
   character(:), allocatable, intent(out) :: message
   integer(c_int32_t), parameter :: FORTRAN = ELLFIT_LANGUAGE_FORTRAN
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   ! The copy comes first, since a failure would overwrite the library's last error.
   call from_characters(in_c(:size(in_c) - 1), message)
   if (c_respell(message//c_null_char, FORTRAN, c_null_ptr, 0_c_size_t, length) /= ELLFIT_OK) return
   allocate (buffer(length))
   status = c_respell(message//c_null_char, FORTRAN, c_loc(buffer), size(buffer, kind=c_size_t), length)
   if (status == ELLFIT_OK) call from_characters(buffer(:length - 1), message)
end subroutine

pure function decimal(number)
   integer, intent(in) :: number
   character(range(number) + 2) :: decimal

   write (decimal, "(i0)") number
end function
