//! Grammar tables in C++.

use langc_automata::cpp::{CppFault, Part, Slip};
use langc_parser::grammar::{CppTable, ErrorNumbers};
use proptest::prelude::*;

use crate::oracle::{config, grammars, read};

fn rules(text: &str) -> String {
    let grammar = CppTable::read(&[text]).unwrap().grammar;
    Vec::from_iter(grammar.rules().map(|(rule, _)| grammar.spell_lab_rule(rule))).join(" ")
}

#[test]
fn the_counts_cut_the_table() {
    let table = |[table, rule, chain]: [u8; 3]| {
        rules(&format!(
            "Greibach g(NS('S'), TS('$'), {table},
                Rule(NS('S'), 600, {rule}, Rule::Chain({chain}, TS('a'), NS('A')), Rule::Chain(1, TS('b'))),
                Rule(NS('A'), 601, 1, Rule::Chain(1, TS('c'))));"
        ))
    };
    assert_eq!(table([2, 2, 2]), "S->aA S->b A->c");
    assert_eq!(table([9, 9, 9]), "S->aA S->b A->c");
    assert_eq!(table([1, 2, 2]), "S->aA S->b");
    assert_eq!(table([2, 1, 2]), "S->aA A->c");
    assert_eq!(table([2, 2, 1]), "S->a S->b A->c");
}

#[test]
fn the_start_need_not_have_the_first_rule() {
    let text = "Greibach g(NS('S'), TS('$'), { Rule(NS('A'), base(), 1, Rule::Chain(1, TS('c'))),
        Rule(NS('S'), 7 * 100 + 5, 1, Rule::Chain(2, TS('a'), NS('A'))), });";
    assert_eq!(rules(text), "S->aA A->c");
    let CppTable { grammar, errors, .. } = CppTable::read(&[text]).unwrap();
    let numbers = errors.of(&grammar);
    assert_eq!(Vec::from_iter(grammar.nonterminals().map(|left| numbers[&left])), [705, 600]);
}

#[test]
fn the_code_around_a_table_is_heeded() {
    let table = |symbols| {
        format!(
            "\nGreibach g(NS('S'), TS('$'), 1, Rule(NS('S'), 600, 1, Rule::Chain(2, {symbols})));\n"
        )
    };
    let (right, wrong) = (table("TS('a'), TS('b')"), table("TS('x'), TS('x')"));
    let texts = [
        format!("Greibach() {{ all = {{ 0, 0, Rule() }}; }} {right}"),
        format!("Greibach() : Greibach(NS('S'), TS('$'), 0) {{}} {right}"),
        "Greibach g = { NS('S'), TS('$'), 1, { { NS('S'), 600, 1, { { 2, TS('a'), TS('b') } } } } };".into(),
        format!("#define OLD\n#undef OLD\n#ifdef OLD{wrong}#else{right}#endif"),
        format!("#if defined(OLD){wrong}#elif !defined OLD{right}#endif"),
        format!("enum class Lex {{ Id = 'a', Sign = 'b' }};{}", table("TS(Lex::Id), TS(Sign)")),
        format!("#define ALL(a, ...) a, __VA_ARGS__{}", table("ALL(TS('a'), TS('b'))")),
    ];
    for text in texts {
        assert_eq!(rules(&text), "S->ab", "{text}");
    }
}

fn slips(text: &str) -> Vec<Slip> {
    CppTable::read(&[text]).unwrap().warnings.into_iter().map(|warning| warning.slip).collect()
}

#[test]
fn braces_may_stand_for_any_list_and_a_character_may_be_bare() {
    let lists = [
        "{ Rule(NS('S'), 600, { { TS('a'), NS('A') }, { TS('b') } }), @, @ }",
        "{ { NS('S'), 600, { { TS('a'), NS('A') }, { 'b' } } }, @, @ }",
        "{ Rule{ NS('S'), 600, { Rule::Chain{ TS('a'), NS('A') }, Rule::Chain({ TS('b') }) } }, @, @ }",
        "Rule(NS('S'), 600, Rule::Chain(2, ('a'), (NS('A'))), Rule::Chain(1, (short)'b')), @, @",
    ];
    for list in lists {
        let other = |left| format!("Rule(NS('{left}'), 601, 1, Rule::Chain(1, TS('c')))");
        let list = list.replacen('@', &other('A'), 1).replacen('@', &other('B'), 1);
        let text = format!("Greibach g(NS('S'), TS('$'), {list});");
        assert_eq!((&*rules(&text), slips(&text)), ("S->aA S->b A->c B->c", vec![]), "{text}");
    }
}

#[test]
fn a_letter_is_doubted_only_where_nothing_explains_it() {
    let slips = |macros: &str, symbol: &str, left: &str| {
        slips(&format!(
            "{macros}\nGreibach g(NS('S'), TS('$'), 2, Rule(NS('S'), 600, 1, Rule::Chain(2, TS('a'), {symbol})),
                Rule(NS({left}), 601, 1, Rule::Chain(1, TS('i'))));"
        ))
    };
    assert_eq!(slips("", "TS('C')", "'C'"), [Slip::TerminalWithRule('C')]);
    assert_eq!(slips("#define LEX_CASE 'C'", "TS('C')", "'C'"), []);
    assert_eq!(slips("const char lexCase = 'C';", "TS(lexCase)", "'C'"), []);
    assert_eq!(slips("#define CALL 'C'", "TS(CALL)", "CALL"), [Slip::TerminalWithRule('C')]);
    // These have the Cyrillic letters.
    assert_eq!(slips("", "NS('С')", "'C'"), [Slip::LookAlike('С', 'C')]);
    assert_eq!(slips("", "NS('C')", "'С'"), [Slip::LookAlike('С', 'C')]);
    assert_eq!(slips("", "NS('С')", "'С'"), []);
    assert_eq!(slips("#define LEX_PRINT 'p'", "TS('р')", "'C'"), [Slip::LookAlike('р', 'p')]);
}

#[test]
fn a_misplaced_bracket_and_a_function_are_named() {
    let chains = [
        ("2, Rule::Chain(1, TS('a'), Rule::Chain(1, TS('b')))", CppFault::ClosedLate),
        ("1, Rule::Chain(2, TS('a', TS('b')))", CppFault::ClosedLate),
        ("1, Rule::Chain(2, TS('a')), TS('b')", CppFault::ClosedEarly),
        ("1, chain(\"ab\")", CppFault::BuiltByFunction(Part::Chain)),
    ];
    let variables = CppTable::read(&["Greibach g(NS('S'), TS('$'), 1, first);"]);
    assert_eq!(variables.unwrap_err().fault, CppFault::Expected(Part::Rule));
    for (chains, fault) in chains {
        let text = format!("Greibach g(NS('S'), TS('$'), 1, Rule(NS('S'), 600, {chains}));");
        assert_eq!(CppTable::read(&[&text]).unwrap_err().fault, fault, "{text}");
    }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn a_written_table_reads_back_the_same(text in grammars()) {
        let grammar = read(&text);
        let table = CppTable::read(&[&grammar.cpp(&ErrorNumbers::default()).unwrap()]).unwrap();
        prop_assert_eq!(table.grammar.to_string(), grammar.to_string());
    }
}
