//! Faults and doubts in a pushdown automaton, and in turning machines and grammars into each other.

use langc_automata::pushdown::{Expected, Pda, PdaDoubt, PdaError, PdaFault, PdaWarning};
use langc_automata::{JflapError, JflapFault};
use langc_parser::grammar::{Grammar, GrammarFile, Limit, NotMade, NotRegular};
use langc_text::spelling::appearance;

use super::{jflap_error, too_large};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::Lang;

/// Reads a `.pda` file or a JFLAP file, which is known by its content, and gives its warnings too.
pub(crate) fn read(source: &Source, lang: Lang) -> Result<(Pda, Vec<Diagnostic>), Vec<Diagnostic>> {
    let (text, is_xml) = (source.text(), source.text().trim_start().starts_with('<'));
    let (pda, warnings) = if is_xml {
        Pda::from_jflap(text).map_err(|error| vec![xml_error(source, error, lang)])?
    } else if Pda::read(text).is_err() && Grammar::read(text).is_ok() {
        let error = Diagnostic::new(Code::BadAutomaton, lang.grammar_is_no_pda(source.name()));
        return Err(vec![error.in_file(source.name()).help(advise_prefix(source, lang))]);
    } else {
        let errors =
            |errors: Vec<_>| Vec::from_iter(errors.into_iter().map(|it| error(source, it, lang)));
        Pda::read(text).map_err(errors)?
    };
    Ok((pda, warnings.into_iter().map(|it| warning(source, it, is_xml, lang)).collect()))
}

fn advise_prefix(source: &Source, lang: Lang) -> String {
    lang.write_grammar_prefix(if source.name() == "<stdin>" { "-" } else { source.name() })
}

fn xml_error(source: &Source, error: JflapError, lang: Lang) -> Diagnostic {
    let JflapFault::OtherType(name) = &error.fault else { return jflap_error(source, error, lang) };
    let help = match &name[..] {
        "grammar" => Some(advise_prefix(source, lang)),
        "fa" | "re" => Some(lang.use_langc_fa()),
        _ => None,
    };
    Diagnostic::new(Code::JflapType, lang.jflap_type_is_no_pda(shorten(name)))
        .at(source, error.span, "")
        .help(help)
}

fn error(source: &Source, PdaError { fault, span }: PdaError, lang: Lang) -> Diagnostic {
    let whole = |message| Diagnostic::new(Code::BadAutomaton, message).in_file(source.name());
    let here = |message| whole(message).at(source, span.clone(), "");
    match fault {
        PdaFault::Expected(Expected::Line) if source.text()[span.start..].starts_with("?(") => {
            here(lang.pda_expects_line()).help(lang.greek_was_lost()).fix(source, span.clone(), "d")
        }
        PdaFault::Expected(Expected::Line) => here(lang.pda_expects_line()).help(lang.move_form()),
        PdaFault::Expected(Expected::State) => {
            here(lang.pda_expects_state()).help(lang.quote_odd_names())
        }
        PdaFault::Expected(Expected::Bottom) => {
            here(lang.pda_expects_bottom()).help(lang.start_form())
        }
        PdaFault::Expected(Expected::Symbols) => {
            here(lang.pda_expects_symbols()).help(lang.lambda_or_comma())
        }
        PdaFault::Expected(Expected::Sign(')')) if source.text()[span.start..].starts_with(',') => {
            here(lang.pda_expects_sign(')')).help(lang.no_commas_in_a_stack())
        }
        PdaFault::Expected(Expected::Sign(sign)) => {
            here(lang.pda_expects_sign(sign)).help(lang.move_form())
        }
        PdaFault::Expected(Expected::EndOfLine) => {
            here(lang.pda_expects_end()).help(lang.one_thing_a_line())
        }
        PdaFault::UnclosedQuote => here(lang.pda_quote_unclosed()).help(lang.quote_a_quote()),
        PdaFault::ControlCharacter => here(lang.pda_control_character()),
        PdaFault::NoStart => whole(lang.pda_has_no_start(source.name())).help(lang.start_form()),
        PdaFault::SecondStart(first) => {
            here(lang.pda_second_start()).at(source, first, lang.pda_first_start())
        }
        PdaFault::TooLong(most) => whole(lang.pda_file_too_long(source.name(), most)),
        PdaFault::LongName(most) => here(lang.pda_name_too_long(most)).help(lang.quote_odd_names()),
        PdaFault::TwoReadings(both) => {
            let spell = |it: &String| {
                if it.chars().count() > 1 {
                    format!("'{}'", it.replace('\'', "''"))
                } else {
                    it.clone()
                }
            };
            let [one, other] = both.map(|it| it.iter().map(spell).collect::<Vec<_>>().join(" "));
            here(lang.pda_two_readings(shorten(&source.text()[span.clone()])))
                .help(lang.write_one_reading(shorten(&one), shorten(&other)))
        }
    }
}

fn warning(source: &Source, warning: PdaWarning, is_xml: bool, lang: Lang) -> Diagnostic {
    let name = shorten(&warning.name);
    let (message, help) = match warning.doubt {
        PdaDoubt::NeverPopped => (lang.never_popped(name), lang.check_symbol_spelling()),
        PdaDoubt::NeverPushed => (lang.never_pushed(name), lang.popped_word_is_one_symbol()),
        PdaDoubt::NeverEntered => (lang.never_entered(name), lang.check_state_spelling()),
        PdaDoubt::DeadEnd => (lang.dead_end(&name), lang.check_dead_end(&name)),
        PdaDoubt::LookAlike => (lang.foreign_letter(&name), lang.retype_symbol(appearance(&name))),
        PdaDoubt::NoFirstMove => (lang.no_first_move(name), lang.check_state_spelling()),
        PdaDoubt::Sequence if is_xml => (lang.read_in_a_row(name), lang.one_move_a_choice()),
        PdaDoubt::Sequence => (lang.read_in_a_row(name), lang.quote_a_sequence()),
        PdaDoubt::MaybeLambda => (lang.read_as_a_symbol(&name), lang.how_to_type_lambda(&name)),
        PdaDoubt::NoFinals => (lang.no_state_is_final(), lang.drop_the_final_line()),
        PdaDoubt::LambdaLetter => (lang.label_is_a_letter(name), lang.leave_the_label_empty()),
    };
    let code = if is_xml { Code::JflapLabel } else { Code::DoubtfulPda };
    let diagnostic = Diagnostic::new(code, message).at(source, warning.span.clone(), "").help(help);
    let meant = match warning.doubt {
        PdaDoubt::LookAlike => appearance(&warning.name),
        PdaDoubt::MaybeLambda => "eps".into(),
        PdaDoubt::LambdaLetter => String::new(),
        _ => return diagnostic,
    };
    diagnostic.fix(source, warning.span, &meant)
}

pub(crate) fn too_much_work(lang: Lang) -> Diagnostic {
    Diagnostic::new(Code::TooManyStates, lang.pda_too_much_work()).help(lang.raise_the_work_limit())
}

pub(crate) fn not_made(cause: NotMade, lang: Lang) -> Diagnostic {
    match cause {
        NotMade::Machine(_) => too_much_work(lang),
        NotMade::Grammar => {
            Diagnostic::new(Code::GrammarTooLarge, lang.machine_grammar_too_large()).note(
                lang.transformation_limits(Limit::Length.value(), Limit::Nonterminals.value()),
            )
        }
        NotMade::Terminal(name) => Diagnostic::new(
            Code::BadUsage,
            lang.unfit_for_a_terminal(shorten(&name).escape_debug()),
        ),
    }
}

pub(crate) fn not_regular(source: &Source, cause: NotRegular, lang: Lang) -> Diagnostic {
    let file = GrammarFile::read(source.text()).expect("the grammar was read from this source");
    let error = Diagnostic::new(Code::NotRegular, lang.grammar_not_regular());
    let error = match cause {
        NotRegular::TooLarge(cause) => return too_large(cause, lang),
        NotRegular::Rule(rule) => error.at(source, file.rule_span(rule), lang.rule_is_not_linear()),
        NotRegular::Mixed(right, left) => error
            .at(source, file.rule_span(right), lang.rule_is_right_linear())
            .at(source, file.rule_span(left), lang.rule_is_left_linear()),
    };
    error.note(lang.regular_forms()).help(lang.use_langc_pda())
}
