# Defines the ellfit:: targets, the same way for an installed package and for add_subdirectory.

if(CMAKE_VERSION VERSION_LESS 3.20)
  message(FATAL_ERROR "ellfit needs CMake 3.20 or later; its pkg-config file works with any build tool")
endif()
cmake_policy(PUSH)
cmake_policy(VERSION 3.20...3.31)

# What Rust's standard library needs beyond the C library.
set(_ellfit_system_libraries m dl pthread rt util)

# SHARED and STATIC are the library files, C_DIR and CPP_DIR the include folders. GLOBAL makes the
# targets visible in the folders above.
function(_ellfit_add_targets)
  cmake_parse_arguments(PARSE_ARGV 0 arg GLOBAL "SHARED;STATIC;C_DIR;CPP_DIR" "")
  set(imported IMPORTED)
  set(user_dir "${CMAKE_CURRENT_SOURCE_DIR}")
  if(arg_GLOBAL)
    list(APPEND imported GLOBAL)
    set(user_dir "${CMAKE_SOURCE_DIR}")
  endif()

  cmake_path(GET arg_SHARED FILENAME soname)
  add_library(ellfit::ellfit SHARED ${imported})
  set_target_properties(ellfit::ellfit PROPERTIES
    IMPORTED_LOCATION "${arg_SHARED}"
    IMPORTED_SONAME "${soname}"
    INTERFACE_INCLUDE_DIRECTORIES "${arg_C_DIR}")

  add_library(ellfit::static STATIC ${imported})
  set_target_properties(ellfit::static PROPERTIES
    IMPORTED_LOCATION "${arg_STATIC}"
    INTERFACE_INCLUDE_DIRECTORIES "${arg_C_DIR}"
    INTERFACE_LINK_LIBRARIES "${_ellfit_system_libraries}")

  add_library(ellfit::cpp INTERFACE ${imported})
  set_target_properties(ellfit::cpp PROPERTIES
    INTERFACE_COMPILE_FEATURES cxx_std_17
    INTERFACE_INCLUDE_DIRECTORIES "${arg_CPP_DIR}"
    INTERFACE_LINK_LIBRARIES ellfit::ellfit)

  # Imported like the others, so that a library which links it can be exported.
  add_library(ellfit::fortran INTERFACE ${imported})
  set_target_properties(ellfit::fortran PROPERTIES INTERFACE_LINK_LIBRARIES "ellfit_fortran;ellfit::ellfit")

  # The project may yet enable Fortran, further down.
  _ellfit_add_fortran_module("${arg_C_DIR}")
  cmake_language(EVAL CODE
    "cmake_language(DEFER DIRECTORY [[${user_dir}]] CALL _ellfit_add_fortran_module [[${arg_C_DIR}]])")
endfunction()

# A .mod file suits only the compiler that wrote it, so the user's build compiles the module. It does
# so once, in a library of its own: targets that each compiled it would race to write the same file.
function(_ellfit_add_fortran_module source_dir)
  if(TARGET ellfit_fortran OR NOT CMAKE_Fortran_COMPILER_LOADED)
    return()
  endif()
  set(module_dir "${CMAKE_CURRENT_BINARY_DIR}/ellfit_modules")
  file(MAKE_DIRECTORY "${module_dir}")
  add_library(ellfit_fortran STATIC EXCLUDE_FROM_ALL "${source_dir}/ellfit.f90")
  set_target_properties(ellfit_fortran PROPERTIES
    Fortran_FORMAT FREE
    Fortran_MODULE_DIRECTORY "${module_dir}"
    POSITION_INDEPENDENT_CODE ON)
  target_include_directories(ellfit_fortran PRIVATE "${source_dir}" INTERFACE "${module_dir}")
endfunction()

cmake_policy(POP)
