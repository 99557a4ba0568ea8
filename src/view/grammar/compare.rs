//! How two grammars differ.

use std::io::{self, Write};

use langc_parser::grammar::{Difference, Finding};
use serde::Serialize;

use super::{Named, or_epsilon, trees};
use crate::source::text::visible;
use crate::view::format::json::fields;
use crate::wording::{Lang, say};

/// A tape that only one of the grammars accepts.
struct Witness<'a> {
    accepts: &'a Named,
    rejects: &'a Named,
    tape: String,
    tree: Option<String>,
}

impl<'a> Witness<'a> {
    fn new(pair: [&'a Named; 2], difference: &Difference) -> Self {
        let [accepts, rejects] = if difference.in_first { pair } else { [pair[1], pair[0]] };
        let grammar = &accepts.grammar;
        let tree = difference.derivation.as_ref().map(|rules| trees::brackets(grammar, rules));
        Witness { accepts, rejects, tape: grammar.spell(difference.tape.iter().copied()), tree }
    }
}

pub(crate) fn json(pair: [&Named; 2], finding: &Finding<Difference>) -> impl Serialize {
    let (witness, length) = match finding {
        Finding::Found(found) => (Some(Witness::new(pair, found)), found.tape.len()),
        Finding::NoneUpTo(length) => (None, *length),
    };
    fields! {
        equal: witness.is_none(),
        tape: witness.as_ref().map(|it| it.tape.clone()),
        accepted_by?: witness.as_ref().map(|it| &it.accepts.name),
        rejected_by?: witness.as_ref().map(|it| &it.rejects.name),
        tree?: witness.map(|it| it.tree),
        searched_up_to: length,
    }
}

/// `wanted` is the length that the search was asked to reach.
pub(crate) fn write(
    out: &mut impl Write,
    pair: [&Named; 2],
    finding: &Finding<Difference>,
    wanted: usize,
    lang: Lang,
) -> io::Result<()> {
    let difference = match finding {
        Finding::Found(difference) => difference,
        Finding::NoneUpTo(length) => {
            writeln!(
                out,
                "{}",
                say!(lang, length;
                    en: "Tapes that only one grammar accepts: none up to length {length}.",
                    ru: "На цепочках длиной до {length} включительно грамматики не различаются.",
                )
            )?;
            let is_short = *length < wanted;
            return if is_short {
                writeln!(out, "{}", lang.too_many_longer_tapes())
            } else {
                Ok(())
            };
        }
    };
    let Witness { accepts, rejects, tape, tree } = Witness::new(pair, difference);
    writeln!(
        out,
        "{}",
        say!(lang, length = lang.lexemes(difference.tape.len());
            en: "The grammars differ. A shortest tape that only one accepts ({length}):",
            ru: "Грамматики различаются. Кратчайшая цепочка, которую допускает только одна ({length}):",
        )
    )?;
    writeln!(out, "\n    {}\n", or_epsilon(tape))?;
    writeln!(
        out,
        "{}",
        say!(lang, file = visible(&accepts.name);
            en: "Accepted by: {file}",
            ru: "Допускает: {file}",
        )
    )?;
    writeln!(
        out,
        "{}",
        say!(lang, file = visible(&rejects.name);
            en: "Rejected by: {file}",
            ru: "Отвергает: {file}",
        )
    )?;
    if let Some(tree) = tree {
        writeln!(out, "{}", say!(lang, tree; en: "Tree:        {tree}", ru: "Дерево:    {tree}"))?;
    }
    let mut names = difference.tape.iter().map(|&terminal| accepts.grammar.name(terminal));
    if let Some(foreign) = names.find(|name| rejects.grammar.terminal(name).is_none()) {
        writeln!(
            out,
            "{}",
            say!(lang, file = visible(&rejects.name), terminal = foreign;
                en: "{file} has no terminal `{terminal}`.",
                ru: "В {file} нет терминала `{terminal}`.",
            )
        )?;
    }
    Ok(())
}
