//! Faults and doubts in a pushdown automaton, and in turning machines and grammars into each other.

use langc_automata::pushdown::{Expected, Pda, PdaDoubt, PdaError, PdaFault, PdaWarning};
use langc_automata::{JflapError, JflapFault};
use langc_parser::grammar::{Grammar, GrammarFile, Limit, NotMade, NotRegular};
use langc_text::spelling::appearance;

use super::{jflap_error, too_large};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::{Lang, phrases, say};

/// Reads a `.pda` file or a JFLAP file, which is known by its content, and gives its warnings too.
pub(crate) fn read(source: &Source, lang: Lang) -> Result<(Pda, Vec<Diagnostic>), Vec<Diagnostic>> {
    let (text, is_xml) = (source.text(), source.text().trim_start().starts_with('<'));
    let (pda, warnings) = if is_xml {
        Pda::from_jflap(text).map_err(|error| vec![xml_error(source, error, lang)])?
    } else if Pda::read(text).is_err() && Grammar::read(text).is_ok() {
        let message = say!(lang, file = source.name();
            en: "`{file}` is a grammar, not a pushdown automaton",
            ru: "`{file}` — грамматика, а не магазинный автомат",
        );
        let error = Diagnostic::new(Code::BadAutomaton, message);
        return Err(vec![error.in_file(source.name()).help(advise_prefix(source, lang))]);
    } else {
        let errors =
            |errors: Vec<_>| Vec::from_iter(errors.into_iter().map(|it| error(source, it, lang)));
        Pda::read(text).map_err(errors)?
    };
    Ok((pda, warnings.into_iter().map(|it| warning(source, it, is_xml, lang)).collect()))
}

fn advise_prefix(source: &Source, lang: Lang) -> String {
    say!(lang,
        file = if source.name() == "<stdin>" { "-" } else { source.name() };
        en: "for the grammar's automaton, write `grammar:{file}`",
        ru: "чтобы получить автомат грамматики, напишите `grammar:{file}`",
    )
}

fn xml_error(source: &Source, error: JflapError, lang: Lang) -> Diagnostic {
    let JflapFault::OtherType(name) = &error.fault else { return jflap_error(source, error, lang) };
    let help = match &name[..] {
        "grammar" => Some(advise_prefix(source, lang)),
        "fa" | "re" => Some(say!(lang;
            en: "read it with `langc fa`",
            ru: "его читает команда `langc fa`",
        )),
        _ => None,
    };
    let message = say!(lang, name = shorten(name);
        en: "this JFLAP file has the type `{name}`, not `pda`",
        ru: "тип этого файла JFLAP — `{name}`, а не `pda`",
    );
    Diagnostic::new(Code::JflapType, message).at(source, error.span, "").help(help)
}

fn error(source: &Source, PdaError { fault, span }: PdaError, lang: Lang) -> Diagnostic {
    let whole = |message| Diagnostic::new(Code::BadAutomaton, message).in_file(source.name());
    let here = |message| whole(message).at(source, span.clone(), "");
    match fault {
        PdaFault::Expected(Expected::Line) if source.text()[span.start..].starts_with("?(") => {
            here(lang.pda_expects_line())
                .help(say!(lang;
                    en: "Windows-1251 has no Greek, so an editor saves `δ` and `λ` as `?`: type `d` and `eps`, or save as UTF-8",
                    ru: "в Windows-1251 нет греческих букв, и редактор сохраняет `δ` и `λ` как `?`: пишите `d` и `eps` или сохраните файл в UTF-8",
                ))
                .fix(source, span.clone(), "d")
        }
        PdaFault::Expected(Expected::Line) => here(lang.pda_expects_line()).help(lang.move_form()),
        PdaFault::Expected(Expected::State) => {
            here(say!(lang; en: "expected a state", ru: "ожидалось состояние"))
                .help(lang.quote_odd_names())
        }
        PdaFault::Expected(Expected::Bottom) => here(say!(lang;
            en: "expected the symbol that the stack starts with",
            ru: "ожидался начальный символ магазина",
        ))
        .help(lang.start_form()),
        PdaFault::Expected(Expected::Symbols) => {
            let message = say!(lang; en: "expected a symbol or `λ`", ru: "ожидался символ или `λ`");
            here(message).help(say!(lang;
                en: "nothing is `λ` or `eps`, and a comma as a symbol is `','`",
                ru: "пустая цепочка — это `λ` или `eps`, а запятая как символ — `','`",
            ))
        }
        PdaFault::Expected(Expected::Sign(')')) if source.text()[span.start..].starts_with(',') => {
            here(lang.pda_expects_sign(')')).help(say!(lang;
                en: "stack symbols have no commas between them, and a comma as a symbol is `','`",
                ru: "между магазинными символами запятых нет, а запятая как символ — `','`",
            ))
        }
        PdaFault::Expected(Expected::Sign(sign)) => {
            here(lang.pda_expects_sign(sign)).help(lang.move_form())
        }
        PdaFault::Expected(Expected::EndOfLine) => {
            let message =
                say!(lang; en: "expected the end of the line", ru: "ожидался конец строки");
            here(message).help(say!(lang;
                en: "a line holds one `start`, `final` or left side; a comment begins with a space and `#`",
                ru: "в строке может быть один `start`, один `final` или одна левая часть; комментарий начинается с пробела и `#`",
            ))
        }
        PdaFault::UnclosedQuote => {
            let message = say!(lang; en: "this quote is not closed", ru: "эта кавычка не закрыта");
            here(message).help(say!(lang;
                en: "a quote as a symbol stands in the other quotes: `\"'\"`",
                ru: "кавычка как символ берётся в другие кавычки: `\"'\"`",
            ))
        }
        PdaFault::ControlCharacter => here(say!(lang;
            en: "this name has a control character in it",
            ru: "в этом имени есть управляющий символ",
        )),
        PdaFault::NoStart => whole(say!(lang, file = source.name();
            en: "`{file}` has no `start` line",
            ru: "в `{file}` нет строки `start`",
        ))
        .help(lang.start_form()),
        PdaFault::SecondStart(first) => here(say!(lang;
            en: "a machine has only one `start` line",
            ru: "строка `start` должна быть одна",
        ))
        .at(source, first, say!(lang; en: "the first one", ru: "первая")),
        PdaFault::TooLong(most) => whole(say!(lang, file = source.name(), most;
            en: "`{file}` has more than {most} bytes",
            ru: "в `{file}` больше {most} байт",
        )),
        PdaFault::LongName(most) => here(say!(lang, most;
            en: "this name is longer than the limit of {most}",
            ru: "длина этого имени больше {most}",
        ))
        .help(lang.quote_odd_names()),
        PdaFault::TwoReadings(both) => {
            let spell = |it: &String| {
                if it.chars().count() > 1 {
                    format!("'{}'", it.replace('\'', "''"))
                } else {
                    it.clone()
                }
            };
            let [one, other] = both.map(|it| it.iter().map(spell).collect::<Vec<_>>().join(" "));
            here(say!(lang, word = shorten(&source.text()[span.clone()]);
                en: "`{word}` can be cut into stack symbols in two ways",
                ru: "`{word}` можно разбить на магазинные символы двумя способами",
            ))
            .help(say!(lang, one = shorten(&one), other = shorten(&other);
                en: "write `{one}` or `{other}`",
                ru: "напишите `{one}` или `{other}`",
            ))
        }
    }
}

fn warning(source: &Source, warning: PdaWarning, is_xml: bool, lang: Lang) -> Diagnostic {
    let name = shorten(&warning.name);
    let (message, help) = match warning.doubt {
        PdaDoubt::NeverPopped => (
            say!(lang, name;
                en: "`{name}` is pushed, but no move pops it",
                ru: "`{name}` кладётся в магазин, но ни один переход его не снимает",
            ),
            say!(lang;
                en: "check its spelling and its alphabet; nothing is `λ` or `eps`; if it is meant, put it in quotes",
                ru: "проверьте написание и раскладку; пустая цепочка — это `λ` или `eps`; если так и задумано, возьмите символ в кавычки",
            ),
        ),
        PdaDoubt::NeverPushed => (
            say!(lang, name;
                en: "`{name}` is popped, but is never on the stack",
                ru: "`{name}` снимается из магазина, но никогда в него не попадает",
            ),
            say!(lang;
                en: "check its spelling and its alphabet; to pop several symbols, put spaces between them",
                ru: "проверьте написание и раскладку; чтобы снять несколько символов, разделите их пробелами",
            ),
        ),
        PdaDoubt::NeverEntered => (
            say!(lang, name;
                en: "no move leads to `{name}` from another state",
                ru: "в `{name}` нет переходов из других состояний",
            ),
            lang.check_state_spelling(),
        ),
        PdaDoubt::DeadEnd => (
            say!(lang, name;
                en: "no move leaves `{name}`, and no word is accepted in it",
                ru: "из `{name}` нет переходов, и ни одна цепочка в нём не допускается",
            ),
            say!(lang, name;
                en: "if it accepts, add the line `final {name}`; otherwise check its spelling, or put it in quotes if it is meant",
                ru: "если это заключительное состояние, добавьте строку `final {name}`; иначе проверьте написание, а если так и задумано, возьмите имя в кавычки",
            ),
        ),
        PdaDoubt::LookAlike => (lang.foreign_letter(&name), lang.retype_symbol(appearance(&name))),
        PdaDoubt::NoFirstMove => (
            say!(lang, start = name;
                en: "no move fits the start, `{start}`",
                ru: "к начальной конфигурации `{start}` не подходит ни один переход",
            ),
            lang.check_state_spelling(),
        ),
        PdaDoubt::Sequence if is_xml => (
            lang.read_in_a_row(name),
            say!(lang;
                en: "for a choice, give each character its own move",
                ru: "для выбора создайте свой переход для каждого символа",
            ),
        ),
        PdaDoubt::Sequence => (
            lang.read_in_a_row(name),
            say!(lang;
                en: "if that is meant, put it in quotes; a choice needs a move for each character, and a symbol that is a word needs the line `%words`",
                ru: "если так и задумано, возьмите их в кавычки; для выбора нужен переход на каждый символ, а для символов-слов — строка `%words`",
            ),
        ),
        PdaDoubt::MaybeLambda => (
            say!(lang, name;
                en: "`{name}` is read as a symbol, not as λ",
                ru: "`{name}` прочитано как символ, а не как λ",
            ),
            say!(lang, name;
                en: "for nothing, write `λ` or `eps`; for the symbol, write `'{name}'`",
                ru: "для пустой цепочки напишите `λ` или `eps`, а для символа — `'{name}'`",
            ),
        ),
        PdaDoubt::NoFinals => (
            lang.no_state_is_final(),
            say!(lang;
                en: "to accept by empty stack, remove this line",
                ru: "чтобы допускать по пустому магазину, уберите эту строку",
            ),
        ),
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
    let message = say!(lang;
        en: "this machine needs more work than is allowed",
        ru: "для этого автомата превышен предел вычислений",
    );
    Diagnostic::new(Code::TooManyStates, message).help(say!(lang;
        en: "a larger `--max-states` allows more",
        ru: "предел растёт вместе с `--max-states`",
    ))
}

pub(crate) fn not_made(cause: NotMade, lang: Lang) -> Diagnostic {
    match cause {
        NotMade::Machine(_) => too_much_work(lang),
        NotMade::Grammar => {
            let message = say!(lang;
                en: "this machine's grammar is too large",
                ru: "грамматика этого автомата слишком велика",
            );
            Diagnostic::new(Code::GrammarTooLarge, message).note(
                lang.transformation_limits(Limit::Length.value(), Limit::Nonterminals.value()),
            )
        }
        NotMade::Terminal(name) => {
            let message = say!(lang, name = shorten(&name).escape_debug();
                en: "this machine reads `{name}`, and a grammar's terminal cannot hold white space or a control character",
                ru: "этот автомат читает `{name}`, а в терминале грамматики не может быть пробельных и управляющих символов",
            );
            Diagnostic::new(Code::BadUsage, message)
        }
    }
}

pub(crate) fn not_regular(source: &Source, cause: NotRegular, lang: Lang) -> Diagnostic {
    let file = GrammarFile::read(source.text()).expect("the grammar was read from this source");
    let message = say!(lang;
        en: "this grammar is not regular",
        ru: "эта грамматика не регулярная",
    );
    let error = Diagnostic::new(Code::NotRegular, message);
    let error = match cause {
        NotRegular::TooLarge(cause) => return too_large(cause, lang),
        NotRegular::Rule(rule) => {
            let label = say!(lang;
                en: "neither right-linear nor left-linear",
                ru: "не праволинейное и не леволинейное правило",
            );
            error.at(source, file.rule_span(rule), label)
        }
        NotRegular::Mixed(right, left) => {
            let label = say!(lang; en: "right-linear", ru: "праволинейное правило");
            error.at(source, file.rule_span(right), label).at(
                source,
                file.rule_span(left),
                say!(lang; en: "left-linear", ru: "леволинейное правило"),
            )
        }
    };
    error
        .note(say!(lang;
            en: "an alternative has at most one nonterminal, and in all of them it is last, or in all of them first",
            ru: "в альтернативе не больше одного нетерминала, и стоит он либо везде последним, либо везде первым",
        ))
        .help(say!(lang;
            en: "`langc pda` takes any grammar",
            ru: "с любой грамматикой работает `langc pda`",
        ))
}

phrases! {
    pda_expects_line() {
        en: "expected `start`, `final` or a move",
        ru: "ожидалось `start`, `final` или переход",
    }
    pda_expects_sign(sign) { en: "expected `{sign}`", ru: "ожидался знак `{sign}`" }
    move_form() {
        en: "a move is `δ(q0, a, Z) = (q1, AZ)`, and a choice is `{{(q1, AZ), (q2, λ)}}`; `δ` may be typed `d`",
        ru: "переход пишется как `δ(q0, a, Z) = (q1, AZ)`, а выбор — как `{{(q1, AZ), (q2, λ)}}`; вместо `δ` можно писать `d`",
    }
    start_form() {
        en: "the line `start q0 Z` gives the start state, and the one symbol on the stack",
        ru: "строка `start q0 Z` задаёт начальное состояние и единственный символ в магазине",
    }
    quote_odd_names() {
        en: "any name can be written in quotes",
        ru: "любое имя можно записать в кавычках",
    }
    check_state_spelling() {
        en: "check its spelling and its alphabet",
        ru: "проверьте написание и раскладку",
    }
    read_in_a_row(text) {
        en: "`{text}` is read as so many characters in a row",
        ru: "`{text}` прочитано как несколько символов подряд",
    }
}
