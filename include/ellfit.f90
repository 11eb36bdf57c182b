! ellfit for Fortran 2008: ellipsoids fitted to clouds of points. MIT OR Apache-2.0.
!
! Compile this one file with your program, and link with -lellfit. The C function
! ellfit_<object>_<verb> is <object>%<verb> here, and ellfit.h says what each one does.
module ellfit
   use, intrinsic :: iso_c_binding
   use, intrinsic :: iso_fortran_env, only: error_unit, int64, real64
   implicit none
   private

   public :: ellfit_progress_callback, assignment(=)

   include "ellfit_fortran/generated/constants.inc"
   include "ellfit_fortran/generated/c_functions.inc"
   include "ellfit_fortran/declarations.inc"
   include "ellfit_fortran/ownership_types.inc"
   include "ellfit_fortran/generated/types.inc"

contains

   include "ellfit_fortran/errors.inc"
   include "ellfit_fortran/text.inc"
   include "ellfit_fortran/arguments.inc"
   include "ellfit_fortran/answers.inc"
   include "ellfit_fortran/ownership.inc"
   include "ellfit_fortran/assignment.inc"
   include "ellfit_fortran/progress.inc"
   include "ellfit_fortran/generated/ownership.inc"

   include "ellfit_fortran/generated/procedures.inc"
   include "ellfit_fortran/sample.inc"
   include "ellfit_fortran/measurements.inc"
   include "ellfit_fortran/ellipsoid.inc"
   include "ellfit_fortran/transform.inc"

end module ellfit
