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
