! From C's buffers to Fortran answers. Each logical function here is true after a failure, and has then left
! the answer as it was.

logical function cannot_reserve_reals(buffer, length, stat, errmsg)
   real(c_double), allocatable, intent(out) :: buffer(:)
   integer(c_size_t), intent(in) :: length
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: allocation

   allocate (buffer(length), stat=allocation)
   cannot_reserve_reals = is_out_of_memory(allocation, stat, errmsg)
end function

logical function cannot_reserve_indices(buffer, length, stat, errmsg)
   integer(c_size_t), allocatable, intent(out) :: buffer(:)
   integer(c_size_t), intent(in) :: length
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: allocation

   allocate (buffer(length), stat=allocation)
   cannot_reserve_indices = is_out_of_memory(allocation, stat, errmsg)
end function

logical function cannot_reserve_flags(buffer, length, stat, errmsg)
   integer(c_int32_t), allocatable, intent(out) :: buffer(:)
   integer(c_size_t), intent(in) :: length
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: allocation

   allocate (buffer(length), stat=allocation)
   cannot_reserve_flags = is_out_of_memory(allocation, stat, errmsg)
end function

logical function cannot_reserve_text(buffer, length, stat, errmsg)
   character(kind=c_char), allocatable, intent(out) :: buffer(:)
   integer(c_size_t), intent(in) :: length
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: allocation

   allocate (buffer(length), stat=allocation)
   cannot_reserve_text = is_out_of_memory(allocation, stat, errmsg)
end function

!> Row k of the C matrix in `buffer` becomes matrix(k, :).
logical function cannot_unpack_rows(buffer, n_rows, n_columns, matrix, stat, errmsg)
   real(c_double), intent(in) :: buffer(:)
   integer(c_size_t), intent(in) :: n_rows, n_columns
   real(real64), allocatable, intent(inout) :: matrix(:, :)
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: unpacked(:, :)
   integer(c_size_t) :: column
   integer :: allocation

   allocate (unpacked(n_rows, n_columns), stat=allocation)
   cannot_unpack_rows = is_out_of_memory(allocation, stat, errmsg)
   if (cannot_unpack_rows) return
   do column = 1, n_columns
      unpacked(:, column) = buffer(column::n_columns)
   end do
   call move_alloc(unpacked, matrix)
end function

logical function cannot_unpack_indices(from_zero, indices, stat, errmsg)
   integer(c_size_t), intent(in) :: from_zero(:)
   integer, allocatable, intent(inout) :: indices(:)
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: from_one(:)
   integer :: allocation

   cannot_unpack_indices = .true.
   if (is_too_large(max(0_int64, int(maxval(from_zero), int64)) + 1, stat, errmsg)) return
   allocate (from_one(size(from_zero, kind=c_size_t)), stat=allocation)
   if (is_out_of_memory(allocation, stat, errmsg)) return
   from_one(:) = int(from_zero) + 1
   call move_alloc(from_one, indices)
   cannot_unpack_indices = .false.
end function

logical function cannot_unpack_flags(buffer, flags, stat, errmsg)
   integer(c_int32_t), intent(in) :: buffer(:)
   logical, allocatable, intent(inout) :: flags(:)
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg
   logical, allocatable :: unpacked(:)
   integer :: allocation

   allocate (unpacked(size(buffer, kind=c_size_t)), stat=allocation)
   cannot_unpack_flags = is_out_of_memory(allocation, stat, errmsg)
   if (cannot_unpack_flags) return
   unpacked(:) = buffer /= 0
   call move_alloc(unpacked, flags)
end function

pure function intervals_in(buffer) result(intervals)
   real(real64), intent(in) :: buffer(:)
   type(ellfit_interval) :: intervals(size(buffer)/3)

   intervals%value = buffer(1::3)
   intervals%low = buffer(2::3)
   intervals%high = buffer(3::3)
end function
