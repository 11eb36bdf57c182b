! Assertions. The first one that fails ends the program.
module checks
   use, intrinsic :: iso_fortran_env, only: dp => real64
   implicit none
   private
   public :: dp, check, check_close, check_equal, check_failure, stat, errmsg

   ! For calls that are meant to fail; `check_failure` reads and resets them.
   integer :: stat = -1
   character(500) :: errmsg = ""

   interface check_close
      module procedure close_numbers, close_vectors, close_matrices
   end interface

   interface check_equal
      module procedure equal_integers, equal_lists, equal_texts
   end interface

contains

   subroutine check(what, holds)
      character(*), intent(in) :: what
      logical, intent(in) :: holds

      if (holds) return
      print "(2a)", "FAILED: ", what
      error stop 2
   end subroutine

   subroutine check_failure(status, words)
      integer, intent(in) :: status
      character(*), intent(in) :: words

      if (stat /= status .or. index(errmsg, words) == 0) print *, "stat", stat, trim(errmsg)
      call check("a failure that says: "//words, stat == status .and. index(errmsg, words) > 0)
      stat = -1
      errmsg = ""
   end subroutine

   !> The tolerance is relative to the largest expected number. Default: 1e-12.
   subroutine close_vectors(what, actual, expected, tolerance)
      character(*), intent(in) :: what
      real(dp), intent(in) :: actual(:), expected(:)
      real(dp), intent(in), optional :: tolerance
      real(dp) :: relative
      logical :: holds

      relative = 1e-12_dp
      if (present(tolerance)) relative = tolerance
      holds = size(actual) == size(expected)
      if (holds .and. size(expected) > 0) then
         holds = all(abs(actual - expected) <= relative*maxval(abs(expected)))
      end if
      if (.not. holds) print *, actual, "is not", expected
      call check(what, holds)
   end subroutine

   subroutine close_numbers(what, actual, expected, tolerance)
      character(*), intent(in) :: what
      real(dp), intent(in) :: actual, expected
      real(dp), intent(in), optional :: tolerance

      call close_vectors(what, [actual], [expected], tolerance)
   end subroutine

   subroutine close_matrices(what, actual, expected, tolerance)
      character(*), intent(in) :: what
      real(dp), intent(in) :: actual(:, :), expected(:, :)
      real(dp), intent(in), optional :: tolerance

      call equal_lists(what//": shape", shape(actual), shape(expected))
      call close_vectors(what, [actual], [expected], tolerance)
   end subroutine

   subroutine equal_lists(what, actual, expected)
      character(*), intent(in) :: what
      integer, intent(in) :: actual(:), expected(:)

      call close_vectors(what, real(actual, dp), real(expected, dp), 0.0_dp)
   end subroutine

   subroutine equal_integers(what, actual, expected)
      character(*), intent(in) :: what
      integer, intent(in) :: actual, expected

      call equal_lists(what, [actual], [expected])
   end subroutine

   !> Unlike `==`, this sees trailing blanks.
   subroutine equal_texts(what, actual, expected)
      character(*), intent(in) :: what, actual, expected

      call check(what//': "'//actual//'"', len(actual) == len(expected) .and. actual == expected)
   end subroutine

end module
