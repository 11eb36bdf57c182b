! Calls to C getters, one for each kind of answer. After a failure a number is 0 or NaN, an array is
! empty, and text is as it was. An extent is named by the C function that gives it.

integer function get_count(self, getter, stat, errmsg)
   class(object), intent(in) :: self
   procedure(count_getter) :: getter
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_size_t) :: count

   get_count = 0
   if (lacks_count(self, getter, count, stat, errmsg)) return
   get_count = int(count)
end function

logical function lacks_count(self, getter, count, stat, errmsg)
   class(object), intent(in) :: self
   procedure(count_getter) :: getter
   integer(c_size_t), intent(out) :: count
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   count = 0
   lacks_count = .true.
   if (is_missing(self, stat, errmsg)) return
   if (failed(getter(handle(self), count), stat, errmsg)) return
   lacks_count = is_too_large(count, stat, errmsg)
end function

integer function get_code(self, getter, stat, errmsg)
   class(object), intent(in) :: self
   procedure(code_getter) :: getter
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: code

   get_code = 0
   if (is_missing(self, stat, errmsg)) return
   if (.not. failed(getter(handle(self), code), stat, errmsg)) get_code = code
end function

integer function get_index(self, getter, name, stat, errmsg)
   class(object), intent(in) :: self
   procedure(index_getter) :: getter
   character(*), intent(in) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_size_t) :: found

   get_index = 0
   if (is_missing(self, stat, errmsg)) return
   if (holds_nul(name, stat, errmsg)) return
   if (.not. failed(getter(handle(self), c_string(name), found), stat, errmsg)) get_index = int(found) + 1
end function

function get_real(self, getter, stat, errmsg) result(number)
   class(object), intent(in) :: self
   procedure(real_getter) :: getter
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: number

   number = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   call report(getter(handle(self), number), stat, errmsg)
end function

logical function cannot_reserve(buffer, length, stat, errmsg)
   real(real64), allocatable, intent(out) :: buffer(:)
   integer(c_size_t), intent(in) :: length
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: allocation

   if (present(stat)) stat = ELLFIT_OK
   allocate (buffer(length), stat=allocation)
   cannot_reserve = is_out_of_memory(allocation, stat, errmsg)
end function

logical function lacks_array(self, getter, length, buffer, stat, errmsg)
   class(object), intent(in) :: self
   procedure(array_getter) :: getter
   integer(c_size_t), intent(in) :: length
   real(real64), allocatable, intent(out) :: buffer(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   lacks_array = cannot_reserve(buffer, length, stat, errmsg)
   if (.not. lacks_array) lacks_array = failed(getter(handle(self), buffer, length), stat, errmsg)
end function

subroutine get_vector(self, getter, extent, vector, stat, errmsg)
   class(object), intent(in) :: self
   procedure(array_getter) :: getter
   procedure(count_getter) :: extent
   real(real64), allocatable, intent(out) :: vector(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: buffer(:)
   integer(c_size_t) :: length

   allocate (vector(0))
   if (lacks_count(self, extent, length, stat, errmsg)) return
   if (.not. lacks_array(self, getter, length, buffer, stat, errmsg)) call move_alloc(buffer, vector)
end subroutine

subroutine get_matrix(self, getter, rows, columns, matrix, stat, errmsg)
   class(object), intent(in) :: self
   procedure(array_getter) :: getter
   procedure(count_getter) :: rows, columns
   real(real64), allocatable, intent(out) :: matrix(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: buffer(:)
   integer(c_size_t) :: n_rows, n_columns

   allocate (matrix(0, 0))
   if (lacks_count(self, rows, n_rows, stat, errmsg)) return
   if (lacks_count(self, columns, n_columns, stat, errmsg)) return
   if (lacks_array(self, getter, n_rows*n_columns, buffer, stat, errmsg)) return
   call unpack_rows(buffer, n_rows, n_columns, matrix, stat, errmsg)
end subroutine

!> Row k of the C matrix in `buffer` becomes matrix(k, :).
subroutine unpack_rows(buffer, n_rows, n_columns, matrix, stat, errmsg)
   real(real64), intent(in) :: buffer(:)
   integer(c_size_t), intent(in) :: n_rows, n_columns
   real(real64), allocatable, intent(inout) :: matrix(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: unpacked(:, :)
   integer(c_size_t) :: column
   integer :: allocation

   if (present(stat)) stat = ELLFIT_OK
   allocate (unpacked(n_rows, n_columns), stat=allocation)
   if (is_out_of_memory(allocation, stat, errmsg)) return
   do column = 1, n_columns
      unpacked(:, column) = buffer(column::n_columns)
   end do
   call move_alloc(unpacked, matrix)
end subroutine

pure function intervals_in(buffer) result(intervals)
   real(real64), intent(in) :: buffer(:)
   type(ellfit_interval) :: intervals(size(buffer)/3)

   intervals%value = buffer(1::3)
   intervals%low = buffer(2::3)
   intervals%high = buffer(3::3)
end function

logical function lacks_list(self, getter, list, stat, errmsg)
   class(object), intent(in) :: self
   procedure(list_getter) :: getter
   real(real64), allocatable, target, intent(out) :: list(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_size_t) :: count

   lacks_list = .true.
   if (is_missing(self, stat, errmsg)) return
   if (failed(getter(handle(self), c_null_ptr, 0_c_size_t, count), stat, errmsg)) return
   if (cannot_reserve(list, count, stat, errmsg)) return
   lacks_list = .false.
   if (count > 0) lacks_list = failed(getter(handle(self), c_loc(list), size(list, kind=c_size_t), count), &
         stat, errmsg)
end function

subroutine get_rows(self, getter, rows, stat, errmsg)
   class(object), intent(in) :: self
   procedure(rows_getter) :: getter
   integer, allocatable, intent(out) :: rows(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_size_t), allocatable, target :: from_zero(:)
   integer, allocatable :: from_one(:)
   integer(c_size_t) :: count
   integer :: allocation

   allocate (rows(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(getter(handle(self), c_null_ptr, 0_c_size_t, count), stat, errmsg)) return
   if (count == 0) return
   allocate (from_zero(count), from_one(count), stat=allocation)
   if (is_out_of_memory(allocation, stat, errmsg)) return
   if (failed(getter(handle(self), c_loc(from_zero), size(from_zero, kind=c_size_t), count), stat, &
         errmsg)) return
   if (is_too_large(maxval(from_zero) + 1, stat, errmsg)) return
   from_one(:) = int(from_zero) + 1
   call move_alloc(from_one, rows)
end subroutine

subroutine get_text(self, getter, text, stat, errmsg)
   class(object), intent(in) :: self
   procedure(text_getter) :: getter
   character(:), allocatable, intent(inout) :: text
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: count

   if (is_missing(self, stat, errmsg)) return
   if (failed(getter(handle(self), c_null_ptr, 0_c_size_t, count), stat, errmsg)) return
   allocate (buffer(count))
   if (failed(getter(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), count), stat, errmsg)) return
   call from_characters(buffer(:count - 1), text)
end subroutine

subroutine get_indexed_text(self, getter, what, index, text, stat, errmsg)
   class(object), intent(in) :: self
   procedure(indexed_text_getter) :: getter
   character(*), intent(in) :: what
   integer, intent(in) :: index
   character(:), allocatable, intent(inout) :: text
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: count

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], what, stat, errmsg)) return
   if (failed(getter(handle(self), c_index(index), c_null_ptr, 0_c_size_t, count), stat, errmsg)) return
   allocate (buffer(count))
   if (failed(getter(handle(self), c_index(index), c_loc(buffer), size(buffer, kind=c_size_t), count), &
         stat, errmsg)) return
   call from_characters(buffer(:count - 1), text)
end subroutine

subroutine get_warning(self, getter, index, kind, text, stat, errmsg)
   class(object), intent(in) :: self
   procedure(warning_getter) :: getter
   integer, intent(in) :: index
   integer, intent(inout) :: kind
   character(:), allocatable, intent(inout) :: text
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: count
   integer(c_int32_t) :: code

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index of a warning", stat, errmsg)) return
   if (failed(getter(handle(self), c_index(index), code, c_null_ptr, 0_c_size_t, count), stat, errmsg)) return
   allocate (buffer(count))
   if (failed(getter(handle(self), c_index(index), code, c_loc(buffer), size(buffer, kind=c_size_t), &
         count), stat, errmsg)) return
   call from_characters(buffer(:count - 1), text)
   kind = code
end subroutine

subroutine get_object(self, getter, out, stat, errmsg)
   class(object), intent(in) :: self
   procedure(handle_getter) :: getter
   class(object), intent(inout) :: out
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = getter(handle(self), made)
   call adopt(out, status, made, stat, errmsg)
end subroutine
