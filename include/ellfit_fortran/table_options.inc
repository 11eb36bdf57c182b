! How to read a table file.

subroutine table_options_new(self, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_default(self, c_table_options_new, stat, errmsg)
end subroutine

subroutine table_options_set_members(self, error_type, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: error_type
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_text(self, c_table_options_set_members, error_type, stat, errmsg)
end subroutine

subroutine table_options_set_members_cl(self, confidence_level, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   real(real64), intent(in) :: confidence_level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_real(self, c_table_options_set_members_cl, confidence_level, stat, errmsg)
end subroutine

subroutine table_options_set_info(self, path, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: path
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_text(self, c_table_options_set_info, path, stat, errmsg)
end subroutine

subroutine table_options_set_no_central_member(self, no_central_member, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   logical, intent(in) :: no_central_member
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_flag(self, c_table_options_set_no_central_member, no_central_member, stat, errmsg)
end subroutine

subroutine table_options_set_columns(self, columns, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: columns(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_texts(self, c_table_options_set_columns, columns, stat, errmsg)
end subroutine

subroutine table_options_set_weights(self, column, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: column
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_text(self, c_table_options_set_weights, column, stat, errmsg)
end subroutine

subroutine table_options_set_label_column(self, column, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: column
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_text(self, c_table_options_set_label_column, column, stat, errmsg)
end subroutine

subroutine table_options_set_header(self, header, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   logical, intent(in) :: header
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_flag(self, c_table_options_set_header, header, stat, errmsg)
end subroutine

subroutine table_options_set_transpose(self, transpose, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   logical, intent(in) :: transpose
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_flag(self, c_table_options_set_transpose, transpose, stat, errmsg)
end subroutine

subroutine table_options_set_delimiter(self, delimiter, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   integer, intent(in) :: delimiter
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_code(self, c_table_options_set_delimiter, delimiter, stat, errmsg)
end subroutine

subroutine table_options_set_decimal(self, decimal, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   integer, intent(in) :: decimal
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_code(self, c_table_options_set_decimal, decimal, stat, errmsg)
end subroutine

subroutine table_options_set_skip_lines(self, lines, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   integer, intent(in) :: lines
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_count(self, c_table_options_set_skip_lines, "lines", lines, stat, errmsg)
end subroutine

subroutine table_options_set_drop_bad_rows(self, drop_bad_rows, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   logical, intent(in) :: drop_bad_rows
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_flag(self, c_table_options_set_drop_bad_rows, drop_bad_rows, stat, errmsg)
end subroutine

!> Without a callback, this removes the one that was set.
subroutine table_options_set_progress(self, callback, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   procedure(ellfit_progress_callback), optional :: callback
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_progress(self, callback, stat, errmsg)
end subroutine
