//! What is said about patterns, finite automata and lexemes files.

mod lexemes_file;
mod pattern;

messages! {
    too_many_states(most) {
        en: "the automaton would have more than {most} states",
        ru: "число состояний автомата превысило бы {most}",
    }
    too_many_moves(most) {
        en: "the automaton's table would have more than {most} entries",
        ru: "число записей в таблице автомата превысило бы {most}",
    }
    state_sets_too_large() {
        en: "the sets of states in this construction are too large to work through",
        ru: "множества состояний в этом построении слишком велики",
    }
}
