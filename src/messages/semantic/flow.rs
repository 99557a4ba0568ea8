//! Statements that do not fit together, and expressions that are not computed as the tree shows.

use std::ops::Range;

use langc_lexer::Position;
use langc_semantics::{Disagreement, Typed};

use super::types::at_value;
use crate::diagnostic::{Code, Diagnostic, Phase};
use crate::messages::Subject;
use crate::source::text::shorten;
use crate::wording::say;

pub(super) fn stray_else(subject: Subject, keyword: Position) -> Diagnostic {
    let message = say!(subject.lang, keyword = subject.text(keyword);
        en: "this `{keyword}` has no branch to go on from",
        ru: "для этого `{keyword}` нет условия, к которому оно относилось бы",
    );
    subject.error(Code::UnexpectedLexeme, message, keyword).help(say!(subject.lang;
        en: "it must come right after the body of a branch that has a condition",
        ru: "оно должно стоять сразу после тела ветви с условием",
    ))
}

pub(super) fn stray_case(subject: Subject, keyword: Position) -> Diagnostic {
    let message = say!(subject.lang, keyword = subject.text(keyword);
        en: "`{keyword}` stands outside any statement that chooses among cases",
        ru: "`{keyword}` стоит вне оператора выбора",
    );
    subject.error(Code::UnexpectedLexeme, message, keyword)
}

pub(super) fn case_type(subject: Subject, value: &Typed, case: &Typed) -> Diagnostic {
    let [wanted, given] = [value, case].map(|it| subject.type_name(it.value_type));
    let message = say!(subject.lang, wanted, given;
        en: "this case must be `{wanted}`, not `{given}`",
        ru: "значение этой ветви должно иметь тип `{wanted}`, а не `{given}`",
    );
    let label = say!(subject.lang; en: "it is compared with this", ru: "оно сравнивается с этим");
    at_value(subject, Code::OperandType, message, case).at(
        subject.source,
        subject.spans(value.lexemes.clone()),
        label,
    )
}

pub(super) fn duplicate_case(subject: Subject, position: Position, first: Position) -> Diagnostic {
    let message = say!(subject.lang;
        en: "this case repeats an earlier one",
        ru: "эта ветвь повторяет одну из предыдущих",
    );
    subject.error(Code::DuplicateCase, message, position).at(
        subject.source,
        subject.span(first),
        subject.lang.first_written_here(),
    )
}

pub(super) fn no_body(subject: Subject, keyword: Position) -> Diagnostic {
    let message = say!(subject.lang, keyword = subject.text(keyword);
        en: "this `{keyword}` has no block or statement for its body",
        ru: "у этого `{keyword}` нет тела: ни блока, ни оператора",
    );
    subject.error(Code::UnexpectedLexeme, message, keyword)
}

pub(super) fn unclear_body(
    subject: Subject,
    keyword: Position,
    list: Range<Position>,
) -> Diagnostic {
    let Subject { source, lang, .. } = subject;
    let message = say!(lang, keyword = subject.text(keyword);
        en: "nothing shows where the body of this `{keyword}` ends",
        ru: "непонятно, где кончается тело этого `{keyword}`",
    );
    let label = say!(lang;
        en: "from here the grammar has a list of statements, and no lexeme closes it",
        ru: "отсюда по грамматике идёт список операторов, и никакая лексема его не закрывает",
    );
    subject
        .error(Code::BadSemantics, message, keyword)
        .at(source, subject.span(list.start), label)
        .help(say!(lang;
            en: "in the semantics file, write `next` for the body if it is one statement, or `(do N)` if it is all of the list `N`; if the list only comes after the statement, give its alternative the action `skip`",
            ru: "в файле семантики напишите вместо тела `next`, если это один оператор, или `(do N)`, если это весь список `N`; если список просто идёт следом, задайте его альтернативе действие `skip`",
        ))
        .in_phase(Phase::Semantic)
}

pub(super) fn unused(subject: Subject, position: Position) -> Diagnostic {
    let message = say!(subject.lang;
        en: "this is written in a form that has no meaning",
        ru: "для такой записи не задан смысл",
    );
    subject.error(Code::UnexpectedLexeme, message, position).note(say!(subject.lang;
        en: "the grammar allows it, but the semantics file calls its alternative `unused`",
        ru: "грамматика её допускает, но в файле семантики её альтернатива помечена как `unused`",
    ))
}

pub(crate) fn tree_differs(subject: Subject, found: &Disagreement) -> Diagnostic {
    let Subject { source, lang, .. } = subject;
    let side = |lexemes: Range<Position>| {
        let texts = lexemes.start.up_to(lexemes.end).map(|at| subject.lexemes.text(at));
        let text = shorten(&Vec::from_iter(texts).join(" ")).into_owned();
        if lexemes.end > lexemes.start + 1 { format!("({text})") } else { text }
    };
    let at = found.operator;
    let reading = [found.reach.start..at, at..at + 1, at + 1..found.reach.end].map(side).join(" ");
    let message = say!(lang;
        en: "this expression is not computed as its parse tree shows",
        ru: "это выражение вычисляется не так, как показывает его дерево разбора",
    );
    let label = say!(lang; en: "in the tree, this is one operand", ru: "в дереве это один операнд");
    Diagnostic::new(Code::TreeDiffers, message)
        .at(source, subject.spans(found.operand.clone()), label)
        .note(say!(lang, reading = reading.trim();
            en: "a run goes by the priorities, which make it `{reading}`",
            ru: "выполнение следует приоритетам, а по ним получается `{reading}`",
        ))
        .help(say!(lang;
            en: "make the `%left` and `%right` lines of the semantics file agree with the grammar",
            ru: "согласуйте строки `%left` и `%right` в файле семантики с грамматикой",
        ))
}

pub(super) fn unclosed_function(subject: Subject, name: Position) -> Diagnostic {
    let message = say!(subject.lang, name = subject.text(name);
        en: "by the `%block` lines, the function `{name}` never ends",
        ru: "по строкам `%block` функция `{name}` нигде не кончается",
    );
    let help = say!(subject.lang;
        en: "each opening lexeme needs its own closing one: for `if … then … elif … then … fi`, pair `if` with `fi`, not `then`",
        ru: "каждой открывающей лексеме нужна своя закрывающая: в `if … then … elif … then … fi` пару для `fi` составляет `if`, а не `then`",
    );
    subject.error(Code::BadSemantics, message, name).help(help).in_phase(Phase::Semantic)
}
