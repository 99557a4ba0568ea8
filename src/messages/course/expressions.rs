//! Operands, operators and arguments. Brackets go on a stack, so nothing recurses.

use super::litter::stray_character;
use super::{HOLE, Reader};
use crate::diagnostic::Change;
use crate::messages::mistake::{Mistake, Trust};

/// An expression, or the part of it that is open inside one pair of brackets.
#[derive(Default)]
pub(super) struct Value {
    /// Its first token. In a call, that of the current argument.
    start: usize,
    /// The token at which the brackets' operand starts: the function's name, or the bracket.
    owner: usize,
    is_call: bool,
    /// The first operand that tells the type, which all of them share.
    typed_by: Option<usize>,
    pub operators: usize,
    is_compound: bool,
    /// Some pair of brackets inside it holds several operators.
    has_long_part: bool,
    /// Minus signs that wait for the end of their operand.
    minuses: Vec<usize>,
    /// How many calls that may print had been made in the statement when it started.
    calls_before: usize,
}

impl Value {
    /// Whether a lost bracket would compute the same wherever it is put back. `a + b)` has one
    /// meaning, but `2 * a + b)` has two.
    pub fn has_one_grouping(&self) -> bool {
        self.operators <= 1 && !self.has_long_part
    }
}

/// The brackets that are open, with the whole expression first.
struct Stack {
    outer: Vec<Value>,
    top: Value,
    /// The calls that may print, apart from those that have been moved before the statement.
    calls: usize,
}

impl Reader<'_> {
    pub(super) fn expression(&mut self) -> Option<Value> {
        let top = Value { start: self.at, ..Value::default() };
        let mut stack = Stack { outer: Vec::new(), top, calls: 0 };
        loop {
            let mut operand = self.operand(&mut stack)?;
            loop {
                self.after_operand(operand, &mut stack.top);
                if self.operator(&mut stack.top) || stack.top.is_call && self.comma(&mut stack) {
                    break;
                }
                if stack.outer.is_empty() {
                    if self.kind(self.at) != b')' || !self.is(self.at + 1, "+-*/") {
                        self.has_one_grouping = stack.top.has_one_grouping();
                        return Some(stack.top);
                    }
                    let is_doubled = self.kind_before(self.at) == b')';
                    let is_alone = stack.top.operators == 0 && !stack.top.has_long_part;
                    self.extra(Trust::certain_if(is_doubled && is_alone));
                } else {
                    operand = self.close_bracket(&mut stack)?;
                }
            }
        }
    }

    pub(super) fn type_of(&self, value: &Value) -> Option<&'static str> {
        self.type_at_operand(value.typed_by?)
    }

    pub(super) fn starts_operand(&self, at: usize) -> bool {
        let starts_statement = self.starts_line(at) && self.is(at + 1, "=a");
        let is_name = self.kind(at) == b'i' || self.is_word(at) && self.declared(at).is_some();
        self.is(at, "ls(") || is_name && !starts_statement
    }

    /// Reads signs and opening brackets up to a name or a literal, and returns where that starts.
    fn operand(&mut self, stack: &mut Stack) -> Option<usize> {
        loop {
            let (at, lang) = (self.at, self.lang);
            let is_call = self.kind(at + 1) == b'(' && self.kind(at) != b'(';
            match self.kind(at) {
                b'-' if self.kind(at + 1) == b'l' => self.sign_of_number(),
                b'-' => {
                    stack.top.minuses.push(at);
                    self.at += 1;
                    continue;
                }
                b'+' if at == stack.top.start && self.starts_operand(at + 1) => {
                    self.extra(Trust::certain_if(self.touches_previous(at + 1)));
                    continue;
                }
                b',' if stack.top.is_call
                    && at == stack.top.start
                    && self.has_spare_comma(&stack.top) =>
                {
                    self.spare_comma(&stack.top);
                    stack.top.start = self.at;
                    continue;
                }
                b't' if stack.top.is_call && self.kind(at + 1) == b'i' && !self.starts_line(at) => {
                    let mistake = Mistake::new(self.span(at), lang.type_in_call())
                        .help(lang.remove_types_in_call());
                    let trust = Trust::certain_if(self.declared(at + 1).is_some());
                    self.report(mistake.mend(trust, [self.erase(at..at + 1)]));
                    self.at += 1;
                    continue;
                }
                b'l' if stack.top.is_call && self.has_dot_for_comma(&stack.top) => {
                    let mended = self.word(at).replace('.', ", ");
                    let mistake =
                        Mistake::foreign(self.span(at), lang.expected_found("`,`", "`.`"));
                    self.report(
                        mistake.help(lang.write_instead(&mended)).replace(Trust::Likely, mended),
                    );
                    self.at += 1;
                }
                b'l' | b's' => _ = self.literal(),
                b'i' if self.foreign_value() => return Some(at),
                b'?' => {
                    let mistake = stray_character(self.text, self.span(at), lang);
                    self.report(
                        mistake.help(lang.write_an_operand()).replace(Trust::StandIn, HOLE),
                    );
                    self.at += 1;
                    return Some(at);
                }
                b'[' => return self.array(HOLE).map(|()| at),
                _ if !self.starts_operand(at) => {
                    return self.no_operand(&mut stack.top).map(|()| at - 1);
                }
                _ if is_call && self.is_factor(at) => {
                    self.use_variable();
                    let mistake = Mistake::new(
                        self.gap(at + 1),
                        lang.expected_after(lang.an_operator(), self.shown(at)),
                    );
                    let mistake =
                        mistake.label(lang.missing_here()).help(lang.multiply_with_star());
                    self.report(mistake.replace(Trust::Likely, " * "));
                    stack.top.is_compound = true;
                    continue;
                }
                _ if is_call && self.is_input(at) => return self.input_call().map(|()| at),
                kind if kind == b'(' || is_call => {
                    self.open_bracket(stack, is_call);
                    continue;
                }
                _ => self.use_name(),
            }
            stack.top.typed_by.get_or_insert(self.at - 1);
            return Some(at);
        }
    }

    /// Whether `x(a + b)` is a variable that lacks its `*`.
    fn is_factor(&self, at: usize) -> bool {
        let is_variable =
            self.declared(at).is_none() && self.declared_in(self.bodies.scope(), at).is_some();
        let inside =
            is_variable.then(|| self.past_brackets(at + 1)).flatten().map(|end| at + 3..end);
        inside.is_some_and(|mut it| {
            it.clone().all(|at| self.kind(at) != b',') && it.any(|at| self.is(at, "+-*/"))
        })
    }

    fn is_input(&self, at: usize) -> bool {
        self.declared(at).is_none() && self.word(at) == "input" && self.is(at + 2, ")s")
    }

    fn sign_of_number(&mut self) {
        let (at, lang) = (self.at, self.lang);
        self.at += 1;
        if !self.touches_previous(at + 1) {
            let gap = Change::new(self.span(at).end..self.span(at + 1).start, "");
            let mistake = Mistake::new(self.span(at), lang.no_unary_minus());
            self.report(mistake.help(lang.join_the_minus()).mend(Trust::Certain, [gap]));
        }
        self.literal();
    }

    fn no_operand(&mut self, top: &mut Value) -> Option<()> {
        top.minuses.clear();
        let (at, lang) = (self.at, self.lang);
        if !self.is(at, ";,)}") && !self.starts_statement(at) {
            return None;
        }
        let (before, gap) = (self.shown(at - 1), self.gap(at));
        let expected = lang.expected_after(lang.a_value(), &before);
        let (message, help) = match self.kind_before(at) {
            b'(' if top.is_call && self.kind(at) == b')' => {
                (lang.no_arguments(), lang.no_arguments_help())
            }
            b'r' => (expected, lang.return_without_value_help()),
            b'+' | b'-' | b'*' | b'/' => (expected, lang.add_operand_or_remove(before)),
            _ => (expected, lang.add_a_value()),
        };
        let hole = Change::prefix(self.span(at - 1), "").then(format!(" {HOLE}"));
        let mistake = Mistake::new(gap, message).label(lang.missing_here()).help(help);
        self.report(mistake.mend(Trust::StandIn, [hole]));
        Some(())
    }

    fn open_bracket(&mut self, stack: &mut Stack, is_call: bool) {
        let owner = self.at;
        if is_call {
            stack.top.typed_by.get_or_insert(owner);
            self.use_name();
        }
        self.at += 1;
        let inner =
            Value { start: self.at, owner, is_call, calls_before: stack.calls, ..Value::default() };
        stack.outer.push(std::mem::replace(&mut stack.top, inner));
    }

    /// Returns where the operand starts that the bracket ends.
    fn close_bracket(&mut self, stack: &mut Stack) -> Option<usize> {
        let is_there = self.kind(self.at) == b')';
        if !is_there && !self.is(self.at, ";}") && !self.starts_statement(self.at) {
            return None;
        }
        // In `f(a + b;` the bracket is more likely lost after `a`, which the recovery finds.
        if !is_there && stack.top.is_call && stack.top.is_compound {
            return None;
        }
        let owner = stack.top.owner;
        if stack.top.is_call {
            self.end_argument(stack);
            if !self.is_quiet(owner) {
                stack.calls += 1;
                self.bodies.may_print();
            }
        }
        let inner = std::mem::replace(&mut stack.top, stack.outer.pop()?);
        if !self.eat(b')') {
            // With more operators it could be closed in several places.
            let is_certain = inner.has_one_grouping() && stack.outer.is_empty();
            let index = self.missing(")", Trust::certain_if(is_certain));
            if !stack.outer.is_empty() {
                let operand = self.spans(owner..self.at);
                self.mistakes[index].changes = vec![Change::prefix(operand, "").then(")")];
            }
        }
        stack.top.typed_by = stack.top.typed_by.or(inner.typed_by);
        stack.top.has_long_part |= !inner.has_one_grouping();
        stack.top.is_compound = true;
        Some(owner)
    }

    fn after_operand(&mut self, operand: usize, top: &mut Value) {
        while self.kind(self.at) == b'[' && self.array("").is_some() || self.method(operand, top) {
            top.typed_by = top.typed_by.filter(|&at| at < operand);
        }
        let lang = self.lang;
        while let Some(minus) = top.minuses.pop() {
            let (whole, operand) = (self.spans(minus..self.at), self.spans(minus + 1..self.at));
            let change = match minus == top.start {
                true => Change::new(whole.clone(), "0 - ").copy(operand),
                false => Change::new(whole.clone(), "(0 - ").copy(operand).then(")"),
            };
            // Those who write `--x` mean something else.
            let is_doubled =
                self.kind(minus + 1) == b'-' || top.minuses.last() == Some(&(minus - 1));
            let trust = if is_doubled { Trust::StandIn } else { Trust::Certain };
            let help = lang.subtract_from_zero(format!("0 - {}", self.quoted(minus + 1..self.at)));
            let mistake = Mistake::new(self.span(minus), lang.no_unary_minus()).help(help);
            self.report(mistake.mend(trust, [change]));
            (top.is_compound, top.operators) = (true, top.operators + 1);
        }
    }

    /// Passes an operator, if one is next.
    fn operator(&mut self, top: &mut Value) -> bool {
        let is_operator = self.foreign_operator().unwrap_or_else(|| {
            let is_operator = self.is(self.at, "+-*/");
            self.at += usize::from(is_operator);
            is_operator
        });
        top.operators += usize::from(is_operator);
        top.is_compound |= is_operator;
        is_operator
    }

    /// Passes what stands between two arguments, if that is next.
    fn comma(&mut self, stack: &mut Stack) -> bool {
        let is_missing = self.is(self.at, "ils") && !self.starts_statement(self.at);
        if self.kind(self.at) != b',' && !is_missing {
            return false;
        }
        self.end_argument(stack);
        if is_missing {
            self.missing(",", Trust::Likely);
        } else if self.kind(self.at + 1) == b')' && self.has_spare_comma(&stack.top) {
            self.spare_comma(&stack.top);
            return false;
        } else {
            self.at += 1;
        }
        (stack.top.start, stack.top.calls_before) = (self.at, stack.calls);
        true
    }

    /// If the commas are as many as the function needs, it is an argument that is missing.
    fn has_spare_comma(&self, call: &Value) -> bool {
        self.parameter_count(call.owner) != Some(self.commas(call) + 1)
    }

    /// Where the function is not known, or takes more, an argument may be missing beside it.
    fn spare_comma(&mut self, call: &Value) {
        let count = self.parameter_count(call.owner);
        self.extra(Trust::certain_if(count.is_some_and(|count| count <= self.commas(call))));
    }

    /// As in `substr(s, 1.3)`, which is one argument short.
    fn has_dot_for_comma(&self, call: &Value) -> bool {
        self.word(self.at).contains('.')
            && self.parameter_count(call.owner) == Some(self.commas(call) + 2)
    }

    fn commas(&self, call: &Value) -> usize {
        let end = self.past_brackets(call.owner + 1).unwrap_or(call.owner);
        (call.owner..end).filter(|&at| self.kind(at) == b',').count()
    }

    /// An argument that is an expression gets a variable of its own, set just before the statement.
    fn end_argument(&mut self, stack: &mut Stack) {
        let (lang, value_type, top) = (self.lang, self.type_of(&stack.top), &mut stack.top);
        top.has_long_part |= top.operators > 1;
        (top.typed_by, top.operators) = (None, 0);
        if !std::mem::take(&mut top.is_compound) {
            return;
        }
        let span = self.spans(top.start..self.at);
        let message = lang.expression_as_argument(self.quoted(top.start..self.at));
        let mistake = Mistake::new(span.clone(), message).help(lang.use_a_variable());
        let Some((start, value_type)) = self.statement_start.zip(value_type) else {
            return self.mistakes.push(mistake.replace(Trust::StandIn, HOLE));
        };
        let overtakes_a_call = top.calls_before > 0 && stack.calls > top.calls_before;
        stack.calls = top.calls_before;
        let name = self.new_name("arg");
        let setting = Change::insert(start, format!("declare {value_type} {name}; {name} = "));
        let changes = [setting.copy(span.clone()).then("; "), Change::new(span, name)];
        self.report(mistake.mend(Trust::certain_if(!overtakes_a_call), changes));
    }

    /// Such as `s.length()`.
    fn method(&mut self, operand: usize, top: &mut Value) -> bool {
        let (dot, lang) = (self.at, self.lang);
        if self.kind(dot) != b'.' || !self.is_word(dot + 1) || self.starts_line(dot + 1) {
            return false;
        }
        let arguments = (self.kind(dot + 2) == b'(').then(|| self.past_brackets(dot + 2)).flatten();
        self.at = arguments.unwrap_or(dot + 2);
        let (name, whole) = (self.word(dot + 1).to_ascii_lowercase(), self.spans(operand..self.at));
        let object = self.quoted(operand..dot);
        let mistake = Mistake::foreign(self.spans(dot..self.at), lang.no_methods());
        let function = super::library_synonym(&name).unwrap_or(&name);
        let mistake = match function {
            "strlen" if self.at <= dot + 4 && dot == operand + 1 && !top.is_call => {
                let call = Change::new(self.spans(dot..self.at), ")");
                let mistake = mistake.help(lang.use_function(format!("strlen({object})")));
                mistake.mend(Trust::Likely, [Change::prefix(self.span(operand), "strlen("), call])
            }
            _ => {
                let help = match function {
                    "strlen" => lang.use_function(format!("strlen({object})")),
                    "substr" => lang.use_function(format!("substr({object}, …, …)")),
                    _ => lang.the_library(),
                };
                mistake.help(help).mend(Trust::StandIn, [Change::new(whole, HOLE)])
            }
        };
        self.report(mistake);
        true
    }
}
