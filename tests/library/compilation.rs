//! Languages and compilations.

use std::panic::{RefUnwindSafe, UnwindSafe};

use langc::{Action, Compilation, Diagnostic, IdentifierKind, Lang, Language, Value, compile};

#[test]
fn the_released_types_keep_their_traits() {
    fn has_them<T: Clone + std::fmt::Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    has_them::<Compilation>();
    has_them::<Diagnostic>();
    has_them::<Language>();
}

#[test]
fn the_tables_point_to_the_text_and_to_each_other() {
    let compilation =
        compile("a.lang", "main {\n  declare string word;\n  word = 'я'; return 0; }");
    let identifiers: Vec<_> = compilation.identifiers().collect();
    let described =
        identifiers.iter().map(|it| (it.qualified(), it.kind, it.type_name, it.value.clone()));
    let expected = [
        (
            "mainword".into(),
            IdentifierKind::Variable,
            Some("string"),
            Some(Value::String("".into())),
        ),
        ("L01".into(), IdentifierKind::Literal, Some("string"), Some(Value::String("я".into()))),
        ("L02".into(), IdentifierKind::Literal, Some("integer"), Some(Value::Integer(0))),
    ];
    assert_eq!(Vec::from_iter(described), expected);

    let zero = compilation.lexemes().nth(identifiers[2].first).unwrap();
    assert_eq!((zero.name, zero.entry, zero.place.line, zero.place.column), ("l", Some(2), 3, 22));
    assert!(compilation.lexemes().all(|lexeme| &compilation.text()[lexeme.span] == lexeme.text));
}

#[test]
fn a_language_from_texts_has_a_trace_and_a_tree() {
    let language = Language::builder().lexemes("a x\nb y").grammar("S -> aSb | ε").build().unwrap();
    let compilation = language.compile("pair", "xy");
    let steps =
        compilation.trace().map(|it| format!("{}, {}, {}", it.action, it.position, it.stack));
    let expected =
        ["S -> aSb, 0, $bSa", "match a, 1, $bS", "S -> ε, 1, $b", "match b, 2, $", "accept, 2, "];
    assert_eq!(Vec::from_iter(steps), expected);
    let nodes = compilation.tree().map(|node| (node.symbol, node.parent, node.text));
    let expected = [
        ("S", None, None),
        ("a", Some(0), Some("x")),
        ("S", Some(0), None),
        ("b", Some(0), Some("y")),
    ];
    assert_eq!(Vec::from_iter(nodes), expected);

    let rejected = language.compile("odd", "xyy");
    assert_eq!(
        (rejected.trace().last().unwrap().action, rejected.tree().count()),
        (Action::Error, 0)
    );
}

#[test]
fn a_diagnostic_has_its_span_and_its_fix_in_either_language() {
    let text = "main { declare integer total; print 'я'; return totl; }";
    let compilation = Language::built_in().with_messages(Lang::Ru).compile("a.lang", text);
    let error = &compilation.diagnostics()[0];
    assert_eq!(&text[error.span().unwrap()], "totl");
    assert_eq!((error.column(), error.end().unwrap().column), (Some(49), 53));
    let edit = &error.fixes()[0].edits()[0];
    assert_eq!((Some(edit.span.clone()), &*edit.text), (error.span(), "total"));
    assert!(compilation.to_string().starts_with("ошибка[undeclared-name]"));
}

#[test]
fn faulty_texts_and_unreadable_programs_are_errors() {
    let error = Language::builder().grammar("S -> aX").build().unwrap_err();
    assert_eq!(error.diagnostics()[0].file(), Some("grammar.txt"));
    assert!(error.to_string().starts_with("error[bad-grammar]"));

    let binary = compile("a.lang", [0; 64]);
    assert_eq!((binary.diagnostics()[0].code(), binary.lexemes().len()), ("binary-file", 0));
}
