//! `langc explain`.

use super::session::{Outcome, Session, Status};
use crate::diagnostic::{Code, Diagnostic};
use crate::messages::closest;
use crate::view::explain;
use crate::view::format::Format::{Json, Text};
use crate::view::format::json::{self, fields};
use crate::wording::{Lang, say};

/// Explains a diagnostic: its meaning, its course rule, a wrong and a mended example.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Explain {
    /// The diagnostic's code. Without it, all the codes are listed.
    pub code: Option<String>,
}

impl Explain {
    pub(super) fn run(self, session: &mut Session) -> Outcome {
        let (format, lang) = (session.format(&[Text, Json])?, session.lang);
        let all = Code::ALL.iter().map(|&code| explain::json(code, lang));
        match (self.code.map(|name| find(&name, lang)).transpose()?, format) {
            (Some(code), Json) => session.json(explain::json(code, lang)),
            (None, Json) => session.json(fields! { codes: json::array(all) }),
            (Some(code), _) => explain::write_page(&mut session.out, code, lang),
            (None, _) => session.table(explain::list(lang)),
        }?;
        Ok(Status::SUCCESS)
    }
}

/// Also takes a code as it is copied from a diagnostic: `error[no-main]`.
fn find(typed: &str, lang: Lang) -> Result<Code, Diagnostic> {
    let name = typed.rsplit('[').next().unwrap_or(typed).trim_end_matches([']', ':']);
    let name = name.to_lowercase().replace('_', "-");
    Code::ALL.iter().copied().find(|code| code.name() == name).ok_or_else(|| {
        let meant = closest(&name, Code::ALL.iter().map(|code| code.name()));
        let help = meant.map_or_else(
            || {
                say!(lang;
                    en: "`langc explain` lists the codes",
                    ru: "список кодов выводит `langc explain`",
                )
            },
            |meant| lang.did_you_mean(meant),
        );
        let message = say!(lang, code = typed;
            en: "there is no diagnostic `{code}`",
            ru: "сообщения с кодом `{code}` нет",
        );
        Diagnostic::new(Code::BadUsage, message).help(help)
    })
}
