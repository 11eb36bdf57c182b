cmake_minimum_required(VERSION 3.20)
project(c_user LANGUAGES C)
include(../get-ellfit.cmake)

add_executable(fit fit.c)
target_link_libraries(fit PRIVATE ellfit::ellfit)

add_executable(fit_static fit.c)
target_link_libraries(fit_static PRIVATE ellfit::static)

file(GENERATE OUTPUT static-library.txt CONTENT "$<TARGET_FILE:ellfit::static>")
