//! Mistakes in headers, prototypes and declarations.

use langc_lexer::Position;

use super::Scene;
use crate::compiler::faults::Subject;
use crate::diagnostic::Diagnostic;

impl Scene<'_> {
    pub(super) fn main_header(&self) -> Option<Diagnostic> {
        let is_header =
            self.is_any(&["tf.m", "t.m", ".fm", "m.("]) && !self.has(self.phrase.start, "d");
        (is_header && self.here <= self.phrase.start + 2 && self.opens_body())
            .then(|| self.plain_main(self.here))
    }

    pub(super) fn plain_main(&self, position: Position) -> Diagnostic {
        let Subject { source, lang, .. } = self.subject;
        let header = self.subject.spans(self.phrase.clone());
        self.at(position, lang.main_is_plain())
            .help(lang.write_main_alone())
            .fix(source, header, "main")
    }

    pub(super) fn function_header(&self) -> Option<Diagnostic> {
        let (here, lang) = (self.here, self.subject.lang);
        if self.is("dti.(") || self.is("t.i(") && self.expects("f") {
            let name = here - usize::from(self.is(".("));
            let diagnostic = self.missing(name, lang.function_left_out(self.subject.text(name)));
            Some(self.insert(diagnostic.help(lang.add("`function`")), name, "function "))
        } else if self.is(".fti(") && self.expects("t") {
            let mended = format!("{} function", self.subject.text(here + 1));
            let diagnostic =
                self.at(here, lang.result_type_comes_first()).help(lang.write_instead(&mended));
            Some(diagnostic.fix(self.subject.source, self.subject.spans(here..here + 2), &mended))
        } else if self.is(".fi(") && self.expects("t") {
            let diagnostic = self.at(here, lang.result_type_left_out());
            Some(self.insert(diagnostic.help(lang.add_a_type()), here, "integer "))
        } else if self.is("fi(.)") {
            let diagnostic = self.at(here, lang.no_parameters());
            Some(self.insert(diagnostic.help(lang.add_a_parameter()), here, "integer x"))
        } else {
            None
        }
    }

    pub(super) fn misplaced_function(&self) -> Option<Diagnostic> {
        let (start, lang) = (self.phrase.start, self.subject.lang);
        let is_prototype_outside =
            self.is(".dtf") && self.is_outside_bodies() && !self.opens_body()
                || self.is(").;") && self.expects("{") && !self.is_a_slip();
        let is_header_inside = self.is(".tfi(") || self.is(").{") && self.has(start, "dtf");
        if is_prototype_outside {
            Some(self.at(start, lang.prototype_outside()).help(lang.prototype_outside_help()))
        } else if is_header_inside
            && self.opens_body()
            && !self.is_mended_by_adding("}")
            && !self.is_a_slip()
        {
            Some(self.at(start, lang.nested_function()).help(lang.nested_function_help()))
        } else {
            None
        }
    }

    pub(super) fn declaration(&self) -> Option<Diagnostic> {
        let Subject { source, lexemes, lang, .. } = self.subject;
        let (here, text) = (self.here, |position| self.subject.text(position));
        if self.is("dti.=") && self.phrase.end > here + 1 {
            let assignment =
                format!("{} = {}", text(here - 1), self.subject.texts(here + 1..self.phrase.end));
            let diagnostic =
                self.at(here, lang.initial_value()).help(lang.assign_separately(assignment));
            Some(diagnostic.fix(source, self.subject.gap(here), &format!("; {}", text(here - 1))))
        } else if self.is("dti.,i") {
            let diagnostic = self.at(here, lang.several_names()).help(lang.declare_separately());
            Some(diagnostic.fix(
                source,
                lexemes.span(here),
                &format!("; declare {}", text(here - 2)),
            ))
        } else if self.is_any(&["d.i", "(.i", ",.i"]) && self.expects("t") && !self.is(".ii") {
            let diagnostic = self.at(here, lang.type_left_out(text(here)));
            Some(match self.is(".it") {
                true => diagnostic.help(lang.write_instead(format!(
                    "{} {}",
                    text(here + 1),
                    text(here)
                ))),
                false => self.insert(diagnostic.help(lang.add_a_type()), here, "integer "),
            })
        } else if self.is_any(&[".ti", ".tfi("])
            && self.expects("d")
            && self.has(self.phrase.end, ";")
        {
            let diagnostic = self.at(here, lang.declare_left_out());
            Some(match self.is_c_definition(here) {
                true => self.split_definition(diagnostic, here, &text(here)),
                false => self.insert(diagnostic.help(lang.add("`declare`")), here, "declare "),
            })
        } else {
            None
        }
    }

    /// Such as `int x = 5;`, where the type stands at `position`.
    pub(super) fn is_c_definition(&self, position: Position) -> bool {
        position == self.phrase.start && self.has(position + 1, "i=") && !self.is_outside_bodies()
    }

    pub(super) fn split_definition(
        &self,
        diagnostic: Diagnostic,
        position: Position,
        keyword: &str,
    ) -> Diagnostic {
        let Subject { source, lang, .. } = self.subject;
        let name = self.subject.text(position + 1);
        let declaration = format!("declare {keyword} {name};");
        let diagnostic = diagnostic.help(lang.declare_then_assign(&declaration));
        diagnostic.fix(
            source,
            self.subject.spans(position..position + 2),
            &format!("{declaration} {name}"),
        )
    }
}
