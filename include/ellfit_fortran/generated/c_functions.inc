! The C functions.
! Generated from ellfit.h by tools/regenerate; do not edit.

interface
   function c_sets_new(out) bind(c, name="ellfit_sets_new")
      import
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sets_new
   end function

   function c_sets_clone(sets, out) bind(c, name="ellfit_sets_clone")
      import
      type(c_ptr), value :: sets
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sets_clone
   end function

   subroutine c_sets_free(sets) bind(c, name="ellfit_sets_free")
      import
      type(c_ptr), value :: sets
   end subroutine

   function c_sets_add_sample(sets, label, sample) bind(c, name="ellfit_sets_add_sample")
      import
      type(c_ptr), value :: sets
      character(kind=c_char), intent(in) :: label(*)
      type(c_ptr), value :: sample
      integer(c_int32_t) :: c_sets_add_sample
   end function

   function c_sets_add_ellipsoid(sets, label, ellipsoid) bind(c, name="ellfit_sets_add_ellipsoid")
      import
      type(c_ptr), value :: sets
      character(kind=c_char), intent(in) :: label(*)
      type(c_ptr), value :: ellipsoid
      integer(c_int32_t) :: c_sets_add_ellipsoid
   end function

   function c_sets_set_observables(sets, names, len) bind(c, name="ellfit_sets_set_observables")
      import
      type(c_ptr), value :: sets
      type(c_ptr), intent(in) :: names(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_sets_set_observables
   end function

   function c_sets_compare(sets, options, out) bind(c, name="ellfit_sets_compare")
      import
      type(c_ptr), value :: sets
      type(c_ptr), value :: options
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sets_compare
   end function

   function c_sets_compare_with(sets, measurements, options, out) bind(c, name="ellfit_sets_compare_with")
      import
      type(c_ptr), value :: sets
      type(c_ptr), value :: measurements
      type(c_ptr), value :: options
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sets_compare_with
   end function

   function c_comparison_clone(comparison, out) bind(c, name="ellfit_comparison_clone")
      import
      type(c_ptr), value :: comparison
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_clone
   end function

   subroutine c_comparison_free(comparison) bind(c, name="ellfit_comparison_free")
      import
      type(c_ptr), value :: comparison
   end subroutine

   function c_comparison_dim(comparison, out) bind(c, name="ellfit_comparison_dim")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_dim
   end function

   function c_comparison_name(comparison, index, out, len, count) bind(c, name="ellfit_comparison_name")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: index
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_comparison_name
   end function

   function c_comparison_n_sets(comparison, out) bind(c, name="ellfit_comparison_n_sets")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_n_sets
   end function

   function c_comparison_label(comparison, index, out, len, count) bind(c, name="ellfit_comparison_label")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: index
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_comparison_label
   end function

   function c_comparison_central(comparison, index, out, len) bind(c, name="ellfit_comparison_central")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: index
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_comparison_central
   end function

   function c_comparison_errors(comparison, index, out, len) bind(c, name="ellfit_comparison_errors")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: index
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_comparison_errors
   end function

   function c_comparison_variations(comparison, index, out) bind(c, name="ellfit_comparison_variations")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: index
      integer(c_int32_t), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_variations
   end function

   function c_comparison_chi_squared(comparison, index, out) bind(c, name="ellfit_comparison_chi_squared")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: index
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_chi_squared
   end function

   function c_comparison_dof(comparison, index, out) bind(c, name="ellfit_comparison_dof")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: index
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_dof
   end function

   function c_comparison_p_value(comparison, index, out) bind(c, name="ellfit_comparison_p_value")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: index
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_p_value
   end function

   function c_comparison_chi_squared_data_only(comparison, index, out) &
         bind(c, name="ellfit_comparison_chi_squared_data_only")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: index
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_chi_squared_data_only
   end function

   function c_comparison_pulls(comparison, index, out, len) bind(c, name="ellfit_comparison_pulls")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: index
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_comparison_pulls
   end function

   function c_comparison_pair_chi_squared(comparison, i, j, out) &
         bind(c, name="ellfit_comparison_pair_chi_squared")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: i
      integer(c_size_t), value :: j
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_pair_chi_squared
   end function

   function c_comparison_pair_dof(comparison, i, j, out) bind(c, name="ellfit_comparison_pair_dof")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: i
      integer(c_size_t), value :: j
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_pair_dof
   end function

   function c_comparison_pair_p_value(comparison, i, j, out) bind(c, name="ellfit_comparison_pair_p_value")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: i
      integer(c_size_t), value :: j
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_pair_p_value
   end function

   function c_comparison_table(comparison, format, out, len, count) bind(c, name="ellfit_comparison_table")
      import
      type(c_ptr), value :: comparison
      integer(c_int32_t), value :: format
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_comparison_table
   end function

   function c_comparison_n_warnings(comparison, out) bind(c, name="ellfit_comparison_n_warnings")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_comparison_n_warnings
   end function

   function c_comparison_warning(comparison, index, kind, out, len, count) &
         bind(c, name="ellfit_comparison_warning")
      import
      type(c_ptr), value :: comparison
      integer(c_size_t), value :: index
      integer(c_int32_t), intent(inout) :: kind
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_comparison_warning
   end function

   function c_ellipsoid_from_shape(center, dim, shape, len, out) bind(c, name="ellfit_ellipsoid_from_shape")
      import
      real(c_double), intent(in) :: center(*)
      integer(c_size_t), value :: dim
      real(c_double), intent(in) :: shape(*)
      integer(c_size_t), value :: len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_from_shape
   end function

   function c_ellipsoid_from_covariance(center, dim, covariance, len, out) &
         bind(c, name="ellfit_ellipsoid_from_covariance")
      import
      real(c_double), intent(in) :: center(*)
      integer(c_size_t), value :: dim
      real(c_double), intent(in) :: covariance(*)
      integer(c_size_t), value :: len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_from_covariance
   end function

   function c_ellipsoid_from_quadratic_form(center, dim, quadratic_form, len, out) &
         bind(c, name="ellfit_ellipsoid_from_quadratic_form")
      import
      real(c_double), intent(in) :: center(*)
      integer(c_size_t), value :: dim
      real(c_double), intent(in) :: quadratic_form(*)
      integer(c_size_t), value :: len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_from_quadratic_form
   end function

   function c_ellipsoid_load(path, out) bind(c, name="ellfit_ellipsoid_load")
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_load
   end function

   function c_ellipsoid_save(ellipsoid, path) bind(c, name="ellfit_ellipsoid_save")
      import
      type(c_ptr), value :: ellipsoid
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int32_t) :: c_ellipsoid_save
   end function

   function c_ellipsoid_clone(ellipsoid, out) bind(c, name="ellfit_ellipsoid_clone")
      import
      type(c_ptr), value :: ellipsoid
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_clone
   end function

   subroutine c_ellipsoid_free(ellipsoid) bind(c, name="ellfit_ellipsoid_free")
      import
      type(c_ptr), value :: ellipsoid
   end subroutine

   function c_ellipsoid_set_names(ellipsoid, names, len) bind(c, name="ellfit_ellipsoid_set_names")
      import
      type(c_ptr), value :: ellipsoid
      type(c_ptr), intent(in) :: names(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_set_names
   end function

   function c_ellipsoid_set_rank_tolerance(ellipsoid, rank_tolerance) &
         bind(c, name="ellfit_ellipsoid_set_rank_tolerance")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), value :: rank_tolerance
      integer(c_int32_t) :: c_ellipsoid_set_rank_tolerance
   end function

   function c_ellipsoid_rank_tolerance(ellipsoid, out) bind(c, name="ellfit_ellipsoid_rank_tolerance")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_rank_tolerance
   end function

   function c_ellipsoid_dim(ellipsoid, out) bind(c, name="ellfit_ellipsoid_dim")
      import
      type(c_ptr), value :: ellipsoid
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_dim
   end function

   function c_ellipsoid_rank(ellipsoid, out) bind(c, name="ellfit_ellipsoid_rank")
      import
      type(c_ptr), value :: ellipsoid
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_rank
   end function

   function c_ellipsoid_name(ellipsoid, coordinate, out, len, count) bind(c, name="ellfit_ellipsoid_name")
      import
      type(c_ptr), value :: ellipsoid
      integer(c_size_t), value :: coordinate
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_ellipsoid_name
   end function

   function c_ellipsoid_index_of(ellipsoid, name, out) bind(c, name="ellfit_ellipsoid_index_of")
      import
      type(c_ptr), value :: ellipsoid
      character(kind=c_char), intent(in) :: name(*)
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_index_of
   end function

   function c_ellipsoid_center(ellipsoid, out, len) bind(c, name="ellfit_ellipsoid_center")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_center
   end function

   function c_ellipsoid_half_widths(ellipsoid, out, len) bind(c, name="ellfit_ellipsoid_half_widths")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_half_widths
   end function

   function c_ellipsoid_decompose(ellipsoid, options) bind(c, name="ellfit_ellipsoid_decompose")
      import
      type(c_ptr), value :: ellipsoid
      type(c_ptr), value :: options
      integer(c_int32_t) :: c_ellipsoid_decompose
   end function

   function c_ellipsoid_semi_axes(ellipsoid, out, len) bind(c, name="ellfit_ellipsoid_semi_axes")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_semi_axes
   end function

   function c_ellipsoid_axes(ellipsoid, out, len) bind(c, name="ellfit_ellipsoid_axes")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_axes
   end function

   function c_ellipsoid_shape(ellipsoid, out, len) bind(c, name="ellfit_ellipsoid_shape")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_shape
   end function

   function c_ellipsoid_quadratic_form(ellipsoid, out, len) bind(c, name="ellfit_ellipsoid_quadratic_form")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_quadratic_form
   end function

   function c_ellipsoid_correlation(ellipsoid, out, len) bind(c, name="ellfit_ellipsoid_correlation")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_correlation
   end function

   function c_ellipsoid_factor(ellipsoid, out, len) bind(c, name="ellfit_ellipsoid_factor")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_factor
   end function

   function c_ellipsoid_volume(ellipsoid, out) bind(c, name="ellfit_ellipsoid_volume")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_volume
   end function

   function c_ellipsoid_log_volume(ellipsoid, out) bind(c, name="ellfit_ellipsoid_log_volume")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_log_volume
   end function

   function c_ellipsoid_level(ellipsoid, out) bind(c, name="ellfit_ellipsoid_level")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_level
   end function

   function c_ellipsoid_scope(ellipsoid, out) bind(c, name="ellfit_ellipsoid_scope")
      import
      type(c_ptr), value :: ellipsoid
      integer(c_int32_t), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_scope
   end function

   function c_ellipsoid_radius_squared(ellipsoid, out) bind(c, name="ellfit_ellipsoid_radius_squared")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_radius_squared
   end function

   function c_ellipsoid_angle(ellipsoid, out) bind(c, name="ellfit_ellipsoid_angle")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_angle
   end function

   function c_ellipsoid_outline(ellipsoid, n_points, out, len) bind(c, name="ellfit_ellipsoid_outline")
      import
      type(c_ptr), value :: ellipsoid
      integer(c_size_t), value :: n_points
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_outline
   end function

   function c_ellipsoid_distances(ellipsoid, points, options, out, len) &
         bind(c, name="ellfit_ellipsoid_distances")
      import
      type(c_ptr), value :: ellipsoid
      type(c_ptr), value :: points
      type(c_ptr), value :: options
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_distances
   end function

   function c_ellipsoid_contains(ellipsoid, points, options, out, len) &
         bind(c, name="ellfit_ellipsoid_contains")
      import
      type(c_ptr), value :: ellipsoid
      type(c_ptr), value :: points
      type(c_ptr), value :: options
      integer(c_int32_t), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_contains
   end function

   function c_ellipsoid_coverage(ellipsoid, sample, scope, options, out) &
         bind(c, name="ellfit_ellipsoid_coverage")
      import
      type(c_ptr), value :: ellipsoid
      type(c_ptr), value :: sample
      integer(c_int32_t), value :: scope
      type(c_ptr), value :: options
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_coverage
   end function

   function c_ellipsoid_match_warning(ellipsoid, points, out, len, count) &
         bind(c, name="ellfit_ellipsoid_match_warning")
      import
      type(c_ptr), value :: ellipsoid
      type(c_ptr), value :: points
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_ellipsoid_match_warning
   end function

   function c_last_error() bind(c, name="ellfit_last_error")
      import
      type(c_ptr) :: c_last_error
   end function

   function c_version() bind(c, name="ellfit_version")
      import
      type(c_ptr) :: c_version
   end function

   function c_intervals_new(sample, options, out) bind(c, name="ellfit_intervals_new")
      import
      type(c_ptr), value :: sample
      type(c_ptr), value :: options
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_intervals_new
   end function

   function c_intervals_clone(intervals, out) bind(c, name="ellfit_intervals_clone")
      import
      type(c_ptr), value :: intervals
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_intervals_clone
   end function

   subroutine c_intervals_free(intervals) bind(c, name="ellfit_intervals_free")
      import
      type(c_ptr), value :: intervals
   end subroutine

   function c_intervals_result(intervals, out) bind(c, name="ellfit_intervals_result")
      import
      type(c_ptr), value :: intervals
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_intervals_result
   end function

   function c_intervals_dim(intervals, out) bind(c, name="ellfit_intervals_dim")
      import
      type(c_ptr), value :: intervals
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_intervals_dim
   end function

   function c_intervals_confidence(intervals, out) bind(c, name="ellfit_intervals_confidence")
      import
      type(c_ptr), value :: intervals
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_intervals_confidence
   end function

   function c_intervals_resamples(intervals, out) bind(c, name="ellfit_intervals_resamples")
      import
      type(c_ptr), value :: intervals
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_intervals_resamples
   end function

   function c_intervals_failed(intervals, out) bind(c, name="ellfit_intervals_failed")
      import
      type(c_ptr), value :: intervals
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_intervals_failed
   end function

   function c_intervals_center(intervals, out, len) bind(c, name="ellfit_intervals_center")
      import
      type(c_ptr), value :: intervals
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_intervals_center
   end function

   function c_intervals_errors(intervals, out, len) bind(c, name="ellfit_intervals_errors")
      import
      type(c_ptr), value :: intervals
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_intervals_errors
   end function

   function c_intervals_half_widths(intervals, out, len) bind(c, name="ellfit_intervals_half_widths")
      import
      type(c_ptr), value :: intervals
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_intervals_half_widths
   end function

   function c_intervals_correlation(intervals, out, len) bind(c, name="ellfit_intervals_correlation")
      import
      type(c_ptr), value :: intervals
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_intervals_correlation
   end function

   function c_intervals_semi_axes(intervals, out, len) bind(c, name="ellfit_intervals_semi_axes")
      import
      type(c_ptr), value :: intervals
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_intervals_semi_axes
   end function

   function c_intervals_effective_points(intervals, out) bind(c, name="ellfit_intervals_effective_points")
      import
      type(c_ptr), value :: intervals
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_intervals_effective_points
   end function

   function c_intervals_thinning(intervals, out) bind(c, name="ellfit_intervals_thinning")
      import
      type(c_ptr), value :: intervals
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_intervals_thinning
   end function

   function c_intervals_n_warnings(intervals, out) bind(c, name="ellfit_intervals_n_warnings")
      import
      type(c_ptr), value :: intervals
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_intervals_n_warnings
   end function

   function c_intervals_warning(intervals, index, kind, out, len, count) &
         bind(c, name="ellfit_intervals_warning")
      import
      type(c_ptr), value :: intervals
      integer(c_size_t), value :: index
      integer(c_int32_t), intent(inout) :: kind
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_intervals_warning
   end function

   function c_measurements_from_covariance(names, names_len, values, dim, covariance, len, out) &
         bind(c, name="ellfit_measurements_from_covariance")
      import
      type(c_ptr), intent(in) :: names(*)
      integer(c_size_t), value :: names_len
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: dim
      real(c_double), intent(in) :: covariance(*)
      integer(c_size_t), value :: len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_measurements_from_covariance
   end function

   function c_measurements_from_errors(names, names_len, values, dim, errors, errors_len, sources, &
         sources_len, out) bind(c, name="ellfit_measurements_from_errors")
      import
      type(c_ptr), intent(in) :: names(*)
      integer(c_size_t), value :: names_len
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: dim
      real(c_double), intent(in) :: errors(*)
      integer(c_size_t), value :: errors_len
      real(c_double), intent(in) :: sources(*)
      integer(c_size_t), value :: sources_len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_measurements_from_errors
   end function

   function c_measurements_read(path, options, out) bind(c, name="ellfit_measurements_read")
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), value :: options
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_measurements_read
   end function

   function c_measurements_clone(measurements, out) bind(c, name="ellfit_measurements_clone")
      import
      type(c_ptr), value :: measurements
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_measurements_clone
   end function

   subroutine c_measurements_free(measurements) bind(c, name="ellfit_measurements_free")
      import
      type(c_ptr), value :: measurements
   end subroutine

   function c_measurements_dim(measurements, out) bind(c, name="ellfit_measurements_dim")
      import
      type(c_ptr), value :: measurements
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_measurements_dim
   end function

   function c_measurements_name(measurements, index, out, len, count) bind(c, name="ellfit_measurements_name")
      import
      type(c_ptr), value :: measurements
      integer(c_size_t), value :: index
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_measurements_name
   end function

   function c_measurements_values(measurements, out, len) bind(c, name="ellfit_measurements_values")
      import
      type(c_ptr), value :: measurements
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_measurements_values
   end function

   function c_measurements_errors(measurements, out, len) bind(c, name="ellfit_measurements_errors")
      import
      type(c_ptr), value :: measurements
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_measurements_errors
   end function

   function c_measurements_covariance(measurements, out, len) bind(c, name="ellfit_measurements_covariance")
      import
      type(c_ptr), value :: measurements
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_measurements_covariance
   end function

   function c_measurements_ellipsoid(measurements, out) bind(c, name="ellfit_measurements_ellipsoid")
      import
      type(c_ptr), value :: measurements
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_measurements_ellipsoid
   end function

   function c_measurements_summary(measurements, out, len, count) bind(c, name="ellfit_measurements_summary")
      import
      type(c_ptr), value :: measurements
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_measurements_summary
   end function

   function c_measurements_n_warnings(measurements, out) bind(c, name="ellfit_measurements_n_warnings")
      import
      type(c_ptr), value :: measurements
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_measurements_n_warnings
   end function

   function c_measurements_warning(measurements, index, kind, out, len, count) &
         bind(c, name="ellfit_measurements_warning")
      import
      type(c_ptr), value :: measurements
      integer(c_size_t), value :: index
      integer(c_int32_t), intent(inout) :: kind
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_measurements_warning
   end function

   function c_sample_reweighted(sample, measurements, rule, out) bind(c, name="ellfit_sample_reweighted")
      import
      type(c_ptr), value :: sample
      type(c_ptr), value :: measurements
      integer(c_int32_t), value :: rule
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sample_reweighted
   end function

   function c_sample_effective_replicas(sample, out) bind(c, name="ellfit_sample_effective_replicas")
      import
      type(c_ptr), value :: sample
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_sample_effective_replicas
   end function

   function c_sample_weights(sample, out, len) bind(c, name="ellfit_sample_weights")
      import
      type(c_ptr), value :: sample
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_sample_weights
   end function

   function c_respell(message, language, out, len, count) bind(c, name="ellfit_respell")
      import
      character(kind=c_char), intent(in) :: message(*)
      integer(c_int32_t), value :: language
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_respell
   end function

   function c_normality_new(sample, options, out) bind(c, name="ellfit_normality_new")
      import
      type(c_ptr), value :: sample
      type(c_ptr), value :: options
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_normality_new
   end function

   function c_normality_clone(normality, out) bind(c, name="ellfit_normality_clone")
      import
      type(c_ptr), value :: normality
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_normality_clone
   end function

   subroutine c_normality_free(normality) bind(c, name="ellfit_normality_free")
      import
      type(c_ptr), value :: normality
   end subroutine

   function c_normality_p_value(normality, out) bind(c, name="ellfit_normality_p_value")
      import
      type(c_ptr), value :: normality
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_normality_p_value
   end function

   function c_normality_hull_p_value(normality, out) bind(c, name="ellfit_normality_hull_p_value")
      import
      type(c_ptr), value :: normality
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_normality_hull_p_value
   end function

   function c_normality_n_points(normality, out) bind(c, name="ellfit_normality_n_points")
      import
      type(c_ptr), value :: normality
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_normality_n_points
   end function

   function c_normality_components(normality, out) bind(c, name="ellfit_normality_components")
      import
      type(c_ptr), value :: normality
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_normality_components
   end function

   function c_normality_variance_share(normality, out) bind(c, name="ellfit_normality_variance_share")
      import
      type(c_ptr), value :: normality
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_normality_variance_share
   end function

   function c_normality_simulations(normality, out) bind(c, name="ellfit_normality_simulations")
      import
      type(c_ptr), value :: normality
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_normality_simulations
   end function

   function c_normality_summary(normality, out, len, count) bind(c, name="ellfit_normality_summary")
      import
      type(c_ptr), value :: normality
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_normality_summary
   end function

   function c_normality_effective_points(normality, out) bind(c, name="ellfit_normality_effective_points")
      import
      type(c_ptr), value :: normality
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_normality_effective_points
   end function

   function c_normality_thinning(normality, out) bind(c, name="ellfit_normality_thinning")
      import
      type(c_ptr), value :: normality
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_normality_thinning
   end function

   function c_normality_n_warnings(normality, out) bind(c, name="ellfit_normality_n_warnings")
      import
      type(c_ptr), value :: normality
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_normality_n_warnings
   end function

   function c_normality_warning(normality, index, kind, out, len, count) &
         bind(c, name="ellfit_normality_warning")
      import
      type(c_ptr), value :: normality
      integer(c_size_t), value :: index
      integer(c_int32_t), intent(inout) :: kind
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_normality_warning
   end function

   function c_normality_statistic(normality, statistic, out, len, p_value) &
         bind(c, name="ellfit_normality_statistic")
      import
      type(c_ptr), value :: normality
      integer(c_int32_t), value :: statistic
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      real(c_double), intent(inout) :: p_value
      integer(c_int32_t) :: c_normality_statistic
   end function

   function c_normality_covariance_semi_axes(normality, level, out, len, count) &
         bind(c, name="ellfit_normality_covariance_semi_axes")
      import
      type(c_ptr), value :: normality
      integer(c_int32_t), value :: level
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_normality_covariance_semi_axes
   end function

   function c_normality_hull_semi_axes(normality, level, out, len, count) &
         bind(c, name="ellfit_normality_hull_semi_axes")
      import
      type(c_ptr), value :: normality
      integer(c_int32_t), value :: level
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_normality_hull_semi_axes
   end function

   function c_normality_axis_ratios(normality, out, len, count) bind(c, name="ellfit_normality_axis_ratios")
      import
      type(c_ptr), value :: normality
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_normality_axis_ratios
   end function

   function c_normality_variance_ratio(normality, level, out, len) &
         bind(c, name="ellfit_normality_variance_ratio")
      import
      type(c_ptr), value :: normality
      integer(c_int32_t), value :: level
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_normality_variance_ratio
   end function

   function c_normality_direction(normality, level, out, len, count) &
         bind(c, name="ellfit_normality_direction")
      import
      type(c_ptr), value :: normality
      integer(c_int32_t), value :: level
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_normality_direction
   end function

   function c_normality_offset(normality, level, out, len, count) bind(c, name="ellfit_normality_offset")
      import
      type(c_ptr), value :: normality
      integer(c_int32_t), value :: level
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_normality_offset
   end function

   function c_options_new(out) bind(c, name="ellfit_options_new")
      import
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_options_new
   end function

   function c_options_clone(options, out) bind(c, name="ellfit_options_clone")
      import
      type(c_ptr), value :: options
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_options_clone
   end function

   subroutine c_options_free(options) bind(c, name="ellfit_options_free")
      import
      type(c_ptr), value :: options
   end subroutine

   function c_options_unset(options, name) bind(c, name="ellfit_options_unset")
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int32_t) :: c_options_unset
   end function

   function c_options_set_method(options, method) bind(c, name="ellfit_options_set_method")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: method
      integer(c_int32_t) :: c_options_set_method
   end function

   function c_options_set_level(options, level) bind(c, name="ellfit_options_set_level")
      import
      type(c_ptr), value :: options
      real(c_double), value :: level
      integer(c_int32_t) :: c_options_set_level
   end function

   function c_options_set_scope(options, scope) bind(c, name="ellfit_options_set_scope")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: scope
      integer(c_int32_t) :: c_options_set_scope
   end function

   function c_options_set_sigmas(options, sigmas) bind(c, name="ellfit_options_set_sigmas")
      import
      type(c_ptr), value :: options
      real(c_double), value :: sigmas
      integer(c_int32_t) :: c_options_set_sigmas
   end function

   function c_options_set_selection(options, selection) bind(c, name="ellfit_options_set_selection")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: selection
      integer(c_int32_t) :: c_options_set_selection
   end function

   function c_options_set_frame(options, frame) bind(c, name="ellfit_options_set_frame")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: frame
      integer(c_int32_t) :: c_options_set_frame
   end function

   function c_options_set_components(options, components) bind(c, name="ellfit_options_set_components")
      import
      type(c_ptr), value :: options
      integer(c_size_t), value :: components
      integer(c_int32_t) :: c_options_set_components
   end function

   function c_options_set_band(options, band) bind(c, name="ellfit_options_set_band")
      import
      type(c_ptr), value :: options
      real(c_double), value :: band
      integer(c_int32_t) :: c_options_set_band
   end function

   function c_options_set_repair(options, repair) bind(c, name="ellfit_options_set_repair")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: repair
      integer(c_int32_t) :: c_options_set_repair
   end function

   function c_options_set_calibrate(options, calibrate) bind(c, name="ellfit_options_set_calibrate")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: calibrate
      integer(c_int32_t) :: c_options_set_calibrate
   end function

   function c_options_set_predictive(options, predictive) bind(c, name="ellfit_options_set_predictive")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: predictive
      integer(c_int32_t) :: c_options_set_predictive
   end function

   function c_options_set_independent(options, independent) bind(c, name="ellfit_options_set_independent")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: independent
      integer(c_int32_t) :: c_options_set_independent
   end function

   function c_options_set_variations(options, variations) bind(c, name="ellfit_options_set_variations")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: variations
      integer(c_int32_t) :: c_options_set_variations
   end function

   function c_options_set_subset_size(options, subset_size) bind(c, name="ellfit_options_set_subset_size")
      import
      type(c_ptr), value :: options
      integer(c_size_t), value :: subset_size
      integer(c_int32_t) :: c_options_set_subset_size
   end function

   function c_options_set_volume_tolerance(options, volume_tolerance) &
         bind(c, name="ellfit_options_set_volume_tolerance")
      import
      type(c_ptr), value :: options
      real(c_double), value :: volume_tolerance
      integer(c_int32_t) :: c_options_set_volume_tolerance
   end function

   function c_options_set_rank_tolerance(options, rank_tolerance) &
         bind(c, name="ellfit_options_set_rank_tolerance")
      import
      type(c_ptr), value :: options
      real(c_double), value :: rank_tolerance
      integer(c_int32_t) :: c_options_set_rank_tolerance
   end function

   function c_options_set_seed(options, seed) bind(c, name="ellfit_options_set_seed")
      import
      type(c_ptr), value :: options
      integer(c_int64_t), value :: seed
      integer(c_int32_t) :: c_options_set_seed
   end function

   function c_options_set_simulations(options, simulations) bind(c, name="ellfit_options_set_simulations")
      import
      type(c_ptr), value :: options
      integer(c_size_t), value :: simulations
      integer(c_int32_t) :: c_options_set_simulations
   end function

   function c_options_set_confidence(options, confidence) bind(c, name="ellfit_options_set_confidence")
      import
      type(c_ptr), value :: options
      real(c_double), value :: confidence
      integer(c_int32_t) :: c_options_set_confidence
   end function

   function c_options_set_silence(options, kind) bind(c, name="ellfit_options_set_silence")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: kind
      integer(c_int32_t) :: c_options_set_silence
   end function

   function c_options_set_threads(options, threads) bind(c, name="ellfit_options_set_threads")
      import
      type(c_ptr), value :: options
      integer(c_size_t), value :: threads
      integer(c_int32_t) :: c_options_set_threads
   end function

   function c_options_set_progress(options, callback, context) bind(c, name="ellfit_options_set_progress")
      import
      type(c_ptr), value :: options
      type(c_funptr), value :: callback
      type(c_ptr), value :: context
      integer(c_int32_t) :: c_options_set_progress
   end function

   function c_plane_clone(plane, out) bind(c, name="ellfit_plane_clone")
      import
      type(c_ptr), value :: plane
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_plane_clone
   end function

   subroutine c_plane_free(plane) bind(c, name="ellfit_plane_free")
      import
      type(c_ptr), value :: plane
   end subroutine

   function c_plane_ellipse(plane, out) bind(c, name="ellfit_plane_ellipse")
      import
      type(c_ptr), value :: plane
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_plane_ellipse
   end function

   function c_plane_points(plane, out, len, count) bind(c, name="ellfit_plane_points")
      import
      type(c_ptr), value :: plane
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_plane_points
   end function

   function c_plane_selected(plane, out, len, count) bind(c, name="ellfit_plane_selected")
      import
      type(c_ptr), value :: plane
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_plane_selected
   end function

   function c_plane_hull(plane, out, len, count) bind(c, name="ellfit_plane_hull")
      import
      type(c_ptr), value :: plane
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_plane_hull
   end function

   function c_plane_fitted(plane, out, len, count) bind(c, name="ellfit_plane_fitted")
      import
      type(c_ptr), value :: plane
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_plane_fitted
   end function

   function c_fit(sample, options, out) bind(c, name="ellfit_fit")
      import
      type(c_ptr), value :: sample
      type(c_ptr), value :: options
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_fit
   end function

   function c_fit_ellipse(sample, out) bind(c, name="ellfit_fit_ellipse")
      import
      type(c_ptr), value :: sample
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_fit_ellipse
   end function

   function c_result_clone(result, out) bind(c, name="ellfit_result_clone")
      import
      type(c_ptr), value :: result
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_result_clone
   end function

   subroutine c_result_free(result) bind(c, name="ellfit_result_free")
      import
      type(c_ptr), value :: result
   end subroutine

   function c_result_ellipsoid(result, out) bind(c, name="ellfit_result_ellipsoid")
      import
      type(c_ptr), value :: result
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_result_ellipsoid
   end function

   function c_result_method(result, out) bind(c, name="ellfit_result_method")
      import
      type(c_ptr), value :: result
      integer(c_int32_t), intent(inout) :: out
      integer(c_int32_t) :: c_result_method
   end function

   function c_result_n_points(result, out) bind(c, name="ellfit_result_n_points")
      import
      type(c_ptr), value :: result
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_result_n_points
   end function

   function c_result_dim(result, out) bind(c, name="ellfit_result_dim")
      import
      type(c_ptr), value :: result
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_result_dim
   end function

   function c_result_central(result, out, len) bind(c, name="ellfit_result_central")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_result_central
   end function

   function c_result_errors(result, out, len) bind(c, name="ellfit_result_errors")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_result_errors
   end function

   function c_result_n_warnings(result, out) bind(c, name="ellfit_result_n_warnings")
      import
      type(c_ptr), value :: result
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_result_n_warnings
   end function

   function c_result_warning(result, index, kind, out, len, count) bind(c, name="ellfit_result_warning")
      import
      type(c_ptr), value :: result
      integer(c_size_t), value :: index
      integer(c_int32_t), intent(inout) :: kind
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_result_warning
   end function

   function c_result_held_out_coverage(result, out) bind(c, name="ellfit_result_held_out_coverage")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_result_held_out_coverage
   end function

   function c_result_effective_points(result, out) bind(c, name="ellfit_result_effective_points")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_result_effective_points
   end function

   function c_result_thinning(result, out) bind(c, name="ellfit_result_thinning")
      import
      type(c_ptr), value :: result
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_result_thinning
   end function

   function c_result_calibration(result, out) bind(c, name="ellfit_result_calibration")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_result_calibration
   end function

   function c_result_components(result, out) bind(c, name="ellfit_result_components")
      import
      type(c_ptr), value :: result
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_result_components
   end function

   function c_result_variance_share(result, out) bind(c, name="ellfit_result_variance_share")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_result_variance_share
   end function

   function c_result_repair(result, out) bind(c, name="ellfit_result_repair")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_result_repair
   end function

   function c_result_consistency(result, ratios, len, geometric_mean) &
         bind(c, name="ellfit_result_consistency")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: ratios(*)
      integer(c_size_t), value :: len
      real(c_double), intent(inout) :: geometric_mean
      integer(c_int32_t) :: c_result_consistency
   end function

   function c_result_plane(result, sample, i, j, out) bind(c, name="ellfit_result_plane")
      import
      type(c_ptr), value :: result
      type(c_ptr), value :: sample
      integer(c_size_t), value :: i
      integer(c_size_t), value :: j
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_result_plane
   end function

   function c_result_support(result, out, len, count) bind(c, name="ellfit_result_support")
      import
      type(c_ptr), value :: result
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_result_support
   end function

   function c_result_volume_excess(result, out) bind(c, name="ellfit_result_volume_excess")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_result_volume_excess
   end function

   function c_result_outliers(result, out, len, count) bind(c, name="ellfit_result_outliers")
      import
      type(c_ptr), value :: result
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_result_outliers
   end function

   function c_result_excess_outliers(result, out, len, count) bind(c, name="ellfit_result_excess_outliers")
      import
      type(c_ptr), value :: result
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_result_excess_outliers
   end function

   function c_result_subset(result, out, len, count) bind(c, name="ellfit_result_subset")
      import
      type(c_ptr), value :: result
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_result_subset
   end function

   function c_result_log_determinant(result, out) bind(c, name="ellfit_result_log_determinant")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_result_log_determinant
   end function

   function c_result_residual(result, out) bind(c, name="ellfit_result_residual")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_result_residual
   end function

   function c_result_uncertainty(result, out) bind(c, name="ellfit_result_uncertainty")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_result_uncertainty
   end function

   function c_result_coverage(result, sample, scope, options, out) bind(c, name="ellfit_result_coverage")
      import
      type(c_ptr), value :: result
      type(c_ptr), value :: sample
      integer(c_int32_t), value :: scope
      type(c_ptr), value :: options
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_result_coverage
   end function

   function c_sample_new(values, len, n_points, dim, point_stride, coord_stride, out) &
         bind(c, name="ellfit_sample_new")
      import
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: len
      integer(c_size_t), value :: n_points
      integer(c_size_t), value :: dim
      integer(c_size_t), value :: point_stride
      integer(c_size_t), value :: coord_stride
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sample_new
   end function

   function c_sample_view(values, len, n_points, dim, point_stride, coord_stride, out) &
         bind(c, name="ellfit_sample_view")
      import
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: len
      integer(c_size_t), value :: n_points
      integer(c_size_t), value :: dim
      integer(c_size_t), value :: point_stride
      integer(c_size_t), value :: coord_stride
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sample_view
   end function

   function c_sample_read(path, options, out) bind(c, name="ellfit_sample_read")
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), value :: options
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sample_read
   end function

   function c_sample_clone(sample, out) bind(c, name="ellfit_sample_clone")
      import
      type(c_ptr), value :: sample
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sample_clone
   end function

   subroutine c_sample_free(sample) bind(c, name="ellfit_sample_free")
      import
      type(c_ptr), value :: sample
   end subroutine

   function c_sample_set_names(sample, names, len) bind(c, name="ellfit_sample_set_names")
      import
      type(c_ptr), value :: sample
      type(c_ptr), intent(in) :: names(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_sample_set_names
   end function

   function c_sample_set_weights(sample, weights, len) bind(c, name="ellfit_sample_set_weights")
      import
      type(c_ptr), value :: sample
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_sample_set_weights
   end function

   function c_sample_set_members(sample, error_type, confidence_level, no_central_member) &
         bind(c, name="ellfit_sample_set_members")
      import
      type(c_ptr), value :: sample
      character(kind=c_char), intent(in) :: error_type(*)
      real(c_double), value :: confidence_level
      integer(c_int32_t), value :: no_central_member
      integer(c_int32_t) :: c_sample_set_members
   end function

   function c_sample_members(sample, out, len, count) bind(c, name="ellfit_sample_members")
      import
      type(c_ptr), value :: sample
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_sample_members
   end function

   function c_sample_members_cl(sample, out) bind(c, name="ellfit_sample_members_cl")
      import
      type(c_ptr), value :: sample
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_sample_members_cl
   end function

   function c_sample_has_central_member(sample, out) bind(c, name="ellfit_sample_has_central_member")
      import
      type(c_ptr), value :: sample
      integer(c_int32_t), intent(inout) :: out
      integer(c_int32_t) :: c_sample_has_central_member
   end function

   function c_sample_n_rows(sample, out) bind(c, name="ellfit_sample_n_rows")
      import
      type(c_ptr), value :: sample
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_sample_n_rows
   end function

   function c_sample_dim(sample, out) bind(c, name="ellfit_sample_dim")
      import
      type(c_ptr), value :: sample
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_sample_dim
   end function

   function c_sample_name(sample, column, out, len, count) bind(c, name="ellfit_sample_name")
      import
      type(c_ptr), value :: sample
      integer(c_size_t), value :: column
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_sample_name
   end function

   function c_sample_index_of(sample, name, out) bind(c, name="ellfit_sample_index_of")
      import
      type(c_ptr), value :: sample
      character(kind=c_char), intent(in) :: name(*)
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_sample_index_of
   end function

   function c_sample_values(sample, out, len) bind(c, name="ellfit_sample_values")
      import
      type(c_ptr), value :: sample
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_sample_values
   end function

   function c_sample_point_rows(sample, out, len, count) bind(c, name="ellfit_sample_point_rows")
      import
      type(c_ptr), value :: sample
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_sample_point_rows
   end function

   function c_sample_project(sample, columns, len, out) bind(c, name="ellfit_sample_project")
      import
      type(c_ptr), value :: sample
      integer(c_size_t), intent(in) :: columns(*)
      integer(c_size_t), value :: len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sample_project
   end function

   function c_sample_define(sample, definition, out) bind(c, name="ellfit_sample_define")
      import
      type(c_ptr), value :: sample
      character(kind=c_char), intent(in) :: definition(*)
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sample_define
   end function

   function c_sample_relative(sample, out) bind(c, name="ellfit_sample_relative")
      import
      type(c_ptr), value :: sample
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sample_relative
   end function

   function c_sample_n_warnings(sample, out) bind(c, name="ellfit_sample_n_warnings")
      import
      type(c_ptr), value :: sample
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_sample_n_warnings
   end function

   function c_sample_warning(sample, index, kind, out, len, count) bind(c, name="ellfit_sample_warning")
      import
      type(c_ptr), value :: sample
      integer(c_size_t), value :: index
      integer(c_int32_t), intent(inout) :: kind
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_sample_warning
   end function

   function c_sample_summary(sample, out, len, count) bind(c, name="ellfit_sample_summary")
      import
      type(c_ptr), value :: sample
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_sample_summary
   end function

   function c_sample_dropped_rows(sample, out) bind(c, name="ellfit_sample_dropped_rows")
      import
      type(c_ptr), value :: sample
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_sample_dropped_rows
   end function

   function c_sample_row_number(sample, row, out) bind(c, name="ellfit_sample_row_number")
      import
      type(c_ptr), value :: sample
      integer(c_size_t), value :: row
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_sample_row_number
   end function

   function c_sample_label(sample, row, out, len, count) bind(c, name="ellfit_sample_label")
      import
      type(c_ptr), value :: sample
      integer(c_size_t), value :: row
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_sample_label
   end function

   function c_convex_hull(sample, out, len, count) bind(c, name="ellfit_convex_hull")
      import
      type(c_ptr), value :: sample
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_convex_hull
   end function

   function c_table_options_new(out) bind(c, name="ellfit_table_options_new")
      import
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_table_options_new
   end function

   function c_table_options_clone(options, out) bind(c, name="ellfit_table_options_clone")
      import
      type(c_ptr), value :: options
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_table_options_clone
   end function

   subroutine c_table_options_free(options) bind(c, name="ellfit_table_options_free")
      import
      type(c_ptr), value :: options
   end subroutine

   function c_table_options_unset(options, name) bind(c, name="ellfit_table_options_unset")
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int32_t) :: c_table_options_unset
   end function

   function c_table_options_set_members(options, error_type) bind(c, name="ellfit_table_options_set_members")
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: error_type(*)
      integer(c_int32_t) :: c_table_options_set_members
   end function

   function c_table_options_set_members_cl(options, confidence_level) &
         bind(c, name="ellfit_table_options_set_members_cl")
      import
      type(c_ptr), value :: options
      real(c_double), value :: confidence_level
      integer(c_int32_t) :: c_table_options_set_members_cl
   end function

   function c_table_options_set_info(options, path) bind(c, name="ellfit_table_options_set_info")
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int32_t) :: c_table_options_set_info
   end function

   function c_table_options_set_no_central_member(options, no_central_member) &
         bind(c, name="ellfit_table_options_set_no_central_member")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: no_central_member
      integer(c_int32_t) :: c_table_options_set_no_central_member
   end function

   function c_table_options_set_columns(options, columns, len) &
         bind(c, name="ellfit_table_options_set_columns")
      import
      type(c_ptr), value :: options
      type(c_ptr), intent(in) :: columns(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_table_options_set_columns
   end function

   function c_table_options_set_define(options, definitions, len) &
         bind(c, name="ellfit_table_options_set_define")
      import
      type(c_ptr), value :: options
      type(c_ptr), intent(in) :: definitions(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_table_options_set_define
   end function

   function c_table_options_set_rows(options, rows) bind(c, name="ellfit_table_options_set_rows")
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: rows(*)
      integer(c_int32_t) :: c_table_options_set_rows
   end function

   function c_table_options_set_weights(options, column) bind(c, name="ellfit_table_options_set_weights")
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: column(*)
      integer(c_int32_t) :: c_table_options_set_weights
   end function

   function c_table_options_set_label_column(options, column) &
         bind(c, name="ellfit_table_options_set_label_column")
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: column(*)
      integer(c_int32_t) :: c_table_options_set_label_column
   end function

   function c_table_options_set_header(options, header) bind(c, name="ellfit_table_options_set_header")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: header
      integer(c_int32_t) :: c_table_options_set_header
   end function

   function c_table_options_set_transpose(options, transpose) &
         bind(c, name="ellfit_table_options_set_transpose")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: transpose
      integer(c_int32_t) :: c_table_options_set_transpose
   end function

   function c_table_options_set_delimiter(options, delimiter) &
         bind(c, name="ellfit_table_options_set_delimiter")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: delimiter
      integer(c_int32_t) :: c_table_options_set_delimiter
   end function

   function c_table_options_set_decimal(options, decimal) bind(c, name="ellfit_table_options_set_decimal")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: decimal
      integer(c_int32_t) :: c_table_options_set_decimal
   end function

   function c_table_options_set_skip_lines(options, lines) bind(c, name="ellfit_table_options_set_skip_lines")
      import
      type(c_ptr), value :: options
      integer(c_size_t), value :: lines
      integer(c_int32_t) :: c_table_options_set_skip_lines
   end function

   function c_table_options_set_drop_bad_rows(options, drop_bad_rows) &
         bind(c, name="ellfit_table_options_set_drop_bad_rows")
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: drop_bad_rows
      integer(c_int32_t) :: c_table_options_set_drop_bad_rows
   end function

   function c_table_options_set_threads(options, threads) bind(c, name="ellfit_table_options_set_threads")
      import
      type(c_ptr), value :: options
      integer(c_size_t), value :: threads
      integer(c_int32_t) :: c_table_options_set_threads
   end function

   function c_table_options_set_progress(options, callback, context) &
         bind(c, name="ellfit_table_options_set_progress")
      import
      type(c_ptr), value :: options
      type(c_funptr), value :: callback
      type(c_ptr), value :: context
      integer(c_int32_t) :: c_table_options_set_progress
   end function

   function c_ellipsoid_project(ellipsoid, coordinates, len, out) bind(c, name="ellfit_ellipsoid_project")
      import
      type(c_ptr), value :: ellipsoid
      integer(c_size_t), intent(in) :: coordinates(*)
      integer(c_size_t), value :: len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_project
   end function

   function c_ellipsoid_propagate(ellipsoid, jacobian, len, n_rows, row_stride, column_stride, center, &
         center_len, out) bind(c, name="ellfit_ellipsoid_propagate")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(in) :: jacobian(*)
      integer(c_size_t), value :: len
      integer(c_size_t), value :: n_rows
      integer(c_size_t), value :: row_stride
      integer(c_size_t), value :: column_stride
      real(c_double), intent(in) :: center(*)
      integer(c_size_t), value :: center_len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_propagate
   end function

   function c_ellipsoid_at_level(ellipsoid, level, scope, out) bind(c, name="ellfit_ellipsoid_at_level")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), value :: level
      integer(c_int32_t), value :: scope
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_at_level
   end function

   function c_ellipsoid_at_sigmas(ellipsoid, sigmas, out) bind(c, name="ellfit_ellipsoid_at_sigmas")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), value :: sigmas
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_at_sigmas
   end function

   function c_ellipsoid_condition(ellipsoid, coordinates, values, errors, n_measured, errors_before, &
         errors_after, len, chi_squared, out) bind(c, name="ellfit_ellipsoid_condition")
      import
      type(c_ptr), value :: ellipsoid
      integer(c_size_t), intent(in) :: coordinates(*)
      real(c_double), intent(in) :: values(*)
      real(c_double), intent(in) :: errors(*)
      integer(c_size_t), value :: n_measured
      real(c_double), intent(inout) :: errors_before(*)
      real(c_double), intent(inout) :: errors_after(*)
      integer(c_size_t), value :: len
      real(c_double), intent(inout) :: chi_squared
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_condition
   end function

   function c_ellipsoid_condition_on(ellipsoid, measurements, tolerance, errors_before, errors_after, len, &
         chi_squared, out) bind(c, name="ellfit_ellipsoid_condition_on")
      import
      type(c_ptr), value :: ellipsoid
      type(c_ptr), value :: measurements
      real(c_double), value :: tolerance
      real(c_double), intent(inout) :: errors_before(*)
      real(c_double), intent(inout) :: errors_after(*)
      integer(c_size_t), value :: len
      real(c_double), intent(inout) :: chi_squared
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_condition_on
   end function

   function c_ellipsoid_to_members(ellipsoid, variance_share, out) bind(c, name="ellfit_ellipsoid_to_members")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), value :: variance_share
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_to_members
   end function

   function c_assemble(ellipses, n_ellipses, pairs, pairs_len, ratios, ratios_len, out) &
         bind(c, name="ellfit_assemble")
      import
      type(c_ptr), intent(in) :: ellipses(*)
      integer(c_size_t), value :: n_ellipses
      integer(c_size_t), intent(in) :: pairs(*)
      integer(c_size_t), value :: pairs_len
      real(c_double), intent(inout) :: ratios(*)
      integer(c_size_t), value :: ratios_len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_assemble
   end function

   function c_reconstruct(ellipsoids, n_ellipsoids, maps, len, dim, row_stride, column_stride, residuals, &
         residuals_len, out) bind(c, name="ellfit_reconstruct")
      import
      type(c_ptr), intent(in) :: ellipsoids(*)
      integer(c_size_t), value :: n_ellipsoids
      real(c_double), intent(in) :: maps(*)
      integer(c_size_t), value :: len
      integer(c_size_t), value :: dim
      integer(c_size_t), value :: row_stride
      integer(c_size_t), value :: column_stride
      real(c_double), intent(inout) :: residuals(*)
      integer(c_size_t), value :: residuals_len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_reconstruct
   end function

   function c_result_errors_plus(result, out, len) bind(c, name="ellfit_result_errors_plus")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_result_errors_plus
   end function

   function c_result_errors_minus(result, out, len) bind(c, name="ellfit_result_errors_minus")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_result_errors_minus
   end function

   function c_result_covariance(result, out, len) bind(c, name="ellfit_result_covariance")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_result_covariance
   end function

   function c_result_sample_correlation(result, out, len) bind(c, name="ellfit_result_sample_correlation")
      import
      type(c_ptr), value :: result
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_result_sample_correlation
   end function

   function c_result_gaussian(result, out) bind(c, name="ellfit_result_gaussian")
      import
      type(c_ptr), value :: result
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_result_gaussian
   end function

   function c_result_table(result, format, out, len, count) bind(c, name="ellfit_result_table")
      import
      type(c_ptr), value :: result
      integer(c_int32_t), value :: format
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_result_table
   end function

   function c_sample_percentiles(sample, out, len) bind(c, name="ellfit_sample_percentiles")
      import
      type(c_ptr), value :: sample
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_sample_percentiles
   end function

   function c_ellipsoid_errors(ellipsoid, out, len) bind(c, name="ellfit_ellipsoid_errors")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_errors
   end function

   function c_ellipsoid_covariance(ellipsoid, out, len) bind(c, name="ellfit_ellipsoid_covariance")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_covariance
   end function

   function c_ellipsoid_widened(ellipsoid, covariance, len, out) bind(c, name="ellfit_ellipsoid_widened")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(in) :: covariance(*)
      integer(c_size_t), value :: len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_widened
   end function

   function c_ellipsoid_method(ellipsoid, out) bind(c, name="ellfit_ellipsoid_method")
      import
      type(c_ptr), value :: ellipsoid
      integer(c_int32_t), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_method
   end function

   function c_ellipsoid_calibration(ellipsoid, out) bind(c, name="ellfit_ellipsoid_calibration")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_calibration
   end function

   function c_ellipsoid_n_warnings(ellipsoid, out) bind(c, name="ellfit_ellipsoid_n_warnings")
      import
      type(c_ptr), value :: ellipsoid
      integer(c_size_t), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_n_warnings
   end function

   function c_ellipsoid_warning(ellipsoid, index, kind, out, len, count) &
         bind(c, name="ellfit_ellipsoid_warning")
      import
      type(c_ptr), value :: ellipsoid
      integer(c_size_t), value :: index
      integer(c_int32_t), intent(inout) :: kind
      type(c_ptr), value :: out
      integer(c_size_t), value :: len
      integer(c_size_t), intent(inout) :: count
      integer(c_int32_t) :: c_ellipsoid_warning
   end function
end interface
