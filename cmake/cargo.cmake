# The target ellfit_cargo, which puts the libraries, the program and their notices into ellfit_built_dir.

set(ELLFIT_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo keeps what it compiles")

set(ellfit_built_dir "${PROJECT_BINARY_DIR}/built")
set(ellfit_built_files ${ellfit_soname} libellfit.a ellfit notices/THIRD-PARTY-NOTICES.txt)
list(TRANSFORM ellfit_built_files PREPEND "${ellfit_built_dir}/")

# Cargo runs only after a change, so `sudo make install` does not need root to have Rust.
file(GLOB_RECURSE ellfit_rust_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/*")
add_custom_command(
  OUTPUT ${ellfit_built_files}
  COMMAND "${CMAKE_COMMAND}" "-Dcargo=${ELLFIT_CARGO}" "-Dtarget_dir=${ELLFIT_CARGO_TARGET_DIR}"
          "-Drust_target=${ellfit_rust_target}" "-Drust_linker=${ellfit_rust_linker}"
          "-Dld=${ELLFIT_LD}" "-Dnm=${ELLFIT_NM}" "-Dobjcopy=${ELLFIT_OBJCOPY}" "-Dar=${ELLFIT_AR}"
          "-Dbuilt_dir=${ellfit_built_dir}" "-Dsoname=${ellfit_soname}"
          -P "${CMAKE_CURRENT_LIST_DIR}/run-cargo.cmake"
  DEPENDS ${ellfit_rust_sources} Cargo.toml Cargo.lock build.rs ${ellfit_rust_linker}
          cmake/run-cargo.cmake cmake/static-library.cmake cmake/notices.cmake
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building ellfit with cargo"
  USES_TERMINAL VERBATIM)
add_custom_target(ellfit_cargo ALL DEPENDS ${ellfit_built_files})
