//! The lines that start with `%`: the order in which they are read, and the smaller ones.

use langc_lexer::{Declares, LiteralForm, Role, Type, TypeKind};

use super::error::{Expected, MeaningFault};
use super::reader::MeaningReader;
use super::words::{Result, Word};
use crate::meaning::Operator;
use crate::operation::Sort;

type Directive = for<'a> fn(&mut MeaningReader<'a>, &mut Word<'a>) -> Result<()>;

/// In the order in which they are read, wherever they stand in the file.
const DIRECTIVES: &[(&str, Directive)] = &[
    ("%name", |reader, line| reader.claim_all(line, Role::Name)),
    ("%cut", |reader, line| reader.cut(line)),
    ("%type", |reader, line| reader.value_type(line)),
    ("%literal", |reader, line| reader.literal(line)),
    ("%constant", |reader, line| reader.constant(line)),
    ("%index", |reader, line| reader.index(line)),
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
    ("%array", |reader, line| reader.arrays(line)),
    ("%title", |reader, line| reader.declarations(line, Declares::Variable, Some(Type::NOTHING))),
    ("%implicit", |reader, line| reader.declarations(line, Declares::Implicit, None)),
    ("%reference", |reader, line| reader.references(line)),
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
        self.add_two_word_forms();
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
        self.info(closer).takes_turns |= opener == closer;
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
