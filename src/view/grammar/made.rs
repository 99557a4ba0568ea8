//! A grammar that is made from a machine. As text it is a grammar file, with a legend in comments.

use std::io::{self, Write};

use langc_parser::grammar::{Analysis, Made};
use serde::Serialize;

use crate::source::text::visible;
use crate::view::format::json::{self, fields};
use crate::wording::Lang;

pub(crate) fn write(out: &mut impl Write, made: &Made, lang: Lang) -> io::Result<()> {
    let Made { grammar, legend, .. } = made;
    if !Analysis::new(grammar).is_productive(grammar.start()) {
        writeln!(out, "# {}", lang.language_is_empty())?;
    }
    legend
        .iter()
        .try_for_each(|(name, meaning)| writeln!(out, "# {name} = {}", visible(meaning)))?;
    write!(out, "{grammar}")
}

pub(crate) fn json(made: &Made) -> impl Serialize {
    let legend = made.legend.iter().map(|(name, meaning)| (name, meaning));
    fields! { grammar: made.grammar.to_string(), legend: json::object(legend) }
}
