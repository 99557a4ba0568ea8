//! The kinds of file that are known by the shape of their lines.
//!
//! Their readers cannot tell: they refuse a file with one slip, and almost any page of notes is a
//! correct file of lexemes. So a file is of a kind if most of its lines look like that kind's.

use langc_automata::Nfa;
use langc_text::spelling::{
    RULE_ARROWS, START_ARROWS, TYPESET_ANGLES, is_space, resembles_epsilon,
};

use super::FileKind;
use crate::messages::grammar::DIRECTIVES as GRAMMAR_DIRECTIVES;

/// What people's arrows are made of: `=>`, `-->`, `:=`, and those of a word processor.
const ARROW_SIGNS: &str = "-–—−‑=:>→⟶⇒⟹⇾➔➜➝➞↦🡪\u{F0AE}\u{F0E0}";
const SEMANTICS_DIRECTIVES: [&str; 7] =
    ["%name", "%literal", "%operator", "%variable", "%function", "%main", "%library"];

pub(super) fn kind(text: &str) -> Option<FileKind> {
    let lines = lines(text);
    if is_yacc(&lines) {
        Some(FileKind::Grammar)
    } else if is_semantics(&lines) {
        Some(FileKind::Semantics)
    } else if is_pushdown(&lines) {
        Some(FileKind::Pushdown)
    } else if is_transition_table(&lines) || is_list_of_moves(&lines) {
        Some(FileKind::Automaton)
    } else if is_grammar(&lines) {
        Some(FileKind::Grammar)
    } else if is_lexemes(&lines) {
        Some(FileKind::Lexemes)
    } else {
        None
    }
}

/// Code has signs where prose has none.
pub(super) fn is_code(text: &str) -> bool {
    let lines = lines(text);
    let is_code = |line: &&&str| {
        line.ends_with([';', '{', '}', '[', ']', ')', ':'])
            || line.contains(" = ")
            || line.contains(":=")
    };
    lines.iter().filter(is_code).count() * 3 >= lines.len()
}

/// Without blank lines and comments.
fn lines(text: &str) -> Vec<&str> {
    let lines = langc_text::lines(text, is_space).map(|line| &text[line]);
    lines.filter(|line| !line.starts_with('#') && !line.starts_with("//")).collect()
}

fn most(lines: &[&str], has_shape: impl Fn(&str) -> bool) -> bool {
    lines.iter().filter(|line| has_shape(line)).count() * 2 > lines.len()
}

fn first_word(line: &str) -> &str {
    line.split(is_space).next().unwrap_or_default()
}

/// `%%`, and below it a rule such as `sum : sum '+' term`. A file for flex has no such rule.
fn is_yacc(lines: &[&str]) -> bool {
    let Some(start) = lines.iter().position(|line| first_word(line) == "%%") else { return false };
    let is_rule = |line: &&str| {
        let after_name =
            line.trim_start_matches(|it: char| it.is_alphanumeric() || "_.- \t".contains(it));
        after_name.starts_with(':')
    };
    lines[start..].iter().any(is_rule)
}

/// `%name i`, or `O -> pE; => print E`.
fn is_semantics(lines: &[&str]) -> bool {
    let is_action = |line: &str| {
        let rule = Rule::of(line).filter(|rule| RULE_ARROWS.contains(&rule.arrow));
        rule.is_some_and(|rule| rule.right.contains("=>"))
    };
    let has_directive = lines.iter().any(|line| SEMANTICS_DIRECTIVES.contains(&first_word(line)));
    most(lines, is_action) && lines.len() > 1
        || has_directive && most(lines, |line| line.starts_with('%') || Rule::of(line).is_some())
}

/// `δ(q0, a, Z) = (q0, AZ)`, or `start q0 Z`.
fn is_pushdown(lines: &[&str]) -> bool {
    let is_move = |line: &str| {
        let Some((name, rest)) = line.split_once('(') else { return false };
        let Some((from, to)) = rest.split_once(|it| "=>→⟶↦∋".contains(it)) else {
            return false;
        };
        let has_three = from.matches(',').count() >= 2 && from.contains(')');
        name.trim().chars().count() <= "delta".len() && has_three && to.contains(',')
    };
    let is_move = |line: &str| is_move(line) && !Nfa::has_moves(line);
    lines.iter().any(|line| is_move(line)) && most(lines, |line| is_move(line) || is_setting(line))
}

/// `δ(q0, a) = q1`, and a line that says where it starts or ends.
fn is_list_of_moves(lines: &[&str]) -> bool {
    lines.iter().any(|line| is_setting(line))
        && lines.iter().any(|line| Nfa::has_moves(line))
        && most(lines, |line| Nfa::has_moves(line) || is_setting(line))
}

/// `start q0`, `final q1`, or a part of the tuple such as `Q = {q0, q1}`.
fn is_setting(line: &str) -> bool {
    let is_part = line.split_once('=').is_some_and(|(name, value)| {
        name.trim().chars().count() <= 2 && value.trim_start().starts_with(['{', '(', '⟨'])
    });
    is_part || matches!(first_word(line), "start" | "final")
}

/// A header of single symbols, and rows of which one is marked as the start or as accepting.
fn is_transition_table(lines: &[&str]) -> bool {
    fn cells(line: &str) -> Vec<&str> {
        line.split(|it| is_space(it) || it == '|').filter(|cell| !cell.is_empty()).collect()
    }
    let Some((header, rows)) = lines.split_first() else { return false };
    let is_symbol = |cell: &str| {
        cell.chars().count() == 1 || cell.starts_with(['[', '\\']) || resembles_epsilon(cell)
    };
    let header = cells(header);
    let symbols = header.iter().filter(|cell| is_symbol(cell)).count();
    // A lone `>` more often starts a quotation.
    let is_marked = |row: &&str| {
        let row = row.trim_start_matches(['|', ' ', '\\']);
        row.starts_with('*')
            || first_word(row).ends_with('*')
            || START_ARROWS.iter().any(|&arrow| arrow != ">" && row.starts_with(arrow))
    };
    // A row has its marks, its name and a cell for each symbol. A slip may add one or lose one.
    let is_row =
        |row: &str| (symbols..=header.len() + 4).contains(&cells(&row.replace(", ", ",")).len());
    symbols > 0
        && symbols + 2 >= header.len()
        && symbols * 2 >= header.len()
        && Rule::of(lines[0]).is_none()
        && !lines[0].starts_with("%s")
        && rows.iter().any(is_marked)
        && most(rows, is_row)
}

/// Settings are written `a = b` too, and notes `Monday -> gym`. So the less the arrows are a
/// grammar's, the more else must be.
fn is_grammar(lines: &[&str]) -> bool {
    let rules = Vec::from_iter(lines.iter().filter_map(|line| Rule::of(line)));
    let Some(first) = rules.first() else { return false };
    let belongs = |line: &str| {
        let is_directive = GRAMMAR_DIRECTIVES.contains(&first_word(line));
        is_directive || line.starts_with('|') || line == ";" || Rule::of(line).is_some()
    };
    if lines.iter().any(|line| matches!(*line, "%words" | "%letters" | "%ebnf")) {
        return most(lines, |line| belongs(line) || line.contains(['"', '\'']));
    }
    // In `Plan -> Code`, `Code -> Plan` the arrows only join names.
    let is_a_left_side = |text: &str| rules.iter().take(50).any(|rule| rule.left == text.trim());
    if rules.len() > 1 && rules.iter().all(|rule| is_a_left_side(rule.right)) {
        return false;
    }
    let has_letters =
        rules.iter().all(|rule| rule.left.chars().count() == 1 || is_angled(rule.left));
    let has_capitals = has_letters && !first.left.starts_with(char::is_lowercase);
    let has_choice = lines.iter().any(|line| line.contains('|') && !line.contains("||"));
    let is_recursive = rules.iter().any(|rule| rule.right.contains(rule.left));
    let other_lines = lines.iter().filter(|line| !belongs(line)).count();

    let true_arrows = rules.iter().filter(|rule| RULE_ARROWS.contains(&rule.arrow)).count();
    if true_arrows * 2 >= rules.len() {
        // `S -> a` needs little else.
        other_lines * 2 <= lines.len() && (has_letters || has_choice || use_each_other(&rules))
    } else if other_lines * 4 > lines.len() {
        false
    } else if rules.iter().all(|rule| !rule.arrow.ends_with([':', '='])) {
        // `S => a`, or `sum => sum + term | term`.
        has_capitals || use_each_other(&rules) && (has_choice || is_recursive)
    } else {
        // `S = aA`, or `sum : sum '+' term | term ;`.
        let starts_as_usual = has_capitals && (first.left == "S" || has_choice);
        use_each_other(&rules) && (starts_as_usual || has_choice && is_recursive)
    }
}

/// Whether half of the first left sides stand on some right side.
fn use_each_other(rules: &[Rule]) -> bool {
    let first = &rules[..rules.len().min(50)];
    let is_used = |used: &&Rule| rules.iter().any(|rule| rule.right.contains(used.left));
    first.iter().filter(is_used).count() * 2 >= first.len()
}

fn is_angled(text: &str) -> bool {
    text.starts_with('<') || text.starts_with(TYPESET_ANGLES.map(|(open, _)| open))
}

/// `%skip [ \t]+`, or a name and a pattern.
fn is_lexemes(lines: &[&str]) -> bool {
    let words = |line: &str| line.split(is_space).filter(|word| !word.is_empty()).count();
    let has_directive =
        lines.iter().any(|line| line.starts_with('%') && line.contains(['[', '\\']));
    let has_class = lines.iter().any(|line| line.contains("]+") || line.contains("]*"));
    (has_directive || has_class)
        && most(lines, |line| {
            words(line) == 2 && !first_word(line).ends_with("\":") || line.starts_with('%')
        })
}

/// A line such as `S -> aS`, `2) S => b` or `<sum> ::= <term>`.
struct Rule<'a> {
    left: &'a str,
    arrow: &'a str,
    right: &'a str,
}

impl<'a> Rule<'a> {
    fn of(line: &'a str) -> Option<Rule<'a>> {
        let line = line.trim_start_matches(|it: char| it.is_ascii_digit() || "(.) \t".contains(it));
        let left_end = if is_angled(line) {
            let is_closer = |sign| sign == '>' || TYPESET_ANGLES.iter().any(|pair| pair.1 == sign);
            line.split_inclusive(is_closer).next()?.len()
        } else {
            line.find(|it: char| !it.is_alphanumeric() && !"_'′’".contains(it))?
        };
        let (left, rest) = line.split_at(left_end);
        let rest = rest.trim_start_matches(is_space);
        // In `S->-S` the arrow ends at its point.
        let known = RULE_ARROWS.iter().find_map(|arrow| rest.strip_prefix(arrow));
        let right = known.unwrap_or(rest.trim_start_matches(|it| ARROW_SIGNS.contains(it)));
        let arrow = &rest[..rest.len() - right.len()];
        let is_arrow = !arrow.trim_matches(['-', '–', '—', '−', '‑']).is_empty()
            && !matches!(arrow, ">" | "::");
        (!left.is_empty() && is_arrow).then_some(Rule { left, arrow, right })
    }
}
