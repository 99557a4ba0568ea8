//! Wrong forms that people bring from other languages or from a listing, each with its right form.
//!
//! The table says nothing of any grammar. A habit is tried only where the parser has failed, and
//! counts only if the parser then goes on. So in a language that allows an initial value, the
//! first row is never needed, and in one that lacks `declare`, the rows with it are passed over.

use langc_lexer::Role;

use super::pattern;
use super::rewrite::{Case, Explain, Rewrite};
use super::scene::Scene;
use crate::messages::ideas::{Idea, idea_of};
use crate::messages::mistake::Trust::{Certain, Likely, StandIn};
use crate::messages::mistake::{Mistake, Trust};
use crate::wording::say;

/// What is written, what is meant, the price, and the words. [`pattern`] has the notation.
#[rustfmt::skip]
const HABITS: &[(&str, &str, u32, Trust, Explain)] = &[
    ("TYPE NAME =",                 "TYPE NAME ; NAME =",              3, Certain, initial_value),
    ("NAME : TYPE",                 "type NAME",                       4, Certain, type_comes_first),
    ("^ NAME : TYPE",               "declare type NAME",               5, Certain, type_comes_first),
    ("function NAME (…) :|-> TYPE ; {", "type function NAME (…) {",    4, Certain, type_comes_first),
    ("function NAME (…) :|-> TYPE", "type function NAME (…)",          4, Certain, type_comes_first),
    ("function NAME (…) :|-> TYPE", "function type NAME (…)",          4, Certain, type_comes_first),
    ("TYPE NAME",                   "NAME : type",                     4, Certain, type_comes_last),
    ("^ HEAD main ()? ;?",          "main",                            3, Certain, main_is_plain),
    ("^ HEAD main () : TYPE",       "main",                            3, Certain, main_is_plain),
    ("^ HEAD main (…)",             "main",                            7, Likely,  main_is_plain),
    ("^ HEAD NAME (…) { }",         "declare type function NAME (…)",  3, Certain, empty_body),
    ("^ declare $",                 "declare type name ;",             7, Likely,  unfinished),
    ("^ declare TYPE $",            "declare TYPE name ;",             7, Likely,  unfinished),
    ("function NAME ()",            "function NAME ( int value )",     6, StandIn, no_parameters),
    ("function NAME {",             "function NAME ( int value ) {",   6, StandIn, no_parameters),
    ("TYPE NAME = OPERAND ,|)",     "TYPE NAME ,|)",                   6, StandIn, default_value),
    ("NAME ( )",                    "NAME ( value )",                  7, StandIn, no_arguments),
    ("(|, TYPE NAME",               "(|, NAME",                        7, Certain, type_in_call),
    ("= NAME =",                    "= NAME +",                        8, StandIn, chained_assignment),
    ("NAME ++|--",                  "NAME",                            6, StandIn, step_in_expression),
    ("OPERAND […]",                 "OPERAND",                         5, StandIn, no_arrays),
    ("[…]",                         "value",                           6, StandIn, no_arrays),
    ("OPERAND . NAME (…)?",         "value",                           5, StandIn, no_methods),
    ("$ NUMBER .|)|:",              "",                                3, Certain, numbered_lines),
];

pub(super) fn habits_at<'a>(scene: &Scene<'a>, start: usize) -> impl Iterator<Item = Rewrite<'a>> {
    HABITS.iter().filter_map(move |&(written, meant, price, trust, explain)| {
        let (range, pieces) = pattern::rewrite(scene, start, written, meant)?;
        Some(Rewrite::new(range, pieces, price, explain).trusted(trust))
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
        return case.says(case.lang.unexpected("`;`")).help(case.remove_it());
    }
    let message = say!(case.lang, main;
        en: "`{main}` is written without a type, other words and parameters",
        ru: "`{main}` пишется без типа, других слов и параметров",
    );
    let mistake = case.says(message).help(say!(case.lang, main;
        en: "write `{main}` alone before its body",
        ru: "оставьте в заголовке одно слово `{main}`",
    ));
    Mistake { span: case.scene.span(case.range.clone()), ..mistake }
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
    let help = match case.names_the_authors() {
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
            say!(lang; en: "a call needs at least one argument", ru: "в вызове нужен хотя бы один аргумент")
        }
    };
    case.misses(message).help(say!(lang;
        en: "pass a value for each parameter",
        ru: "передайте по значению на каждый параметр",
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
