! ellfit for Fortran 2008: ellipsoids fitted to clouds of points. MIT OR Apache-2.0.
!
! Compile this one file with your program, and link with -lellfit. The C function
! ellfit_<object>_<verb> is <object>%<verb> here, and ellfit.h says what each one does.
module ellfit
   use, intrinsic :: iso_c_binding
   use, intrinsic :: iso_fortran_env, only: error_unit, int64, real64
   implicit none
   private

   public :: ellfit_fit, ellfit_fit_ellipse, ellfit_convex_hull, ellfit_assemble, ellfit_reconstruct
   public :: ellfit_version, ellfit_progress_callback, assignment(=)

   include "ellfit_fortran/constants.inc"
   include "ellfit_fortran/c_signatures.inc"
   include "ellfit_fortran/c_functions.inc"
   include "ellfit_fortran/ownership_types.inc"
   include "ellfit_fortran/types.inc"

contains

   include "ellfit_fortran/errors.inc"
   include "ellfit_fortran/text.inc"
   include "ellfit_fortran/ownership.inc"
   include "ellfit_fortran/assignment.inc"
   include "ellfit_fortran/progress.inc"
   include "ellfit_fortran/getters.inc"
   include "ellfit_fortran/setters.inc"

   include "ellfit_fortran/sample.inc"
   include "ellfit_fortran/table_options.inc"
   include "ellfit_fortran/options.inc"
   include "ellfit_fortran/result.inc"
   include "ellfit_fortran/plane.inc"
   include "ellfit_fortran/ellipsoid.inc"
   include "ellfit_fortran/transform.inc"
   include "ellfit_fortran/normality.inc"
   include "ellfit_fortran/intervals.inc"

end module ellfit
