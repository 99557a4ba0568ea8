//! Renames a name everywhere. The renamed program is compiled, and must mean the same.

use langc_lexer::{EntryId, Kind, Position};

use super::Compilation;
use crate::compiler::Analysis;
use crate::diagnostic::{Change, Diagnostic, Draft, Fix};
use crate::source::text::{shorten, visible};
use crate::wording::{phrases, say};

impl Compilation {
    /// The edits that give the name at a byte of the text a new name, or a sentence that says
    /// why it cannot have that one.
    ///
    /// ```
    /// let text = "main { declare integer total; declare integer x; return x; };";
    /// let program = langc::compile("", text);
    /// assert_eq!(program.rename(46, "sum").unwrap().edits().len(), 2);
    /// assert!(program.rename(46, "totals").unwrap_err().contains("is cut to `total`"));
    /// ```
    pub fn rename(&self, offset: usize, name: &str) -> Result<Fix, String> {
        let (old, lang) = (self.analysis(), self.lang());
        let entry = old.renamable(offset)?;
        let edits = old.uses(entry).map(|at| Change::new(old.lexemes.span(at), name));
        let fix = Fix::new(old.source, edits);
        let draft = Draft::new(old.source, fix.changes());
        let renamed = old.language.examine(old.source.name(), draft.source.text());
        let new = renamed.analysis();

        let is_one_lexeme = || old.uses(entry).all(|at| new.lexemes.text(at) == name);
        if new.lexemes.codes() != old.lexemes.codes() || !is_one_lexeme() {
            return Err(say!(lang, name = visible(&shorten(name));
                en: "`{name}` cannot be a name in this language.",
                ru: "`{name}` не может быть именем в этом языке.",
            ));
        }
        if let Some(other) = collision(old, new, entry) {
            let line = old.source.line_number(old.lexemes.start(other));
            let cut = old.conventions().map_or(name, |conventions| conventions.cut(name));
            return Err(if cut == name {
                say!(lang, name = shorten(name), line;
                    en: "The name `{name}` is already in use on line {line}.",
                    ru: "Имя `{name}` уже занято в строке {line}.",
                )
            } else {
                say!(lang, name = shorten(name), cut, line;
                    en: "`{name}` is cut to `{cut}`, and that name is already in use on line {line}.",
                    ru: "`{name}` усекается до `{cut}`, а это имя уже занято в строке {line}.",
                )
            });
        }
        let is_old = |error: &Diagnostic| {
            old.diagnostics.iter().any(|it| (it.code(), it.line()) == (error.code(), error.line()))
        };
        match new.diagnostics.iter().find(|it| it.is_error() && !is_old(it)) {
            Some(error) => Err(say!(lang, error = error.message();
                en: "With this name the program gets an error: {error}.",
                ru: "С этим именем в программе появится ошибка: {error}.",
            )),
            None => Ok(fix),
        }
    }
}

impl Analysis<'_> {
    fn renamable(&self, offset: usize) -> Result<EntryId, String> {
        let entry = self.lexeme_at(offset).and_then(|at| self.identifiers.link(at));
        let id = entry.ok_or_else(|| self.lang().nothing_to_rename())?;
        let entry = self.identifiers.entry(id);
        let has_body =
            || self.identifiers.signatures.iter().any(|it| it.function == id && it.is_definition);
        let name = self.lexemes.text(entry.first());
        let is_in_library = self.conventions().and_then(|it| it.library_function(name)).is_some();
        match entry.kind {
            Kind::Literal { .. } => Err(self.lang().nothing_to_rename()),
            Kind::Function { .. } if is_in_library && !has_body() => Err(say!(self.lang(), name;
                en: "`{name}` is a function of the library, and cannot be renamed.",
                ru: "`{name}` — библиотечная функция, её нельзя переименовать.",
            )),
            _ => Ok(id),
        }
    }
}

/// A lexeme of another name that the renamed one has merged with, or hides, or is hidden by.
fn collision(old: &Analysis, new: &Analysis, renamed: EntryId) -> Option<Position> {
    let first =
        |analysis: &Analysis, at| analysis.identifiers.entry_at(at).map(|entry| entry.first());
    let changed = old.lexemes.positions().find(|&at| first(old, at) != first(new, at))?;
    let is_renamed = old.identifiers.link(changed) == Some(renamed);
    if is_renamed { first(new, changed).or(Some(changed)) } else { Some(changed) }
}

phrases! {
    nothing_to_rename() {
        en: "Only a declared name can be renamed.",
        ru: "Переименовать можно только объявленное имя.",
    }
}
