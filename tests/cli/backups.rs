//! No use of `langc fix` costs a file.

use std::fs;
use std::path::Path;
use std::process::Output;

use tempfile::TempDir;

use crate::support::command;

const BROKEN: &str = "main { print 'да' return 0; };\n";
const MENDED: &str = "main { print 'да'; return 0; };\n";

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        for (name, text) in files {
            fs::write(folder.path().join(name), text).unwrap();
        }
        folder
    }

    fn path(&self) -> &Path {
        self.0.path()
    }

    fn fix(&self, arguments: &[&str]) -> Output {
        command().current_dir(self.path()).arg("fix").args(arguments).output().unwrap()
    }

    #[track_caller]
    fn holds(&self, expected: &[(&str, &str)]) {
        let read = |entry: fs::DirEntry| {
            (entry.file_name().into_string().unwrap(), fs::read_to_string(entry.path()).unwrap())
        };
        let mut files = Vec::from_iter(fs::read_dir(self.path()).unwrap().flatten().map(read));
        files.sort();
        let files = Vec::from_iter(files.iter().map(|(name, text)| (name.as_str(), text.as_str())));
        assert_eq!(files, expected);
    }
}

#[test]
fn a_copy_is_made_and_named_and_never_over_an_older_one() {
    let folder = Folder::with(&[("a", BROKEN), ("b", BROKEN), ("b.bak", "older"), ("c", MENDED)]);
    let said = String::from_utf8(folder.fix(&["a", "c"]).stdout).unwrap();
    assert!(said.contains("a: the old text is saved in `a.bak`\n"), "{said}");
    let json = folder.fix(&["b", "--format", "json"]).stdout;
    assert_eq!(serde_json::from_slice::<serde_json::Value>(&json).unwrap()["backup"], "b.2.bak");
    folder.holds(&[
        ("a", MENDED),
        ("a.bak", BROKEN),
        ("b", MENDED),
        ("b.2.bak", BROKEN),
        ("b.bak", "older"),
        ("c", MENDED),
    ]);
}

#[test]
fn no_backup_and_a_diff_make_no_copy() {
    let folder = Folder::with(&[("a", BROKEN), ("b", BROKEN)]);
    folder.fix(&["a", "--no-backup"]);
    folder.fix(&["b", "--diff"]);
    folder.holds(&[("a", MENDED), ("b", BROKEN)]);
}

#[test]
fn a_backup_is_not_mended() {
    let folder = Folder::with(&[("a.bak", BROKEN)]);
    assert_eq!(folder.fix(&["a.bak", "--no-backup"]).status.code(), Some(2));
    folder.holds(&[("a.bak", BROKEN)]);
}

#[test]
fn a_file_that_the_output_replaces_is_copied_too() {
    let folder = Folder::with(&[("a", BROKEN), ("notes", "my notes")]);
    folder.fix(&["a", "-o", "notes"]);
    folder.holds(&[("a", BROKEN), ("notes", MENDED), ("notes.bak", "my notes")]);
}

#[test]
fn the_output_does_not_replace_the_copy() {
    let folder = Folder::with(&[("a", BROKEN)]);
    folder.fix(&["a", "--format", "json", "-o", "a.bak"]);
    folder.holds(&[("a", BROKEN), ("a.bak", BROKEN)]);
}

#[test]
fn a_file_that_is_also_the_output_is_not_changed() {
    let folder = Folder::with(&[("a", BROKEN)]);
    assert_eq!(folder.fix(&["a", "--format", "json", "-o", "a"]).status.code(), Some(2));
    folder.holds(&[("a", BROKEN)]);
}

#[test]
fn without_its_copy_a_file_is_not_changed() {
    // The name of the copy is too long for the file system.
    let name = "a".repeat(254);
    let folder = Folder::with(&[(&name, BROKEN)]);
    assert_eq!(folder.fix(&[&name]).status.code(), Some(2));
    folder.holds(&[(&name, BROKEN)]);
}

#[test]
fn hard_links_stay_one_file() {
    let folder = Folder::with(&[("a", "main { return 0;; };")]);
    fs::hard_link(folder.path().join("a"), folder.path().join("b")).unwrap();
    folder.fix(&["a", "--no-backup"]);
    folder.holds(&[("a", "main { return 0; };"), ("b", "main { return 0; };")]);
}

#[cfg(unix)]
#[test]
fn a_copy_is_as_private_as_its_file_and_follows_no_link() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::with(&[("a", BROKEN)]);
    let path = |name| folder.path().join(name);
    fs::set_permissions(path("a"), fs::Permissions::from_mode(0o600)).unwrap();
    symlink("elsewhere", path("a.bak")).unwrap();
    folder.fix(&["a"]);
    assert!(!path("elsewhere").exists());
    for name in ["a", "a.2.bak"] {
        assert_eq!(path(name).metadata().unwrap().permissions().mode() & 0o777, 0o600);
    }
}

#[test]
fn nothing_is_written_on_a_guess_at_the_encoding() {
    let encode =
        |text: &str| encoding_rs::KOI8_R.encode(&text.replace("да", "Привет, мир")).0.into_owned();
    let folder = Folder::with(&[]);
    let path = folder.path().join("a");
    fs::write(&path, encode(BROKEN)).unwrap();
    assert_eq!(folder.fix(&["a"]).status.code(), Some(2));
    assert_eq!(fs::read(&path).unwrap(), encode(BROKEN));
    assert_eq!(folder.fix(&["a", "--encoding", "koi8-r"]).status.code(), Some(0));
    assert_eq!(fs::read(&path).unwrap(), encode(MENDED));
}

#[test]
fn a_diff_has_the_bytes_of_its_file() {
    let folder = Folder::with(&[("my file", &format!("\u{FEFF}// first\n{MENDED}"))]);
    let expected = format!(
        "--- my file\t\n+++ my file\t\n@@ -1,2 +1 @@\n-\u{FEFF}// first\n-{MENDED}+\u{FEFF}{MENDED}"
    );
    assert_eq!(folder.fix(&["my file", "--diff"]).stdout, expected.as_bytes());

    let encode = |text| encoding_rs::WINDOWS_1251.encode(text).0;
    fs::write(folder.path().join("a"), encode(BROKEN)).unwrap();
    let expected = format!("--- a\n+++ a\n@@ -1 +1 @@\n-{BROKEN}+{MENDED}");
    assert_eq!(folder.fix(&["./a", "--diff"]).stdout, *encode(&expected));
}

#[test]
fn a_table_is_mended_with_its_header_and_each_gets_a_copy() {
    let table = "#include \"LT.h\"\nGreibach g(NS('S'), TS('$'), 1,\n\
        Rule(NS('S'), 600, 1, Rule::Chain(1, TS(PRINT), TS(';')), EMPTY_PRINT));\n";
    let header =
        "#define PRINT 'p' // print\n#define EMPTY_PRINT Rule::Chain(1, TS('e'), TS(';'))\n";
    for arguments in [&["GRB.cpp"][..], &["--grammar", "GRB.cpp"]] {
        let folder = Folder::with(&[("GRB.cpp", table), ("LT.h", header)]);
        assert_eq!(folder.fix(arguments).status.code(), Some(0));
        folder.holds(&[
            ("GRB.cpp", &table.replace("600, 1, Rule::Chain(1", "600, 2, Rule::Chain(2")),
            ("GRB.cpp.bak", table),
            ("LT.h", &header.replace("Chain(1", "Chain(2")),
            ("LT.h.bak", header),
        ]);
    }
}

#[test]
fn a_table_keeps_its_warning_while_its_header_is_not_mended() {
    let table =
        "#include \"LT.h\"\nGreibach g(NS('S'), TS('$'), 1, Rule(NS('S'), 600, 1, PRINT));\n";
    let header = "// Вывод значения\n#define PRINT Rule::Chain(1, TS('p'), TS(';'))\n";
    let folder = Folder::with(&[("GRB.cpp", table)]);
    fs::write(folder.path().join("LT.h"), encoding_rs::IBM866.encode(header).0).unwrap();
    let run = folder.fix(&["GRB.cpp"]);
    assert_eq!(run.status.code(), Some(2));
    assert!(String::from_utf8(run.stderr).unwrap().contains("[wrong-count]"));
}
