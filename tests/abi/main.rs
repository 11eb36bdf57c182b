//! The C header is current.

use std::path::Path;

#[test]
fn the_committed_header_is_what_cbindgen_writes() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let bindings =
        cbindgen::Builder::new().with_config(config).with_src(root.join("src/lib.rs")).generate().unwrap();
    let (mut written, path) = (Vec::new(), root.join("include/ellfit.h"));
    bindings.write(&mut written);
    if std::env::var_os("ELLFIT_UPDATE_HEADER").is_some() {
        std::fs::write(&path, &written).unwrap();
    }
    assert!(
        std::fs::read(path).unwrap() == written,
        "include/ellfit.h is stale; run ELLFIT_UPDATE_HEADER=1 cargo test --test abi"
    );
}
