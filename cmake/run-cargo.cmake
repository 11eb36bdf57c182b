# A script for build time: runs cargo, and copies what it made into built_dir.
cmake_minimum_required(VERSION 3.20...3.31)

# Make names its job server here, but does not hand it to a custom command.
unset(ENV{MAKEFLAGS})
unset(ENV{MFLAGS})

execute_process(
  COMMAND "${cargo}" build --release --locked --target-dir "${target_dir}"
          --message-format json-render-diagnostics
  OUTPUT_VARIABLE messages
  COMMAND_ERROR_IS_FATAL ANY)

# Cargo says where the files are: CARGO_BUILD_TARGET, which conda sets, moves them.
if(NOT messages MATCHES "\"executable\":\"([^\"]*)/ellfit\"")
  message(FATAL_ERROR "cargo did not report the ellfit program among what it built")
endif()
set(release_dir "${CMAKE_MATCH_1}")

function(copy_out from to)
  # A new file, not new contents: a running job may have the old one mapped.
  file(REMOVE "${built_dir}/${to}")
  execute_process(COMMAND "${CMAKE_COMMAND}" -E copy "${release_dir}/${from}" "${built_dir}/${to}"
                  COMMAND_ERROR_IS_FATAL ANY)
endfunction()

file(MAKE_DIRECTORY "${built_dir}")
copy_out(libellfit.so "${soname}")
copy_out(libellfit.a libellfit.a)
copy_out(ellfit ellfit)
file(CREATE_LINK "${soname}" "${built_dir}/libellfit.so" SYMBOLIC)
