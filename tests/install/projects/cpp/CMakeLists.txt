cmake_minimum_required(VERSION 3.20)
project(cpp_user LANGUAGES CXX)
include(../get-ellfit.cmake)

# ellfit::cpp must raise this.
set(CMAKE_CXX_STANDARD 11)

add_executable(fit fit.cpp)
target_link_libraries(fit PRIVATE ellfit::cpp)
