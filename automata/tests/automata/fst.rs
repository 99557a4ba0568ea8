//! Automata in C++.

use langc_automata::cpp::{CppError, CppFault, Part};
use langc_automata::{FstFile, Nfa, NotInFst};
use proptest::prelude::*;

use crate::support::*;

const AB: &str = "3, NODE(1, RELATION('a', 1)), NODE(1, RELATION('b', 2)), NODE()";

fn read(text: &str) -> Result<Nfa, CppError> {
    let file = FstFile::read(&[text])?;
    assert_eq!(file.machines().len(), 1, "{text}");
    let mut warnings = Vec::new();
    let nfa = file.machine(&file.machines()[0], LIMIT, &mut warnings)?.unwrap();
    assert_eq!(warnings, [], "{text}");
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
        (
            "FST f(s, 1, NODE(RELATION('a', 0)));",
            CppFault::Expected(Part::Number),
            "RELATION('a', 0)",
        ),
        ("FST f(s, 1, NODE(1, RELATION('ab', 0)));", CppFault::Expected(Part::Character), "'ab'"),
        ("FST f(s, 1, NODE()", CppFault::Unclosed, "("),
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
