! Progress callbacks. C calls `relay_progress`, with the cell of the options as its context.

subroutine set_progress(self, callback, stat, errmsg)
   class(object), intent(inout) :: self
   procedure(ellfit_progress_callback), optional :: callback
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (cannot_change(self, stat, errmsg)) return
   self%cell%content%progress => null()
   if (present(callback)) self%cell%content%progress => callback
   call connect_progress(self%cell)
end subroutine

subroutine connect_progress(options)
   type(cell), intent(in), target :: options
   type(c_funptr) :: relay

   relay = c_null_funptr
   if (associated(options%content%progress)) relay = c_funloc(relay_progress)
   call report(options%traits%set_progress(options%content%handle, relay, c_loc(options)))
end subroutine

recursive function relay_progress(stage, fraction, context) result(answer) bind(c, name="")
   type(c_ptr), value :: stage
   real(c_double), value :: fraction
   type(c_ptr), value :: context
   integer(c_int32_t) :: answer
   type(cell), pointer :: options
   character(:), allocatable :: name
   logical :: cancel

   call c_f_pointer(context, options)
   call from_c_string(stage, name)
   cancel = .false.
   call options%content%progress(name, fraction, cancel)
   answer = c_flag(cancel)
end function
