//! About the log of a student's parser.

counts! {
    log_moves { en: ["move", "moves"], ru: ["такт", "такта", "тактов"] }
}

messages! {
    log_accepts(moves) {
        en: "the log is right: {moves}, and the tape is accepted",
        ru: "протокол верен: {moves}, цепочка допущена",
    }
    log_rejects(moves) {
        en: "the log is right: {moves}, and the tape is rejected",
        ru: "протокол верен: {moves}, цепочка отвергнута",
    }
    log_differs(line, moves) {
        en: "line {line} differs, after {moves} in agreement",
        ru: "расхождение в строке {line}; верная часть — {moves}",
    }
    log_without_trace(file) {
        en: "`{file}` has no trace of the lab's parser",
        ru: "в `{file}` нет трассировки синтаксического анализатора",
    }
    what_a_trace_looks_like() {
        en: "a trace starts with a row such as `0   : S->aXc  abdc  S$`; `langc trace --style lab` prints one",
        ru: "трассировка начинается со строки вида `0   : S->aXc  abdc  S$`; образец выводит `langc trace --style lab`",
    }
    log_against_lab_grammar() {
        en: "the log was held against the lab's grammar; give your own with `--grammar`",
        ru: "протокол сверялся с грамматикой лабораторной работы; свою укажите в `--grammar`",
    }

    log_accepts_with_stack(stack) {
        en: "the parser announces success with `{stack}` still on its stack",
        ru: "анализатор сообщает об успехе, хотя в стеке осталось `{stack}`",
    }
    log_accepts_with_tape(tape) {
        en: "the parser announces success with `{tape}` still on its tape",
        ru: "анализатор сообщает об успехе, хотя на ленте осталось `{tape}`",
    }
    log_accepts_after_rejection() {
        en: "the parser announces success, though its search has failed",
        ru: "анализатор сообщает об успехе, хотя перебор закончился неудачей",
    }
    log_ends_early() { en: "the trace ends before the search does", ru: "трассировка обрывается раньше, чем кончается перебор" }
    why_logs_end_early() {
        en: "a log loses its end when the translator crashes, or exits without closing the file",
        ru: "протокол теряет конец, если транслятор аварийно завершился или не закрыл файл",
    }
    log_has_other_stack(shown, due) {
        en: "the stack is `{shown}`, and should be `{due}`",
        ru: "в стеке `{shown}`, а должно быть `{due}`",
    }
    log_has_unknown_rule() {
        en: "the parser applies a chain that it cannot have taken from this grammar",
        ru: "анализатор применяет цепочку, которую не мог взять из этой грамматики",
    }
    log_has_other_rule() { en: "the parser applies the wrong chain", ru: "анализатор применяет не ту цепочку" }
    log_has_other_count() { en: "the number of saved states is wrong", ru: "неверное число сохранённых состояний" }
    log_has_other_move() { en: "the parser makes the wrong move", ru: "анализатор выполняет не то действие" }
    log_shows_other_tape(tape) {
        en: "the log shows another tape there: `{tape}`",
        ru: "в протоколе на этом месте другая лента: `{tape}`",
    }

    due_row(row) { en: "`{row}` was due", ru: "ожидалось `{row}`" }
    due_match(terminal) { en: "a match of `{terminal}` was due", ru: "ожидалось чтение `{terminal}`" }
    due_stack(stack) { en: "the stack `{stack}` was due", ru: "ожидался стек `{stack}`" }
    search_state(tape, stack) {
        en: "here the tape is `{tape}`, and the stack is `{stack}`",
        ru: "в этот момент на ленте `{tape}`, в стеке `{stack}`",
    }
    search_state_at_end(stack) {
        en: "here the tape is read, and the stack is `{stack}`",
        ru: "в этот момент лента прочитана, в стеке `{stack}`",
    }

    why_expand(top, lexeme) {
        en: "`{top}` is on top, and this is its first untried chain that starts with `{lexeme}`",
        ru: "на вершине стека `{top}`, и это первая из его непроверенных цепочек, которая начинается с `{lexeme}`",
    }
    why_expand_empty() {
        en: "the tape is empty, and the start symbol has an empty chain",
        ru: "лента пуста, а у начального символа есть пустая цепочка",
    }
    why_match(top) {
        en: "`{top}` is both on top and next on the tape, so it leaves both",
        ru: "`{top}` стоит и на вершине стека, и на ленте: он снимается со стека, а лента сдвигается",
    }
    why_mismatch(top, lexeme) {
        en: "`{top}` is on top and the next lexeme is `{lexeme}`, so the parser must go back",
        ru: "на вершине стека `{top}`, а на ленте `{lexeme}`, поэтому нужен возврат",
    }
    why_no_chain(top, lexeme) {
        en: "`{top}` has no untried chain that starts with `{lexeme}`, so the parser must go back",
        ru: "у `{top}` нет непроверенных цепочек, которые начинаются с `{lexeme}`, поэтому нужен возврат",
    }
    why_tape_is_read() {
        en: "the tape's end is success only if the stack holds nothing but its bottom; otherwise the parser must go back",
        ru: "конец ленты означает успех, только если в стеке остался один маркер дна; иначе нужен возврат",
    }
    why_accept() {
        en: "the tape is read and the stack holds only its bottom, so the tape is accepted",
        ru: "лента прочитана, и в стеке только маркер дна: цепочка допущена",
    }
    why_save() {
        en: "a state is saved with each chain that is applied, and dropped when it is restored",
        ru: "состояние сохраняется при каждом применении цепочки и удаляется при восстановлении",
    }
    why_restore() {
        en: "after a failure the parser restores the last saved state, as long as there is one",
        ru: "после неудачи анализатор восстанавливает последнее сохранённое состояние, пока они есть",
    }
    why_stack_after_rule(rule) {
        en: "`{rule}` replaces the nonterminal on top by the chain, with its first symbol on top",
        ru: "`{rule}` заменяет нетерминал на вершине стека цепочкой, первым символом вверх",
    }
    why_stack_after_match() {
        en: "a match takes one terminal off the stack",
        ru: "при чтении лексемы со стека снимается один терминал",
    }
    why_stack_after_restore() {
        en: "restoring brings back the stack as it was before the last chain was applied",
        ru: "восстановление возвращает стек таким, каким он был до применения последней цепочки",
    }
    why_reject() {
        en: "no saved state is left, so the tape is rejected",
        ru: "сохранённых состояний не осталось: цепочка отвергнута",
    }
}
