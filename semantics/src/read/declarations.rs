//! The directives that say how a declaration looks on the tape, such as `%function tfi`.

use langc_lexer::{Declaration, Declares, Piece, Role, Type, TypeKind};

use super::error::{Expected, MeaningFault};
use super::reader::MeaningReader;
use super::words::{Result, Token, Word};

impl MeaningReader<'_> {
    pub(super) fn declarations(
        &mut self,
        line: &mut Word,
        declares: Declares,
        value_type: Option<Type>,
    ) -> Result<()> {
        if line.text.is_empty() {
            return Err(line.error(MeaningFault::Missing(Expected::Pattern)));
        }
        if self.meaning.conventions.lexemes.iter().all(|it| it.role != Role::Name)
            && declares != Declares::Main
        {
            return Err(line.error(MeaningFault::NeedsDirective("%name")));
        }
        for (whole, symbols) in line.take(line.text.len()).choices(&self.lexeme_names()) {
            let text = |(index, &(token, _)): (usize, &(Token, Word))| match token {
                Token::Text(text) => Some((index, text.to_owned())),
                _ => None,
            };
            let spellings = symbols.iter().enumerate().filter_map(text).collect();
            let pieces = symbols.into_iter().map(|(token, word)| self.piece(token, word));
            let mut before = pieces.collect::<Result<Vec<_>>>()?;
            let role = if declares == Declares::Main { Role::Keyword } else { Role::Name };
            let code =
                |piece: &Piece| if let Piece::Lexeme(code) = *piece { Some(code) } else { None };
            let is_anchor =
                |piece: &Piece| code(piece).is_some_and(|code| self.role_of(code) == role);
            let anchor = match declares {
                Declares::Main => before
                    .iter()
                    .position(is_anchor)
                    .or(before.iter().position(|it| code(it).is_some())),
                _ => before
                    .iter()
                    .position(is_anchor)
                    .filter(|&it| before.iter().rposition(is_anchor) == Some(it)),
            };
            let anchor = anchor.filter(|&it| !before[..it].contains(&Piece::List));
            let after = before.split_off(anchor.ok_or_else(|| whole.is_no(Expected::Pattern))? + 1);
            let anchor = before.pop().as_ref().and_then(code).unwrap_or_default();
            let mut form = Declaration {
                declares,
                before,
                anchor,
                after,
                value_type,
                spellings,
                is_array: false,
                is_reference: false,
            };
            let is_bracket =
                |piece: Piece| code(&piece).is_some_and(|it| self.role_of(it) == Role::OpenIndex);
            if form.pieces().any(is_bracket) {
                self.make_array(&mut form);
            }
            self.meaning.conventions.declarations.push(form);
        }
        Ok(())
    }

    /// `%array ati`: the forms of an array's declaration that have no `[` to show it.
    pub(super) fn arrays(&mut self, line: &mut Word) -> Result<()> {
        if self.meaning.conventions.types.iter().all(|it| it.element.is_none()) {
            return Err(line.error(MeaningFault::NeedsDirective("%index")));
        }
        for mut form in self.forms(line, Declares::Variable)? {
            self.make_array(&mut form);
            self.meaning.conventions.declarations.push(form);
        }
        Ok(())
    }

    /// `%reference t&i`
    pub(super) fn references(&mut self, line: &mut Word) -> Result<()> {
        for form in self.forms(line, Declares::Parameter)? {
            self.meaning.conventions.declarations.push(Declaration { is_reference: true, ..form });
        }
        Ok(())
    }

    /// The forms of a line, for the caller to finish.
    fn forms(&mut self, line: &mut Word, declares: Declares) -> Result<Vec<Declaration>> {
        let known = self.meaning.conventions.declarations.len();
        self.declarations(line, declares, None)?;
        Ok(self.meaning.conventions.declarations.split_off(known))
    }

    /// With no type in its form, an array is one of integers.
    fn make_array(&self, form: &mut Declaration) {
        form.is_array = true;
        form.value_type = self.meaning.conventions.widest(TypeKind::Integer);
    }

    /// After `%type "unsigned int" …`, each form with a type gets a twin with the first word too.
    pub(super) fn add_two_word_forms(&mut self) {
        let names = self.types.iter().filter(|name| self.scanner.code_of(name.text).is_none());
        let firsts = names.filter_map(|name| self.scanner.code_of(name.text.split_once(' ')?.0));
        let mut firsts = Vec::from_iter(firsts.map(|code| self.piece_of(code)));
        firsts.dedup();
        for form in self.meaning.conventions.declarations.clone() {
            let Some(place) = form.pieces().position(|piece| piece == Piece::Type) else {
                continue;
            };
            for &first in &firsts {
                let mut longer = form.clone();
                match place.checked_sub(form.before.len() + 1) {
                    None => longer.before.insert(place, first),
                    Some(place) => longer.after.insert(place, first),
                }
                for (index, _) in longer.spellings.iter_mut().filter(|(index, _)| *index >= place) {
                    *index += 1;
                }
                self.meaning.conventions.declarations.push(longer);
            }
        }
    }

    /// `%main m`, `%main m returns integer`, or `%main "main"` for a function of that name.
    pub(super) fn main(&mut self, line: &mut Word) -> Result<()> {
        let mut pattern = line.take(line.text.find("returns").unwrap_or(line.text.len()));
        let mut result = Type::NOTHING;
        if line.next().is_some() {
            result = self.named_type(line.expect(Expected::Type)?)?;
        }
        let quoted = pattern.text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        let is_name = |text: &&str| {
            self.scanner.code_of(text).is_some_and(|it| self.role_of(it) == Role::Name)
        };
        match quoted.filter(is_name) {
            Some(name) => self.meaning.conventions.main_name = Some(name.into()),
            None => self.declarations(&mut pattern, Declares::Main, Some(result))?,
        }
        Ok(())
    }

    /// Where a function's form is a variable's too, it is the bracket after the name that tells.
    pub(super) fn tell_functions_from_variables(&mut self) {
        let conventions = &mut self.meaning.conventions;
        let Some(open) = conventions.lexemes.iter().position(|it| it.role == Role::Open) else {
            return;
        };
        let variables =
            conventions.declarations.iter().filter(|it| it.declares == Declares::Variable);
        let shared = Vec::from_iter(variables.map(|it| it.before.clone()));
        for form in &mut conventions.declarations {
            let is_function = matches!(form.declares, Declares::Function | Declares::Prototype);
            if is_function && form.after.is_empty() && shared.contains(&form.before) {
                form.after.push(Piece::Lexeme(open as u16));
            }
        }
    }

    /// The `;` of `F -> i:t;F`, where `F` stands between brackets.
    pub(super) fn find_separators_of_parameters(&mut self) {
        for three in self.rules().flat_map(|(_, rule)| rule.right.windows(3)) {
            let roles = [three[0], three[2]].map(|it| self.role(it));
            let list =
                three[1].nonterminal().filter(|_| roles == [Some(Role::Open), Some(Role::Close)]);
            for (_, rule) in list.map(|list| self.rules_of(list)).unwrap_or_default() {
                if let [_, .., separator, rest] = rule.right[..]
                    && rest == three[1]
                    && let Some(code) =
                        self.code(separator).filter(|&it| self.role_of(it) == Role::Sign)
                {
                    self.info(code).parts_parameters = true;
                }
            }
        }
    }

    fn piece(&self, token: Token, word: Word) -> Result<Piece> {
        let code = match token {
            Token::Symbol("#") if self.lexeme(word).is_err() => {
                return Err(word.error(MeaningFault::Extra));
            }
            Token::Symbol(text) => self.lexeme(Word { text, ..word })?,
            Token::Text(text) => self.written(Word { text, ..word })?,
            Token::Dots | Token::Bar => return Ok(Piece::List),
        };
        Ok(self.piece_of(code))
    }

    fn piece_of(&self, code: u16) -> Piece {
        if self.role_of(code) == Role::Type { Piece::Type } else { Piece::Lexeme(code) }
    }
}
