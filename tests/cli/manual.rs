//! The manual is true: its commands are replayed, its code is the tested code, and its links lead somewhere.

use std::fs;
use std::path::{Path, PathBuf};

use crate::shell;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

fn pages() -> Vec<(PathBuf, String)> {
    let mut paths = files_under(&Path::new(ROOT).join("docs"));
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    paths.extend(["README.md", "CONTRIBUTING.md"].map(|name| Path::new(ROOT).join(name)));
    paths.into_iter().map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

/// Each fenced block's language and text.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
}

/// Whether `printed` is the `quoted` lines, where `…` stands for any lines left out.
fn matches(quoted: &[&str], printed: &[&str]) -> bool {
    match quoted.split_first() {
        None => printed.is_empty(),
        Some((line, rest)) if line.trim() == "…" => {
            (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..]))
        }
        Some((line, rest)) => printed.first() == Some(line) && matches(rest, &printed[1..]),
    }
}

/// A page's commands run in order, in a folder that has `examples/` and an empty `docs/`. A figure
/// that they write there must be the committed one.
#[test]
fn console_blocks_print_what_is_quoted() {
    let mut replayed = 0;
    for (path, page) in pages() {
        let folder = tempfile::tempdir().unwrap();
        shell(&format!("ln -s '{ROOT}/examples' . && mkdir docs"), folder.path(), b"").text();
        for (_, transcript) in blocks(&page).filter(|(language, _)| *language == "console") {
            for step in format!("\n{transcript}").replace(" \\\n", " ").split("\n$ ").skip(1) {
                let mut lines = step.lines();
                let command = lines.next().unwrap().replace("cargo run --release --", "ellfit");
                let printed = shell(&format!("{{ {command}; }} 2>&1"), folder.path(), b"").out;
                assert!(
                    matches(&lines.collect::<Vec<_>>(), &printed.lines().collect::<Vec<_>>()),
                    "{path:?}: `{command}` prints\n{printed}"
                );
                replayed += 1;
            }
        }
        for figure in files_under(&folder.path().join("docs")) {
            let committed = Path::new(ROOT).join("docs").join(figure.file_name().unwrap());
            assert!(
                fs::read(&figure).unwrap() == fs::read(&committed).unwrap(),
                "{committed:?} is not what its command draws"
            );
        }
    }
    assert!(replayed > 5);
}

#[test]
fn code_is_taken_from_what_the_tests_compile() {
    let unindented = |text: &str| text.lines().map(str::trim).collect::<Vec<_>>().join("\n");
    let files =
        ["examples", "tests"].into_iter().flat_map(|folder| files_under(&Path::new(ROOT).join(folder)));
    let sources: Vec<String> =
        files.filter_map(|path| fs::read_to_string(path).ok()).map(|text| unindented(&text)).collect();
    for (path, page) in pages() {
        for (_, code) in blocks(&page).filter(|(language, _)| {
            ["c", "cpp", "fortran", "cmake", "python", "rust", "json"].contains(language)
        }) {
            assert!(
                sources.iter().any(|source| source.contains(&unindented(code))),
                "{path:?}: no example or test has\n{code}"
            );
        }
    }
}

#[test]
fn links_lead_somewhere() {
    for (path, page) in pages() {
        let prose: String = page.split("```").step_by(2).collect();
        for target in prose
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
            .filter(|target| !target.contains("://"))
        {
            assert!(path.with_file_name(target).exists(), "{path:?} links to {target}");
        }
    }
}
