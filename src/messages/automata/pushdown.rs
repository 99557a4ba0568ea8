//! Faults and doubts in a pushdown automaton, and in turning machines and grammars into each other.

use langc_automata::pushdown::{Expected, Pda, PdaDoubt, PdaError, PdaFault, PdaWarning};
use langc_automata::{JflapError, JflapFault, Limit as StateLimit, Nfa};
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
    } else {
        let refusal = |found| match other_kind(source, lang) {
            Some(error) => vec![error],
            None => errors(source, found, File::Pushdown, lang),
        };
        Pda::read(text).map_err(refusal)?
    };
    let file = if is_xml { File::Jflap } else { File::Pushdown };
    Ok((pda, warnings.into_iter().map(|it| warning(source, it, file, lang)).collect()))
}

/// The error for a file that holds something else.
fn other_kind(source: &Source, lang: Lang) -> Option<Diagnostic> {
    let (message, help) = if Nfa::has_moves(source.text())
        && Nfa::read_moves(source.text(), StateLimit::DEFAULT).is_ok()
    {
        let message = say!(lang, file = source.name();
            en: "`{file}` is a finite automaton: its moves have no stack",
            ru: "`{file}` — конечный автомат: в его переходах нет магазина",
        );
        (message, lang.read_with_fa())
    } else {
        Grammar::read(source.text()).ok()?;
        let message = say!(lang, file = source.name();
            en: "`{file}` is a grammar, not a pushdown automaton",
            ru: "`{file}` — грамматика, а не магазинный автомат",
        );
        (message, advise_prefix(source, lang))
    };
    Some(Diagnostic::new(Code::BadAutomaton, message).in_file(source.name()).help(help))
}

/// Reads a finite automaton that is written as its moves.
pub(super) fn read_finite(
    source: &Source,
    limit: StateLimit,
    lang: Lang,
) -> Result<(Nfa, Vec<Diagnostic>), Vec<Diagnostic>> {
    let read = Nfa::read_moves(source.text(), limit);
    let (nfa, warnings) = read.map_err(|found| errors(source, found, File::Finite, lang))?;
    Ok((nfa, warnings.into_iter().map(|it| warning(source, it, File::Finite, lang)).collect()))
}

/// What a machine is read from.
#[derive(Clone, Copy, PartialEq)]
enum File {
    Pushdown,
    Finite,
    Jflap,
}

fn errors(source: &Source, found: Vec<PdaError>, file: File, lang: Lang) -> Vec<Diagnostic> {
    found.into_iter().map(|fault| error(source, fault, file, lang)).collect()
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
        "fa" | "re" => Some(lang.read_with_fa()),
        _ => None,
    };
    let message = say!(lang, name = shorten(name);
        en: "this JFLAP file has the type `{name}`, not `pda`",
        ru: "тип этого файла JFLAP — `{name}`, а не `pda`",
    );
    Diagnostic::new(Code::JflapType, message).at(source, error.span, "").help(help)
}

fn error(
    source: &Source,
    PdaError { fault, span }: PdaError,
    file: File,
    lang: Lang,
) -> Diagnostic {
    let (move_form, start_form, tuple_form) = match file {
        File::Finite => (lang.finite_move_form(), lang.finite_start_form(), "(Q, Σ, δ, q0, F)"),
        _ => (lang.move_form(), lang.start_form(), "(Q, Σ, Γ, δ, q0, Z0, F)"),
    };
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
        PdaFault::Expected(Expected::Line) => here(lang.pda_expects_line()).help(move_form),
        PdaFault::Expected(Expected::State) => {
            here(say!(lang; en: "expected a state", ru: "ожидалось состояние"))
                .help(lang.quote_odd_names())
        }
        PdaFault::Expected(Expected::Bottom) => here(say!(lang;
            en: "expected the symbol that the stack starts with",
            ru: "ожидался начальный символ магазина",
        ))
        .help(start_form),
        PdaFault::Expected(Expected::Letter) => here(say!(lang;
            en: "expected one character, or `λ`",
            ru: "ожидался один символ или `λ`",
        ))
        .help(say!(lang;
            en: "each character needs a move of its own, and a comma as a symbol is `','`",
            ru: "каждому символу нужен свой переход, а запятая как символ — `','`",
        )),
        PdaFault::Expected(Expected::Tuple) => here(say!(lang, tuple_form;
            en: "expected a machine's parts in the order `{tuple_form}`",
            ru: "ожидались части автомата в порядке `{tuple_form}`",
        )),
        PdaFault::Expected(Expected::Members) => here(say!(lang;
            en: "expected a set with all its members written out, such as `{{a, b, c}}`",
            ru: "ожидалось множество, в котором перечислены все элементы, например `{{a, b, c}}`",
        )),
        PdaFault::FinalsNotGiven => here(say!(lang, name = shorten(&source.text()[span.clone()]);
            en: "no line says which states are in `{name}`",
            ru: "нигде не сказано, какие состояния входят в `{name}`",
        ))
        .help(say!(lang;
            en: "write the set in its place, or add a line such as `F = {{q1}}`; with no final states, write `∅`",
            ru: "запишите на этом месте само множество или добавьте строку вида `F = {{q1}}`; если заключительных состояний нет, пишите `∅`",
        )),
        PdaFault::TooLarge(cause) => too_large(cause, lang).in_file(source.name()),
        PdaFault::Expected(Expected::Symbols) => {
            let message = say!(lang; en: "expected a symbol or `λ`", ru: "ожидался символ или `λ`");
            here(message).help(say!(lang;
                en: "nothing is `λ` or `eps`, and a comma as a symbol is `','`",
                ru: "пустая цепочка — это `λ` или `eps`, а запятая как символ — `','`",
            ))
        }
        PdaFault::Expected(Expected::Sign(')')) if source.text()[span.start..].starts_with(',') && file != File::Finite => {
            here(lang.pda_expects_sign(')')).help(say!(lang;
                en: "stack symbols have no commas between them, and a comma as a symbol is `','`",
                ru: "между магазинными символами запятых нет, а запятая как символ — `','`",
            ))
        }
        PdaFault::Expected(Expected::Sign(sign)) => {
            here(lang.pda_expects_sign(sign)).help(move_form)
        }
        PdaFault::Expected(Expected::EndOfLine) => {
            let message =
                say!(lang; en: "expected the end of the line", ru: "ожидался конец строки");
            here(message).help(say!(lang;
                en: "a `;` parts two moves on one line; a comment begins with a space and `#`",
                ru: "переходы в одной строке разделяет `;`; комментарий начинается с пробела и `#`",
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
        .help(start_form),
        PdaFault::SecondStart(first) => here(say!(lang;
            en: "the start is given twice",
            ru: "начальная конфигурация задана дважды",
        ))
        .at(source, first, say!(lang; en: "and here", ru: "и здесь")),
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

fn warning(source: &Source, warning: PdaWarning, file: File, lang: Lang) -> Diagnostic {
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
        PdaDoubt::Sequence if file == File::Jflap => (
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
        PdaDoubt::NotIn(set) => (
            say!(lang, name, set;
                en: "`{name}` is not in the set {set}",
                ru: "`{name}` нет в множестве {set}",
            ),
            say!(lang;
                en: "check its spelling and its alphabet, or add it to the set",
                ru: "проверьте написание и раскладку или добавьте его в множество",
            ),
        ),
        PdaDoubt::NoFinals if file == File::Finite => (
            lang.no_state_is_final(),
            say!(lang;
                en: "list the final states in a line such as `final q1 q2`",
                ru: "перечислите заключительные состояния в строке вида `final q1 q2`",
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
    let code = match file {
        File::Pushdown => Code::DoubtfulPda,
        File::Finite => Code::DoubtfulAutomaton,
        File::Jflap => Code::JflapLabel,
    };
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
        en: "the line `start q0 Z` gives the start state, and the one symbol on the stack; for an empty stack, write `start q0 λ`",
        ru: "строка `start q0 Z` задаёт начальное состояние и единственный символ в магазине; для пустого магазина пишите `start q0 λ`",
    }
    finite_move_form() {
        en: "a move is `δ(q0, a) = q1`, and a choice is `{{q1, q2}}`; `δ` may be typed `d`",
        ru: "переход пишется как `δ(q0, a) = q1`, а выбор — как `{{q1, q2}}`; вместо `δ` можно писать `d`",
    }
    finite_start_form() {
        en: "the line `start q0` gives the start state",
        ru: "строка `start q0` задаёт начальное состояние",
    }
    read_with_fa() { en: "read it with `langc fa`", ru: "его читает команда `langc fa`" }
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
