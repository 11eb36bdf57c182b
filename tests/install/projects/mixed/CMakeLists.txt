# A larger project: it enables Fortran late, and looks for ellfit in two folders.
cmake_minimum_required(VERSION 3.20)
project(mixed_user LANGUAGES C)
include(../get-ellfit.cmake)
enable_language(Fortran)

add_executable(fit ../c/fit.c)
target_link_libraries(fit PRIVATE ellfit::ellfit)

add_executable(fit_fortran ../fortran/fit.f90)
target_link_libraries(fit_fortran PRIVATE ellfit::fortran)

add_subdirectory(part)
