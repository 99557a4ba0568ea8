//! The directives for the functions of a language's library.

use langc_lexer::{LibraryFunction, Role, Type, TypeKind};

use super::error::{Expected, MeaningFault};
use super::reader::MeaningReader;
use super::types::KINDS;
use super::words::{Result, Word};
use crate::meaning::Recipe;
use crate::operation::{Operation, Sort};

impl MeaningReader<'_> {
    /// `%library glue join`, perhaps with the types of its result and its parameters, and with
    /// numbers for its last operands.
    pub(super) fn library(&mut self, line: &mut Word) -> Result<()> {
        let mut function = self.function(line)?;
        let operation = self.operation(line.expect(Expected::Operation)?, 0..=usize::MAX)?;
        let written = *line;
        let mut numbers = Vec::new();
        while let Some(last) = line.text.split_whitespace().next_back()
            && let Ok(number) = last.parse()
            && line.take_last(last)
        {
            numbers.insert(0, number);
        }
        let open = operation.arity().saturating_sub(numbers.len());
        if line.text.is_empty() || line.text.starts_with('#') {
            // An array may be of any type, so its parameter has none.
            let type_of =
                |sort| if sort == Sort::Array { None } else { self.meaning.type_of(sort) };
            function.parameters =
                operation.parameters()[..open].iter().map(|&(_, sort)| type_of(sort)).collect();
            function.result = type_of(operation.result()).or(type_of(Sort::Integer));
        } else {
            self.signature(line, &mut function)?;
        }

        // If the operation needs no parameter, all are ignored, since many grammars have no call
        // without arguments. One that is changed is left out if the others are enough, as the
        // first of `strcpy(to, from)` is.
        let count = function.parameters.len();
        let is_operand =
            |&index: &usize| open > 0 && (count == open || Some(index) != function.changes);
        let recipe =
            Recipe { operation, parameters: (0..count).filter(is_operand).collect(), numbers };
        let is_plain = written.text.is_empty() || written.text.starts_with('#');
        if !is_plain && !self.fits(&recipe, &function) {
            return Err(written.error(MeaningFault::WrongSignature(operation)));
        }
        // A keyword such as `date` can be nothing but a call, so it needs no brackets.
        let is_keyword = self
            .scanner
            .code_of(&function.name)
            .is_some_and(|it| self.spellings[it as usize].is_some());
        self.meaning.conventions.has_bare_calls |= is_keyword && count == 0;
        self.meaning.conventions.library.push(function);
        self.meaning.library.push(Some(recipe));
        Ok(())
    }

    /// A function of the library that is known only by its types.
    pub(super) fn external(&mut self, line: &mut Word) -> Result<()> {
        let mut function = self.function(line)?;
        self.signature(line, &mut function)?;
        self.meaning.conventions.library.push(function);
        self.meaning.library.push(None);
        Ok(())
    }

    /// Takes the name from the line's front, and `needs-prototype` from its end. A keyword that
    /// names a function of the library is a name like any other.
    fn function(&mut self, line: &mut Word) -> Result<LibraryFunction> {
        let name = line.expect(Expected::Text)?;
        self.claim(self.written(name)?, Role::Name, name)?;
        Ok(LibraryFunction {
            name: name.text.into(),
            result: None,
            parameters: Vec::new(),
            needs_prototype: line.take_last("needs-prototype"),
            changes: None,
        })
    }

    /// The result's type or `none`, and then the parameters'. `&` marks the one that is changed.
    fn signature(&self, line: &mut Word, function: &mut LibraryFunction) -> Result<()> {
        let result = line.expect(Expected::Type)?;
        function.result = Some(match self.named_type(result) {
            Err(_) if result.text == "none" => Type::NOTHING,
            Err(_) if result.text.starts_with("needs") => {
                return Err(result.unknown(Expected::Option, ["needs-prototype"]));
            }
            named => named?,
        });
        while let Some(mut word) = line.next() {
            if word.text.starts_with('&') && function.changes.is_none() {
                function.changes = Some(function.parameters.len());
                word.take(1);
            }
            function.parameters.push(Some(self.named_type(word)?));
        }
        Ok(())
    }

    /// Whether an operation can stand behind a function of these types.
    fn fits(&self, recipe: &Recipe, function: &LibraryFunction) -> bool {
        let operation = recipe.operation;
        let truth = self.meaning.truth();
        let kind = |value_type: Option<Type>| {
            self.meaning.conventions[value_type.unwrap_or(Type::NOTHING)].kind
        };
        let given = recipe.parameters.iter().map(|&index| kind(function.parameters[index]));
        let kinds = Vec::from_iter(given.chain(recipe.numbers.iter().map(|_| TypeKind::Integer)));
        let takes = operation.takes(kinds.into_iter(), truth);
        let holds_result = |kind: TypeKind| match operation.result().kind(truth) {
            Some(given) => given == kind,
            None => !matches!(kind, TypeKind::Nothing | TypeKind::Array),
        };
        let result = kind(function.result);
        // A function that does its work by changing or printing may also say that it went well.
        let reports = matches!(result, TypeKind::Nothing | TypeKind::Integer | TypeKind::Boolean);
        takes
            && match function.changes {
                Some(changed) => {
                    holds_result(kind(function.parameters[changed]))
                        && (holds_result(result) || reports)
                }
                None if operation.result() == Sort::Nothing => reports,
                None => holds_result(result),
            }
    }

    pub(super) fn operation(
        &self,
        word: Word,
        arities: std::ops::RangeInclusive<usize>,
    ) -> Result<Operation> {
        let fitting = Operation::ALL.iter().filter(|it| arities.contains(&it.arity()));
        // Only a function of the library can wait for the host.
        let fitting = fitting.filter(|it| arities.contains(&0) || !it.needs_host());
        let operation =
            word.among(Expected::Operation, &Vec::from_iter(fitting.map(|&it| (it.name(), it))))?;
        let sorts = operation.parameters().iter().map(|it| it.1).chain([operation.result()]);
        let mut kinds = sorts.filter_map(|sort| sort.kind(self.meaning.truth()));
        let lacking = kinds.find(|&kind| self.meaning.conventions.widest(kind).is_none());
        match KINDS.iter().find(|it| Some(it.1) == lacking) {
            Some((kind, _)) => Err(word.error(MeaningFault::NoTypeOfKind(kind))),
            None => Ok(operation),
        }
    }
}
