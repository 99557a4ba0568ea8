//! Help and usage errors, in both languages.

use insta::assert_snapshot;

use crate::support::{command, langc};

/// Names, and the values of options that `--help` does not list as such.
const LATIN: &str = "langc txt lexemes grammar semantics windows cp report html fa jff pda re book \
    lexer abc text json markdown csv tape lines brackets dot svg cpp msbuild gnu cyk yacc lab \
    Markdown CSV HTML SVG JFLAP FST LR UTF Visual Studio";

/// The words that lead to each command's help.
fn commands() -> Vec<Vec<String>> {
    let (mut all, mut read) = (vec![Vec::new()], 0);
    while let Some(path) = all.get(read).cloned() {
        let help = help(&path, &["--help"]);
        let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
        let names = listed.map_while(|line| line.split_whitespace().next());
        let names = names.filter(|name| *name != "help");
        all.extend(names.map(|name| [&path[..], &[name.into()]].concat()));
        read += 1;
    }
    assert!(all.len() > 30, "only {} commands were found", all.len());
    all
}

fn help(path: &[String], flags: &[&str]) -> String {
    let run = langc(&Vec::from_iter(path.iter().map(String::as_str).chain(flags.iter().copied())));
    assert_eq!((run.status, &*run.stderr), (0, ""), "{path:?}");
    run.stdout
}

/// The Latin words that are no flag, command, value or quoted code.
fn english<'a>(help: &'a str, path: &[String]) -> Vec<&'a str> {
    let mut is_command = false;
    let prose = help.lines().take_while(|line| !line.starts_with("Пример")).flat_map(|line| {
        let name = line.split_whitespace().next().filter(|_| is_command);
        is_command = line == "Команды:" || name.is_some();
        let value = line.trim_start().strip_prefix("- ").and_then(|it| it.split(':').next());
        let line = name.or(value).map_or(line, |it| line.split_once(it).unwrap().1);
        // A default is a value too, if it is one word.
        let parts = line.split("[значения: ").next().unwrap().split("[по умолчанию: ");
        let parts = parts
            .map(|it| it.split_once(']').filter(|it| !it.0.contains(' ')).map_or(it, |it| it.1));
        parts.flat_map(|part| part.split(['`', '"']).step_by(2))
    });
    let words =
        prose.flat_map(|part| part.split([' ', '|', '<', '['])).filter(|it| !it.starts_with('-'));
    words
        .flat_map(|word| word.split(|letter: char| !letter.is_ascii_alphabetic() && letter != '-'))
        .filter(|word| !path.iter().any(|name| name == word))
        .flat_map(|word| word.split('-'))
        .filter(|word| word.len() > 1 && !LATIN.split(' ').any(|name| name == *word))
        .collect()
}

#[test]
fn every_command_has_an_example_and_takes_an_output_file() {
    for path in commands() {
        let help = help(&path, &["--help"]);
        assert!(help.split("Example").nth(1).is_some_and(|it| it.contains("langc ")), "{help}");
        assert!(help.contains("-o, --output <FILE>"), "{help}");
    }
}

#[test]
fn no_russian_help_has_english_left() {
    for path in commands() {
        for flag in ["-h", "--help"] {
            let help = help(&path, &[flag, "--lang", "ru"]);
            assert_eq!(english(&help, &path), [""; 0], "add it to src/cli/help.rs:\n{help}");
        }
    }
    assert_ne!(english(&help(&[], &["--help"]), &[]), [""; 0]);
}

#[test]
fn the_locale_chooses_the_language_unless_a_flag_does() {
    let is_russian = |arguments: &[&str]| {
        let output = command().env("LC_ALL", "ru_RU.UTF-8").args(arguments).output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap().contains("ызов: ")
    };
    assert!(is_russian(&[]) && is_russian(&["fa"]) && is_russian(&["help", "fa", "min"]));
    assert!(langc(&["help", "lex", "--lang", "ru"]).stdout.contains("Вызов: langc lex"));
    assert!(is_russian(&["lex"]) && !is_russian(&["lex", "--lang=en"]));
}

#[test]
fn each_mistake_in_the_arguments_is_named() {
    let mistakes = [
        "lex",
        "lex a b",
        "trace a --backtrak",
        "fa run re:a -x",
        "fa mni re:a",
        "pda --accept stack",
        "grammar --to greibah",
        "grammar --table xyz",
        "lex a --table",
        "trace a --full=1",
        "trace a --full --full",
        "trace a --tape m",
        "trace a --max-steps many",
        "fa min re:a --max-states 0",
        "grammar --max-length 100000",
        "a --encoding klingon",
    ];
    let in_both = |line: &str| {
        ["en", "ru"].map(|lang| {
            let run = langc(&Vec::from_iter(["--lang", lang].into_iter().chain(line.split(' '))));
            assert_eq!((run.status, &*run.stdout), (2, ""), "{line}");
            run.stderr.trim_end().to_owned()
        })
    };
    assert_snapshot!(
        mistakes.map(|line| format!("$ {line}\n{}\n", in_both(line).join("\n"))).join("\n")
    );
}
