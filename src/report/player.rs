//! Records the pushdown automaton's two runs. A step is only its move: the page works out the
//! tape, the stack and the tree from the moves.

use langc_parser::grammar::{Grammar, Nonterminal, RuleId, Symbol};
use langc_parser::{Move, Run, Search};
use serde_json::{Value, json};

use super::{Shown, cell};
use crate::analysis::Syntax;
use crate::print::text::shorten;
use crate::print::trace;

const MAX_STEPS: usize = 20_000;
const MAX_STACK: usize = 500;
/// Long rules reach this before [`MAX_STEPS`].
const MAX_PUSHES: usize = 100_000;
/// A grammar with more rules is not listed beside the player.
const MAX_LISTED_RULES: usize = 300;

pub(super) fn data(shown: Shown) -> Option<Value> {
    let analysis = shown.analysis;
    if matches!(analysis.syntax, Syntax::Skipped) {
        return None;
    }
    let (parser, grammar) = (&analysis.language.parser, analysis.language.parser.grammar());
    let mut recorder = Recorder { shown, grammar, moves: Vec::new() };
    let direct = analysis.trace().map(|trace| recorder.record(trace));
    let search = analysis.with_tape(|tape| recorder.record(Search::new(parser, tape)));
    Some(json!({
        "start": symbol(grammar, grammar.start().into()),
        "grammar": if grammar.rules().len() <= MAX_LISTED_RULES { listing(grammar) } else { json!([]) },
        "startMove": { "action": "start", "text": shown.lang.move_start() },
        "moves": recorder.moves.iter().map(|&step| recorder.describe(step)).collect::<Value>(),
        "runs": { "direct": direct, "search": search },
        "tapeIsCut": shown.lexemes < analysis.lexemes.len(),
    }))
}

pub(super) fn notice(Shown { analysis, lang, .. }: Shown) -> Option<String> {
    matches!(analysis.syntax, Syntax::Skipped).then(|| lang.no_run())
}

struct Recorder<'a> {
    shown: Shown<'a>,
    grammar: &'a Grammar,
    /// Each different move once. Steps refer to them by index.
    moves: Vec<Move>,
}

impl Recorder<'_> {
    fn record(&mut self, mut run: impl Run) -> Value {
        let (mut steps, mut pushes) = (Vec::new(), 0);
        // For each backtrack, how many expansions it leaves in place.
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
                let notice = self.shown.lang.run_is_cut(self.shown.lang.steps(steps.len()));
                return json!({ "steps": steps, "kept": kept, "notice": notice });
            }
            steps.push(self.index_of(step));
            kept.extend(matches!(step, Move::Backtrack(_)).then(|| run.choices().len()));
        }
        json!({ "steps": steps, "kept": kept, "notice": null })
    }

    fn index_of(&mut self, step: Move) -> usize {
        self.moves.iter().position(|&known| known == step).unwrap_or_else(|| {
            self.moves.push(step);
            self.moves.len() - 1
        })
    }

    fn describe(&self, step: Move) -> Value {
        let (grammar, lang) = (self.grammar, self.shown.lang);
        match step {
            Move::Expand(id) => {
                let rule = grammar.rule(id);
                let alternative = grammar.alternatives(rule.left).iter().position(|&one| one == id);
                json!({
                    "action": "expand",
                    "text": cell(&format!("{} → {}", grammar.name(rule.left), grammar.spell_right(id))),
                    "rule": id.index(),
                    "choice": alternative.map(|index| index + 1),
                    "right": rule.right.iter().map(|&one| symbol(grammar, one)).collect::<Value>(),
                })
            }
            Move::Match(terminal) => {
                json!({ "action": "match", "text": cell(&lang.move_match(grammar.name(terminal))) })
            }
            Move::Backtrack(dead_end) => json!({
                "action": "backtrack",
                "text": lang.move_backtrack(),
                "remark": cell(&trace::explain(dead_end, grammar, lang)),
            }),
            Move::Accept => json!({ "action": "accept", "text": lang.move_accept() }),
            Move::Error => json!({ "action": "error", "text": lang.move_error() }),
        }
    }
}

fn listing(grammar: &Grammar) -> Value {
    let alternative =
        |&id: &RuleId| json!({ "rule": id.index(), "text": cell(&grammar.spell_right(id)) });
    let line = |left: Nonterminal| {
        let alternatives: Value = grammar.alternatives(left).iter().map(alternative).collect();
        json!({ "left": cell(grammar.name(left)), "alternatives": alternatives })
    };
    let mut lefts: Vec<Nonterminal> = grammar.nonterminals().collect();
    // In the order of the file.
    lefts.sort_by_key(|&left| grammar.alternatives(left).first());
    lefts.into_iter().map(line).collect()
}

fn symbol(grammar: &Grammar, symbol: Symbol) -> Value {
    let kind = if symbol.nonterminal().is_some() { "nonterminal" } else { "terminal" };
    json!({ "name": cell(&shorten(grammar.name(symbol))), "kind": kind })
}
