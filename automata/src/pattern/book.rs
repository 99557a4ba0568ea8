//! The signs of a pattern as textbooks print it.

use langc_text::Cursor;
use langc_text::spelling::{EMPTY_SETS, EPSILON_LOOK_ALIKES, EPSILONS, SUPERSCRIPTS, plain_sign};

pub(super) enum Sign {
    Open,
    Close,
    Union,
    Concat,
    Repeat(usize, Option<usize>),
    Epsilon,
    Nothing,
    AnyLetter,
    /// One that would be misread as a letter.
    Foreign,
}

/// Reads the rest of the sign that `first` begins. A letter is none.
pub(super) fn sign(first: char, cursor: &mut Cursor) -> Option<Sign> {
    Some(match plain_sign(first).unwrap_or(first) {
        '(' => Sign::Open,
        ')' => Sign::Close,
        '+' | '|' | '∪' | '⋃' | '∨' => Sign::Union,
        '·' | '∘' | '⋅' | '•' | '∙' | '◦' => Sign::Concat,
        '*' => Sign::Repeat(0, None),
        '⁺' => Sign::Repeat(1, None),
        '^' => exponent(cursor).unwrap_or(Sign::Foreign),
        'Σ' | '∑' => Sign::AnyLetter,
        '?' | '[' | ']' | '{' | '}' | '∩' | '¬' | 'ⁿ' => Sign::Foreign,
        _ if EMPTY_SETS.contains(first) => Sign::Nothing,
        _ if EPSILONS.contains(first) || EPSILON_LOOK_ALIKES.contains(first) => Sign::Epsilon,
        _ if SUPERSCRIPTS.contains(first) => {
            let digits = [first]
                .into_iter()
                .chain(cursor.take_while(|it| SUPERSCRIPTS.contains(it)).chars());
            let values = digits.filter_map(|digit| SUPERSCRIPTS.chars().position(|it| it == digit));
            power(
                values
                    .fold(0, |count: usize, digit| count.saturating_mul(10).saturating_add(digit)),
            )
        }
        _ => return None,
    })
}

/// `^*`, `^+`, `^3` or `^{12}`. As in TeX, `0^31` is `0^3` and then `1`.
fn exponent(cursor: &mut Cursor) -> Option<Sign> {
    let text = if cursor.eat("{") {
        let inside = cursor.take_while(|it| it != '}');
        cursor.eat("}").then_some(inside)?.to_owned()
    } else {
        cursor.take()?.to_string()
    };
    match &*text {
        "*" | "∗" => Some(Sign::Repeat(0, None)),
        "+" => Some(Sign::Repeat(1, None)),
        count => count.parse().ok().map(power),
    }
}

fn power(count: usize) -> Sign {
    Sign::Repeat(count, Some(count))
}
