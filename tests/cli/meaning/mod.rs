//! `semantics.txt`: languages that get their meaning from it, and its faults.

mod assignment;
mod copies;
mod faults;
mod features;
mod flow;
mod habits;
mod languages;
mod small;

use std::fs;
use std::path::Path;

use tempfile::TempDir;

use crate::support::{Run, langc_with_input};

/// The three files of a sample language, or of the built-in one, in a folder of their own.
struct Definition(TempDir);

impl Definition {
    fn new(lexemes: &str, grammar: &str, semantics: &str) -> Definition {
        let folder = tempfile::tempdir().unwrap();
        for (name, text) in [("lexemes", lexemes), ("grammar", grammar), ("semantics", semantics)] {
            fs::write(folder.path().join(format!("{name}.txt")), text).unwrap();
        }
        Definition(folder)
    }

    fn copy_of(folder: &str) -> Definition {
        let (copy, from) =
            (tempfile::tempdir().unwrap(), Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
        for name in ["lexemes.txt", "grammar.txt", "semantics.txt"] {
            fs::copy(from.join(name), copy.path().join(name)).unwrap();
        }
        Definition(copy)
    }

    #[track_caller]
    fn replace(self, file: &str, old: &str, new: &str) -> Definition {
        let path = self.0.path().join(format!("{file}.txt"));
        let text = fs::read_to_string(&path).unwrap();
        assert!(text.contains(old), "{file}.txt lacks {old}");
        fs::write(path, text.replacen(old, new, 1)).unwrap();
        self
    }

    fn add(self, file: &str, lines: &str) -> Definition {
        self.replace(file, "\n", &format!("\n{lines}\n"))
    }

    /// The folder's path is left out of the messages.
    fn langc(&self, arguments: &[&str], input: &str) -> Run {
        let folder = self.0.path().to_str().unwrap();
        let run = langc_with_input(&[arguments, &["--definition", folder]].concat(), input);
        Run {
            stderr: run.stderr.replace(&format!("{folder}{}", std::path::MAIN_SEPARATOR), ""),
            ..run
        }
    }

    fn run(&self, program: &str) -> String {
        self.langc(&["run", "-"], program).transcript()
    }

    /// What a program prints, on one line. It must get no message.
    #[track_caller]
    fn prints(&self, program: &str) -> String {
        let run = self.langc(&["run", "-"], program);
        assert_eq!(run.stderr, "", "{program}");
        run.stdout.trim_end().replace('\n', " ")
    }

    fn codes(&self, program: &str) -> Vec<String> {
        self.langc(&["run", "-", "--format", "json"], program).codes()
    }
}
