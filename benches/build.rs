//! Builds the C++ peers for this very processor, as their users would.

use std::env;
use std::path::PathBuf;

fn main() {
    let root =
        PathBuf::from(env::var_os("ROOTSYS").expect("ROOTSYS names ROOT's folder; benches/run sets it"));
    let mut build = cxx_build::bridge("src/peers.rs");
    build.files(["hull", "enclosing", "root"].map(|name| format!("peers/{name}.cpp")));
    // The release profile gives -O3.
    build.std("c++17").debug(false).define("NDEBUG", None).warnings_into_errors(true).flag("-march=native");
    for folder in ["/usr/include/eigen3".into(), "/usr/include/opencv4".into(), root.join("include")] {
        build.flag("-isystem").flag(folder);
    }
    // GCC 12 sees these in its own AVX-512 headers, once Eigen has inlined them.
    build.flag("-Wno-maybe-uninitialized").flag("-Wno-uninitialized").compile("peers");

    let libraries = root.join("lib");
    println!("cargo::rustc-link-search={}", libraries.display());
    println!("cargo::rustc-link-arg=-Wl,-rpath,{}", libraries.display());
    for library in
        ["opencv_imgproc", "opencv_core", "gmp", "mpfr", "Physics", "Hist", "Matrix", "MathCore", "Core"]
    {
        println!("cargo::rustc-link-lib={library}");
    }
    println!("cargo::rerun-if-changed=peers");
    println!("cargo::rerun-if-changed=src/peers.rs");
    println!("cargo::rerun-if-env-changed=ROOTSYS");
}
