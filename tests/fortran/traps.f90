! In a host that traps floating-point exceptions, no call traps or changes the IEEE flags.

! This module reads the flags through C. In a procedure that uses the IEEE modules, the standard has the
! compiler lower the flags on entry, and flang does.
module flagged_calls
   use, intrinsic :: iso_c_binding, only: c_int
   use checks
   use ellfit
   use fixtures
   implicit none
   integer :: statuses(0:ELLFIT_ERROR_INTERNAL) = 0, expected_flags

   interface
      integer(c_int) function fetestexcept(flags) bind(c)
         import
         integer(c_int), value :: flags
      end function
   end interface

contains

   integer function raised_flags()
      integer(c_int), parameter :: EVERY_FLAG = -1

      raised_flags = fetestexcept(EVERY_FLAG)
   end function

   subroutine analyse(points)
      real(dp), intent(in) :: points(:, :)
      type(ellfit_sample) :: sample, pair
      type(ellfit_options) :: options
      type(ellfit_result) :: fit
      type(ellfit_ellipsoid) :: ellipsoid
      type(ellfit_normality) :: normality
      type(ellfit_intervals) :: intervals
      integer :: method

      call sample%new(points, stat)
      if (.not. succeeded("sample")) return
      do method = ELLFIT_METHOD_HULL, ELLFIT_METHOD_ROBUST
         call ellfit_fit(sample, fit, options_for(method), stat)
         if (.not. succeeded("fit")) cycle
         call note("determinant", [fit%log_determinant(stat)])
         call fit%ellipsoid(ellipsoid)
         call question(ellipsoid, sample)
      end do

      call sample%project([1, 2], pair)
      call ellfit_fit_ellipse(pair, ellipsoid, stat)
      if (succeeded("ellipse")) call note("outline", [ellipsoid%outline(9, stat)])
      call sample%relative(pair, stat)
      call note("relative")

      call options%new()
      call options%set_simulations(99)
      call normality%new(sample, options, stat)
      if (succeeded("normality")) call note("p-value", [normality%p_value(stat)])
      call intervals%new(sample, options, stat)
      if (succeeded("intervals")) call check_equal("intervals", size(intervals%semi_axes()), 3)
   end subroutine

   subroutine question(ellipsoid, sample)
      type(ellfit_ellipsoid), intent(in) :: ellipsoid
      type(ellfit_sample), intent(in) :: sample
      type(ellfit_ellipsoid) :: made

      call note("axes", [ellipsoid%axes(stat)])
      call note("form", [ellipsoid%quadratic_form(stat)])
      call note("correlation", [ellipsoid%correlation(stat)])
      call note("volume", [ellipsoid%volume(stat)])
      call note("its logarithm", [ellipsoid%log_volume(stat)])
      call note("distances", ellipsoid%distances(sample, stat=stat))
      call note("coverage", [ellipsoid%coverage(sample, ELLFIT_SCOPE_PLANE, stat=stat)])
      call ellipsoid%condition([2], [7.0_dp], [0.0_dp], made, stat=stat)
      call note("condition")
      call ellipsoid%propagate(rows_of(3, [1, 1, -1]), made, stat=stat)
      call note("propagate")
      call ellipsoid%at_level(0.99_dp, ELLFIT_SCOPE_JOINT, made, stat)
      call note("level")
      call ellipsoid%save("trapped.json", stat)
      if (succeeded("save")) call made%load("trapped.json", stat)
      call note("load")
   end subroutine

   subroutine note(what, answer)
      character(*), intent(in) :: what
      real(dp), intent(in), optional :: answer(:)

      if (.not. succeeded(what)) return
      if (present(answer)) call check(what//" is a number", all(abs(answer) >= 0))
   end subroutine

   logical function succeeded(what)
      character(*), intent(in) :: what

      call check("the flags after "//what, raised_flags() == expected_flags)
      statuses(stat) = statuses(stat) + 1
      succeeded = stat == ELLFIT_OK
   end function

end module

program traps
   use, intrinsic :: ieee_arithmetic
   use flagged_calls
   implicit none
   integer, parameter :: N = 40
   real(dp) :: clouds(N, 3, 8)
   logical :: halting(3), raised
   integer :: pass, k

   ! Round, thin, flat, with a constant column, a single point, huge, tiny, and not finite.
   clouds = spread(cloud(N, 3), 3, 8)
   clouds(:, 3, 2) = clouds(:, 1, 2) + 1e-8_dp*clouds(:, 3, 2)
   clouds(:, 3, 3) = clouds(:, 1, 3) + clouds(:, 2, 3)
   clouds(:, 2, 4) = 7
   clouds(:, :, 5) = 0
   clouds(:, :, 6) = 1e300_dp*clouds(:, :, 6)
   clouds(:, :, 7) = 1e-300_dp*clouds(:, :, 7)
   clouds(5, 2, 8) = ieee_value(1.0_dp, ieee_quiet_nan)

   call ieee_set_flag(ieee_all, .false.)
   call ieee_set_halting_mode(ieee_usual, .true.)

   ! First no flag may be raised, and then none that may be up without a trap is lowered.
   do pass = 1, 2
      raised = pass == 2
      call ieee_set_flag(ieee_all, .false.)
      call ieee_set_flag([ieee_inexact, ieee_underflow], raised)
      expected_flags = raised_flags()
      call check("the flags can be read", raised .eqv. expected_flags /= 0)
      do k = 1, size(clouds, 3)
         call analyse(clouds(:, :, k))
      end do
   end do

   call ieee_get_halting_mode(ieee_usual, halting)
   call check("the traps are on", all(halting))
   call check("calls succeeded", statuses(ELLFIT_OK) > 500)
   call check("calls failed", all(statuses([ELLFIT_ERROR_INVALID_DATA, ELLFIT_ERROR_NOT_APPLICABLE]) > 0))
   call check("nothing failed inside", statuses(ELLFIT_ERROR_INTERNAL) == 0)

end program
