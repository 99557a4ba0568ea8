//! What keeps a grammar file from being read.

use langc_parser::grammar::{GrammarError, GrammarFault};
use langc_text::spelling::RULE_ARROWS;

use super::{DIRECTIVES, Reporter, is_surely_epsilon, word_of_strangers};
use crate::diagnostic::{Change, Code, Diagnostic, Fix};
use crate::messages::closest;
use crate::messages::comment::comment_above;
use crate::source::Offset;
use crate::source::text::shorten;
use crate::wording::say;

impl Reporter<'_> {
    pub(super) fn error(&self, GrammarError { span, fault }: GrammarError) -> Diagnostic {
        let Reporter { source, lang } = *self;
        let found = shorten(&source.text()[span.clone()]);
        let coded = |code, message| Diagnostic::new(code, message).at(source, span.clone(), "");
        let error = |message| coded(Code::BadGrammar, message);
        match fault {
            GrammarFault::NoRules => error(say!(lang, file = source.name();
                en: "the grammar `{file}` has no rules",
                ru: "в грамматике `{file}` нет ни одного правила",
            ))
            .help(lang.rule_example()),
            GrammarFault::NoArrow if found.starts_with("//") => error(lang.rule_without_arrow())
                .help(lang.kinds_of_grammar_line())
                .certain_fix(source, span.start..span.start + 2, "#"),
            GrammarFault::NoArrow => {
                error(lang.rule_without_arrow()).help(lang.kinds_of_grammar_line())
            }
            GrammarFault::WrongArrow => {
                let is_equation = found.chars().all(|sign| ":=".contains(sign));
                let mut error = error(say!(lang, found;
                    en: "`{found}` is not an arrow",
                    ru: "`{found}` — не стрелка",
                ))
                .help(say!(lang; en: "write `->`, `→` or `::=`", ru: "пишите `->`, `→` или `::=`"));
                if is_equation {
                    error = error.note(say!(lang;
                        en: "after a line `%ebnf`, a rule may be written with `=` or `:`",
                        ru: "при строке `%ebnf` правила можно писать через `=` или `:`",
                    ));
                }
                // Beside true arrows, `G = (…)` is no rule at all, and `S ⇒ aS ⇒ ab` is a
                // derivation.
                let text = source.text();
                let has_arrows = RULE_ARROWS.iter().any(|arrow| text.contains(arrow));
                let rest = &text[span.end..source.line_around(Offset::new(span.end)).end];
                let is_derivation = !is_equation && rest.contains(&*found)
                    || has_arrows && found.contains(['⇒', '⟹']);
                // With quotes or brackets, `a = b` may be EBNF, which needs `%ebnf` instead.
                let may_be_ebnf = is_equation && text.contains(['\'', '"', '[', '{']);
                let may_be_no_rule = is_derivation || may_be_ebnf || is_equation && has_arrows;
                error.with_fix(
                    Fix::new(source, [Change::new(span, "->")]).certain_if(!may_be_no_rule),
                )
            }
            GrammarFault::SpelledEpsilon => {
                let fix = Fix::new(source, [Change::new(span.clone(), "ε")])
                    .certain_if(is_surely_epsilon(&found));
                error(say!(lang, found;
                    en: "`{found}` is not read as the empty alternative",
                    ru: "`{found}` не читается как пустая альтернатива",
                ))
                .help(lang.write_epsilon())
                .with_fix(fix)
            }
            GrammarFault::NumberedRule => error(say!(lang;
                en: "this rule has a number before it",
                ru: "перед правилом стоит его номер",
            ))
            .help(say!(lang;
                en: "leave the number out: a rule starts with its left side",
                ru: "уберите номер: правило начинается с левой части",
            ))
            .certain_fix(source, span, ""),
            GrammarFault::UnpairedBracket => error(say!(lang, bracket = found;
                en: "this `{bracket}` has no pair",
                ru: "у скобки `{bracket}` нет пары",
            ))
            .help(lang.quote_a_terminal(&found)),
            GrammarFault::BadRange => error(say!(lang, range = found;
                en: "`{range}` is not a range",
                ru: "`{range}` — не диапазон",
            ))
            .help(say!(lang;
                en: "a range runs from one character to a later one, as `0..9` does",
                ru: "диапазон идёт от одного знака к другому по возрастанию, например `0..9`",
            )),
            GrammarFault::NotYacc => error(say!(lang, found;
                en: "`{found}` cannot stand here in a yacc grammar",
                ru: "в грамматике yacc здесь не может стоять `{found}`",
            ))
            .help(say!(lang;
                en: "a rule looks like `sum : sum '+' NUM | NUM ;`; for brackets and repeats, add the line `%ebnf`",
                ru: "правило выглядит так: `sum : sum '+' NUM | NUM ;`; для скобок и повторений добавьте строку `%ebnf`",
            )),
            GrammarFault::UnclosedCode => error(lang.pattern_unclosed(found)),
            GrammarFault::Undeclared => error(say!(lang, name = found;
                en: "`{name}` has no rules, and is not a token",
                ru: "у `{name}` нет правил, и как лексема этот символ не объявлен",
            ))
            .help(say!(lang, name = found;
                en: "add a rule for it, or the line `%token {name}`",
                ru: "добавьте для него правило или строку `%token {name}`",
            )),
            GrammarFault::TokenAsNonterminal => error(say!(lang, name = found;
                en: "`{name}` is a token, so it can neither have rules nor be the start",
                ru: "`{name}` — лексема, поэтому у неё не может быть правил и она не может быть начальным символом",
            ))
            .note(say!(lang;
                en: "`%token` and lines such as `%left` declare tokens, and `error` is yacc's own",
                ru: "лексемы объявляют `%token` и строки вида `%left`, а лексема `error` встроена в yacc",
            )),
            GrammarFault::NoLeftSide => error(say!(lang;
                en: "this rule has no left side",
                ru: "у этого правила нет левой части",
            ))
            .help(lang.rule_example()),
            GrammarFault::NotContextFree => error(say!(lang, left = found;
                en: "the left side `{left}` is more than one symbol",
                ru: "в левой части `{left}` больше одного символа",
            ))
            .help(lang.only_context_free()),
            GrammarFault::NotANonterminal => error(say!(lang, left = found;
                en: "the left side `{left}` is not a nonterminal",
                ru: "левая часть `{left}` — не нетерминал",
            ))
            .help(say!(lang;
                en: "a nonterminal is a capital Latin letter or, after a line `%words`, any word without quotes",
                ru: "нетерминал — это заглавная латинская буква, а при строке `%words` — любое слово без кавычек",
            )),
            GrammarFault::NothingToContinue => error(say!(lang;
                en: "`|` continues a rule, but no rule comes before it",
                ru: "`|` продолжает правило, но выше правил нет",
            ))
            .help(lang.rule_example()),
            GrammarFault::Undefined { name } => {
                let name = shorten(&name);
                let error = error(say!(lang, name;
                    en: "the nonterminal `{name}` has no rules",
                    ru: "у нетерминала `{name}` нет правил",
                ))
                .help(lang.add_rule_or_quote(&name));
                match word_of_strangers(source.text(), span.start) {
                    Some(word) => error.note(say!(lang, word;
                        en: "if `{word}` is one symbol, add the line `%words`",
                        ru: "если `{word}` — один символ, добавьте строку `%words`",
                    )),
                    None => error,
                }
            }
            GrammarFault::SecondArrow => error(lang.second_arrow()).help(lang.rule_needs_a_line()),
            GrammarFault::LookAlike { found, meant, may_be_terminal } => {
                let message = say!(lang, found = shorten(&found), meant = shorten(&meant);
                    en: "`{found}` only looks like the nonterminal `{meant}`",
                    ru: "`{found}` только выглядит как нетерминал `{meant}`",
                );
                let mut error = Diagnostic::new(Code::BadGrammar, message);
                if may_be_terminal {
                    error = error.note(say!(lang, found = shorten(&found);
                        en: "a terminal that looks like a nonterminal needs quotes: `'{found}'`",
                        ru: "терминал, похожий на нетерминал, нужно брать в кавычки: `'{found}'`",
                    ));
                }
                let fix = Fix::new(source, [Change::new(span.clone(), &meant)]);
                // A lone letter whose twin stands nowhere may be a terminal that lacks its quotes.
                let is_certain =
                    !may_be_terminal || found.chars().count() > 1 || source.text().contains(&meant);
                self.look_alike(error, span, &found, &meant).with_fix(fix.certain_if(is_certain))
            }
            GrammarFault::TrailingComment => error(lang.comment_after_rule())
                .help(lang.comment_needs_a_line())
                .with_fix(comment_above(source, span)),
            GrammarFault::ControlCharacter => error(say!(lang, found = found.escape_debug();
                en: "the symbol `{found}` holds a control character",
                ru: "в символе `{found}` есть управляющий знак",
            )),
            GrammarFault::UnknownDirective => {
                let choices = lang.one_of(DIRECTIVES.map(|name| format!("`{name}`")));
                let error = error(say!(lang, name = found;
                    en: "a grammar has no directive `{name}`",
                    ru: "неизвестная директива `{name}`",
                ))
                .help(lang.choose_from(choices));
                match closest(&found, DIRECTIVES) {
                    Some(meant) if meant.eq_ignore_ascii_case(&found) => {
                        error.certain_fix(source, span, meant)
                    }
                    Some(meant) => error.fix(source, span, meant),
                    None => error,
                }
            }
            GrammarFault::TextAfterDirective => error(say!(lang;
                en: "this directive must stand alone on its line",
                ru: "в строке с этой директивой больше ничего не пишут",
            )),
            GrammarFault::NoOperators => error(say!(lang, directive = found;
                en: "`{directive}` lists no operators",
                ru: "после `{directive}` нет ни одной операции",
            ))
            .help(say!(lang, directive = found;
                en: "list them with spaces between: `{directive} + -`",
                ru: "перечислите их через пробел: `{directive} + -`",
            )),
            GrammarFault::RepeatedOperator { first } => error(say!(lang, operator = found;
                en: "the operator `{operator}` is given a precedence twice",
                ru: "приоритет операции `{operator}` задан дважды",
            ))
            .at(source, first, lang.first_written_here()),
            GrammarFault::TooLarge(limit) => coded(Code::GrammarTooLarge, self.too_large(limit)),
            GrammarFault::BadXml { cause } => error(say!(lang, cause;
                en: "this JFLAP file is damaged: {cause}",
                ru: "файл JFLAP повреждён: {cause}",
            )),
            GrammarFault::DeepXml => error(say!(lang;
                en: "this XML is nested too deeply to be a JFLAP file",
                ru: "вложенность этого XML слишком велика для файла JFLAP",
            )),
            GrammarFault::NotJflap => error(say!(lang;
                en: "this XML is not a JFLAP file: it has no `<structure>` with a `<type>`",
                ru: "этот XML — не файл JFLAP: в нём нет `<structure>` с элементом `<type>`",
            )),
            GrammarFault::JflapType { found } => {
                let message = say!(lang, found = shorten(&found);
                    en: "this JFLAP file has the type `{found}`, not `grammar`",
                    ru: "тип этого файла JFLAP — `{found}`, а не `grammar`",
                );
                coded(Code::JflapType, message).help(matches!(&*found, "fa" | "re").then(|| {
                    say!(lang;
                        en: "`langc fa` reads finite automata and regular expressions",
                        ru: "конечные автоматы и регулярные выражения читает `langc fa`",
                    )
                }))
            }
        }
    }
}
