! The public types and procedures.
! Generated from ellfit.h by tools/regenerate; do not edit.

public :: ellfit_version
public :: ellfit_fit
public :: ellfit_fit_ellipse
public :: ellfit_convex_hull
public :: ellfit_assemble
public :: ellfit_reconstruct

!> Rows of finite numbers, one for each point or PDF member, with names, weights and a member type.
type, public, extends(object) :: ellfit_sample
contains
   procedure :: reweighted => sample_reweighted
   procedure :: effective_replicas => sample_effective_replicas
   procedure :: weights => sample_weights
   procedure :: new => sample_new
   procedure :: read => sample_read
   procedure :: set_names => sample_set_names
   procedure :: set_weights => sample_set_weights
   procedure :: set_members => sample_set_members
   procedure :: members => sample_members
   procedure :: members_cl => sample_members_cl
   procedure :: has_central_member => sample_has_central_member
   procedure :: n_rows => sample_n_rows
   procedure :: dim => sample_dim
   procedure :: name => sample_name
   procedure :: index_of => sample_index_of
   procedure :: values => sample_values
   procedure :: point_rows => sample_point_rows
   procedure :: project => sample_project
   procedure :: define => sample_define
   procedure :: relative => sample_relative
   procedure :: n_warnings => sample_n_warnings
   procedure :: warning => sample_warning
   procedure :: summary => sample_summary
   procedure :: dropped_rows => sample_dropped_rows
   procedure :: row_number => sample_row_number
   procedure :: label => sample_label
   procedure :: percentiles => sample_percentiles
end type

!> How to read a table file.
type, public, extends(object) :: ellfit_table_options
contains
   procedure :: new => table_options_new
   procedure :: unset => table_options_unset
   procedure :: set_members => table_options_set_members
   procedure :: set_members_cl => table_options_set_members_cl
   procedure :: set_info => table_options_set_info
   procedure :: set_no_central_member => table_options_set_no_central_member
   procedure :: set_columns => table_options_set_columns
   procedure :: set_define => table_options_set_define
   procedure :: set_rows => table_options_set_rows
   procedure :: set_weights => table_options_set_weights
   procedure :: set_label_column => table_options_set_label_column
   procedure :: set_header => table_options_set_header
   procedure :: set_transpose => table_options_set_transpose
   procedure :: set_delimiter => table_options_set_delimiter
   procedure :: set_decimal => table_options_set_decimal
   procedure :: set_skip_lines => table_options_set_skip_lines
   procedure :: set_drop_bad_rows => table_options_set_drop_bad_rows
   procedure :: set_threads => table_options_set_threads
   procedure :: set_progress => table_options_set_progress
end type

!> The settings of a fit or a statistic.
type, public, extends(object) :: ellfit_options
contains
   procedure :: new => options_new
   procedure :: unset => options_unset
   procedure :: set_method => options_set_method
   procedure :: set_level => options_set_level
   procedure :: set_scope => options_set_scope
   procedure :: set_sigmas => options_set_sigmas
   procedure :: set_selection => options_set_selection
   procedure :: set_frame => options_set_frame
   procedure :: set_components => options_set_components
   procedure :: set_band => options_set_band
   procedure :: set_repair => options_set_repair
   procedure :: set_calibrate => options_set_calibrate
   procedure :: set_predictive => options_set_predictive
   procedure :: set_independent => options_set_independent
   procedure :: set_variations => options_set_variations
   procedure :: set_subset_size => options_set_subset_size
   procedure :: set_volume_tolerance => options_set_volume_tolerance
   procedure :: set_rank_tolerance => options_set_rank_tolerance
   procedure :: set_seed => options_set_seed
   procedure :: set_simulations => options_set_simulations
   procedure :: set_confidence => options_set_confidence
   procedure :: set_silence => options_set_silence
   procedure :: set_threads => options_set_threads
   procedure :: set_progress => options_set_progress
end type

!> A fit: an ellipsoid, the usual errors, and how far to trust them.
type, public, extends(object) :: ellfit_result
contains
   procedure :: ellipsoid => result_ellipsoid
   procedure :: method => result_method
   procedure :: n_points => result_n_points
   procedure :: dim => result_dim
   procedure :: central => result_central
   procedure :: errors => result_errors
   procedure :: n_warnings => result_n_warnings
   procedure :: warning => result_warning
   procedure :: held_out_coverage => result_held_out_coverage
   procedure :: effective_points => result_effective_points
   procedure :: thinning => result_thinning
   procedure :: calibration => result_calibration
   procedure :: components => result_components
   procedure :: variance_share => result_variance_share
   procedure :: repair => result_repair
   procedure :: consistency => result_consistency
   procedure :: plane => result_plane
   procedure :: support => result_support
   procedure :: volume_excess => result_volume_excess
   procedure :: outliers => result_outliers
   procedure :: excess_outliers => result_excess_outliers
   procedure :: subset => result_subset
   procedure :: log_determinant => result_log_determinant
   procedure :: residual => result_residual
   procedure :: uncertainty => result_uncertainty
   procedure :: coverage => result_coverage
   procedure :: errors_plus => result_errors_plus
   procedure :: errors_minus => result_errors_minus
   procedure :: covariance => result_covariance
   procedure :: sample_correlation => result_sample_correlation
   procedure :: gaussian => result_gaussian
   procedure :: table => result_table
end type

!> What happened in one plane of a hull fit.
type, public, extends(object) :: ellfit_plane
contains
   procedure :: ellipse => plane_ellipse
   procedure :: points => plane_points
   procedure :: selected => plane_selected
   procedure :: hull => plane_hull
   procedure :: fitted => plane_fitted
end type

!> The points x with (x - c)^T A (x - c) <= 1. Its shape is S = A^-1. It may be flat.
type, public, extends(object) :: ellfit_ellipsoid
contains
   procedure :: from_shape => ellipsoid_from_shape
   procedure :: from_covariance => ellipsoid_from_covariance
   procedure :: from_quadratic_form => ellipsoid_from_quadratic_form
   procedure :: load => ellipsoid_load
   procedure :: save => ellipsoid_save
   procedure :: set_names => ellipsoid_set_names
   procedure :: set_rank_tolerance => ellipsoid_set_rank_tolerance
   procedure :: rank_tolerance => ellipsoid_rank_tolerance
   procedure :: dim => ellipsoid_dim
   procedure :: rank => ellipsoid_rank
   procedure :: name => ellipsoid_name
   procedure :: index_of => ellipsoid_index_of
   procedure :: center => ellipsoid_center
   procedure :: half_widths => ellipsoid_half_widths
   procedure :: decompose => ellipsoid_decompose
   procedure :: semi_axes => ellipsoid_semi_axes
   procedure :: axes => ellipsoid_axes
   procedure :: shape => ellipsoid_shape
   procedure :: quadratic_form => ellipsoid_quadratic_form
   procedure :: correlation => ellipsoid_correlation
   procedure :: factor => ellipsoid_factor
   procedure :: volume => ellipsoid_volume
   procedure :: log_volume => ellipsoid_log_volume
   procedure :: level => ellipsoid_level
   procedure :: scope => ellipsoid_scope
   procedure :: radius_squared => ellipsoid_radius_squared
   procedure :: angle => ellipsoid_angle
   procedure :: outline => ellipsoid_outline
   procedure :: distances => ellipsoid_distances
   procedure :: contains => ellipsoid_contains
   procedure :: coverage => ellipsoid_coverage
   procedure :: match_warning => ellipsoid_match_warning
   procedure :: project => ellipsoid_project
   procedure :: propagate => ellipsoid_propagate
   procedure :: at_level => ellipsoid_at_level
   procedure :: at_sigmas => ellipsoid_at_sigmas
   procedure :: condition => ellipsoid_condition
   procedure :: condition_on => ellipsoid_condition_on
   procedure :: to_members => ellipsoid_to_members
   procedure :: errors => ellipsoid_errors
   procedure :: covariance => ellipsoid_covariance
   procedure :: widened => ellipsoid_widened
   procedure :: method => ellipsoid_method
   procedure :: calibration => ellipsoid_calibration
   procedure :: n_warnings => ellipsoid_n_warnings
   procedure :: warning => ellipsoid_warning
end type

!> The outcome of a normality test.
type, public, extends(object) :: ellfit_normality
contains
   procedure :: new => normality_new
   procedure :: p_value => normality_p_value
   procedure :: hull_p_value => normality_hull_p_value
   procedure :: n_points => normality_n_points
   procedure :: components => normality_components
   procedure :: variance_share => normality_variance_share
   procedure :: simulations => normality_simulations
   procedure :: summary => normality_summary
   procedure :: effective_points => normality_effective_points
   procedure :: thinning => normality_thinning
   procedure :: n_warnings => normality_n_warnings
   procedure :: warning => normality_warning
   procedure :: statistic => normality_statistic
   procedure :: covariance_semi_axes => normality_covariance_semi_axes
   procedure :: hull_semi_axes => normality_hull_semi_axes
   procedure :: axis_ratios => normality_axis_ratios
   procedure :: variance_ratio => normality_variance_ratio
   procedure :: direction => normality_direction
   procedure :: offset => normality_offset
end type

!> Resampling intervals for a fit.
type, public, extends(object) :: ellfit_intervals
contains
   procedure :: new => intervals_new
   procedure :: result => intervals_result
   procedure :: dim => intervals_dim
   procedure :: confidence => intervals_confidence
   procedure :: resamples => intervals_resamples
   procedure :: failed => intervals_failed
   procedure :: center => intervals_center
   procedure :: errors => intervals_errors
   procedure :: half_widths => intervals_half_widths
   procedure :: correlation => intervals_correlation
   procedure :: semi_axes => intervals_semi_axes
   procedure :: effective_points => intervals_effective_points
   procedure :: thinning => intervals_thinning
   procedure :: n_warnings => intervals_n_warnings
   procedure :: warning => intervals_warning
end type

!> Measured values of named observables, with errors that may be correlated.
type, public, extends(object) :: ellfit_measurements
contains
   procedure :: from_covariance => measurements_from_covariance
   procedure :: from_errors => measurements_from_errors
   procedure :: read => measurements_read
   procedure :: dim => measurements_dim
   procedure :: name => measurements_name
   procedure :: values => measurements_values
   procedure :: errors => measurements_errors
   procedure :: covariance => measurements_covariance
   procedure :: ellipsoid => measurements_ellipsoid
   procedure :: summary => measurements_summary
   procedure :: n_warnings => measurements_n_warnings
   procedure :: warning => measurements_warning
end type

!> Samples or ellipsoids with labels, to be compared. Observables are matched by name.
type, public, extends(object) :: ellfit_sets
contains
   procedure :: new => sets_new
   procedure :: add_sample => sets_add_sample
   procedure :: add_ellipsoid => sets_add_ellipsoid
   procedure :: set_observables => sets_set_observables
   procedure :: compare => sets_compare
   procedure :: compare_with => sets_compare_with
end type

!> How sets agree with one another and with measurements.
type, public, extends(object) :: ellfit_comparison
contains
   procedure :: dim => comparison_dim
   procedure :: name => comparison_name
   procedure :: n_sets => comparison_n_sets
   procedure :: label => comparison_label
   procedure :: central => comparison_central
   procedure :: errors => comparison_errors
   procedure :: variations => comparison_variations
   procedure :: chi_squared => comparison_chi_squared
   procedure :: dof => comparison_dof
   procedure :: p_value => comparison_p_value
   procedure :: chi_squared_data_only => comparison_chi_squared_data_only
   procedure :: pulls => comparison_pulls
   procedure :: pair_chi_squared => comparison_pair_chi_squared
   procedure :: pair_dof => comparison_pair_dof
   procedure :: pair_p_value => comparison_pair_p_value
   procedure :: table => comparison_table
   procedure :: n_warnings => comparison_n_warnings
   procedure :: warning => comparison_warning
end type

! Not type-bound: gfortran 12 would then read freed memory when it assigns arrays of a user's own
! type with one of these as a component.
interface assignment(=)
   module procedure assign_sample, assign_sample_array, assign_sample_to_all
   module procedure assign_table_options, assign_table_options_array, assign_table_options_to_all
   module procedure assign_options, assign_options_array, assign_options_to_all
   module procedure assign_result, assign_result_array, assign_result_to_all
   module procedure assign_plane, assign_plane_array, assign_plane_to_all
   module procedure assign_ellipsoid, assign_ellipsoid_array, assign_ellipsoid_to_all
   module procedure assign_normality, assign_normality_array, assign_normality_to_all
   module procedure assign_intervals, assign_intervals_array, assign_intervals_to_all
   module procedure assign_measurements, assign_measurements_array, assign_measurements_to_all
   module procedure assign_sets, assign_sets_array, assign_sets_to_all
   module procedure assign_comparison, assign_comparison_array, assign_comparison_to_all
end interface
