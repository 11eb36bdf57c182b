! The signatures that several C functions share. Outputs are INOUT, since a failure leaves them alone.

abstract interface
   function maker(out) bind(c)
      import
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: maker
   end function

   subroutine releaser(self) bind(c)
      import
      type(c_ptr), value :: self
   end subroutine

   function handle_getter(self, out) bind(c)
      import
      type(c_ptr), value :: self
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: handle_getter
   end function

   function count_getter(self, out) bind(c)
      import
      type(c_ptr), value :: self
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: count_getter
   end function

   function code_getter(self, out) bind(c)
      import
      type(c_ptr), value :: self
      integer(c_int32_t), intent(inout) :: out
      integer(c_int32_t) :: code_getter
   end function

   function real_getter(self, out) bind(c)
      import
      type(c_ptr), value :: self
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: real_getter
   end function

   function array_getter(self, out, len) bind(c)
      import
      type(c_ptr), value :: self
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: array_getter
   end function

   function list_getter(self, out, len, count) bind(c)
      import
      type(c_ptr), value :: self, out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: list_getter
   end function

   function rows_getter(self, out, len, count) bind(c)
      import
      type(c_ptr), value :: self, out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: rows_getter
   end function

   function level_list_getter(self, level, out, len, count) bind(c)
      import
      type(c_ptr), value :: self
      integer(c_int32_t), value :: level
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: level_list_getter
   end function

   function text_getter(self, out, len, count) bind(c)
      import
      type(c_ptr), value :: self, out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: text_getter
   end function

   function indexed_text_getter(self, index, out, len, count) bind(c)
      import
      type(c_ptr), value :: self
      integer(c_size_t), value :: index
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: indexed_text_getter
   end function

   function index_getter(self, name, out) bind(c)
      import
      type(c_ptr), value :: self
      character(kind=c_char), intent(in) :: name(*)
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: index_getter
   end function

   function warning_getter(self, index, kind, out, len, count) bind(c)
      import
      type(c_ptr), value :: self
      integer(c_size_t), value :: index
      integer(c_int32_t), intent(inout) :: kind
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: warning_getter
   end function

   function code_setter(self, code) bind(c)
      import
      type(c_ptr), value :: self
      integer(c_int32_t), value :: code
      integer(c_int32_t) :: code_setter
   end function

   function count_setter(self, count) bind(c)
      import
      type(c_ptr), value :: self
      integer(c_size_t), value :: count
      integer(c_int32_t) :: count_setter
   end function

   function real_setter(self, number) bind(c)
      import
      type(c_ptr), value :: self
      real(c_double), value :: number
      integer(c_int32_t) :: real_setter
   end function

   function text_setter(self, text) bind(c)
      import
      type(c_ptr), value :: self
      character(kind=c_char), intent(in) :: text(*)
      integer(c_int32_t) :: text_setter
   end function

   function texts_setter(self, texts, len) bind(c)
      import
      type(c_ptr), value :: self
      type(c_ptr), intent(in) :: texts(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: texts_setter
   end function

   function progress_setter(self, callback, context) bind(c)
      import
      type(c_ptr), value :: self
      type(c_funptr), value :: callback
      type(c_ptr), value :: context
      integer(c_int32_t) :: progress_setter
   end function

   function projector(self, indices, len, out) bind(c)
      import
      type(c_ptr), value :: self
      integer(c_size_t), intent(in) :: indices(*)
      integer(c_size_t), value :: len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: projector
   end function

   function matrix_maker(center, dim, matrix, len, out) bind(c)
      import
      real(c_double), intent(in) :: center(*)
      integer(c_size_t), value :: dim
      real(c_double), intent(in) :: matrix(*)
      integer(c_size_t), value :: len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: matrix_maker
   end function

   function analyser(sample, options, out) bind(c)
      import
      type(c_ptr), value :: sample, options
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: analyser
   end function
end interface
