//! Branches and loops in grammars of unusual shape, and grammars with slips. The usual shapes are
//! tried on random programs in `tests/properties/factorings`.

use insta::assert_snapshot;

use super::{Definition, small};

#[test]
fn what_follows_a_body_comes_after_the_statement() {
    let cases = [
        (
            "N -> w(E)U\nU -> {N} | {N}N | {} | {}N",
            "N -> w(E)U => while E U",
            "while (0) {} say 1; while (0) { say 2; } say 3;",
            "1 3",
        ),
        (
            "N -> w(E)U\nU -> {N} | {N}N",
            "N -> w(E)U => while E (do U, print E)",
            "while (0) { say 2; } say 3;",
            "3",
        ),
        (
            "N -> ?(E){N}V\nV -> e{N} | e{N}N",
            "N -> ?(E){N}V => if E N V\nV -> e{N} | e{N}N => do N",
            "if (1) { say 1; } else { say 2; } say 3;",
            "1 3",
        ),
        (
            "N -> ?(E)B\nB -> {N} | {N}N",
            "N -> ?(E)B => do B\nB -> {N} => if E N",
            "if (0) { say 1; } say 2;",
            "2",
        ),
        (
            "N -> ?(E)N | {N} | {N}N",
            "N -> ?(E)N => if E N",
            "if (0) { say 1; } say 2; if (0) say 3;",
            "2",
        ),
        ("N -> ?(E)N", "N -> ?(E)N => if E next", "if (0) say 1; say 2;", "2"),
        ("N -> ?(E)N", "N -> ?(E)N => if E (do N)", "say 1; if (0) say 2; say 3;", "1"),
        (
            "N -> ?(E)NZ\nZ -> x | xN | eNx | eNxN",
            "N -> ?(E)NZ => if E N Z\nZ -> x => skip\nZ -> eNx => do N",
            "if (1) say 1; say 2; end say 3; if (1) say 4; else say 5; end say 6;",
            "1 2 3 4 6",
        ),
        (
            "N -> ?(E)NZ\nZ -> x | xN | eNx | eNxN",
            "%block ? x\nN -> ?(E)NZ => if E N\nZ -> eNx => else N",
            "if (0) say 1; say 2; end say 3; if (1) say 4; else say 5; end say 6;",
            "3 4 6",
        ),
        (
            "N -> ?(E){NG\nG -> } | }N | }e{N} | }e{N}N",
            "N -> ?(E){NG => if E N G\nG -> }e{N} => do N",
            "if (1) { say 1; } say 2; if (1) { say 3; } else { say 4; } say 5;",
            "1 2 3 5",
        ),
        (
            "N -> H{N} | H{N}N\nH -> a(I;E;I)\nI -> i=E",
            "H -> a(I;E;I) => do I, while E next I\nI -> i=E => assign i E",
            "var int n; for (n = 0; n < 2; n = n + 1) { say n; say 7; } say 9;",
            "0 7 1 7 9",
        ),
    ];
    for (rules, lines, statements, output) in cases {
        assert_eq!(
            small::with(rules, lines).prints(&format!("main {{ {statements} }}")),
            output,
            "{rules}"
        );
    }
}

/// With these, all of the list is the body, as it always has been.
#[test]
fn a_list_that_a_lexeme_closes_is_one_body() {
    let cases = [
        ("N -> w(E)Nx | w(E)NxN", "N -> w(E)Nx => while E N"),
        ("N -> w(E)B | w(E)BN\nB -> Nx", "N -> w(E)B => while E B\nB -> Nx => do N"),
        ("N -> w(E)Rx | w(E)RxN\nR -> N", "N -> w(E)Rx => do R\nR -> N => while E N"),
        (
            "N -> w(E)K | w(E)KN\nK -> pE;K | x",
            "N -> w(E)K => while E K\nK -> pE;K => print E\nK -> x => skip",
        ),
    ];
    for (rules, lines) in cases {
        assert_eq!(
            small::with(rules, lines).prints("main { while (0) say 1; say 2; end say 3; }"),
            "3",
            "{rules}"
        );
    }
}

#[test]
fn an_else_belongs_to_the_nearest_if_that_is_still_open() {
    let language = small::with(
        "N -> ?(E)N | eN | {N} | {N}N | ; | ;N",
        "N -> ?(E)N => if E next\nN -> eN => else next",
    );
    for (statements, output) in [
        ("if (1) if (0) say 1; else say 2; say 3;", "2 3"),
        ("if (0) if (0) say 1; else say 2; say 3;", "3"),
        ("if (0) if (0) say 1; else say 2; else say 3;", "3"),
        ("if (0) { if (0) say 1; } else say 2;", "2"),
        ("if (0) ; say 1;", "1"),
    ] {
        assert_eq!(language.prints(&format!("main {{ {statements} }}")), output, "{statements}");
    }
}

#[test]
fn what_cannot_be_decided_is_refused() {
    let free_else = || {
        small::with(
            "N -> ?(E){N} | ?(E){N}N | e{N} | e{N}N",
            "N -> ?(E){N} => if E N\nN -> e{N} => else N",
        )
    };
    let switch = || {
        small::with(
            "N -> s(E){N} | s(E){N}N | kW:N | z:N | c;",
            "N -> s(E){N} => switch E N\nN -> kW:N => case W N\nN -> z:N => default N\nN -> c; => continue",
        )
    };
    let cases = [
        (small::with("N -> ?(E)N", "N -> ?(E)N => if E N"), "if (1) say 1; say 2;"),
        (
            small::with(
                "N -> ?(E)NZ\nZ -> x | xN",
                "N -> ?(E)NZ => if E N Z\nZ -> x => skip\nZ -> xN => do N",
            ),
            "if (1) say 1; end say 2;",
        ),
        (small::with("N -> w(E)", "N -> w(E) => while E next"), "while (1)"),
        (
            small::with(
                "N -> ?(E)B\nB -> {N} | {N}eB",
                "N -> ?(E)B => do B\nB -> {N} => if E N\nB -> {N}eB => do N, do B",
            ),
            "say 1;",
        ),
        (
            small::with("N -> ?(E)B\nB -> :N | {N}", "N -> ?(E)B => do B\nB -> :N => if E N"),
            "say 1;",
        ),
        (small::with("N -> ?(E)[", "N -> ?(E)[ => unused"), "if (1) ["),
        (free_else(), "if (1) { say 1; } say 2; else { say 3; }"),
        (free_else(), "if (1) { say 1; else { say 3; } }"),
        (free_else(), "if (1) { say 1; } else { if (1) { say 2; } } else { say 3; }"),
        (switch(), "case 1: say 1;"),
        (switch(), "switch (1) { case 1, 2: say 1; case 2: say 2; }"),
        (switch(), "switch (1) { default: say 1; default: say 2; }"),
        (switch(), "switch (1) { case \"a\": say 1; }"),
        (switch(), "switch (1) { case 1: continue; }"),
    ];
    let message = |(language, statements): (Definition, &str)| {
        let run = language.langc(&["check", "-"], &format!("main {{ {statements} }}"));
        assert_ne!(run.status, 0, "{statements}");
        run.stderr
    };
    assert_snapshot!(String::from_iter(cases.map(message)));
}

#[test]
fn one_nonterminal_may_hold_parameters_and_arguments() {
    let language = small::with("F -> i | l\nN -> gi(F);", "N -> gi(F); => call i F");
    let show = "fun int show(int n) { say n; return 0; }";
    assert_eq!(language.prints(&format!("{show} main {{ get show(4); }}")), "4");
    assert_eq!(language.codes("fun int show(4) { return 0; } main { say 1; }"), ["bad-semantics"]);
    assert_eq!(
        language.codes(&format!("{show} main {{ get show(int n); }}")),
        ["unexpected-lexeme", "undeclared-name"]
    );
    // The same alternatives, where no call has them.
    assert_eq!(small::with("F -> l | l,F", "").prints(&format!("{show} main {{ show(4); }}")), "4");
}

#[test]
fn slips_in_a_table_block_nothing_else() {
    let table = |chains: &[&str]| {
        let chains = Vec::from_iter(chains.iter().map(|chain| format!("Rule::Chain({chain})")));
        let grammar = format!(
            "Greibach g(NS('S'), TS('$'), 2,
            Rule(NS('S'), 600, 1, Rule::Chain(4, TS('m'), TS('{{'), NS('N'), TS('}}'))),
            Rule(NS('N'), 601, {}, {}));",
            chains.len(),
            chains.join(",\n")
        );
        let lexemes = "%skip [ ]+\nm main\np say\n? if\nl [0-9]+\n; ;\n{ \\{\n} \\}";
        let semantics = "%type int integer\n%literal int ...\n%main m\n%block { }\nN -> pl; => print l\nN -> ?l{N} => if l N";
        Definition::new(lexemes, &grammar, semantics)
    };
    let say = "3, TS('p'), TS('l'), TS(';')";
    let branch = "5, TS('?'), TS('l'), TS('{'), NS('N'), TS('}')";
    for slip in [
        &branch.replace("NS('N')", "TS('N')"),
        &branch.replace("NS('N')", "NS('Q')"),
        &branch.replace("'?'", "'w'"),
        say,
    ] {
        let run = table(&[say, slip, branch]).langc(&["run", "-"], "main { if 1 { say 1; } }");
        assert_eq!((run.status, run.stdout.as_str()), (0, "1\n"), "{}", run.stderr);
        assert!(run.stderr.starts_with("warning["), "{slip}");
    }
    let cut = table(&[say, branch, &branch.replacen('5', "3", 1)]);
    assert_eq!(cut.codes("main { say 1; }"), ["wrong-count", "bad-semantics"]);
}

#[test]
fn a_run_agrees_with_the_tree_or_says_that_it_does_not() {
    let language = |rules: &str, levels: &str| {
        let lexemes = "%skip [ ]+\np say\nl [0-9]+\n- -\n* \\*\n! !";
        let operators = "%operator - subtract negate\n%operator * multiply\n%operator ! factorial";
        let semantics = format!(
            "%type int integer\n%literal int ...\n{operators}\n{levels}\nS -> pE => print E"
        );
        Definition::new(lexemes, &format!("S -> pE\n{rules}"), &semantics)
    };
    let program = "say 10 - 2 * 3";
    assert_eq!(language("E -> l | E-E %prec * | E*E\n%left -\n%left *", "").prints(program), "24");
    assert_eq!(language("E -> l | lM\nM -> -E | *E", "%left *\n%left -").prints(program), "24");

    // A grammar that orders nothing gets its tree from the semantics file.
    let tree = |language: &Definition| language.langc(&["tree", "-"], program).stdout;
    let ambiguous = "E -> l | E-E | E*E | -E";
    for levels in ["%left -\n%left *", "%left *\n%left -"] {
        let lent = language(ambiguous, levels);
        assert_eq!(tree(&lent), tree(&language(&format!("{ambiguous}\n{levels}"), "")));
        assert_eq!(lent.codes("say -10 * 2 - -3 * 4"), [""; 0]);
    }

    let layered = language("E -> T | E-T\nT -> l | T*l", "%left *\n%left -");
    assert_eq!(layered.prints("say 10 - 2 - 3"), "5");
    assert_eq!(
        layered.langc(&["polish", "-", "--format", "json"], program).codes(),
        ["tree-differs"]
    );
    assert_snapshot!(layered.run(program));
    // The priorities have an operator after its operand bind tightest, whatever the grammar says.
    assert_eq!(
        language("E -> l | E-E | E!\n%left !\n%left -", "").codes("say 5 - 2 !"),
        ["tree-differs"]
    );
}
