//! Patterns, tables, JFLAP files and lexemes as textbooks and other tools write them.

use crate::support::{Run, langc, langc_with_input};

/// The code of each diagnostic, and the text that its first fix puts in.
fn reports(run: Run) -> String {
    let json = run.json();
    let reports = json["diagnostics"].as_array().unwrap().iter().map(|found| {
        let fix = found["fixes"][0]["edits"][0]["text"].as_str().unwrap_or_default();
        format!("{} {fix}", found["code"].as_str().unwrap())
    });
    reports.collect::<Vec<_>>().join("; ").trim().into()
}

fn of_pattern(pattern: &str) -> String {
    reports(langc(&["fa", "min", pattern, "--format", "json"]))
}

fn of_file(text: &str) -> String {
    reports(langc_with_input(&["fa", "min", "-", "--format", "json"], text))
}

fn of_lexemes(text: &str) -> String {
    reports(langc_with_input(&["fa", "min", "lexer:", "--lexemes", "-", "--format", "json"], text))
}

fn jflap_label(label: &str) -> String {
    let states = r#"<state id="0"><initial/></state><state id="1"><final/></state>"#;
    let transition =
        format!("<transition><from>0</from><to>1</to><read>{label}</read></transition>");
    format!("<structure><type>fa</type>{states}{transition}</structure>")
}

fn jflap_expression(text: &str) -> String {
    format!("<structure><type>re</type><expression>{text}</expression></structure>")
}

#[test]
fn a_book_pattern_means_what_the_book_does() {
    for (book, pattern) in [
        ("(0+1)*1", "(0|1)*1"),
        ("(x ∪ y)∗ · z", "(x|y)*z"),
        ("(a + λ)∘b⁺ | Ø", "a?b+"),
        ("Σ*001Σ*", "[01]*001[01]*"),
        ("(ab)^+ + a^3b² + Λ + ∅*", "(ab)+|aaabb|ε"),
        (r"a\+b", r"a\+b"),
    ] {
        let run = langc(&["fa", "equal", &format!("book:{book}"), &format!("re:{pattern}")]);
        assert_eq!((run.status, &*run.stderr), (0, ""), "{book}");
    }
    for book in ["(ab)+", "a++b", "a·", "a?", "[a-z]", "a^n", "()"] {
        assert!(of_pattern(&format!("book:{book}")).starts_with("bad-pattern"), "{book}");
    }
}

#[test]
fn ordinary_patterns_stay_quiet() {
    let patterns = [
        "a+b",
        "[0-9]+",
        "a+b+c",
        "(ab)+c",
        "(a+b+)*",
        "(a+b|c)*",
        "a+b*",
        "ab+c",
        "a(,a)*",
        "a-b",
        "[0-9]+U?",
        "(-|−)1",
        r"0\-9",
        "(0{1,}1)*",
        "a b",
        "[a-z]+ [a-z]+",
        "( |a)*",
        r"\λ\∪",
        "[α-ω]+",
        "[-+*/]",
        "[ -~]",
        "[А-Яа-я]",
        "да|нет",
        "[,;]",
        "[&|^]",
        r#""[a-z]*""#,
    ];
    for pattern in patterns {
        assert_eq!(of_pattern(&format!("re:{pattern}")), "", "{pattern}");
    }
    assert_eq!(langc(&["fa", "min", "re:x.z", "--alphabet", "xyz"]).stderr, "");
    assert_eq!(langc_with_input(&["fa", "equal", "-", "re:.*"], "a b\n->* 0 0 0").stderr, "");
}

#[test]
fn doubtful_patterns() {
    for (pattern, fix) in [
        ("re:(0+1)*1", "|"),
        ("re:ab+ba", "|"),
        ("re:a*+b*", "|"),
        ("re:a + b", "|"),
        ("re:(x∪y)∗", ""),
        ("re:(x|λ)y", ""),
        ("re:x | y", "|"),
        ("re:(a|b)* abb", ""),
        ("re:a|eps", "ε"),
        ("re:[a,b]*", "ab"),
        ("re:[A-z]", ""),
        ("re:(a|b)*аbb", "a"),
        ("re:0+10*", "|"),
        ("re:(0+1)*1(0+1)?", "|"),
        ("re:(0U1)*", ""),
        ("re:(a,b)*", ""),
        ("re:(a-z)*", "[a-z]"),
        ("re:[0..9]+", "0-9"),
        ("re:[_a–z]", "a-z"),
        ("re:[:alpha:]", "[:alpha:]"),
        ("re:−?[0-9]", "-"),
        ("book:(a + e)b", "ε"),
        ("re:x.z", ""),
        ("re:[^x]", ""),
        ("book:Σ*1", ""),
        ("book:(0U1)*", "∪"),
    ] {
        assert_eq!(of_pattern(pattern), format!("doubtful-pattern {fix}").trim(), "{pattern}");
    }
}

#[test]
fn what_is_written_reads_back_quietly() {
    for pattern in [r"re:\λ|\Λ|\∪\∪|\ ", r"re:[\+-/]x|[\x30-z]y"] {
        for format in ["fa", "markdown", "jff"] {
            let written = langc(&["fa", "min", pattern, "--format", format]).stdout;
            let run = langc_with_input(&["fa", "equal", "-", pattern], &written);
            assert_eq!((run.status, &*run.stderr), (0, ""), "{written}");
        }
        assert_eq!(
            of_pattern(&format!("re:{}", langc(&["fa", "regex", pattern]).stdout.trim())),
            ""
        );
    }
    let markdown =
        langc(&["fa", "min", r"re:[\^a-z]*", "--alphabet", "[ -я]", "--format", "markdown"]);
    assert!(markdown.stdout.contains(r"`[\^a-z]`"), "{}", markdown.stdout);
}

#[test]
fn no_epsilon_move_follows_a_range_in_jflap() {
    let written = langc(&["fa", "show", "re:[a-z]*", "--format", "jff"]).stdout;
    assert!(written.contains("[a-z]") && !written.contains("<read></read>"), "{written}");
    assert_eq!(langc_with_input(&["fa", "equal", "-", "re:[a-z]*"], written).status, 0);
}

#[test]
fn a_label_of_several_characters_is_one_arrow() {
    let drawn = |label, format| {
        langc_with_input(&["fa", "show", "-", "--format", format], jflap_label(label)).stdout
    };
    assert!(drawn("abc", "dot").ends_with("  0 -> 1 [label=\"abc\"];\n}\n"));
    assert!(drawn("0,1", "dot").contains("“0,1”"));
    assert_eq!(drawn("abc", "svg").matches("data-state").count(), 2);
}

#[test]
fn tables() {
    for (table, expected) in [
        ("a\n-> p q*\nq* p", "doubtful-automaton *q*"),
        ("a\n->←p ←p", "doubtful-automaton *←p"),
        ("0 Λ\n->* p p p", "doubtful-automaton ε"),
        ("0 1 e\n->* p p p p", "doubtful-automaton ε"),
        ("0 1 ?\n->* p p p p", "doubtful-automaton ε"),
        ("a\n-> p (q)\n(q) p", "doubtful-automaton *(q)"),
        ("a\n-> (p,q) (p,q)", ""),
        ("а b\n->* p p p", "doubtful-automaton a"),
        ("0 [Λ]\n->* p p p", ""),
        ("[0-9] . e\n->* p p p p", ""),
        ("а б\n->* p p p", ""),
    ] {
        assert_eq!(of_file(table), expected, "{table}");
    }
    assert_eq!(langc_with_input(&["fa", "run", "-", ""], "Lambda a\n-> p q -\n* q - -").status, 0);
}

#[test]
fn jflap_files() {
    for (label, fix) in
        [("0..9", "[0-9]"), ("a-z", "[a-z]"), ("a|b", ""), ("0 1", ""), ("Λ", ""), ("eps", "")]
    {
        assert_eq!(of_file(&jflap_label(label)), format!("jflap-label {fix}").trim(), "{label}");
    }
    for label in ["[0-9]", "abc", "-", "+", " ", "->"] {
        assert_eq!(of_file(&jflap_label(label)), "", "{label}");
    }
    for text in ["(ab)+", "a++b", "+a", "(a+)b", "a!b", "a+!b", "()"] {
        assert_eq!(of_file(&jflap_expression(text)), "bad-pattern", "{text}");
    }
    assert_eq!(of_file(&jflap_expression("a(!+b)+!")), "");
    assert_eq!(of_file(&jflap_expression("ab?")), "jflap-label");
}

#[test]
fn lexemes() {
    for (line, fix) in [
        (r#"k "if""#, "if"),
        (r#"v "+"|"-""#, r"\+"),
        ("k 'if'", "if"),
        ("k if | else", "|"),
        ("i [a-z] [a-z0-9]*", ""),
        ("i -> [a-z]+", ""),
        ("v [+-^]", r"+\-^"),
        ("l [0-9]+.[0-9]+", r"\."),
        (". .", r"\."),
        ("i letter(letter|digit)*", ""),
        ("i [a-z]+\n# #", "'#'"),
    ] {
        assert_eq!(of_lexemes(line), format!("doubtful-lexemes {fix}").trim(), "{line}");
    }
    let quiet = [
        r#"l "[^"]*""#,
        r#"l ".*""#,
        "l '.'",
        "k end if",
        "%skip ( |\\t)+",
        "%skip //.*",
        "%skip # *x",
        "L λ",
    ];
    for line in quiet {
        assert_eq!(of_lexemes(line), "", "{line}");
    }
    let labels =
        langc_with_input(&["fa", "min", "lexer:", "--lexemes", "-", "--format", "json"], "'#' #");
    assert!(labels.json()["labels"].to_string().contains("\"#\""), "{}", labels.stdout);
}

#[test]
fn a_sign_that_may_be_meant_in_two_ways_gets_a_warning() {
    for (pattern, report) in [
        ("book:(a/b)*", "doubtful-pattern +"),
        ("book:ab / (ba)*", "doubtful-pattern +"),
        ("re:(a/b)*", "doubtful-pattern"),
        ("book:0+1 ∪ 1+0", "doubtful-pattern ⁺"),
        ("book:a | b + c", "doubtful-pattern ⁺"),
        (r"book:(a\/b)*", ""),
        ("book:(a + /)*", ""),
        ("book:0^+1 ∪ 1⁺0", ""),
    ] {
        assert_eq!(of_pattern(pattern), report, "{pattern}");
    }
}

#[test]
fn a_machine_is_the_same_as_a_table_and_as_its_moves() {
    let shown = |text: &str| langc_with_input(&["fa", "show", "-"], text).transcript();
    let wanted = shown("  ε a b\n->p q p,q -\n*q - - p");
    for text in [
        "  ε a b\n→p q p,q Φ\n*q ϕ {φ} p",
        "δ(p, a) = {p, q}\nδ(p, ε) = q\nδ(q, b) = p\nstart p\nfinal q",
        "start: p; final: q\n1) d(p,a) -> p, q; d(p,eps) -> q\n2) d(q,b) -> p, d(q,a) -> Φ",
        "M = ({p, q}, {a, b}, δ, p, {q})\n(p, a) = p | q\nδ(p, λ) = {q}\nδ(q, b) = p.\nδ(q, a) = ∅",
        "A = (Q, Σ, δ, q0, F)\nΣ = {a, b}, q0 = p, F = {q}\nδ(q, b) = p\nδ(p, a) = p q\nδ(p, ϵ) = q",
        "M = (Q, T, F, H, Z)\nH = {p}, Z = {q}\nF(p, a) = {p, q}\nF(p, ε) = q\nF(q, b) = p\nF(q, a) = —",
        "M = (S, I, f, p, F)\nS = {p, q}, I = {a, b}\nF = {q}\nf(p, a) = p, q; f(p, ε) = q; f(q, b) = p",
        "M = (Z, Σ, δ, p, E)\nZ = {p, q}, E = {q}\nδ(p, a) = p, q; δ(p, ε) = q; δ(q, b) = p",
    ] {
        assert_eq!(shown(text), wanted, "{text}");
    }
    // A row of that name is a state, and a listed letter is in the alphabet though no move reads it.
    assert!(shown("  a\n->p Φ\n*Φ Φ").contains("* Φ   Φ"));
    assert!(shown("Σ = {a, z}\nstart p\nfinal p\nδ(p, a) = p").starts_with("        a   z"));
    assert!(shown("start p\nfinal p\nδ(p, a) = p\nδ(p, z) = ∅").starts_with("        a   z"));
    assert_eq!(
        shown("start [p]\nfinal ∅, [p,q]\nδ([p], a) = [p, q]\nδ([p,q], a) = ∅\nδ(∅, a) = ∅"),
        shown("  a\n->[p] [p,q]\n*[p,q] ∅\n*∅ ∅"),
    );
    for (text, report) in [
        ("start p\nfinal p\nδ(p, -) = p\nδ(p, e) = p\nδ(u, _) = p", ""),
        ("start p\nfinal q\nδ(p, e) = q\nδ(q, a) = q", "doubtful-automaton eps"),
        ("start p\nZ = {p, q}\nF = {q}\nδ(p, a) = q", "bad-automaton"),
        ("  ( ) =\n-> 0 0 0 2", "bad-automaton"),
        ("start p Z\nfinal p\nδ(p, a) = p", "doubtful-automaton"),
        ("start p\nδ(p, a) = p", "doubtful-automaton"),
        ("start p\nfinal p\nδ(p, a) = r", "doubtful-automaton"),
        ("start p\nfinal p\nδ(p, ab) = p", "bad-automaton"),
        ("final p\nδ(p, a) = p", "bad-automaton"),
        ("start p Z\nδ(p, a, Z) = (p, λ)", "bad-automaton"),
    ] {
        assert_eq!(of_file(text), report, "{text}");
    }
}

#[test]
fn each_epsilon_is_the_empty_word() {
    for epsilon in langc_text::spelling::EPSILONS.matches(|_| true) {
        let runs = [
            langc(&["fa", "run", "re:a*", epsilon]),
            langc_with_input(&["pda", "run", "grammar:-", epsilon], "S -> aS | ε"),
            langc_with_input(&["check", "--grammar", "-", "--tape", epsilon], "S -> aS | ε"),
        ];
        assert_eq!(runs.map(|run| run.status), [0; 3], "{epsilon}");
    }
}

#[test]
fn a_right_answer_gets_a_note_unless_it_is_the_minimal_dfa() {
    for (answer, note) in [
        ("  a b\n->p q -\n*q q -", ""),
        ("  a b\n->p q e\n*q q e\ne e e", ""),
        ("  a b\n->p q -\n*q r -\n*r q -", "is not minimal: it has 3 states, and 2 would do"),
        ("  a b\n->p q e\n*q q f\ne e e\nf f f", "is not minimal: it has 4 states, and 3 would do"),
        ("  a b\n->p q -\n*q q -\nu u u", "is not minimal: it has 3 states, and 2 would do"),
        ("  a\n->p p,q\n*q -", "is not deterministic: `p` has several moves on `a`"),
        ("  ε a\n->p - q\n*q p -", "is not deterministic: `q` has an ε-move"),
        ("  a\n->p q\n->r q\n*q q", "is not deterministic: it has several start states"),
    ] {
        let run = langc_with_input(&["fa", "equal", "re:a+", "-"], answer);
        let said = run.stderr.trim().trim_start_matches("note: `-` ");
        assert_eq!((run.status, said), (0, note), "{answer}");
    }
    let pattern = langc_with_input(&["fa", "equal", "-", "re:a*"], jflap_expression("a*"));
    assert_eq!((pattern.status, &*pattern.stderr), (0, ""));
    let wrong = langc_with_input(&["fa", "equal", "-", "re:a*"], "  a\n->p p,q\n*q -");
    assert_eq!((wrong.status, &*wrong.stderr), (1, ""));
}
