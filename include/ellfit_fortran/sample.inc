! Samples.

!> Copies points(n_points, dim), which may be any section.
subroutine sample_new(self, points, stat, errmsg)
   class(ellfit_sample), intent(inout) :: self
   real(real64), intent(in) :: points(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_size_t) :: n_points, dim
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   n_points = size(points, 1, kind=c_size_t)
   dim = size(points, 2, kind=c_size_t)
   status = c_sample_new(points, n_points*dim, n_points, dim, 1_c_size_t, n_points, made)
   call adopt(self, status, made, stat, errmsg)
end subroutine

recursive subroutine sample_read(self, path, options, stat, errmsg)
   class(ellfit_sample), intent(inout) :: self
   character(*), intent(in) :: path
   type(ellfit_table_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(options, stat, errmsg)) return
   if (holds_nul(path, stat, errmsg)) return
   status = c_sample_read(c_string(path), handle(options), made)
   call adopt(self, status, made, stat, errmsg)
end subroutine

subroutine sample_set_names(self, names, stat, errmsg)
   class(ellfit_sample), intent(inout) :: self
   character(*), intent(in) :: names(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_texts(self, c_sample_set_names, names, stat, errmsg)
end subroutine

subroutine sample_set_weights(self, weights, stat, errmsg)
   class(ellfit_sample), intent(inout) :: self
   real(real64), intent(in) :: weights(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (cannot_change(self, stat, errmsg)) return
   call report(c_sample_set_weights(handle(self), weights, size(weights, kind=c_size_t)), stat, errmsg)
end subroutine

subroutine sample_set_members(self, error_type, confidence_level, no_central_member, stat, errmsg)
   class(ellfit_sample), intent(inout) :: self
   character(*), intent(in) :: error_type
   real(real64), intent(in), optional :: confidence_level
   logical, intent(in), optional :: no_central_member
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(c_double) :: level
   integer(c_int32_t) :: no_central

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(error_type, stat, errmsg)) return
   level = 0
   if (present(confidence_level)) level = confidence_level
   no_central = 0
   if (present(no_central_member)) no_central = c_flag(no_central_member)
   call report(c_sample_set_members(handle(self), c_string(error_type), level, no_central), stat, errmsg)
end subroutine

function sample_n_rows(self, stat, errmsg) result(n_rows)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: n_rows

   n_rows = get_count(self, c_sample_n_rows, stat, errmsg)
end function

function sample_dim(self, stat, errmsg) result(dim)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: dim

   dim = get_count(self, c_sample_dim, stat, errmsg)
end function

function sample_dropped_rows(self, stat, errmsg) result(dropped_rows)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: dropped_rows

   dropped_rows = get_count(self, c_sample_dropped_rows, stat, errmsg)
end function

subroutine sample_name(self, column, name, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   integer, intent(in) :: column
   character(:), allocatable, intent(inout) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_indexed_text(self, c_sample_name, "the column", column, name, stat, errmsg)
end subroutine

subroutine sample_label(self, row, label, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   integer, intent(in) :: row
   character(:), allocatable, intent(inout) :: label
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_indexed_text(self, c_sample_label, "the row", row, label, stat, errmsg)
end subroutine

subroutine sample_summary(self, summary, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   character(:), allocatable, intent(inout) :: summary
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_text(self, c_sample_summary, summary, stat, errmsg)
end subroutine

function sample_index_of(self, name, stat, errmsg) result(column)
   class(ellfit_sample), intent(in) :: self
   character(*), intent(in) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: column

   column = get_index(self, c_sample_index_of, name, stat, errmsg)
end function

function sample_values(self, stat, errmsg) result(values)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: values(:, :)

   call get_matrix(self, c_sample_values, c_sample_n_rows, c_sample_dim, values, stat, errmsg)
end function

function sample_point_rows(self, stat, errmsg) result(rows)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: rows(:)

   call get_rows(self, c_sample_point_rows, rows, stat, errmsg)
end function

subroutine sample_project(self, columns, projection, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   integer, intent(in) :: columns(:)
   type(ellfit_sample), intent(inout) :: projection
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_projection(self, c_sample_project, "each column", columns, projection, stat, errmsg)
end subroutine

subroutine sample_relative(self, relative, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   type(ellfit_sample), intent(inout) :: relative
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_object(self, c_sample_relative, relative, stat, errmsg)
end subroutine

function ellfit_convex_hull(sample, stat, errmsg) result(rows)
   type(ellfit_sample), intent(in) :: sample
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: rows(:)

   call get_rows(sample, c_convex_hull, rows, stat, errmsg)
end function
