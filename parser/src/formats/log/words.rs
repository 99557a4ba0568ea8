//! The words by which the lab's parser names its moves.

use langc_text::spelling::{appearance, look_alike};

use super::Event;
use crate::exercises::lab::LabMove;

/// More letters than any word of the lab has.
const LONGEST_WORD: usize = 40;
/// No other table of a log has these.
const TELLTALES: [&str; 6] =
    ["SAVESTATE", "RESSTATE", "RESTATE", "TS_NOK", "TNS_NORULECH", "NS_NORULECH"];
/// `LENTA_END`, and what people rename it to.
const ENDS: [&str; 8] = [
    "LENTAEND",
    "LENTEND",
    "TAPEEND",
    "RIBBONEND",
    "ENDOFTAPE",
    "ENDTAPE",
    "ENDOFINPUT",
    "КОНЕЦЛЕНТЫ",
];
const STOPS: [&str; 5] = ["NORULE", "ERROR", "SURPRISE", "FAIL", "REJECT"];

/// Whether a line belongs to a trace, however that is laid out.
pub(super) fn is_of_trace(line: &str) -> bool {
    is_word_alone(line) || line.contains('$') && is_first_row(line) == Some(true)
}

/// `12  : RESSTATE`, but not a sentence or a line of code that has the word.
fn is_word_alone(line: &str) -> bool {
    let is_other_text = |it: char| it.is_lowercase() || ",;\"'".contains(it);
    TELLTALES.iter().filter_map(|word| line.split_once(word)).any(|(before, after)| {
        // `Шаг 12:`
        let after_step = before.trim_start().trim_start_matches(char::is_alphabetic);
        let has_step = after_step.contains(|it: char| it.is_ascii_digit());
        let label = if has_step { after_step } else { before };
        !label.contains(|it: char| it.is_alphabetic() || is_other_text(it))
            && !after.contains(is_other_text)
    })
}

/// A rule beside a stack of that rule's left side alone: `S->aX  ab  S$`.
fn is_first_row(line: &str) -> Option<bool> {
    let left = line.split_once("->")?.0.trim_end().chars().next_back()?;
    let (before, after) = line.rsplit_once(&format!("{left}$"))?;
    let is_last_cell = after.chars().all(|it| it == '0' || !it.is_alphanumeric());
    let is_own_cell = !before.ends_with(|it: char| it.is_alphabetic() || it == '>');
    Some(left.is_ascii_uppercase() && is_last_cell && is_own_cell)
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
        _ if names_the_end(body) => Event::Accept,
        _ if is_closing && ["6", "OK", "SUCCESS", "ACCEPT"].contains(&&*word) => Event::Accept,
        _ if is_closing && (word == "1" || STOPS.into_iter().any(has)) => Event::Stop,
        _ if word.starts_with("SAVES") => saving(body),
        _ if word.starts_with("RES") && has("TATE") => Event::Restore,
        _ if has("TSNOK") => Event::Failure(Some(LabMove::Mismatch)),
        _ if has("NORULE") => Event::Failure(Some(LabMove::NoAlternative)),
        _ => return None,
    })
}

/// The row's first cell must be the word and no more, since `UNEXPECTED_TAPE_END` is no success.
fn names_the_end(body: &str) -> bool {
    let first_cell = body.trim_start_matches(['-', '>', ' ']).split("  ").next().unwrap_or(body);
    let letters = first_cell.chars().take(LONGEST_WORD).take_while(|&it| it != '\t');
    let word: String =
        letters.filter(|it| it.is_alphanumeric()).flat_map(char::to_uppercase).collect();
    let word = appearance(&word);
    ENDS.iter().any(|end| appearance(end) == word)
}

/// The row of the parser's result, such as `------>LENTA_END`.
pub(super) fn is_closing(body: &str) -> bool {
    body.starts_with("--") && body.trim_start_matches(['-', ' ']).starts_with('>')
}

/// A closing row that is understood.
pub(super) fn is_result(body: &str) -> bool {
    is_closing(body) && matches!(keyword(body), Some(Event::Accept | Event::Stop))
}

/// `SAVESTATE:  3`. A parser may print its state in place of the number, or nothing.
fn saving(body: &str) -> Event<'static> {
    let rest = body.trim_start_matches(|it: char| it.is_alphabetic() || it == '_');
    let mut words =
        rest.split([' ', '\t', ':', '=', '(', ')', '[', ']', '#']).filter(|it| !it.is_empty());
    let shows_state = rest.contains('$') && words.clone().count() > 1;
    match words.clone().find_map(|word| word.parse().ok()) {
        Some(count) => Event::Save(Some(count)),
        None if shows_state || words.all(|word| word.eq_ignore_ascii_case("state")) => {
            Event::Save(None)
        }
        None => Event::Unknown,
    }
}
