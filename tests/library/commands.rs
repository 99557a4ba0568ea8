//! Every command runs on text in memory.

use std::path::Path;

use langc::command::*;

fn host() -> Memory {
    Memory::default()
        .with_file("two.lang", "main { print 1 + 1; return 7; };")
        .with_file("wrong.lang", "main { return x; };")
        .with_file("-", "S -> Sa | b")
}

#[test]
fn each_command_prints_to_its_host() {
    let input = || Input::file("two.lang");
    let mut grammar = Grammar::default();
    (grammar.file, grammar.task) = (Some("-".into()), GrammarTask::Transform(Form::Reduced));
    let requests: Vec<(Request, &str)> = vec![
        (Check::new([input()]).into(), "two.lang: no errors"),
        (Lex::new(input()).into(), "Identifier table"),
        (Trace::new(Input::Tape("m{rl;}".into())).into(), "C -> m{B}"),
        (Tree::new(input()).into(), "E -> EvE"),
        (Polish::new("two.lang").into(), "print 1 1 +"),
        (Report::new(input()).into(), "</html>"),
        (grammar.into(), "S -> Sa | b"),
        (Fa::new(Operation::Words(2), "re:ab*").into(), "a\nab\n"),
        (Explain::default().into(), "undeclared-name"),
    ];
    for (request, expected) in requests {
        let host = host();
        assert_eq!(run(request, &Options::default(), &host), Status::SUCCESS);
        assert!(host.output().contains(expected), "{expected}\n{}", host.output());
    }
}

#[test]
fn statuses_messages_and_files_reach_the_host() {
    let (host, options) = (host(), Options::default());
    assert_eq!(run(Run::new("two.lang"), &options, &host).code(), 7);
    assert_eq!((host.output(), host.messages()), ("2\n".into(), String::new()));

    let mut report = Report::new(Input::file("wrong.lang"));
    report.output = Some("page.html".into());
    assert_eq!(run(report, &options, &host), Status::REJECTED);
    assert!(host.messages().starts_with("error[undeclared-name]"));
    assert!(host.read(Path::new("page.html")).unwrap().starts_with(b"<!doctype html>"));

    assert_eq!(run(Run::new("missing.lang"), &options, &host), Status::FAILED);
}

#[test]
fn a_table_finds_its_macros_in_included_headers_first_and_then_beside_it() {
    let table = r#"#include "..\lexer\LT.h"
        Greibach g(NS('S'), TS('$'), 1, Rule(NS('S'), 600, 1, Rule::Chain(2, TS(A), TS(B))));"#;
    let host = Memory::default()
        .with_file("parser/GRB.cpp", table)
        .with_file("lexer/LT.h", "#include \"LT.h\"\n#define A 'a'")
        .with_file("parser/old.h", "#define A 'x'\n#define B 'b'")
        .with_file("log.txt", "0: S->ab ab S$\n0: SAVESTATE: 1\n0: ab ab$\n1: b b$\n2: $\n3: 6");
    let mut options = Options::default();
    options.grammar = Some("parser/GRB.cpp".into());
    let status = run(CheckLog::new("log.txt"), &options, &host);
    assert_eq!((status, host.messages()), (Status::SUCCESS, String::new()));
}
