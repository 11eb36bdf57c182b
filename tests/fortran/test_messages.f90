! Errors and warnings speak of options as Fortran spells them, and following them works.
program test_messages
   use checks
   use ellfit
   use fixtures
   implicit none

   call errors()
   call warnings()
   call matching_by_position()
   call unsetting()

contains

   subroutine errors()
      type(ellfit_sample) :: sample
      type(ellfit_options) :: options
      type(ellfit_table_options) :: table
      type(ellfit_result) :: fit

      call sample%new(CROSS)
      call options%new()
      call options%set_level(0.9_dp)
      call options%set_sigmas(2.0_dp)
      call ellfit_fit(sample, fit, options, stat, errmsg)
      call check_failure(ELLFIT_ERROR_INVALID_OPTIONS, "options%set_sigmas")
      call table%new()
      call table%set_members_cl(90.0_dp, stat, errmsg)
      call check_failure(ELLFIT_ERROR_INVALID_OPTIONS, "table_options%set_members_cl")
      call check_equal("no index", sample%index_of("ellfit_options_set_level", stat, errmsg), 0)
      call check_failure(ELLFIT_ERROR_INVALID_ARGUMENT, '"ellfit_options_set_level"')
   end subroutine

   !> The rows are member 0 at the origin, and pairs that mirror each other about it, as in a Hessian set.
   subroutine warnings()
      type(ellfit_sample) :: sample
      type(ellfit_options) :: options
      type(ellfit_result) :: fit
      type(ellfit_normality) :: normality
      real(dp) :: members(51, 6)
      character(:), allocatable :: message
      integer :: kind

      members(1, :) = 0
      members(2::2, :) = cloud(25, 6)
      members(3::2, :) = -members(2::2, :)
      call sample%new(members)
      call sample%warning(1, kind, message)
      call check_hint(kind, message)

      options = options_for(ELLFIT_METHOD_COVARIANCE)
      call ellfit_fit(sample, fit, options)
      call fit%warning(1, kind, message)
      call check_hint(kind, message)
      call options%set_silence(kind)
      call ellfit_fit(sample, fit, options)
      call check_equal("silenced", fit%n_warnings(), 0)

      call options%new()
      call options%set_simulations(99)
      call normality%new(sample, options)
      call check_equal("the test repeats it", normality%n_warnings(), 1)
      call normality%warning(1, kind, message)
      call check_hint(kind, message)

      call sample%set_members("hessian")
      call check_equal("stated", sample%n_warnings(), 0)
   end subroutine

   subroutine check_hint(kind, message)
      integer, intent(in) :: kind
      character(*), intent(in) :: message

      call check_equal("its kind", kind, ELLFIT_WARNING_UNSTATED_MEMBERS)
      call check(message, index(message, "sample%set_members(") > 0)
   end subroutine

   subroutine matching_by_position()
      type(ellfit_ellipsoid) :: circle
      character(:), allocatable :: message

      circle = circle_at(0)
      call circle%match_warning(sample_of(CROSS), message, stat, errmsg)
      call check_failure(ELLFIT_ERROR_NOT_APPLICABLE, "")
      call circle%set_names(["x2", "x1"])
      call circle%match_warning(sample_of(CROSS), message)
      call check(message, index(message, "x2, x1") > 0)
   end subroutine

   subroutine unsetting()
      type(ellfit_options) :: options
      type(ellfit_table_options) :: table
      type(ellfit_sample) :: sample
      type(ellfit_ellipsoid) :: ellipse

      options = options_for(ELLFIT_METHOD_COVARIANCE)
      call options%set_level(0.9_dp)
      call options%unset("level")
      call options%set_sigmas(2.0_dp)
      ellipse = fitted(sample_of(CROSS), options)
      call check_close("two sigmas", ellipse%shape(), 4*CROSS_COVARIANCE)
      call options%unset("colour", stat, errmsg)
      call check_failure(ELLFIT_ERROR_INVALID_ARGUMENT, "colour")

      call write_lines("unset.txt", ["1 2", "5 4", "3 7"])
      call table%new()
      call table%set_skip_lines(1)
      call table%unset("skip_lines")
      call sample%read("unset.txt", table)
      call check_equal("no line is skipped", sample%n_rows(), 3)
   end subroutine

end program
