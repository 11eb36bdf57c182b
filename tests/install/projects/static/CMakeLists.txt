# The same programs with the static library, with the shared one and with neither.
cmake_minimum_required(VERSION 3.20)
project(static_user LANGUAGES CXX)
include(../get-ellfit.cmake)
set(CMAKE_CXX_STANDARD 17)

# Otherwise the compiler would do much of the arithmetic itself, and call no library.
add_compile_options(-fno-builtin)

add_library(numbers OBJECT numbers.cpp)
set_target_properties(numbers PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(numbers PRIVATE "$<TARGET_PROPERTY:ellfit::cpp,INTERFACE_INCLUDE_DIRECTORIES>")

add_executable(arithmetic arithmetic.cpp)
add_executable(arithmetic_with_ellfit arithmetic.cpp)
target_compile_definitions(arithmetic_with_ellfit PRIVATE WITH_ELLFIT)
target_link_libraries(arithmetic_with_ellfit PRIVATE numbers ellfit::static)

add_executable(numbers_shared print_numbers.cpp)
target_link_libraries(numbers_shared PRIVATE numbers ellfit::ellfit)

add_executable(numbers_static print_numbers.cpp)
target_link_libraries(numbers_static PRIVATE numbers ellfit::static)

add_library(plugin SHARED)
target_link_libraries(plugin PRIVATE numbers ellfit::static)
add_executable(numbers_in_plugin print_numbers.cpp)
target_link_libraries(numbers_in_plugin PRIVATE plugin)
