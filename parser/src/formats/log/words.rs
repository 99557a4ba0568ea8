//! The words by which the lab's parser names its moves.

use langc_text::spelling::look_alike;

use super::Event;
use crate::exercises::lab::LabMove;

/// More letters than any word of the lab has.
const LONGEST_WORD: usize = 40;
/// No other table of a log has these.
const TELLTALES: [&str; 5] = ["SAVESTATE", "RESSTATE", "RESTATE", "TS_NOK", "NORULECH"];

/// Whether a line belongs to a trace, however it is laid out: it has one of the lab's words, or a
/// rule beside a stack of that rule's left side alone, as in `S->aX  ab  S$`.
pub(super) fn is_of_trace(line: &str) -> bool {
    let is_first_row = || {
        let left = line.split_once("->")?.0.trim_end().chars().next_back()?;
        let (before, after) = line.rsplit_once(&format!("{left}$"))?;
        let is_last_cell = after.chars().all(|it| it == '0' || !it.is_alphanumeric());
        let is_own_cell = !before.ends_with(|it: char| it.is_alphabetic() || it == '>');
        Some(left.is_ascii_uppercase() && is_last_cell && is_own_cell)
    };
    // In quotes it is the code that prints the word.
    TELLTALES.iter().any(|word| line.contains(word)) && !line.contains('"')
        || line.contains('$') && is_first_row() == Some(true)
}

/// The lab's words, in any of their spellings. The numbers are their values in the template.
pub(super) fn keyword(body: &str) -> Option<Event<'static>> {
    let latin = |letter| look_alike(letter).unwrap_or(letter).to_ascii_uppercase();
    let word: String = body.chars().take(LONGEST_WORD).map(latin).collect();
    let is_closing = is_closing(body);
    let word = word.trim_start_matches(['-', '>', ' ']).replace(['_', ' '], "");
    let has = |part| word.contains(part);
    Some(match body {
        "2" => Event::Failure(None),
        "6" => Event::Accept,
        _ if has("LENTAEND") || names_an_end(body) || is_closing && word == "6" => Event::Accept,
        _ if is_closing && ["NORULE", "ERROR", "SURPRISE"].into_iter().any(has) => Event::Stop,
        _ if word.starts_with("SAVES") => saving(body),
        _ if word.starts_with("RES") && has("TATE") => Event::Restore,
        _ if has("TSNOK") => Event::Failure(Some(LabMove::Mismatch)),
        _ if has("NORULE") => Event::Failure(Some(LabMove::NoAlternative)),
        _ => return None,
    })
}

/// The row of the parser's result, such as `------>LENTA_END`.
pub(super) fn is_closing(body: &str) -> bool {
    body.starts_with("--") && body.trim_start_matches(['-', ' ']).starts_with('>')
}

/// `TAPE_END`, `END_OF_TAPE` and other translations of `LENTA_END`.
fn names_an_end(body: &str) -> bool {
    let first_cell = body.trim_start_matches(['-', '>', ' ']).split("  ").next().unwrap_or("");
    let parts: Vec<&str> = first_cell.split(['_', ' ']).collect();
    let is_word = |part: &&str| part.bytes().all(|letter| letter.is_ascii_uppercase());
    let is_tape = |part: &&str| ["TAPE", "LENTA", "RIBBON", "INPUT", "LINE"].contains(part);
    parts.contains(&"END") && parts.iter().all(is_word) && parts.iter().any(is_tape)
}

/// `SAVESTATE:  3`. A parser may print its state in place of the number, or nothing.
fn saving(body: &str) -> Event<'static> {
    let rest = body.trim_start_matches(|it: char| it.is_alphabetic() || it == '_');
    let mut words =
        rest.split([' ', '\t', ':', '=', '(', ')', '[', ']', '#']).filter(|it| !it.is_empty());
    match words.clone().find_map(|word| word.parse().ok()) {
        Some(count) => Event::Save(Some(count)),
        None if rest.contains('$') || words.all(|word| word.eq_ignore_ascii_case("state")) => {
            Event::Save(None)
        }
        None => Event::Unknown,
    }
}
