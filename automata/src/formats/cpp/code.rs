//! A file's tokens with their brackets matched, read as calls and lists of arguments.

use std::ops::Range;
use std::rc::Rc;

use langc_text::Span;

use super::macros::{Macro, Preprocessor};
use super::tokens::Token;
use super::{CppError, CppFault, CppWarning, Part, Place, Slip, value};

/// Some tokens in a row, such as an argument.
pub type Run = Range<usize>;

/// The code of a file, and after it the body of each of its macros, in braces.
pub struct Code<'a> {
    tokens: Vec<Token<'a>>,
    /// For an opening bracket, the token at which its inside ends. For others, themselves.
    ends: Vec<usize>,
    /// Each macro of the file, and its opening brace.
    macros: Vec<(Rc<Macro<'a>>, usize)>,
    named_characters: Vec<Token<'a>>,
}

/// What stands between two brackets.
pub struct Call {
    /// The opening bracket.
    pub open: usize,
    /// What the commas divide it into.
    pub arguments: Vec<Run>,
}

/// The items that a constructor takes as `...`.
pub struct List {
    /// All that are written.
    pub items: Vec<Run>,
    /// How many of them the count lets in.
    pub taken: usize,
    count: Option<Run>,
}

impl List {
    /// Items that have no count, and so are all taken.
    pub fn uncounted(items: Vec<Run>) -> List {
        List { taken: items.len(), items, count: None }
    }
}

impl<'a> Code<'a> {
    /// Reads the first of the files. The others lend it their macros, and the earlier ones win.
    pub fn read(files: &[&'a str]) -> Result<Code<'a>, CppError> {
        let mut preprocessor = Preprocessor::default();
        for (file, text) in files.iter().enumerate().rev() {
            preprocessor.read(text, file)?;
        }
        let mut macros = Vec::new();
        for defined in std::mem::take(&mut preprocessor.own) {
            let brace = |text| Token { text, ..defined.name.clone() };
            macros.push((defined.clone(), preprocessor.output.len()));
            preprocessor.output.push(brace("{"));
            preprocessor.expand(defined.body.clone())?;
            preprocessor.output.push(brace("}"));
        }
        let named_characters = preprocessor.named_characters();
        let tokens = preprocessor.output;
        Ok(Code { ends: match_brackets(&tokens), tokens, macros, named_characters })
    }

    /// Every pair of brackets, by the order in which they open.
    pub fn calls(&self) -> impl Iterator<Item = Call> {
        (0..self.tokens.len()).filter(|&at| self.ends[at] > at).map(|open| self.inside(open))
    }

    /// The text of a token, which is empty past the end.
    pub fn text(&self, at: usize) -> &'a str {
        self.tokens.get(at).map_or("", |token| token.text)
    }

    /// The name of the macro whose body holds this token.
    pub(crate) fn macro_around(&self, at: usize) -> Option<&'a str> {
        Some(self.definition_around(at)?.0.name.text)
    }

    /// Whether this brace is the one that was put round a macro's body.
    pub(crate) fn opens_macro(&self, at: usize) -> bool {
        self.definition_around(at).is_some_and(|&(_, open)| open == at)
    }

    /// Whether the token is a parameter of the macro that it stands in.
    pub(crate) fn is_parameter(&self, at: usize) -> bool {
        self.definition_around(at).is_some_and(|(defined, _)| defined.has_parameter(self.text(at)))
    }

    fn definition_around(&self, at: usize) -> Option<&(Rc<Macro<'a>>, usize)> {
        let after = self.macros.partition_point(|&(_, open)| open <= at);
        self.macros[..after].last()
    }

    /// The characters that have a name, as `'i'` has in `#define LEX_ID 'i'`, each with its place.
    pub fn named_characters(&self) -> impl Iterator<Item = (char, &Place)> {
        self.named_characters.iter().filter_map(|token| {
            Some((value::character(value::literal(token.text)?)?, &token.place))
        })
    }

    /// Whether an argument is written in its list. A macro's value may serve other lists too.
    pub(crate) fn is_written_in_place(&self, run: &Run) -> bool {
        self.whole_place(&(run.start..run.end + 1)).is_some()
    }

    /// Where the tokens are written. If macros have scattered them, where the first one is.
    pub fn place(&self, run: &Run) -> Place {
        let first = &self.tokens[run.start.min(self.tokens.len() - 1)].place;
        self.whole_place(run).unwrap_or_else(|| first.clone())
    }

    fn whole_place(&self, run: &Run) -> Option<Place> {
        let tokens = self.tokens.get(run.clone())?;
        let (first, last) = (tokens.first()?, tokens.last()?);
        let span = first.place.span.start..last.place.span.end;
        let is_whole = first.expansion == last.expansion && first.place.file == last.place.file;
        (is_whole && !span.is_empty()).then_some(Place { file: first.place.file, span })
    }

    /// Whether an argument starts with this call, or with a list of them in braces.
    pub fn starts_with(&self, run: &Run, name: &str) -> bool {
        let is_call = |at: usize| self.text(at) == name && matches!(self.text(at + 1), "(" | "{");
        is_call(run.start) || self.braces(run).is_some_and(|open| is_call(open + 1))
    }

    /// The brace of `{ … }` or of `vector<Rule>{ … }`.
    fn braces(&self, run: &Run) -> Option<usize> {
        let open = run.clone().take(5).find(|&at| self.text(at) == "{")?;
        (open == run.start || self.text(open - 1) == ">").then_some(open)
    }

    /// Whether an argument starts with a name and a bracket.
    pub(crate) fn is_call(&self, run: &Run) -> bool {
        run.len() > 1
            && self.tokens[run.start].is_name()
            && self.ends[run.start + 1] > run.start + 1
    }

    /// Whether one pair of parentheses holds a whole argument.
    pub fn is_in_parentheses(&self, run: &Run) -> bool {
        self.text(run.start) == "(" && self.ends[run.start] + 1 == run.end
    }

    /// The part of a table that an argument makes, by the name that it calls.
    pub fn part(&self, run: &Run) -> Option<Part> {
        Part::made_by(self.text(run.start)).filter(|_| self.is_call(run))
    }

    /// Reads an argument that makes this part and is nothing more: `Chain(…)`, or just `{ … }`.
    pub fn call(&self, run: &Run, part: Part) -> Result<Call, CppError> {
        let open = match self.part(run) {
            Some(found) if found == part => run.start + 1,
            None if self.text(run.start) == "{" && part != Part::Symbol => run.start,
            _ => return Err(self.not_a(part, run)),
        };
        let call = self.inside(open);
        self.check_nesting(&call, part)?;
        match self.ends[open] + 1 {
            after if after < run.end => Err(CppFault::NoComma.at(self.place(&(after..after + 1)))),
            _ => Ok(call),
        }
    }

    /// Why an argument is not the part that belongs there.
    fn not_a(&self, part: Part, run: &Run) -> CppError {
        let name = self.place(&(run.start..run.end.min(run.start + 1)));
        let before_comma = run.start.saturating_sub(2);
        match self.part(run) {
            // `NODE(2, RELATION('a', 1)), RELATION('b', 1)`
            Some(found) if found.depth() > part.depth() && self.text(before_comma) == ")" => {
                CppFault::ClosedEarly.at(self.place(&(before_comma..before_comma + 1)))
            }
            // `letters()`
            None if self.is_call(run) => CppFault::BuiltByFunction(part).at(name),
            _ => CppFault::Expected(part).at(name),
        }
    }

    /// In `NODE(1, RELATION('a', 1), NODE())` a node stands inside a node. That compiles, since
    /// the constructor takes anything.
    fn check_nesting(&self, call: &Call, part: Part) -> Result<(), CppError> {
        let is_outer = |run: &&Run| self.part(run).is_some_and(|it| it.depth() <= part.depth());
        let Some(stray) = call.arguments.iter().skip(1).find(is_outer) else { return Ok(()) };
        let comma = stray.start - 1;
        let mut error = CppFault::ClosedLate.at(self.place(&(comma..comma + 1)));
        let end = self.ends[call.open];
        if self.text(end) == ")" {
            error.late_bracket = Some(self.place(&(end..end + 1)));
        }
        Err(error)
    }

    /// An error unless the call's bracket has its pair.
    pub fn check_closed(&self, call: &Call) -> Result<(), CppError> {
        match (self.text(call.open), self.text(self.ends[call.open])) {
            ("(", ")") | ("{", "}") => Ok(()),
            _ => Err(CppFault::Unclosed.at(self.place(&(call.open..call.open + 1)))),
        }
    }

    fn inside(&self, open: usize) -> Call {
        let mut arguments = Vec::new();
        let mut start = open + 1;
        let mut at = open + 1;
        while at < self.ends[open] {
            if self.text(at) == "," {
                arguments.push(start..at);
                start = at + 1;
            }
            at = self.ends[at] + 1;
        }
        arguments.extend(Some(start..self.ends[open]).filter(|last| !last.is_empty()));
        Call { open, arguments }
    }

    /// Reads a count and the items after it. Items in braces need no count.
    pub fn list(
        &self,
        arguments: &[Run],
        of: Part,
        warnings: &mut Vec<CppWarning>,
    ) -> Result<List, CppError> {
        // A symbol is a number, so `Chain(TS('a'), TS('b'))` has the count 97.
        let is_item = |run| of != Part::Symbol && self.part(run) == Some(of);
        let (count, items) = match arguments {
            [count, items @ ..] if !is_item(count) && self.braces(count).is_none() => {
                (Some(count), items)
            }
            _ => (None, arguments),
        };
        let braces = if let [all] = items { self.braces(all) } else { None };
        let items = braces.map_or_else(|| items.into(), |open| self.inside(open).arguments);
        let listed = items.len();
        let Some(count) = count else { return Ok(List::uncounted(items)) };
        let said = self.number(count)?;
        let taken = said.clamp(0, listed as i64) as usize;
        let is_own = self.is_written_in_place(count);
        if said != listed as i64 {
            // With too large a count, it may be an item that is missing.
            let is_certain = is_own && count.len() == 1 && taken < listed;
            let warning = Slip::WrongCount { of, said, listed, is_certain }.at(self.place(count));
            let can_fix = self.whole_place(count).is_some();
            warnings.push(if can_fix { warning.replaced_by(listed.to_string()) } else { warning });
        }
        Ok(List { items, taken, count: Some(count.clone()).filter(|_| is_own) })
    }

    /// A warning for a repeated item, whose fix takes it out of its list and its count.
    pub fn repeated(&self, list: &List, of: Part, [first, again]: [usize; 2]) -> CppWarning {
        let [before, item] = [again - 1, again].map(|index| &list.items[index]);
        let mut warning = Slip::Repeated(of, self.place(&list.items[first])).at(self.place(item));
        if let Some(count) = list.count.as_ref().filter(|_| list.taken == list.items.len())
            && let Some(count_place) = self.whole_place(count)
            && self.whole_place(&(count.start..item.end)).is_some()
            && let Some(comma_and_item) = self.whole_place(&(before.end..item.end))
        {
            let fewer = (list.taken - 1).to_string();
            warning.fix = vec![(count_place.span, fewer), (comma_and_item.span, String::new())];
        }
        warning
    }

    /// The edit that takes out the items which the count cuts off, with the comma before them.
    pub(crate) fn without_surplus(&self, list: &List) -> Option<(Span, String)> {
        let kept = list.items.get(list.taken.checked_sub(1)?)?;
        self.whole_place(&(list.count.as_ref()?.start..list.items.last()?.end))?;
        Some((self.whole_place(&(kept.end..list.items.last()?.end))?.span, String::new()))
    }

    /// The value of a constant expression.
    pub fn number(&self, run: &Run) -> Result<i64, CppError> {
        let malformed = CppFault::Expected(Part::Number).at(self.place(run));
        value::evaluate(&self.tokens[run.clone()], malformed)
    }

    /// The character that a constant expression stands for.
    pub fn character(&self, run: &Run) -> Result<char, CppError> {
        let malformed = CppFault::Expected(Part::Character).at(self.place(run));
        let value = value::evaluate(&self.tokens[run.clone()], malformed.clone())?;
        value::character(value).ok_or(malformed)
    }
}

/// A `}` also ends the parentheses that are still open inside it, so one slip stays local.
fn match_brackets(tokens: &[Token]) -> Vec<usize> {
    let (mut ends, mut open): (Vec<_>, Vec<usize>) = ((0..tokens.len()).collect(), Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        let mut close = |bracket| {
            let closed = open.pop_if(|last| tokens[*last].text == bracket);
            closed.map(|closed| ends[closed] = at).is_some()
        };
        match token.text {
            ")" => _ = close("("),
            "}" => {
                while close("(") {}
                close("{");
            }
            "(" | "{" => open.push(at),
            _ => {}
        }
    }
    open.into_iter().for_each(|unclosed| ends[unclosed] = tokens.len());
    ends
}
