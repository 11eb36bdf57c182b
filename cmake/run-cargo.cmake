# A script for build time: runs cargo, and fills built_dir from what it made.
cmake_minimum_required(VERSION 3.20...3.31)
include("${CMAKE_CURRENT_LIST_DIR}/notices.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/static-library.cmake")

# Make names its job server here, but does not hand it to a custom command.
unset(ENV{MAKEFLAGS})
unset(ENV{MFLAGS})

# The target was settled and checked when the build was configured.
unset(ENV{CARGO_BUILD_TARGET})
set(cargo_options --locked)
if(rust_target)
  list(APPEND cargo_options --target "${rust_target}")
endif()
string(TOUPPER "CARGO_TARGET_${rust_target}_LINKER" linker_variable)
string(MAKE_C_IDENTIFIER "${linker_variable}" linker_variable)
if(rust_linker AND NOT DEFINED ENV{${linker_variable}})
  set(ENV{${linker_variable}} "${rust_linker}")
endif()

execute_process(
  COMMAND "${cargo}" build --release ${cargo_options} --target-dir "${target_dir}"
          --message-format json-render-diagnostics
  OUTPUT_VARIABLE messages
  COMMAND_ERROR_IS_FATAL ANY)

# Cargo says where the files are, which depends on the target.
if(NOT messages MATCHES "\"executable\":\"([^\"]*)/ellfit\"")
  message(FATAL_ERROR "cargo did not report the ellfit program among what it built")
endif()
set(release_dir "${CMAKE_MATCH_1}")

function(copy_out from to)
  execute_process(COMMAND "${CMAKE_COMMAND}" -E copy "${release_dir}/${from}" "${built_dir}/${to}"
                  COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# New files, not new contents: a running job may have the old ones mapped.
file(REMOVE_RECURSE "${built_dir}")
file(MAKE_DIRECTORY "${built_dir}")
write_static_library("${release_dir}/libellfit.a" "${release_dir}/libellfit.so" "${built_dir}/libellfit.a")
write_notices("${messages}" "${built_dir}/notices")
copy_out(ellfit ellfit)
file(CREATE_LINK "${soname}" "${built_dir}/libellfit.so" SYMBOLIC)
# Last, since Make judges by this file whether the script has finished.
copy_out(libellfit.so "${soname}")
