! An array of objects on both sides of an assignment.
program overlap
   use checks
   use ellfit
   use fixtures
   implicit none
   type(ellfit_ellipsoid) :: a(3)

   a(1) = circle_at(1)
   a(2) = circle_at(2)
   a(3) = circle_at(3)
   a = a(3:1:-1)
   call check_order([3, 2, 1])
   a = a([2, 3, 1])
   call check_order([2, 1, 3])
   a(2:) = a(:2)
   call check_order([2, 2, 1])
   a = a(3)
   call check_order([1, 1, 1])
   call a%free()

contains

   subroutine check_order(xs)
      integer, intent(in) :: xs(3)

      call check_close("order", [a(1)%center(), a(2)%center(), a(3)%center()], &
                       [real(dp) :: xs(1), 0, xs(2), 0, xs(3), 0])
   end subroutine

end program
