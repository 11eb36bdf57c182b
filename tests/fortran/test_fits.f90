! Each method, on points whose fit is known.
program test_fits
   use checks
   use ellfit
   use fixtures
   implicit none

   call axis_k_is_row_k()
   call covariance()
   call hull_and_its_plane()
   call enclosing()
   call robust_with_a_warning()
   call rank_tolerance()

contains

   subroutine axis_k_is_row_k()
      type(ellfit_ellipsoid) :: ellipsoid

      ellipsoid = one_sigma(sample_of(rows_of(3, [6, 6, -3, -6, -6, 3, -2, 4, 4, 2, -4, -4, &
                                                  2, -1, 2, -2, 1, -2])))
      call check_close("axes", ellipsoid%axes(), rows_of(3, [2, 2, -1, -1, 2, 2, 2, -1, 2])/3)
      call check_close("variances", ellipsoid%semi_axes()**2, [32.4_dp, 14.4_dp, 3.6_dp])
   end subroutine

   subroutine covariance()
      type(ellfit_options) :: options
      type(ellfit_result) :: fit
      type(ellfit_ellipsoid) :: ellipsoid

      options = options_for(ELLFIT_METHOD_COVARIANCE)
      call options%set_level(0.95_dp)
      call options%set_scope(ELLFIT_SCOPE_AXIS)
      call options%set_threads(1)
      call ellfit_fit(sample_of(CROSS + 7), fit, options)
      call check_equal("method", fit%method(), ELLFIT_METHOD_COVARIANCE)
      call check_equal("counts", [fit%n_points(), fit%dim(), fit%n_warnings()], [4, 2, 0])
      call check_close("central", fit%central(), [7.0_dp, 7.0_dp])
      call check_close("errors", fit%errors(), sqrt([10, 10]/3.0_dp))
      call fit%ellipsoid(ellipsoid)
      call check_close("level", ellipsoid%level(), 0.95_dp)
      call check_equal("scope", ellipsoid%scope(), ELLFIT_SCOPE_AXIS)
      call check_close("radius", ellipsoid%radius_squared(), 1.959963984540054_dp**2)
   end subroutine

   subroutine hull_and_its_plane()
      type(ellfit_sample) :: sample
      type(ellfit_options) :: options
      type(ellfit_result) :: fit
      type(ellfit_plane) :: plane
      type(ellfit_ellipsoid) :: ellipse
      real(dp) :: points(14, 2)
      integer :: hull(12), k

      points(1, :) = 0
      points(2:13, :) = ring()
      points(14, :) = 0.95_dp*points(2, :)
      call sample%new(points)
      call check_equal("convex hull", ellfit_convex_hull(sample), [(k, k=7, 13), (k, k=2, 6)])

      call options%new()
      call options%set_selection(ELLFIT_SELECTION_ALL)
      call options%set_frame(ELLFIT_FRAME_INPUT)
      call ellfit_fit(sample, fit, options)
      call fit%plane(sample, 1, 2, plane)
      call check_close("points", plane%points(), points)
      call check_equal("selected", plane%selected(), [(k, k=1, 14)])
      hull = plane%hull()
      call check_equal("hull", cshift(hull, minloc(hull, 1) - 1), [(k, k=2, 13)])
      call plane%ellipse(ellipse)
      call check_is_ring(ellipse)
      call fit%ellipsoid(ellipse)
      call check_is_ring(ellipse)

      call options%set_band(0.1_dp)
      call ellfit_fit(sample, fit, options)
      call fit%plane(sample, 1, 2, plane)
      call check_equal("the band takes in one more", plane%fitted(), [(k, k=2, 14)])

      call ellfit_fit_ellipse(sample_of(ring()), ellipse)
      call check_is_ring(ellipse)
   end subroutine

   subroutine check_is_ring(ellipse)
      type(ellfit_ellipsoid), intent(in) :: ellipse

      call check_close("semi-axes", ellipse%semi_axes(), [50.0_dp, 25.0_dp])
      call check_close("angle", ellipse%angle(), atan(0.75_dp))
   end subroutine

   subroutine enclosing()
      type(ellfit_options) :: options
      type(ellfit_result) :: fit
      type(ellfit_ellipsoid) :: ellipse

      options = options_for(ELLFIT_METHOD_ENCLOSING)
      call options%set_volume_tolerance(1e-10_dp)
      call ellfit_fit(sample_of(rows_of(2, [0, 0, 4, 0, 1, 1, -4, 0, 0, 2, 0, -2])), fit, options)
      call check_equal("support", fit%support(), [2, 4, 5, 6])
      call check("excess", abs(fit%volume_excess()) <= 1e-10_dp)
      call fit%ellipsoid(ellipse)
      call check_close("area", ellipse%volume(), 8*PI, 1e-10_dp)
   end subroutine

   subroutine robust_with_a_warning()
      type(ellfit_options) :: options
      type(ellfit_result) :: fit
      character(:), allocatable :: message
      integer :: k, kind

      options = options_for(ELLFIT_METHOD_ROBUST)
      call options%set_subset_size(8)
      call ellfit_fit(sample_of(rows_of(2, [2, 5, (k, 0, k=0, 7), 5, -7])), fit, options)
      call check_equal("outliers", fit%outliers(), [1, 10])
      call check_equal("subset", fit%subset(), [(k, k=2, 9)])
      call check("a flat subset", fit%log_determinant() < -huge(1.0_dp))
      call check_equal("warnings", fit%n_warnings(), 1)
      call fit%warning(1, kind, message)
      call check_equal("kind", kind, ELLFIT_WARNING_EXACT_FIT)
      call check("message: "//message, index(message, "subspace") > 0)

      call options%set_subset_size(12)
      call ellfit_fit(sample_of(ring()), fit, options)
      call check_equal("an empty list", size(fit%outliers()), 0)
   end subroutine

   subroutine rank_tolerance()
      type(ellfit_options) :: options
      type(ellfit_ellipsoid) :: thin, flat
      type(ellfit_sample) :: sample

      call sample%new(rows_of(2, [0, 0, 100000, 100001, 200000, 200000]))
      options = options_for(ELLFIT_METHOD_COVARIANCE)
      thin = fitted(sample, options)
      call options%set_rank_tolerance(1e-4_dp)
      flat = fitted(sample, options)
      call check_equal("ranks", [thin%rank(), flat%rank()], [2, 1])
   end subroutine

end program
