//! Finds the minus signs of literals. They are rare, so whole chunks of the tape are ruled out
//! first, by a test that the compiler can make on many lexemes at once.

use langc_automata::Position;

use crate::conventions::{Conventions, Role};
use crate::lexemes::LexemeTable;

const CHUNK: usize = 64;

/// The same as [`LexemeTable::join_signs`].
pub fn join_signs(lexemes: &mut LexemeTable, conventions: &Conventions) {
    let Some((minus, _)) = conventions.sign else { return };
    let first_of = |role| conventions.lexemes.iter().position(|lexeme| lexeme.role == role);
    let [name, literal, closing] = [Role::Name, Role::Literal, Role::Close]
        .map(|role| first_of(role).map_or(u16::MAX, |code| code as u16));
    let could_be_sign = move |before: u16, code: u16| {
        (code == minus) & (before != name) & (before != literal) & (before != closing)
    };
    // The first chunk has no lexeme before it and the last is short, so neither is ruled out.
    let is_suspect = |&start: &usize| {
        let window = lexemes.codes.get(start.wrapping_sub(1)..).and_then(<[u16]>::first_chunk);
        window.is_none_or(|codes: &[u16; CHUNK + 1]| {
            let signs = (0..CHUNK).map(|at| could_be_sign(codes[at], codes[at + 1]));
            signs.map(u16::from).sum::<u16>() > 0
        })
    };
    let suspects = (0..lexemes.len()).step_by(CHUNK).filter(is_suspect);
    let signs: Vec<Position> = suspects
        .flat_map(|start| start..lexemes.len().min(start + CHUNK))
        .map(Position::new)
        .filter(|&position| lexemes.is_sign(position, conventions))
        .collect();
    lexemes.join_to_numbers(&signs);
}
