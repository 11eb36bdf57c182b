! The enumerations and the statuses.
! Generated from ellfit.h by tools/regenerate; do not edit.

!> For `ellfit_options_set_components`: as many as the rank.
integer, parameter, public :: ELLFIT_COMPONENTS_ALL = 0
!> Success.
integer, parameter, public :: ELLFIT_OK = 0

!> Ellipses fitted to convex hulls in every plane, then assembled.
integer, parameter, public :: ELLFIT_METHOD_HULL = 1
!> The mean and the covariance matrix.
integer, parameter, public :: ELLFIT_METHOD_COVARIANCE = 2
!> The ellipsoid of least volume around every point.
integer, parameter, public :: ELLFIT_METHOD_ENCLOSING = 3
!> The reweighted minimum covariance determinant.
integer, parameter, public :: ELLFIT_METHOD_ROBUST = 4
!> The ellipsoid that passes nearest to the points.
integer, parameter, public :: ELLFIT_METHOD_SURFACE = 5

!> The projection on each axis holds the level's probability.
integer, parameter, public :: ELLFIT_SCOPE_AXIS = 1
!> The projection on each plane holds the level's probability.
integer, parameter, public :: ELLFIT_SCOPE_PLANE = 2
!> The whole ellipsoid holds the level's probability.
integer, parameter, public :: ELLFIT_SCOPE_JOINT = 3

!> Select the points nearest by the plane's Mahalanobis distance.
integer, parameter, public :: ELLFIT_SELECTION_DISTANCE = 1
!> Select the points within the contour's radius in both coordinates.
integer, parameter, public :: ELLFIT_SELECTION_BOX = 2
!> Select the points left after peeling off convex hulls.
integer, parameter, public :: ELLFIT_SELECTION_PEEL = 3
!> Select every point, for a body whose outline is sampled all round.
integer, parameter, public :: ELLFIT_SELECTION_ALL = 4

!> Fit the planes of the whitened principal components.
integer, parameter, public :: ELLFIT_FRAME_PRINCIPAL = 1
!> Fit the planes of the columns as given.
integer, parameter, public :: ELLFIT_FRAME_INPUT = 2

!> Cells are separated by commas.
integer, parameter, public :: ELLFIT_DELIMITER_COMMA = 1
!> Cells are separated by semicolons.
integer, parameter, public :: ELLFIT_DELIMITER_SEMICOLON = 2
!> Cells are separated by single tabs.
integer, parameter, public :: ELLFIT_DELIMITER_TAB = 3
!> Cells are separated by runs of spaces and tabs.
integer, parameter, public :: ELLFIT_DELIMITER_BLANKS = 4

!> Numbers are written as 1.5.
integer, parameter, public :: ELLFIT_DECIMAL_POINT = 1
!> Numbers are written as 1,5.
integer, parameter, public :: ELLFIT_DECIMAL_COMMA = 2

!> All points coincide, so the ellipsoid is a point.
integer, parameter, public :: ELLFIT_WARNING_SINGLE_POINT = 1
!> A selection left out so few points that the hull follows the sample's extremes.
integer, parameter, public :: ELLFIT_WARNING_FEW_POINTS_LEFT_OUT = 2
!> Some planes had no best ellipse, and their smallest enclosing one was used.
integer, parameter, public :: ELLFIT_WARNING_ENCLOSING_ELLIPSE = 3
!> In some direction the hull's variance is under a tenth or over ten times the reference.
integer, parameter, public :: ELLFIT_WARNING_VARIANCE_MISMATCH = 4
!> The robust fit found most of the points in a subspace.
integer, parameter, public :: ELLFIT_WARNING_EXACT_FIT = 5
!> Some resamples could not be fitted.
integer, parameter, public :: ELLFIT_WARNING_FAILED_RESAMPLES = 6
!> The rows look like the members of a PDF set, but no member type was stated.
integer, parameter, public :: ELLFIT_WARNING_UNSTATED_MEMBERS = 7
!> The rows do not look like the member type that was stated.
integer, parameter, public :: ELLFIT_WARNING_MEMBER_TYPE = 8
!> A column that is named like a weight or a log-likelihood is taken as an observable.
integer, parameter, public :: ELLFIT_WARNING_WEIGHT_COLUMN = 9
!> The strides make one element of the array serve as several numbers of the sample.
integer, parameter, public :: ELLFIT_WARNING_OVERLAPPING_ELEMENTS = 10
!> Unnamed columns were matched to an ellipsoid's named coordinates by their position.
integer, parameter, public :: ELLFIT_WARNING_MATCHED_BY_POSITION = 11
!> A comment in the table says that some of the rows used are a sampler's warm-up.
integer, parameter, public :: ELLFIT_WARNING_WARM_UP = 12
!> The rows are correlated with their neighbours, or repeat, so they are worth fewer independent points.
integer, parameter, public :: ELLFIT_WARNING_DEPENDENT_ROWS = 13
!> The points do not fix the center and the axes of the surface that was fitted to them.
integer, parameter, public :: ELLFIT_WARNING_OPEN_SURFACE = 14
!> Many of the points, or all, do not lie on the surface that was fitted to them.
integer, parameter, public :: ELLFIT_WARNING_OFF_SURFACE = 15
!> The hull of all points rests on stray ones, or misses the surface on which they lie.
integer, parameter, public :: ELLFIT_WARNING_HULL_MISFIT = 16
!> The hull was repaired, so its least variance is a floor and not a measurement.
integer, parameter, public :: ELLFIT_WARNING_REPAIRED = 17
!> The errors in a table of measurements may be meant in another way than they are read.
integer, parameter, public :: ELLFIT_WARNING_ERROR_COLUMN = 19
!> An ellipsoid is used as a Gaussian, although its shape is not the covariance.
integer, parameter, public :: ELLFIT_WARNING_NOT_A_COVARIANCE = 20
!> An ellipsoid is used as a Gaussian, and its file does not say how it was made.
integer, parameter, public :: ELLFIT_WARNING_UNKNOWN_ORIGIN = 21
!> There are too few replicas, or too few that count, for what is asked of them.
integer, parameter, public :: ELLFIT_WARNING_FEW_REPLICAS = 22
!> Two sets differ in a direction in which neither has any uncertainty.
integer, parameter, public :: ELLFIT_WARNING_OFF_SUBSPACE = 23

!> A replica's weight is (chi^2)^((m - 1)/2) exp(-chi^2/2), for m measurements.
integer, parameter, public :: ELLFIT_REWEIGHTING_NNPDF = 1
!> A replica's weight is exp(-chi^2/2).
integer, parameter, public :: ELLFIT_REWEIGHTING_GIELE_KELLER = 2

!> LaTeX's tabular environments, which need no package.
integer, parameter, public :: ELLFIT_TABLE_FORMAT_LATEX = 1
!> Comma-separated values with a header.
integer, parameter, public :: ELLFIT_TABLE_FORMAT_CSV = 2

!> Options are spelled as in C++.
integer, parameter, public :: ELLFIT_LANGUAGE_CPP = 1
!> Options are spelled as in Fortran.
integer, parameter, public :: ELLFIT_LANGUAGE_FORTRAN = 2
!> Options are spelled as in Python.
integer, parameter, public :: ELLFIT_LANGUAGE_PYTHON = 3

!> The mean of the hull's variances over the covariance's, at 68%.
integer, parameter, public :: ELLFIT_STATISTIC_SIZE_68 = 1
!> The standard deviation of those ratios, at 68%.
integer, parameter, public :: ELLFIT_STATISTIC_SPREAD_68 = 2
!> The offset of the hull's center in standard deviations, at 68%.
integer, parameter, public :: ELLFIT_STATISTIC_OFFSET_68 = 3
!> The mean of the hull's variances over the covariance's, at 95%.
integer, parameter, public :: ELLFIT_STATISTIC_SIZE_95 = 4
!> The standard deviation of those ratios, at 95%.
integer, parameter, public :: ELLFIT_STATISTIC_SPREAD_95 = 5
!> The offset of the hull's center in standard deviations, at 95%.
integer, parameter, public :: ELLFIT_STATISTIC_OFFSET_95 = 6
!> Mardia's skewness.
integer, parameter, public :: ELLFIT_STATISTIC_SKEWNESS = 7
!> Mardia's kurtosis.
integer, parameter, public :: ELLFIT_STATISTIC_KURTOSIS = 8

!> A normality test's comparison at 68%.
integer, parameter, public :: ELLFIT_LEVEL_68 = 1
!> A normality test's comparison at 95%.
integer, parameter, public :: ELLFIT_LEVEL_95 = 2

!> A pointer that must not be NULL was NULL.
integer, parameter, public :: ELLFIT_ERROR_NULL_POINTER = 1
!> An output buffer is too short.
integer, parameter, public :: ELLFIT_ERROR_SHORT_BUFFER = 2
!> A size, stride, index, name or enumeration value cannot be right.
integer, parameter, public :: ELLFIT_ERROR_INVALID_ARGUMENT = 3
!> An option is out of range, contradicts another, or would be ignored.
integer, parameter, public :: ELLFIT_ERROR_INVALID_OPTIONS = 4
!> The numbers cannot be used: not finite, a negative weight, a matrix that is no shape.
integer, parameter, public :: ELLFIT_ERROR_INVALID_DATA = 5
!> There are too few points, in the sample or at the level asked for.
integer, parameter, public :: ELLFIT_ERROR_TOO_FEW_POINTS = 6
!> The projections belong to no ellipsoid.
integer, parameter, public :: ELLFIT_ERROR_INCONSISTENT = 7
!> The input does not single out one answer.
integer, parameter, public :: ELLFIT_ERROR_UNDETERMINED = 8
!> This object has no such value, or the question has no valid answer for it.
integer, parameter, public :: ELLFIT_ERROR_NOT_APPLICABLE = 9
!> The text of a file is malformed or ambiguous.
integer, parameter, public :: ELLFIT_ERROR_PARSE = 10
!> A file could not be read or written.
integer, parameter, public :: ELLFIT_ERROR_IO = 11
!> A saved ellipsoid has a later format than this version knows.
integer, parameter, public :: ELLFIT_ERROR_UNSUPPORTED_FORMAT = 12
!> The input is past a stated limit.
integer, parameter, public :: ELLFIT_ERROR_LIMIT_EXCEEDED = 13
!> Memory could not be had.
integer, parameter, public :: ELLFIT_ERROR_OUT_OF_MEMORY = 14
!> The progress callback asked to stop.
integer, parameter, public :: ELLFIT_ERROR_CANCELLED = 15
!> An iteration did not reach the accuracy asked for.
integer, parameter, public :: ELLFIT_ERROR_NO_CONVERGENCE = 16
!> A bug in ellfit. The process is unharmed; please report it.
integer, parameter, public :: ELLFIT_ERROR_INTERNAL = 17
