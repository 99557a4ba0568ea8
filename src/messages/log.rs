//! Where the log of a student's parser leaves the lab's search.

use langc_parser::grammar::{Cause, Deviation, Due, Grammar, LabMove, LogVerdict};

use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::shorten;
use crate::source::{Source, Span};
use crate::wording::{Lang, phrases, say};

pub(crate) fn no_trace(log: &Source, lang: Lang) -> Diagnostic {
    let message = say!(lang, file = log.name();
        en: "`{file}` has no trace of the lab's parser",
        ru: "в `{file}` нет трассировки синтаксического анализатора",
    );
    Diagnostic::new(Code::BadLog, message).in_file(log.name()).help(say!(lang;
        en: "a trace starts with a row such as `0   : S->aXc  abdc  S$`; `langc trace --style lab` prints one",
        ru: "трассировка начинается со строки вида `0   : S->aXc  abdc  S$`; образец выводит `langc trace --style lab`",
    ))
}

/// Says what the log does, what was due, and why.
pub(crate) fn wrong_move(
    log: &Source,
    deviation: &Deviation,
    grammar: &Grammar,
    tape: &[&str],
    lang: Lang,
) -> Diagnostic {
    let Deviation { span, cause, due, position, other_tape, .. } = deviation;
    match cause {
        Cause::NotUnderstood => return not_understood(log, span.clone(), lang),
        Cause::GoesOn => return goes_on(log, span.clone(), *due, lang),
        _ => {}
    }
    let spell =
        |symbols: &[&str]| shorten(&symbols.join(grammar.notation().separator())).into_owned();
    let (stack, rest) = (spell(&deviation.stack), spell(&tape[*position..]));
    let (top, lexeme) = (deviation.stack[0], tape.get(*position));
    let row = due_row(deviation, grammar);
    let message = match (cause, due) {
        (Cause::Success, Due::Rejection) => say!(lang;
            en: "the parser announces success, though its search has failed",
            ru: "анализатор сообщает об успехе, хотя перебор закончился неудачей",
        ),
        (Cause::Success, _) if deviation.stack.len() > 1 => say!(lang, stack;
            en: "the parser announces success with `{stack}` still on its stack",
            ru: "анализатор сообщает об успехе, хотя в стеке осталось `{stack}`",
        ),
        (Cause::Success, _) if lexeme.is_some() => say!(lang, tape = rest;
            en: "the parser announces success with `{tape}` still on its tape",
            ru: "анализатор сообщает об успехе, хотя на ленте осталось `{tape}`",
        ),
        (Cause::Ended, _) => say!(lang;
            en: "the trace ends before the search does",
            ru: "трассировка обрывается раньше, чем кончается перебор",
        ),
        (Cause::OtherStack(shown), _) => say!(lang, shown = shorten(shown), due = stack;
            en: "the stack is `{shown}`, and should be `{due}`",
            ru: "в стеке `{shown}`, а должно быть `{due}`",
        ),
        (Cause::OtherRule { is_known: false }, _) => say!(lang;
            en: "the parser applies a chain that it cannot have taken from this grammar",
            ru: "анализатор применяет цепочку, которую не мог взять из этой грамматики",
        ),
        (Cause::OtherRule { .. }, _) => say!(lang;
            en: "the parser applies the wrong chain",
            ru: "анализатор применяет не ту цепочку",
        ),
        (Cause::OtherCount, _) => say!(lang;
            en: "the number of saved states is wrong",
            ru: "неверное число сохранённых состояний",
        ),
        _ => say!(lang;
            en: "the parser makes the wrong move",
            ru: "анализатор выполняет не то действие",
        ),
    };
    let why = match (*due, lexeme) {
        (Due::Move(LabMove::Expand(_)), Some(lexeme)) => say!(lang, top, lexeme;
            en: "`{top}` is on top, and this is its first untried chain that starts with `{lexeme}`",
            ru: "на вершине стека `{top}`, и это первая из его непроверенных цепочек, которая начинается с `{lexeme}`",
        ),
        (Due::Move(LabMove::Expand(_)), None) => say!(lang;
            en: "the tape is empty, and the start symbol has an empty chain",
            ru: "лента пуста, а у начального символа есть пустая цепочка",
        ),
        (Due::Move(LabMove::Match), _) => say!(lang, top;
            en: "`{top}` is both on top and next on the tape, so it leaves both",
            ru: "`{top}` стоит и на вершине стека, и на ленте: он снимается со стека, а лента сдвигается",
        ),
        (Due::Move(LabMove::Mismatch), Some(lexeme)) => say!(lang, top, lexeme;
            en: "`{top}` is on top and the next lexeme is `{lexeme}`, so the parser must go back",
            ru: "на вершине стека `{top}`, а на ленте `{lexeme}`, поэтому нужен возврат",
        ),
        (Due::Move(LabMove::NoAlternative), Some(lexeme)) => say!(lang, top, lexeme;
            en: "`{top}` has no untried chain that starts with `{lexeme}`, so the parser must go back",
            ru: "у `{top}` нет непроверенных цепочек, которые начинаются с `{lexeme}`, поэтому нужен возврат",
        ),
        (Due::Move(LabMove::Mismatch | LabMove::NoAlternative), None) => say!(lang;
            en: "the tape's end is success only if the stack holds nothing but its bottom; otherwise the parser must go back",
            ru: "конец ленты означает успех, только если в стеке остался один маркер дна; иначе нужен возврат",
        ),
        (Due::Move(LabMove::Accept), _) => lang.all_read(),
        (Due::Save(_), _) => say!(lang;
            en: "a state is saved with each chain that is applied, and dropped when it is restored",
            ru: "состояние сохраняется при каждом применении цепочки и удаляется при восстановлении",
        ),
        (Due::Restore, _) => say!(lang;
            en: "after a failure the parser restores the last saved state, as long as there is one",
            ru: "после неудачи анализатор восстанавливает последнее сохранённое состояние, пока они есть",
        ),
        (Due::StackAfter(Some(LabMove::Expand(rule))), _) => {
            say!(lang, rule = shorten(&grammar.spell_lab_rule(rule));
                en: "`{rule}` replaces the nonterminal on top by the chain, with its first symbol on top",
                ru: "`{rule}` заменяет нетерминал на вершине стека цепочкой, первым символом вверх",
            )
        }
        (Due::StackAfter(Some(_)), _) => say!(lang;
            en: "a match takes one terminal off the stack",
            ru: "при чтении лексемы со стека снимается один терминал",
        ),
        (Due::StackAfter(None), _) => say!(lang;
            en: "restoring brings back the stack as it was before the last chain was applied",
            ru: "восстановление возвращает стек таким, каким он был до применения последней цепочки",
        ),
        (Due::Rejection, _) => lang.nothing_saved(),
    };
    let label = match due {
        Due::Move(LabMove::Match) => say!(lang, terminal = top;
            en: "a match of `{terminal}` was due",
            ru: "ожидалось чтение `{terminal}`",
        ),
        Due::StackAfter(_) => lang.due_stack(&stack),
        _ if matches!(cause, Cause::OtherStack(_)) => lang.due_stack(&stack),
        _ => say!(lang, row = shorten(&row);
            en: "`{row}` was due",
            ru: "ожидалось `{row}`",
        ),
    };
    let state = match lexeme {
        Some(_) => say!(lang, tape = rest, stack;
            en: "here the tape is `{tape}`, and the stack is `{stack}`",
            ru: "в этот момент на ленте `{tape}`, в стеке `{stack}`",
        ),
        None => say!(lang, stack;
            en: "here the tape is read, and the stack is `{stack}`",
            ru: "в этот момент лента прочитана, в стеке `{stack}`",
        ),
    };
    let mut error =
        Diagnostic::new(Code::WrongMove, message).at(log, span.clone(), label).note(state);
    if let Some(shown) = other_tape {
        error = error.note(say!(lang, tape = shorten(shown);
            en: "the log shows another tape there: `{tape}`",
            ru: "в протоколе на этом месте другая лента: `{tape}`",
        ));
    }
    if *cause == Cause::Ended {
        error = error.note(say!(lang;
            en: "a log loses its end when the translator crashes, or exits without closing the file",
            ru: "протокол теряет конец, если транслятор аварийно завершился или не закрыл файл",
        ));
    }
    error.help(why)
}

fn not_understood(log: &Source, row: Span, lang: Lang) -> Diagnostic {
    let message = say!(lang;
        en: "this row of the trace is not understood, so the log cannot be called right",
        ru: "эту строку трассировки не удалось понять, поэтому протокол нельзя признать верным",
    );
    Diagnostic::new(Code::BadLog, message).at(log, row, "").help(say!(lang;
        en: "a row has a rule with the tape and the stack, those two alone, or a word such as `SAVESTATE`; `langc trace --style lab` prints a sample",
        ru: "в строке должны быть правило, лента и стек, или только лента и стек, или слово вроде `SAVESTATE`; образец выводит `langc trace --style lab`",
    ))
}

fn goes_on(log: &Source, row: Span, end: Due, lang: Lang) -> Diagnostic {
    let message = say!(lang;
        en: "the trace goes on after the search has ended",
        ru: "трассировка продолжается, хотя перебор уже закончен",
    );
    let why = if end == Due::Rejection { lang.nothing_saved() } else { lang.all_read() };
    Diagnostic::new(Code::WrongMove, message).at(log, row, "").help(why)
}

/// The verdict on a log, which `wrong_move` explains if it is not right.
pub(crate) fn summary(verdict: &LogVerdict, line: Option<usize>, lang: Lang) -> String {
    let (line, moves) = (line.unwrap_or_default(), lang.log_moves(verdict.moves));
    match verdict.outcome {
        Ok(true) => say!(lang, moves;
            en: "the log is right: {moves}, and the tape is accepted",
            ru: "протокол верен: {moves}, цепочка допущена",
        ),
        Ok(false) => say!(lang, moves;
            en: "the log is right: {moves}, and the tape is rejected",
            ru: "протокол верен: {moves}, цепочка отвергнута",
        ),
        Err(Deviation { cause: Cause::NotUnderstood, .. }) => say!(lang, line, moves;
            en: "line {line} is not understood, after {moves} in agreement",
            ru: "не удалось понять строку {line}; верная часть — {moves}",
        ),
        Err(_) => say!(lang, line, moves;
            en: "line {line} differs, after {moves} in agreement",
            ru: "расхождение в строке {line}; верная часть — {moves}",
        ),
    }
}

/// What counts in the row that was due: its move, its rule, or else its stack.
pub(crate) fn due_row(deviation: &Deviation, grammar: &Grammar) -> String {
    let stack = |matched: usize| deviation.stack[matched..].join(grammar.notation().separator());
    match deviation.due {
        Due::Move(LabMove::Expand(rule)) => grammar.spell_lab_rule(rule),
        Due::Move(LabMove::Match) => stack(1),
        Due::Move(LabMove::Mismatch) => Lang::LAB_MISMATCH.into(),
        Due::Move(LabMove::NoAlternative) => Lang::LAB_NO_CHAIN.into(),
        Due::Move(LabMove::Accept) => "LENTA_END".into(),
        Due::Save(count) => format!("SAVESTATE: {count}"),
        Due::Restore => "RESSTATE".into(),
        Due::StackAfter(_) => stack(0),
        Due::Rejection => "------>NS_NORULE".into(),
    }
}

phrases! {
    all_read() {
        en: "the tape is read and the stack holds only its bottom, so the tape is accepted",
        ru: "лента прочитана, и в стеке только маркер дна: цепочка допущена",
    }
    nothing_saved() {
        en: "no saved state is left, so the tape is rejected",
        ru: "сохранённых состояний не осталось: цепочка отвергнута",
    }
    due_stack(stack) { en: "the stack `{stack}` was due", ru: "ожидался стек `{stack}`" }
}
