//! The lexeme table, the identifier table, and the table of Polish notation.

use langc_lexer::Position;
use langc_semantics::Polish;

use super::{Shown, cell};
use crate::source::text::shorten;
use crate::view::format::Grid;
use crate::view::{conversion, identifiers, lexemes, polish};
use crate::wording::say;

pub(super) fn lexemes(Shown { analysis, lexemes: count, .. }: Shown) -> Grid {
    lexemes::table(analysis).grid(count, |text| cell(&shorten(text)))
}

pub(super) fn highlights(shown: Shown) -> Vec<&'static str> {
    let (language, lexemes) = (shown.analysis.language, &shown.analysis.lexemes);
    let highlight = |at| language.highlight_of(lexemes, at);
    shown.positions().map(|at| highlight(at).name()).collect()
}

pub(super) fn identifiers(Shown { analysis, lexemes, .. }: Shown) -> Grid {
    let count = analysis.identifier_rows().take_while(|entry| entry.first < lexemes).count();
    identifiers::table(analysis).grid(count, cell)
}

pub(super) fn identifiers_notice(Shown { analysis, lang, .. }: Shown) -> Option<String> {
    analysis.language.conventions().is_none().then(|| {
        say!(lang;
            en: "Without semantics, this table lists the different texts of `i` and `l`.",
            ru: "Без семантики в этой таблице перечислены различные тексты лексем `i` и `l`.",
        )
    })
}

pub(super) fn polish(Shown { analysis, lexemes, .. }: Shown) -> Option<Grid> {
    let polish = Polish::new(analysis.program()?);
    let count =
        polish::rows(analysis, &polish).take_while(|row| row.position.index() < lexemes).count();
    Some(polish::table(analysis, &polish).grid(count, cell))
}

pub(super) fn conversion(Shown { analysis, lexemes, .. }: Shown) -> Option<Grid> {
    let polish = Polish::new(analysis.program()?);
    Some(conversion::table(analysis, &polish, Position::new(lexemes)).grid(usize::MAX, cell))
}

pub(super) fn polish_notice(shown: Shown) -> Option<String> {
    let Shown { analysis, lang, .. } = shown;
    if !analysis.has_meaning() {
        Some(say!(lang;
            en: "Only lexemes and syntax were checked. Polish notation needs a program in the built-in language.",
            ru: "Проверены только лексика и синтаксис. Для польской записи нужна программа на встроенном языке.",
        ))
    } else if !analysis.is_ok() {
        Some(say!(lang;
            en: "Polish notation is built only for a program without errors.",
            ru: "Польская запись строится только для программы без ошибок.",
        ))
    } else {
        (!shown.is_whole()).then(|| {
            say!(lang;
                en: "Statements past the source that is shown are left out. `langc polish` prints them all.",
                ru: "Операторы за пределами показанного текста опущены. Все их печатает `langc polish`.",
            )
        })
    }
}
