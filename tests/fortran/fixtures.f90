! Small inputs whose answers are known.
module fixtures
   use, intrinsic :: iso_fortran_env, only: int64
   use checks, only: dp
   use ellfit
   implicit none

   real(dp), parameter :: PI = acos(-1.0_dp)

   ! Four points about the origin, and their covariance.
   real(dp), parameter :: CROSS(4, 2) = reshape([1, -1, 2, -2, 2, -2, 1, -1], [4, 2])
   real(dp), parameter :: CROSS_COVARIANCE(2, 2) = reshape([10, 8, 8, 10], [2, 2])/3.0_dp

contains

   !> A matrix, written row by row.
   pure function rows_of(n_columns, numbers) result(matrix)
      integer, intent(in) :: n_columns, numbers(:)
      real(dp) :: matrix(size(numbers)/n_columns, n_columns)

      matrix = reshape(numbers, shape(matrix), order=[2, 1])
   end function

   !> Twelve points, counter-clockwise, on the ellipse with semi-axes 50 along (4, 3) and 25.
   pure function ring() result(points)
      real(dp) :: points(12, 2)
      integer, parameter :: X(12) = [5, 4, 3, 0, -3, -4, -5, -4, -3, 0, 3, 4], Y(12) = cshift(X, -3)

      points(:, 1) = 8*X - 3*Y
      points(:, 2) = 6*X + 4*Y
   end function

   !> A repeatable bell-shaped cloud, each number a sum of four uniform ones.
   pure function cloud(n_points, dim) result(points)
      integer, intent(in) :: n_points, dim
      real(dp) :: points(n_points, dim)
      integer(int64) :: state
      integer :: i, j, k

      state = 2019
      points = -2
      do j = 1, dim
         do i = 1, n_points
            do k = 1, 4
               state = mod(48271*state, 2147483647_int64)
               points(i, j) = points(i, j) + real(state, dp)/2147483647
            end do
         end do
      end do
   end function

   function sample_of(points) result(sample)
      real(dp), intent(in) :: points(:, :)
      type(ellfit_sample) :: sample

      call sample%new(points)
   end function

   function options_for(method) result(options)
      integer, intent(in) :: method
      type(ellfit_options) :: options

      call options%new()
      call options%set_method(method)
   end function

   function fitted(sample, options) result(ellipsoid)
      type(ellfit_sample), intent(in) :: sample
      type(ellfit_options), intent(in), optional :: options
      type(ellfit_ellipsoid) :: ellipsoid
      type(ellfit_result) :: fit

      call ellfit_fit(sample, fit, options)
      call fit%ellipsoid(ellipsoid)
   end function

   !> The ellipsoid whose shape is the sample's covariance.
   function one_sigma(sample) result(ellipsoid)
      type(ellfit_sample), intent(in) :: sample
      type(ellfit_ellipsoid) :: ellipsoid
      type(ellfit_options) :: options

      options = options_for(ELLFIT_METHOD_COVARIANCE)
      call options%set_sigmas(1.0_dp)
      ellipsoid = fitted(sample, options)
   end function

   !> The unit circle about (x, 0).
   function circle_at(x) result(circle)
      integer, intent(in) :: x
      type(ellfit_ellipsoid) :: circle

      call circle%from_shape([real(dp) :: x, 0], rows_of(2, [1, 0, 0, 1]))
   end function

   subroutine write_lines(path, lines)
      character(*), intent(in) :: path, lines(:)
      integer :: unit, k

      open (newunit=unit, file=path, action="write", status="replace")
      write (unit, "(a)") (trim(lines(k)), k=1, size(lines))
      close (unit)
   end subroutine

end module
