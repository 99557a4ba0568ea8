//! Finds the table in a file, and makes a grammar of it.

use indexmap::IndexMap;
use langc_automata::cpp::{
    Call, Code, CppError, CppFault, CppWarning, List, Part, Place, Run, Slip,
};

use super::written::{WrittenRule, WrittenSymbol};
use super::{CppTable, ErrorNumbers, FIRST_ERROR, slips};
use crate::grammar::builder::Builder;
use crate::grammar::{Grammar, Limit, Notation, Rule, Symbol};

struct TableReader<'a> {
    code: &'a Code<'a>,
    warnings: Vec<CppWarning>,
}

impl CppTable {
    /// Reads the first of the files. The others are its headers.
    pub fn read(files: &[&str]) -> Result<CppTable, CppError> {
        let code = &Code::read(files)?;
        let mut tables = code.calls().filter(|call| is_table(code, call));
        let table = tables.next().ok_or(CppFault::NoTable.at(Place::default()))?;
        let mut reader = TableReader { code, warnings: Vec::new() };
        let start = reader.symbol(&table.arguments[0])?;
        reader.symbol(&table.arguments[1])?;
        let (written, taken) = reader.rules(&table.arguments[2..])?;
        code.check_closed(&table)?;

        let mut warnings = reader.warnings;
        let mut others = tables.map(|other| code.place(&other.arguments[0]));
        let other = others.find(|other| *other != code.place(&start.run));
        warnings.extend(other.map(|other| Slip::SecondTable.at(other)));
        // The student's parser takes the first rule that has the wanted left side.
        let mut rules = IndexMap::<char, &WrittenRule>::new();
        for rule in &written[..taken] {
            let first = *rules.entry(rule.left.letter).or_insert(rule);
            if first.left.run != rule.left.run {
                let slip = Slip::Repeated(Part::Rule, code.place(&first.left.run));
                warnings.push(slip.at(code.place(&rule.left.run)));
            }
        }
        warnings.extend(slips::in_chains(code, start.letter, &rules, &written));
        // A grammar's text starts with the rule of its start symbol.
        match rules.get_full(&start.letter).filter(|(.., rule)| !rule.chains.is_empty()) {
            Some((index, ..)) => rules.move_index(index, 0),
            None => return Err(CppFault::NoStart.at(code.place(&start.run))),
        }
        build(code, &rules, warnings)
    }
}

/// Whether these are a start symbol, a bottom marker and rules.
fn is_table(code: &Code, call: &Call) -> bool {
    let [start, bottom, rest @ ..] = &call.arguments[..] else { return false };
    // The template's own code has `Rule()` among arguments too.
    let is_rule = |run: &Run| code.starts_with(run, "Rule") && run.len() > 3;
    let is_symbol = |run| code.part(run) == Some(Part::Symbol);
    // The rules may be in bare braces, or in variables, which reading them will say.
    let has_list = match rest {
        [all] => code.text(all.start) == "{",
        [count, _, ..] => code.text(count.start).starts_with(|it: char| it.is_ascii_digit()),
        [] => false,
    };
    !is_rule(start) && !is_rule(bottom) && rest.iter().any(is_rule)
        || is_symbol(start) && is_symbol(bottom) && has_list
}

impl TableReader<'_> {
    /// The rules that are written, and how many of them the count lets in.
    fn rules(&mut self, arguments: &[Run]) -> Result<(Vec<WrittenRule>, usize), CppError> {
        let list = self.code.list(arguments, Part::Rule, &mut self.warnings)?;
        let (mut rules, mut taken) = (Vec::new(), 0);
        for (place, item) in list.items.iter().enumerate() {
            rules.extend(self.rule(item, place)?);
            taken = if place < list.taken { rules.len() } else { taken };
        }
        Ok((rules, taken))
    }

    /// `Rule()` only fills a place.
    fn rule(&mut self, item: &Run, place: usize) -> Result<Option<WrittenRule>, CppError> {
        let code = self.code;
        let arguments = code.call(item, Part::Rule)?.arguments;
        let [left, error, chains @ ..] = &arguments[..] else {
            let error = CppFault::Expected(Part::Rule).at(code.place(item));
            return if arguments.is_empty() { Ok(None) } else { Err(error) };
        };
        let left = self.symbol(left)?;
        let error = code.number(error).unwrap_or(FIRST_ERROR + place as i64);
        let list = code.list(chains, Part::Chain, &mut self.warnings)?;
        let chains = list.items.iter().map(|chain| self.chain(chain));
        let mut chains: Vec<_> = chains.collect::<Result<_, _>>()?;
        chains.truncate(list.taken);
        Ok(Some(WrittenRule { left, error, list, chains }))
    }

    fn chain(&mut self, item: &Run) -> Result<Vec<WrittenSymbol>, CppError> {
        let code = self.code;
        let Call { open, arguments } = code.call(item, Part::Chain)?;
        let is_bare = |first: &Run| {
            !code.text(first.start).starts_with(|it: char| it.is_ascii_digit() || it == '{')
        };
        // `{ TS('p'), TS(';') }`
        let list = if code.text(open) == "{" && arguments.first().is_some_and(is_bare) {
            List::uncounted(arguments)
        } else {
            code.list(&arguments, Part::Symbol, &mut self.warnings)?
        };
        let symbols = list.items.iter().map(|symbol| self.symbol(symbol));
        let mut symbols: Vec<_> = symbols.collect::<Result<_, _>>()?;
        symbols.truncate(list.taken);
        Ok(symbols)
    }

    fn symbol(&self, run: &Run) -> Result<WrittenSymbol, CppError> {
        let code = self.code;
        let mut run = run.clone();
        while run.len() > 2 && code.is_in_parentheses(&run) {
            run = run.start + 1..run.end - 1;
        }
        let (run, first) = (&run, code.text(run.start));
        // A bare character, or one with a cast, has the value that `TS` would give it.
        let inside = if first.starts_with(['\'', '(']) {
            vec![run.clone()]
        } else {
            code.call(run, Part::Symbol)?.arguments
        };
        let [inside] = &inside[..] else {
            return Err(CppFault::Expected(Part::Symbol).at(code.place(run)));
        };
        let letter = code.character(inside)?;
        if letter.is_control() {
            return Err(CppFault::Expected(Part::Character).at(code.place(inside)));
        }
        Ok(WrittenSymbol { letter, is_terminal: !first.starts_with('N'), run: run.clone() })
    }
}

fn build(
    code: &Code,
    rules: &IndexMap<char, &WrittenRule>,
    warnings: Vec<CppWarning>,
) -> Result<CppTable, CppError> {
    let (mut builder, mut tried) = (Builder::default(), Vec::new());
    let mut terminal_places = Vec::new();
    for (left, written) in rules {
        for chain in &written.chains {
            let left = builder.nonterminal(&left.to_string());
            let right = chain.iter().map(|symbol| {
                if !symbol.is_terminal {
                    return builder.nonterminal(&symbol.letter.to_string()).into();
                }
                let terminal = builder.terminal(&symbol.letter.to_string());
                if terminal.index() == terminal_places.len() {
                    terminal_places.push(code.place(&symbol.run));
                }
                Symbol::Terminal(terminal)
            });
            let rule = Rule { left, right: right.collect() };
            tried.push(rule.clone());
            // A repeated chain has its warning already.
            _ = builder.rule(rule);
        }
    }
    let grammar = builder.finish(Notation::Letters, Vec::new());
    let symbols = grammar.terminals().len() + grammar.nonterminals().len();
    if symbols > Limit::Pairs.value().isqrt() {
        return Err(CppFault::TooLarge.at(code.place(&rules[0].left.run)));
    }
    let errors = rules.iter().map(|(left, rule)| (left.to_string(), rule.error));
    let errors = ErrorNumbers(errors.collect());
    Ok(CppTable { tried: only_tried(&grammar, tried), grammar, errors, warnings, terminal_places })
}

/// The start keeps its ε where Greibach form allows it.
fn only_tried(grammar: &Grammar, mut rules: Vec<Rule>) -> Grammar {
    let wrong = grammar.rules_not_in_greibach_form().map(|rule| grammar.rule(rule));
    let wrong: foldhash::HashSet<&Rule> = wrong.collect();
    rules.retain(|rule| !wrong.contains(rule));
    grammar.clone().with_rules(rules)
}
