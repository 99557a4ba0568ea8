//! A transformed grammar. As text it is a grammar file, with the working in comments.

use std::io::{self, Write};

use langc_parser::grammar::{Action, Analysis, Grammar, Step, Transformed};
use serde::Serialize;

use crate::view::format::json::{self, fields};
use crate::wording::{Lang, say};

pub(crate) fn json(result: &Transformed, with_steps: bool, lang: Lang) -> impl Serialize {
    let steps = result.steps.iter();
    let steps = steps.map(move |step| fields! { action: explain(step, lang), rules: &step.rules });
    fields! { grammar: result.grammar.to_string(), steps?: with_steps.then(|| json::array(steps)) }
}

pub(crate) fn write(
    out: &mut impl Write,
    original: &Grammar,
    Transformed { grammar, steps, .. }: &Transformed,
    with_steps: bool,
    lang: Lang,
) -> io::Result<()> {
    if with_steps {
        write_steps(out, steps, lang)?;
    } else if !Analysis::new(grammar).is_productive(grammar.start()) {
        writeln!(out, "# {}", lang.language_is_empty())?;
    }
    if grammar.levels().len() < original.levels().len() {
        writeln!(
            out,
            "# {}",
            say!(lang;
                en: "%left and %right are left out: these rules give the same tapes, but other trees.",
                ru: "%left и %right опущены: эти правила дают те же цепочки, но другие деревья.",
            )
        )?;
    }
    write!(out, "{grammar}")
}

pub(crate) fn write_steps(out: &mut impl Write, steps: &[Step], lang: Lang) -> io::Result<()> {
    if steps.is_empty() {
        writeln!(
            out,
            "# {}",
            say!(lang;
                en: "The grammar is in this form already.",
                ru: "Грамматика уже в этой форме.",
            )
        )?;
    }
    for (number, step) in (1..).zip(steps) {
        writeln!(out, "# {number}. {}", explain(step, lang))?;
        for line in step.rules.iter().flat_map(|rule| rule.lines()) {
            writeln!(out, "#      {line}")?;
        }
    }
    writeln!(out)
}

fn explain(step: &Step, lang: Lang) -> String {
    let names = step.subjects.join(", ");
    match step.action {
        Action::DropUnproductive => say!(lang, names;
            en: "Drop what derives no tape, with the alternatives that use it: {names}.",
            ru: "Удаляем бесплодные нетерминалы и альтернативы с ними: {names}.",
        ),
        Action::DropUnreachable => say!(lang, names;
            en: "Drop what the start does not reach: {names}.",
            ru: "Удаляем недостижимые нетерминалы: {names}.",
        ),
        Action::EmptyLanguage => lang.language_is_empty(),
        Action::NewStart => say!(lang, name = names;
            en: "Add a new start, since {name} is nullable and stands on a right side.",
            ru: "Вводим новый начальный символ: {name} выводит ε и встречается в правых частях.",
        ),
        Action::SplitNullableRuns => say!(lang;
            en: "Split the alternatives with many nullable symbols, so that removing ε adds few rules.",
            ru: "Разбиваем альтернативы, где много символов выводят ε, иначе правил станет слишком много.",
        ),
        Action::RemoveEpsilon if names.is_empty() => say!(lang;
            en: "Drop the rules that replace a nonterminal by itself.",
            ru: "Удаляем правила, которые заменяют нетерминал им самим.",
        ),
        Action::RemoveEpsilon => say!(lang, names;
            en: "Remove ε: write each alternative with and without the nullable {names}.",
            ru: "Устраняем ε-правила: записываем каждую альтернативу с символами {names} и без них.",
        ),
        Action::MergeCycle => say!(lang, names;
            en: "Break the cycles of unit rules, keeping one nonterminal of each: {names}.",
            ru: "Устраняем циклы из цепных правил, оставляя от каждого один нетерминал: {names}.",
        ),
        Action::RemoveUnitRules => say!(lang;
            en: "Remove the unit rules: a lone nonterminal gives way to its alternatives.",
            ru: "Устраняем цепные правила: одиночный нетерминал заменяем его альтернативами.",
        ),
        Action::Substitute => say!(lang, names;
            en: "Replace a leading {names} by its alternatives.",
            ru: "Вместо {names} в начале правой части подставляем альтернативы.",
        ),
        Action::RemoveDirectRecursion => say!(lang, name = names;
            en: "Turn the left recursion of {name} into right recursion.",
            ru: "Заменяем левую рекурсию в {name} на правую.",
        ),
        Action::LeftCorner => say!(lang, name = names;
            en: "Substitution would grow too much, so apply the left-corner transform to {name}.",
            ru: "Подстановки дали бы слишком много правил, поэтому применяем к {name} преобразование левого угла.",
        ),
        Action::NameTerminals => say!(lang;
            en: "Put nonterminals in place of the terminals that the form does not allow.",
            ru: "Заменяем нетерминалами те терминалы, которых эта форма не допускает.",
        ),
        Action::SplitIntoPairs => say!(lang;
            en: "Split the long alternatives into pairs.",
            ru: "Разбиваем длинные альтернативы на пары.",
        ),
        Action::Factor => say!(lang, name = names;
            en: "Take the common beginnings out of the alternatives of {name}.",
            ru: "Выносим общие префиксы из альтернатив {name}.",
        ),
        Action::ReuseLetters => say!(lang, changes = names;
            en: "Use the letters that have come free: {changes}.",
            ru: "Переименовываем нетерминалы в освободившиеся буквы: {changes}.",
        ),
    }
}
