//! Branches and loops in grammars of unusual shape, and grammars with slips. The usual shapes are
//! tried on random programs in `tests/properties/factorings`.

use insta::assert_snapshot;

use super::{Definition, small};

/// A case has its rules, their lines, the statements of `main`, and what those print.
#[track_caller]
fn assert_each_prints(language: fn(&str, &str) -> Definition, cases: &[(&str, &str, &str, &str)]) {
    for &(rules, lines, statements, output) in cases {
        let program = format!("main {{ {statements} }}");
        assert_eq!(language(rules, lines).prints(&program), output, "{rules}");
    }
}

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
    assert_each_prints(small::with, &cases);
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

/// In these, `O` is one statement, and a block may stand wherever it does.
#[test]
fn statements_stay_in_their_blocks_however_those_are_cut() {
    let chain = "V -> x | eNx | ^(E)NV\nO -> ?(E)NV | {N}";
    let chained =
        "if (0) say 1; elif (0) { say 2; } say 3; elif (1) say 4; say 5; else say 6; end say 7;";
    let cases = [
        (
            chain,
            "O -> ?(E)NV => if E N V\nV -> ^(E)NV => if E N V\nV -> eNx => do N\nV -> x => skip",
            chained,
            "4 5 7",
        ),
        (
            chain,
            "O -> ?(E)NV => if E N\nV -> ^(E)NV => else-if E N\nV -> eNx => else N\nV -> x => skip",
            chained,
            "4 5 7",
        ),
        (
            "O -> ?(E)NTx | {N}\nT -> ^(E)N | ^(E)NT | eN",
            "O -> ?(E)NTx => if E N, do T\nT -> ^(E)N => else-if E N\nT -> eN => else N",
            chained,
            "4 5 7",
        ),
        (
            "O -> ?(E)K | {N}\nK -> OK | Ox",
            "O -> ?(E)K => if E K\nK -> Ox => do O",
            "if (0) { say 1; } say 2; end say 3;",
            "3",
        ),
        (
            "O -> ?(E)K\nK -> OM\nM -> K | x",
            "O -> ?(E)K => if E K\nM -> x => skip",
            "if (0) say 1; say 2; end say 3;",
            "3",
        ),
        (
            "O -> ?(E)O | gR\nR -> i=E; | i=E,R",
            "O -> ?(E)O => if E O\nO -> gR => do R\nR -> i=E; | i=E,R => assign i E",
            "var int n; if (0) get n = 1, n = 2; say n;",
            "0",
        ),
        (
            "O -> ?(E)B | eB\nB -> {O} | {ON}",
            "O -> ?(E)B => if E B\nO -> eB => else B",
            "if (0) { if (1) { say 1; } else { say 2; } say 3; } say 4;",
            "4",
        ),
        (
            "O -> ?(E) | e | {K\nK -> OK | }",
            "O -> ?(E) => if E next\nO -> e => else next",
            "{ if (1) say 1; else say 2; if (0) say 3; say 4; }",
            "1 4",
        ),
        (
            "O -> ?(E)O | eO | w(E)O",
            "O -> ?(E)O => if E O\nO -> eO => else O\nO -> w(E)O => repeat E O",
            "if (1) while (2) if (0) say 1; else say 2;",
            "2 2",
        ),
        (
            "O -> ?(E){N}V | w(E)O\nV -> ε | e{N}",
            "O -> ?(E){N}V => if E N\nV -> e{N} => else N\nO -> w(E)O => repeat E O",
            "while (2) if (0) { say 1; } else { say 2; }",
            "2 2",
        ),
        (
            "O -> ?(E){N}V\nV -> e{N} | pE; | pE;N",
            "O -> ?(E){N}V => if E N V\nV -> e{N} => do N\nV -> pE; => print E",
            "if (1) { say 1; } say 2; say 3;",
            "1 2 3",
        ),
        (
            "O -> g{N}U\nU -> w(E); | w(E);N",
            "O -> g{N}U => do N, do U\nU -> w(E); => do-while N E",
            "var int n; say 7; get { say n; n = n + 1; } while (n < 2); say 9;",
            "7 0 1 9",
        ),
        (
            "O -> s(E){C}\nC -> kl:C | kl:N | kl:NC",
            "O -> s(E){C} => switch E C\nC -> kl:C => case l\nC -> kl:N => case l N",
            "switch (1) { case 1: case 2: say 1; case 3: say 3; }",
            "1",
        ),
        (
            "O -> w{N} | b;",
            "O -> w{N} => while 1 N\nO -> b; => break",
            "while { say 1; break; }",
            "1",
        ),
    ];
    assert_each_prints(small::with_single_statements, &cases);
}

#[test]
fn an_action_finds_its_operands_to_the_left() {
    let cases = [
        (
            "N -> ai=ER\nR -> :E{N}",
            "N -> ai=ER => do R\nR -> :E{N} => for i E E N",
            "var int n; for n = 1 : 3 { say n; }",
            "1 2 3",
        ),
        (
            "N -> ai=i:iY\nY -> {N} | ,E{N}",
            "N -> ai=i:iY => do Y\nY -> {N} => for i i i N\nY -> ,E{N} => for i i i N E",
            "var int n; var int u; var int v; u = 1; v = 5; for n = u : v, 2 { say n; }",
            "1 3 5",
        ),
        (
            "N -> dtiD;N\nD -> =E | =E,iD",
            "%variable dti...\nD -> =E | =E,iD => assign i E",
            "var int n = 1, u = 2; say n; say u;",
            "1 2",
        ),
        (
            "N -> dti[l];N | iIX\nI -> [i] | [l]\nX -> =E;N",
            "%index [ ]\n%variable dti[l]\nN -> iIX => do X\nX -> =E;N => assign i E",
            "var int q[2]; q[1] = 5; say q;",
            "0 5",
        ),
    ];
    assert_each_prints(small::with, &cases);
}

#[test]
fn blocks_that_do_not_pair_up_swallow_no_statements() {
    let language = small::with(
        "S -> fti(F)NxS | N\nN -> ?E:N^E:Nz",
        "%block f x\n%block : z\nN -> ?E:N^E:Nz => if E N (if E N)",
    )
    .replace("semantics", "%main m\n", "")
    .replace("grammar", "S -> m{N} | ", "S -> ");
    assert_eq!(
        language.codes("fun int one(int n) if n : return 1; elif n : return 2; default end say 7;"),
        ["bad-semantics"]
    );
}

#[test]
fn an_else_that_the_line_names_stays_an_else() {
    let cases = [
        (
            "O -> ?(E){N}V\nV -> ^(E){N} | ^(E){N}V | e{N}",
            "O -> ?(E){N}V => if E N V\nV -> ^(E){N} => else-if E N\nV -> e{N} => do N",
            "if (1) { say 1; } else { say 2; }",
        ),
        (
            "O -> ?(E)[N:N]",
            "%block [ :\n%block : ]\nO -> ?(E)[N:N] => if E N N",
            "if (1) [ say 1; : say 2; ]",
        ),
        (
            "O -> ?(E)TR\nT -> {N}e\nR -> O",
            "O -> ?(E)TR => if E T R\nT -> {N}e => do N",
            "if (1) { say 1; } else say 2;",
        ),
        ("O -> ?(E)BB | B\nB -> {N}", "O -> ?(E)BB => if E B B", "if (1) { say 1; } { say 2; }"),
        (
            "O -> ?(E){NG\nG -> } | }e{NH\nH -> }",
            "O -> ?(E){NG => if E N\nG -> }e{NH => else N",
            "if (1) { say 1; } else { say 2; }",
        ),
    ];
    for (rules, lines, statements) in cases {
        assert_eq!(
            small::with_single_statements(rules, lines).prints(&format!("main {{ {statements} }}")),
            "1",
            "{rules}"
        );
    }
}

#[test]
fn a_loop_or_a_switch_may_be_cut_anywhere() {
    let cases = [
        (
            "O -> gw(E)B\nB -> {N}",
            "O -> gw(E)B => do-while B E",
            "n = n + 1; get while (n < 3) { say n; n = n + 1; }",
            "1 2",
        ),
        (
            "O -> gNU\nU -> z(E);",
            "O -> gNU => do N, do U\nU -> z(E); => do-until N E",
            "get say n; n = n + 1; default (n > 2); say 9;",
            "0 1 2 9",
        ),
        (
            "O -> ai=lR\nR -> :i{N}",
            "O -> ai=lR => do R\nR -> :i{N} => for i l i N",
            "var int u; u = 2; for n = 1 : u { say n; } say u;",
            "1 2 2",
        ),
        (
            "O -> ai=ER\nR -> :E,E{N}",
            "O -> ai=ER => do R\nR -> :E,E{N} => for i E E N E",
            "for n = 1 : 5, 2 { say n; }",
            "1 3 5",
        ),
        ("O -> ai:E{N}", "O -> ai:E{N} => for i i E N", "n = 2; for n : 3 { say n; }", "2 3"),
        (
            "O -> s(E){C}\nC -> k(l):C | k(l):N",
            "O -> s(E){C} => switch E C\nC -> k(l):C => case l\nC -> k(l):N => case l N",
            "switch (1) { case (1): case (2): say 1; }",
            "1",
        ),
        (
            "O -> gi(W); | xl;",
            "%library size length\nO -> gi(W); => print i(W)\nO -> xl; => skip",
            "end \"std\"; get size(\"ab\");",
            "2",
        ),
    ];
    for (rules, lines, statements, output) in cases {
        assert_eq!(
            small::with_single_statements(rules, lines)
                .prints(&format!("main {{ var int n; {statements} }}")),
            output,
            "{rules}"
        );
    }
}

#[test]
fn one_lexeme_may_open_a_body_and_close_it() {
    let language =
        small::with("S -> fti(F):N:S\nN -> ?(E){N}N", "%block : :\nN -> ?(E){N}N => if E N");
    assert_eq!(
        language.prints("fun int one(int n) : if (n) { say n; } return n; : main { say one(4); }"),
        "4 4"
    );
}

#[test]
fn an_index_after_a_counter_is_not_dropped() {
    let language = small::with(
        "N -> dti[l];N | ai=E:E{N} | ai[E]=E:E{N}",
        "%index [ ]\n%variable dti[l]\nN -> ai=E:E{N} | ai[E]=E:E{N} => for i E E N",
    );
    let program = |declared: &str, counter: &str| {
        format!("main {{ var int {declared}; for {counter} = 1 : 2 {{ say 7; }} }}")
    };
    assert_eq!(language.prints(&program("q", "q")), "7 7");
    assert_eq!(language.codes(&program("q", "q[0]")), ["operand-type"]);
    assert_eq!(language.codes(&program("q[2]", "q[0]")), ["condition-type"]);
}
