//! The course's rules at their edges: which diagnostics a program gets, and on which lines.

#[track_caller]
fn check(lines: &[&str], expected: &[(&str, usize)]) {
    let compilation = langc::compile("case.lang", lines.join("\n"));
    let found: Vec<_> =
        compilation.diagnostics().iter().map(|one| (one.code(), one.line().unwrap())).collect();
    assert_eq!(found, expected, "{compilation}");
}

const MAIN: &str = "main { return 0; };";
const END: &str = "return 0; };";
const INC: &str = "integer function inc(integer n) { return n + 1; };";

#[test]
fn names_are_cut_with_one_warning_per_spelling() {
    let warning = "name-truncated";
    check(
        &["main { declare integer counter;", "counter = counter;", "print counted;", END],
        &[(warning, 1), (warning, 3)],
    );
    check(
        &["main { declare integer strlen; declare integer substr; declare integer mains;", END],
        &[],
    );
    check(&["main { declare integer printer;", "printer = 1;", END], &[("keyword-as-name", 1)]);
}

#[test]
fn scopes_are_separate() {
    check(&[INC, "main { declare integer n; declare integer inc; inc = inc(inc);", END], &[]);
    check(
        &["main { declare integer function f(integer k);", "print k;", END],
        &[("undeclared-name", 2)],
    );
    check(&["main { declare integer k; declare integer function f(integer k); print k;", END], &[]);
    check(
        &["main { declare integer function f(integer k,", "string k);", END],
        &[("duplicate-name", 2)],
    );
    check(&["main { x = 1;", "declare integer x; x = 2;", END], &[("undeclared-name", 1)]);
    check(&["integer function f(integer a) { return f(a); }", MAIN], &[]);
}

#[test]
fn an_undeclared_name_is_reported_once_per_body() {
    let first = "integer function f(integer a) { y = y + 'a'; print g(a) + g(y); return y; }";
    let (name, function) = ("undeclared-name", "undeclared-function");
    check(&[first, "main { print y;", END], &[(name, 1), (function, 1), (name, 2)]);
}

#[test]
fn prototypes_agree_with_the_definition() {
    let (right, wrong) =
        ("declare integer function inc(integer k);", "declare integer function inc(string k);");
    check(&["main {", right, right, END], &[("duplicate-function", 3)]);
    check(
        &["main {", wrong, "print inc('a') + inc(1);", END, INC],
        &[("conflicting-signature", 5)],
    );
    check(
        &["main { declare string function strlen(string s);", END],
        &[("conflicting-signature", 1)],
    );
    check(&["string function strlen(integer n) { return ''; }", MAIN], &[]);
}

#[test]
fn nothing_follows_from_an_earlier_error() {
    check(
        &["main { declare integer x;", "declare string x;", "x = 'a'; x = 1;", END],
        &[("duplicate-name", 2)],
    );
    check(&["main { declare string s;", "s = (1 + 'a') * 2 - 'b';", END], &[("operand-type", 2)]);
    check(&[INC, "main { print inc('a', 'b');", END], &[("argument-count", 2)]);
    check(&["main { print y;", "print;", END], &[("unexpected-lexeme", 2)]);
    check(&["main { print;", "print $;", END], &[("bad-phrase", 2)]);
}

#[test]
fn three_bad_phrases_stop_it_only_in_a_row() {
    let (lexical, syntax, stop) = ("bad-phrase", "unexpected-lexeme", "too-many-errors");
    check(&["main { $ $ ; $ $", END], &[(lexical, 1); 4]);
    check(
        &["main { $", "'a", "$", "$", END],
        &[(lexical, 1), ("unterminated-string", 2), (lexical, 3), (stop, 3)],
    );
    check(
        &["main { = = = ;", "print 1;", "( ( ( ;", ") ) ;", END],
        &[(syntax, 1), (syntax, 3), (syntax, 4)],
    );
    check(
        &["main { = = = ;", "( ( ( ;", ") ) ;", ") ) ;", END],
        &[(syntax, 1), (syntax, 2), (syntax, 3), (stop, 3)],
    );
}

#[test]
fn literals_are_cut_and_clamped_just_past_their_bounds() {
    let string = |length| format!("print '{}';", "я".repeat(length));
    check(&["main {", &string(255), &string(256), END], &[("string-truncated", 3)]);
    let padded = format!("print -{}1;", "0".repeat(300));
    let numbers = [
        "main { print 2147483647; print -2147483648;",
        &padded,
        "print -2147483649;",
        "print 1-2147483648;",
        END,
    ];
    check(&numbers, &[("integer-clamped", 3), ("integer-clamped", 4)]);
}
