//! A context-free grammar: its symbols, its rules and the precedence of its operators.

pub(crate) mod builder;
pub(crate) mod cheapest;
pub(crate) mod graph;
pub(crate) mod read;
mod sets;
pub(crate) mod write;

use indexmap::{IndexMap, IndexSet};

pub(crate) use cheapest::Ways;
pub(crate) use graph::Graph;
pub use langc_text::spelling::look_alike;
#[doc(hidden)]
pub use read::GrammarFault as Fault;
pub use read::{Doubt, GrammarError, GrammarFault, GrammarFile, GrammarWarning, Limit};
pub(crate) use sets::Sets;

// Users find all that is about grammars here, whichever room it lives in.
pub use crate::exercises::analysis::{Analysis, Conflict, Lookahead};
pub use crate::exercises::lab::{LabMove, LabSearch};
pub use crate::exercises::machines::{Made, NotMade, NotRegular};
pub use crate::exercises::tapes::{Ambiguity, Bounds, Difference, Finding};
pub use crate::exercises::transform::{Action, Form, Step, TooLarge, Transformed};
pub use crate::formats::cpp::{CppTable, ErrorNumbers, TooManySymbols};
pub use crate::formats::log::{Cause, Deviation, Due, LabLog, LogVerdict};

macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            #[inline]
            pub(crate) const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

index_type!(
    /// A terminal, numbered in order of first appearance.
    Terminal
);
index_type!(
    /// A nonterminal, numbered in order of first appearance. The start symbol is the first.
    Nonterminal
);
index_type!(
    /// One alternative of a nonterminal, numbered in the order of the grammar's text.
    RuleId
);

#[derive(Clone, Debug)]
pub struct Grammar {
    pub(crate) notation: Notation,
    pub(crate) terminals: IndexSet<String>,
    pub(crate) nonterminals: IndexSet<String>,
    pub(crate) rules: Vec<Rule>,
    pub(crate) alternatives: Vec<Vec<RuleId>>,
    pub(crate) levels: Vec<Level>,
    /// The operator that `%prec` names, for the rules that have one.
    pub(crate) precs: IndexMap<RuleId, String>,
    /// After `%no-default-prec`, a table gives a rule no level but that of its `%prec`.
    pub(crate) has_no_default_prec: bool,
    /// See [`Grammar::for_tables`]. The next two fields are set only in that grammar.
    pub(crate) for_tables: Option<Box<Grammar>>,
    pub(crate) is_augmented: bool,
    pub(crate) end_marker: Option<Terminal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    Terminal(Terminal),
    Nonterminal(Nonterminal),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rule {
    pub left: Nonterminal,
    pub right: Vec<Symbol>,
}

/// Whether a symbol is one character, or a word between spaces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Letters,
    Words,
}

/// A line such as `%left + -`. An operator is a lexeme's source text or a terminal's name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Level {
    pub grouping: Grouping,
    pub operators: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grouping {
    Left,
    Right,
    /// `a < b < c` is an error.
    NonAssociative,
    /// Two operators of such a level are a conflict in a table. The compiler's parser takes them
    /// from the right, as yacc's then does.
    Unsaid,
}

impl Grouping {
    /// Those of the original yacc.
    pub const ALL: [Grouping; 3] = [Grouping::Left, Grouping::Right, Grouping::NonAssociative];

    pub(crate) fn of_directive(directive: &str) -> Option<Grouping> {
        let mut all = Grouping::ALL.into_iter().chain([Grouping::Unsaid]);
        all.find(|grouping| grouping.directive() == directive)
    }

    /// Whether the compiler's parser takes `a - b - c` for `a - (b - c)`.
    pub fn groups_right(self) -> bool {
        matches!(self, Grouping::Right | Grouping::Unsaid)
    }

    pub fn directive(self) -> &'static str {
        match self {
            Grouping::Left => "%left",
            Grouping::Right => "%right",
            Grouping::NonAssociative => "%nonassoc",
            Grouping::Unsaid => "%precedence",
        }
    }
}

impl Grammar {
    pub fn notation(&self) -> Notation {
        self.notation
    }

    pub fn start(&self) -> Nonterminal {
        Nonterminal::new(0)
    }

    /// The grammar that LL and LR tables are built from. It has the same language, and numbers the
    /// terminals alike, and heeds what only tables care for:
    ///
    /// - yacc's order of rules, its repeated rules, and the actions inside its rules;
    /// - a terminal that stands for the tape's end, such as `YYEOF` or the `$` of `S' -> S $`;
    /// - a first rule `S' -> S`, to which LR need add nothing.
    pub fn for_tables(&self) -> &Grammar {
        self.for_tables.as_deref().unwrap_or(self)
    }

    /// Whether its first rule is the S′ → S of the LR methods.
    pub fn is_augmented(&self) -> bool {
        self.is_augmented
    }

    /// The terminal that stands for the tape's end.
    pub fn end_marker(&self) -> Option<Terminal> {
        self.end_marker
    }

    /// The column of the tape's end in a table: that of its marker, or else one past the terminals.
    pub(crate) fn end_column(&self) -> usize {
        self.end_marker.map_or(self.terminals.len(), Terminal::index)
    }

    /// The same symbols with other rules.
    pub(crate) fn with_rules(self, rules: Vec<Rule>) -> Grammar {
        let mut alternatives = vec![Vec::new(); self.nonterminals.len()];
        for (index, rule) in rules.iter().enumerate() {
            alternatives[rule.left.index()].push(RuleId::new(index));
        }
        Grammar { rules, alternatives, ..self }
    }

    pub fn terminals(&self) -> impl ExactSizeIterator<Item = Terminal> + Clone + use<> {
        (0..self.terminals.len()).map(Terminal::new)
    }

    pub fn nonterminals(&self) -> impl ExactSizeIterator<Item = Nonterminal> + Clone + use<> {
        (0..self.nonterminals.len()).map(Nonterminal::new)
    }

    /// The start, and then the other nonterminals in the order of their first rules.
    pub fn left_sides(&self) -> impl Iterator<Item = Nonterminal> + Clone {
        let firsts = self.rules().filter(|(id, rule)| self.alternatives(rule.left)[0] == *id);
        let lefts = firsts.map(|(_, rule)| rule.left);
        let is_start = |left: &Nonterminal| *left == self.start();
        lefts.clone().filter(is_start).chain(lefts.filter(move |left| !is_start(left)))
    }

    pub fn rules(&self) -> impl ExactSizeIterator<Item = (RuleId, &Rule)> + Clone {
        self.rules.iter().enumerate().map(|(index, rule)| (RuleId::new(index), rule))
    }

    pub fn rule(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.index()]
    }

    pub fn alternatives(&self, nonterminal: Nonterminal) -> &[RuleId] {
        &self.alternatives[nonterminal.index()]
    }

    /// The levels of precedence, from the loosest to the tightest.
    pub fn levels(&self) -> &[Level] {
        &self.levels
    }

    /// The index in [`Grammar::levels`] of the line that lists an operator.
    pub fn level_of(&self, operator: &str) -> Option<usize> {
        self.levels.iter().position(|level| level.operators.iter().any(|one| one == operator))
    }

    /// The operator that the rule's `%prec` names.
    pub fn prec(&self, rule: RuleId) -> Option<&str> {
        self.precs.get(&rule).map(String::as_str)
    }

    /// A rule's level as yacc has it: that of its `%prec`, or else of its last terminal.
    pub fn level_of_rule(&self, rule: RuleId) -> Option<usize> {
        let last = self.rule(rule).right.iter().rfind(|symbol| symbol.nonterminal().is_none());
        let last = last.filter(|_| !self.has_no_default_prec);
        self.level_of(self.prec(rule).or(last.map(|&terminal| self.name(terminal)))?)
    }

    /// Gives each rule that came unchanged from `source` the `%prec` that it had there.
    pub(crate) fn with_precs_of(mut self, source: &Grammar) -> Grammar {
        let precs = source.precs.iter().map(|(&rule, prec)| (source.spell_rule(rule), prec));
        let precs: IndexMap<_, _> = precs.collect();
        if !precs.is_empty() && !self.levels.is_empty() {
            let kept = |(rule, _)| Some((rule, precs.get(&self.spell_rule(rule))?.to_string()));
            self.precs = self.rules().filter_map(kept).collect();
        }
        self.has_no_default_prec = source.has_no_default_prec && !self.levels.is_empty();
        self
    }

    pub fn terminal(&self, name: &str) -> Option<Terminal> {
        self.terminals.get_index_of(name).map(Terminal::new)
    }

    pub fn nonterminal(&self, name: &str) -> Option<Nonterminal> {
        self.nonterminals.get_index_of(name).map(Nonterminal::new)
    }

    #[inline]
    pub fn name(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            Symbol::Terminal(terminal) => &self.terminals[terminal.index()],
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal.index()],
        }
    }

    /// The symbols' names, run together or with spaces as the notation has it.
    pub fn spell(&self, symbols: impl IntoIterator<Item = impl Into<Symbol>>) -> String {
        let names: Vec<&str> = symbols.into_iter().map(|symbol| self.name(symbol)).collect();
        names.join(self.notation.separator())
    }

    /// A rule as a trace shows it: `S -> CS`, or `S -> ε`.
    pub fn spell_rule(&self, rule: RuleId) -> String {
        format!("{} -> {}", self.name(self.rule(rule).left), self.spell_right(rule))
    }

    /// A rule's right side: `CS`, or `ε`.
    pub fn spell_right(&self, rule: RuleId) -> String {
        let right = &self.rule(rule).right;
        if right.is_empty() { "ε".into() } else { self.spell(right.iter().copied()) }
    }
}

impl Rule {
    /// Whether it has the form `A -> AvA`.
    pub(crate) fn is_binary(&self) -> bool {
        let itself = Symbol::from(self.left);
        matches!(self.right[..], [left, Symbol::Terminal(_), right] if left == itself && right == itself)
    }
}

impl Notation {
    /// What stands between two symbols of a rule, a tape or a stack.
    pub fn separator(self) -> &'static str {
        match self {
            Notation::Letters => "",
            Notation::Words => " ",
        }
    }
}

impl Symbol {
    pub fn nonterminal(self) -> Option<Nonterminal> {
        match self {
            Symbol::Terminal(_) => None,
            Symbol::Nonterminal(nonterminal) => Some(nonterminal),
        }
    }
}

impl Rule {
    /// The nonterminals of the right side.
    pub fn nonterminals(&self) -> impl Iterator<Item = Nonterminal> {
        self.right.iter().filter_map(|symbol| symbol.nonterminal())
    }
}

impl From<Terminal> for Symbol {
    fn from(terminal: Terminal) -> Self {
        Symbol::Terminal(terminal)
    }
}

impl From<Nonterminal> for Symbol {
    fn from(nonterminal: Nonterminal) -> Self {
        Symbol::Nonterminal(nonterminal)
    }
}
