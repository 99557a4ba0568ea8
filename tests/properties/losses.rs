//! `fix` loses nothing that was written, in a file of any kind.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use fastrand::Rng;
use langc::command::{self, Fix, Host, Memory, Options};
use langc::{Language, Severity};

/// The files of the project that have a mistake of their own kind with a certain fix.
const WITH_MISTAKES: &[&str] = &[
    "samples/errors/bad-phrase.lang",
    "samples/errors/doubtful-grammar.txt",
    "samples/errors/undeclared-function.lang",
    "samples/errors/unexpected-lexeme.lang",
    "samples/errors/unterminated-string.lang",
    "samples/errors/wrong-count.cpp",
    "samples/habits.lang",
    "tests/cli/translator/slips.cpp",
    "tests/cli/translator/slips.h",
];
const FOLDERS: [&str; 14] = [
    ".ci",
    "automata",
    "benches",
    "docs",
    "examples",
    "fuzz",
    "lexer",
    "parser",
    "samples",
    "semantics",
    "src",
    "tests",
    "text",
    "web",
];
const NOT_OURS: [&str; 4] = ["target", "node_modules", "corpus", "artifacts"];

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let ours = paths.filter(|path| !NOT_OURS.iter().any(|name| path.ends_with(name)));
    ours.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}

/// Each is alone in its folder, and has a name that tells nothing.
#[test]
fn of_all_the_projects_files_only_those_with_mistakes_are_changed() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut files = Vec::from_iter(FOLDERS.iter().flat_map(|name| files_in(&root.join(name))));
    let on_top =
        ["README.md", "LICENSE", "Cargo.toml", "lexemes.txt", "grammar.txt", "semantics.txt"];
    files.extend(on_top.map(|name| root.join(name)));
    assert!(files.len() > 700);
    let mut changed = BTreeSet::new();
    for path in files {
        let bytes = fs::read(&path).unwrap();
        let host = Memory::default().with_file("in.txt", bytes.clone());
        command::run(Fix::new(["in.txt"]), &Options::default(), &host);
        if host.read(Path::new("in.txt")).unwrap() != bytes {
            assert_eq!(host.read(Path::new("in.txt.bak")).unwrap(), bytes);
            changed.insert(path.strip_prefix(root).unwrap().to_str().unwrap().replace('\\', "/"));
        }
    }
    assert_eq!(Vec::from_iter(changed), WITH_MISTAKES);
}

/// Words and numbers, and each other character by itself.
fn pieces(text: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let word = rest.find(|it: char| !it.is_alphanumeric()).unwrap_or(rest.len());
        let (piece, after) = rest.split_at(word.max(first.len_utf8()));
        pieces.push(piece);
        rest = after;
    }
    pieces
}

/// Loses, doubles or adds a sign, breaks or joins a line, misspells a keyword, or adds a comment.
/// No name or number is touched, and the comment has a line of its own.
fn spoil(program: &str, keywords: &[&str], rng: &mut Rng) -> String {
    let mut pieces = Vec::from_iter(pieces(program).into_iter().map(String::from));
    for _ in 0..rng.usize(1..5) {
        let is_word = |piece: &String| piece.starts_with(char::is_alphanumeric);
        let signs = (0..pieces.len()).filter(|&at| !is_word(&pieces[at]) && pieces[at] != " ");
        let signs = Vec::from_iter(signs);
        let piece = &mut pieces[signs[rng.usize(..signs.len())]];
        match rng.usize(..7) {
            0 | 1 => *piece = " ".into(),
            2 => *piece = piece.repeat(2),
            3 => piece
                .insert(0, rng.choice(";,(){}[]'\"?@#|:\n".chars().collect::<Vec<_>>()).unwrap()),
            4 => piece.push('\n'),
            5 if piece == "\n" => *piece = "\n// a note\n".into(),
            _ => {
                let places =
                    (0..pieces.len()).filter(|&at| keywords.contains(&pieces[at].as_str()));
                if let Some(at) = rng.choice(Vec::from_iter(places)) {
                    let letter = pieces[at].remove(1);
                    pieces[at].insert(2, letter);
                }
            }
        }
    }
    pieces.concat()
}

fn errors(language: &Language, text: &str) -> usize {
    let compilation = language.compile_keeping_going("a", text);
    compilation.diagnostics().iter().filter(|it| it.severity() == Severity::Error).count()
}

fn sample(path: &str) -> String {
    let text = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("samples").join(path));
    let is_code = |line: &&str| !line.contains("//") && !line.contains("/*");
    String::from_iter(text.unwrap().split_inclusive('\n').filter(is_code))
}

fn language_in(folder: &str) -> Language {
    let read = |name| {
        fs::read_to_string(format!("{}/samples/{folder}/{name}.txt", env!("CARGO_MANIFEST_DIR")))
            .unwrap()
    };
    let builder = Language::builder().lexemes(read("lexemes")).grammar(read("grammar"));
    builder.semantics(read("semantics")).build().unwrap()
}

#[test]
fn every_name_and_number_of_a_spoiled_program_survives_and_no_error_is_added() {
    let course = ["integer", "string", "function", "declare", "return", "print", "main"];
    let cases: [(Language, &str, &[&str]); 4] = [
        (Language::built_in(), "control.lang", &course),
        (Language::built_in(), "temperature.lang", &course),
        (language_in("pebble"), "pebble/fizzbuzz.pebble", &["while", "print", "else", "let"]),
        (language_in("granite"), "granite/tour.granite", &["give", "when", "then", "during"]),
    ];
    let (mut rng, mut repairs) = (Rng::with_seed(20), 0);
    for (language, path, keywords) in cases {
        let original = sample(path);
        assert_eq!(errors(&language, &original), 0, "{path}");
        for _ in 0..120 {
            let spoiled = spoil(&original, keywords, &mut rng);
            let fixed = language.fix(&spoiled);
            let story = format!("{spoiled}\n---\n{}", fixed.text());
            let mut left = pieces(fixed.text()).into_iter();
            for word in pieces(&original) {
                if word.starts_with(char::is_alphanumeric) && !keywords.contains(&word) {
                    assert!(left.any(|it| it == word), "`{word}` is lost:\n{story}");
                }
            }
            assert!(errors(&language, fixed.text()) <= errors(&language, &spoiled), "{story}");
            assert_eq!(language.fix(fixed.text()).text(), fixed.text(), "{story}");
            repairs += fixed.repairs().len();
        }
    }
    assert!(repairs > 250, "only {repairs} mistakes were mended");
}
