//! The lines that start with `%`: names, types, literals, operators and the library.

use langc_lexer::{Declares, LibraryFunction, LiteralForm, Role, Type, TypeInfo, TypeKind};

use super::error::{Expected, MeaningFault};
use super::reader::MeaningReader;
use super::words::{Result, Word};
use crate::meaning::Operator;
use crate::operation::{Operation, Sort};

type Directive = for<'a> fn(&mut MeaningReader<'a>, &mut Word<'a>) -> Result<()>;

/// In the order in which they are read, wherever they stand in the file.
const DIRECTIVES: &[(&str, Directive)] = &[
    ("%name", |reader, line| reader.claim_all(line, Role::Name)),
    ("%cut", |reader, line| reader.cut(line)),
    ("%type", |reader, line| reader.value_type(line)),
    ("%literal", |reader, line| reader.literal(line)),
    ("%signed", |reader, line| reader.signed(line)),
    ("%operator", |reader, line| reader.operator(line)),
    ("%library", |reader, line| reader.library(line)),
    ("%external", |reader, line| reader.external(line)),
    ("%condition", |reader, line| reader.condition(line)),
    ("%ignore", |reader, line| reader.claim_all(line, Role::Ignored)),
    ("%brackets", |reader, line| reader.brackets(line)),
    ("%block", |reader, line| reader.block(line)),
    ("%scope", |reader, line| reader.scope(line)),
    ("%variable", |reader, line| reader.declarations(line, Declares::Variable, None)),
    ("%title", |reader, line| reader.declarations(line, Declares::Variable, Some(Type::NOTHING))),
    ("%implicit", |reader, line| reader.declarations(line, Declares::Implicit, None)),
    ("%parameter", |reader, line| reader.declarations(line, Declares::Parameter, None)),
    ("%function", |reader, line| reader.declarations(line, Declares::Function, None)),
    ("%procedure", |reader, line| {
        reader.declarations(line, Declares::Function, Some(Type::NOTHING))
    }),
    ("%prototype", |reader, line| reader.declarations(line, Declares::Prototype, None)),
    ("%main", |reader, line| reader.main(line)),
    ("%left", |reader, line| reader.level(line, false)),
    ("%right", |reader, line| reader.level(line, true)),
];

const KINDS: &[(&str, TypeKind)] = &[
    ("integer", TypeKind::Integer),
    ("string", TypeKind::String),
    ("character", TypeKind::Character),
    ("boolean", TypeKind::Boolean),
    ("none", TypeKind::Nothing),
];

const NEEDS_PROTOTYPE: &str = "needs-prototype";
const DIGITS: &str = "1023456789ABCDEFabcdef";

impl<'a> MeaningReader<'a> {
    pub(super) fn directives(&mut self, lines: Vec<Word<'a>>) {
        let mut known = Vec::new();
        for mut line in lines {
            let name = line.next().unwrap_or(line);
            let found = name.among(Expected::Directive, DIRECTIVES).map(|read| {
                // The lines of priorities keep their order among themselves.
                let stage =
                    DIRECTIVES.iter().position(|it| it.0 == name.text.replace("%right", "%left"));
                known.push((stage, read, line));
            });
            self.report(found);
        }
        known.sort_by_key(|&(stage, ..)| stage);
        for stage in known.chunk_by(|one, other| one.0 == other.0) {
            // What a faulty line was to define would be missed by those of later stages.
            if self.has_errors() {
                return;
            }
            for &(_, read, mut line) in stage {
                let result = read(self, &mut line).and_then(|()| line.end());
                self.report(result);
            }
        }
        self.defaults();
    }

    pub(super) fn named_type(&self, word: Word) -> Result<Type> {
        let conventions = &self.meaning.conventions;
        let names = conventions.types[1..].iter().map(|it| &it.name);
        conventions.type_named(word.text).ok_or_else(|| word.unknown(Expected::Type, names))
    }

    fn defaults(&mut self) {
        let has = |reader: &Self, role| {
            reader.meaning.conventions.lexemes.iter().any(|it| it.role == role)
        };
        for (text, role) in [("(", Role::Open), (")", Role::Close), (",", Role::Comma)] {
            let code = self.scanner.code_of(text).filter(|&code| self.role_of(code) == Role::Sign);
            if let Some(code) = code
                && !has(self, role)
            {
                self.info(code).role = role;
            }
        }
        self.tell_functions_from_variables();
        self.find_separators_of_parameters();
        if self.meaning.conditions.is_empty() {
            self.meaning.conditions.extend(self.meaning.type_of(Sort::Truth));
        }
        let forms = &mut self.meaning.conventions.literals;
        let is_string = |form: &LiteralForm| {
            self.meaning.conventions.types[form.value_type.index()].kind == TypeKind::String
        };
        forms.sort_by_key(|form| {
            (usize::MAX - form.prefix.len() - form.suffix.len(), is_string(form))
        });
    }

    fn claim_all(&mut self, line: &mut Word, role: Role) -> Result<()> {
        line.all(Expected::Lexeme)?
            .into_iter()
            .try_for_each(|word| self.claim(self.lexeme(word)?, role, word))
    }

    fn cut(&mut self, line: &mut Word) -> Result<()> {
        self.meaning.conventions.name_length =
            Some(line.expect(Expected::Number)?.number(|&it| it > 0)?);
        Ok(())
    }

    /// A type need not be written in programs. Then its name is only for messages and tables.
    fn value_type(&mut self, line: &mut Word<'a>) -> Result<()> {
        let name = line.expect(Expected::Text)?;
        if let Some(first) = self.meaning.conventions.type_named(name.text) {
            return Err(
                name.error(MeaningFault::Repeated { first: self.types[first.index()].span() })
            );
        }
        if self.types.len() == Type::MOST {
            return Err(name.error(MeaningFault::TooMany(Type::MOST - 1)));
        }
        let mut info =
            TypeInfo::new(name.text, line.expect(Expected::Kind)?.among(Expected::Kind, KINDS)?);
        match info.kind {
            _ if line.text.is_empty() || line.text.starts_with('#') => {}
            TypeKind::Integer => {
                let least = line.expect(Expected::Number)?.number(|_| true)?;
                info.range = least..=line.expect(Expected::Number)?.number(|&most| most > least)?;
            }
            TypeKind::String => {
                info.range = 0..=line
                    .expect(Expected::Number)?
                    .number(|it| (1..=*info.range.end()).contains(it))?
            }
            TypeKind::Boolean => {
                let words = [line.expect(Expected::Text)?, line.expect(Expected::Text)?];
                info.words = words.map(|word| word.text.into());
            }
            _ => {}
        }
        if info.kind == TypeKind::Boolean {
            info.words.iter().try_for_each(|text| self.claim_keyword(text, Role::Literal, name))?;
        }
        self.claim_keyword(name.text, Role::Type, name)?;
        self.meaning.conventions.types.push(info);
        self.types.push(name);
        Ok(())
    }

    /// Gives a role to the lexeme of a word, unless the lexer takes that word for a name or not at
    /// all.
    fn claim_keyword(&mut self, text: &str, role: Role, word: Word) -> Result<()> {
        let code = self.scanner.code_of(text).filter(|&code| self.role_of(code) != Role::Name);
        code.map_or(Ok(()), |code| self.claim(code, role, word))
    }

    fn literal(&mut self, line: &mut Word) -> Result<()> {
        let name = line.expect(Expected::Type)?;
        let value_type = self.named_type(name)?;
        let written = line.expect(Expected::Form)?;
        let kind = self.meaning.conventions[value_type].kind;
        let ends = written.text.split_once("...").or(written.text.split_once('…'));
        let ends = ends.filter(|_| !matches!(kind, TypeKind::Boolean | TypeKind::Nothing));
        let (prefix, suffix) = ends.ok_or_else(|| written.is_no(Expected::Form))?;
        let mut form = LiteralForm {
            value_type,
            prefix: prefix.into(),
            suffix: suffix.into(),
            base: 10,
            has_escapes: false,
        };
        match line.next() {
            Some(option) if kind == TypeKind::Integer => {
                option.among(Expected::Option, &[("base", ())])?;
                form.base =
                    line.expect(Expected::Number)?.number(|base| (2..=36).contains(base))?;
            }
            Some(option) => {
                form.has_escapes = option.among(Expected::Option, &[("escapes", true)])?
            }
            None => {}
        }
        let middle: String = DIGITS
            .chars()
            .filter(|it| kind != TypeKind::Integer || it.is_digit(form.base))
            .collect();
        let code = self
            .scanner
            .lexeme_between([prefix, suffix], &middle, |it| self.role_of(it) != Role::Name);
        self.claim(
            code.ok_or_else(|| written.error(MeaningFault::NoLexeme))?,
            Role::Literal,
            written,
        )?;
        self.meaning.conventions.literals.push(form);
        Ok(())
    }

    fn signed(&mut self, line: &mut Word) -> Result<()> {
        let minus = line.expect(Expected::Text)?;
        let character = minus.among(Expected::Text, &[("-", b'-')])?;
        self.meaning.conventions.sign = Some((self.written(minus)?, character));
        Ok(())
    }

    fn operator(&mut self, line: &mut Word<'a>) -> Result<()> {
        let word = line.expect(Expected::Text)?;
        self.claim(self.written(word)?, Role::Operator, word)?;
        let known = self.operators.iter().position(|it| it.text == word.text);
        let index = known.unwrap_or(self.operators.len());
        let small = u8::try_from(index).map_err(|_| word.error(MeaningFault::TooMany(index)))?;
        if known.is_none() {
            let (operations, types) = Default::default();
            self.meaning.operators.push(Operator {
                text: word.text.into(),
                operations,
                types,
                infix: None,
                prefix: None,
            });
            self.operators.push(word);
        }
        if let &[byte] = word.text.as_bytes() {
            self.meaning.operators_by_byte[byte as usize] = Some(small);
        }
        for (count, word) in line.all(Expected::Operation)?.into_iter().enumerate() {
            match self.meaning.conventions.type_named(word.text).filter(|_| count > 0) {
                Some(value_type) => self.meaning.operators[index].types.push(value_type),
                None => {
                    let operation = self.operation(word, 1..=2)?;
                    self.meaning.operators[index].operations.push(operation)
                }
            }
        }
        Ok(())
    }

    pub(super) fn operation(
        &self,
        word: Word,
        arities: std::ops::RangeInclusive<usize>,
    ) -> Result<Operation> {
        let fitting = Operation::ALL.iter().filter(|it| arities.contains(&it.arity()));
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

    /// A keyword that names a function of the library is a name like any other.
    fn library(&mut self, line: &mut Word) -> Result<()> {
        let name = line.expect(Expected::Text)?;
        self.claim(self.written(name)?, Role::Name, name)?;
        let operation = self.operation(line.expect(Expected::Operation)?, 1..=usize::MAX)?;
        let needs_prototype = match line.next() {
            Some(option) => option.among(Expected::Option, &[(NEEDS_PROTOTYPE, true)])?,
            None => false,
        };
        let meaning = &mut self.meaning;
        let parameters =
            operation.parameters().iter().map(|&(_, sort)| meaning.type_of(sort)).collect();
        let result = meaning.type_of(operation.result());
        meaning.conventions.library.push(LibraryFunction {
            name: name.text.into(),
            result,
            parameters,
            needs_prototype,
        });
        meaning.library.push(Some(operation));
        Ok(())
    }

    /// A function of the library that is known only by its types: the result's, then the
    /// parameters'.
    fn external(&mut self, line: &mut Word) -> Result<()> {
        let name = line.expect(Expected::Text)?;
        self.claim(self.written(name)?, Role::Name, name)?;
        let result = Some(self.named_type(line.expect(Expected::Type)?)?);
        let mut words = Vec::from_iter(std::iter::from_fn(|| line.next()));
        let needs_prototype = words.pop_if(|word| word.text == NEEDS_PROTOTYPE).is_some();
        let parameters = words.into_iter().map(|word| self.named_type(word).map(Some));
        let (name, parameters) = (name.text.into(), parameters.collect::<Result<_>>()?);
        self.meaning.conventions.library.push(LibraryFunction {
            name,
            result,
            parameters,
            needs_prototype,
        });
        self.meaning.library.push(None);
        Ok(())
    }

    fn condition(&mut self, line: &mut Word) -> Result<()> {
        for word in line.all(Expected::Type)? {
            self.meaning.conditions.push(self.named_type(word)?);
        }
        Ok(())
    }

    fn brackets(&mut self, line: &mut Word) -> Result<()> {
        [Role::Open, Role::Close, Role::Comma].into_iter().try_for_each(|role| {
            let word = line.expect(Expected::Lexeme)?;
            self.claim(self.lexeme(word)?, role, word)
        })
    }

    fn block(&mut self, line: &mut Word) -> Result<()> {
        let opener = self.lexeme(line.expect(Expected::Lexeme)?)?;
        let closer = self.lexeme(line.expect(Expected::Lexeme)?)?;
        self.info(opener).opens_block = true;
        self.info(closer).closes_block = true;
        Ok(())
    }

    fn scope(&mut self, line: &mut Word) -> Result<()> {
        let choices = [("block", false), ("function", true)];
        self.meaning.conventions.has_function_scope =
            line.expect(Expected::Option)?.among(Expected::Option, &choices)?;
        Ok(())
    }

    fn level(&mut self, line: &mut Word<'a>, groups_right: bool) -> Result<()> {
        self.levels.push((line.all(Expected::Operator)?, groups_right));
        Ok(())
    }
}
