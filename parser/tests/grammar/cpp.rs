//! Grammar tables in C++.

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
        format!("#define OLD\n#undef OLD\n#ifdef OLD{wrong}#else{right}#endif"),
        format!("#if defined(OLD){wrong}#elif !defined OLD{right}#endif"),
        format!("enum class Lex {{ Id = 'a', Sign = 'b' }};{}", table("TS(Lex::Id), TS(Sign)")),
        format!("#define ALL(a, ...) a, __VA_ARGS__{}", table("ALL(TS('a'), TS('b'))")),
    ];
    for text in texts {
        assert_eq!(rules(&text), "S->ab", "{text}");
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
