//! How a machine starts: in which states, and with what on its stack.

use langc_text::Span;

use super::fault::{Expected, PdaError, PdaFault};
use super::said::{Line, Machine, Word, names_a_part};

pub(super) struct Outset<'a> {
    /// At least one.
    pub states: &'a [Word],
    /// None if the stack starts empty.
    pub bottom: Option<&'a Word>,
    pub span: Span,
}

impl<'a> Outset<'a> {
    pub fn of(lines: &'a [Line], machine: Machine) -> Result<Self, PdaError> {
        let mut start: Given = None;
        let mut bottom: Given = None;
        for line in lines {
            match line {
                Line::Start { states, span } => set_once(&mut start, states, span)?,
                Line::Bottom { symbol, span } => {
                    set_once(&mut bottom, std::slice::from_ref(symbol), span)?;
                }
                _ => {}
            }
        }
        let has_finals = lines.iter().any(|line| matches!(line, Line::Final { .. }));
        for line in lines {
            if let Line::Tuple { start: state, bottom: symbol, finals } = line {
                if let Some(state) = state {
                    set_from_tuple(&mut start, state)?;
                }
                if let Some(symbol) = symbol {
                    set_from_tuple(&mut bottom, symbol)?;
                }
                if let Some(name) = finals.as_ref().filter(|_| !has_finals) {
                    return Err(PdaFault::FinalsNotGiven.at(name.span.clone()));
                }
            }
        }
        let (states, span) = start.ok_or(PdaFault::NoStart.at(0..0))?;
        // On an empty stack, only a move that pops nothing can be made.
        let pops_nothing = |line: &Line| matches!(line, Line::Moves { pop, .. } if pop.iter().all(Word::is_lambda));
        if machine == Machine::Pushdown && bottom.is_none() && !lines.iter().any(pops_nothing) {
            return Err(PdaFault::Expected(Expected::Bottom).at(span.end..span.end));
        }
        let bottom = bottom.map(|(symbols, _)| &symbols[0]).filter(|symbol| !symbol.is_lambda());
        Ok(Outset { states, bottom, span: span.clone() })
    }
}

/// What a line gives, and where.
type Given<'a> = Option<(&'a [Word], &'a Span)>;

fn set_once<'a>(given: &mut Given<'a>, words: &'a [Word], span: &'a Span) -> Result<(), PdaError> {
    match given.replace((words, span)) {
        Some((_, first)) => Err(PdaFault::SecondStart(first.clone()).at(span.clone())),
        None => Ok(()),
    }
}

/// The `q0` of a tuple is the start state itself, unless another line says which state that is.
fn set_from_tuple<'a>(given: &mut Given<'a>, part: &'a Word) -> Result<(), PdaError> {
    let name = part.name();
    match given {
        Some((words, _)) if names_a_part(&name) || words[0].name() == name => Ok(()),
        _ => set_once(given, std::slice::from_ref(part), &part.span),
    }
}
