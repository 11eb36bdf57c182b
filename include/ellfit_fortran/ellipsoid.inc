! Making an ellipsoid, and asking about it.

subroutine make_from_matrix(self, from, center, matrix, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   procedure(matrix_maker) :: from
   real(real64), intent(in) :: center(:), matrix(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (size_differs(size(matrix, 1), size(center), "the number of rows of the matrix", stat, errmsg)) return
   if (size_differs(size(matrix, 2), size(center), "the number of columns of the matrix", stat, &
         errmsg)) return
   status = from(center, size(center, kind=c_size_t), transpose(matrix), size(matrix, kind=c_size_t), made)
   call adopt(self, status, made, stat, errmsg)
end subroutine

subroutine ellipsoid_from_shape(self, center, shape, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   real(real64), intent(in) :: center(:), shape(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_from_matrix(self, c_ellipsoid_from_shape, center, shape, stat, errmsg)
end subroutine

subroutine ellipsoid_from_covariance(self, center, covariance, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   real(real64), intent(in) :: center(:), covariance(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_from_matrix(self, c_ellipsoid_from_covariance, center, covariance, stat, errmsg)
end subroutine

subroutine ellipsoid_from_quadratic_form(self, center, quadratic_form, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   real(real64), intent(in) :: center(:), quadratic_form(:, :)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call make_from_matrix(self, c_ellipsoid_from_quadratic_form, center, quadratic_form, stat, errmsg)
end subroutine

subroutine ellfit_fit_ellipse(sample, ellipse, stat, errmsg)
   type(ellfit_sample), intent(in) :: sample
   type(ellfit_ellipsoid), intent(inout) :: ellipse
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_object(sample, c_fit_ellipse, ellipse, stat, errmsg)
end subroutine

subroutine ellipsoid_load(self, path, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   character(*), intent(in) :: path
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (holds_nul(path, stat, errmsg)) return
   status = c_ellipsoid_load(c_string(path), made)
   call adopt(self, status, made, stat, errmsg)
end subroutine

subroutine ellipsoid_save(self, path, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   character(*), intent(in) :: path
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   if (is_missing(self, stat, errmsg)) return
   if (holds_nul(path, stat, errmsg)) return
   call report(c_ellipsoid_save(handle(self), c_string(path)), stat, errmsg)
end subroutine

subroutine ellipsoid_set_names(self, names, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   character(*), intent(in) :: names(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_texts(self, c_ellipsoid_set_names, names, stat, errmsg)
end subroutine

subroutine ellipsoid_set_rank_tolerance(self, rank_tolerance, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   real(real64), intent(in) :: rank_tolerance
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_real(self, c_ellipsoid_set_rank_tolerance, rank_tolerance, stat, errmsg)
end subroutine

function ellipsoid_dim(self, stat, errmsg) result(dim)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: dim

   dim = get_count(self, c_ellipsoid_dim, stat, errmsg)
end function

function ellipsoid_rank(self, stat, errmsg) result(rank)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: rank

   rank = get_count(self, c_ellipsoid_rank, stat, errmsg)
end function

subroutine ellipsoid_name(self, coordinate, name, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(in) :: coordinate
   character(:), allocatable, intent(inout) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call get_indexed_text(self, c_ellipsoid_name, "the coordinate", coordinate, name, stat, errmsg)
end subroutine

function ellipsoid_index_of(self, name, stat, errmsg) result(coordinate)
   class(ellfit_ellipsoid), intent(in) :: self
   character(*), intent(in) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: coordinate

   coordinate = get_index(self, c_ellipsoid_index_of, name, stat, errmsg)
end function

function ellipsoid_center(self, stat, errmsg) result(center)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: center(:)

   call get_vector(self, c_ellipsoid_center, c_ellipsoid_dim, center, stat, errmsg)
end function

function ellipsoid_half_widths(self, stat, errmsg) result(half_widths)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: half_widths(:)

   call get_vector(self, c_ellipsoid_half_widths, c_ellipsoid_dim, half_widths, stat, errmsg)
end function

function ellipsoid_semi_axes(self, stat, errmsg) result(semi_axes)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: semi_axes(:)

   call get_vector(self, c_ellipsoid_semi_axes, c_ellipsoid_dim, semi_axes, stat, errmsg)
end function

!> axes(k, :) is the unit vector along semi-axis k.
function ellipsoid_axes(self, stat, errmsg) result(axes)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: axes(:, :)

   call get_matrix(self, c_ellipsoid_axes, c_ellipsoid_dim, c_ellipsoid_dim, axes, stat, errmsg)
end function

function ellipsoid_shape(self, stat, errmsg) result(shape)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: shape(:, :)

   call get_matrix(self, c_ellipsoid_shape, c_ellipsoid_dim, c_ellipsoid_dim, shape, stat, errmsg)
end function

function ellipsoid_quadratic_form(self, stat, errmsg) result(quadratic_form)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: quadratic_form(:, :)

   call get_matrix(self, c_ellipsoid_quadratic_form, c_ellipsoid_dim, c_ellipsoid_dim, quadratic_form, &
         stat, errmsg)
end function

function ellipsoid_correlation(self, stat, errmsg) result(correlation)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: correlation(:, :)

   call get_matrix(self, c_ellipsoid_correlation, c_ellipsoid_dim, c_ellipsoid_dim, correlation, stat, errmsg)
end function

!> factor(dim, rank)
function ellipsoid_factor(self, stat, errmsg) result(factor)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: factor(:, :)

   call get_matrix(self, c_ellipsoid_factor, c_ellipsoid_dim, c_ellipsoid_rank, factor, stat, errmsg)
end function

function ellipsoid_volume(self, stat, errmsg) result(volume)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: volume

   volume = get_real(self, c_ellipsoid_volume, stat, errmsg)
end function

function ellipsoid_log_volume(self, stat, errmsg) result(log_volume)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: log_volume

   log_volume = get_real(self, c_ellipsoid_log_volume, stat, errmsg)
end function

function ellipsoid_level(self, stat, errmsg) result(level)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: level

   level = get_real(self, c_ellipsoid_level, stat, errmsg)
end function

function ellipsoid_scope(self, stat, errmsg) result(scope)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: scope

   scope = get_code(self, c_ellipsoid_scope, stat, errmsg)
end function

function ellipsoid_radius_squared(self, stat, errmsg) result(radius_squared)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: radius_squared

   radius_squared = get_real(self, c_ellipsoid_radius_squared, stat, errmsg)
end function

function ellipsoid_angle(self, stat, errmsg) result(angle)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: angle

   angle = get_real(self, c_ellipsoid_angle, stat, errmsg)
end function

!> outline(n_points, 2)
function ellipsoid_outline(self, n_points, stat, errmsg) result(outline)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(in) :: n_points
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: outline(:, :), buffer(:)
   integer(c_size_t) :: n_rows

   allocate (outline(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (is_below(0, [n_points], "n_points", stat, errmsg)) return
   n_rows = n_points
   if (cannot_reserve(buffer, 2*n_rows, stat, errmsg)) return
   if (failed(c_ellipsoid_outline(handle(self), n_rows, buffer, 2*n_rows), stat, errmsg)) return
   call unpack_rows(buffer, n_rows, 2_c_size_t, outline, stat, errmsg)
end function

recursive function ellipsoid_distances(self, points, options, stat, errmsg) result(distances)
   class(ellfit_ellipsoid), intent(in) :: self
   type(ellfit_sample), intent(in) :: points
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: distances(:), buffer(:)
   integer(c_size_t) :: n_rows
   integer(c_int32_t) :: status

   allocate (distances(0))
   if (is_missing(self, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   if (lacks_count(points, c_sample_n_rows, n_rows, stat, errmsg)) return
   if (cannot_reserve(buffer, n_rows, stat, errmsg)) return
   status = c_ellipsoid_distances(handle(self), handle(points), handle(options), buffer, n_rows)
   if (.not. failed(status, stat, errmsg)) call move_alloc(buffer, distances)
end function

recursive function ellipsoid_contains(self, points, options, stat, errmsg) result(inside)
   class(ellfit_ellipsoid), intent(in) :: self
   type(ellfit_sample), intent(in) :: points
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   logical, allocatable :: inside(:), buffer(:)
   integer(c_int32_t), allocatable :: flags(:)
   integer(c_size_t) :: n_rows
   integer(c_int32_t) :: status
   integer :: allocation

   allocate (inside(0))
   if (is_missing(self, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   if (lacks_count(points, c_sample_n_rows, n_rows, stat, errmsg)) return
   allocate (flags(n_rows), buffer(n_rows), stat=allocation)
   if (is_out_of_memory(allocation, stat, errmsg)) return
   status = c_ellipsoid_contains(handle(self), handle(points), handle(options), flags, n_rows)
   if (failed(status, stat, errmsg)) return
   buffer(:) = flags /= 0
   call move_alloc(buffer, inside)
end function

recursive function ellipsoid_coverage(self, sample, scope, options, stat, errmsg) result(coverage)
   class(ellfit_ellipsoid), intent(in) :: self
   type(ellfit_sample), intent(in) :: sample
   integer, intent(in) :: scope
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: coverage
   integer(c_int32_t) :: status

   coverage = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   if (is_missing(sample, stat, errmsg)) return
   status = c_ellipsoid_coverage(handle(self), handle(sample), c_code(scope), handle(options), coverage)
   call report(status, stat, errmsg)
end function
