//! Numbers with their nouns. Russian has three forms of a noun: for 1, for 2 and for 5.

use super::Lang;

macro_rules! counts {
    ($($name:ident { en: $en:expr, ru: $ru:expr $(,)? })*) => {
        impl Lang {
            $(pub(crate) fn $name(self, count: usize) -> String {
                format!("{count} {}", self.plural(count, $en, $ru))
            })*
        }
    };
}

counts! {
    listed_rules { en: ["rule", "rules"], ru: ["правило", "правила", "правил"] }
    listed_chains { en: ["chain", "chains"], ru: ["цепочка", "цепочки", "цепочек"] }
    listed_symbols { en: ["symbol", "symbols"], ru: ["символ", "символа", "символов"] }
    listed_nodes { en: ["node", "nodes"], ru: ["вершина", "вершины", "вершин"] }
    listed_relations { en: ["move", "moves"], ru: ["переход", "перехода", "переходов"] }
    arguments { en: ["argument", "arguments"], ru: ["аргумент", "аргумента", "аргументов"] }
    steps { en: ["step", "steps"], ru: ["шаг", "шага", "шагов"] }
    errors { en: ["error", "errors"], ru: ["ошибка", "ошибки", "ошибок"] }
    mended_errors { en: ["error", "errors"], ru: ["ошибку", "ошибки", "ошибок"] }
    warnings {
        en: ["warning", "warnings"],
        ru: ["предупреждение", "предупреждения", "предупреждений"],
    }
    lexemes { en: ["lexeme", "lexemes"], ru: ["лексема", "лексемы", "лексем"] }
    alternatives {
        en: ["alternative", "alternatives"],
        ru: ["альтернатива", "альтернативы", "альтернатив"],
    }
    log_moves { en: ["move", "moves"], ru: ["такт", "такта", "тактов"] }
    sheets { en: ["sheet", "sheets"], ru: ["лист", "листа", "листов"] }
    states { en: ["state", "states"], ru: ["состояние", "состояния", "состояний"] }
    columns { en: ["column", "columns"], ru: ["столбец", "столбца", "столбцов"] }
}

impl Lang {
    fn plural<'a>(self, count: usize, en: [&'a str; 2], ru: [&'a str; 3]) -> &'a str {
        match (self, count % 10, count % 100) {
            (Lang::En, ..) => en[usize::from(count != 1)],
            (Lang::Ru, _, 11..=14) => ru[2],
            (Lang::Ru, 1, _) => ru[0],
            (Lang::Ru, 2..=4, _) => ru[1],
            (Lang::Ru, ..) => ru[2],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nouns_agree_with_their_numbers() {
        let russian = [1, 2, 5, 11, 21, 112].map(|count| Lang::Ru.errors(count));
        let expected = "1 ошибка, 2 ошибки, 5 ошибок, 11 ошибок, 21 ошибка, 112 ошибок";
        assert_eq!(russian.join(", "), expected);
        assert_eq!([Lang::En.errors(1), Lang::En.errors(21)], ["1 error", "21 errors"]);
    }
}
