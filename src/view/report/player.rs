//! Records the pushdown automaton's two runs. A step is only its move: the page works out the
//! tape, the stack and the tree from the moves.

use langc_parser::grammar::{Grammar, Nonterminal, RuleId, Symbol};
use langc_parser::{Move, Run, Search};
use serde::Serialize;

use super::{Shown, cell};
use crate::source::text::shorten;
use crate::view::format::json::fields;
use crate::view::trace;
use crate::wording::{Lang, say};

const MAX_STEPS: usize = 20_000;
const MAX_STACK: usize = 500;
/// Long rules reach this before [`MAX_STEPS`].
const MAX_PUSHES: usize = 100_000;
/// A grammar with more rules is not listed beside the player.
const MAX_LISTED_RULES: usize = 300;

pub(super) fn data(shown: Shown) -> Option<impl Serialize> {
    let analysis = shown.analysis;
    if analysis.syntax.is_unknown() {
        return None;
    }
    let (parser, grammar) = (&analysis.language.parser, analysis.language.parser.grammar());
    let mut recorder = Recorder { shown, grammar, moves: Vec::new() };
    let direct = analysis.trace().map(|trace| recorder.record(trace));
    let search = analysis.with_tape(|tape| recorder.record(Search::new(parser, tape)));
    Some(fields! {
        start: symbol(grammar, grammar.start().into()),
        grammar: listing(grammar),
        start_move: fields! { action: "start", text: shown.lang.move_start() },
        moves: Vec::from_iter(recorder.moves.iter().map(|&step| describe(step, grammar, shown.lang))),
        runs: fields! { direct, search },
        tape_is_cut: shown.lexemes < analysis.lexemes.len(),
    })
}

pub(super) fn notice(Shown { analysis, lang, .. }: Shown) -> Option<String> {
    analysis.syntax.is_unknown().then(|| {
        say!(lang;
            en: "The automaton did not run: it needs a program without lexical errors.",
            ru: "Автомат не запускался: ему нужна программа без лексических ошибок.",
        )
    })
}

struct Recorder<'a> {
    shown: Shown<'a>,
    grammar: &'a Grammar,
    /// Each different move once. Steps refer to them by index.
    moves: Vec<Move>,
}

#[derive(Serialize)]
struct Recording {
    steps: Vec<usize>,
    /// For each backtrack, how many expansions it leaves in place.
    kept: Vec<usize>,
    notice: Option<String>,
}

impl Recorder<'_> {
    fn record(&mut self, mut run: impl Run) -> Recording {
        let (mut steps, mut pushes) = (Vec::new(), 0);
        let mut kept = Vec::new();
        while let Some(step) = run.step() {
            if let Move::Expand(rule) = step {
                pushes += self.grammar.rule(rule).right.len();
            }
            let fits = steps.len() < MAX_STEPS
                && pushes <= MAX_PUSHES
                && run.stack().len() <= MAX_STACK
                && run.position().index() <= self.shown.lexemes;
            if !fits {
                let notice = say!(self.shown.lang, steps = self.shown.lang.steps(steps.len());
                    en: "This run is too large for the page, so it stops after {steps} and the rest is left out. `langc trace` prints more.",
                    ru: "Разбор слишком велик для страницы, поэтому показано только его начало: {steps}. Продолжение печатает `langc trace`.",
                );
                return Recording { steps, kept, notice: Some(notice) };
            }
            steps.push(self.index_of(step));
            kept.extend(matches!(step, Move::Backtrack(_)).then(|| run.choices().len()));
        }
        Recording { steps, kept, notice: None }
    }

    fn index_of(&mut self, step: Move) -> usize {
        self.moves.iter().position(|&known| known == step).unwrap_or_else(|| {
            self.moves.push(step);
            self.moves.len() - 1
        })
    }
}

fn describe(step: Move, grammar: &Grammar, lang: Lang) -> impl Serialize {
    let (action, text) = match step {
        Move::Expand(id) => {
            let left = grammar.name(grammar.rule(id).left);
            ("expand", format!("{left} → {}", grammar.spell_right(id)))
        }
        Move::Match(terminal) => ("match", lang.move_match(grammar.name(terminal))),
        Move::Backtrack(_) => ("backtrack", lang.move_backtrack()),
        Move::Accept => ("accept", lang.move_accept()),
        Move::Error => ("error", lang.move_error()),
    };
    let id = if let Move::Expand(id) = step { Some(id) } else { None };
    let dead_end = if let Move::Backtrack(dead_end) = step { Some(dead_end) } else { None };
    let choice = |id| grammar.alternatives(grammar.rule(id).left).iter().position(|&it| it == id);
    let right = |id| Vec::from_iter(grammar.rule(id).right.iter().map(|&it| symbol(grammar, it)));
    fields! {
        action,
        text: cell(&text),
        rule?: id.map(RuleId::index),
        choice?: id.and_then(choice).map(|index| index + 1),
        right?: id.map(right),
        remark?: dead_end.map(|why| cell(&trace::explain(why, grammar, lang))),
    }
}

fn listing(grammar: &Grammar) -> impl Serialize {
    let alternative =
        |&id: &RuleId| fields! { rule: id.index(), text: cell(&grammar.spell_right(id)) };
    let line = |left: Nonterminal| {
        let alternatives = Vec::from_iter(grammar.alternatives(left).iter().map(alternative));
        fields! { left: cell(grammar.name(left)), alternatives }
    };
    let is_listed = grammar.rules().len() <= MAX_LISTED_RULES;
    Vec::from_iter(grammar.left_sides().filter(|_| is_listed).map(line))
}

fn symbol(grammar: &Grammar, symbol: Symbol) -> impl Serialize {
    let kind = if symbol.nonterminal().is_some() { "nonterminal" } else { "terminal" };
    fields! { name: cell(&shorten(grammar.name(symbol))), kind }
}
