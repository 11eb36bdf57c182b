"""Checks an installation's notices against Cargo.lock: check_notices.py SOURCE_DIR PREFIX

The build asks `cargo tree` what is linked. This walks the graph of `cargo metadata` instead, and also
looks for the crates' paths in the binaries themselves.
"""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

# A crate under any other licence needs a decision, and not only a notice.
PERMISSIVE = {"0BSD", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "BSL-1.0", "ISC", "LLVM-exception", "MIT",
              "Unicode-3.0", "Unlicense", "Zlib"}
LICENCE_FILE = re.compile(r"(un)?licen[cs]e|copying|copyright|notice", re.IGNORECASE)


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()


def linked_packages(source: Path) -> dict[str, Any]:
    """Those that ellfit reaches by ordinary dependencies, by "NAME VERSION"."""
    host = output_of("rustc", "--print", "host-tuple")
    metadata = json.loads(output_of("cargo", "metadata", "--locked", "--format-version=1",
                                    f"--filter-platform={host}", f"--manifest-path={source}/Cargo.toml"))
    packages = {package["id"]: package for package in metadata["packages"]}
    edges = {node["id"]: node["deps"] for node in metadata["resolve"]["nodes"]}
    linked: dict[str, Any] = {}
    waiting = [metadata["resolve"]["root"]]
    while waiting:
        for edge in edges[waiting.pop()]:
            package = packages[edge["pkg"]]
            crate = f"{package['name']} {package['version']}"
            is_ordinary = any(kind["kind"] is None for kind in edge["dep_kinds"])
            is_macro = any("proc-macro" in target["kind"] for target in package["targets"])
            if is_ordinary and not is_macro and crate not in linked:
                linked[crate] = package
                waiting.append(edge["pkg"])
    return linked


def compiled_crates(source: Path) -> set[str]:
    """Those that the crate's own build compiles. The graph also has optional ones that only tests enable."""
    tree = output_of("cargo", "tree", "--locked", "--edges=normal", "--prefix=none", "--color=never",
                     f"--manifest-path={source}/Cargo.toml")
    return {f"{name} {version}" for name, version in re.findall(r"^(\S+) v(\S+)", tree, re.MULTILINE)}


def words_of(path: Path) -> str:
    return " ".join(path.read_text(encoding="utf-8", errors="replace").split())


def licence_files(package: dict[str, Any]) -> list[Path]:
    folder = Path(package["manifest_path"]).parent
    candidates = [*folder.iterdir(), *folder.glob("assets/**/*")]
    return [path for path in candidates if path.is_file() and LICENCE_FILE.match(path.name)]


def complaints_about(source: Path, prefix: Path) -> list[str]:
    folder = prefix / "share/doc/ellfit"
    notices = folder / "THIRD-PARTY-NOTICES.txt"
    words = words_of(notices)
    crate_list = notices.read_text(encoding="utf-8").split("\n=====")[0]
    listed = dict(re.findall(r"^  (\S+ \S+): (.*)$", crate_list, re.MULTILINE))
    lock = re.findall(r'^name = "(.*)"\nversion = "(.*)"$', (source / "Cargo.lock").read_text(), re.MULTILINE)
    locked = {f"{name} {version}" for name, version in lock}
    linked = linked_packages(source)

    # A panic's message holds the path of its source file.
    binaries = b"".join((prefix / name).read_bytes() for name in ("bin/ellfit", "lib/libellfit.a"))
    folders = set(re.findall(rb"(?<!/rust/deps)/([\w-]+)-(\d+\.\d+\.\d+[\w.+-]*)/src/", binaries))
    seen = {f"{name.decode()} {version.decode()}" for name, version in folders} & locked
    assert seen, "the binaries name no crate, so this check has gone blind"

    expected = (linked.keys() & compiled_crates(source)) | seen
    complaints = [f"not in Cargo.lock: {crate}" for crate in listed.keys() - locked]
    complaints += [f"not listed: {crate}" for crate in expected - listed.keys()]
    complaints += [f"listed but not linked: {crate}" for crate in listed.keys() - expected]
    for crate in listed.keys() & linked.keys():
        if listed[crate] != linked[crate]["license"]:
            complaints.append(f"wrong licence: {crate}")
        if not set(re.findall(r"[\w.-]+", listed[crate])) - {"AND", "OR", "WITH"} <= PERMISSIVE:
            complaints.append(f"not known to be permissive: {crate}")
        files = licence_files(linked[crate])
        if not files:
            complaints.append(f"no licence file: {crate}")
        complaints += [f"text is missing: {crate}, {file}" for file in files if words_of(file) not in words]

    rust_version = output_of("rustc", "--version").split()[1]
    phrases = [f"standard library of Rust {rust_version}", "UNICODE LICENSE", "Bitstream Vera"]
    complaints += [f"not mentioned: {phrase}" for phrase in phrases if phrase not in words]
    if "The Rust Project Developers" not in words_of(folder / "RUST-STANDARD-LIBRARY.html"):
        complaints.append("the standard library's notices are not Rust's")
    return complaints


if __name__ == "__main__":
    sys.exit("\n".join(sorted(complaints_about(Path(sys.argv[1]), Path(sys.argv[2])))) or None)
