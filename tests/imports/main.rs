//! No import goes in a circle, in the library, the derive, their templates or the benchmark.
#![cfg(feature = "build")]

mod graph;

use std::path::{Path, PathBuf};

use self::graph::Graph;

/// The `lib.rs`, `main.rs` and `build.rs` of each crate in a folder or below it.
fn crate_roots(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let roots = |path: PathBuf| match path.file_name().unwrap().to_str() {
        Some("lib.rs" | "main.rs") => vec![path],
        Some("build.rs") if path.with_file_name("Cargo.toml").exists() => vec![path],
        Some(name) if name != "target" && path.is_dir() => crate_roots(&path),
        _ => Vec::new(),
    };
    paths.flat_map(roots).collect()
}

#[test]
fn no_import_goes_in_a_circle() {
    let mut circles = Vec::new();
    for folder in ["src", "lexgen-macro/src", "benches", "fuzz/src", "tests"] {
        let roots = crate_roots(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
        assert!(!roots.is_empty(), "{folder} has no crate");
        for root in roots {
            let found = Graph::of_crate(&root).circles();
            circles.extend(found.iter().map(|circle| format!("{}: {circle}", root.display())));
        }
    }
    assert!(circles.is_empty(), "\n{}", circles.join("\n"));
}

#[test]
fn a_circle_is_found_however_it_is_written() {
    let circles = |root: &str, child: &str| {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("lib.rs"), root).unwrap();
        std::fs::write(folder.path().join("a.rs"), child).unwrap();
        Graph::of_crate(&folder.path().join("lib.rs")).circles()
    };
    let found = ["crate -> crate::a -> crate"];
    assert_eq!(circles("mod a; pub use a::A;", "use super::B;"), found);
    assert_eq!(circles("mod a; use self::{a::{A as C}};", "use crate::*;"), found);
    assert_eq!(circles("mod a; fn f() { a::g() }", "fn g() { dbg!(super::f()); }"), found);
    assert_eq!(circles("#[path = \"a.rs\"] mod b; use b::A;", "use super::B;").len(), 1);
    assert!(circles("mod a;", "use super::B;").is_empty());
    assert!(circles("mod a; use a::A;", "pub(super) const A: &str = \"super::B\";").is_empty());
}
