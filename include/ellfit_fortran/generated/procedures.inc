! The procedures that follow from their C declarations.
! Generated from ellfit.h by tools/regenerate; do not edit.

!> Makes an empty list of sets.
subroutine sets_new(self, stat, errmsg)
   class(ellfit_sets), intent(inout) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   status = c_sets_new(made)
   if (failed(status, stat, errmsg)) return
   call take(self, content(made))
end subroutine

!> Adds a copy of a set's members. Labels must differ.
subroutine sets_add_sample(self, label, sample, stat, errmsg)
   class(ellfit_sets), intent(inout) :: self
   character(*), intent(in) :: label
   type(ellfit_sample), intent(in) :: sample
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(label, stat, errmsg)) return
   if (is_missing(sample, stat, errmsg)) return
   status = c_sets_add_sample(handle(self), c_string(label), handle(sample))
   call report(status, stat, errmsg)
end subroutine

!> Adds the Gaussian that an ellipsoid stands for.
subroutine sets_add_ellipsoid(self, label, ellipsoid, stat, errmsg)
   class(ellfit_sets), intent(inout) :: self
   character(*), intent(in) :: label
   type(ellfit_ellipsoid), intent(in) :: ellipsoid
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(label, stat, errmsg)) return
   if (is_missing(ellipsoid, stat, errmsg)) return
   status = c_sets_add_ellipsoid(handle(self), c_string(label), handle(ellipsoid))
   call report(status, stat, errmsg)
end subroutine

!> Chooses the observables to compare, in this order. Default: the measured ones, or else those that all sets
!> share.
subroutine sets_set_observables(self, names, stat, errmsg)
   class(ellfit_sets), intent(inout) :: self
   character(*), intent(in) :: names(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_strings), target :: names_in_c
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (cannot_pack(names, names_in_c, stat, errmsg)) return
   status = c_sets_set_observables(handle(self), names_in_c%pointers, size(names, kind=c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> Compares the sets' central values and usual covariances with one another. `options` may be left out; it may
!> set the rank tolerance, and the variations, which apply to the sets that have them.
recursive subroutine sets_compare(self, comparison, options, stat, errmsg)
   class(ellfit_sets), intent(in) :: self
   type(ellfit_comparison), intent(inout) :: comparison
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   status = c_sets_compare(handle(self), handle(options), made)
   if (failed(status, stat, errmsg)) return
   call take(comparison, content(made))
end subroutine

!> Compares the sets with one another and with the measurements. `options` may be left out.
recursive subroutine sets_compare_with(self, measurements, comparison, options, stat, errmsg)
   class(ellfit_sets), intent(in) :: self
   type(ellfit_measurements), intent(in) :: measurements
   type(ellfit_comparison), intent(inout) :: comparison
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_missing(measurements, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   status = c_sets_compare_with(handle(self), handle(measurements), handle(options), made)
   if (failed(status, stat, errmsg)) return
   call take(comparison, content(made))
end subroutine

!> The number of observables.
function comparison_dim(self, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_comparison_dim(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The name of one, as text.
subroutine comparison_name(self, index, name, stat, errmsg)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: index
   character(:), allocatable, intent(inout) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_comparison_name(handle(self), c_index(index), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_comparison_name(handle(self), c_index(index), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), name)
end subroutine

!> The number of sets.
function comparison_n_sets(self, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_comparison_n_sets(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The label of a set, as text.
subroutine comparison_label(self, index, label, stat, errmsg)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: index
   character(:), allocatable, intent(inout) :: label
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_comparison_label(handle(self), c_index(index), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_comparison_label(handle(self), c_index(index), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), label)
end subroutine

!> A set's `dim` central values.
function comparison_central(self, index, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   if (failed(c_comparison_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_comparison_central(handle(self), c_index(index), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> A set's `dim` one-sigma errors.
function comparison_errors(self, index, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   if (failed(c_comparison_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_comparison_errors(handle(self), c_index(index), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> True if a set's errors include its variations.
function comparison_variations(self, index, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   logical :: answer
   integer(c_int32_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = .false.
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_comparison_variations(handle(self), c_index(index), answer_in_c)
   if (failed(status, stat, errmsg)) return
   answer = answer_in_c /= 0
end function

!> A set's chi-squared against the measurements, with the errors of both. It fails without measurements, as
!> the next four do.
function comparison_chi_squared(self, index, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_comparison_chi_squared(handle(self), c_index(index), answer)
   call report(status, stat, errmsg)
end function

!> The number of degrees of freedom of that chi-squared.
function comparison_dof(self, index, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_comparison_dof(handle(self), c_index(index), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The probability of a larger one.
function comparison_p_value(self, index, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_comparison_p_value(handle(self), c_index(index), answer)
   call report(status, stat, errmsg)
end function

!> A set's chi-squared with the errors of the measurements alone.
function comparison_chi_squared_data_only(self, index, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_comparison_chi_squared_data_only(handle(self), c_index(index), answer)
   call report(status, stat, errmsg)
end function

!> A set's `dim` pulls: measured less central, over the error of that difference. An observable that was not
!> measured has NAN.
function comparison_pulls(self, index, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   if (failed(c_comparison_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_comparison_pulls(handle(self), c_index(index), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> The chi-squared between two sets, as if they were independent. PDF sets are fitted to much the same data,
!> so it is only indicative.
function comparison_pair_chi_squared(self, i, j, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: i
   integer, intent(in) :: j
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [i], "i", stat, errmsg)) return
   if (is_below(1, [j], "j", stat, errmsg)) return
   status = c_comparison_pair_chi_squared(handle(self), c_index(i), c_index(j), answer)
   call report(status, stat, errmsg)
end function

!> The number of degrees of freedom of that chi-squared.
function comparison_pair_dof(self, i, j, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: i
   integer, intent(in) :: j
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [i], "i", stat, errmsg)) return
   if (is_below(1, [j], "j", stat, errmsg)) return
   status = c_comparison_pair_dof(handle(self), c_index(i), c_index(j), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The probability of a larger one.
function comparison_pair_p_value(self, i, j, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: i
   integer, intent(in) :: j
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [i], "i", stat, errmsg)) return
   if (is_below(1, [j], "j", stat, errmsg)) return
   status = c_comparison_pair_p_value(handle(self), c_index(i), c_index(j), answer)
   call report(status, stat, errmsg)
end function

!> The comparison as the text of a table for a paper, in one of `ELLFIT_TABLE_FORMAT_*`.
subroutine comparison_table(self, format, table, stat, errmsg)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: format
   character(:), allocatable, intent(inout) :: table
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_comparison_table(handle(self), c_code(format), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_comparison_table(handle(self), c_code(format), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), table)
end subroutine

!> The number of reasons to doubt the comparison.
function comparison_n_warnings(self, stat, errmsg) result(answer)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_comparison_n_warnings(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
subroutine comparison_warning(self, index, kind, message, stat, errmsg)
   class(ellfit_comparison), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(inout) :: kind
   character(:), allocatable, intent(inout) :: message
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: kind_in_c
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_comparison_warning(handle(self), c_index(index), kind_in_c, c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_comparison_warning(handle(self), c_index(index), kind_in_c, c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call respell(buffer, message)
   kind = int(kind_in_c)
end subroutine

!> Reads an ellipsoid that `ellfit_ellipsoid_save` or `ellfit fit --json` wrote, bit for bit.
subroutine ellipsoid_load(self, path, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   character(*), intent(in) :: path
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (holds_nul(path, stat, errmsg)) return
   status = c_ellipsoid_load(c_string(path), made)
   if (failed(status, stat, errmsg)) return
   call take(self, content(made))
end subroutine

!> Writes the ellipsoid with its names and its level, as JSON. If that fails, any old file is left whole.
subroutine ellipsoid_save(self, path, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   character(*), intent(in) :: path
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (holds_nul(path, stat, errmsg)) return
   status = c_ellipsoid_save(handle(self), c_string(path))
   call report(status, stat, errmsg)
end subroutine

!> Names the `dim` coordinates. Names must differ.
subroutine ellipsoid_set_names(self, names, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   character(*), intent(in) :: names(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_strings), target :: names_in_c
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (cannot_pack(names, names_in_c, stat, errmsg)) return
   status = c_ellipsoid_set_names(handle(self), names_in_c%pointers, size(names, kind=c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> Sets how far a point may be from a flat ellipsoid's subspace. A loaded ellipsoid has the default, 1e-10.
subroutine ellipsoid_set_rank_tolerance(self, rank_tolerance, stat, errmsg)
   class(ellfit_ellipsoid), intent(inout) :: self
   real(real64), intent(in) :: rank_tolerance
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_ellipsoid_set_rank_tolerance(handle(self), rank_tolerance)
   call report(status, stat, errmsg)
end subroutine

!> How far a point may be from a flat ellipsoid's subspace.
function ellipsoid_rank_tolerance(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_rank_tolerance(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> The number of coordinates.
function ellipsoid_dim(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_dim(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The number of semi-axes that are not zero.
function ellipsoid_rank(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_rank(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The name of a coordinate, as text.
subroutine ellipsoid_name(self, coordinate, name, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(in) :: coordinate
   character(:), allocatable, intent(inout) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [coordinate], "the coordinate", stat, errmsg)) return
   status = c_ellipsoid_name(handle(self), c_index(coordinate), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_ellipsoid_name(handle(self), c_index(coordinate), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), name)
end subroutine

!> The coordinate with this name. If there is none, the message suggests a near one.
function ellipsoid_index_of(self, name, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   character(*), intent(in) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   if (holds_nul(name, stat, errmsg)) return
   status = c_ellipsoid_index_of(handle(self), c_string(name), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c + 1, int64), stat, errmsg)) return
   answer = int(answer_in_c + 1)
end function

!> The `dim` coordinates of the center.
function ellipsoid_center(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_ellipsoid_center(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> The `dim` extents along the coordinates, sqrt(S_ii). These are not one-sigma errors.
function ellipsoid_half_widths(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_ellipsoid_half_widths(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> Computes now what the axes, the volume and distances need. In thousands of dimensions that takes seconds,
!> and the getters themselves cannot be cancelled. `options` may be left out; only its threads and its
!> progress callback are used.
recursive subroutine ellipsoid_decompose(self, options, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   status = c_ellipsoid_decompose(handle(self), handle(options))
   call report(status, stat, errmsg)
end subroutine

!> The `dim` semi-axes, longest first. Those beyond the rank are 0.
function ellipsoid_semi_axes(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_ellipsoid_semi_axes(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> The `dim * dim` axes. Row k is the unit vector along semi-axis k, with its largest component positive.
function ellipsoid_axes(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim*dim, stat, errmsg)) return
   status = c_ellipsoid_axes(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, dim, dim, answer, stat, errmsg)) return
end function

!> The `dim * dim` shape S. For the covariance method it is the squared radius times the covariance.
function ellipsoid_shape(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim*dim, stat, errmsg)) return
   status = c_ellipsoid_shape(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, dim, dim, answer, stat, errmsg)) return
end function

!> The `dim * dim` quadratic form: the inverse of the shape or, for a flat ellipsoid, its pseudo-inverse in
!> units of the half-widths.
function ellipsoid_quadratic_form(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim*dim, stat, errmsg)) return
   status = c_ellipsoid_quadratic_form(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, dim, dim, answer, stat, errmsg)) return
end function

!> The `dim * dim` correlations. A constant coordinate has 1 on the diagonal and 0 elsewhere.
function ellipsoid_correlation(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim*dim, stat, errmsg)) return
   status = c_ellipsoid_correlation(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, dim, dim, answer, stat, errmsg)) return
end function

!> A `dim * rank` matrix B with S = B B^T.
function ellipsoid_factor(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   integer(c_size_t) :: dim
   integer(c_size_t) :: rank
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (failed(c_ellipsoid_rank(handle(self), rank), stat, errmsg)) return
   if (cannot_reserve(buffer, dim*rank, stat, errmsg)) return
   status = c_ellipsoid_factor(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, dim, rank, answer, stat, errmsg)) return
end function

!> The volume, 0 if the ellipsoid is flat. In many dimensions it may not fit a double; that is an error.
function ellipsoid_volume(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_volume(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> The natural logarithm of the volume, minus infinity if the ellipsoid is flat.
function ellipsoid_log_volume(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_log_volume(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> The probability that names its contour. Not applicable if none does.
function ellipsoid_level(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_level(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> What holds that probability: one of `ELLFIT_SCOPE_*`. Not applicable without a level.
function ellipsoid_scope(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_int32_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_scope(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The squared radius, in standard deviations, of the Gaussian contour that it stands for. Not applicable if
!> it stands for none.
function ellipsoid_radius_squared(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_radius_squared(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> For an ellipse: the angle in radians, in [0, pi), from +x to the major axis; 0 for a circle.
function ellipsoid_angle(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_angle(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> For an ellipse: the `n_points * 2` coordinates of points on it, counter-clockwise. The last point repeats
!> the first.
function ellipsoid_outline(self, n_points, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(in) :: n_points
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (is_below(0, [n_points], "n_points", stat, errmsg)) return
   if (cannot_reserve(buffer, int(n_points, c_size_t)*2_c_size_t, stat, errmsg)) return
   status = c_ellipsoid_outline(handle(self), int(n_points, c_size_t), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, int(n_points, c_size_t), 2_c_size_t, answer, stat, errmsg)) return
end function

!> The Mahalanobis distance of each of the `n_rows` rows of `points`, in units of the ellipsoid: 1 on its
!> surface, and infinity off a flat one's subspace. Columns are matched by name, or by position if the points
!> or the ellipsoid have no names of their own. `options` may be left out; only its threads and its progress
!> callback are used.
recursive function ellipsoid_distances(self, points, options, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   type(ellfit_sample), intent(in) :: points
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: n_rows
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (is_missing(points, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   if (failed(c_sample_n_rows(handle(points), n_rows), stat, errmsg)) return
   if (cannot_reserve(buffer, n_rows, stat, errmsg)) return
   status = c_ellipsoid_distances(handle(self), handle(points), handle(options), buffer, &
         size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> For each of the `n_rows` rows of `points`, true if its squared distance is at most 1 + 1e-9, and otherwise
!> false.
recursive function ellipsoid_contains(self, points, options, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   type(ellfit_sample), intent(in) :: points
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   logical, allocatable :: answer(:)
   integer(c_size_t) :: n_rows
   integer(c_int32_t), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (is_missing(points, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   if (failed(c_sample_n_rows(handle(points), n_rows), stat, errmsg)) return
   if (cannot_reserve(buffer, n_rows, stat, errmsg)) return
   status = c_ellipsoid_contains(handle(self), handle(points), handle(options), buffer, &
         size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, answer, stat, errmsg)) return
end function

!> The weighted fraction of a sample's points inside the ellipsoid (`ELLFIT_SCOPE_JOINT`), or its mean over
!> the projections on the coordinate planes or on the coordinates. Not applicable to Hessian members. The
!> columns and `options` are as for `ellfit_ellipsoid_distances`.
recursive function ellipsoid_coverage(self, sample, scope, options, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   type(ellfit_sample), intent(in) :: sample
   integer, intent(in) :: scope
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   if (is_missing(sample, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   status = c_ellipsoid_coverage(handle(self), handle(sample), c_code(scope), handle(options), answer)
   call report(status, stat, errmsg)
end function

!> A warning, as text, that the columns of `points` are matched to the coordinates by position, although names
!> suggest an order. Not applicable if there is no such doubt.
subroutine ellipsoid_match_warning(self, points, message, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   type(ellfit_sample), intent(in) :: points
   character(:), allocatable, intent(inout) :: message
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_missing(points, stat, errmsg)) return
   status = c_ellipsoid_match_warning(handle(self), handle(points), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_ellipsoid_match_warning(handle(self), handle(points), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call respell(buffer, message)
end subroutine

!> Fits the sample, and finds by resampling how far that fit may be from the fit of a very large sample.
!> `options` may be left out; it takes those of a fit, and the seed, the simulations and the confidence. Only
!> the covariance method and the hull method at a level have intervals. Hessian members, unequal weights and
!> fewer than 20 points are refused.
recursive subroutine intervals_new(self, sample, options, stat, errmsg)
   class(ellfit_intervals), intent(inout) :: self
   type(ellfit_sample), intent(in) :: sample
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(sample, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   status = c_intervals_new(handle(sample), handle(options), made)
   if (failed(status, stat, errmsg)) return
   call take(self, content(made))
end subroutine

!> Makes a copy of the fit of the sample itself.
subroutine intervals_result(self, result, stat, errmsg)
   class(ellfit_intervals), intent(in) :: self
   type(ellfit_result), intent(inout) :: result
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_intervals_result(handle(self), made)
   if (failed(status, stat, errmsg)) return
   call take(result, content(made))
end subroutine

!> The number of observables.
function intervals_dim(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_intervals_dim(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> How often an interval should hold the true value.
function intervals_confidence(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_intervals_confidence(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> The resamples that were drawn.
function intervals_resamples(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_intervals_resamples(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> Those of them that could not be fitted.
function intervals_failed(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_intervals_failed(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The `dim` intervals for the ellipsoid's center.
function intervals_center(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_intervals_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, 3_c_size_t*dim, stat, errmsg)) return
   status = c_intervals_center(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   answer = intervals_in(buffer)
end function

!> The `dim` intervals for the usual one-sigma errors.
function intervals_errors(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_intervals_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, 3_c_size_t*dim, stat, errmsg)) return
   status = c_intervals_errors(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   answer = intervals_in(buffer)
end function

!> The `dim` intervals for the ellipsoid's half-widths.
function intervals_half_widths(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_intervals_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, 3_c_size_t*dim, stat, errmsg)) return
   status = c_intervals_half_widths(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   answer = intervals_in(buffer)
end function

!> The `dim * dim` intervals for its correlations.
function intervals_correlation(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: answer(:, :)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_intervals_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, 3_c_size_t*dim*dim, stat, errmsg)) return
   status = c_intervals_correlation(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   answer = reshape(intervals_in(buffer), [dim, dim], order=[2, 1])
end function

!> The `dim` intervals for its semi-axes. One that has none, being 0, too close to a neighbour or short of ten
!> points for each axis, gets the range from 0 to infinity.
function intervals_semi_axes(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_intervals_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, 3_c_size_t*dim, stat, errmsg)) return
   status = c_intervals_semi_axes(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   answer = intervals_in(buffer)
end function

!> The number of independent points that the rows are worth. Not applicable if they pass for independent.
function intervals_effective_points(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_intervals_effective_points(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> Keeping one row in this many would leave nearly independent ones. Not applicable if the rows pass for
!> independent, or repeat in no order.
function intervals_thinning(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_intervals_thinning(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The number of reasons to doubt the intervals, besides the fit's own.
function intervals_n_warnings(self, stat, errmsg) result(answer)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_intervals_n_warnings(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
subroutine intervals_warning(self, index, kind, message, stat, errmsg)
   class(ellfit_intervals), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(inout) :: kind
   character(:), allocatable, intent(inout) :: message
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: kind_in_c
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_intervals_warning(handle(self), c_index(index), kind_in_c, c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_intervals_warning(handle(self), c_index(index), kind_in_c, c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call respell(buffer, message)
   kind = int(kind_in_c)
end subroutine

!> Reads a table with a row for each observable: its name, "value", and then either "error" and any fully
!> correlated sources, or the covariance in a column named after each observable. `options` may be left out;
!> only its delimiter, decimal mark, lines to skip and progress callback may be set.
recursive subroutine measurements_read(self, path, options, stat, errmsg)
   class(ellfit_measurements), intent(inout) :: self
   character(*), intent(in) :: path
   type(ellfit_table_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (holds_nul(path, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   status = c_measurements_read(c_string(path), handle(options), made)
   if (failed(status, stat, errmsg)) return
   call take(self, content(made))
end subroutine

!> The number of measured observables.
function measurements_dim(self, stat, errmsg) result(answer)
   class(ellfit_measurements), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_measurements_dim(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The name of one, as text.
subroutine measurements_name(self, index, name, stat, errmsg)
   class(ellfit_measurements), intent(in) :: self
   integer, intent(in) :: index
   character(:), allocatable, intent(inout) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_measurements_name(handle(self), c_index(index), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_measurements_name(handle(self), c_index(index), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), name)
end subroutine

!> The `dim` measured values.
function measurements_values(self, stat, errmsg) result(answer)
   class(ellfit_measurements), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_measurements_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_measurements_values(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> The `dim` total one-sigma errors.
function measurements_errors(self, stat, errmsg) result(answer)
   class(ellfit_measurements), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_measurements_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_measurements_errors(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> The `dim * dim` one-sigma covariance.
function measurements_covariance(self, stat, errmsg) result(answer)
   class(ellfit_measurements), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_measurements_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim*dim, stat, errmsg)) return
   status = c_measurements_covariance(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, dim, dim, answer, stat, errmsg)) return
end function

!> Makes their contour at one standard deviation.
subroutine measurements_ellipsoid(self, ellipsoid, stat, errmsg)
   class(ellfit_measurements), intent(in) :: self
   type(ellfit_ellipsoid), intent(inout) :: ellipsoid
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_measurements_ellipsoid(handle(self), made)
   if (failed(status, stat, errmsg)) return
   call take(ellipsoid, content(made))
end subroutine

!> How their file was read and which errors were taken as correlated, as one line of text. Not applicable to
!> measurements made from arrays.
subroutine measurements_summary(self, summary, stat, errmsg)
   class(ellfit_measurements), intent(in) :: self
   character(:), allocatable, intent(inout) :: summary
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_measurements_summary(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_measurements_summary(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), &
         length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), summary)
end subroutine

!> The number of reasons to doubt that their file was read as it was meant.
function measurements_n_warnings(self, stat, errmsg) result(answer)
   class(ellfit_measurements), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_measurements_n_warnings(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
subroutine measurements_warning(self, index, kind, message, stat, errmsg)
   class(ellfit_measurements), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(inout) :: kind
   character(:), allocatable, intent(inout) :: message
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: kind_in_c
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_measurements_warning(handle(self), c_index(index), kind_in_c, c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_measurements_warning(handle(self), c_index(index), kind_in_c, c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call respell(buffer, message)
   kind = int(kind_in_c)
end subroutine

!> Makes a copy whose replicas are weighted by how well they agree with the measurements, which are matched to
!> the columns by name. `rule` is one of `ELLFIT_REWEIGHTING_*`.
subroutine sample_reweighted(self, measurements, rule, sample, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   type(ellfit_measurements), intent(in) :: measurements
   integer, intent(in) :: rule
   type(ellfit_sample), intent(inout) :: sample
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_missing(measurements, stat, errmsg)) return
   status = c_sample_reweighted(handle(self), handle(measurements), c_code(rule), made)
   if (failed(status, stat, errmsg)) return
   call take(sample, content(made))
end subroutine

!> The exponential of the entropy of the normalised weights. Not applicable unless the sample was reweighted.
function sample_effective_replicas(self, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_sample_effective_replicas(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> The `n_rows` weights. Not applicable if the sample has none.
function sample_weights(self, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: n_rows
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_sample_n_rows(handle(self), n_rows), stat, errmsg)) return
   if (cannot_reserve(buffer, n_rows, stat, errmsg)) return
   status = c_sample_weights(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> Tests whether the points are drawn from a Gaussian. `options` may be left out; it may set the components,
!> the rank tolerance, the seed and the simulations. Hessian members, unequal weights and fewer than 20 points
!> are refused. Each range below holds 95% of the simulated Gaussian samples.
recursive subroutine normality_new(self, sample, options, stat, errmsg)
   class(ellfit_normality), intent(inout) :: self
   type(ellfit_sample), intent(in) :: sample
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(sample, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   status = c_normality_new(handle(sample), handle(options), made)
   if (failed(status, stat, errmsg)) return
   call take(self, content(made))
end subroutine

!> The headline p-value, of all parts of the test together. It needs no further correction.
function normality_p_value(self, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_p_value(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> The p-value of hull against covariance alone.
function normality_hull_p_value(self, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_hull_p_value(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> The points that were tested.
function normality_n_points(self, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_n_points(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The leading principal components in which they were tested.
function normality_components(self, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_components(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> Those components' share of the standardised variance.
function normality_variance_share(self, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_variance_share(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> The number of simulated samples.
function normality_simulations(self, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_simulations(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The verdict, as text: one sentence that can be quoted.
subroutine normality_summary(self, summary, stat, errmsg)
   class(ellfit_normality), intent(in) :: self
   character(:), allocatable, intent(inout) :: summary
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_normality_summary(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_normality_summary(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), &
         length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), summary)
end subroutine

!> The number of independent points that the rows are worth. Not applicable if they pass for independent.
function normality_effective_points(self, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_effective_points(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> Keeping one row in this many would leave nearly independent ones. Not applicable if the rows pass for
!> independent, or repeat in no order.
function normality_thinning(self, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_thinning(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The number of reasons to doubt the outcome.
function normality_n_warnings(self, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_n_warnings(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
subroutine normality_warning(self, index, kind, message, stat, errmsg)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(inout) :: kind
   character(:), allocatable, intent(inout) :: message
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: kind_in_c
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_normality_warning(handle(self), c_index(index), kind_in_c, c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_normality_warning(handle(self), c_index(index), kind_in_c, c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call respell(buffer, message)
   kind = int(kind_in_c)
end subroutine

!> One of `ELLFIT_STATISTIC_*`: its value and range as one interval, and its own p-value.
subroutine normality_statistic(self, statistic, interval, p_value, stat, errmsg)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: statistic
   type(ellfit_interval), intent(inout) :: interval
   real(real64), intent(inout) :: p_value
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (cannot_reserve(buffer, 3_c_size_t, stat, errmsg)) return
   status = c_normality_statistic(handle(self), c_code(statistic), buffer, size(buffer, kind=c_size_t), &
         p_value)
   if (failed(status, stat, errmsg)) return
   interval = ellfit_interval(buffer(1), buffer(2), buffer(3))
end subroutine

!> At one of `ELLFIT_LEVEL_*`: a list of the covariance ellipsoid's semi-axes, one for each component.
function normality_covariance_semi_axes(self, level, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   real(c_double), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_covariance_semi_axes(handle(self), c_code(level), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_normality_covariance_semi_axes(handle(self), c_code(level), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> At a level: a list of intervals, the hull's semi-axes with their ranges. It is empty if the hull's
!> projections are inconsistent.
function normality_hull_semi_axes(self, level, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: answer(:)
   real(c_double), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_hull_semi_axes(handle(self), c_code(level), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_normality_hull_semi_axes(handle(self), c_code(level), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   answer = intervals_in(buffer)
end function

!> A list of intervals: the hull's semi-axes at 95% over those at 68%, with their ranges. It is empty if
!> either is inconsistent.
function normality_axis_ratios(self, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval), allocatable :: answer(:)
   real(c_double), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_axis_ratios(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_normality_axis_ratios(handle(self), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   answer = intervals_in(buffer)
end function

!> At a level, one interval: the hull's variance over the covariance's, in the direction where that is most
!> unusual.
function normality_variance_ratio(self, level, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(ellfit_interval) :: answer
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   answer = ellfit_interval(NOT_A_NUMBER, NOT_A_NUMBER, NOT_A_NUMBER)
   if (is_missing(self, stat, errmsg)) return
   if (cannot_reserve(buffer, 3_c_size_t, stat, errmsg)) return
   status = c_normality_variance_ratio(handle(self), c_code(level), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   answer = ellfit_interval(buffer(1), buffer(2), buffer(3))
end function

!> At a level: that direction, as a list in units of each observable's error.
function normality_direction(self, level, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   real(c_double), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_direction(handle(self), c_code(level), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_normality_direction(handle(self), c_code(level), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> At a level: the hull's center less the mean, as a list in units of each observable's error.
function normality_offset(self, level, stat, errmsg) result(answer)
   class(ellfit_normality), intent(in) :: self
   integer, intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   real(c_double), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_normality_offset(handle(self), c_code(level), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_normality_offset(handle(self), c_code(level), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> Makes options that are all at their defaults. Each setter checks its own value; options that contradict
!> each other, or that a computation would ignore, are refused when they are used.
subroutine options_new(self, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   status = c_options_new(made)
   if (failed(status, stat, errmsg)) return
   call take(self, content(made))
end subroutine

!> Gives an option its default again. `name` is what follows `_set_` in its setter, as in "level".
subroutine options_unset(self, name, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   character(*), intent(in) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(name, stat, errmsg)) return
   status = c_options_unset(handle(self), c_string(name))
   call report(status, stat, errmsg)
end subroutine

!> One of `ELLFIT_METHOD_*`. Default: hull, or covariance for Hessian members.
subroutine options_set_method(self, method, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: method
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_method(handle(self), c_code(method))
   call report(status, stat, errmsg)
end subroutine

!> The probability that names the contour, between 0 and 1. Default: 0.682689...
subroutine options_set_level(self, level, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_level(handle(self), level)
   call report(status, stat, errmsg)
end subroutine

!> What holds that probability: one of `ELLFIT_SCOPE_*`. Default: each plane.
subroutine options_set_scope(self, scope, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: scope
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_scope(handle(self), c_code(scope))
   call report(status, stat, errmsg)
end subroutine

!> The contour's radius in standard deviations, instead of a level and a scope.
subroutine options_set_sigmas(self, sigmas, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: sigmas
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_sigmas(handle(self), sigmas)
   call report(status, stat, errmsg)
end subroutine

!> Hull method: one of `ELLFIT_SELECTION_*`. Default: distance.
subroutine options_set_selection(self, selection, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: selection
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_selection(handle(self), c_code(selection))
   call report(status, stat, errmsg)
end subroutine

!> Hull method: one of `ELLFIT_FRAME_*`. Default: principal.
subroutine options_set_frame(self, frame, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: frame
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_frame(handle(self), c_code(frame))
   call report(status, stat, errmsg)
end subroutine

!> Hull method and normality test: how many principal components to use, from 2 to the rank, or
!> `ELLFIT_COMPONENTS_ALL`. Default: at most one for every ten points.
subroutine options_set_components(self, components, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: components
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (is_below(0, [components], "components", stat, errmsg)) return
   status = c_options_set_components(handle(self), int(components, c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> Hull method: fit all points in this outer fraction of the hull, not only its vertices.
subroutine options_set_band(self, band, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: band
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_band(handle(self), band)
   call report(status, stat, errmsg)
end subroutine

!> Hull method: true to mend inconsistent projections by mixing in the covariance ellipsoid.
subroutine options_set_repair(self, repair, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   logical, intent(in) :: repair
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_repair(handle(self), c_flag(repair))
   call report(status, stat, errmsg)
end subroutine

!> True to scale the ellipsoid until its measured coverage reaches the level.
subroutine options_set_calibrate(self, calibrate, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   logical, intent(in) :: calibrate
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_calibrate(handle(self), c_flag(calibrate))
   call report(status, stat, errmsg)
end subroutine

!> True to scale the ellipsoid so that it holds the level's share of new points, as measured on points that
!> are left out of the fit in turn. It is for the hull and covariance methods.
subroutine options_set_predictive(self, predictive, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   logical, intent(in) :: predictive
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_predictive(handle(self), c_flag(predictive))
   call report(status, stat, errmsg)
end subroutine

!> True if the rows are independent draws, although their order or their repeats suggest otherwise. It is for
!> a normality test, intervals and a predictive fit.
subroutine options_set_independent(self, independent, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   logical, intent(in) :: independent
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_independent(handle(self), c_flag(independent))
   call report(status, stat, errmsg)
end subroutine

!> True to include a set's trailing variations, such as those of "+as", in the errors and the ellipsoid. This
!> makes covariance the default method.
subroutine options_set_variations(self, variations, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   logical, intent(in) :: variations
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_variations(handle(self), c_flag(variations))
   call report(status, stat, errmsg)
end subroutine

!> Robust method: the points in the raw subset. Default: (N + rank + 1) / 2.
subroutine options_set_subset_size(self, subset_size, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: subset_size
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (is_below(0, [subset_size], "subset_size", stat, errmsg)) return
   status = c_options_set_subset_size(handle(self), int(subset_size, c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> Enclosing method: the fraction by which the volume may exceed the least. Default: 1e-7.
subroutine options_set_volume_tolerance(self, volume_tolerance, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: volume_tolerance
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_volume_tolerance(handle(self), volume_tolerance)
   call report(status, stat, errmsg)
end subroutine

!> Standardised singular values up to this fraction of the largest are zero. Default: 1e-10.
subroutine options_set_rank_tolerance(self, rank_tolerance, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: rank_tolerance
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_rank_tolerance(handle(self), rank_tolerance)
   call report(status, stat, errmsg)
end subroutine

!> The seed of the robust search, a normality test or resampling. Default: 0.
subroutine options_set_seed(self, seed, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: seed
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (is_below(0, [seed], "seed", stat, errmsg)) return
   status = c_options_set_seed(handle(self), int(seed, c_int64_t))
   call report(status, stat, errmsg)
end subroutine

!> The simulations of a normality test, or the resamples for intervals: at least 99. Default: 999.
subroutine options_set_simulations(self, simulations, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: simulations
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (is_below(0, [simulations], "simulations", stat, errmsg)) return
   status = c_options_set_simulations(handle(self), int(simulations, c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> Intervals: how often each should hold the true value. Default: 0.9.
subroutine options_set_confidence(self, confidence, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   real(real64), intent(in) :: confidence
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_confidence(handle(self), confidence)
   call report(status, stat, errmsg)
end subroutine

!> Leaves out the warnings of one of `ELLFIT_WARNING_*`. Call it once for each kind.
subroutine options_set_silence(self, kind, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: kind
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_options_set_silence(handle(self), c_code(kind))
   call report(status, stat, errmsg)
end subroutine

!> The most threads to use. 0, the default, is automatic: the CPU affinity, capped by ELLFIT_NUM_THREADS or
!> else OMP_NUM_THREADS. Results do not depend on it.
subroutine options_set_threads(self, threads, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   integer, intent(in) :: threads
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (is_below(0, [threads], "threads", stat, errmsg)) return
   status = c_options_set_threads(handle(self), int(threads, c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> Sets the progress callback. Without one, this removes it.
subroutine options_set_progress(self, callback, stat, errmsg)
   class(ellfit_options), intent(inout) :: self
   procedure(ellfit_progress_callback), optional :: callback
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_progress(self, callback, stat, errmsg)
end subroutine

!> Makes a copy of the plane's own ellipse, before assembly. In the input frame its coordinates are two
!> columns in their own units; in the principal frame, two components of unit variance.
subroutine plane_ellipse(self, ellipse, stat, errmsg)
   class(ellfit_plane), intent(in) :: self
   type(ellfit_ellipsoid), intent(inout) :: ellipse
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_plane_ellipse(handle(self), made)
   if (failed(status, stat, errmsg)) return
   call take(ellipse, content(made))
end subroutine

!> A list in rows of 2: the x and y of every row of the sample, in the plane's coordinates.
function plane_points(self, stat, errmsg) result(answer)
   class(ellfit_plane), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   real(c_double), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   status = c_plane_points(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_plane_points(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, length/max(2_c_size_t, 1_c_size_t), 2_c_size_t, answer, stat, errmsg)) return
end function

!> A list of the rows that were selected.
function plane_selected(self, stat, errmsg) result(answer)
   class(ellfit_plane), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: answer(:)
   integer(c_size_t), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_plane_selected(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_plane_selected(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, answer, stat, errmsg)) return
end function

!> A list of the rows at the vertices of their convex hull, counter-clockwise.
function plane_hull(self, stat, errmsg) result(answer)
   class(ellfit_plane), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: answer(:)
   integer(c_size_t), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_plane_hull(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_plane_hull(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, answer, stat, errmsg)) return
end function

!> A list of the rows to which the ellipse was fitted: the vertices, or the band.
function plane_fitted(self, stat, errmsg) result(answer)
   class(ellfit_plane), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: answer(:)
   integer(c_size_t), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_plane_fitted(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_plane_fitted(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, answer, stat, errmsg)) return
end function

!> Fits an ellipsoid to the sample. `options` may be left out.
recursive subroutine ellfit_fit(sample, result, options, stat, errmsg)
   type(ellfit_sample), intent(in) :: sample
   type(ellfit_result), intent(inout) :: result
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(sample, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   status = c_fit(handle(sample), handle(options), made)
   if (failed(status, stat, errmsg)) return
   call take(result, content(made))
end subroutine

!> Fits Fitzgibbon's least-squares ellipse through all points of a two-column sample, as they are. Points on a
!> line give the segment between the extreme ones. Fewer than five distinct points, or points that a parabola
!> or two lines fit better, give `ELLFIT_ERROR_UNDETERMINED`.
subroutine ellfit_fit_ellipse(sample, ellipse, stat, errmsg)
   type(ellfit_sample), intent(in) :: sample
   type(ellfit_ellipsoid), intent(inout) :: ellipse
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(sample, stat, errmsg)) return
   status = c_fit_ellipse(handle(sample), made)
   if (failed(status, stat, errmsg)) return
   call take(ellipse, content(made))
end subroutine

!> Makes a copy of the fitted ellipsoid.
subroutine result_ellipsoid(self, ellipsoid, stat, errmsg)
   class(ellfit_result), intent(in) :: self
   type(ellfit_ellipsoid), intent(inout) :: ellipsoid
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_result_ellipsoid(handle(self), made)
   if (failed(status, stat, errmsg)) return
   call take(ellipsoid, content(made))
end subroutine

!> The method that was used: one of `ELLFIT_METHOD_*`.
function result_method(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_int32_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_result_method(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The rows that took part: not member 0, trailing members or rows of weight 0.
function result_n_points(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_result_n_points(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The number of observables.
function result_dim(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_result_dim(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The `dim` central values: the mean, or member 0 of a Hessian set, whatever the method.
function result_central(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_result_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_result_central(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> The `dim` usual one-sigma errors of the central values, whatever the method and the level.
function result_errors(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_result_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_result_errors(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> The number of reasons to doubt the result.
function result_n_warnings(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_result_n_warnings(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
subroutine result_warning(self, index, kind, message, stat, errmsg)
   class(ellfit_result), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(inout) :: kind
   character(:), allocatable, intent(inout) :: message
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: kind_in_c
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_result_warning(handle(self), c_index(index), kind_in_c, c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_result_warning(handle(self), c_index(index), kind_in_c, c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call respell(buffer, message)
   kind = int(kind_in_c)
end subroutine

!> The share of held-out points that a predictive fit held before it was scaled. Not applicable to other fits.
function result_held_out_coverage(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_result_held_out_coverage(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> The number of independent points that the rows are worth. Not applicable if they pass for independent.
function result_effective_points(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_result_effective_points(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> Keeping one row in this many would leave nearly independent ones. Not applicable if the rows pass for
!> independent, or repeat in no order.
function result_thinning(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_result_thinning(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The factor by which a predictive or a calibrated fit multiplied the shape. Not applicable to other fits.
function result_calibration(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_result_calibration(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> Hull method: the number of frame coordinates in whose planes hulls were fitted.
function result_components(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_result_components(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> Hull method: their share of the standardised variance.
function result_variance_share(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_result_variance_share(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> Hull method: the share of the reference ellipsoid that was mixed in, if repair was asked for.
function result_repair(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_result_repair(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> Hull method, with 3 or more `components`: for each, the standard deviation of its planes' estimates of its
!> variance over their mean; and the geometric mean of these ratios.
subroutine result_consistency(self, ratios, geometric_mean, stat, errmsg)
   class(ellfit_result), intent(in) :: self
   real(real64), allocatable, intent(inout) :: ratios(:)
   real(real64), intent(inout) :: geometric_mean
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_size_t) :: components
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (failed(c_result_components(handle(self), components), stat, errmsg)) return
   if (cannot_reserve(buffer, components, stat, errmsg)) return
   status = c_result_consistency(handle(self), buffer, size(buffer, kind=c_size_t), geometric_mean)
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, ratios)
end subroutine

!> Hull method: makes the record of the plane of the frame coordinates `i < j < components`. A result does not
!> keep the points, so this needs the sample that was fitted; another is an error.
subroutine result_plane(self, sample, i, j, plane, stat, errmsg)
   class(ellfit_result), intent(in) :: self
   type(ellfit_sample), intent(in) :: sample
   integer, intent(in) :: i
   integer, intent(in) :: j
   type(ellfit_plane), intent(inout) :: plane
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_missing(sample, stat, errmsg)) return
   if (is_below(1, [i], "i", stat, errmsg)) return
   if (is_below(1, [j], "j", stat, errmsg)) return
   status = c_result_plane(handle(self), handle(sample), c_index(i), c_index(j), made)
   if (failed(status, stat, errmsg)) return
   call take(plane, content(made))
end subroutine

!> Enclosing method: a list of the rows that hold the ellipsoid in place.
function result_support(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: answer(:)
   integer(c_size_t), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_result_support(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_result_support(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, answer, stat, errmsg)) return
end function

!> Enclosing method: a proven bound on the fraction by which the volume exceeds the least possible.
function result_volume_excess(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_result_volume_excess(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> Robust method: a list of the rows outside the 97.5% contour. The surface method gives those that it set
!> aside as far off the surface.
function result_outliers(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: answer(:)
   integer(c_size_t), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_result_outliers(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_result_outliers(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), &
         length)
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, answer, stat, errmsg)) return
end function

!> Robust method: a list of the rows among the outliers that are beyond the 2.5% that chance gives.
function result_excess_outliers(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: answer(:)
   integer(c_size_t), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_result_excess_outliers(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_result_excess_outliers(handle(self), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, answer, stat, errmsg)) return
end function

!> Robust method: a list of the rows of the raw subset.
function result_subset(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: answer(:)
   integer(c_size_t), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_result_subset(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_result_subset(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, answer, stat, errmsg)) return
end function

!> Robust method: the logarithm of the determinant of that subset's covariance; minus infinity if it is flat.
function result_log_determinant(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_result_log_determinant(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> Surface method: the root mean square of the distance less 1, over the points that were kept.
function result_residual(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_result_residual(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> Surface method: a rough standard error of the center and the semi-axes, as a fraction of the ellipsoid's
!> size; infinity if the points do not fix them.
function result_uncertainty(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_result_uncertainty(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> The ellipsoid's coverage of the sample that was fitted, in one of `ELLFIT_SCOPE_*`. For a robust fit it
!> leaves out the outliers beyond the 2.5% that chance gives, as calibration does. `options` may be left out.
recursive function result_coverage(self, sample, scope, options, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   type(ellfit_sample), intent(in) :: sample
   integer, intent(in) :: scope
   type(ellfit_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   if (is_missing(sample, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   status = c_result_coverage(handle(self), handle(sample), c_code(scope), handle(options), answer)
   call report(status, stat, errmsg)
end function

!> Reads a table file with one row for each point or member. `options` may be left out. Where the file is
!> ambiguous, the message names the option that settles it.
recursive subroutine sample_read(self, path, options, stat, errmsg)
   class(ellfit_sample), intent(inout) :: self
   character(*), intent(in) :: path
   type(ellfit_table_options), intent(in), optional :: options
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (holds_nul(path, stat, errmsg)) return
   if (is_missing(options, stat, errmsg)) return
   status = c_sample_read(c_string(path), handle(options), made)
   if (failed(status, stat, errmsg)) return
   call take(self, content(made))
end subroutine

!> Names the `dim` columns, which are "x1", "x2", ... until then. Names must differ.
subroutine sample_set_names(self, names, stat, errmsg)
   class(ellfit_sample), intent(inout) :: self
   character(*), intent(in) :: names(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_strings), target :: names_in_c
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (cannot_pack(names, names_in_c, stat, errmsg)) return
   status = c_sample_set_names(handle(self), names_in_c%pointers, size(names, kind=c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> Gives each of the `n_rows` rows a weight. A weight of 0 drops its row; a negative one is an error.
subroutine sample_set_weights(self, weights, stat, errmsg)
   class(ellfit_sample), intent(inout) :: self
   real(real64), intent(in) :: weights(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_sample_set_weights(handle(self), weights, size(weights, kind=c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> What the rows are taken for, as text: "points", or an error type with its suffixes.
subroutine sample_members(self, members, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   character(:), allocatable, intent(inout) :: members
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_sample_members(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_sample_members(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), members)
end subroutine

!> The confidence level of Hessian members, as a fraction. Not applicable unless one was stated.
function sample_members_cl(self, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_sample_members_cl(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> True if the first row is member 0.
function sample_has_central_member(self, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   logical :: answer
   integer(c_int32_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = .false.
   if (is_missing(self, stat, errmsg)) return
   status = c_sample_has_central_member(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   answer = answer_in_c /= 0
end function

!> The number of rows, member 0 and trailing members included.
function sample_n_rows(self, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_sample_n_rows(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The number of columns.
function sample_dim(self, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_sample_dim(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The name of a column, as text.
subroutine sample_name(self, column, name, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   integer, intent(in) :: column
   character(:), allocatable, intent(inout) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [column], "the column", stat, errmsg)) return
   status = c_sample_name(handle(self), c_index(column), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_sample_name(handle(self), c_index(column), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), name)
end subroutine

!> The column with this name. If there is none, the message suggests a near one.
function sample_index_of(self, name, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   character(*), intent(in) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   if (holds_nul(name, stat, errmsg)) return
   status = c_sample_index_of(handle(self), c_string(name), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c + 1, int64), stat, errmsg)) return
   answer = int(answer_in_c + 1)
end function

!> The `n_rows * dim` numbers, one row after another.
function sample_values(self, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   integer(c_size_t) :: n_rows
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_sample_n_rows(handle(self), n_rows), stat, errmsg)) return
   if (failed(c_sample_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, n_rows*dim, stat, errmsg)) return
   status = c_sample_values(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, n_rows, dim, answer, stat, errmsg)) return
end function

!> A list of the rows that a fit uses as points: not member 0, trailing members or rows of weight 0.
function sample_point_rows(self, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: answer(:)
   integer(c_size_t), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   status = c_sample_point_rows(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_sample_point_rows(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), &
         length)
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, answer, stat, errmsg)) return
end function

!> Makes a sample from a copy of the given columns, in the given order.
subroutine sample_project(self, columns, projection, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   integer, intent(in) :: columns(:)
   type(ellfit_sample), intent(inout) :: projection
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, columns, "each column", stat, errmsg)) return
   status = c_sample_project(handle(self), c_index(columns), size(columns, kind=c_size_t), made)
   if (failed(status, stat, errmsg)) return
   call take(projection, content(made))
end subroutine

!> Makes a sample with one more column, computed for each row from the others. `definition` is
!> "NAME=EXPRESSION", as in "R=Wp/Wm". An expression has numbers, the columns' names, the four operations, ^
!> for powers, brackets, sqrt, exp, log and abs. A name goes in double quotes unless it is an identifier.
subroutine sample_define(self, definition, sample, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   character(*), intent(in) :: definition
   type(ellfit_sample), intent(inout) :: sample
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (holds_nul(definition, stat, errmsg)) return
   status = c_sample_define(handle(self), c_string(definition), made)
   if (failed(status, stat, errmsg)) return
   call take(sample, content(made))
end subroutine

!> Makes a sample with each column divided by its central value, sign included. Set the weights and the
!> members first.
subroutine sample_relative(self, relative, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   type(ellfit_sample), intent(inout) :: relative
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_sample_relative(handle(self), made)
   if (failed(status, stat, errmsg)) return
   call take(relative, content(made))
end subroutine

!> The number of reasons to doubt that the rows and the columns are what they are taken for. A fit repeats
!> them.
function sample_n_warnings(self, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_sample_n_warnings(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
subroutine sample_warning(self, index, kind, message, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(inout) :: kind
   character(:), allocatable, intent(inout) :: message
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: kind_in_c
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_sample_warning(handle(self), c_index(index), kind_in_c, c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_sample_warning(handle(self), c_index(index), kind_in_c, c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call respell(buffer, message)
   kind = int(kind_in_c)
end subroutine

!> How the table was read, as one line of text: rows, columns, label column, member type and dialect. Not
!> applicable to a sample made from an array.
subroutine sample_summary(self, summary, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   character(:), allocatable, intent(inout) :: summary
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_sample_summary(handle(self), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_sample_summary(handle(self), c_loc(buffer), size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), summary)
end subroutine

!> The number of bad rows that were dropped on request. Not applicable to a sample made from an array.
function sample_dropped_rows(self, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_sample_dropped_rows(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> Gives the number by which messages call a row, where the first is 1. If rows were chosen from a table, this
!> is its number in the whole table.
function sample_row_number(self, row, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(in) :: row
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [row], "the row", stat, errmsg)) return
   status = c_sample_row_number(handle(self), c_index(row), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> A row's label, as text. Not applicable unless the sample's table had a label column.
subroutine sample_label(self, row, label, stat, errmsg)
   class(ellfit_sample), intent(in) :: self
   integer, intent(in) :: row
   character(:), allocatable, intent(inout) :: label
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [row], "the row", stat, errmsg)) return
   status = c_sample_label(handle(self), c_index(row), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_sample_label(handle(self), c_index(row), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), label)
end subroutine

!> A list of the rows at the strict vertices of a two-column sample's convex hull, counter-clockwise from the
!> leftmost. Points on a line give its two ends.
function ellfit_convex_hull(sample, stat, errmsg) result(answer)
   type(ellfit_sample), intent(in) :: sample
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer, allocatable :: answer(:)
   integer(c_size_t), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(sample, stat, errmsg)) return
   status = c_convex_hull(handle(sample), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_convex_hull(handle(sample), c_loc(buffer), size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, answer, stat, errmsg)) return
end function

!> Makes table options that let the file decide. A column is given by its name, or by its number in the file
!> counted from 1, as in "3".
subroutine table_options_new(self, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   status = c_table_options_new(made)
   if (failed(status, stat, errmsg)) return
   call take(self, content(made))
end subroutine

!> Gives an option its default again. `name` is what follows `_set_` in its setter, as in "header".
subroutine table_options_unset(self, name, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: name
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(name, stat, errmsg)) return
   status = c_table_options_unset(handle(self), c_string(name))
   call report(status, stat, errmsg)
end subroutine

!> The type of the rows, as for `ellfit_sample_set_members`. It overrides an "# ErrorType:" comment.
subroutine table_options_set_members(self, error_type, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: error_type
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(error_type, stat, errmsg)) return
   status = c_table_options_set_members(handle(self), c_string(error_type))
   call report(status, stat, errmsg)
end subroutine

!> The confidence level of Hessian members, as a fraction. It overrides "# ErrorConfLevel:".
subroutine table_options_set_members_cl(self, confidence_level, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   real(real64), intent(in) :: confidence_level
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_table_options_set_members_cl(handle(self), confidence_level)
   call report(status, stat, errmsg)
end subroutine

!> An LHAPDF .info file that states the type, the confidence level and the number of members.
subroutine table_options_set_info(self, path, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: path
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(path, stat, errmsg)) return
   status = c_table_options_set_info(handle(self), c_string(path))
   call report(status, stat, errmsg)
end subroutine

!> True if the replicas are stored without member 0.
subroutine table_options_set_no_central_member(self, no_central_member, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   logical, intent(in) :: no_central_member
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_table_options_set_no_central_member(handle(self), c_flag(no_central_member))
   call report(status, stat, errmsg)
end subroutine

!> The columns to use, in this order; "3-7" is a range. None means all.
subroutine table_options_set_columns(self, columns, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: columns(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_strings), target :: columns_in_c
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (cannot_pack(columns, columns_in_c, stat, errmsg)) return
   status = c_table_options_set_columns(handle(self), columns_in_c%pointers, size(columns, kind=c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> New columns, each computed for every row from the file's columns and from earlier definitions. A definition
!> is "NAME=EXPRESSION", as for `ellfit_sample_define`. The columns and the weights can name them.
subroutine table_options_set_define(self, definitions, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: definitions(:)
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_strings), target :: definitions_in_c
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (cannot_pack(definitions, definitions_in_c, stat, errmsg)) return
   status = c_table_options_set_define(handle(self), definitions_in_c%pointers, &
         size(definitions, kind=c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> The rows of data to use, as "FIRST-LAST:STEP", counted from 1 and with LAST included. "101-" leaves out the
!> first 100, and "1-:10" keeps every tenth.
subroutine table_options_set_rows(self, rows, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: rows
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(rows, stat, errmsg)) return
   status = c_table_options_set_rows(handle(self), c_string(rows))
   call report(status, stat, errmsg)
end subroutine

!> The column that holds the weights.
subroutine table_options_set_weights(self, column, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: column
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(column, stat, errmsg)) return
   status = c_table_options_set_weights(handle(self), c_string(column))
   call report(status, stat, errmsg)
end subroutine

!> The column that holds the rows' labels.
subroutine table_options_set_label_column(self, column, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   character(*), intent(in) :: column
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (holds_nul(column, stat, errmsg)) return
   status = c_table_options_set_label_column(handle(self), c_string(column))
   call report(status, stat, errmsg)
end subroutine

!> True if there is a line of names, false if there is none.
subroutine table_options_set_header(self, header, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   logical, intent(in) :: header
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_table_options_set_header(handle(self), c_flag(header))
   call report(status, stat, errmsg)
end subroutine

!> True if the file has a line for each observable. All other options speak of the transposed table.
subroutine table_options_set_transpose(self, transpose, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   logical, intent(in) :: transpose
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_table_options_set_transpose(handle(self), c_flag(transpose))
   call report(status, stat, errmsg)
end subroutine

!> What separates the cells: one of `ELLFIT_DELIMITER_*`.
subroutine table_options_set_delimiter(self, delimiter, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   integer, intent(in) :: delimiter
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_table_options_set_delimiter(handle(self), c_code(delimiter))
   call report(status, stat, errmsg)
end subroutine

!> The decimal mark: one of `ELLFIT_DECIMAL_*`. The other mark then separates thousands.
subroutine table_options_set_decimal(self, decimal, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   integer, intent(in) :: decimal
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_table_options_set_decimal(handle(self), c_code(decimal))
   call report(status, stat, errmsg)
end subroutine

!> The lines to pass over at the top.
subroutine table_options_set_skip_lines(self, lines, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   integer, intent(in) :: lines
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (is_below(0, [lines], "lines", stat, errmsg)) return
   status = c_table_options_set_skip_lines(handle(self), int(lines, c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> True to drop and count the rows that are ragged or hold something that is no number.
subroutine table_options_set_drop_bad_rows(self, drop_bad_rows, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   logical, intent(in) :: drop_bad_rows
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   status = c_table_options_set_drop_bad_rows(handle(self), c_flag(drop_bad_rows))
   call report(status, stat, errmsg)
end subroutine

!> The most threads to use for a large file. 0, the default, is automatic, as for a fit. Results do not depend
!> on it.
subroutine table_options_set_threads(self, threads, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   integer, intent(in) :: threads
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: status

   if (cannot_change(self, stat, errmsg)) return
   if (is_below(0, [threads], "threads", stat, errmsg)) return
   status = c_table_options_set_threads(handle(self), int(threads, c_size_t))
   call report(status, stat, errmsg)
end subroutine

!> Sets the progress callback. Without one, this removes it.
subroutine table_options_set_progress(self, callback, stat, errmsg)
   class(ellfit_table_options), intent(inout) :: self
   procedure(ellfit_progress_callback), optional :: callback
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg

   call set_progress(self, callback, stat, errmsg)
end subroutine

!> Makes the shadow on the given coordinates, in the given order. It keeps the radius, and the level unless
!> the lower rank makes that untrue.
subroutine ellipsoid_project(self, coordinates, projection, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(in) :: coordinates(:)
   type(ellfit_ellipsoid), intent(inout) :: projection
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, coordinates, "each coordinate", stat, errmsg)) return
   status = c_ellipsoid_project(handle(self), c_index(coordinates), size(coordinates, kind=c_size_t), made)
   if (failed(status, stat, errmsg)) return
   call take(projection, content(made))
end subroutine

!> Makes the contour of the same Gaussian at another level and scope. This is exact for the covariance and
!> robust methods; a hull fit at the new level would select other points.
subroutine ellipsoid_at_level(self, level, scope, contour, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   real(real64), intent(in) :: level
   integer, intent(in) :: scope
   type(ellfit_ellipsoid), intent(inout) :: contour
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_at_level(handle(self), level, c_code(scope), made)
   if (failed(status, stat, errmsg)) return
   call take(contour, content(made))
end subroutine

!> Like `ellfit_ellipsoid_at_level`, for a radius in standard deviations.
subroutine ellipsoid_at_sigmas(self, sigmas, contour, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   real(real64), intent(in) :: sigmas
   type(ellfit_ellipsoid), intent(inout) :: contour
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_at_sigmas(handle(self), sigmas, made)
   if (failed(status, stat, errmsg)) return
   call take(contour, content(made))
end subroutine

!> Makes a "symmhessian" sample: member 0 is the center, and member k lies one standard deviation along axis
!> k. Only the longest axes are kept that together hold `variance_share` of the sum of squared semi-axes; 1
!> keeps all.
subroutine ellipsoid_to_members(self, variance_share, members, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   real(real64), intent(in) :: variance_share
   type(ellfit_sample), intent(inout) :: members
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_to_members(handle(self), variance_share, made)
   if (failed(status, stat, errmsg)) return
   call take(members, content(made))
end subroutine

!> The `dim` upward one-sigma errors, LHAPDF's errplus. They differ from the usual errors only for "hessian"
!> members and for variations.
function result_errors_plus(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_result_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_result_errors_plus(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> The `dim` downward one-sigma errors, LHAPDF's errminus, as positive numbers.
function result_errors_minus(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_result_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_result_errors_minus(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> The `dim * dim` usual one-sigma covariance, whatever the method and the level.
function result_covariance(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_result_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim*dim, stat, errmsg)) return
   status = c_result_covariance(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, dim, dim, answer, stat, errmsg)) return
end function

!> The `dim * dim` usual PDF correlations, whatever the method. The ellipsoid's own may differ.
function result_sample_correlation(self, stat, errmsg) result(answer)
   class(ellfit_result), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_result_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim*dim, stat, errmsg)) return
   status = c_result_sample_correlation(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, dim, dim, answer, stat, errmsg)) return
end function

!> Makes the ellipsoid of the central values and the usual covariance, at one standard deviation. This is the
!> one to condition or to widen, whatever the method.
subroutine result_gaussian(self, ellipsoid, stat, errmsg)
   class(ellfit_result), intent(in) :: self
   type(ellfit_ellipsoid), intent(inout) :: ellipsoid
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   type(c_ptr) :: made
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_result_gaussian(handle(self), made)
   if (failed(status, stat, errmsg)) return
   call take(ellipsoid, content(made))
end subroutine

!> The central values and their errors as the text of a table for a paper, in one of `ELLFIT_TABLE_FORMAT_*`.
subroutine result_table(self, format, table, stat, errmsg)
   class(ellfit_result), intent(in) :: self
   integer, intent(in) :: format
   character(:), allocatable, intent(inout) :: table
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   status = c_result_table(handle(self), c_code(format), c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_result_table(handle(self), c_code(format), c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call from_characters(buffer(:length - 1), table)
end subroutine

!> The `dim * 3` percentiles of the points, at 15.87, 50 and 84.13 for each column. Not applicable to Hessian
!> members and to unequal weights.
function sample_percentiles(self, stat, errmsg) result(answer)
   class(ellfit_sample), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_sample_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim*3_c_size_t, stat, errmsg)) return
   status = c_sample_percentiles(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, dim, 3_c_size_t, answer, stat, errmsg)) return
end function

!> The `dim` one-sigma errors. It fails unless the ellipsoid is a plain covariance fit or was built from a
!> covariance; a result has errors whatever its method.
function ellipsoid_errors(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim, stat, errmsg)) return
   status = c_ellipsoid_errors(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   call move_alloc(buffer, answer)
end function

!> The `dim * dim` one-sigma covariance, under the same condition as the errors.
function ellipsoid_covariance(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64), allocatable :: answer(:, :)
   integer(c_size_t) :: dim
   real(c_double), allocatable :: buffer(:)
   integer(c_int32_t) :: status

   allocate (answer(0, 0))
   if (is_missing(self, stat, errmsg)) return
   if (failed(c_ellipsoid_dim(handle(self), dim), stat, errmsg)) return
   if (cannot_reserve(buffer, dim*dim, stat, errmsg)) return
   status = c_ellipsoid_covariance(handle(self), buffer, size(buffer, kind=c_size_t))
   if (failed(status, stat, errmsg)) return
   if (cannot_unpack(buffer, dim, dim, answer, stat, errmsg)) return
end function

!> The method that made it: one of `ELLFIT_METHOD_*`. One built from a covariance counts as a covariance fit.
!> Not applicable if that is not known.
function ellipsoid_method(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_int32_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_method(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> The factor by which a predictive or a calibrated fit multiplied its shape. Not applicable to others.
function ellipsoid_calibration(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   real(real64) :: answer
   integer(c_int32_t) :: status

   answer = NOT_A_NUMBER
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_calibration(handle(self), answer)
   call report(status, stat, errmsg)
end function

!> The number of reasons to doubt that its shape over its squared radius is the one-sigma covariance, as
!> conditioning takes it to be.
function ellipsoid_n_warnings(self, stat, errmsg) result(answer)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer :: answer
   integer(c_size_t) :: answer_in_c
   integer(c_int32_t) :: status

   answer = 0
   if (is_missing(self, stat, errmsg)) return
   status = c_ellipsoid_n_warnings(handle(self), answer_in_c)
   if (failed(status, stat, errmsg)) return
   if (is_too_large(int(answer_in_c, int64), stat, errmsg)) return
   answer = int(answer_in_c)
end function

!> One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
subroutine ellipsoid_warning(self, index, kind, message, stat, errmsg)
   class(ellfit_ellipsoid), intent(in) :: self
   integer, intent(in) :: index
   integer, intent(inout) :: kind
   character(:), allocatable, intent(inout) :: message
   integer, intent(out), optional :: stat
   character(*), intent(inout), optional :: errmsg
   integer(c_int32_t) :: kind_in_c
   character(kind=c_char), allocatable, target :: buffer(:)
   integer(c_size_t) :: length
   integer(c_int32_t) :: status

   if (is_missing(self, stat, errmsg)) return
   if (is_below(1, [index], "the index", stat, errmsg)) return
   status = c_ellipsoid_warning(handle(self), c_index(index), kind_in_c, c_null_ptr, 0_c_size_t, length)
   if (failed(status, stat, errmsg)) return
   if (cannot_reserve(buffer, length, stat, errmsg)) return
   if (length > 0) status = c_ellipsoid_warning(handle(self), c_index(index), kind_in_c, c_loc(buffer), &
         size(buffer, kind=c_size_t), length)
   if (failed(status, stat, errmsg)) return
   call respell(buffer, message)
   kind = int(kind_in_c)
end subroutine
