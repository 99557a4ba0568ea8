//! Warnings about a grammar that may not say what its author meant.

use langc_lexer::Definition;
use langc_parser::grammar::{Doubt, Grammar, GrammarFile, GrammarWarning};
use langc_text::spelling::appearance;

use super::{MAX_UNKNOWN, Reporter, closest, comment_above, is_surely_epsilon, nonterminal_names};
use crate::diagnostic::{Change, Code, Diagnostic, Fix};
use crate::source::text::shorten;
use crate::wording::say;

/// A terminal that a lexeme produces is no slip. And where the lexemes are the grammar's own, they
/// tell exactly which operators match nothing.
pub(super) fn weigh(file: &mut GrammarFile, text: &str, lexemes: &Definition) {
    let grammar = &file.grammar;
    let is_lexeme = |name: &str| lexemes.names().iter().any(|lexeme| lexeme == name);
    let is_matched = |operator: &str| {
        grammar.terminal(operator).is_some()
            || lexemes.lexeme_of(operator).is_some_and(|name| grammar.terminal(name).is_some())
            || grammar.rules().any(|(rule, _)| grammar.prec(rule) == Some(operator))
    };
    let mut warnings = std::mem::take(&mut file.warnings);
    warnings.retain(|warning| match warning.doubt {
        Doubt::UnmatchedOperator => {
            !is_matched(text[warning.span.clone()].trim_matches(['\'', '"']))
        }
        Doubt::WordWithoutRules
        | Doubt::GluedWords { .. }
        | Doubt::SpelledEpsilon
        | Doubt::EndMarker => !is_lexeme(&text[warning.span.clone()]),
        // Either a lexeme is named so, or the terminal gets an error.
        Doubt::ForeignLetter => false,
        _ => true,
    });
    // If the word is no lexeme, its letters may well be.
    for warning in warnings.iter_mut().filter(|warning| warning.doubt == Doubt::WordInLetters) {
        warning.is_certain &= is_lexeme(&text[warning.span.clone()]);
    }
    let is_idle = warnings.iter().any(|warning| warning.doubt == Doubt::IdlePrecedence);
    if !is_idle && grammar.terminals().all(|terminal| is_lexeme(grammar.name(terminal))) {
        let operators = grammar.levels().iter().flat_map(|level| &level.operators);
        for operator in operators.filter(|it| !is_matched(it)).take(MAX_UNKNOWN) {
            let span = file
                .operator_span(operator)
                .filter(|span| warnings.iter().all(|it| it.span != *span));
            warnings.extend(span.map(|span| Doubt::UnmatchedOperator.at(span)));
        }
    }
    file.warnings = warnings;
}

impl Reporter<'_> {
    pub(super) fn warning(&self, warning: GrammarWarning, grammar: &Grammar) -> Diagnostic {
        let Reporter { source, lang } = *self;
        let GrammarWarning { span, doubt, edits, is_certain, .. } = warning;
        let text = &source.text()[span.clone()];
        let found = &shorten(text);
        let bare = |message| Diagnostic::new(Code::DoubtfulGrammar, message);
        let plain = |message| bare(message).at(source, span.clone(), "");
        let warning = |message, help: String| plain(message).help(help);
        let meant = edits.first().map(|(_, text)| shorten(text));
        let is_certain = match doubt {
            Doubt::SpelledEpsilon => is_surely_epsilon(text),
            Doubt::UnmatchedOperator => meant.as_ref().is_some_and(|it| {
                text.strip_suffix(',') == Some(it) && grammar.terminal(it).is_some()
            }),
            _ => is_certain,
        };
        let diagnostic = match doubt {
            Doubt::RepeatedAlternative { first } => {
                // In a file for yacc an action may follow, which would pass to its neighbour.
                let is_copy = source.text()[first.clone()].replace(' ', "")
                    == text.replace(' ', "")
                    && !source.text()[span.end..].trim_start().starts_with('{');
                let warning = plain(if GrammarFile::is_yacc(source.text()) {
                    say!(lang;
                        en: "this alternative is repeated, which yacc takes for a conflict",
                        ru: "эта альтернатива повторяется, и для yacc это конфликт",
                    )
                } else {
                    say!(lang;
                        en: "this alternative is repeated, and counts once",
                        ru: "эта альтернатива повторяется и учтена один раз",
                    )
                })
                .at(source, first, lang.first_written_here());
                let before = source.text()[..span.start].trim_end().strip_suffix('|');
                let after = source.text()[span.end..].trim_start_matches([' ', '\t']);
                match before.filter(|_| {
                    is_copy
                        && text != "|"
                        && after.chars().next().is_none_or(|it| "|\r\n".contains(it))
                }) {
                    Some(before) => warning.certain_fix(
                        source,
                        before.trim_end_matches(' ').len()..span.end,
                        "",
                    ),
                    None => warning,
                }
            }
            Doubt::SpelledEpsilon => {
                let message = say!(lang, found;
                    en: "`{found}` is read as terminals, not as the empty alternative",
                    ru: "`{found}` читается как терминалы, а не как пустая альтернатива",
                );
                warning(message, lang.write_epsilon())
            }
            Doubt::TrailingComment => {
                warning(lang.comment_after_rule(), lang.comment_needs_a_line())
                    .with_fix(comment_above(source, span.clone()))
            }
            Doubt::SecondArrow => warning(lang.second_arrow(), lang.rule_needs_a_line()),
            Doubt::QuotedWord => {
                let message = say!(lang, found;
                    en: "each character of `{found}` is a symbol of its own, the quotes too",
                    ru: "каждый знак в `{found}`, включая кавычки, — отдельный символ",
                );
                warning(message, lang.add_words_directive())
            }
            Doubt::GluedWords { long_left, .. } => {
                let message = say!(lang, found;
                    en: "`{found}` is read as one terminal",
                    ru: "`{found}` читается как один терминал",
                );
                let help = say!(lang;
                    en: "put spaces between the symbols, or quotes around a terminal",
                    ru: "разделите символы пробелами или возьмите терминал в кавычки",
                );
                let warning = warning(message, help);
                long_left.into_iter().fold(warning, |it, left| {
                    let label = say!(lang;
                        en: "this left side is longer than one character, so symbols are words",
                        ru: "эта левая часть длиннее одного знака, поэтому символы — слова",
                    );
                    it.at(source, left, label)
                })
            }
            Doubt::WordWithoutRules => {
                let help =
                    match meant.as_deref().or_else(|| closest(text, nonterminal_names(grammar))) {
                        Some(meant) => lang.did_you_mean(meant),
                        None => lang.add_rule_or_quote(found),
                    };
                let message = say!(lang, name = found;
                    en: "`{name}` has no rules, so it is a terminal",
                    ru: "у `{name}` нет правил, поэтому это терминал",
                );
                let warning = warning(message, help);
                if meant.is_some() { warning.note(lang.quote_a_terminal(found)) } else { warning }
            }
            Doubt::LookAlikeTerminal { found, twin } => {
                let message = say!(lang, found = shorten(&found), twin = shorten(&twin);
                    en: "`{found}` and `{twin}` look the same, but are two terminals",
                    ru: "`{found}` и `{twin}` выглядят одинаково, но это два разных терминала",
                );
                self.look_alike(bare(message), span.clone(), &found, &twin)
            }
            Doubt::ForeignLetter => self
                .look_alike(bare(lang.foreign_letter(found)), span.clone(), text, &appearance(text))
                .note(lang.quote_a_terminal(found)),
            Doubt::Power => {
                let message = say!(lang, found;
                    en: "`{found}` is read as a terminal, not as a power",
                    ru: "`{found}` читается как терминал, а не как степень",
                );
                let help = say!(lang;
                    en: "write `aa` for `a²`; any number of times needs a rule such as `A -> aA | ε`",
                    ru: "вместо `a²` пишите `aa`; для любого числа повторений нужно правило вида `A -> aA | ε`",
                );
                warning(message, help).note(lang.quote_a_terminal(found))
            }
            Doubt::LongLeftSide => {
                let message = say!(lang, left = found;
                    en: "`{left}` is read as one nonterminal, so all symbols are words between spaces",
                    ru: "`{left}` читается как один нетерминал, поэтому все символы — слова между пробелами",
                );
                warning(message, lang.only_context_free())
            }
            Doubt::TypesetSign { plain } => {
                let message = say!(lang, found, plain;
                    en: "`{found}` only looks like `{plain}`, and is read as a terminal",
                    ru: "`{found}` только похож на `{plain}` и читается как терминал",
                );
                let help = say!(lang, plain;
                    en: "type `{plain}` on the keyboard",
                    ru: "наберите `{plain}` с клавиатуры",
                );
                warning(message, help)
            }
            Doubt::JflapBar => {
                let message = say!(lang;
                    en: "in a JFLAP grammar `|` is a terminal",
                    ru: "в грамматике JFLAP `|` — это терминал",
                );
                let help = say!(lang;
                    en: "give each alternative a row of its own",
                    ru: "запишите каждую альтернативу в отдельной строке",
                );
                warning(message, help)
            }
            Doubt::WordInLetters => {
                let message = say!(lang, word = found;
                    en: "each letter of `{word}` is a terminal of its own",
                    ru: "каждая буква в `{word}` — отдельный терминал",
                );
                warning(message, lang.add_words_directive()).note(say!(lang;
                    en: "if letters are meant, the line `%letters` says so",
                    ru: "если так и задумано, добавьте строку `%letters`",
                ))
            }
            Doubt::MarkWithoutRules => {
                let message = say!(lang, name = found;
                    en: "`{name}` has no rules, so it is read as a nonterminal and then a terminal",
                    ru: "у `{name}` нет правил, поэтому это нетерминал, за которым идёт терминал",
                );
                let help = say!(lang, name = found;
                    en: "add a rule `{name} -> …`, or put a space between the two symbols",
                    ru: "добавьте правило `{name} -> …` или разделите эти два символа пробелом",
                );
                warning(message, help)
            }
            Doubt::DigitInName => {
                let message = say!(lang, name = found;
                    en: "`{name}` is read as one nonterminal, though its letter and its digit are symbols too",
                    ru: "`{name}` читается как один нетерминал, хотя его буква и цифра — тоже символы грамматики",
                );
                let help = say!(lang;
                    en: "put a space before the digit if it is a terminal, and otherwise around the name",
                    ru: "если цифра — терминал, поставьте пробел перед ней, а иначе — вокруг имени",
                );
                warning(message, help)
            }
            Doubt::SpaceInQuotes if text.trim_matches(['\'', '"']).trim().is_empty() => {
                let message = say!(lang, found;
                    en: "`{found}` is read as two terminals, which are its quotes",
                    ru: "`{found}` читается как два терминала — две кавычки",
                );
                let help = say!(lang;
                    en: "spaces only part the symbols: give this one a visible name, such as `␣`",
                    ru: "пробелы лишь разделяют символы: обозначьте этот видимым знаком, например `␣`",
                );
                warning(message, help).note(say!(lang;
                    en: "a quote as a terminal stands in the other quotes: `'\"'`",
                    ru: "кавычка как терминал берётся в другие кавычки: `'\"'`",
                ))
            }
            Doubt::SpaceInQuotes => {
                let message = say!(lang, found;
                    en: "`{found}` is read as several terminals, with the quotes in their names",
                    ru: "`{found}` читается как несколько терминалов, и кавычки входят в их имена",
                );
                let help = say!(lang;
                    en: "a terminal holds no spaces: quote each word, or join them with `_`",
                    ru: "терминал не может содержать пробелы: возьмите в кавычки каждое слово или соедините их знаком `_`",
                );
                warning(message, help)
            }
            Doubt::Ebnf => {
                let message = say!(lang, sign = found;
                    en: "`{sign}` is read as a terminal, not as a sign of EBNF",
                    ru: "`{sign}` читается как терминал, а не как знак РБНФ",
                );
                let help = say!(lang;
                    en: "add the line `%ebnf` to turn on `{{ }}`, `[ ]`, `( | )`, `*`, `+` and `?`",
                    ru: "добавьте строку `%ebnf`, чтобы включить `{{ }}`, `[ ]`, `( | )`, `*`, `+` и `?`",
                );
                warning(message, help).note(lang.quote_a_terminal(found))
            }
            Doubt::EbnfSign => {
                let message = say!(lang, sign = found;
                    en: "after `%ebnf`, `{sign}` is a sign of EBNF, not a terminal",
                    ru: "при `%ebnf` знак `{sign}` относится к РБНФ и терминалом не является",
                );
                warning(message, lang.quote_a_terminal(found))
            }
            Doubt::Terminator => {
                let message = say!(lang, sign = found;
                    en: "the `{sign}` that ends a rule is read as a terminal",
                    ru: "знак `{sign}` в конце правила читается как терминал",
                );
                let help = say!(lang;
                    en: "a rule ends with its line: put nothing after it",
                    ru: "правило кончается вместе со строкой: ничего после него не ставьте",
                );
                warning(message, help).note(lang.quote_a_terminal(found))
            }
            Doubt::IsoComma => {
                let message = say!(lang;
                    en: "this `,` is read as a terminal, and does not just part two symbols",
                    ru: "эта запятая читается как терминал, а не как разделитель символов",
                );
                let help = say!(lang;
                    en: "a space is enough between two symbols",
                    ru: "между символами достаточно пробела",
                );
                warning(message, help).note(lang.quote_a_terminal(found))
            }
            Doubt::UnknownDeclaration => plain(say!(lang, found;
                en: "`{found}` is not understood, so the tables do not heed it",
                ru: "объявление `{found}` не распознано, и таблицы строятся без него",
            )),
            Doubt::OtherTable => {
                let message = say!(lang;
                    en: "with this line Bison builds another table than LALR(1)",
                    ru: "с этой строкой Bison строит не таблицу LALR(1)",
                );
                let help = say!(lang;
                    en: "choose LR(1) for `canonical-lr`; IELR(1) is not built here, and parses as LR(1) does",
                    ru: "для `canonical-lr` выберите LR(1); таблица IELR(1) здесь не строится, а разбор по ней тот же, что по LR(1)",
                );
                warning(message, help)
            }
            Doubt::SecondStart => {
                plain(say!(lang, found, start = shorten(grammar.name(grammar.start()));
                    en: "a grammar has one start, so the tables are those of `{start}` and not of `{found}`",
                    ru: "начальный символ у грамматики один, поэтому таблицы строятся для `{start}`, а не для `{found}`",
                ))
            }
            Doubt::Separator => {
                let message = say!(lang, sign = found;
                    en: "`{sign}` is read as a terminal, and does not part alternatives",
                    ru: "`{sign}` читается как терминал и не разделяет альтернативы",
                );
                let help = say!(lang;
                    en: "write `|` between alternatives",
                    ru: "альтернативы разделяет знак `|`",
                );
                warning(message, help).note(lang.quote_a_terminal(found))
            }
            Doubt::HiddenEpsilon => {
                let message = say!(lang;
                    en: "this `|` adds an empty alternative",
                    ru: "этот знак `|` добавляет пустую альтернативу",
                );
                let help = say!(lang;
                    en: "leave it out, or write `ε` if the empty alternative is meant",
                    ru: "уберите его или напишите `ε`, если пустая альтернатива нужна",
                );
                warning(message, help)
            }
            Doubt::EpsilonAmongSymbols => {
                let message = say!(lang, letter = found;
                    en: "`{letter}` is the empty word, so beside other symbols it means nothing",
                    ru: "`{letter}` — пустая цепочка, и рядом с другими символами она ничего не значит",
                );
                warning(message, lang.quote_a_terminal(found))
            }
            Doubt::Ellipsis => {
                let message = say!(lang, found;
                    en: "`{found}` is read as it is written, not as a range",
                    ru: "`{found}` читается буквально, а не как диапазон",
                );
                let help = say!(lang;
                    en: "list every alternative, or add the line `%ebnf` and write a range such as `0..9`",
                    ru: "перечислите все альтернативы или добавьте строку `%ebnf` и запишите диапазон вида `0..9`",
                );
                warning(message, help)
            }
            Doubt::EndMarker => {
                let message = say!(lang;
                    en: "`$` is read as a terminal, though it also marks the end of the tape in FOLLOW and in traces",
                    ru: "`$` читается как терминал, хотя в FOLLOW и в трассировке этим знаком обозначен конец ленты",
                );
                let help = say!(lang;
                    en: "the end needs no mark in the rules; if the terminal is meant, write `'$'`",
                    ru: "конец ленты в правилах не пишут; если нужен именно терминал, пишите `'$'`",
                );
                warning(message, help).note(say!(lang;
                    en: "in a first rule such as `S' -> S $`, with a prime, `$` is the end of the tape",
                    ru: "в первом правиле вида `S' -> S $`, со штрихом, `$` означает конец ленты",
                ))
            }
            Doubt::StartIsNotFirst => {
                let start = shorten(grammar.name(grammar.start()));
                let message = say!(lang, start, other = found;
                    en: "the start is `{start}`, whose rule is the first, so `{other}` is never used",
                    ru: "начальный символ — `{start}`, так как его правило первое, и `{other}` нигде не используется",
                );
                let help = say!(lang, name = found;
                    en: "if `{name}` is the start, move its rule to the top",
                    ru: "если начальный символ — `{name}`, поставьте его правило первым",
                );
                warning(message, help)
            }
            Doubt::UnmatchedOperator => {
                let help = match &meant {
                    Some(meant) => lang.did_you_mean(meant),
                    None => say!(lang;
                        en: "list terminals, or the texts of lexemes, with spaces between them",
                        ru: "перечислите через пробел терминалы или тексты лексем",
                    ),
                };
                let message = say!(lang, operator = found;
                    en: "`{operator}` matches no operator of the grammar, so its precedence does nothing",
                    ru: "в грамматике нет операции `{operator}`, поэтому её приоритет ни на что не влияет",
                );
                warning(message, help)
            }
            Doubt::UndeclaredPrec => {
                let message = say!(lang, operator = found;
                    en: "`{operator}` has no precedence, so this `%prec` does nothing",
                    ru: "приоритет `{operator}` не задан, поэтому этот `%prec` ни на что не влияет",
                );
                let help = say!(lang, operator = found;
                    en: "add a line such as `%right {operator}`",
                    ru: "добавьте строку вида `%right {operator}`",
                );
                warning(message, help)
            }
            Doubt::IdlePrecedence => {
                let message = say!(lang;
                    en: "precedence does nothing to this grammar's trees",
                    ru: "приоритеты операций не влияют на деревья этой грамматики",
                );
                let help = say!(lang;
                    en: "`%left`, `%right` and `%nonassoc` choose among the trees of rules such as `E -> E+E`, and there are none here",
                    ru: "`%left`, `%right` и `%nonassoc` выбирают одно из деревьев для правил вида `E -> E+E`, а здесь таких правил нет",
                );
                warning(message, help)
            }
        };
        if edits.is_empty() {
            return diagnostic;
        }
        let fix = Fix::new(source, edits.into_iter().map(Change::from));
        diagnostic.with_fix(fix.certain_if(is_certain))
    }
}
