# Gathers the licence notices of everything that is linked into the libraries and the program.
#
# The texts come from the very sources that cargo has just compiled, so they need no network and cannot
# fall behind Cargo.lock. The variables cargo and cargo_options are those of that build.

# Lines of "NAME vVERSION LICENCE". Build scripts, procedural macros and tests leave no code of their own
# in the binaries, so their crates are left out.
function(list_linked_crates result)
  execute_process(
    COMMAND "${cargo}" tree ${cargo_options} --edges normal,no-proc-macro --prefix none --color never
            --format "{p} {l}"
    OUTPUT_VARIABLE tree OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  # The first line is ellfit itself, and a star marks a crate that was listed before.
  string(REGEX MATCHALL "\n[^\n]+" crates "${tree}")
  list(TRANSFORM crates REPLACE "\n| \\(\\*\\)$" "")
  list(REMOVE_DUPLICATES crates)
  list(SORT crates)
  set(${result} "${crates}" PARENT_SCOPE)
endfunction()

# The folder of a crate's sources, from the JSON messages of `cargo build`.
function(find_crate messages name version result)
  string(REGEX REPLACE "[.+]" "[\\0]" version_pattern "${version}")
  if(NOT messages MATCHES "[#/]${name}[@#]${version_pattern}\",\"manifest_path\":\"([^\"]*)/Cargo.toml\"")
    message(FATAL_ERROR "cargo did not report the sources of ${name} ${version}, whose licence must be gathered")
  endif()
  set(${result} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

# Subfolders count, since an embedded font's licence lies beside the font.
function(list_licence_files folder result)
  string(REGEX REPLACE "[][*?]" "[\\0]" literal_folder "${folder}")
  file(GLOB_RECURSE files RELATIVE "${folder}" "${literal_folder}/*")
  list(FILTER files INCLUDE REGEX "(^|/)((UN)?LICEN[CS]E|[Ll]icen[cs]e|COPYING|COPYRIGHT|NOTICE)")
  list(FILTER files EXCLUDE REGEX "^(tests|benches|examples)/|\\.rs$")
  set(${result} "${files}" PARENT_SCOPE)
endfunction()

# Many crates carry the same text, which is kept once, under the names of all of them.
macro(add_text owner path)
  file(SHA256 "${path}" hash)
  list(APPEND hashes ${hash})
  set(path_of_${hash} "${path}")
  string(APPEND owners_of_${hash} "${owner}\n")
endmacro()

# Sets rust_version, and rust_notices to the toolchain's own account of its standard library.
function(find_rust_notices)
  cmake_path(GET cargo PARENT_PATH cargo_dir)
  find_program(rustc NAMES $ENV{RUSTC} rustc PATHS "${cargo_dir}" REQUIRED)
  execute_process(COMMAND "${rustc}" --version OUTPUT_VARIABLE version COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND "${rustc}" --print sysroot OUTPUT_VARIABLE sysroot OUTPUT_STRIP_TRAILING_WHITESPACE
                  COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCH "[0-9][^ \n]*" version "${version}")
  file(GLOB found "${sysroot}/share/doc/rust*/COPYRIGHT-library.html"
                  "${sysroot}/share/licenses/rust*/COPYRIGHT-library.html")
  list(POP_FRONT found notices)
  set(rust_version "${version}" PARENT_SCOPE)
  set(rust_notices "${notices}" PARENT_SCOPE)
endfunction()

function(write_notices messages output_dir)
  file(MAKE_DIRECTORY "${output_dir}")
  set(hashes "")

  set(crate_list "")
  list_linked_crates(crates)
  foreach(crate IN LISTS crates)
    string(REGEX MATCH "^([^ ]+) v([^ ]+) *(.*)" crate "${crate}")
    set(name "${CMAKE_MATCH_1}")
    set(version "${CMAKE_MATCH_2}")
    string(APPEND crate_list "  ${name} ${version}: ${CMAKE_MATCH_3}\n")
    find_crate("${messages}" "${name}" "${version}" folder)
    list_licence_files("${folder}" files)
    if(NOT files)
      message(WARNING "${name} ${version} has no licence file, so the notices only name its licence")
    endif()
    foreach(file IN LISTS files)
      add_text("${name} ${version}, ${file}" "${folder}/${file}")
    endforeach()
  endforeach()

  find_rust_notices()
  if(rust_notices)
    set(rust_details "Its copyright notices are in RUST-STANDARD-LIBRARY.html, beside this file.")
    configure_file("${rust_notices}" "${output_dir}/RUST-STANDARD-LIBRARY.html" COPYONLY NO_SOURCE_PERMISSIONS)
    # That page names these licences without giving their texts.
    cmake_path(REPLACE_FILENAME rust_notices licenses OUTPUT_VARIABLE folder)
    foreach(licence Apache-2.0 MIT BSD-2-Clause LLVM-exception Unicode-3.0)
      if(EXISTS "${folder}/${licence}.txt")
        add_text("Rust ${rust_version}, ${licence}.txt" "${folder}/${licence}.txt")
      endif()
    endforeach()
  else()
    set(rust_details "The toolchain of this build did not have its detailed notices, COPYRIGHT-library.html.")
    message(WARNING "This Rust has no COPYRIGHT-library.html, so the notices only name the standard library's "
                    "licences. To make a package for others, build with a toolchain from rustup")
  endif()

  set(output "${output_dir}/THIRD-PARTY-NOTICES.txt")
  file(WRITE "${output}" "\
ellfit's libraries and its program contain the following work of others.

The standard library of Rust ${rust_version}, copyright The Rust Project Developers and others, under
MIT OR Apache-2.0, with parts under BSD-2-Clause, Unicode-3.0 and Apache-2.0 WITH LLVM-exception.
${rust_details}

The DejaVu Sans font, in the program and the PDF figures that it writes. Its licence is given below
among the files of the crate dejavu.

These Rust crates, some of them in the program only:

${crate_list}
Their licences and notices follow, each under the names of all the files that have this text.
")
  string(REPEAT "=" 100 rule)
  list(REMOVE_DUPLICATES hashes)
  foreach(hash IN LISTS hashes)
    file(READ "${path_of_${hash}}" text)
    file(APPEND "${output}" "\n${rule}\n${owners_of_${hash}}${rule}\n\n${text}")
  endforeach()
endfunction()
