! A bad call gives a status and a message, leaves its outputs alone, and does not harm the next.
program test_bad_calls
   use checks
   use ellfit
   use fixtures
   implicit none

   call bad_numbers()
   call negative_integers()
   call indices_out_of_range()
   call arrays_of_the_wrong_shape()
   call bad_text()
   call values_that_do_not_apply()
   call objects_that_are_not_there()
   call not_a_number()

contains

   subroutine bad_numbers()
      type(ellfit_sample) :: sample
      type(ellfit_ellipsoid) :: ellipse

      call sample%new(CROSS)
      call sample%new(CROSS(1:0, :), stat, errmsg)
      call check_failure(ELLFIT_ERROR_TOO_FEW_POINTS, "no ")
      call check_close("the sample is untouched", sample%values(), CROSS)

      call ellipse%from_shape([0.0_dp, 0.0_dp], rows_of(2, [5, 0, 4, 5])/2, stat, errmsg)
      call check_failure(ELLFIT_ERROR_INVALID_DATA, "symmetric")

      errmsg = "as it was"
      call sample%new(CROSS, stat, errmsg)
      call check_failure(ELLFIT_OK, "as it was")
   end subroutine

   subroutine negative_integers()
      type(ellfit_options) :: options
      type(ellfit_table_options) :: table
      type(ellfit_ellipsoid) :: circle

      call options%new()
      call options%set_threads(-1, stat, errmsg)
      call check_invalid("threads must be at least 0, not -1")
      call options%set_seed(-huge(0), stat, errmsg)
      call check_invalid("seed must be at least 0, not -")
      call options%set_components(-2, stat, errmsg)
      call check_invalid("components must be at least 0, not -2")
      call options%set_subset_size(-3, stat, errmsg)
      call check_invalid("subset_size must be at least 0, not -3")
      call options%set_simulations(-99, stat, errmsg)
      call check_invalid("simulations must be at least 0, not -99")
      call options%set_method(-7, stat, errmsg)
      call check_invalid("-7")
      call table%new()
      call table%set_skip_lines(-1, stat, errmsg)
      call check_invalid("lines must be at least 0, not -1")
      circle = circle_at(0)
      call check_equal("no outline", size(circle%outline(-5, stat, errmsg)), 0)
      call check_invalid("n_points must be at least 0, not -5")
   end subroutine

   subroutine indices_out_of_range()
      type(ellfit_sample) :: sample, part
      type(ellfit_result) :: fit
      type(ellfit_plane) :: plane
      type(ellfit_ellipsoid) :: circle, made
      character(:), allocatable :: text
      integer :: kind

      call sample%new(cloud(40, 2))
      text = "as it was"
      kind = -1
      call sample%name(0, text, stat, errmsg)
      call check_invalid("the column must be at least 1, not 0")
      call sample%name(3, text, stat, errmsg)
      call check_invalid("column 3")
      call sample%project([1, -4], part, stat, errmsg)
      call check_invalid("each column must be at least 1, not -4")
      call ellfit_fit(sample, fit)
      call fit%warning(0, kind, text, stat, errmsg)
      call check_invalid("must be at least 1, not 0")
      call fit%warning(9, kind, text, stat, errmsg)
      call check_invalid("warning 9")
      call check("outputs are untouched", text == "as it was" .and. kind == -1)
      call fit%plane(sample, 0, 1, plane, stat, errmsg)
      call check_invalid("must be at least 1, not 0")
      circle = circle_at(0)
      call circle%condition([0], [1.0_dp], [1.0_dp], made, stat=stat, errmsg=errmsg)
      call check_invalid("must be at least 1, not 0")
      call ellfit_assemble([circle], reshape([0, 1], [1, 2]), made, stat=stat, errmsg=errmsg)
      call check_invalid("must be at least 1, not 0")
   end subroutine

   subroutine arrays_of_the_wrong_shape()
      real(dp), parameter :: ONES(4, 4) = 1
      type(ellfit_sample) :: sample
      type(ellfit_ellipsoid) :: circle, made

      call sample%new(CROSS)
      call sample%set_weights([ONES], stat, errmsg)
      call check_invalid("16")
      call sample%set_names(["a", "b", "c"], stat, errmsg)
      call check_invalid("3")
      call made%from_shape(ONES(:2, 1), ONES(:, :1), stat, errmsg)
      call check_invalid("rows of the matrix must be 2, not 4")
      call made%from_covariance(ONES(:2, 1), ONES(:2, :), stat, errmsg)
      call check_invalid("columns of the matrix must be 2, not 4")

      circle = circle_at(0)
      call circle%propagate(ONES(:2, :3), made, stat=stat, errmsg=errmsg)
      call check_invalid("columns of jacobian must be 2, not 3")
      call circle%propagate(ONES(:1, :2), made, ONES(:0, 1), stat, errmsg)
      call check_invalid("size of center must be 1, not 0")
      call circle%condition([1, 2], [1.0_dp], ONES(:2, 1), made, stat=stat, errmsg=errmsg)
      call check_invalid("size of values must be 2, not 1")
      call circle%condition([1], [1.0_dp], ONES(:2, 1), made, stat=stat, errmsg=errmsg)
      call check_invalid("size of errors must be 1, not 2")
      call ellfit_assemble([circle], reshape([1, 2], [2, 1]), made, stat=stat, errmsg=errmsg)
      call check_invalid("rows of pairs must be 1, not 2")
      call ellfit_assemble([circle], reshape([1, 2, 3], [1, 3]), made, stat=stat, errmsg=errmsg)
      call check_invalid("columns of pairs must be 2, not 3")
      call ellfit_reconstruct([circle], ONES(:3, :2), made, stat=stat, errmsg=errmsg)
      call check_invalid("rows of maps must be 2, not 3")
   end subroutine

   subroutine bad_text()
      type(ellfit_sample) :: sample
      type(ellfit_ellipsoid) :: circle, made
      character(5) :: short

      circle = circle_at(0)
      call circle%save("cut"//achar(0)//".json", stat, errmsg)
      call check_invalid('starts "cut" holds a NUL')
      call circle%set_names(["a"//achar(0), "b "], stat, errmsg)
      call check_invalid("NUL")
      call check_equal("no index", circle%index_of("Higgs", stat, errmsg), 0)
      call check_invalid("Higgs")
      call sample%read("absent.csv", stat=stat, errmsg=errmsg)
      call check_failure(ELLFIT_ERROR_IO, "absent.csv")
      call circle%project([0], made, stat, short)
      call check("a short errmsg is cut", short == "each ")
   end subroutine

   subroutine values_that_do_not_apply()
      use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
      type(ellfit_result) :: fit
      real(dp), allocatable :: ratios(:)
      real(dp) :: mean

      call ellfit_fit(sample_of(CROSS), fit, options_for(ELLFIT_METHOD_COVARIANCE))
      call check_equal("an empty list", size(fit%outliers(stat, errmsg)), 0)
      call check_failure(ELLFIT_ERROR_NOT_APPLICABLE, "robust")
      call check("NaN", ieee_is_nan(fit%volume_excess(stat, errmsg)))
      call check_failure(ELLFIT_ERROR_NOT_APPLICABLE, "enclosing")
      allocate (ratios, source=[7.0_dp])
      mean = 8
      call fit%consistency(ratios, mean, stat, errmsg)
      call check_failure(ELLFIT_ERROR_NOT_APPLICABLE, "hull")
      call check_close("outputs are untouched", [ratios, mean], [7.0_dp, 8.0_dp])
   end subroutine

   subroutine objects_that_are_not_there()
      type(ellfit_sample) :: sample
      type(ellfit_table_options) :: table
      type(ellfit_options) :: options
      type(ellfit_result) :: fit
      type(ellfit_plane) :: plane
      type(ellfit_ellipsoid) :: circles(2), made
      type(ellfit_normality) :: normality
      type(ellfit_intervals) :: intervals

      call ellfit_fit(sample, fit, stat=stat, errmsg=errmsg)
      call check_missing("ellfit_sample")
      call sample%new(CROSS)
      call ellfit_fit(sample, fit, options, stat, errmsg)
      call check_missing("ellfit_options")
      call options%new()
      call options%free()
      call options%set_level(0.9_dp, stat, errmsg)
      call check_missing("ellfit_options")
      call sample%read("any.csv", table, stat, errmsg)
      call check_missing("ellfit_table_options")
      call check_equal("0", fit%n_points(stat, errmsg), 0)
      call check_missing("ellfit_result")
      call check_equal("empty", size(plane%points(stat, errmsg)), 0)
      call check_missing("ellfit_plane")
      call check_equal("empty", size(normality%hull_semi_axes(ELLFIT_LEVEL_68, stat, errmsg)), 0)
      call check_missing("ellfit_normality")
      call check_equal("empty", size(intervals%correlation(stat, errmsg)), 0)
      call check_missing("ellfit_intervals")
      circles(1) = circle_at(0)
      call ellfit_reconstruct(circles, CROSS, made, stat=stat, errmsg=errmsg)
      call check_missing("element 2: this ellfit_ellipsoid")
      call sample%free()
      call check_equal("empty", size(circles(1)%distances(sample, stat=stat, errmsg=errmsg)), 0)
      call check_missing("ellfit_sample")
   end subroutine

   subroutine not_a_number()
      use, intrinsic :: ieee_arithmetic, only: ieee_quiet_nan, ieee_value
      type(ellfit_sample) :: sample
      real(dp) :: points(4, 2)

      points = CROSS
      points(3, 2) = ieee_value(1.0_dp, ieee_quiet_nan)
      call sample%new(points, stat, errmsg)
      call check_failure(ELLFIT_ERROR_INVALID_DATA, "row 3, column 2")
   end subroutine

   subroutine check_invalid(words)
      character(*), intent(in) :: words

      call check_failure(ELLFIT_ERROR_INVALID_ARGUMENT, words)
   end subroutine

   subroutine check_missing(what)
      character(*), intent(in) :: what

      call check_failure(ELLFIT_ERROR_NULL_POINTER, what//" was never made, or was freed")
   end subroutine

end program
