! Each form of wrapper that the generator writes for Fortran.
program test_toy
   use checks
   use ellfit
   implicit none

   call every_form()

contains

   subroutine every_form()
      type(ellfit_toy_options) :: options
      type(ellfit_toy) :: toys(2)

      call options%new()
      call options%set_scale(3.0_dp)
      call options%set_doubts(2)
      call options%set_seed(7)
      call options%set_full(.true.)
      call options%set_paint(ELLFIT_TOY_COLOR_RED)
      call options%set_words(["a ", "bc"])
      call toys(1)%new([1.0_dp, 2.0_dp])
      call toys(2)%new([1.0_dp, 2.0_dp], options)
      call single_values(toys(1), toys(2))
      call arrays_and_lists(toys(1), toys(2))
      call objects(toys)
      call warnings(toys(2))
   end subroutine

   subroutine single_values(plain, full)
      type(ellfit_toy), intent(in) :: plain, full
      character(:), allocatable :: title

      call check_equal("integers", [full%dim(), full%seed(), full%index_of("y"), full%color()], [2, 7, 2, 2])
      call check_equal("an enumeration's new value", ELLFIT_FRAME_TOY, 99)
      call check_close("an index from 1", full%side(coordinate=2), 6.0_dp)
      call check("flags", all([full%is_full(), plain%is_full()] .eqv. [.true., .false.]))
      call check_equal("no color", plain%color(stat, errmsg), 0)
      call check_failure(ELLFIT_ERROR_NOT_APPLICABLE, "")
      call full%title(title=title)
      call check_equal("text", title, "abc")
      call check_intervals([full%range()], [1])
   end subroutine

   subroutine arrays_and_lists(plain, full)
      type(ellfit_toy), intent(in) :: plain, full

      call check_close("a vector", full%sides(), [3.0_dp, 6.0_dp])
      call check("a vector of flags", all(full%longer(4.0_dp) .eqv. [.false., .true.]))
      call check_close("a matrix", full%grid(), reshape([real(dp) :: 1, 4, 2, 5, 3, 6], [2, 3]))
      call check_equal("no matrix", size(plain%grid(stat, errmsg)), 0)
      call check_failure(ELLFIT_ERROR_NOT_APPLICABLE, "")
      call check_intervals([full%ranges()], [1, 7, 4, 10])
      call check_close("a list in rows", full%steps(3), reshape([real(dp) :: 1, 3, 5, 2, 4, 6], [3, 2]))
      call check_equal("an empty list", shape(full%steps(0)), [0, 2])
      call check_intervals(full%spans(), [1, 4])
      call check_equal("indices from 1", full%order(), [2, 1])
   end subroutine

   subroutine objects(toys)
      type(ellfit_toy), intent(in) :: toys(2)
      type(ellfit_toy) :: made, copy
      type(ellfit_sample) :: sample
      type(ellfit_options) :: options

      call toys(2)%to_sample(sample=sample)
      call sample%toy(toy=made)
      copy = made
      call made%free()
      call check_close("there and back", copy%sides(), [1.0_dp, 2.0_dp])
      call check_close("arrays of objects and indices", ellfit_sum_of_toys(toys, [1, 2]), 7.0_dp)
      call options%new()
      call options%set_level(0.9_dp)
      call options%set_sigmas(1.0_dp)
      call copy%try_fit(options, stat, errmsg)
      call check_failure(ELLFIT_ERROR_INVALID_OPTIONS, "sigmas")
   end subroutine

   subroutine warnings(full)
      type(ellfit_toy), intent(in) :: full
      character(:), allocatable :: message
      integer :: kind

      call full%warning(1, kind, message)
      call check_equal("warnings", [full%n_warnings(), kind], [2, ELLFIT_WARNING_EXACT_FIT])
      call check_equal("the first", message, "first")
      call full%warning(2, kind, message)
      call check_equal("the second", message, "give options%set_subset_size(30)")
      call full%band_warning(message=message)
      call check_equal("a single warning", message, "give options%set_band(0.1)")
   end subroutine

   !> Each interval holds three numbers in a row.
   subroutine check_intervals(intervals, firsts)
      type(ellfit_interval), intent(in) :: intervals(:)
      integer, intent(in) :: firsts(:)

      call check_equal("intervals", nint([intervals%value, intervals%low, intervals%high]), &
                       [firsts, firsts + 1, firsts + 2])
   end subroutine

end program
