! From Fortran arguments to C ones.

elemental integer(c_size_t) function c_index(index)
   integer, intent(in) :: index

   c_index = int(index, c_size_t) - 1
end function

pure integer(c_int32_t) function c_flag(flag)
   logical, intent(in) :: flag

   c_flag = merge(1_c_int32_t, 0_c_int32_t, flag)
end function

!> Where default integers have 64 bits, a wild code must not wrap round to a valid one.
pure integer(c_int32_t) function c_code(code)
   integer, intent(in) :: code

   c_code = int(max(-int(huge(c_code)), min(code, int(huge(c_code)))), c_int32_t)
end function

logical function lacks_handles(objects, handles, stat, errmsg)
   class(object), intent(in) :: objects(:)
   type(c_ptr), intent(out) :: handles(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(200) :: message
   integer :: k, status

   if (present(stat)) stat = ELLFIT_OK
   lacks_handles = .true.
   do k = 1, size(objects)
      if (is_missing(objects(k), status, message)) then
         call fail(status, "element "//trim(decimal(k))//": "//trim(message), stat, errmsg)
         return
      end if
      handles(k) = handle(objects(k))
   end do
   lacks_handles = .false.
end function

logical function cannot_pack(texts, packed, stat, errmsg)
   character(*), intent(in) :: texts(:)
   type(c_strings), intent(out), target :: packed
   integer, intent(inout), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: k, allocation

   cannot_pack = .true.
   allocate (packed%characters(len(texts) + 1, size(texts)), packed%pointers(size(texts)), stat=allocation)
   if (is_out_of_memory(allocation, stat, errmsg)) return
   do k = 1, size(texts)
      if (holds_nul(texts(k), stat, errmsg)) return
      packed%characters(:len_trim(texts(k)) + 1, k) = transfer(c_string(texts(k)), packed%characters)
      packed%pointers(k) = c_loc(packed%characters(1, k))
   end do
   cannot_pack = .false.
end function
