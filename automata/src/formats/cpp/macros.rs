//! The preprocessor: `#define`, the plain kinds of `#if`, and named constants.

use std::rc::Rc;

use foldhash::{HashMap, HashSet};

use super::tokens::{Token, tokens};
use super::{CppError, CppFault};

/// A few macros can stand for any number of tokens, so the work has a limit.
const MAX_TOKENS: usize = 2_000_000;
/// Tables are known by these names, whatever the headers make of them.
const KEPT: [&str; 6] = ["NS", "TS", "Rule", "Chain", "NODE", "RELATION"];
/// The parameter that `...` declares.
const REST: &str = "__VA_ARGS__";
/// The most tokens in the value of a named constant.
const CONSTANT_LENGTH: usize = 8;

#[derive(Default)]
pub(super) struct Preprocessor<'a> {
    pub output: Vec<Token<'a>>,
    macros: HashMap<&'a str, Rc<Macro<'a>>>,
    /// Every `#define` of file 0.
    pub own: Vec<Rc<Macro<'a>>>,
    work: usize,
}

pub(super) struct Macro<'a> {
    pub name: Token<'a>,
    /// The place of each in the list.
    parameters: Option<HashMap<&'a str, usize>>,
    pub body: Vec<Token<'a>>,
}

impl Macro<'_> {
    pub fn has_parameter(&self, name: &str) -> bool {
        self.parameters.as_ref().is_some_and(|names| names.contains_key(name))
    }
}

enum Pending<'a> {
    Token(Token<'a>),
    EndOf(&'a str),
}

impl<'a> Preprocessor<'a> {
    /// Learns a file's macros. The code of file 0 also goes to the output.
    pub fn read(&mut self, text: &'a str, file: usize) -> Result<(), CppError> {
        let (mut tokens, mut code) = (tokens(text, file).peekable(), Vec::new());
        // For each open `#if`: whether its lines count, and whether no later branch may.
        let mut branches: Vec<(bool, bool)> = Vec::new();
        while let Some(first) = tokens.next() {
            let mut line = Vec::new();
            for token in
                std::iter::successors(Some(first), |_| tokens.next_if(|it| !it.starts_line))
            {
                self.spend(1, &token)?;
                line.push(token);
            }
            let is_live = branches.last().is_none_or(|branch| branch.0);
            if line[0].text != "#" {
                code.extend(line.into_iter().filter(|_| is_live));
                continue;
            }
            match (line.get(1).map(|directive| directive.text), branches.last_mut()) {
                (Some("if" | "ifdef" | "ifndef"), _) => {
                    let holds = is_live && self.holds(&line[1..]);
                    branches.push((holds, holds || !is_live));
                }
                (Some("else" | "elif"), Some((holds, is_settled))) => {
                    *holds = !*is_settled && self.holds(&line[1..]);
                    *is_settled |= *holds;
                }
                (Some("endif"), _) => _ = branches.pop(),
                (Some("define"), _) if is_live && line.len() > 2 => {
                    self.take_code(std::mem::take(&mut code), file)?;
                    self.define(&line[2], &line[3..]);
                }
                (Some("undef"), _) if is_live && line.len() > 2 => {
                    self.take_code(std::mem::take(&mut code), file)?;
                    self.macros.remove(line[2].text);
                }
                _ => {}
            }
        }
        self.take_code(code, file)
    }

    /// The value of each macro and constant that is one character in quotes.
    pub fn named_characters(&self) -> Vec<Token<'a>> {
        let is_character = |body: &&Vec<Token>| body.len() == 1 && body[0].text.starts_with('\'');
        let bodies = self.macros.values().map(|defined| &defined.body);
        bodies.filter(is_character).map(|body| body[0].clone()).collect()
    }

    /// A condition that cannot be worked out holds.
    fn holds(&self, directive: &[Token]) -> bool {
        let known = |name: &Token| self.macros.get(name.text);
        let words = Vec::from_iter(directive.iter().filter(|it| !matches!(it.text, "(" | ")")));
        let Some((last, before)) = words.split_last() else { return true };
        match Vec::from_iter(before.iter().map(|word| word.text))[..] {
            ["ifdef"] | [_, "defined"] => known(last).is_some(),
            // A copy of this file among the headers must not set off its include guard.
            ["ifndef"] | [_, "!", "defined"] => known(last)
                .is_none_or(|it| it.body.is_empty() && it.name.place.file != last.place.file),
            [_] => {
                let value = known(last).and_then(|it| it.body.first()).unwrap_or(last);
                !matches!(value.text, "0" | "false")
            }
            _ => true,
        }
    }

    fn define(&mut self, name: &Token<'a>, mut body: &[Token<'a>]) {
        let mut parameters = None;
        if body
            .first()
            .is_some_and(|it| it.text == "(" && it.place.span.start == name.place.span.end)
            && let Some(end) = body.iter().position(|token| token.text == ")")
        {
            let names = body[1..end].iter().filter(|token| token.is_name());
            let rest = (body[end - 1].text == ".").then_some(REST);
            parameters = Some(names.map(|name| name.text).chain(rest).zip(0..).collect());
            body = &body[end + 1..];
        }
        let defined = Rc::new(Macro { name: name.clone(), parameters, body: body.into() });
        if name.place.file == 0 {
            self.own.push(defined.clone());
        }
        self.macros.insert(name.text, defined);
    }

    fn take_code(&mut self, code: Vec<Token<'a>>, file: usize) -> Result<(), CppError> {
        for constant in (0..code.len()).filter_map(|at| constant(&code, at)) {
            self.macros.insert(constant.name.text, Rc::new(constant));
        }
        if file == 0 { self.expand(code) } else { Ok(()) }
    }

    /// Adds the tokens to the output, with their macros expanded.
    pub fn expand(&mut self, tokens: Vec<Token<'a>>) -> Result<(), CppError> {
        let mut pending: Vec<_> = tokens.into_iter().rev().map(Pending::Token).collect();
        let mut open = HashSet::default();
        while let Some(token) = next(&mut pending, &mut open) {
            let is_called = matches!(pending.last(), Some(Pending::Token(it)) if it.text == "(");
            let used = self.macros.get(token.text).filter(|found| {
                (is_called || found.parameters.is_none())
                    && !open.contains(token.text)
                    && !KEPT.contains(&token.text)
            });
            let Some(used) = used.cloned() else {
                self.output.push(token);
                continue;
            };
            let arguments = used.parameters.as_ref().map_or(Vec::new(), |names| {
                arguments(&mut pending, &mut open, names.get(REST).copied())
            });
            self.spend(1 + arguments.iter().map(|it| 1 + it.len()).sum::<usize>(), &token)?;
            let expansion = self.work;
            open.insert(token.text);
            pending.push(Pending::EndOf(token.text));
            for part in used.body.iter().rev() {
                let argument = used.parameters.as_ref().and_then(|names| names.get(part.text));
                let itself = [Token { expansion, ..part.clone() }];
                let parts = argument.and_then(|&at| arguments.get(at)).map_or(&itself[..], |it| it);
                self.spend(1 + parts.len(), &token)?;
                pending.extend(parts.iter().rev().cloned().map(Pending::Token));
            }
        }
        Ok(())
    }

    fn spend(&mut self, tokens: usize, at: &Token) -> Result<(), CppError> {
        self.work += tokens;
        if self.work > MAX_TOKENS { Err(CppFault::TooLarge.at(at.place.clone())) } else { Ok(()) }
    }
}

/// `constexpr char id = 'i';`, or `Id = 'i',` in an `enum`, serves as a macro.
fn constant<'a>(code: &[Token<'a>], at: usize) -> Option<Macro<'a>> {
    let [name, equals, rest @ ..] = &code[at..] else { return None };
    let is_constant = || {
        let before = &code[at.saturating_sub(3)..at];
        !name.text.contains(char::is_lowercase)
            || matches!(rest, [it, end, ..] if it.text.starts_with('\'') && matches!(end.text, "," | "}"))
            || before.iter().any(|word| matches!(word.text, "const" | "constexpr"))
    };
    if equals.text != "=" || !name.is_name() || !is_constant() {
        return None;
    }
    let mut value = rest.iter().take(CONSTANT_LENGTH);
    let body = &rest[..value.position(|token| matches!(token.text, ";" | "," | "}"))?];
    let is_plain = body.iter().all(|token| !token.text.starts_with(['(', ')', '{', '"', '=']));
    let bracket = |text| [Token { text, ..equals.clone() }];
    let body = match body {
        [_] => body.into(),
        _ => [&bracket("("), body, &bracket(")")].concat(),
    };
    is_plain.then(|| Macro { name: name.clone(), parameters: None, body })
}

fn next<'a>(pending: &mut Vec<Pending<'a>>, open: &mut HashSet<&'a str>) -> Option<Token<'a>> {
    loop {
        match pending.pop()? {
            Pending::Token(token) => return Some(token),
            Pending::EndOf(name) => open.remove(name),
        };
    }
}

/// Takes a macro's arguments, with the parentheses around them. That numbered `rest` keeps its
/// commas.
fn arguments<'a>(
    pending: &mut Vec<Pending<'a>>,
    open: &mut HashSet<&'a str>,
    rest: Option<usize>,
) -> Vec<Vec<Token<'a>>> {
    let mut arguments = Vec::new();
    let mut last = Vec::new();
    let mut depth = 0;
    pending.pop();
    while let Some(token) = next(pending, open) {
        depth += i32::from(token.text == "(") - i32::from(token.text == ")");
        match token.text {
            _ if depth < 0 => break,
            "," if depth == 0 && rest != Some(arguments.len()) => {
                arguments.push(std::mem::take(&mut last))
            }
            _ => last.push(token),
        }
    }
    arguments.push(last);
    arguments
}
