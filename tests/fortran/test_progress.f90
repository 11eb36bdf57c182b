! Progress callbacks.
module listeners
   use checks
   use ellfit
   use fixtures
   implicit none

   integer :: calls = 0

contains

   subroutine listen(stage, fraction, cancel)
      character(*), intent(in) :: stage
      real(dp), intent(in) :: fraction
      logical, intent(out) :: cancel

      call check("a plain stage: "//stage, len(stage) > 0 .and. index(stage, achar(0)) == 0)
      call check("a fraction", 0 <= fraction .and. fraction <= 1)
      calls = calls + 1
      cancel = .false.
   end subroutine

   subroutine give_up(stage, fraction, cancel)
      character(*), intent(in) :: stage
      real(dp), intent(in) :: fraction
      logical, intent(out) :: cancel

      call listen(stage, fraction, cancel)
      cancel = .true.
   end subroutine

   subroutine fit_meanwhile(stage, fraction, cancel)
      character(*), intent(in) :: stage
      real(dp), intent(in) :: fraction
      logical, intent(out) :: cancel
      type(ellfit_ellipsoid) :: ellipse

      call listen(stage, fraction, cancel)
      ellipse = one_sigma(sample_of(CROSS))
      call check_close("a fit inside a callback", ellipse%shape(), CROSS_COVARIANCE)
   end subroutine

   subroutine check_called(expected)
      logical, intent(in) :: expected

      call check("whether the callback ran", calls > 0 .eqv. expected)
      calls = 0
   end subroutine

end module

program test_progress
   use listeners
   implicit none

   call while_fitting()
   call while_reading()

contains

   subroutine while_fitting()
      type(ellfit_sample) :: sample
      type(ellfit_options) :: options, copy
      type(ellfit_result) :: fit

      call sample%new(cloud(200, 3))
      call options%new()
      call options%set_progress(fit_meanwhile)
      call ellfit_fit(sample, fit, options)
      call check_called(.true.)

      copy = options
      call options%set_progress(give_up)
      call ellfit_fit(sample, fit, options, stat, errmsg)
      call check_failure(ELLFIT_ERROR_CANCELLED, "cancel")
      call check_called(.true.)
      call check_equal("the old fit stays", fit%n_points(), 200)

      call options%free()
      call ellfit_fit(sample, fit, copy)
      call check_called(.true.)
      call copy%set_progress()
      call ellfit_fit(sample, fit, copy)
      call check_called(.false.)
   end subroutine

   subroutine while_reading()
      type(ellfit_table_options) :: options, copy
      type(ellfit_sample) :: sample

      call write_lines("long.txt", spread("1.5 2.5", 1, 20000))
      call options%new()
      call options%set_progress(give_up)
      copy = options
      call options%free()
      call sample%read("long.txt", copy, stat, errmsg)
      call check_failure(ELLFIT_ERROR_CANCELLED, "cancel")
      call check_called(.true.)
   end subroutine

end program
