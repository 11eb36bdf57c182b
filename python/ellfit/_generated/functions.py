"""The C functions.

Generated from ellfit.h by tools/regenerate; do not edit.
"""

from ctypes import c_char_p, c_double, c_int32, c_size_t, c_uint64, c_void_p

from .._library import ProgressCallback, Status, declare

ellfit_sets_new = declare("ellfit_sets_new", Status, c_void_p)
ellfit_sets_clone = declare("ellfit_sets_clone", Status, c_void_p, c_void_p)
ellfit_sets_free = declare("ellfit_sets_free", None, c_void_p)
ellfit_sets_add_sample = declare("ellfit_sets_add_sample", Status, c_void_p, c_char_p, c_void_p)
ellfit_sets_add_ellipsoid = declare("ellfit_sets_add_ellipsoid", Status, c_void_p, c_char_p, c_void_p)
ellfit_sets_set_observables = declare("ellfit_sets_set_observables", Status, c_void_p, c_void_p, c_size_t)
ellfit_sets_compare = declare("ellfit_sets_compare", Status, c_void_p, c_void_p, c_void_p)
ellfit_sets_compare_with = declare("ellfit_sets_compare_with", Status, c_void_p, c_void_p, c_void_p, c_void_p)
ellfit_comparison_clone = declare("ellfit_comparison_clone", Status, c_void_p, c_void_p)
ellfit_comparison_free = declare("ellfit_comparison_free", None, c_void_p)
ellfit_comparison_dim = declare("ellfit_comparison_dim", Status, c_void_p, c_void_p)
ellfit_comparison_name = declare(
    "ellfit_comparison_name", Status, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p
)
ellfit_comparison_n_sets = declare("ellfit_comparison_n_sets", Status, c_void_p, c_void_p)
ellfit_comparison_label = declare(
    "ellfit_comparison_label", Status, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p
)
ellfit_comparison_central = declare(
    "ellfit_comparison_central", Status, c_void_p, c_size_t, c_void_p, c_size_t
)
ellfit_comparison_errors = declare("ellfit_comparison_errors", Status, c_void_p, c_size_t, c_void_p, c_size_t)
ellfit_comparison_variations = declare("ellfit_comparison_variations", Status, c_void_p, c_size_t, c_void_p)
ellfit_comparison_chi_squared = declare("ellfit_comparison_chi_squared", Status, c_void_p, c_size_t, c_void_p)
ellfit_comparison_dof = declare("ellfit_comparison_dof", Status, c_void_p, c_size_t, c_void_p)
ellfit_comparison_p_value = declare("ellfit_comparison_p_value", Status, c_void_p, c_size_t, c_void_p)
ellfit_comparison_chi_squared_data_only = declare(
    "ellfit_comparison_chi_squared_data_only", Status, c_void_p, c_size_t, c_void_p
)
ellfit_comparison_pulls = declare("ellfit_comparison_pulls", Status, c_void_p, c_size_t, c_void_p, c_size_t)
ellfit_comparison_pair_chi_squared = declare(
    "ellfit_comparison_pair_chi_squared", Status, c_void_p, c_size_t, c_size_t, c_void_p
)
ellfit_comparison_pair_dof = declare(
    "ellfit_comparison_pair_dof", Status, c_void_p, c_size_t, c_size_t, c_void_p
)
ellfit_comparison_pair_p_value = declare(
    "ellfit_comparison_pair_p_value", Status, c_void_p, c_size_t, c_size_t, c_void_p
)
ellfit_comparison_table = declare(
    "ellfit_comparison_table", Status, c_void_p, c_int32, c_void_p, c_size_t, c_void_p
)
ellfit_comparison_n_warnings = declare("ellfit_comparison_n_warnings", Status, c_void_p, c_void_p)
ellfit_comparison_warning = declare(
    "ellfit_comparison_warning", Status, c_void_p, c_size_t, c_void_p, c_void_p, c_size_t, c_void_p
)
ellfit_ellipsoid_from_shape = declare(
    "ellfit_ellipsoid_from_shape", Status, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p
)
ellfit_ellipsoid_from_covariance = declare(
    "ellfit_ellipsoid_from_covariance", Status, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p
)
ellfit_ellipsoid_from_quadratic_form = declare(
    "ellfit_ellipsoid_from_quadratic_form", Status, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p
)
ellfit_ellipsoid_load = declare("ellfit_ellipsoid_load", Status, c_char_p, c_void_p)
ellfit_ellipsoid_save = declare("ellfit_ellipsoid_save", Status, c_void_p, c_char_p)
ellfit_ellipsoid_clone = declare("ellfit_ellipsoid_clone", Status, c_void_p, c_void_p)
ellfit_ellipsoid_free = declare("ellfit_ellipsoid_free", None, c_void_p)
ellfit_ellipsoid_set_names = declare("ellfit_ellipsoid_set_names", Status, c_void_p, c_void_p, c_size_t)
ellfit_ellipsoid_set_rank_tolerance = declare(
    "ellfit_ellipsoid_set_rank_tolerance", Status, c_void_p, c_double
)
ellfit_ellipsoid_rank_tolerance = declare("ellfit_ellipsoid_rank_tolerance", Status, c_void_p, c_void_p)
ellfit_ellipsoid_dim = declare("ellfit_ellipsoid_dim", Status, c_void_p, c_void_p)
ellfit_ellipsoid_rank = declare("ellfit_ellipsoid_rank", Status, c_void_p, c_void_p)
ellfit_ellipsoid_name = declare(
    "ellfit_ellipsoid_name", Status, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p
)
ellfit_ellipsoid_index_of = declare("ellfit_ellipsoid_index_of", Status, c_void_p, c_char_p, c_void_p)
ellfit_ellipsoid_center = declare("ellfit_ellipsoid_center", Status, c_void_p, c_void_p, c_size_t)
ellfit_ellipsoid_half_widths = declare("ellfit_ellipsoid_half_widths", Status, c_void_p, c_void_p, c_size_t)
ellfit_ellipsoid_decompose = declare("ellfit_ellipsoid_decompose", Status, c_void_p, c_void_p)
ellfit_ellipsoid_semi_axes = declare("ellfit_ellipsoid_semi_axes", Status, c_void_p, c_void_p, c_size_t)
ellfit_ellipsoid_axes = declare("ellfit_ellipsoid_axes", Status, c_void_p, c_void_p, c_size_t)
ellfit_ellipsoid_shape = declare("ellfit_ellipsoid_shape", Status, c_void_p, c_void_p, c_size_t)
ellfit_ellipsoid_quadratic_form = declare(
    "ellfit_ellipsoid_quadratic_form", Status, c_void_p, c_void_p, c_size_t
)
ellfit_ellipsoid_correlation = declare("ellfit_ellipsoid_correlation", Status, c_void_p, c_void_p, c_size_t)
ellfit_ellipsoid_factor = declare("ellfit_ellipsoid_factor", Status, c_void_p, c_void_p, c_size_t)
ellfit_ellipsoid_volume = declare("ellfit_ellipsoid_volume", Status, c_void_p, c_void_p)
ellfit_ellipsoid_log_volume = declare("ellfit_ellipsoid_log_volume", Status, c_void_p, c_void_p)
ellfit_ellipsoid_level = declare("ellfit_ellipsoid_level", Status, c_void_p, c_void_p)
ellfit_ellipsoid_scope = declare("ellfit_ellipsoid_scope", Status, c_void_p, c_void_p)
ellfit_ellipsoid_radius_squared = declare("ellfit_ellipsoid_radius_squared", Status, c_void_p, c_void_p)
ellfit_ellipsoid_angle = declare("ellfit_ellipsoid_angle", Status, c_void_p, c_void_p)
ellfit_ellipsoid_outline = declare("ellfit_ellipsoid_outline", Status, c_void_p, c_size_t, c_void_p, c_size_t)
ellfit_ellipsoid_distances = declare(
    "ellfit_ellipsoid_distances", Status, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t
)
ellfit_ellipsoid_contains = declare(
    "ellfit_ellipsoid_contains", Status, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t
)
ellfit_ellipsoid_coverage = declare(
    "ellfit_ellipsoid_coverage", Status, c_void_p, c_void_p, c_int32, c_void_p, c_void_p
)
ellfit_ellipsoid_match_warning = declare(
    "ellfit_ellipsoid_match_warning", Status, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p
)
ellfit_last_error = declare("ellfit_last_error", c_char_p)
ellfit_version = declare("ellfit_version", c_char_p)
ellfit_intervals_new = declare("ellfit_intervals_new", Status, c_void_p, c_void_p, c_void_p)
ellfit_intervals_clone = declare("ellfit_intervals_clone", Status, c_void_p, c_void_p)
ellfit_intervals_free = declare("ellfit_intervals_free", None, c_void_p)
ellfit_intervals_result = declare("ellfit_intervals_result", Status, c_void_p, c_void_p)
ellfit_intervals_dim = declare("ellfit_intervals_dim", Status, c_void_p, c_void_p)
ellfit_intervals_confidence = declare("ellfit_intervals_confidence", Status, c_void_p, c_void_p)
ellfit_intervals_resamples = declare("ellfit_intervals_resamples", Status, c_void_p, c_void_p)
ellfit_intervals_failed = declare("ellfit_intervals_failed", Status, c_void_p, c_void_p)
ellfit_intervals_center = declare("ellfit_intervals_center", Status, c_void_p, c_void_p, c_size_t)
ellfit_intervals_errors = declare("ellfit_intervals_errors", Status, c_void_p, c_void_p, c_size_t)
ellfit_intervals_half_widths = declare("ellfit_intervals_half_widths", Status, c_void_p, c_void_p, c_size_t)
ellfit_intervals_correlation = declare("ellfit_intervals_correlation", Status, c_void_p, c_void_p, c_size_t)
ellfit_intervals_semi_axes = declare("ellfit_intervals_semi_axes", Status, c_void_p, c_void_p, c_size_t)
ellfit_intervals_effective_points = declare("ellfit_intervals_effective_points", Status, c_void_p, c_void_p)
ellfit_intervals_thinning = declare("ellfit_intervals_thinning", Status, c_void_p, c_void_p)
ellfit_intervals_n_warnings = declare("ellfit_intervals_n_warnings", Status, c_void_p, c_void_p)
ellfit_intervals_warning = declare(
    "ellfit_intervals_warning", Status, c_void_p, c_size_t, c_void_p, c_void_p, c_size_t, c_void_p
)
ellfit_measurements_from_covariance = declare(
    "ellfit_measurements_from_covariance",
    Status,
    c_void_p,
    c_size_t,
    c_void_p,
    c_size_t,
    c_void_p,
    c_size_t,
    c_void_p,
)
ellfit_measurements_from_errors = declare(
    "ellfit_measurements_from_errors",
    Status,
    c_void_p,
    c_size_t,
    c_void_p,
    c_size_t,
    c_void_p,
    c_size_t,
    c_void_p,
    c_size_t,
    c_void_p,
)
ellfit_measurements_read = declare("ellfit_measurements_read", Status, c_char_p, c_void_p, c_void_p)
ellfit_measurements_clone = declare("ellfit_measurements_clone", Status, c_void_p, c_void_p)
ellfit_measurements_free = declare("ellfit_measurements_free", None, c_void_p)
ellfit_measurements_dim = declare("ellfit_measurements_dim", Status, c_void_p, c_void_p)
ellfit_measurements_name = declare(
    "ellfit_measurements_name", Status, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p
)
ellfit_measurements_values = declare("ellfit_measurements_values", Status, c_void_p, c_void_p, c_size_t)
ellfit_measurements_errors = declare("ellfit_measurements_errors", Status, c_void_p, c_void_p, c_size_t)
ellfit_measurements_covariance = declare(
    "ellfit_measurements_covariance", Status, c_void_p, c_void_p, c_size_t
)
ellfit_measurements_ellipsoid = declare("ellfit_measurements_ellipsoid", Status, c_void_p, c_void_p)
ellfit_measurements_summary = declare(
    "ellfit_measurements_summary", Status, c_void_p, c_void_p, c_size_t, c_void_p
)
ellfit_measurements_n_warnings = declare("ellfit_measurements_n_warnings", Status, c_void_p, c_void_p)
ellfit_measurements_warning = declare(
    "ellfit_measurements_warning", Status, c_void_p, c_size_t, c_void_p, c_void_p, c_size_t, c_void_p
)
ellfit_sample_reweighted = declare("ellfit_sample_reweighted", Status, c_void_p, c_void_p, c_int32, c_void_p)
ellfit_sample_effective_replicas = declare("ellfit_sample_effective_replicas", Status, c_void_p, c_void_p)
ellfit_sample_weights = declare("ellfit_sample_weights", Status, c_void_p, c_void_p, c_size_t)
ellfit_respell = declare("ellfit_respell", Status, c_char_p, c_int32, c_void_p, c_size_t, c_void_p)
ellfit_normality_new = declare("ellfit_normality_new", Status, c_void_p, c_void_p, c_void_p)
ellfit_normality_clone = declare("ellfit_normality_clone", Status, c_void_p, c_void_p)
ellfit_normality_free = declare("ellfit_normality_free", None, c_void_p)
ellfit_normality_p_value = declare("ellfit_normality_p_value", Status, c_void_p, c_void_p)
ellfit_normality_hull_p_value = declare("ellfit_normality_hull_p_value", Status, c_void_p, c_void_p)
ellfit_normality_n_points = declare("ellfit_normality_n_points", Status, c_void_p, c_void_p)
ellfit_normality_components = declare("ellfit_normality_components", Status, c_void_p, c_void_p)
ellfit_normality_variance_share = declare("ellfit_normality_variance_share", Status, c_void_p, c_void_p)
ellfit_normality_simulations = declare("ellfit_normality_simulations", Status, c_void_p, c_void_p)
ellfit_normality_summary = declare("ellfit_normality_summary", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_normality_effective_points = declare("ellfit_normality_effective_points", Status, c_void_p, c_void_p)
ellfit_normality_thinning = declare("ellfit_normality_thinning", Status, c_void_p, c_void_p)
ellfit_normality_n_warnings = declare("ellfit_normality_n_warnings", Status, c_void_p, c_void_p)
ellfit_normality_warning = declare(
    "ellfit_normality_warning", Status, c_void_p, c_size_t, c_void_p, c_void_p, c_size_t, c_void_p
)
ellfit_normality_statistic = declare(
    "ellfit_normality_statistic", Status, c_void_p, c_int32, c_void_p, c_size_t, c_void_p
)
ellfit_normality_covariance_semi_axes = declare(
    "ellfit_normality_covariance_semi_axes", Status, c_void_p, c_int32, c_void_p, c_size_t, c_void_p
)
ellfit_normality_hull_semi_axes = declare(
    "ellfit_normality_hull_semi_axes", Status, c_void_p, c_int32, c_void_p, c_size_t, c_void_p
)
ellfit_normality_axis_ratios = declare(
    "ellfit_normality_axis_ratios", Status, c_void_p, c_void_p, c_size_t, c_void_p
)
ellfit_normality_variance_ratio = declare(
    "ellfit_normality_variance_ratio", Status, c_void_p, c_int32, c_void_p, c_size_t
)
ellfit_normality_direction = declare(
    "ellfit_normality_direction", Status, c_void_p, c_int32, c_void_p, c_size_t, c_void_p
)
ellfit_normality_offset = declare(
    "ellfit_normality_offset", Status, c_void_p, c_int32, c_void_p, c_size_t, c_void_p
)
ellfit_options_new = declare("ellfit_options_new", Status, c_void_p)
ellfit_options_clone = declare("ellfit_options_clone", Status, c_void_p, c_void_p)
ellfit_options_free = declare("ellfit_options_free", None, c_void_p)
ellfit_options_unset = declare("ellfit_options_unset", Status, c_void_p, c_char_p)
ellfit_options_set_method = declare("ellfit_options_set_method", Status, c_void_p, c_int32)
ellfit_options_set_level = declare("ellfit_options_set_level", Status, c_void_p, c_double)
ellfit_options_set_scope = declare("ellfit_options_set_scope", Status, c_void_p, c_int32)
ellfit_options_set_sigmas = declare("ellfit_options_set_sigmas", Status, c_void_p, c_double)
ellfit_options_set_selection = declare("ellfit_options_set_selection", Status, c_void_p, c_int32)
ellfit_options_set_frame = declare("ellfit_options_set_frame", Status, c_void_p, c_int32)
ellfit_options_set_components = declare("ellfit_options_set_components", Status, c_void_p, c_size_t)
ellfit_options_set_band = declare("ellfit_options_set_band", Status, c_void_p, c_double)
ellfit_options_set_repair = declare("ellfit_options_set_repair", Status, c_void_p, c_int32)
ellfit_options_set_calibrate = declare("ellfit_options_set_calibrate", Status, c_void_p, c_int32)
ellfit_options_set_predictive = declare("ellfit_options_set_predictive", Status, c_void_p, c_int32)
ellfit_options_set_independent = declare("ellfit_options_set_independent", Status, c_void_p, c_int32)
ellfit_options_set_variations = declare("ellfit_options_set_variations", Status, c_void_p, c_int32)
ellfit_options_set_subset_size = declare("ellfit_options_set_subset_size", Status, c_void_p, c_size_t)
ellfit_options_set_volume_tolerance = declare(
    "ellfit_options_set_volume_tolerance", Status, c_void_p, c_double
)
ellfit_options_set_rank_tolerance = declare("ellfit_options_set_rank_tolerance", Status, c_void_p, c_double)
ellfit_options_set_seed = declare("ellfit_options_set_seed", Status, c_void_p, c_uint64)
ellfit_options_set_simulations = declare("ellfit_options_set_simulations", Status, c_void_p, c_size_t)
ellfit_options_set_confidence = declare("ellfit_options_set_confidence", Status, c_void_p, c_double)
ellfit_options_set_silence = declare("ellfit_options_set_silence", Status, c_void_p, c_int32)
ellfit_options_set_threads = declare("ellfit_options_set_threads", Status, c_void_p, c_size_t)
ellfit_options_set_progress = declare(
    "ellfit_options_set_progress", Status, c_void_p, ProgressCallback, c_void_p
)
ellfit_plane_clone = declare("ellfit_plane_clone", Status, c_void_p, c_void_p)
ellfit_plane_free = declare("ellfit_plane_free", None, c_void_p)
ellfit_plane_ellipse = declare("ellfit_plane_ellipse", Status, c_void_p, c_void_p)
ellfit_plane_points = declare("ellfit_plane_points", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_plane_selected = declare("ellfit_plane_selected", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_plane_hull = declare("ellfit_plane_hull", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_plane_fitted = declare("ellfit_plane_fitted", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_fit = declare("ellfit_fit", Status, c_void_p, c_void_p, c_void_p)
ellfit_fit_ellipse = declare("ellfit_fit_ellipse", Status, c_void_p, c_void_p)
ellfit_result_clone = declare("ellfit_result_clone", Status, c_void_p, c_void_p)
ellfit_result_free = declare("ellfit_result_free", None, c_void_p)
ellfit_result_ellipsoid = declare("ellfit_result_ellipsoid", Status, c_void_p, c_void_p)
ellfit_result_method = declare("ellfit_result_method", Status, c_void_p, c_void_p)
ellfit_result_n_points = declare("ellfit_result_n_points", Status, c_void_p, c_void_p)
ellfit_result_dim = declare("ellfit_result_dim", Status, c_void_p, c_void_p)
ellfit_result_central = declare("ellfit_result_central", Status, c_void_p, c_void_p, c_size_t)
ellfit_result_errors = declare("ellfit_result_errors", Status, c_void_p, c_void_p, c_size_t)
ellfit_result_n_warnings = declare("ellfit_result_n_warnings", Status, c_void_p, c_void_p)
ellfit_result_warning = declare(
    "ellfit_result_warning", Status, c_void_p, c_size_t, c_void_p, c_void_p, c_size_t, c_void_p
)
ellfit_result_held_out_coverage = declare("ellfit_result_held_out_coverage", Status, c_void_p, c_void_p)
ellfit_result_effective_points = declare("ellfit_result_effective_points", Status, c_void_p, c_void_p)
ellfit_result_thinning = declare("ellfit_result_thinning", Status, c_void_p, c_void_p)
ellfit_result_calibration = declare("ellfit_result_calibration", Status, c_void_p, c_void_p)
ellfit_result_components = declare("ellfit_result_components", Status, c_void_p, c_void_p)
ellfit_result_variance_share = declare("ellfit_result_variance_share", Status, c_void_p, c_void_p)
ellfit_result_repair = declare("ellfit_result_repair", Status, c_void_p, c_void_p)
ellfit_result_consistency = declare(
    "ellfit_result_consistency", Status, c_void_p, c_void_p, c_size_t, c_void_p
)
ellfit_result_plane = declare("ellfit_result_plane", Status, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p)
ellfit_result_support = declare("ellfit_result_support", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_result_volume_excess = declare("ellfit_result_volume_excess", Status, c_void_p, c_void_p)
ellfit_result_outliers = declare("ellfit_result_outliers", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_result_excess_outliers = declare(
    "ellfit_result_excess_outliers", Status, c_void_p, c_void_p, c_size_t, c_void_p
)
ellfit_result_subset = declare("ellfit_result_subset", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_result_log_determinant = declare("ellfit_result_log_determinant", Status, c_void_p, c_void_p)
ellfit_result_residual = declare("ellfit_result_residual", Status, c_void_p, c_void_p)
ellfit_result_uncertainty = declare("ellfit_result_uncertainty", Status, c_void_p, c_void_p)
ellfit_result_coverage = declare(
    "ellfit_result_coverage", Status, c_void_p, c_void_p, c_int32, c_void_p, c_void_p
)
ellfit_sample_new = declare(
    "ellfit_sample_new", Status, c_void_p, c_size_t, c_size_t, c_size_t, c_size_t, c_size_t, c_void_p
)
ellfit_sample_view = declare(
    "ellfit_sample_view", Status, c_void_p, c_size_t, c_size_t, c_size_t, c_size_t, c_size_t, c_void_p
)
ellfit_sample_read = declare("ellfit_sample_read", Status, c_char_p, c_void_p, c_void_p)
ellfit_sample_clone = declare("ellfit_sample_clone", Status, c_void_p, c_void_p)
ellfit_sample_free = declare("ellfit_sample_free", None, c_void_p)
ellfit_sample_set_names = declare("ellfit_sample_set_names", Status, c_void_p, c_void_p, c_size_t)
ellfit_sample_set_weights = declare("ellfit_sample_set_weights", Status, c_void_p, c_void_p, c_size_t)
ellfit_sample_set_members = declare(
    "ellfit_sample_set_members", Status, c_void_p, c_char_p, c_double, c_int32
)
ellfit_sample_members = declare("ellfit_sample_members", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_sample_members_cl = declare("ellfit_sample_members_cl", Status, c_void_p, c_void_p)
ellfit_sample_has_central_member = declare("ellfit_sample_has_central_member", Status, c_void_p, c_void_p)
ellfit_sample_n_rows = declare("ellfit_sample_n_rows", Status, c_void_p, c_void_p)
ellfit_sample_dim = declare("ellfit_sample_dim", Status, c_void_p, c_void_p)
ellfit_sample_name = declare("ellfit_sample_name", Status, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p)
ellfit_sample_index_of = declare("ellfit_sample_index_of", Status, c_void_p, c_char_p, c_void_p)
ellfit_sample_values = declare("ellfit_sample_values", Status, c_void_p, c_void_p, c_size_t)
ellfit_sample_point_rows = declare("ellfit_sample_point_rows", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_sample_project = declare("ellfit_sample_project", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_sample_define = declare("ellfit_sample_define", Status, c_void_p, c_char_p, c_void_p)
ellfit_sample_relative = declare("ellfit_sample_relative", Status, c_void_p, c_void_p)
ellfit_sample_n_warnings = declare("ellfit_sample_n_warnings", Status, c_void_p, c_void_p)
ellfit_sample_warning = declare(
    "ellfit_sample_warning", Status, c_void_p, c_size_t, c_void_p, c_void_p, c_size_t, c_void_p
)
ellfit_sample_summary = declare("ellfit_sample_summary", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_sample_dropped_rows = declare("ellfit_sample_dropped_rows", Status, c_void_p, c_void_p)
ellfit_sample_row_number = declare("ellfit_sample_row_number", Status, c_void_p, c_size_t, c_void_p)
ellfit_sample_label = declare("ellfit_sample_label", Status, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p)
ellfit_convex_hull = declare("ellfit_convex_hull", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_table_options_new = declare("ellfit_table_options_new", Status, c_void_p)
ellfit_table_options_clone = declare("ellfit_table_options_clone", Status, c_void_p, c_void_p)
ellfit_table_options_free = declare("ellfit_table_options_free", None, c_void_p)
ellfit_table_options_unset = declare("ellfit_table_options_unset", Status, c_void_p, c_char_p)
ellfit_table_options_set_members = declare("ellfit_table_options_set_members", Status, c_void_p, c_char_p)
ellfit_table_options_set_members_cl = declare(
    "ellfit_table_options_set_members_cl", Status, c_void_p, c_double
)
ellfit_table_options_set_info = declare("ellfit_table_options_set_info", Status, c_void_p, c_char_p)
ellfit_table_options_set_no_central_member = declare(
    "ellfit_table_options_set_no_central_member", Status, c_void_p, c_int32
)
ellfit_table_options_set_columns = declare(
    "ellfit_table_options_set_columns", Status, c_void_p, c_void_p, c_size_t
)
ellfit_table_options_set_define = declare(
    "ellfit_table_options_set_define", Status, c_void_p, c_void_p, c_size_t
)
ellfit_table_options_set_rows = declare("ellfit_table_options_set_rows", Status, c_void_p, c_char_p)
ellfit_table_options_set_weights = declare("ellfit_table_options_set_weights", Status, c_void_p, c_char_p)
ellfit_table_options_set_label_column = declare(
    "ellfit_table_options_set_label_column", Status, c_void_p, c_char_p
)
ellfit_table_options_set_header = declare("ellfit_table_options_set_header", Status, c_void_p, c_int32)
ellfit_table_options_set_transpose = declare("ellfit_table_options_set_transpose", Status, c_void_p, c_int32)
ellfit_table_options_set_delimiter = declare("ellfit_table_options_set_delimiter", Status, c_void_p, c_int32)
ellfit_table_options_set_decimal = declare("ellfit_table_options_set_decimal", Status, c_void_p, c_int32)
ellfit_table_options_set_skip_lines = declare(
    "ellfit_table_options_set_skip_lines", Status, c_void_p, c_size_t
)
ellfit_table_options_set_drop_bad_rows = declare(
    "ellfit_table_options_set_drop_bad_rows", Status, c_void_p, c_int32
)
ellfit_table_options_set_threads = declare("ellfit_table_options_set_threads", Status, c_void_p, c_size_t)
ellfit_table_options_set_progress = declare(
    "ellfit_table_options_set_progress", Status, c_void_p, ProgressCallback, c_void_p
)
ellfit_ellipsoid_project = declare("ellfit_ellipsoid_project", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_ellipsoid_propagate = declare(
    "ellfit_ellipsoid_propagate",
    Status,
    c_void_p,
    c_void_p,
    c_size_t,
    c_size_t,
    c_size_t,
    c_size_t,
    c_void_p,
    c_size_t,
    c_void_p,
)
ellfit_ellipsoid_at_level = declare(
    "ellfit_ellipsoid_at_level", Status, c_void_p, c_double, c_int32, c_void_p
)
ellfit_ellipsoid_at_sigmas = declare("ellfit_ellipsoid_at_sigmas", Status, c_void_p, c_double, c_void_p)
ellfit_ellipsoid_condition = declare(
    "ellfit_ellipsoid_condition",
    Status,
    c_void_p,
    c_void_p,
    c_void_p,
    c_void_p,
    c_size_t,
    c_void_p,
    c_void_p,
    c_size_t,
    c_void_p,
    c_void_p,
)
ellfit_ellipsoid_condition_on = declare(
    "ellfit_ellipsoid_condition_on",
    Status,
    c_void_p,
    c_void_p,
    c_double,
    c_void_p,
    c_void_p,
    c_size_t,
    c_void_p,
    c_void_p,
)
ellfit_ellipsoid_to_members = declare("ellfit_ellipsoid_to_members", Status, c_void_p, c_double, c_void_p)
ellfit_assemble = declare(
    "ellfit_assemble", Status, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p
)
ellfit_reconstruct = declare(
    "ellfit_reconstruct",
    Status,
    c_void_p,
    c_size_t,
    c_void_p,
    c_size_t,
    c_size_t,
    c_size_t,
    c_size_t,
    c_void_p,
    c_size_t,
    c_void_p,
)
ellfit_result_errors_plus = declare("ellfit_result_errors_plus", Status, c_void_p, c_void_p, c_size_t)
ellfit_result_errors_minus = declare("ellfit_result_errors_minus", Status, c_void_p, c_void_p, c_size_t)
ellfit_result_covariance = declare("ellfit_result_covariance", Status, c_void_p, c_void_p, c_size_t)
ellfit_result_sample_correlation = declare(
    "ellfit_result_sample_correlation", Status, c_void_p, c_void_p, c_size_t
)
ellfit_result_gaussian = declare("ellfit_result_gaussian", Status, c_void_p, c_void_p)
ellfit_result_table = declare("ellfit_result_table", Status, c_void_p, c_int32, c_void_p, c_size_t, c_void_p)
ellfit_sample_percentiles = declare("ellfit_sample_percentiles", Status, c_void_p, c_void_p, c_size_t)
ellfit_ellipsoid_errors = declare("ellfit_ellipsoid_errors", Status, c_void_p, c_void_p, c_size_t)
ellfit_ellipsoid_covariance = declare("ellfit_ellipsoid_covariance", Status, c_void_p, c_void_p, c_size_t)
ellfit_ellipsoid_widened = declare("ellfit_ellipsoid_widened", Status, c_void_p, c_void_p, c_size_t, c_void_p)
ellfit_ellipsoid_method = declare("ellfit_ellipsoid_method", Status, c_void_p, c_void_p)
ellfit_ellipsoid_calibration = declare("ellfit_ellipsoid_calibration", Status, c_void_p, c_void_p)
ellfit_ellipsoid_n_warnings = declare("ellfit_ellipsoid_n_warnings", Status, c_void_p, c_void_p)
ellfit_ellipsoid_warning = declare(
    "ellfit_ellipsoid_warning", Status, c_void_p, c_size_t, c_void_p, c_void_p, c_size_t, c_void_p
)
