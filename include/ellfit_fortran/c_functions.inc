! The functions of ellfit.h, and three of the C library.

procedure(matrix_maker), bind(c, name="ellfit_ellipsoid_from_shape") :: c_ellipsoid_from_shape
procedure(matrix_maker), bind(c, name="ellfit_ellipsoid_from_covariance") :: c_ellipsoid_from_covariance
procedure(matrix_maker), bind(c, name="ellfit_ellipsoid_from_quadratic_form") :: &
   c_ellipsoid_from_quadratic_form
procedure(handle_getter), bind(c, name="ellfit_ellipsoid_clone") :: c_ellipsoid_clone
procedure(releaser), bind(c, name="ellfit_ellipsoid_free") :: c_ellipsoid_free
procedure(texts_setter), bind(c, name="ellfit_ellipsoid_set_names") :: c_ellipsoid_set_names
procedure(real_setter), bind(c, name="ellfit_ellipsoid_set_rank_tolerance") :: c_ellipsoid_set_rank_tolerance
procedure(count_getter), bind(c, name="ellfit_ellipsoid_dim") :: c_ellipsoid_dim
procedure(count_getter), bind(c, name="ellfit_ellipsoid_rank") :: c_ellipsoid_rank
procedure(indexed_text_getter), bind(c, name="ellfit_ellipsoid_name") :: c_ellipsoid_name
procedure(index_getter), bind(c, name="ellfit_ellipsoid_index_of") :: c_ellipsoid_index_of
procedure(array_getter), bind(c, name="ellfit_ellipsoid_center") :: c_ellipsoid_center
procedure(array_getter), bind(c, name="ellfit_ellipsoid_half_widths") :: c_ellipsoid_half_widths
procedure(array_getter), bind(c, name="ellfit_ellipsoid_semi_axes") :: c_ellipsoid_semi_axes
procedure(array_getter), bind(c, name="ellfit_ellipsoid_axes") :: c_ellipsoid_axes
procedure(array_getter), bind(c, name="ellfit_ellipsoid_shape") :: c_ellipsoid_shape
procedure(array_getter), bind(c, name="ellfit_ellipsoid_quadratic_form") :: c_ellipsoid_quadratic_form
procedure(array_getter), bind(c, name="ellfit_ellipsoid_correlation") :: c_ellipsoid_correlation
procedure(array_getter), bind(c, name="ellfit_ellipsoid_factor") :: c_ellipsoid_factor
procedure(real_getter), bind(c, name="ellfit_ellipsoid_volume") :: c_ellipsoid_volume
procedure(real_getter), bind(c, name="ellfit_ellipsoid_log_volume") :: c_ellipsoid_log_volume
procedure(real_getter), bind(c, name="ellfit_ellipsoid_level") :: c_ellipsoid_level
procedure(code_getter), bind(c, name="ellfit_ellipsoid_scope") :: c_ellipsoid_scope
procedure(real_getter), bind(c, name="ellfit_ellipsoid_radius_squared") :: c_ellipsoid_radius_squared
procedure(real_getter), bind(c, name="ellfit_ellipsoid_angle") :: c_ellipsoid_angle

procedure(analyser), bind(c, name="ellfit_intervals_new") :: c_intervals_new
procedure(handle_getter), bind(c, name="ellfit_intervals_clone") :: c_intervals_clone
procedure(releaser), bind(c, name="ellfit_intervals_free") :: c_intervals_free
procedure(handle_getter), bind(c, name="ellfit_intervals_result") :: c_intervals_result
procedure(real_getter), bind(c, name="ellfit_intervals_confidence") :: c_intervals_confidence
procedure(count_getter), bind(c, name="ellfit_intervals_resamples") :: c_intervals_resamples
procedure(count_getter), bind(c, name="ellfit_intervals_failed") :: c_intervals_failed
procedure(array_getter), bind(c, name="ellfit_intervals_center") :: c_intervals_center
procedure(array_getter), bind(c, name="ellfit_intervals_errors") :: c_intervals_errors
procedure(array_getter), bind(c, name="ellfit_intervals_half_widths") :: c_intervals_half_widths
procedure(array_getter), bind(c, name="ellfit_intervals_correlation") :: c_intervals_correlation
procedure(array_getter), bind(c, name="ellfit_intervals_semi_axes") :: c_intervals_semi_axes
procedure(count_getter), bind(c, name="ellfit_intervals_n_warnings") :: c_intervals_n_warnings
procedure(warning_getter), bind(c, name="ellfit_intervals_warning") :: c_intervals_warning

procedure(analyser), bind(c, name="ellfit_normality_new") :: c_normality_new
procedure(handle_getter), bind(c, name="ellfit_normality_clone") :: c_normality_clone
procedure(releaser), bind(c, name="ellfit_normality_free") :: c_normality_free
procedure(real_getter), bind(c, name="ellfit_normality_p_value") :: c_normality_p_value
procedure(real_getter), bind(c, name="ellfit_normality_hull_p_value") :: c_normality_hull_p_value
procedure(count_getter), bind(c, name="ellfit_normality_n_points") :: c_normality_n_points
procedure(count_getter), bind(c, name="ellfit_normality_components") :: c_normality_components
procedure(real_getter), bind(c, name="ellfit_normality_variance_share") :: c_normality_variance_share
procedure(count_getter), bind(c, name="ellfit_normality_simulations") :: c_normality_simulations
procedure(text_getter), bind(c, name="ellfit_normality_summary") :: c_normality_summary
procedure(level_list_getter), bind(c, name="ellfit_normality_covariance_semi_axes") :: &
   c_normality_covariance_semi_axes
procedure(level_list_getter), bind(c, name="ellfit_normality_hull_semi_axes") :: c_normality_hull_semi_axes
procedure(list_getter), bind(c, name="ellfit_normality_axis_ratios") :: c_normality_axis_ratios
procedure(level_list_getter), bind(c, name="ellfit_normality_direction") :: c_normality_direction
procedure(level_list_getter), bind(c, name="ellfit_normality_offset") :: c_normality_offset

procedure(maker), bind(c, name="ellfit_options_new") :: c_options_new
procedure(handle_getter), bind(c, name="ellfit_options_clone") :: c_options_clone
procedure(releaser), bind(c, name="ellfit_options_free") :: c_options_free
procedure(code_setter), bind(c, name="ellfit_options_set_method") :: c_options_set_method
procedure(real_setter), bind(c, name="ellfit_options_set_level") :: c_options_set_level
procedure(code_setter), bind(c, name="ellfit_options_set_scope") :: c_options_set_scope
procedure(real_setter), bind(c, name="ellfit_options_set_sigmas") :: c_options_set_sigmas
procedure(code_setter), bind(c, name="ellfit_options_set_selection") :: c_options_set_selection
procedure(code_setter), bind(c, name="ellfit_options_set_frame") :: c_options_set_frame
procedure(count_setter), bind(c, name="ellfit_options_set_components") :: c_options_set_components
procedure(real_setter), bind(c, name="ellfit_options_set_band") :: c_options_set_band
procedure(code_setter), bind(c, name="ellfit_options_set_repair") :: c_options_set_repair
procedure(code_setter), bind(c, name="ellfit_options_set_calibrate") :: c_options_set_calibrate
procedure(count_setter), bind(c, name="ellfit_options_set_subset_size") :: c_options_set_subset_size
procedure(real_setter), bind(c, name="ellfit_options_set_volume_tolerance") :: c_options_set_volume_tolerance
procedure(real_setter), bind(c, name="ellfit_options_set_rank_tolerance") :: c_options_set_rank_tolerance
procedure(count_setter), bind(c, name="ellfit_options_set_simulations") :: c_options_set_simulations
procedure(real_setter), bind(c, name="ellfit_options_set_confidence") :: c_options_set_confidence
procedure(count_setter), bind(c, name="ellfit_options_set_threads") :: c_options_set_threads
procedure(progress_setter), bind(c, name="ellfit_options_set_progress") :: c_options_set_progress

procedure(handle_getter), bind(c, name="ellfit_plane_clone") :: c_plane_clone
procedure(releaser), bind(c, name="ellfit_plane_free") :: c_plane_free
procedure(handle_getter), bind(c, name="ellfit_plane_ellipse") :: c_plane_ellipse
procedure(list_getter), bind(c, name="ellfit_plane_points") :: c_plane_points
procedure(rows_getter), bind(c, name="ellfit_plane_selected") :: c_plane_selected
procedure(rows_getter), bind(c, name="ellfit_plane_hull") :: c_plane_hull
procedure(rows_getter), bind(c, name="ellfit_plane_fitted") :: c_plane_fitted
procedure(analyser), bind(c, name="ellfit_fit") :: c_fit
procedure(handle_getter), bind(c, name="ellfit_fit_ellipse") :: c_fit_ellipse

procedure(handle_getter), bind(c, name="ellfit_result_clone") :: c_result_clone
procedure(releaser), bind(c, name="ellfit_result_free") :: c_result_free
procedure(handle_getter), bind(c, name="ellfit_result_ellipsoid") :: c_result_ellipsoid
procedure(code_getter), bind(c, name="ellfit_result_method") :: c_result_method
procedure(count_getter), bind(c, name="ellfit_result_n_points") :: c_result_n_points
procedure(count_getter), bind(c, name="ellfit_result_dim") :: c_result_dim
procedure(array_getter), bind(c, name="ellfit_result_central") :: c_result_central
procedure(array_getter), bind(c, name="ellfit_result_errors") :: c_result_errors
procedure(count_getter), bind(c, name="ellfit_result_n_warnings") :: c_result_n_warnings
procedure(warning_getter), bind(c, name="ellfit_result_warning") :: c_result_warning
procedure(real_getter), bind(c, name="ellfit_result_calibration") :: c_result_calibration
procedure(count_getter), bind(c, name="ellfit_result_components") :: c_result_components
procedure(real_getter), bind(c, name="ellfit_result_variance_share") :: c_result_variance_share
procedure(real_getter), bind(c, name="ellfit_result_repair") :: c_result_repair
procedure(rows_getter), bind(c, name="ellfit_result_support") :: c_result_support
procedure(real_getter), bind(c, name="ellfit_result_volume_excess") :: c_result_volume_excess
procedure(rows_getter), bind(c, name="ellfit_result_outliers") :: c_result_outliers
procedure(rows_getter), bind(c, name="ellfit_result_subset") :: c_result_subset
procedure(real_getter), bind(c, name="ellfit_result_log_determinant") :: c_result_log_determinant

procedure(handle_getter), bind(c, name="ellfit_sample_clone") :: c_sample_clone
procedure(releaser), bind(c, name="ellfit_sample_free") :: c_sample_free
procedure(texts_setter), bind(c, name="ellfit_sample_set_names") :: c_sample_set_names
procedure(count_getter), bind(c, name="ellfit_sample_n_rows") :: c_sample_n_rows
procedure(count_getter), bind(c, name="ellfit_sample_dim") :: c_sample_dim
procedure(indexed_text_getter), bind(c, name="ellfit_sample_name") :: c_sample_name
procedure(index_getter), bind(c, name="ellfit_sample_index_of") :: c_sample_index_of
procedure(array_getter), bind(c, name="ellfit_sample_values") :: c_sample_values
procedure(rows_getter), bind(c, name="ellfit_sample_point_rows") :: c_sample_point_rows
procedure(projector), bind(c, name="ellfit_sample_project") :: c_sample_project
procedure(handle_getter), bind(c, name="ellfit_sample_relative") :: c_sample_relative
procedure(text_getter), bind(c, name="ellfit_sample_summary") :: c_sample_summary
procedure(count_getter), bind(c, name="ellfit_sample_dropped_rows") :: c_sample_dropped_rows
procedure(indexed_text_getter), bind(c, name="ellfit_sample_label") :: c_sample_label
procedure(rows_getter), bind(c, name="ellfit_convex_hull") :: c_convex_hull

procedure(maker), bind(c, name="ellfit_table_options_new") :: c_table_options_new
procedure(handle_getter), bind(c, name="ellfit_table_options_clone") :: c_table_options_clone
procedure(releaser), bind(c, name="ellfit_table_options_free") :: c_table_options_free
procedure(text_setter), bind(c, name="ellfit_table_options_set_members") :: c_table_options_set_members
procedure(real_setter), bind(c, name="ellfit_table_options_set_members_cl") :: c_table_options_set_members_cl
procedure(text_setter), bind(c, name="ellfit_table_options_set_info") :: c_table_options_set_info
procedure(code_setter), bind(c, name="ellfit_table_options_set_no_central_member") :: &
   c_table_options_set_no_central_member
procedure(texts_setter), bind(c, name="ellfit_table_options_set_columns") :: c_table_options_set_columns
procedure(text_setter), bind(c, name="ellfit_table_options_set_weights") :: c_table_options_set_weights
procedure(text_setter), bind(c, name="ellfit_table_options_set_label_column") :: &
   c_table_options_set_label_column
procedure(code_setter), bind(c, name="ellfit_table_options_set_header") :: c_table_options_set_header
procedure(code_setter), bind(c, name="ellfit_table_options_set_transpose") :: c_table_options_set_transpose
procedure(code_setter), bind(c, name="ellfit_table_options_set_delimiter") :: c_table_options_set_delimiter
procedure(code_setter), bind(c, name="ellfit_table_options_set_decimal") :: c_table_options_set_decimal
procedure(count_setter), bind(c, name="ellfit_table_options_set_skip_lines") :: c_table_options_set_skip_lines
procedure(code_setter), bind(c, name="ellfit_table_options_set_drop_bad_rows") :: &
   c_table_options_set_drop_bad_rows
procedure(progress_setter), bind(c, name="ellfit_table_options_set_progress") :: c_table_options_set_progress

procedure(projector), bind(c, name="ellfit_ellipsoid_project") :: c_ellipsoid_project

interface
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
      type(c_ptr), value :: ellipsoid, points, options
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_distances
   end function

   function c_ellipsoid_contains(ellipsoid, points, options, out, len) &
         bind(c, name="ellfit_ellipsoid_contains")
      import
      type(c_ptr), value :: ellipsoid, points, options
      integer(c_int32_t), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_ellipsoid_contains
   end function

   function c_ellipsoid_coverage(ellipsoid, sample, scope, options, out) &
         bind(c, name="ellfit_ellipsoid_coverage")
      import
      type(c_ptr), value :: ellipsoid, sample
      integer(c_int32_t), value :: scope
      type(c_ptr), value :: options
      real(c_double), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_coverage
   end function

   function c_last_error() bind(c, name="ellfit_last_error")
      import
      type(c_ptr) :: c_last_error
   end function

   function c_version() bind(c, name="ellfit_version")
      import
      type(c_ptr) :: c_version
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

   function c_normality_variance_ratio(normality, level, out, len) &
         bind(c, name="ellfit_normality_variance_ratio")
      import
      type(c_ptr), value :: normality
      integer(c_int32_t), value :: level
      real(c_double), intent(inout) :: out(*)
      integer(c_size_t), value :: len
      integer(c_int32_t) :: c_normality_variance_ratio
   end function

   function c_options_set_seed(options, seed) bind(c, name="ellfit_options_set_seed")
      import
      type(c_ptr), value :: options
      integer(c_int64_t), value :: seed
      integer(c_int32_t) :: c_options_set_seed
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
      type(c_ptr), value :: result, sample
      integer(c_size_t), value :: i, j
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_result_plane
   end function

   function c_sample_new(values, len, n_points, dim, point_stride, coord_stride, out) &
         bind(c, name="ellfit_sample_new")
      import
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: len, n_points, dim, point_stride, coord_stride
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sample_new
   end function

   function c_sample_read(path, options, out) bind(c, name="ellfit_sample_read")
      import
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), value :: options
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_sample_read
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

   function c_ellipsoid_propagate(ellipsoid, jacobian, len, n_rows, row_stride, column_stride, center, &
         center_len, out) bind(c, name="ellfit_ellipsoid_propagate")
      import
      type(c_ptr), value :: ellipsoid
      real(c_double), intent(in) :: jacobian(*)
      integer(c_size_t), value :: len, n_rows, row_stride, column_stride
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
      real(c_double), intent(in) :: values(*), errors(*)
      integer(c_size_t), value :: n_measured
      real(c_double), intent(inout) :: errors_before(*), errors_after(*)
      integer(c_size_t), value :: len
      real(c_double), intent(inout) :: chi_squared
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_ellipsoid_condition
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
      integer(c_size_t), value :: len, dim, row_stride, column_stride
      real(c_double), intent(inout) :: residuals(*)
      integer(c_size_t), value :: residuals_len
      type(c_ptr), intent(inout) :: out
      integer(c_int32_t) :: c_reconstruct
   end function

   function strlen(string) bind(c)
      import
      type(c_ptr), value :: string
      integer(c_size_t) :: strlen
   end function

   function pthread_mutex_lock(mutex) bind(c)
      import
      type(c_ptr), value :: mutex
      integer(c_int) :: pthread_mutex_lock
   end function

   function pthread_mutex_unlock(mutex) bind(c)
      import
      type(c_ptr), value :: mutex
      integer(c_int) :: pthread_mutex_unlock
   end function
end interface
