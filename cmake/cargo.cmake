# The target ellfit_cargo, which puts the libraries and the program into ellfit_built_dir.

find_program(ELLFIT_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" DOC "Rust's build tool")
if(NOT ELLFIT_CARGO)
  message(FATAL_ERROR "Building ellfit needs Rust's cargo. Install Rust, set ELLFIT_CARGO, or use a binary "
                      "archive of ellfit; see docs/install.md")
endif()
set(ELLFIT_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo keeps what it compiles")

set(ellfit_built_dir "${PROJECT_BINARY_DIR}/built")
set(ellfit_built_files ${ellfit_soname} libellfit.a ellfit)
list(TRANSFORM ellfit_built_files PREPEND "${ellfit_built_dir}/")

# Cargo runs only after a change, so `sudo make install` does not need root to have Rust.
file(GLOB_RECURSE ellfit_rust_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/*")
add_custom_command(
  OUTPUT ${ellfit_built_files}
  COMMAND "${CMAKE_COMMAND}" "-Dcargo=${ELLFIT_CARGO}" "-Dtarget_dir=${ELLFIT_CARGO_TARGET_DIR}"
          "-Dbuilt_dir=${ellfit_built_dir}" "-Dsoname=${ellfit_soname}"
          -P "${CMAKE_CURRENT_LIST_DIR}/run-cargo.cmake"
  DEPENDS ${ellfit_rust_sources} Cargo.toml Cargo.lock build.rs cmake/run-cargo.cmake
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building ellfit with cargo"
  USES_TERMINAL VERBATIM)
add_custom_target(ellfit_cargo ALL DEPENDS ${ellfit_built_files})
