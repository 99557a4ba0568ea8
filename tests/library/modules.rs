//! Reads a crate as tokens, and finds what each of its modules names. It follows `super`, groups,
//! renamings and re-exports to the module that defines a thing. Tests are left out.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Such as `["view", "format"]`. That of the crate's root is empty.
pub type Name = Vec<String>;

#[derive(Default)]
pub struct Module {
    /// What each `use` brings in, by the name that it gets here.
    imports: BTreeMap<String, Name>,
    /// What each `use …::*` opens.
    globs: Vec<Name>,
    /// Every path that is written in it, apart from those that it only passes on by `pub use`.
    paths: BTreeSet<Name>,
    pub types: BTreeSet<String>,
    pub functions: BTreeSet<String>,
    /// The type of each `impl` that is no trait's, with each function in it.
    pub methods: BTreeSet<(String, String)>,
    /// The names that stand after a `.` or a `::`, and before a `(`.
    pub calls: BTreeSet<String>,
    pub public_items: usize,
}

pub enum Target {
    Module(Name),
    /// A whole path into another crate, such as `std::fs::read`.
    Outside(String),
}

pub struct Crate {
    pub modules: BTreeMap<Name, Module>,
    read_file: Box<dyn Fn(&Name) -> String>,
}

impl Crate {
    pub fn in_folder(folder: &str) -> Crate {
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).join("src");
        Crate::read(move |name| {
            let stem = if name.is_empty() { "lib".into() } else { name.join("/") };
            let read = |ending| std::fs::read_to_string(source.join(format!("{stem}{ending}")));
            read(".rs").or_else(|_| read("/mod.rs")).unwrap()
        })
    }

    pub fn read(read_file: impl Fn(&Name) -> String + 'static) -> Crate {
        let root = read_file(&Name::new()).parse().unwrap();
        let mut whole = Crate { modules: BTreeMap::new(), read_file: Box::new(read_file) };
        whole.walk(root, &Name::new(), None);
        whole
    }

    /// All that a module names.
    pub fn targets(&self, module: &Name) -> impl Iterator<Item = Target> {
        let Module { globs, paths, .. } = &self.modules[module];
        let is_bare = |path: &&Name| !["crate", "super", "self"].contains(&path[0].as_str());
        // Any name may have come in by a `*`.
        let by_globs = globs.iter().flat_map(move |glob| {
            paths.iter().filter(is_bare).map(|path| [&glob[..], path].concat())
        });
        paths.iter().cloned().chain(by_globs).map(move |path| self.resolve(module, &path))
    }

    fn resolve(&self, from: &Name, path: &[String]) -> Target {
        let Some((first, rest)) = path.split_first() else { return Target::Module(from.clone()) };
        let child = [&from[..], std::slice::from_ref(first)].concat();
        match (first.as_str(), self.modules[from].imports.get(first)) {
            ("crate", _) => self.resolve(&Name::new(), rest),
            ("self", _) => self.resolve(from, rest),
            ("super", _) => self.resolve(&from[..from.len() - 1].to_vec(), rest),
            _ if self.modules.contains_key(&child) => self.resolve(&child, rest),
            (_, Some(import)) if import[0] != *first => {
                self.resolve(from, &[import, rest].concat())
            }
            ("std" | "clap" | "langc_lexer", _) => Target::Outside(path.join("::")),
            ("print" | "println" | "eprint" | "eprintln" | "dbg", _) if rest == ["!"] => {
                Target::Outside("std::io::stdout".into())
            }
            _ => Target::Module(from.clone()),
        }
    }

    /// `owner` is the type whose `impl` these tokens are the body of.
    fn walk(&mut self, stream: TokenStream, name: &Name, owner: Option<&str>) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let words: Vec<String> = tokens.iter().map(word).collect();
        let word_at = |index: usize| words.get(index).map_or("", String::as_str);
        let mut index = 0;
        self.modules.entry(name.clone()).or_default();
        while index < tokens.len() {
            let before = word_at(index.wrapping_sub(1));
            let end_of =
                |ends: &[&str]| (index..words.len()).find(|&at| ends.contains(&word_at(at)));
            let follows_dot = before == "." && word_at(index.wrapping_sub(2)) != ".";
            let module = self.modules.get_mut(name).unwrap();
            match (word_at(index), word_at(index + 1)) {
                ("#", "[cfg(test)]") => index = end_of(&[";", "{"]).unwrap(),
                ("#", attribute) if attribute.starts_with("[path") => {
                    panic!("{name:?} has #[path]")
                }
                ("include", "!") | ("extern", "crate") => panic!("{name:?} hides an import"),
                ("pub", next) if next != "(" => module.public_items += 1,
                ("mod", child) => {
                    let child = [&name[..], &[child.to_owned()]].concat();
                    let body = match &tokens[index + 2] {
                        TokenTree::Group(body) => body.stream(),
                        _ => (self.read_file)(&child).parse().unwrap(),
                    };
                    self.walk(body, &child, None);
                    index += 2;
                }
                ("use", next) if next != "<" => {
                    let end = end_of(&[";"]).unwrap();
                    for (local, path) in imports(&tokens[index + 1..end], &[]) {
                        assert!(local != "*" || before != "pub", "{name:?} passes on a `*`");
                        if before != "pub" {
                            module.paths.insert(path.clone());
                        }
                        if local == "*" {
                            module.globs.push(path);
                        } else {
                            module.imports.insert(local, path);
                        }
                    }
                    index = end;
                }
                ("struct" | "enum", new_type) => _ = module.types.insert(new_type.into()),
                ("fn", function) if function != "(" => {
                    module.functions.insert(function.into());
                    module.methods.extend(owner.map(|owner| (owner.into(), function.into())));
                    index += 1;
                }
                _ if matches!(tokens[index], TokenTree::Group(_)) => {
                    let TokenTree::Group(group) = &tokens[index] else { unreachable!() };
                    self.walk(group.stream(), name, impl_type(&words[..index]));
                }
                (first, _) if matches!(tokens[index], TokenTree::Ident(_)) => {
                    let mut path = vec![first.to_owned()];
                    while word_at(index + 1) == ":"
                        && word_at(index + 2) == ":"
                        && is_name(word_at(index + 3))
                    {
                        index += 3;
                        path.push(word_at(index).into());
                    }
                    let next = word_at(index + 1);
                    if next == "(" && (follows_dot || path.len() > 1) {
                        module.calls.insert(word_at(index).into());
                    }
                    if next == "!" {
                        path.push("!".into());
                    }
                    // A lone small word is a variable or a field, unless it is a function's call.
                    let is_item =
                        path.len() > 1 || next == "(" || first.starts_with(char::is_uppercase);
                    if is_item && !follows_dot {
                        module.paths.insert(path);
                    }
                }
                _ => {}
            }
            index += 1;
        }
    }
}

/// A bracket stands for all that is inside it, but an attribute is written out.
fn word(token: &TokenTree) -> String {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => "{".into(),
        TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => "(".into(),
        other => other.to_string().replace(' ', ""),
    }
}

fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| first.is_alphabetic() || first == '_')
}

/// The `Nfa` of `impl<'a> Nfa<'a>`, if the words end in such a heading.
fn impl_type(words: &[String]) -> Option<&str> {
    let heading = words.rsplit(|word| word == ";" || word == "{").next()?;
    let start = heading.iter().position(|word| word == "impl")?;
    if heading.iter().any(|word| word == "for" || word == "fn") {
        return None;
    }
    heading[start..].iter().find(|word| word.starts_with(char::is_uppercase)).map(String::as_str)
}

/// The leaves of a `use`: the name that each gets, and its path.
fn imports(tokens: &[TokenTree], prefix: &[String]) -> Vec<(String, Name)> {
    let mut leaves = Vec::new();
    for branch in tokens.split(|token| word(token) == ",").filter(|branch| !branch.is_empty()) {
        let words: Vec<String> = branch.iter().map(word).collect();
        let written = words.iter().take_while(|word| *word != "as").filter(|word| is_name(word));
        let mut path: Name = prefix.iter().chain(written).cloned().collect();
        if let Some(TokenTree::Group(group)) = branch.last() {
            leaves.extend(imports(&Vec::from_iter(group.stream()), &path));
            continue;
        }
        path.pop_if(|last| last == "self");
        let local = words.last().filter(|last| *last != "self").or(path.last());
        leaves.push((local.unwrap().clone(), path));
    }
    leaves
}
