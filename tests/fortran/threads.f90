! OpenMP threads share objects, make and drop their own, and each hears of its own failures.
program threads
   use omp_lib, only: omp_get_num_threads
   use checks, only: check, check_close, check_equal, dp
   use ellfit
   use fixtures
   implicit none
   character(*), parameter :: NAMES(3) = [character(26) :: "Z", "a name of a middling size", "W+W-"]
   character(10) :: argument
   integer :: n_rounds

   call get_command_argument(1, argument)
   read (argument, *) n_rounds
   call share()

contains

   subroutine share()
      type(ellfit_sample) :: sample
      type(ellfit_options) :: options
      type(ellfit_result) :: fit
      type(ellfit_ellipsoid) :: unit_contour, contours(4)
      integer :: k

      call sample%new(cloud(20, 3))
      call sample%set_names(NAMES)
      unit_contour = one_sigma(sample)
      options = options_for(ELLFIT_METHOD_COVARIANCE)

      !$omp parallel do num_threads(4)
      do k = 1, n_rounds
         call work(k, sample, options, unit_contour)
      end do

      !$omp parallel do num_threads(4) firstprivate(options) private(fit)
      do k = 1, 4
         call options%set_sigmas(real(k, dp))
         call ellfit_fit(sample, fit, options)
         call fit%ellipsoid(contours(k))
         call options%free()
         call fit%free()
      end do
      do k = 1, 4
         call check_close("private options", contours(k)%semi_axes(), k*unit_contour%semi_axes())
      end do
   end subroutine

   subroutine work(k, sample, options, unit_contour)
      integer, intent(in) :: k
      type(ellfit_sample), intent(in) :: sample
      type(ellfit_options), intent(in) :: options
      type(ellfit_ellipsoid), intent(in) :: unit_contour
      type(ellfit_options) :: own
      type(ellfit_ellipsoid) :: contour
      character(:), allocatable :: name
      character(200) :: message
      character(20) :: unknown
      integer :: status

      call check_equal("threads", omp_get_num_threads(), 4)
      own = options
      call own%set_sigmas(real(k, dp))
      contour = fitted(sample, own)
      call check_close("contour", contour%half_widths(), k*unit_contour%half_widths())

      call unit_contour%name(mod(k, 3) + 1, name)
      call check_equal("name", name, trim(NAMES(mod(k, 3) + 1)))

      write (unknown, "(a, i0, a)") "<", k, ">"
      call check_equal("no column", sample%index_of(unknown, status, message), 0)
      call check("the library's message", index(message, trim(unknown)) > 0)
      call own%set_threads(-k, status, message)
      write (unknown, "(a, i0)") "not ", -k
      call check("the module's message", index(message, trim(unknown)//" ") > 0)
   end subroutine

end program
