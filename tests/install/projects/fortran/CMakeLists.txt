cmake_minimum_required(VERSION 3.20)
project(fortran_user LANGUAGES Fortran)
include(../get-ellfit.cmake)

# Several users of the module in one folder, for a parallel build to race.
foreach(program fit fit_again)
  add_executable(${program} fit.f90)
  target_link_libraries(${program} PRIVATE ellfit::fortran)
endforeach()
