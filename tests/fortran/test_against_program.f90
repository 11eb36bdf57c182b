! What mathematics does not give must equal what the ellfit program gives, bit for bit.
! The script `run` records the program's answers, with the same options as here.
program test_against_program
   use checks
   use ellfit
   use fixtures
   implicit none

   call hull()
   call normality()
   call resampling()
   call version()

contains

   subroutine hull()
      type(ellfit_options) :: options
      type(ellfit_result) :: fit
      type(ellfit_ellipsoid) :: ellipsoid
      real(dp), allocatable :: ratios(:)
      real(dp) :: mean

      call options%new()
      call options%set_level(0.9_dp)
      call options%set_selection(ELLFIT_SELECTION_PEEL)
      call options%set_components(4)
      call options%set_repair(.true.)
      call options%set_calibrate(.true.)
      call ellfit_fit(cross_sections("2-7"), fit, options)
      call fit%ellipsoid(ellipsoid)
      call compare("hull.center", ellipsoid%center())
      call compare("hull.axes", [transpose(ellipsoid%axes())])
      call compare("hull.factor", [transpose(ellipsoid%factor())])
      call compare("hull.components", [real(fit%components(), dp)])
      call compare("hull.variance_share", [fit%variance_share()])
      call compare("hull.repair", [fit%repair()])
      call compare("hull.calibration", [fit%calibration()])
      call fit%consistency(ratios, mean)
      call compare("hull.consistency.ratios", ratios)
      call compare("hull.consistency.geometric_mean", [mean])
   end subroutine

   subroutine normality()
      integer, parameter :: LEVELS(2) = [ELLFIT_LEVEL_68, ELLFIT_LEVEL_95]
      type(ellfit_options) :: options
      type(ellfit_normality) :: test
      type(ellfit_interval) :: interval
      character(:), allocatable :: summary
      character(30) :: key
      real(dp) :: p_value
      integer :: k

      call options%new()
      call options%set_seed(7)
      call options%set_simulations(99)
      call options%set_components(2)
      call test%new(cross_sections("4-6"), options)
      call check_equal("counts", [test%n_points(), test%components(), test%simulations()], [100, 2, 99])
      call compare("normality.p_value", [test%p_value()])
      call compare("normality.hull_p_value", [test%hull_p_value()])
      call compare("normality.variance_share", [test%variance_share()])
      call compare("normality.axis_ratios", numbers_in(test%axis_ratios()))
      call test%summary(summary)
      call compare_text("normality.summary", summary)
      do k = ELLFIT_STATISTIC_SIZE_68, ELLFIT_STATISTIC_KURTOSIS
         write (key, "(a, i0)") "normality.statistics.", k
         call test%statistic(k, interval, p_value)
         call compare(key, numbers_in([interval]))
         call compare(trim(key)//".p_value", [p_value])
      end do
      do k = 1, 2
         write (key, "(a, i0)") "normality.levels.", k
         call compare(trim(key)//".covariance_semi_axes", test%covariance_semi_axes(LEVELS(k)))
         call compare(trim(key)//".hull_semi_axes", numbers_in(test%hull_semi_axes(LEVELS(k))))
         call compare(trim(key)//".variance_ratio", numbers_in([test%variance_ratio(LEVELS(k))]))
         call compare(trim(key)//".direction", test%direction(LEVELS(k)))
         call compare(trim(key)//".offset", test%offset(LEVELS(k)))
      end do
   end subroutine

   subroutine resampling()
      type(ellfit_options) :: options
      type(ellfit_intervals) :: intervals
      type(ellfit_result) :: fit
      character(:), allocatable :: message
      integer :: kind

      ! So few points are selected at this level that some resamples cannot be fitted.
      call options%new()
      call options%set_level(0.13_dp)
      call options%set_simulations(99)
      call options%set_confidence(0.8_dp)
      call intervals%new(cross_sections("4-6"), options)
      call check_close("confidence", intervals%confidence(), 0.8_dp)
      call check_equal("counts", [intervals%resamples(), intervals%n_warnings()], [99, 1])
      call compare("intervals.failed", [real(intervals%failed(), dp)])
      call compare("intervals.center", numbers_in(intervals%center()))
      call compare("intervals.errors", numbers_in(intervals%errors()))
      call compare("intervals.half_widths", numbers_in(intervals%half_widths()))
      call compare("intervals.semi_axes", numbers_in(intervals%semi_axes()))
      call compare("intervals.correlation", numbers_in([intervals%correlation()]))
      call intervals%warning(1, kind, message)
      call check_equal("kind", kind, ELLFIT_WARNING_FAILED_RESAMPLES)
      call compare_text("intervals.warnings.1", message)
      call intervals%result(fit)
      call check_equal("the fit", [fit%n_points(), fit%dim()], [100, 3])
   end subroutine

   subroutine version()
      character(:), allocatable :: text

      call ellfit_version(text)
      call compare_text("hull.settings.version", text)
   end subroutine

   function cross_sections(columns) result(sample)
      character(*), intent(in) :: columns
      type(ellfit_sample) :: sample
      type(ellfit_table_options) :: options

      call options%new()
      call options%set_columns([columns])
      call sample%read("../replicas.csv", options)
   end function

   function numbers_in(intervals) result(numbers)
      type(ellfit_interval), intent(in) :: intervals(:)
      real(dp) :: numbers(3*size(intervals))
      integer :: k

      numbers = [(intervals(k)%value, intervals(k)%low, intervals(k)%high, k=1, size(intervals))]
   end function

   subroutine compare(key, actual)
      character(*), intent(in) :: key
      real(dp), intent(in) :: actual(:)
      real(dp) :: expected(100)
      integer :: unit, n

      open (newunit=unit, file=key, action="read", status="old")
      read (unit, *) n, expected(:n)
      close (unit)
      call check(key//" has numbers", n > 0)
      call check_close(key, actual, expected(:n), 0.0_dp)
   end subroutine

   subroutine compare_text(key, actual)
      character(*), intent(in) :: key, actual
      character(1000) :: expected
      integer :: unit

      open (newunit=unit, file=key, action="read", status="old")
      read (unit, "(a)") expected
      close (unit)
      call check_equal(key, actual, trim(expected))
   end subroutine

end program
