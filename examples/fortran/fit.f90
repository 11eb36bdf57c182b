! Fits the 90% ellipsoid of three cross sections, from a table with one row for each PDF member.
!
!    fit examples/data/lhc_nnpdf23.csv
program fit_cross_sections
   use, intrinsic :: iso_fortran_env, only: real64
   use ellfit
   implicit none
   character(4096) :: path

   if (command_argument_count() /= 1) error stop "usage: fit TABLE"
   call get_command_argument(1, path)
   call fit_and_print(path)

contains

   subroutine fit_and_print(path)
      character(*), intent(in) :: path
      type(ellfit_table_options) :: table
      type(ellfit_sample) :: sample
      type(ellfit_options) :: options
      type(ellfit_result) :: fit
      type(ellfit_ellipsoid) :: ellipsoid
      real(real64) :: semi_axes(3), axes(3, 3)
      character(:), allocatable :: warning
      character(500) :: message
      integer :: k, kind, stat

      call table%new()
      call table%set_columns([character(7) :: "Wp_8TeV", "Wm_8TeV", "Z_8TeV"])
      call sample%read(path, table, stat=stat, errmsg=message)
      if (stat /= ELLFIT_OK) then
         print "(2a)", "No sample: ", trim(message)
         stop 1
      end if

      call options%new()
      call options%set_level(0.90_real64)
      call ellfit_fit(sample, fit, options)
      call fit%ellipsoid(ellipsoid)

      print "(a, 3f14.6)", "center   ", ellipsoid%center()
      semi_axes = ellipsoid%semi_axes()
      axes = ellipsoid%axes()
      do k = 1, 3
         print "(a, f14.6, a, 3f10.6)", "semi-axis", semi_axes(k), " along", axes(k, :)
      end do

      do k = 1, fit%n_warnings()
         call fit%warning(k, kind, warning)
         print "(2a)", "warning: ", warning
      end do
   end subroutine

end program
