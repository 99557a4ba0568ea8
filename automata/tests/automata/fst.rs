//! Automata in C++.

use langc_automata::cpp::{CppError, CppFault, Part, Slip};
use langc_automata::{FstFile, Nfa, NotInFst};
use proptest::prelude::*;

use crate::support::*;

const AB: &str = "3, NODE(1, RELATION('a', 1)), NODE(1, RELATION('b', 2)), NODE()";

fn read(text: &str) -> Result<Nfa, CppError> {
    let file = FstFile::read(&[text])?;
    assert_eq!(file.machines().len(), 1, "{text}");
    let mut warnings = Vec::new();
    let nfa = file.machine(&file.machines()[0], LIMIT, &mut warnings)?.unwrap();
    let accepts_nothing = nfa.words(LIMIT).unwrap().next().is_none();
    let slips = Vec::from_iter(warnings.into_iter().map(|warning| warning.slip));
    assert_eq!(slips, Vec::from_iter(accepts_nothing.then_some(Slip::AcceptsNothing)), "{text}");
    Ok(nfa)
}

#[test]
fn each_way_to_declare_an_automaton_gives_it_its_names() {
    let declarations = [
        ("FST::FST ab(text, @);", "ab"),
        ("FST ab = { text, @ };", "ab"),
        ("FST::FST* ab = new FST::FST((char*)\"ab, (\", @);", "ab"),
        ("auto ab = FST(f(x, y), @);", "ab"),
        ("#define AB \\ \r\n @\r\n", "AB"),
        ("#define AB FST::FST ab(text, @);", "AB ab"),
        ("#define AB(text) FST::FST(text, @)\nrun(AB(one)); run(AB(two));", "AB 0 1"),
        ("#define AB @\nFST ab(text, AB);", "AB ab"),
        ("FST all[] = { { text, @ } };", "0"),
        ("Graph all[] = { { @, LEX_AB }, };", "0"),
        ("#if 0\nFST old(text, @);\n#else\nFST ab(text, @);\n#endif", "ab"),
        ("/* FST old(text, @); */ FST ab(text, @); // FST(text, \\\n @);", "ab"),
    ];
    for (declaration, names) in declarations {
        let text = declaration.replace('@', AB);
        assert_same_language(&read(&text).unwrap(), &pattern("ab"));
        assert_eq!(FstFile::read(&[&text]).unwrap().machines()[0].names.join(" "), names);
    }
}

#[test]
fn the_count_may_stand_anywhere_before_the_nodes_or_nowhere() {
    let nodes = AB.strip_prefix("3, ").unwrap();
    let declarations = [
        "enum { PLAIN = 0, WORD, SIGN = 1 }; FST f(s, 3, 'u', PLAIN, @);",
        "enum { PLAIN = 0, WORD, SIGN = 1 }; FST f(s, 3, 'u', SIGN, @);",
        "FST f(s, 3, LEX_UNKNOWN, kind, @);",
        "FST f(s, 3, 1, @);",
        "FST f(s, 7, 3, @);",
        "FST(char* s, NODE a, NODE b) : FST(s, 2, a, b) {} FST f(s, 3, @);",
        "#define NODES 3\nFST f(2, s, NODES, @);",
        "#define NODES 3\nFST f(s, NODES, 'u', @);",
        "#define AB @",
        "#define AB @\nFST f(s, 3, AB);",
        "FST f(\"ab\", @);",
        "FST f(s, { @ });",
        "FST f(s, { NODE({ RELATION('a', 1) }), NODE(RELATION('b', 2)), NODE() });",
        "#define HEAD NODE(1, RELATION('a', 1)), NODE(1, RELATION('b', 2))\nFST f(s, 3, HEAD, NODE());",
        "#define TWO(x, y) 3, NODE(1, RELATION(x, 1)), NODE(1, RELATION(y, 2)), NODE()\nFST f(s, TWO('a', 'b'));",
        "void grow() { nodes.push_back(NODE(1, RELATION('z', 0))); } FST f(s, 3, @);",
    ];
    for declaration in declarations {
        assert_same_language(&read(&declaration.replace('@', nodes)).unwrap(), &pattern("ab"));
    }
}

#[test]
fn a_count_is_certainly_wrong_only_if_a_word_reaches_the_last_node() {
    let slips = |nodes: &str| {
        let text = format!("FST f(s, {nodes});");
        let (file, mut warnings) = (FstFile::read(&[&text]).unwrap(), Vec::new());
        file.machine(&file.machines()[0], LIMIT, &mut warnings).unwrap().unwrap();
        Vec::from_iter(warnings.into_iter().map(|warning| warning.slip))
    };
    let wrong =
        |listed, is_certain| [Slip::WrongCount { of: Part::Node, said: 1, listed, is_certain }];
    let spare = |is_certain| [Slip::SpareNodes { said: 1, listed: 2, is_certain }];
    assert_eq!(slips("1, NODE(1, RELATION('a', 1)), NODE()"), wrong(2, true));
    assert_eq!(
        slips("1, NODE(1, RELATION('a', 1)), NODE(), NODE(1, RELATION('b', 3)), NODE()"),
        wrong(4, false)
    );
    assert_eq!(slips("1, NODE(1, RELATION('a', 0)), NODE()"), spare(true));
    assert_eq!(slips("1, NODE(1, RELATION('a', 0)), NODE(1, RELATION('b', 0))"), spare(false));
    assert_eq!(slips("7, 1, NODE(1, RELATION('a', 1)), NODE()"), wrong(2, false));
    assert_eq!(slips("1, letters(), NODE(1, RELATION('a', 1)), NODE()"), wrong(2, false));
    assert_eq!(slips("1, NODE(1, RELATION('a', 1)), NODE(), last()"), wrong(2, false));
    assert_eq!(slips("1, letters(), NODE(1, RELATION('a', 0)), NODE()"), spare(false));
    let too_large = [Slip::WrongCount { of: Part::Node, said: 3, listed: 2, is_certain: false }];
    assert_eq!(slips("3, KEY, NODE(1, RELATION('a', 1)), NODE(), LEX_A"), too_large);
    let mixed = "3, NODE(1, RELATION('d', 1)), NODE(1, RELATION('о', 2)), NODE()";
    assert_eq!(slips(mixed), [Slip::LookAlike('о', 'o')]);
    assert_eq!(slips(&mixed.replace("'d'", "'д'")), []);
}

#[test]
fn automata_of_one_name_are_numbered() {
    let text = format!("{{ FST fst(text, {AB}); }} {{ FST fst(text, {AB}); }}");
    let file = FstFile::read(&[&text]).unwrap();
    assert_eq!(Vec::from_iter(file.machines().iter().map(|it| &it.names[0])), ["fst.1", "fst.2"]);
}

#[test]
fn a_character_is_any_constant() {
    let prelude = "#define LETTER 'q'\nconstexpr char next = LETTER + 1; enum { LAST = 'z' };";
    let characters = [
        ("'\\''", "'"),
        ("'\"'", "\""),
        ("'\\\\'", "\\"),
        ("'\\n'", "\n"),
        ("','", ","),
        ("'я'", "я"),
        ("L'ξ'", "ξ"),
        ("(char)200", "И"),
        ("char(-56)", "И"),
        ("static_cast<unsigned char>(0xB8)", "ё"),
        ("'\\xE0'", "а"),
        ("'\\101'", "A"),
        ("'a' + 2 * (3 - 1)", "e"),
        ("LT::next", "r"),
        ("LAST", "z"),
    ];
    for (written, character) in characters {
        let text = format!("{prelude} FST f(s, 2, NODE(1, RELATION({written}, 1)), NODE());");
        assert!(read(&text).unwrap().accepts(character), "{written}");
    }
}

#[test]
fn macros_may_stand_for_moves() {
    let text = "#define BOTH(on, to) RELATION(on, 0), RELATION(on, to)
        #define BITS(to) BOTH('0', to), BOTH('1', to)
        #define text text
        FST f(text, 2, NODE(4, BITS(1)), NODE());";
    assert_same_language(&read(text).unwrap(), &pattern("[01]+"));
}

#[test]
fn what_cannot_be_read_is_pointed_at() {
    let texts = [
        ("FST f(s, 2, NODE(1, RELATION(X, 1)), NODE());", CppFault::UnknownName, "X"),
        ("FST f(s, 2, NODE() NODE());", CppFault::NoComma, "NODE"),
        ("FST f(s, size, NODE());", CppFault::UnknownName, "size"),
        ("FST f(s, 2, NODE(1, RELATION('a', 1), NODE()));", CppFault::ClosedLate, ","),
        (
            "FST f(s, 2, NODE(2, RELATION('a', 1, RELATION('b', 1))), NODE());",
            CppFault::ClosedLate,
            ",",
        ),
        ("FST f(s, 1, NODE(2, RELATION('a', 0)), RELATION('b', 0));", CppFault::ClosedEarly, ")"),
        ("FST f(s, 2, digits(1), NODE());", CppFault::BuiltByFunction(Part::Node), "digits"),
        ("FST f(s, 2, NODE(), last());", CppFault::BuiltByFunction(Part::Node), "last"),
        ("FST f(s, 1, NODE(1, on('a')));", CppFault::BuiltByFunction(Part::Relation), "on"),
        ("FST f(s, 2, letters, NODE());", CppFault::Expected(Part::Node), "letters"),
        ("FST f(s, 1, NODE(1, RELATION('ab', 0)));", CppFault::Expected(Part::Character), "'ab'"),
        ("FST f(s, 1, NODE()", CppFault::Unclosed, "("),
        ("FST f(s, 1, NODE(0", CppFault::Unclosed, "("),
        ("FST f(s, 2, LETTERS, NODE());", CppFault::Expected(Part::Node), "LETTERS"),
        ("FST f(s, 2, NODE(), all[1]);", CppFault::Expected(Part::Node), "all"),
        ("FST f(s, 2, first(), last());", CppFault::BuiltByFunction(Part::Node), "first"),
        ("FST f(s, 3, nodes);", CppFault::Expected(Part::Node), "nodes"),
        ("FST f(s, 0, NODE());", CppFault::NoStart, "0"),
    ];
    for (text, fault, found) in texts {
        let error = read(text).unwrap_err();
        assert_eq!((error.fault, &text[error.place.span]), (fault, found));
    }
}

#[test]
fn macros_that_double_forty_times_are_refused() {
    let doubles = (0..40).map(|level| format!("#define M{level} M{0} M{0}\n", level + 1));
    let text = String::from_iter(doubles) + "M0";
    assert_eq!(read(&text).unwrap_err().fault, CppFault::TooLarge);
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_written_machine_loses_only_what_it_says(sketch in sketches()) {
        let written = sketch.nfa().fst(LIMIT).unwrap();
        let mut expected = sketch.language();
        if written.losses == [NotInFst::EmptyWord] {
            prop_assert!(expected.remove(""));
        }
        prop_assert_eq!(language(&read(&written.text).unwrap()), expected);
    }
}
