! Prints the center and the semi-axes of a table's default fit.
program fit_table
   use ellfit
   implicit none
   character(4096) :: path
   type(ellfit_sample) :: sample
   type(ellfit_result) :: fit
   type(ellfit_ellipsoid) :: ellipsoid

   call get_command_argument(1, path)
   call sample%read(path)
   call ellfit_fit(sample, fit)
   call fit%ellipsoid(ellipsoid)
   print "(es26.17e3)", ellipsoid%center(), ellipsoid%semi_axes()
end program
