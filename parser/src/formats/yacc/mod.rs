//! Grammars for yacc and Bison: their tokens, precedence and rules.
//!
//! Such a file gives two grammars of one language. The compiler gets the rules without their C
//! code. The tables get them as Bison has them: see [`Grammar::for_tables`].

mod statements;
mod symbols;
mod tokens;

use bumpalo::Bump;
use foldhash::HashSet;
use indexmap::IndexMap;
use langc_text::spelling::is_pasted_space;
use langc_text::{Span, lines};

use crate::grammar::read::outline::says_ebnf;
use crate::grammar::read::{Doubt, GrammarError, GrammarFault, GrammarFile, Limit, Name, Sheet};
use crate::grammar::{Grammar, Level, Nonterminal, Notation, Rule, RuleId, Symbol, Terminal};
use statements::{Part, Statements};
use symbols::Symbols;

/// A whole file has a line `%%`. Slides show the rules alone: `name : … ;`.
pub(super) fn is_yacc(text: &str) -> bool {
    let is_fragment = || {
        let starts = lines(text, is_pasted_space)
            .map(|line| &text[line.start..])
            .find(|line| line.starts_with(char::is_alphabetic));
        let after_name = starts.map(|rest| {
            rest.trim_start_matches(|it: char| it.is_alphanumeric() || it == '_')
                .trim_start_matches(is_pasted_space)
        });
        after_name.is_some_and(|rest| {
            rest.starts_with(':') && !rest.starts_with("::") && !rest.starts_with(":=")
        }) && lines(text, is_pasted_space).any(|line| text[line].ends_with(';'))
    };
    text.contains("%%")
        && lines(text, is_pasted_space).any(|line| {
            let line = &text[line];
            line.starts_with("%%") || line.starts_with("%token") && line.contains("%%")
        })
        || is_fragment() && !says_ebnf(text)
}

pub(super) fn read(text: &str) -> Result<GrammarFile, Vec<GrammarError>> {
    let statements = Statements::read(text, &tokens::tokens(text)?).map_err(|error| vec![error])?;
    let made_names = Bump::new();
    let symbols = Symbols::new(text, &statements, &made_names);
    let sheet = sheet(&statements, &symbols).map_err(|error| vec![error])?;
    let undefined = undefined(&sheet, &statements, &symbols);
    if !undefined.is_empty() {
        // After `%tokens A`, the `A` is no fault of its own.
        let cause = statements.warnings.iter().find(|it| it.doubt == Doubt::UnknownDeclaration);
        let cause = cause.map(|warning| GrammarFault::NotYacc.at(warning.span.clone()));
        return Err(cause.into_iter().chain(undefined).collect());
    }
    let mut file = sheet.finish()?;
    let for_tables = as_in_bison(&file.grammar, &statements, &symbols);
    file.grammar.for_tables = Some(Box::new(for_tables.map_err(|error| vec![error])?));

    let with_actions = statements.alternatives.iter().filter(|rule| rule.has_inner_action());
    let with_actions: HashSet<Span> = with_actions.map(|rule| rule.span()).collect();
    file.warnings.retain(|warning| match &warning.doubt {
        // The action is what tells them apart.
        Doubt::RepeatedAlternative { first } => {
            !with_actions.contains(first) && !with_actions.contains(&warning.span)
        }
        // For yacc, `%left` also declares tokens, and settles conflicts between any rules.
        Doubt::IdlePrecedence | Doubt::UnmatchedOperator => !statements.is_whole_file,
        _ => true,
    });
    Ok(file)
}

/// The rules without their actions, and those of the start first.
fn sheet<'a>(statements: &Statements, symbols: &Symbols<'a>) -> Result<Sheet<'a>, GrammarError> {
    let mut sheet = Sheet::new(Notation::Words);
    sheet.is_declared = true;
    sheet.has_no_default_prec = statements.has_no_default_prec;
    sheet.warnings = statements.warnings.clone();
    for (grouping, places) in &statements.levels {
        let mut operators = Vec::new();
        for place in places {
            let operator = symbols.name(place)?.text;
            if let Some(first) = sheet.operators.insert(operator, place.clone()) {
                return Err(GrammarFault::RepeatedOperator { first }.at(place.clone()));
            }
            operators.push(operator.to_owned());
        }
        sheet.levels.push(Level { grouping: *grouping, operators });
    }
    for rule in &statements.alternatives {
        let left = symbols.name(&rule.left)?;
        if left.quoted {
            return Err(GrammarFault::TokenAsNonterminal.at(left.span));
        }
        let right = rule.symbols().map(|place| symbols.name(place)).collect::<Result<_, _>>()?;
        sheet.add(&left, right, rule.span());
        sheet.set_prec(rule.prec.as_ref().map(|place| symbols.name(place)).transpose()?);
    }
    if let Some(start) = &statements.start {
        let Name { text: start, quoted: is_token, span } = symbols.name(start)?;
        if is_token {
            return Err(GrammarFault::TokenAsNonterminal.at(span));
        }
        sheet.alternatives.sort_by_key(|alternative| alternative.left.text != start);
    }
    Ok(sheet)
}

/// An error for each name that has no rules and is no token. On a slide, any such name is a token.
fn undefined(sheet: &Sheet, statements: &Statements, symbols: &Symbols) -> Vec<GrammarError> {
    let start: Option<Name> = statements.start.as_ref().and_then(|start| symbols.name(start).ok());
    let used = sheet.right_names().filter(|name| statements.is_whole_file && !name.quoted);
    let mut seen = HashSet::default();
    used.chain(&start)
        .filter(|name| !sheet.lefts.contains_key(name.text) && seen.insert(name.text))
        .map(|name| GrammarFault::Undeclared.at(name.span.clone()))
        .collect()
}

/// All the rules in the file's order. An action inside a rule must run when the parser gets
/// there, so it becomes an empty nonterminal: `s: A { f(); } B` is `$@1 -> ε` and `s -> A $@1 B`.
fn as_in_bison(
    plain: &Grammar,
    statements: &Statements,
    symbols: &Symbols,
) -> Result<Grammar, GrammarError> {
    let symbol = |place: &Span| {
        let name = symbols.name(place)?;
        let nonterminal = plain.nonterminal(name.text).filter(|_| !name.quoted).map(Symbol::from);
        let symbol = nonterminal.or(plain.terminal(name.text).map(Symbol::from));
        Ok(symbol.expect("the plain grammar has every symbol"))
    };
    let most_nonterminals =
        Limit::Nonterminals.value().min(Limit::Pairs.value() / plain.terminals.len().max(1));
    let mut nonterminals = plain.nonterminals.clone();
    let mut rules = Vec::new();
    let mut precs = IndexMap::new();
    for alternative in &statements.alternatives {
        let mut right = Vec::new();
        for part in &alternative.parts {
            match part {
                Part::Symbol(place) => right.push(symbol(place)?),
                Part::Action(place) if nonterminals.len() >= most_nonterminals => {
                    return Err(GrammarFault::TooLarge(Limit::Nonterminals).at(place.clone()));
                }
                Part::Action(_) => {
                    let marker = Nonterminal::new(nonterminals.len());
                    let number = 1 + nonterminals.len() - plain.nonterminals.len();
                    nonterminals.insert(format!("$@{number}"));
                    rules.push(Rule { left: marker, right: Vec::new() });
                    right.push(marker.into());
                }
            }
        }
        if let Some(operator) = &alternative.prec {
            precs.insert(RuleId::new(rules.len()), symbols.name(operator)?.text.to_owned());
        }
        let left = symbol(&alternative.left)?.nonterminal().expect("it has a rule");
        rules.push(Rule { left, right });
    }
    // The end may have a level though no rule has it. Then it comes last, as its column does.
    let mut terminals = plain.terminals.clone();
    let end_marker = symbols.end().map(|name| Terminal::new(terminals.insert_full(name.into()).0));
    Ok(Grammar { terminals, nonterminals, precs, end_marker, ..plain.clone() }.with_rules(rules))
}
