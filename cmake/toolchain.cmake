# Finds cargo and binutils, and stops unless they and CMake all build for the same processor. Sets:
#
#   ellfit_rust_target  what cargo gets as --target; empty for a native build
#   ellfit_rust_linker  the linker that it gets for that target; empty to leave the choice to cargo
#   ellfit_processor    the processor of the files that it makes

find_program(ELLFIT_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" DOC "Rust's build tool"
             NO_CMAKE_FIND_ROOT_PATH)
if(NOT ELLFIT_CARGO)
  message(FATAL_ERROR "Building ellfit needs Rust's cargo. Install Rust, set ELLFIT_CARGO, or use a binary "
                      "archive of ellfit; see docs/install.md")
endif()
set(ELLFIT_RUST_TARGET "$ENV{CARGO_BUILD_TARGET}" CACHE STRING "Rust's name for the target of a cross build")

# Cached, since `sudo make install` may configure again, and root need not have Rust.
if(NOT ELLFIT_RUST_HOST)
  execute_process(COMMAND "${ELLFIT_CARGO}" --version --verbose WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
                  OUTPUT_VARIABLE ellfit_cargo_version)
  if(NOT ellfit_cargo_version MATCHES "host: ([^\n]+)")
    message(FATAL_ERROR "`${ELLFIT_CARGO} --version --verbose` failed. Set ELLFIT_CARGO to a cargo that works")
  endif()
  set(ELLFIT_RUST_HOST "${CMAKE_MATCH_1}" CACHE INTERNAL "Rust's name for this machine")
endif()

# One spelling for the processor in a target triple or in `uname -m`.
function(_ellfit_processor_of name result)
  string(TOLOWER "${name}" name)
  string(REGEX REPLACE "-.*" "" name "${name}")
  if(name MATCHES "^(amd64|x64)$")
    set(name x86_64)
  elseif(name MATCHES "^(i[3-6]86|x86)$")
    set(name i686)
  elseif(name STREQUAL "arm64")
    set(name aarch64)
  elseif(name MATCHES "^(arm|riscv32|riscv64)")
    set(name "${CMAKE_MATCH_1}")
  elseif(name MATCHES "^powerpc(.*)")
    set(name "ppc${CMAKE_MATCH_1}")
  endif()
  set(${result} "${name}" PARENT_SCOPE)
endfunction()

# The command of the build's compiler, which knows the target's linker and binutils. This project
# enables no language, so that is whichever the user's project or toolchain file has named.
function(_ellfit_find_compiler result)
  set(command cc)
  if(NOT "$ENV{CC}" STREQUAL "")
    separate_arguments(command UNIX_COMMAND "$ENV{CC}")
  endif()
  foreach(language C CXX)
    if(CMAKE_${language}_COMPILER)
      separate_arguments(arguments UNIX_COMMAND "${CMAKE_${language}_COMPILER_ARG1}")
      set(command ${CMAKE_${language}_COMPILER} ${arguments})
      # Only Clang takes the target as an option. GCC has a program for each, and CMake then ignores this.
      execute_process(COMMAND ${command} --version OUTPUT_VARIABLE version ERROR_QUIET)
      if(CMAKE_${language}_COMPILER_TARGET AND version MATCHES "clang")
        list(APPEND command "--target=${CMAKE_${language}_COMPILER_TARGET}")
      endif()
      break()
    endif()
  endforeach()
  if(CMAKE_SYSROOT)
    list(APPEND command "--sysroot=${CMAKE_SYSROOT}")
  endif()
  set(${result} "${command}" PARENT_SCOPE)
endfunction()

function(_ellfit_check_processors rust_target compiler)
  _ellfit_processor_of("${rust_target}" rust_processor)
  _ellfit_processor_of("${CMAKE_SYSTEM_PROCESSOR}" wanted)
  if(CMAKE_CROSSCOMPILING AND wanted AND NOT wanted STREQUAL rust_processor)
    message(FATAL_ERROR "This is a cross build for ${CMAKE_SYSTEM_PROCESSOR}, but cargo would build ellfit for "
                        "${rust_target}. Set ELLFIT_RUST_TARGET to Rust's name for your target, from "
                        "`rustc --print target-list`; see docs/install.md")
  endif()

  # A native build needs no compiler of CMake's, so one that cannot answer is no error here.
  execute_process(COMMAND ${compiler} -dumpmachine OUTPUT_VARIABLE machine OUTPUT_STRIP_TRAILING_WHITESPACE
                  RESULT_VARIABLE failed ERROR_QUIET)
  _ellfit_processor_of("${machine}" compiler_processor)
  if(NOT failed AND compiler_processor AND NOT compiler_processor STREQUAL rust_processor)
    list(JOIN compiler " " compiler)
    message(FATAL_ERROR "The compiler `${compiler}` builds for ${machine}, but cargo would build ellfit for "
                        "${rust_target}. Set CMAKE_C_COMPILER and ELLFIT_RUST_TARGET to the same target; "
                        "see docs/install.md")
  endif()
endfunction()

# Sets the cache variable to the first of the named programs that the compiler knows or the PATH has.
function(_ellfit_find_binutil variable compiler)
  foreach(name IN LISTS ARGN)
    execute_process(COMMAND ${compiler} -print-prog-name=${name} OUTPUT_VARIABLE known
                    OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    find_program(${variable} NAMES ${known} ${name} DOC "Binutils' ${name} for the target" NO_CMAKE_FIND_ROOT_PATH)
  endforeach()
  if(NOT ${variable})
    message(FATAL_ERROR "Building ellfit needs ${ARGV2} from GNU binutils. Install them, or set ${variable}")
  endif()
endfunction()

# Cargo takes a linker without arguments, so it gets a script that adds them.
function(_ellfit_write_linker compiler path)
  list(TRANSFORM compiler REPLACE "'" "'\\\\''")
  list(JOIN compiler "' '" words)
  file(GENERATE OUTPUT "${path}" CONTENT "#!/bin/sh\nexec '${words}' \"$@\"\n"
       FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
endfunction()

set(ellfit_rust_target "${ELLFIT_RUST_TARGET}")
if(NOT ellfit_rust_target)
  set(ellfit_rust_target "${ELLFIT_RUST_HOST}")
endif()
_ellfit_find_compiler(ellfit_compiler)
_ellfit_check_processors("${ellfit_rust_target}" "${ellfit_compiler}")
_ellfit_processor_of("${ellfit_rust_target}" ellfit_processor)

set(ellfit_rust_linker "")
if(CMAKE_CROSSCOMPILING OR NOT ellfit_rust_target STREQUAL ELLFIT_RUST_HOST)
  set(ellfit_rust_linker "${PROJECT_BINARY_DIR}/linker/cc")
  _ellfit_write_linker("${ellfit_compiler}" "${ellfit_rust_linker}")
elseif(NOT ELLFIT_RUST_TARGET)
  # Without --target, the build shares what a plain `cargo build --release` has compiled.
  set(ellfit_rust_target "")
endif()

# Not CMAKE_LINKER: that may be gold or lld, which lack options that the static library needs.
_ellfit_find_binutil(ELLFIT_LD "${ellfit_compiler}" ld.bfd ld)
_ellfit_find_binutil(ELLFIT_NM "${ellfit_compiler}" nm)
_ellfit_find_binutil(ELLFIT_OBJCOPY "${ellfit_compiler}" objcopy)
_ellfit_find_binutil(ELLFIT_AR "${ellfit_compiler}" ar)
