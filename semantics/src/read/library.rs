//! The directives for the functions of a language's library.

use langc_lexer::{LibraryFunction, Role, Type, TypeKind};

use super::error::{Expected, MeaningFault};
use super::reader::MeaningReader;
use super::types::KINDS;
use super::words::{Result, Word};
use crate::operation::{Operation, Sort};

impl MeaningReader<'_> {
    /// `%library glue join`, perhaps with the types of its result and its parameters.
    pub(super) fn library(&mut self, line: &mut Word) -> Result<()> {
        let mut function = self.function(line)?;
        let operation = self.operation(line.expect(Expected::Operation)?, 0..=usize::MAX)?;
        let meaning = &self.meaning;
        if line.text.is_empty() || line.text.starts_with('#') {
            // An array may be of any type, so its parameter has none.
            let type_of = |sort| if sort == Sort::Array { None } else { meaning.type_of(sort) };
            function.parameters =
                operation.parameters().iter().map(|&(_, sort)| type_of(sort)).collect();
            function.result = type_of(operation.result()).or(type_of(Sort::Integer));
        } else {
            let written = *line;
            self.signature(line, &mut function)?;
            if !self.fits(operation, &function) {
                return Err(written.error(MeaningFault::WrongSignature(operation)));
            }
        }
        self.meaning.conventions.library.push(function);
        self.meaning.library.push(Some(operation));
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
    fn fits(&self, operation: Operation, function: &LibraryFunction) -> bool {
        let truth = self.meaning.truth();
        let kind = |value_type: Option<Type>| {
            self.meaning.conventions[value_type.unwrap_or(Type::NOTHING)].kind
        };
        let operands = operation.operands_among(function.parameters.len(), function.changes);
        let takes = operation
            .takes(operands.into_iter().map(|index| kind(function.parameters[index])), truth);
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
