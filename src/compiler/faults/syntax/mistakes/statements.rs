//! Mistakes in statements, and in where they stand.

use super::Scene;
use crate::compiler::faults::Subject;
use crate::diagnostic::Diagnostic;

impl Scene<'_> {
    pub(super) fn body(&self) -> Option<Diagnostic> {
        let Subject { source, lexemes, identifiers, lang, .. } = self.subject;
        let here = self.here;
        let is_statement_outside = self.is_any(&[".d", ".p", ".r", ".i="])
            && self.is_outside_bodies()
            && !self.is_a_slip()
            || self.is_any(&["t.i;", "t.i="]) && self.expects("f");
        let final_return = match identifiers.body_at(here).map(|body| lexemes.text(body.result_at))
        {
            Some("string") => "return '';",
            _ => "return 0;",
        };
        if lexemes.is_empty() {
            Some(self.at(here, lang.empty_program()).help(lang.smallest_program()))
        } else if self.removable().any(|position| self.has(position, "}")) {
            None
        } else if is_statement_outside {
            Some(
                self.at(self.phrase.start, lang.statement_outside())
                    .help(lang.statement_outside_help()),
            )
        } else if self.is(".}") && self.expects("r") {
            let diagnostic = self.missing(here, lang.no_final_return());
            let diagnostic = diagnostic.at(source, lexemes.span(here), lang.body_ends_here());
            Some(diagnostic.help(lang.add_before_brace(final_return)))
        } else if here == lexemes.end() && self.expects("r") && !self.expects("}") {
            let ending = format!("`{final_return} }};`");
            Some(self.missing(here, lang.file_ends_in_body()).help(lang.add(ending)))
        } else if self.is(".{") && self.expects("r") && !self.is_a_slip() {
            Some(self.at(here, lang.no_blocks()).help(lang.remove_the_braces()))
        } else {
            None
        }
    }

    pub(super) fn statement(&self) -> Option<Diagnostic> {
        let Subject { lexemes, lang, .. } = self.subject;
        let (here, start) = (self.here, self.phrase.start);
        if self.is("r.;") {
            Some(
                self.missing(here, lang.return_without_value())
                    .help(lang.return_without_value_help()),
            )
        } else if self.is("i.(") && here == start + 1 && self.has(self.phrase.end - 1, ")") {
            let diagnostic = self.at(start, lang.call_as_statement());
            Some(self.insert(diagnostic.help(lang.use_the_result()), start, "print "))
        } else if self.is(".,") && !self.is(".,;") && self.has(start, "p") && self.expects("v") {
            Some(self.at(here, lang.print_takes_one()).help(lang.print_separately()))
        } else if self.is("i=i.=") && here == start + 3 && !lexemes.starts_line(here - 1) {
            Some(self.at(here, lang.chained_assignment()).help(lang.assign_one_at_a_time()))
        } else {
            None
        }
    }
}
