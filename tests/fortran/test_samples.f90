! Samples, from arrays and from tables.
program test_samples
   use checks
   use ellfit
   use fixtures
   implicit none

   call arrays_are_column_major()
   call sections_are_read_in_their_own_order()
   call columns_have_names()
   call members_and_weights()
   call tables_state_their_members()
   call tables_come_in_dialects()

contains

   subroutine arrays_are_column_major()
      type(ellfit_sample) :: sample
      type(ellfit_ellipsoid) :: ellipsoid

      call sample%new(reshape([real(dp) :: 1, 2, 3, 4, 10, 30, 20, 40], [4, 2]))
      call check_equal("size", [sample%n_rows(), sample%dim()], [4, 2])
      ellipsoid = one_sigma(sample)
      call check_close("mean", ellipsoid%center(), [2.5_dp, 25.0_dp])
      call check_close("covariance", ellipsoid%shape(), rows_of(2, [5, 40, 40, 500])/3)
   end subroutine

   subroutine sections_are_read_in_their_own_order()
      type(ellfit_sample) :: sample
      real(dp) :: p(-1:4, 0:3)
      integer :: k

      p = reshape([(k, k=1, 24)], shape(p))
      call sample%new(p(0:4:2, 0:3:3))
      call check_close("strided", sample%values(), rows_of(2, [2, 20, 4, 22, 6, 24]))
      call sample%new(p(4:0:-2, 3:0:-3))
      call check_close("reversed", sample%values(), rows_of(2, [24, 6, 22, 4, 20, 2]))
      call sample%new(p([1, -1], [2, 1]))
      call check_close("picked", sample%values(), rows_of(2, [15, 9, 13, 7]))
      call sample%new(transpose(p(-1:0, 0:2)))
      p = 0
      call check_close("transposed, and a copy", sample%values(), rows_of(2, [1, 2, 7, 8, 13, 14]))
   end subroutine

   subroutine columns_have_names()
      type(ellfit_sample) :: sample, part
      character(:), allocatable :: name

      call sample%new(rows_of(3, [1, 2, -3, 3, 6, -9]))
      call sample%set_names([character(12) :: "W+", "σ(Z)", " top pair"])
      call sample%name(2, name)
      call check_equal("UTF-8, trimmed", name, "σ(Z)")
      call check_equal("index", sample%index_of(" top pair   "), 3)
      call sample%project([3, 1], part)
      call part%name(1, name)
      call check_equal("inner and leading blanks stay", name, " top pair")
      call check_close("projection", part%values(), rows_of(2, [-3, 1, -9, 3]))
      call sample%relative(part)
      call check_close("relative", part%values(), rows_of(3, [1, 1, 1, 3, 3, 3])/2)
   end subroutine

   subroutine members_and_weights()
      type(ellfit_sample) :: sample
      type(ellfit_ellipsoid) :: ellipsoid
      real(dp) :: weights(7)

      call sample%new(rows_of(2, [5, 5, 1, 2, -1, -2, 2, 1, -2, -1, 7, 7, 8, 9]))
      call sample%set_members("replicas+as   ")
      call check_equal("replicas", sample%point_rows(), [2, 3, 4, 5])
      ellipsoid = one_sigma(sample)
      call check_close("their covariance", ellipsoid%shape(), CROSS_COVARIANCE)
      call sample%set_members("replicas+as", no_central_member=.true.)
      call check_equal("no member 0", sample%point_rows(), [1, 2, 3, 4, 5])
      call sample%set_members("points", no_central_member=.false.)
      weights = [1, 0, 0, 2, 0, 3, 0]
      call sample%set_weights(weights(7:1:-1))
      call check_equal("weights", sample%point_rows(), [2, 4, 7])

      call sample%new(rows_of(2, [10, 20, 13, 21, 7, 19, 10, 22, 10, 18]))
      call sample%set_members("hessian", confidence_level=0.9_dp)
      call check_hessian_at_90(sample)
   end subroutine

   subroutine check_hessian_at_90(sample)
      type(ellfit_sample), intent(in) :: sample
      type(ellfit_ellipsoid) :: ellipsoid

      ellipsoid = one_sigma(sample)
      call check_close("Hessian", ellipsoid%shape(), rows_of(2, [9, 3, 3, 5])/1.6448536269514722_dp**2)
   end subroutine

   subroutine tables_state_their_members()
      type(ellfit_table_options) :: options
      type(ellfit_sample) :: sample

      call write_lines("members.txt", ["10 20", "13 21", "7 19 ", "10 22", "10 18"])
      call sample%read("members.txt   ")
      call check_equal("no options", sample%point_rows(), [1, 2, 3, 4, 5])

      call options%new()
      call options%set_members("hessian")
      call options%set_members_cl(0.9_dp)
      call sample%read("members.txt", options)
      call check_hessian_at_90(sample)

      call write_lines("set.info", [character(20) :: "ErrorType: hessian", "ErrorConfLevel: 90"])
      call options%new()
      call options%set_info("set.info  ")
      call sample%read("members.txt", options)
      call check_hessian_at_90(sample)

      call options%new()
      call options%set_members("replicas+as")
      call options%set_no_central_member(.true.)
      call sample%read("members.txt", options)
      call check_equal("no member 0", sample%point_rows(), [1, 2, 3])
   end subroutine

   subroutine tables_come_in_dialects()
      type(ellfit_table_options) :: options
      type(ellfit_sample) :: sample
      character(:), allocatable :: text

      call write_lines("export.csv", [character(20) :: "Exported today", "a;run;w;b", "1,5;17;1;2.000", &
                                      "2,5;11;0;4.000", "n/a;12;1;5.000", "3,5;19;2;7.000"])
      call options%new()
      call options%set_skip_lines(1)
      call options%set_delimiter(ELLFIT_DELIMITER_SEMICOLON)
      call options%set_decimal(ELLFIT_DECIMAL_COMMA)
      call options%set_columns(["b ", "a "])
      call options%set_weights("w")
      call options%set_label_column("run")
      call options%set_drop_bad_rows(.true.)
      call sample%read("export.csv", options)
      call check_close("values", sample%values(), rows_of(2, [4000, 3, 8000, 5, 14000, 7])/2)
      call check_equal("weights", sample%point_rows(), [1, 3])
      call check_equal("dropped", sample%dropped_rows(), 1)
      call sample%label(3, text)
      call check_equal("label", text, "19")
      call sample%summary(text)
      call check("summary: "//text, index(text, "3 rows, 2 columns") == 1 .and. index(text, "semicolon") > 0)

      call write_lines("wide.txt", ["1 5 2", "7 3 9"])
      call options%new()
      call options%set_transpose(.true.)
      call sample%read("wide.txt", options)
      call check_close("transposed", sample%values(), rows_of(2, [1, 7, 5, 3, 2, 9]))
      call options%set_transpose(.false.)
      call options%set_header(.true.)
      call sample%read("wide.txt", options)
      call check_close("a header of numbers", sample%values(), rows_of(3, [7, 3, 9]))
   end subroutine

end program
