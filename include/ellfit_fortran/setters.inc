! Calls that hand values to C, one for each kind of argument.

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

subroutine set_code(self, setter, code, stat, errmsg)
   class(object), intent(inout) :: self
   procedure(code_setter) :: setter
   integer, intent(in) :: code
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (cannot_change(self, stat, errmsg)) return
   call report(setter(handle(self), c_code(code)), stat, errmsg)
end subroutine

subroutine set_flag(self, setter, flag, stat, errmsg)
   class(object), intent(inout) :: self
   procedure(code_setter) :: setter
   logical, intent(in) :: flag
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (cannot_change(self, stat, errmsg)) return
   call report(setter(handle(self), c_flag(flag)), stat, errmsg)
end subroutine

subroutine set_count(self, setter, what, count, stat, errmsg)
   class(object), intent(inout) :: self
   procedure(count_setter) :: setter
   character(*), intent(in) :: what
   integer, intent(in) :: count
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (cannot_change(self, stat, errmsg)) return
   if (is_below(0, [count], what, stat, errmsg)) return
   call report(setter(handle(self), int(count, c_size_t)), stat, errmsg)
end subroutine

subroutine set_real(self, setter, number, stat, errmsg)
   class(object), intent(inout) :: self
   procedure(real_setter) :: setter
   real(real64), intent(in) :: number
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (cannot_change(self, stat, errmsg)) return
   call report(setter(handle(self), number), stat, errmsg)
end subroutine

subroutine set_text(self, setter, text, stat, errmsg)
   class(object), intent(inout) :: self
   procedure(text_setter) :: setter
   character(*), intent(in) :: text
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(text, stat, errmsg)) return
   call report(setter(handle(self), c_string(text)), stat, errmsg)
end subroutine

subroutine set_texts(self, setter, texts, stat, errmsg)
   class(object), intent(inout) :: self
   procedure(texts_setter) :: setter
   character(*), intent(in) :: texts(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: characters(:, :)
   type(c_ptr), allocatable :: strings(:)
   integer :: k

   if (cannot_change(self, stat, errmsg)) return
   allocate (characters(len(texts) + 1, size(texts)), strings(size(texts)))
   do k = 1, size(texts)
      if (holds_nul(texts(k), stat, errmsg)) return
      characters(:len_trim(texts(k)) + 1, k) = transfer(c_string(texts(k)), characters)
      strings(k) = c_loc(characters(1, k))
   end do
   call report(setter(handle(self), strings, size(texts, kind=c_size_t)), stat, errmsg)
end subroutine

subroutine make_default(self, new, stat, errmsg)
   class(object), intent(inout) :: self
   procedure(maker) :: new
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   status = new(made)
   call adopt(self, status, made, stat, errmsg)
end subroutine

subroutine make_projection(self, project, what, indices, out, stat, errmsg)
   class(object), intent(in) :: self
   procedure(projector) :: project
   character(*), intent(in) :: what
   integer, intent(in) :: indices(:)
   class(object), intent(inout) :: out
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, indices, what, stat, errmsg)) return
   status = project(handle(self), c_index(indices), size(indices, kind=c_size_t), made)
   call adopt(out, status, made, stat, errmsg)
end subroutine

recursive subroutine make_analysis(self, analyse, sample, options, stat, errmsg)
   class(object), intent(inout) :: self
   procedure(analyser) :: analyse
   type(ellfit_sample), intent(in) :: sample
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(sample, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   status = analyse(handle(sample), handle(options), made)
   call adopt(self, status, made, stat, errmsg)
end subroutine
