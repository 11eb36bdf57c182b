cmake_minimum_required(VERSION 3.20...3.31)

file(STRINGS Cargo.toml ellfit_version_line REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" ellfit_version "${ellfit_version_line}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml)

# Cargo compiles everything, so a project that includes this one gets no language forced on it.
project(ellfit VERSION ${ellfit_version} DESCRIPTION "Ellipsoids fitted to clouds of points" LANGUAGES NONE)

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  message(FATAL_ERROR "ellfit's CMake package is for Linux, not ${CMAKE_SYSTEM_NAME}. `cargo install` builds "
                      "the program alone; see \"Other systems\" in docs/install.md")
endif()

# The SONAME, which build.rs gives to the linker.
set(ellfit_soname libellfit.so.0)

include(cmake/toolchain.cmake)
include(cmake/cargo.cmake)
include(cmake/ellfit-targets.cmake)
_ellfit_add_targets(
  SHARED "${ellfit_built_dir}/${ellfit_soname}"
  STATIC "${ellfit_built_dir}/libellfit.a"
  C_DIR "${PROJECT_SOURCE_DIR}/include"
  CPP_DIR "${PROJECT_SOURCE_DIR}/cpp"
  GLOBAL)
add_dependencies(ellfit::ellfit ellfit_cargo)
add_dependencies(ellfit::static ellfit_cargo)

include(cmake/install.cmake)
