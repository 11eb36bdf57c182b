! Commits the mistake that its argument names, with no `stat` to catch it.
program stops
   use ellfit
   use fixtures
   implicit none
   type(ellfit_sample) :: sample
   type(ellfit_ellipsoid) :: circle
   type(ellfit_ellipsoid), allocatable :: one, many(:)
   character(20) :: mistake

   circle = circle_at(0)
   call get_command_argument(1, mistake)
   select case (mistake)
   case ("library")
      call sample%read("absent.csv")
   case ("freed")
      call circle%free()
      print *, circle%center()
   case ("unallocated")
      one = circle
   case ("deallocated")
      allocate (many(1))
      deallocate (many)
      many = [circle]
   case ("append")
      allocate (many(1))
      many = [many, circle]
   case ("loan")
      allocate (one, source=circle)
      call circle%free()
      circle = one
   end select
end program
