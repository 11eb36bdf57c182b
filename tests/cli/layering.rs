//! Imports run one way: down the table of stages in the manual, and never in a circle among files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use syn::visit::Visit;

use crate::manual::{ROOT, files_under};

/// A module's path in the crate. The program's modules are under `cli`.
type Module = Vec<String>;

/// The paths that a file's code names, in `use` or anywhere else. Its unit tests are left out.
#[derive(Default)]
struct Paths(Vec<Vec<String>>);

impl Paths {
    fn add_tree(&mut self, mut path: Vec<String>, tree: &syn::UseTree) {
        match tree {
            syn::UseTree::Path(step) => {
                return self.add_tree([path, vec![step.ident.to_string()]].concat(), &step.tree);
            }
            syn::UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.add_tree(path.clone(), tree));
            }
            syn::UseTree::Name(syn::UseName { ident })
            | syn::UseTree::Rename(syn::UseRename { ident, .. }) => path.push(ident.to_string()),
            syn::UseTree::Glob(_) => {}
        }
        self.0.push(path);
    }
}

impl Visit<'_> for Paths {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add_tree(Vec::new(), &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.0.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        syn::visit::visit_path(self, path);
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        if item.ident != "tests" {
            syn::visit::visit_item_mod(self, item);
        }
    }
}

struct Crate(BTreeMap<Module, Paths>);

impl Crate {
    /// From each file's place under `src`, and its text.
    fn of<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let parsed = |(file, text): (&str, &str)| {
            let steps =
                file.trim_end_matches(".rs").split('/').filter(|step| !["mod", "lib", "main"].contains(step));
            let mut paths = Paths::default();
            paths.visit_file(&syn::parse_file(text).unwrap());
            (steps.map(str::to_owned).collect(), paths)
        };
        Self(files.into_iter().map(parsed).collect())
    }

    fn of_sources() -> Self {
        let source = Path::new(ROOT).join("src");
        let files: Vec<_> = files_under(&source)
            .into_iter()
            .filter(|file| {
                file.extension().is_some_and(|extension| extension == "rs") && !file.ends_with("tests.rs")
            })
            .map(|file| {
                (
                    file.strip_prefix(&source).unwrap().to_str().unwrap().to_owned(),
                    fs::read_to_string(&file).unwrap(),
                )
            })
            .collect();
        Self::of(files.iter().map(|(file, text)| (file.as_str(), text.as_str())))
    }

    /// The file that a path leads to. An item that the crate's root passes on leads to where the root has it from.
    fn resolve(&self, from: &Module, path: &[String]) -> Module {
        let (mut module, mut steps) = (from.clone(), path.iter());
        while let Some(step) = steps.next() {
            match step.as_str() {
                "crate" => module.truncate(usize::from(from.first().is_some_and(|folder| folder == "cli"))),
                "super" => drop(module.pop()),
                "self" => {}
                _ if self.0.contains_key(&[&module[..], std::slice::from_ref(step)].concat()) => {
                    module.push(step.clone())
                }
                _ if module.is_empty() && !from.is_empty() => {
                    let passed_on = self.0[&module].0.iter().find(|path| path.last() == Some(step));
                    return passed_on.map_or(module.clone(), |path| self.resolve(&module, path));
                }
                _ => steps = [].iter(),
            }
        }
        module
    }

    fn imports(&self, from: &Module) -> BTreeSet<Module> {
        self.0[from].0.iter().map(|path| self.resolve(from, path)).filter(|module| module != from).collect()
    }

    /// The files that are left after those that import none of the rest, or that none imports, are taken away.
    fn in_circles(&self) -> Vec<String> {
        let mut left: BTreeMap<_, _> = self.0.keys().map(|module| (module, self.imports(module))).collect();
        while let Some(free) = left.keys().copied().find(|module| {
            left[module].iter().all(|import| !left.contains_key(import))
                || left.values().all(|imports| !imports.contains(*module))
        }) {
            left.remove(free);
        }
        left.keys().map(|module| module.join("/")).collect()
    }

    /// The imports from a stage that comes later.
    fn against_the_stages(&self, stages: &[&str]) -> Vec<String> {
        let place = |module: &Module| {
            let folder = module.first()?;
            Some(
                stages
                    .iter()
                    .position(|stage| stage == folder)
                    .unwrap_or_else(|| panic!("{folder} is not in the table")),
            )
        };
        let imports = self.0.keys().flat_map(|from| self.imports(from).into_iter().map(move |to| (from, to)));
        imports
            .filter(|(from, to)| !from.is_empty() && place(to) > place(from))
            .map(|(from, to)| format!("{} imports {}", from.join("/"), to.join("/")))
            .collect()
    }
}

#[test]
fn imports_point_only_up_the_table_of_stages() {
    let page = fs::read_to_string(Path::new(ROOT).join("docs/architecture.md")).unwrap();
    let rows = page.split("\n## ").find(|section| section.starts_with("The stages")).unwrap().lines();
    let stages: Vec<&str> = rows
        .filter_map(|row| row.strip_prefix("| `")?.split('|').next())
        .flat_map(|cell| cell.split('`').step_by(2))
        .collect();
    assert_eq!(Crate::of_sources().against_the_stages(&stages), [""; 0]);
}

#[test]
fn no_files_import_one_another_in_a_circle() {
    assert_eq!(Crate::of_sources().in_circles(), [""; 0]);
}

#[test]
fn these_checks_see_through_the_root_and_within_a_folder() {
    let tangled = Crate::of([
        ("lib.rs", "pub use late::Late;"),
        ("early/mod.rs", "fn f(_: crate::Late) {}"),
        ("late/mod.rs", "use a::A; pub struct Late;"),
        ("late/a.rs", "use super::{b::B};"),
        ("late/b.rs", "fn g() { super::a::h() }"),
    ]);
    assert_eq!(tangled.against_the_stages(&["early", "late"]), ["early imports late"]);
    assert_eq!(tangled.in_circles(), ["late/a", "late/b"]);
}
