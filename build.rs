//! Gives the shared library its SONAME, which Cargo does not.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libellfit.so.0");
        // A host's `dlclose` must not unmap code that thread-local destructors still point to.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    }
}
