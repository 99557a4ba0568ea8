//! The directives for types and their literals.

use langc_lexer::{LiteralForm, Role, Type, TypeInfo, TypeKind, Value};

use super::error::{Expected, MeaningFault};
use super::reader::MeaningReader;
use super::words::{Result, Word};

pub(super) const KINDS: &[(&str, TypeKind)] = &[
    ("integer", TypeKind::Integer),
    ("string", TypeKind::String),
    ("character", TypeKind::Character),
    ("boolean", TypeKind::Boolean),
    ("none", TypeKind::Nothing),
];

const DIGITS: &str = "1023456789ABCDEFabcdef";

impl<'a> MeaningReader<'a> {
    pub(super) fn named_type(&self, word: Word) -> Result<Type> {
        let conventions = &self.meaning.conventions;
        let names = conventions.types[1..].iter().map(|it| &it.name);
        conventions.type_named(word.text).ok_or_else(|| word.unknown(Expected::Type, names))
    }

    /// A type need not be written in programs. Then its name is only for messages and tables.
    pub(super) fn value_type(&mut self, line: &mut Word<'a>) -> Result<()> {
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
        info.is_distinct = line.take_last("distinct");
        info.wraps = info.kind == TypeKind::Integer && line.take_last("wraps");
        info.is_distinct |= line.take_last("distinct");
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
        // `unsigned int` may be one lexeme or two.
        let is_one_lexeme = self.scanner.code_of(name.text).is_some();
        let last_word = name.text.rsplit(' ').next().unwrap_or_default();
        self.claim_keyword(if is_one_lexeme { name.text } else { last_word }, Role::Type, name)?;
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

    pub(super) fn literal(&mut self, line: &mut Word) -> Result<()> {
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
            is_code: kind == TypeKind::Integer && self.is_one_character(prefix, suffix),
        };
        match line.next() {
            Some(option) if kind == TypeKind::Integer => {
                form.is_code =
                    option.among(Expected::Option, &[("base", false), ("code", true)])?;
                if form.is_code {
                    form.has_escapes = line.take_last("escapes");
                } else {
                    form.base =
                        line.expect(Expected::Number)?.number(|base| (2..=36).contains(base))?;
                }
            }
            Some(option) => {
                form.has_escapes = option.among(Expected::Option, &[("escapes", true)])?
            }
            None => {}
        }
        let middle: String = DIGITS
            .chars()
            .filter(|it| kind != TypeKind::Integer || form.is_code || it.is_digit(form.base))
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

    /// `%constant int true 1`, `%constant str endl \n`
    pub(super) fn constant(&mut self, line: &mut Word) -> Result<()> {
        let name = line.expect(Expected::Type)?;
        let value_type = self.named_type(name)?;
        let word = line.expect(Expected::Text)?;
        self.claim(self.written(word)?, Role::Literal, word)?;
        let info = &self.meaning.conventions[value_type];
        if matches!(info.kind, TypeKind::Boolean | TypeKind::Nothing) {
            return Err(name.is_no(Expected::Type));
        }
        let what = if info.kind == TypeKind::Integer { Expected::Number } else { Expected::Text };
        let written = line.expect(what)?;
        let bare = LiteralForm {
            value_type,
            prefix: String::new(),
            suffix: String::new(),
            base: 10,
            has_escapes: true,
            is_code: false,
        };
        let literal = bare.read(written.text, info).filter(|literal| !literal.is_cut);
        let value = match literal.ok_or_else(|| written.is_no(what))?.value {
            Value::Integer(number) => Value::Integer(number),
            Value::Character(letter) => Value::Character(letter),
            Value::Boolean(truth) => Value::Boolean(truth),
            Value::String(text) => Value::String(text.into_owned().into()),
        };
        self.meaning.conventions.constants.push((word.text.into(), value_type, value));
        Ok(())
    }

    /// Whether the lexer takes `'7'` and `'x'`, but not `'77'`. Then what is inside is no number.
    fn is_one_character(&self, prefix: &str, suffix: &str) -> bool {
        let takes = |inside| self.scanner.code_of(&[prefix, inside, suffix].concat()).is_some();
        !suffix.is_empty() && takes("7") && takes("x") && !takes("77")
    }

    /// `%index [ ]`, perhaps with the type of a string's characters, and `grows`.
    pub(super) fn index(&mut self, line: &mut Word) -> Result<()> {
        for role in [Role::OpenIndex, Role::CloseIndex] {
            let word = line.expect(Expected::Lexeme)?;
            self.claim(self.lexeme(word)?, role, word)?;
        }
        self.meaning.letters.can_grow = line.take_last("grows");
        let conventions = &self.meaning.conventions;
        self.meaning.letters.value_type = match line.next() {
            Some(word) => {
                let letter = self.named_type(word)?;
                if matches!(conventions[letter].kind, TypeKind::Boolean | TypeKind::Nothing) {
                    return Err(word.is_no(Expected::Type));
                }
                Some(letter)
            }
            None => {
                conventions.widest(TypeKind::Character).or(conventions.widest(TypeKind::String))
            }
        };
        for index in 0..self.types.len() {
            let conventions = &mut self.meaning.conventions;
            let element = Type::new(index);
            if conventions[element].kind != TypeKind::Nothing
                && conventions.array_of(element).is_none()
            {
                let mut array =
                    TypeInfo::new(&format!("{}[]", conventions[element].name), TypeKind::Array);
                array.element = Some(element);
                array.is_distinct = true;
                conventions.types.push(array);
            }
        }
        Ok(())
    }
}
