# Makes a static library that exports the same symbols as the shared one, and no others.
#
# Rust's own archive also exports its standard library, and its versions of cbrt, sqrt, __divdc3 and
# hundreds more. A linker that meets them there uses them for the whole program, in place of the
# system's. So the archive's members are first linked into one object, which binds our calls to our
# copies, and then all of that object's symbols but the API are made local.
#
# The variables ld, nm, objcopy and ar name the target's binutils.
function(write_static_library rust_archive shared_library output)
  execute_process(COMMAND "${nm}" --dynamic --defined-only --portability "${shared_library}"
                  OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCHALL "[^ \n]+ T " exports "${listing}")
  list(TRANSFORM exports REPLACE " T $" "")
  # Older linkers export these from every shared library.
  list(REMOVE_ITEM exports _init _fini)
  list(TRANSFORM exports PREPEND "--require-defined=" OUTPUT_VARIABLE require_exports)
  list(TRANSFORM exports PREPEND "--keep-global-symbol=" OUTPUT_VARIABLE keep_exports)

  # Section groups are dissolved, because the final link keeps one group of each name. Beside another
  # Rust library it could drop ours, whose symbols are by then local and cannot be replaced.
  cmake_path(REPLACE_EXTENSION output .o OUTPUT_VARIABLE object)
  execute_process(
    COMMAND "${ld}" --relocatable --gc-sections --force-group-allocation ${require_exports}
            -o "${object}" "${rust_archive}"
    COMMAND_ERROR_IS_FATAL ANY)

  # The standard library's embedded bitcode would crash ar and nm where they load an older LLVM's plugin.
  # Of the symbols that nothing needs, only Rust's own are kept, for profilers and debuggers.
  execute_process(
    COMMAND "${objcopy}" ${keep_exports} --remove-section=.llvmbc --remove-section=.llvmcmd
            --strip-unneeded --wildcard --keep-symbol=_ZN* --keep-symbol=_R* "${object}"
    COMMAND_ERROR_IS_FATAL ANY)

  file(REMOVE "${output}")
  execute_process(COMMAND "${ar}" rcsD "${output}" "${object}" COMMAND_ERROR_IS_FATAL ANY)
  file(REMOVE "${object}")
endfunction()
