cmake_minimum_required(VERSION 3.20)
project(fit LANGUAGES C)

find_package(ellfit 0.1 REQUIRED)
add_executable(fit fit.c)
target_link_libraries(fit PRIVATE ellfit::ellfit)
