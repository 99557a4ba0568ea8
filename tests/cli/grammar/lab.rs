//! `langc trace --style lab`.

use insta::assert_snapshot;

use crate::support::{Run, langc, langc_with_input};

const GRAMMAR: &str = "S -> aXc\nX -> b | bd";

fn trace(grammar: &str, tape: &str, arguments: &[&str]) -> Run {
    let command = ["trace", "--style", "lab", "--grammar", "-", "--tape", tape];
    langc_with_input(&[&command, arguments].concat(), grammar)
}

#[test]
fn the_layout_is_the_labs_in_either_language() {
    let expected = "\
Шаг : Правило             Входная лента                 Стек
0   : S->aXc              abdc                          S$
0   : SAVESTATE:          1
0   :                     abdc                          aXc$
1   :                     bdc                           Xc$
2   : X->b                bdc                           Xc$
2   : SAVESTATE:          2
2   :                     bdc                           bc$
3   :                     dc                            c$
4   : TS_NOK/NS_NORULECHAIN
4   : RESSTATE
4   :                     bdc                           Xc$
5   : X->bd               bdc                           Xc$
5   : SAVESTATE:          2
5   :                     bdc                           bdc$
6   :                     dc                            dc$
7   :                     c                             c$
8   :                                                   $
9   : LENTA_END
10  : ------>LENTA_END
----------------------------------------------------------------------------
0   : всего строк 4, синтаксический анализ выполнен без ошибок
0   : S->aXc
1   : X->bd
[exit 0]";
    for lang in ["en", "ru"] {
        assert_eq!(trace(GRAMMAR, "abdc", &["--lang", lang]).transcript(), expected);
    }
}

#[test]
fn a_tape_that_ends_before_the_stack_is_rejected() {
    let run = trace(GRAMMAR, "ab", &["--no-step-numbers"]);
    assert_eq!(run.status, 1);
    assert_snapshot!(run.stdout);
}

#[test]
fn the_labs_grammar_is_the_default_and_the_tape_shows_25_lexemes() {
    let run = langc(&["trace", "--style", "lab", "--tape", "m{dti;dti;dti;dti;dti;dti;rl;};"]);
    let first = "0   : S->m{NrE;};         m{dti;dti;dti;dti;dti;dti     S$";
    assert_eq!((run.status, run.stdout.lines().nth(1)), (0, Some(first)));
}

#[test]
fn a_correct_program_that_the_labs_grammar_rejects_gets_a_note() {
    let run = langc_with_input(&["trace", "--style", "lab", "-"], "main { return 0; };");
    assert!(run.stdout.contains("------>NS_NORULE\n"), "{}", run.stdout);
    assert!(run.stderr.contains("stricter"), "{}", run.stderr);
}

#[test]
fn a_grammar_in_another_form_is_refused() {
    assert_snapshot!(trace("S -> aS | Sb | ε", "a", &[]).transcript());
}

#[test]
fn the_search_stops_at_its_limit() {
    let run = trace(GRAMMAR, "abdc", &["--max-steps", "2"]);
    assert!(run.stdout.lines().last().unwrap().starts_with("1   :"), "{}", run.stdout);
    assert!(run.stderr.contains("search-limit"), "{}", run.stderr);
}

#[test]
fn a_rejection_names_the_rules_that_failed_furthest_with_their_lines() {
    let table = ["trace", "--style", "lab", "--grammar", "samples/translator/GRB.cpp", "-"];
    let run = langc_with_input(&table, "print 1;\nprint (\n;");
    let (_, closing) = run.stdout.split_once("------>NS_NORULE\n").unwrap();
    let rows: Vec<_> = closing.lines().skip(1).map(|row| row.split(',').next().unwrap()).collect();
    assert_eq!(rows, ["601: строка 3", "601: строка 3", "601: строка 2"]);
}
