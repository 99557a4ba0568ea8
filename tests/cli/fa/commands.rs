//! What each subcommand prints.

use insta::assert_snapshot;
use serde_json::json;

use super::{fa, json, pipe, session};
use crate::support::langc;

#[test]
fn the_working_is_shown() {
    let with_useless_states = "a b\n-> p q r\n* q q x\n* r r x\nx x x\nu p p";
    assert_snapshot!(session(&[
        ("min re:(a|b)*abb --steps", ""),
        ("min - --steps", with_useless_states),
        ("dfa @5-reverse.fa --steps --lang ru", ""),
        ("no-epsilon @3-ab-star-a.fa --steps", ""),
        ("no-epsilon @3-ab-star-a.fa --steps --merge --format markdown", ""),
        ("closure @3-ab-star-a.fa", ""),
        ("run @3-ab-star-a.fa aba ab ε aс --steps --backtrack", ""),
    ]));
}

#[test]
fn machines_are_written_for_other_programs() {
    assert_snapshot!(session(&[
        ("show @6-even-zeros.fa --format dot", ""),
        ("min re:a|b --format jff", ""),
        ("show re:a? --format json", ""),
        ("dfa re:a --steps --format json", ""),
        ("run re:a? a --steps --backtrack --format json", ""),
        ("closure re:a? --format json", ""),
    ]));
}

#[test]
fn each_subcommand_makes_its_language() {
    for (command, language) in [
        ("no-epsilon re:a*b|c | single-start -", "a*b|c"),
        ("min re:ab* --steps", "ab*"),
        ("show re:ab* --format jff", "ab*"),
        ("dfa re:a*b_ --format markdown", "a*b_"),
        ("complement re:a* --alphabet b", "a*b(a|b)*"),
        ("star re:ab", "(ab)*"),
        ("power re:a|bb 2", "aa|abb|bba|bbbb"),
        ("power re:a 0", "ε"),
        ("union @6-even-zeros.fa @6-even-zeros.fa", "(1|01*0)*"),
        ("intersect re:a.* re:.*b", "a(a|b)*b"),
        ("difference re:a* re:(aa)*", "a(aa)*"),
        ("concat re:да re:\\x20нет", "да\\x20нет"),
        ("project re:a-b+c -b", "ac"),
        ("project re:x[a-w]*y [b-x]", "a*y"),
        ("errors re:abc --delete 1", "ab|ac|bc"),
        ("errors re:a --insert 1 --at-most --alphabet b", "a|aa|ab|ba"),
        ("errors re:aaa --replace-with re:bc", "bca|abc"),
    ] {
        let run = fa(&format!("{command} | equal - re:{language}"));
        assert_eq!(run.status, 0, "{command}: {}", run.transcript());
    }
}

#[test]
fn equal_names_a_shortest_word_and_its_machine() {
    let run = fa("equal re:(a|b)*abb @wrong-answer.fa --format json");
    let expected = json!({ "equal": false, "word": "abbb", "accepted_by": 2, "diagnostics": [] });
    assert_eq!((run.status, run.json()), (1, expected));
    assert_eq!(json("equal re:. re:a|b"), json!({ "equal": true, "diagnostics": [] }));
    let empty_word = "not equal: only the first machine (re:a*) accepts the empty word, ε\n";
    assert_eq!(fa("equal re:a* re:a+").stdout, empty_word);
}

#[test]
fn words_may_be_empty_spaced_or_begin_with_a_dash() {
    let run = langc(&["fa", "run", "re:(-?[0-9а-я ]+)?", "", "-5", "да нет", "--", "-да"]);
    assert_eq!(run.transcript(), "accept ε\naccept -5\naccept \"да нет\"\naccept -да\n[exit 0]");
    assert_eq!(fa("run re:\\ε ε").status, 0, "a letter of the alphabet is not the empty word");
}

#[test]
fn words_and_patterns_are_listed_plainly() {
    assert_eq!(fa("words re:(b|a)* -n 4").stdout, "ε\na\nb\naa\n");
    assert_eq!(json("words re:a?|\\n")["words"], json!(["", "\n", "a"]));
    assert_eq!(fa("words re:∅").transcript(), "the machine accepts no words\n[exit 0]");
    assert_eq!(json("regex @6-even-zeros.fa")["pattern"], "(01*0|1)*");
}

#[test]
fn the_lexer_is_a_machine_like_any_other() {
    let minimal = fa("min lexer:").stdout;
    assert_eq!(pipe("show -", &minimal).stdout, minimal);
    assert_eq!(fa("show lexer: | min -").stdout, minimal);
    let lexemes = pipe("run - main mains 12 , { x1", &minimal).stdout;
    assert_eq!(
        lexemes,
        "accept main  m\naccept mains  i\naccept 12  l\naccept ,  ,\naccept {  {\naccept x1  %error\n"
    );

    let own = pipe("min lexer: --lexemes - --format json", "k if\ni [fi]+").json();
    assert_eq!(own["labels"], json!({ "1": "i", "2": "i", "3": "k" }));
}

#[test]
fn working_never_spoils_a_picture() {
    let run = fa("min re:ab* --steps --format svg");
    assert!(roxmltree::Document::parse(&run.stdout).unwrap().root_element().has_tag_name("svg"));
    assert!(run.stderr.starts_with("The subset construction"));
}

#[test]
fn every_subcommand_has_an_example_and_names_its_formats() {
    let help = fa("--help").stdout;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names: Vec<&str> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(names.len() > 20);
    for name in names.into_iter().filter(|&name| name != "help") {
        let help = fa(&format!("{name} --help")).stdout;
        assert!(
            help.contains("Formats: ") && help.contains(&format!("langc fa {name} ")),
            "{help}"
        );
    }
}
