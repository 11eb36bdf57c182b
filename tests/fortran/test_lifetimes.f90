! Each way in which Fortran copies or drops an object. Valgrind sees what leaks or is freed twice.
program test_lifetimes
   use checks
   use ellfit
   use fixtures
   implicit none

   type :: analysis
      type(ellfit_ellipsoid) :: plain
      type(ellfit_ellipsoid), allocatable :: one, many(:)
   end type

   call assignment_makes_an_independent_copy()
   call arrays()
   call scopes()
   call components()
   call function_results_of_own_types()
   call loans()
   call every_type_is_copied()

contains

   subroutine assignment_makes_an_independent_copy()
      type(ellfit_ellipsoid) :: a, b, never_made

      a = circle_at(1)
      b = circle_at(2)
      b = a
      call a%set_names(["p", "q"])
      call a%free()
      call a%free()
      call check_equal("the copy keeps its own names", b%index_of("x2"), 2)
      b = b
      call check_at([b], [1])
      call check_equal("a function result as an argument", dim_of(circle_at(3)), 2)
      b = never_made
      call check_equal("no dimension", b%dim(stat, errmsg), 0)
      call check_failure(ELLFIT_ERROR_NULL_POINTER, "never made")
   end subroutine

   integer function dim_of(ellipsoid)
      type(ellfit_ellipsoid), intent(in) :: ellipsoid

      dim_of = ellipsoid%dim()
   end function

   function circles_up_to(n) result(circles)
      integer, intent(in) :: n
      type(ellfit_ellipsoid) :: circles(n)
      integer :: k

      do k = 1, n
         circles(k) = circle_at(k)
      end do
   end function

   subroutine arrays()
      type(ellfit_ellipsoid) :: a(3), grid(2, 2), other_grid(2, 2)
      type(ellfit_ellipsoid), allocatable :: b(:), longer(:)

      a = circles_up_to(3)
      allocate (b(3))
      b = a
      a = b(3:1:-1)
      call check_at(a, [3, 2, 1])
      a = [b(1), b(3), b(1)]
      call check_at(a, [1, 3, 1])
      grid = circle_at(5)
      other_grid = grid
      call grid%free()
      call check_at(other_grid(2, :), [5, 5])

      allocate (longer(4))
      longer(:3) = b
      longer(4) = circle_at(4)
      call move_alloc(longer, b)
      call check_at(b, [1, 2, 3, 4])
      deallocate (b)
   end subroutine

   subroutine scopes()
      type(ellfit_ellipsoid) :: kept
      integer :: k

      do k = 1, 3
         block
            type(ellfit_ellipsoid) :: local

            call remake(local, k)
            call remake(local, 10*k)
            kept = local
         end block
      end do
      call check_at([kept], [30])
   end subroutine

   subroutine remake(circle, x)
      type(ellfit_ellipsoid), intent(out) :: circle
      integer, intent(in) :: x

      circle = circle_at(x)
   end subroutine

   subroutine components()
      type(analysis) :: a, b, several(2), others(2)

      a = new_analysis()
      a = new_analysis()
      several = a
      others = several
      others = several
      call check_at(others(2)%many, [3, 3])
      b = a
      b = a
      call check_at([b%plain, b%one], [1, 2])
      call check_at(b%many, [3, 3])
      deallocate (b%one, b%many)
      call b%plain%free()
      call check_at([a%plain, a%one], [1, 2])
      call check_at(a%many, [3, 3])
   end subroutine

   function new_analysis() result(made)
      type(analysis) :: made

      allocate (made%one, made%many(2))
      made%plain = circle_at(1)
      made%one = circle_at(2)
      made%many = circle_at(3)
   end function

   !> What a function's result held outlives the result, and can be changed like any other object.
   subroutine function_results_of_own_types()
      type(analysis) :: a, several(2)
      type(analysis), allocatable :: grown
      type(ellfit_ellipsoid) :: kept

      a = new_analysis()
      grown = new_analysis()
      several(2) = new_analysis()
      call check_at([a%plain, grown%one, several(2)%many(2)], [1, 2, 3])
      call a%plain%set_names(["p", "q"])
      kept = a%plain
      a = new_analysis()
      call check_equal("names", [kept%index_of("q"), a%plain%index_of("x1")], [2, 1])

      ! Whether the compiler shares or lends here, a change to the copy does not reach the original.
      grown = a
      call grown%plain%set_names(["r", "s"])
      call check_equal("names", [grown%plain%index_of("s"), a%plain%index_of("x1")], [2, 1])
      deallocate (grown)
      call check_at([a%plain, a%one], [1, 2])
   end subroutine

   subroutine loans()
      type(ellfit_ellipsoid) :: original, other
      type(ellfit_ellipsoid), allocatable :: loan, changed

      original = circle_at(1)
      allocate (loan, source=original)
      allocate (changed, source=original)
      call changed%set_names(["p", "q"])
      call check_equal("a change does not reach the original", original%index_of("x1"), 1)
      call check_at([loan], [1])
      call original%set_names(["r", "s"])
      call check_has_ended(loan)

      deallocate (loan)
      allocate (loan, source=original)
      call original%free()
      other = circle_at(2)
      call check_has_ended(loan)
      deallocate (loan)
      call check_at([changed, other], [1, 2])
   end subroutine

   subroutine check_has_ended(loan)
      type(ellfit_ellipsoid), intent(in) :: loan

      call check_equal("no center", size(loan%center(stat, errmsg)), 0)
      call check_failure(ELLFIT_ERROR_NULL_POINTER, "its original was changed or freed")
   end subroutine

   subroutine every_type_is_copied()
      type(ellfit_table_options) :: table, tables(2), table_copies(2)
      type(ellfit_sample) :: sample, samples(2), sample_copies(2)
      type(ellfit_options) :: option, options(2), option_copies(2)
      type(ellfit_result) :: fit, fits(2), fit_copies(2)
      type(ellfit_plane) :: plane, planes(2), plane_copies(2)
      type(ellfit_normality) :: test, tests(2), test_copies(2)
      type(ellfit_intervals) :: interval, intervals(2), interval_copies(2)

      call table%new()
      call table%set_skip_lines(1)
      tables(1) = table
      tables = tables(1)
      table_copies = tables
      call write_lines("copied.txt", ["1 2", "5 4", "3 7"])
      call sample%read("copied.txt", table_copies(2))
      call check_equal("table options", sample%n_rows(), 2)

      samples(1) = sample_of(cloud(30, 2))
      samples = samples(1)
      sample_copies = samples
      call option%new()
      call option%set_simulations(99)
      options(1) = option
      options = options(1)
      option_copies = options

      call ellfit_fit(sample_copies(2), fit)
      fits(1) = fit
      fits = fits(1)
      fit_copies = fits
      call fit_copies(2)%plane(samples(1), 1, 2, plane)
      planes(1) = plane
      planes = planes(1)
      plane_copies = planes
      call check_equal("sample, result and plane", shape(plane_copies(2)%points()), [30, 2])

      call test%new(samples(1), option_copies(2))
      tests(1) = test
      tests = tests(1)
      test_copies = tests
      call check_equal("options and normality", test_copies(2)%simulations(), 99)

      call option%set_method(ELLFIT_METHOD_COVARIANCE)
      call interval%new(samples(1), option)
      intervals(1) = interval
      intervals = intervals(1)
      interval_copies = intervals
      call check_equal("intervals", interval_copies(2)%resamples(), 99)
   end subroutine

   subroutine check_at(circles, xs)
      type(ellfit_ellipsoid), intent(in) :: circles(:)
      integer, intent(in) :: xs(:)
      integer :: k

      call check_equal("circles", size(circles), size(xs))
      do k = 1, size(xs)
         call check_close("center", circles(k)%center(), [real(dp) :: xs(k), 0])
      end do
   end subroutine

end program
