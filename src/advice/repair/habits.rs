//! Wrong forms that people bring from other languages or from a listing, each with its right form.
//!
//! The table says nothing of any grammar. A habit is tried only where the parser has failed, and
//! counts only if the parser then goes on. So in a language that allows an initial value, the
//! first row is never needed, and in one that lacks `declare`, the rows with it are passed over.

use langc_lexer::Role;

use super::pattern;
use super::rewrite::{Case, Explain, Odds, Rewrite, certain, likely, stand_in};
use super::scene::Scene;
use crate::messages::ideas::{Idea, idea_of};
use crate::messages::mistake::Mistake;
use crate::wording::say;

/// What is written, what is meant, the price, and the words. [`pattern`] has the notation.
#[rustfmt::skip]
const HABITS: &[(&str, &str, Odds, Explain)] = &[
    ("TYPE NAME =",                 "TYPE NAME ; NAME =",              certain(3),  initial_value),
    ("NAME : TYPE",                 "type NAME",                       certain(4),  type_comes_first),
    ("^ NAME : TYPE",               "declare type NAME",               certain(5),  type_comes_first),
    ("function NAME (…) :|-> TYPE ; {", "type function NAME (…) {",    certain(4),  type_comes_first),
    ("function NAME (…) :|-> TYPE", "type function NAME (…)",          certain(4),  type_comes_first),
    ("function NAME (…) :|-> TYPE", "function type NAME (…)",          certain(4),  type_comes_first),
    ("TYPE NAME",                   "NAME : type",                     certain(4),  type_comes_last),
    ("^ HEAD main ()? ;?",          "main",                            certain(3),  main_is_plain),
    ("^ HEAD main () : TYPE",       "main",                            certain(3),  main_is_plain),
    ("^ HEAD main (…)",             "main",                            likely(7),   main_is_plain),
    ("^ HEAD NAME (…) { }",         "declare type function NAME (…)",  certain(3),  empty_body),
    ("^ declare $",                 "declare type name ;",             likely(7),   unfinished),
    ("^ declare TYPE $",            "declare TYPE name ;",             likely(7),   unfinished),
    ("function NAME ()",            "function NAME ( int value )",     stand_in(6), no_parameters),
    ("function NAME {",             "function NAME ( int value ) {",   stand_in(6), no_parameters),
    ("INSIDE TYPE NAME = OPERAND",  "TYPE NAME",                       stand_in(6), default_value),
    ("NAME ( )",                    "NAME ( value )",                  stand_in(7), no_arguments),
    ("FUNCTION OPERAND",            "FUNCTION ( OPERAND )",            likely(5),   bare_argument),
    ("(|, TYPE NAME",               "(|, NAME",                        certain(7),  type_in_call),
    ("print ( VALUE )",             "print VALUE",                     certain(4),  needless_brackets),
    ("read NAME ,",                 "read NAME ; read",                certain(4),  reads_one),
    ("else if",                     "elif",                            certain(3),  other_words),
    ("elif",                        "else if",                         certain(2),  other_words),
    ("^ NAME !=|<=|>=|%=|&=|^=",    "NAME =",                          stand_in(4), no_assignment),
    ("= NAME =",                    "= NAME +",                        stand_in(8), chained_assignment),
    ("NAME ++|--",                  "NAME",                            stand_in(6), step_in_expression),
    ("OPERAND […]",                 "OPERAND",                         stand_in(5), no_arrays),
    ("[…]",                         "value",                           stand_in(6), no_arrays),
    ("OPERAND . NAME (…)?",         "value",                           stand_in(5), no_methods),
    ("$ NUMBER .|)|:",              "",                                certain(3),  numbered_lines),
];

pub(super) fn habits_at<'a>(scene: &Scene<'a>, start: usize) -> impl Iterator<Item = Rewrite<'a>> {
    let has_indexes = scene.dialect.with_role(Role::OpenIndex).is_some();
    let possible =
        HABITS.iter().filter(move |(written, ..)| !has_indexes || !written.contains("[…]"));
    possible.filter_map(move |&(written, meant, odds, explain)| {
        let (range, pieces) = pattern::rewrite(scene, start, written, meant)?;
        Some(Rewrite::new(range, pieces, odds, explain))
    })
}

fn initial_value(case: &Case) -> Mistake {
    case.rewrites(say!(case.lang;
        en: "a declaration cannot have an initial value",
        ru: "в объявлении не может быть начального значения",
    ))
}

fn type_comes_first(case: &Case) -> Mistake {
    case.rewrites(say!(case.lang;
        en: "the type comes before the name, not after it",
        ru: "тип пишется перед именем, а не после него",
    ))
}

fn type_comes_last(case: &Case) -> Mistake {
    case.rewrites(say!(case.lang;
        en: "the type comes after the name, not before it",
        ru: "тип пишется после имени, а не перед ним",
    ))
}

fn main_is_plain(case: &Case) -> Mistake {
    let main = case.scene.dialect.own(Idea::Main).unwrap_or_default();
    if case.found() == ";" {
        return case.says(case.lang.unexpected("`;`")).help(case.lang.remove("`;`"));
    }
    let message = say!(case.lang, main;
        en: "`{main}` is written without a type, other words and parameters",
        ru: "`{main}` пишется без типа, других слов и параметров",
    );
    case.says_of_all(message).help(say!(case.lang, main;
        en: "write `{main}` alone before its body",
        ru: "оставьте в заголовке одно слово `{main}`",
    ))
}

fn empty_body(case: &Case) -> Mistake {
    let mistake = case.rewrites(say!(case.lang;
        en: "a function is declared here by its prototype, which has no body",
        ru: "здесь функция объявляется прототипом, а у прототипа нет тела",
    ));
    Mistake { span: case.scene.span(case.range.clone()), ..mistake }
}

fn unfinished(case: &Case) -> Mistake {
    let lang = case.lang;
    let mistake = case
        .misses(say!(lang; en: "this declaration is not finished", ru: "объявление не закончено"));
    let help = match case.adds_used_name {
        true => {
            say!(lang, rest = case.added; en: "finish it with `{rest}`", ru: "допишите `{rest}`")
        }
        false => say!(lang; en: "finish the declaration", ru: "допишите объявление"),
    };
    mistake.help(help)
}

fn no_parameters(case: &Case) -> Mistake {
    let message = say!(case.lang;
        en: "a function takes at least one parameter",
        ru: "у функции должен быть хотя бы один параметр",
    );
    case.says(message).help(say!(case.lang;
        en: "add one, even if the function does not use it",
        ru: "добавьте параметр, даже если функции он не нужен",
    ))
}

fn default_value(case: &Case) -> Mistake {
    let message = say!(case.lang;
        en: "a parameter cannot have a default value",
        ru: "у параметра не может быть значения по умолчанию",
    );
    case.says(message).help(say!(case.lang;
        en: "remove the value, and pass it in each call",
        ru: "удалите значение и передавайте его при каждом вызове",
    ))
}

fn no_arguments(case: &Case) -> Mistake {
    let lang = case.lang;
    let function = case.scene.token(case.range.start);
    let identifiers = case.scene.program.identifiers();
    let signature = identifiers.link(function.at).and_then(|it| identifiers.first_signature(it));
    let own = signature.map(|index| identifiers.parameters(&identifiers.signatures[index]).len());
    let library = case.scene.dialect.language.conventions().and_then(|conventions| {
        Some(conventions.library[conventions.library_function(&function.text)?].parameters.len())
    });
    let message = match own.or(library).filter(|&count| count > 0) {
        Some(count) => lang.argument_count(&function.text, lang.arguments(count), 0),
        None => {
            say!(lang;
                en: "a call needs at least one argument",
                ru: "в вызове нужен хотя бы один аргумент",
            )
        }
    };
    case.misses(message).help(say!(lang;
        en: "pass a value for each parameter",
        ru: "передайте по значению на каждый параметр",
    ))
}

fn bare_argument(case: &Case) -> Mistake {
    case.rewrites(say!(case.lang;
        en: "the arguments of a call stand in brackets",
        ru: "аргументы вызова пишутся в скобках",
    ))
}

fn type_in_call(case: &Case) -> Mistake {
    let message = say!(case.lang;
        en: "the arguments of a call are written without types",
        ru: "аргументы вызова пишутся без типов",
    );
    let mut mistake = case
        .says(message)
        .help(say!(case.lang; en: "leave only the values", ru: "оставьте только значения"));
    let is_assigned = case.scene.open_bracket(case.range.end).is_some_and(|open| {
        case.scene.role(open - 1) == Role::Name && !case.scene.is_declaring(open.saturating_sub(2))
    });
    if !is_assigned {
        mistake.doubt();
    }
    mistake
}

fn needless_brackets(case: &Case) -> Mistake {
    case.rewrites(say!(case.lang, keyword = case.scene.text(case.range.start);
        en: "`{keyword}` takes its value without brackets",
        ru: "значение после `{keyword}` пишется без скобок",
    ))
}

fn reads_one(case: &Case) -> Mistake {
    case.rewrites(say!(case.lang, keyword = case.scene.text(case.range.start);
        en: "`{keyword}` takes one variable",
        ru: "`{keyword}` читает одну переменную",
    ))
}

fn other_words(case: &Case) -> Mistake {
    case.says(case.lang.not_in_language(case.found())).help(case.lang.write_instead(&case.added))
}

fn no_assignment(case: &Case) -> Mistake {
    case.says(case.lang.no_such_operator(case.found())).help(say!(case.lang, sign = case.added;
        en: "a statement can assign the variable a value, with `{sign}`",
        ru: "оператор может присвоить переменной значение с помощью `{sign}`",
    ))
}

fn chained_assignment(case: &Case) -> Mistake {
    let message = say!(case.lang;
        en: "assignments cannot be chained",
        ru: "присваивания нельзя записывать цепочкой",
    );
    case.says(message).help(say!(case.lang;
        en: "assign to each variable in a statement of its own",
        ru: "присвойте значение каждой переменной отдельным оператором",
    ))
}

fn step_in_expression(case: &Case) -> Mistake {
    case.says(case.lang.no_such_operator(case.found())).help(say!(case.lang;
        en: "change the variable in a statement of its own",
        ru: "измените значение переменной отдельным оператором",
    ))
}

fn no_arrays(case: &Case) -> Mistake {
    let message = say!(case.lang;
        en: "this language has no arrays or indexes",
        ru: "в этом языке нет массивов и индексов",
    );
    case.says(message).help(say!(case.lang;
        en: "use a variable for each value",
        ru: "заведите переменную для каждого значения",
    ))
}

fn no_methods(case: &Case) -> Mistake {
    let message = say!(case.lang;
        en: "this language has no methods or fields",
        ru: "в этом языке нет методов и полей",
    );
    let scene = case.scene;
    let method = case.range.clone().rfind(|&at| scene.text(at - 1) == ".");
    let function = method.and_then(|at| scene.dialect.own(idea_of(scene.text(at))?));
    case.says(message).help(match function {
        Some(function) => {
            say!(case.lang, function; en: "use `{function}(…)`", ru: "используйте `{function}(…)`")
        }
        None => say!(case.lang;
            en: "pass the value to a function as its argument",
            ru: "передайте значение функции как аргумент",
        ),
    })
}

fn numbered_lines(case: &Case) -> Mistake {
    let message = say!(case.lang;
        en: "the lines start with their numbers",
        ru: "строки начинаются со своих номеров",
    );
    let mistake = case.says(message).help(say!(case.lang;
        en: "remove the numbers: they were pasted with the program",
        ru: "удалите номера: они скопированы вместе с программой",
    ));
    Mistake { goes_on: true, ..mistake }
}
