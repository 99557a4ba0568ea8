//! No input causes a panic, and every refusal says why.

use proptest::prelude::*;

use crate::seeded;

const PIECES: &str = "integer string function declare return print main a b strlen overlong printer \
    if int 1 -5 99999999999 'я' ' \" // + - * ; ; , { } ( ) = \n \r x1 « \u{A0}";

fn check(bytes: Vec<u8>) -> Result<(), TestCaseError> {
    let compilation = langc::compile("any.lang", bytes);
    prop_assert_eq!(compilation.to_string().contains("error["), !compilation.is_ok());
    prop_assert!(!compilation.to_string().contains('\x1B'));
    Ok(())
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_bytes(bytes in proptest::collection::vec(any::<u8>(), 0..60)) {
        check(bytes)?;
    }

    #[test]
    fn any_pieces_in_a_program(
        edits in proptest::collection::vec((0..30_usize, proptest::sample::select(PIECES.split(' ').collect::<Vec<_>>())), 1..5),
    ) {
        let program = "string function f ( string a ) { return a ; } main { declare integer b ; \
            b = 1 + 2 ; print f ( 'a' ) ; return b ; } ;";
        let mut words: Vec<&str> = program.split(' ').collect();
        edits.into_iter().for_each(|(index, piece)| words[index] = piece);
        check(words.join(" ").into())?;
    }
}
