//! Which modules of a crate name which others. To declare a module is not to import it.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::path::{Path, PathBuf};

use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Expr, ExprLit, ItemMod, Lit, Token, UseTree};

/// The names that lead to a module or an item.
type Names = Vec<String>;

/// For each module, the others that it imports from.
pub struct Graph(BTreeMap<Names, BTreeSet<Names>>);

impl Graph {
    /// Reads the crate with this root, whatever its `cfg` attributes say.
    pub fn of_crate(root: &Path) -> Graph {
        let mut paths = BTreeMap::new();
        read(root, vec!["crate".into()], &mut paths);
        let imports = |module: &Names| {
            let targets = paths[module].iter().map(|path| resolve(module, path, &paths));
            (module.clone(), targets.filter(|target| target != module).collect())
        };
        Graph(paths.keys().map(imports).collect())
    }

    /// A shortest circle through each module that is on one, unless an earlier one has passed it.
    pub fn circles(&self) -> Vec<String> {
        let mut circles: Vec<Vec<&Names>> = Vec::new();
        for module in self.0.keys() {
            if !circles.iter().any(|circle| circle.contains(&module)) {
                circles.extend(self.circle_through(module));
            }
        }
        let names = |circle: &[&Names]| Vec::from_iter(circle.iter().map(|it| it.join("::")));
        circles.iter().map(|circle| names(circle).join(" -> ")).collect()
    }

    fn circle_through<'g>(&'g self, module: &'g Names) -> Option<Vec<&'g Names>> {
        let (mut trails, mut seen) = (VecDeque::from([vec![module]]), BTreeSet::new());
        while let Some(trail) = trails.pop_front() {
            for next in self.0[*trail.last()?].iter().filter(|&next| seen.insert(next)) {
                let longer = [&trail[..], &[next]].concat();
                if next == module {
                    return Some(longer);
                }
                trails.push_back(longer);
            }
        }
        None
    }
}

/// For each module, the paths that are written in it.
type Paths = BTreeMap<Names, Vec<Names>>;

/// The last module on a path. One that leads into another crate stays at `from`.
fn resolve(from: &Names, path: &Names, modules: &Paths) -> Names {
    let mut at = from.clone();
    for name in path {
        let next = match name.as_str() {
            "crate" => at[..1].to_vec(),
            "super" => at[..at.len() - 1].to_vec(),
            "self" => continue,
            _ => [&at[..], std::slice::from_ref(name)].concat(),
        };
        // A module that is imported whole stands in for one that generated code has in its place.
        let imported = modules[&at].iter().filter(|path| path.last() == Some(name));
        let found = [&next].into_iter().chain(imported).find(|&it| modules.contains_key(it));
        let Some(found) = found else { break };
        at = found.clone();
    }
    at
}

fn read(file: &Path, module: Names, paths: &mut Paths) {
    let syntax = syn::parse_file(&std::fs::read_to_string(file).unwrap()).unwrap();
    paths.entry(module.clone()).or_default();
    Reader { folder: file.parent().unwrap(), module, paths }.visit_file(&syntax);
}

struct Reader<'r> {
    /// Where the module's children are. One that has children is always a `mod.rs` or a root.
    folder: &'r Path,
    module: Names,
    paths: &'r mut Paths,
}

impl Reader<'_> {
    fn note(&mut self, path: Names) {
        self.paths.get_mut(&self.module).unwrap().push(path);
    }

    fn note_all(&mut self, tree: &UseTree, before: &[String]) {
        let and = |name: &syn::Ident| [before, &[name.to_string()]].concat();
        match tree {
            UseTree::Path(path) => self.note_all(&path.tree, &and(&path.ident)),
            UseTree::Group(group) => group.items.iter().for_each(|it| self.note_all(it, before)),
            UseTree::Name(name) => self.note(and(&name.ident)),
            UseTree::Rename(rename) => self.note(and(&rename.ident)),
            UseTree::Glob(_) => self.note(before.to_vec()),
        }
    }

    fn file_of(&self, item: &ItemMod) -> PathBuf {
        let attribute = item.attrs.iter().find(|attribute| attribute.path().is_ident("path"));
        let name = &item.ident;
        match attribute.map(|attribute| &attribute.meta.require_name_value().unwrap().value) {
            Some(Expr::Lit(ExprLit { lit: Lit::Str(path), .. })) => self.folder.join(path.value()),
            _ if self.folder.join(format!("{name}.rs")).exists() => {
                self.folder.join(format!("{name}.rs"))
            }
            _ => self.folder.join(format!("{name}/mod.rs")),
        }
    }
}

impl Visit<'_> for Reader<'_> {
    fn visit_item_mod(&mut self, item: &ItemMod) {
        let module = [&self.module[..], &[item.ident.to_string()]].concat();
        if item.content.is_none() {
            return read(&self.file_of(item), module, self.paths);
        }
        self.paths.entry(module.clone()).or_default();
        visit::visit_item_mod(&mut Reader { folder: self.folder, module, paths: self.paths }, item);
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.note_all(&item.tree, &[]);
    }

    /// A single name is a variable or a type, even if a module has that name too.
    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.note(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let arguments = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated);
        arguments.iter().flatten().for_each(|argument| self.visit_expr(argument));
        visit::visit_macro(self, call);
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}
