! Measurements, and what is done with them. The expected values are worked out for two Gaussians.
program test_measurements
   use checks
   use ellfit
   use fixtures
   implicit none

   call from_arrays()
   call against_a_prediction()

contains

   !> The covariance is the squared errors plus the outer product of each source.
   subroutine from_arrays()
      real(dp), parameter :: VALUES(2) = [5, 6], ERRORS(2) = [1, 2]
      type(ellfit_measurements) :: measured, again

      call measured%from_errors(["a", "b"], VALUES, ERRORS, rows_of(3, [1, 3, 0, 2, -1, 1]))
      call check_close("with sources", measured%covariance(), rows_of(2, [11, -1, -1, 10]))
      call again%from_covariance(["a", "b"], VALUES, measured%covariance())
      call check_close("from a covariance", [again%values(), again%errors()**2], [real(dp) :: 5, 6, 11, 10])

      call again%from_errors(["a", "b"], VALUES, ERRORS, CROSS, stat, errmsg)
      call check_failure(ELLFIT_ERROR_INVALID_ARGUMENT, "rows of sources must be 2, not 4")
      call again%from_covariance(["a", "b"], VALUES, CROSS(:, :1), stat, errmsg)
      call check_failure(ELLFIT_ERROR_INVALID_ARGUMENT, "rows of the matrix must be 2, not 4")
   end subroutine

   subroutine against_a_prediction()
      type(ellfit_measurements) :: measured
      type(ellfit_ellipsoid) :: prediction, made
      type(ellfit_sets) :: sets
      type(ellfit_comparison) :: comparison
      real(dp), allocatable :: before(:), after(:)
      real(dp) :: chi_squared

      call prediction%from_covariance([0.0_dp, 0.0_dp], rows_of(2, [9, 0, 0, 1]))
      call prediction%set_names(["a", "b"])
      call measured%from_errors(["a"], [10.0_dp], [4.0_dp])
      call prediction%condition_on(measured, made, errors_before=before, errors_after=after, &
                                   chi_squared=chi_squared)
      call check_close("conditioned", [before, after, chi_squared], [real(dp) :: 3, 1, 2.4_dp, 1, 4])
      call prediction%condition_on(measured, made, tolerance=0.75_dp)
      call check_close("with a tolerance", made%center(), [5.0_dp, 0.0_dp])

      call prediction%widened(rows_of(2, [16, 0, 0, 3]), made)
      call check_close("widened", made%errors(), [5.0_dp, 2.0_dp])

      call sets%new()
      call sets%add_ellipsoid("ours", prediction)
      call sets%compare_with(measured, comparison)
      call check_close("the pull", comparison%pulls(1), [2.0_dp])
   end subroutine

end program
