! The types and interfaces that are not in ellfit.h.

!> A value, and the low and the high end of its range.
type, public :: ellfit_interval
   real(real64) :: value, low, high
end type

!> An array of strings, as C takes it.
type :: c_strings
   character(kind=c_char), allocatable :: characters(:, :)
   type(c_ptr), allocatable :: pointers(:)
end type

! What a real function returns when it fails: a quiet NaN, made without raising a flag.
real(real64), parameter :: NOT_A_NUMBER = transfer(int(z'7FF8000000000000', int64), 1.0_real64)

interface cannot_reserve
   module procedure cannot_reserve_reals, cannot_reserve_indices, cannot_reserve_flags, cannot_reserve_text
end interface

interface cannot_unpack
   module procedure cannot_unpack_rows, cannot_unpack_indices, cannot_unpack_flags
end interface

interface
   function strlen(string) bind(c)
      import
      type(c_ptr), value :: string
      integer(c_size_t) :: strlen
   end function

   function pthread_mutex_lock(mutex) bind(c)
      import
      type(c_ptr), value :: mutex
      integer(c_int) :: pthread_mutex_lock
   end function

   function pthread_mutex_unlock(mutex) bind(c)
      import
      type(c_ptr), value :: mutex
      integer(c_int) :: pthread_mutex_unlock
   end function
end interface
