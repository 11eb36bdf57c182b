! The enumerations and the statuses of ellfit.h.

integer, parameter, public :: ELLFIT_METHOD_HULL = 1
integer, parameter, public :: ELLFIT_METHOD_COVARIANCE = 2
integer, parameter, public :: ELLFIT_METHOD_ENCLOSING = 3
integer, parameter, public :: ELLFIT_METHOD_ROBUST = 4

integer, parameter, public :: ELLFIT_SCOPE_AXIS = 1
integer, parameter, public :: ELLFIT_SCOPE_PLANE = 2
integer, parameter, public :: ELLFIT_SCOPE_JOINT = 3

integer, parameter, public :: ELLFIT_SELECTION_DISTANCE = 1
integer, parameter, public :: ELLFIT_SELECTION_BOX = 2
integer, parameter, public :: ELLFIT_SELECTION_PEEL = 3
integer, parameter, public :: ELLFIT_SELECTION_ALL = 4

integer, parameter, public :: ELLFIT_FRAME_PRINCIPAL = 1
integer, parameter, public :: ELLFIT_FRAME_INPUT = 2

integer, parameter, public :: ELLFIT_DELIMITER_COMMA = 1
integer, parameter, public :: ELLFIT_DELIMITER_SEMICOLON = 2
integer, parameter, public :: ELLFIT_DELIMITER_TAB = 3
integer, parameter, public :: ELLFIT_DELIMITER_BLANKS = 4

integer, parameter, public :: ELLFIT_DECIMAL_POINT = 1
integer, parameter, public :: ELLFIT_DECIMAL_COMMA = 2

integer, parameter, public :: ELLFIT_WARNING_SINGLE_POINT = 1
integer, parameter, public :: ELLFIT_WARNING_FEW_POINTS_LEFT_OUT = 2
integer, parameter, public :: ELLFIT_WARNING_ENCLOSING_ELLIPSE = 3
integer, parameter, public :: ELLFIT_WARNING_VARIANCE_MISMATCH = 4
integer, parameter, public :: ELLFIT_WARNING_EXACT_FIT = 5
integer, parameter, public :: ELLFIT_WARNING_FAILED_RESAMPLES = 6

integer, parameter, public :: ELLFIT_STATISTIC_SIZE_68 = 1
integer, parameter, public :: ELLFIT_STATISTIC_SPREAD_68 = 2
integer, parameter, public :: ELLFIT_STATISTIC_OFFSET_68 = 3
integer, parameter, public :: ELLFIT_STATISTIC_SIZE_95 = 4
integer, parameter, public :: ELLFIT_STATISTIC_SPREAD_95 = 5
integer, parameter, public :: ELLFIT_STATISTIC_OFFSET_95 = 6
integer, parameter, public :: ELLFIT_STATISTIC_SKEWNESS = 7
integer, parameter, public :: ELLFIT_STATISTIC_KURTOSIS = 8

integer, parameter, public :: ELLFIT_LEVEL_68 = 1
integer, parameter, public :: ELLFIT_LEVEL_95 = 2

integer, parameter, public :: ELLFIT_COMPONENTS_ALL = 0

integer, parameter, public :: ELLFIT_OK = 0
integer, parameter, public :: ELLFIT_ERROR_NULL_POINTER = 1
integer, parameter, public :: ELLFIT_ERROR_SHORT_BUFFER = 2
integer, parameter, public :: ELLFIT_ERROR_INVALID_ARGUMENT = 3
integer, parameter, public :: ELLFIT_ERROR_INVALID_OPTIONS = 4
integer, parameter, public :: ELLFIT_ERROR_INVALID_DATA = 5
integer, parameter, public :: ELLFIT_ERROR_TOO_FEW_POINTS = 6
integer, parameter, public :: ELLFIT_ERROR_INCONSISTENT = 7
integer, parameter, public :: ELLFIT_ERROR_UNDETERMINED = 8
integer, parameter, public :: ELLFIT_ERROR_NOT_APPLICABLE = 9
integer, parameter, public :: ELLFIT_ERROR_PARSE = 10
integer, parameter, public :: ELLFIT_ERROR_IO = 11
integer, parameter, public :: ELLFIT_ERROR_UNSUPPORTED_FORMAT = 12
integer, parameter, public :: ELLFIT_ERROR_LIMIT_EXCEEDED = 13
integer, parameter, public :: ELLFIT_ERROR_OUT_OF_MEMORY = 14
integer, parameter, public :: ELLFIT_ERROR_CANCELLED = 15
integer, parameter, public :: ELLFIT_ERROR_NO_CONVERGENCE = 16
integer, parameter, public :: ELLFIT_ERROR_INTERNAL = 17

! What a real function returns when it fails: a quiet NaN, made without raising a flag.
real(real64), parameter :: NOT_A_NUMBER = transfer(int(z'7FF8000000000000', int64), 1.0_real64)
