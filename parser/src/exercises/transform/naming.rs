//! Turns a draft into a grammar. New nonterminals are named only now, so that those which did
//! not last take no letters from those which did.

use foldhash::{HashMap, HashSet};
use langc_text::spelling::appearance;

use super::draft::{Draft, Origin, Record};
use super::{Action, Step, TooLarge, Transformed};
use crate::grammar::builder::Builder;
use crate::grammar::read::is_angled;
use crate::grammar::write::Writer;
use crate::grammar::{Grammar, Level, Limit, Nonterminal, Notation, Rule, Symbol};

/// In the order in which they are taken. The course calls the tail of an expression `M`, and
/// `I` and `O` are too like digits.
const LETTERS: &str = "MPQRTUVXYZABCDEFGHJKLNSWIO";

/// The name of each nonterminal of a draft.
struct Names<'a> {
    source: &'a Grammar,
    names: Vec<String>,
}

impl Draft<'_> {
    pub fn finish(mut self) -> Result<Transformed, TooLarge> {
        let lefts = self.lefts_in_order();
        let pairs = lefts.len() * self.source.terminals().len();
        if lefts.len() > Limit::Nonterminals.value() || pairs > Limit::Pairs.value() {
            return Err(TooLarge);
        }
        let mut names = Names::new(&self, &lefts);
        let records = self.records.take();
        let mut steps = records.as_deref().map_or(Vec::new(), |records| names.steps(records));
        let renamed = names.reuse_letters(&lefts);
        if records.is_some() && !renamed.is_empty() {
            steps.push(Step { action: Action::ReuseLetters, subjects: renamed, rules: Vec::new() });
        }
        Ok(Transformed { grammar: self.build(&lefts, &names), steps })
    }

    /// The start, then the source's order with each helper behind its parent, then the stand-ins.
    fn lefts_in_order(&self) -> Vec<Nonterminal> {
        let place = |left| self.source.alternatives(left)[0].index();
        let mut lefts = self.lefts();
        lefts.sort_by_key(|&left| match self.origins[left.index()] {
            _ if left == self.start => None,
            Origin::Source => Some(place(left)),
            Origin::Helper(parent) => Some(place(parent)),
            Origin::StandIn(_) => Some(usize::MAX),
        });
        lefts
    }

    fn build(&self, lefts: &[Nonterminal], names: &Names) -> Grammar {
        let mut builder = Builder::default();
        for &left in lefts {
            for right in self.rights(left) {
                let left = builder.nonterminal(names.of(left));
                let right = right.iter().map(|&symbol| match symbol {
                    Symbol::Terminal(_) => Symbol::from(builder.terminal(names.of(symbol))),
                    Symbol::Nonterminal(_) => builder.nonterminal(names.of(symbol)).into(),
                });
                let rule = Rule { left, right: right.collect() };
                builder.rule(rule).expect("a draft keeps each alternative once");
            }
        }
        let notation = names.notation(lefts.iter().map(|&left| names.of(left)));
        builder.finish(notation, self.levels()).with_precs_of(self.source)
    }

    /// Precedence chooses among the trees of rules like `E -> EvE`, and goes when they do.
    fn levels(&self) -> Vec<Level> {
        let is_binary = |left: Nonterminal, right: &[Symbol]| matches!(right, [first, .., last] if *first == left.into() && first == last);
        let had_any = self.source.rules().any(|(_, rule)| is_binary(rule.left, &rule.right));
        let has_any = self.all_rules().any(|(left, right)| is_binary(left, right));
        if had_any && !has_any { Vec::new() } else { self.source.levels().to_vec() }
    }
}

impl<'a> Names<'a> {
    fn new(draft: &Draft<'a>, survivors: &[Nonterminal]) -> Self {
        let source = draft.source;
        let mut names: Vec<String> = source.nonterminals.iter().cloned().collect();
        let mut inventor = Inventor::new(source);
        names.resize(draft.origins.len(), String::new());
        for index in survivors.iter().map(|left| left.index()).chain(0..names.len()) {
            if names[index].is_empty() {
                names[index] = inventor.invent(draft.origins[index]);
            }
        }
        Names { source, names }
    }

    fn of(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            // Only the rule of an empty language can need a terminal that the source lacks.
            Symbol::Terminal(it) => {
                self.source.terminals.get_index(it.index()).map_or("a", String::as_str)
            }
            Symbol::Nonterminal(it) => &self.names[it.index()],
        }
    }

    /// Whether it can stand among letters, as the source's own `E'` does.
    fn is_short(&self, name: &str) -> bool {
        matches!(name.as_bytes(), [b'A'..=b'Z']) || self.source.nonterminals.contains(name)
    }

    fn notation<'n>(&self, mut names: impl Iterator<Item = &'n str>) -> Notation {
        if names.all(|name| self.is_short(name)) { self.source.notation() } else { Notation::Words }
    }

    fn steps(&self, records: &[Record]) -> Vec<Step> {
        let names = self.names.iter().map(String::as_str);
        let writer = Writer::new(self.notation(names.clone()), names, |symbol| self.of(symbol));
        let step = |Record { action, subjects, rules }: &Record| {
            let mut rules: Vec<_> = rules.iter().collect();
            rules.sort_by_key(|&(left, _)| left);
            let rules = rules.into_iter().map(|(&left, rights)| {
                writer.rule(self.of(left), rights.iter().map(Vec::as_slice))
            });
            let subjects = subjects.iter().map(|&subject| self.of(subject).into()).collect();
            Step { action: *action, subjects, rules: rules.collect() }
        };
        records.iter().map(step).collect()
    }

    /// Keeps a result in letters if it has few enough nonterminals. Gives the changes: `S1 = B`.
    fn reuse_letters(&mut self, survivors: &[Nonterminal]) -> Vec<String> {
        if self.source.notation() == Notation::Words || survivors.len() > LETTERS.len() {
            return Vec::new();
        }
        let (short, long): (Vec<_>, Vec<_>) =
            survivors.iter().partition(|&&it| self.is_short(self.of(it)));
        let taken: String = short.into_iter().map(|left: Nonterminal| self.of(left)).collect();
        let free = LETTERS.chars().filter(|&letter| !taken.contains(letter));
        let rename = |(left, letter): (Nonterminal, char)| {
            let old = std::mem::replace(&mut self.names[left.index()], letter.into());
            format!("{old} = {letter}")
        };
        long.into_iter().zip(free).map(rename).collect()
    }
}

/// Makes up names that no symbol has or resembles.
struct Inventor<'a> {
    source: &'a Grammar,
    taken: HashSet<String>,
    letters: std::str::Chars<'static>,
    /// How many names each stem has given.
    counts: HashMap<String, usize>,
}

impl<'a> Inventor<'a> {
    fn new(source: &'a Grammar) -> Self {
        let taken =
            source.nonterminals.iter().chain(&source.terminals).map(|name| appearance(name));
        let letters = if source.notation() == Notation::Letters { LETTERS } else { "" };
        Inventor {
            source,
            taken: taken.collect(),
            letters: letters.chars(),
            counts: HashMap::default(),
        }
    }

    fn invent(&mut self, origin: Origin) -> String {
        loop {
            let name = self.letters.next().map_or_else(|| self.next_word(origin), String::from);
            if self.taken.insert(appearance(&name)) {
                return name;
            }
        }
    }

    /// `Expr'`, `Expr2` and so on for helpers, and `T_id` or `T1` for stand-ins.
    fn next_word(&mut self, origin: Origin) -> String {
        let name = |symbol: Symbol| self.source.name(symbol);
        let stem = match origin {
            Origin::Helper(parent) => Some((name(parent.into()).to_owned(), "'")),
            Origin::StandIn(it) if name(it.into()).chars().all(char::is_alphanumeric) => {
                Some((format!("T_{}", name(it.into())), ""))
            }
            _ => None,
        };
        let has_room = |(stem, _): &(String, _)| stem.len() < Limit::Name.value() / 2;
        let (stem, first_suffix) = stem.filter(has_room).unwrap_or(("T".into(), "1"));
        let count = self.counts.entry(stem.clone()).or_default();
        *count += 1;
        let suffix = if *count == 1 { first_suffix.into() } else { count.to_string() };
        if is_angled(&stem) {
            format!("{}{suffix}>", &stem[..stem.len() - 1])
        } else {
            stem + &suffix
        }
    }
}
