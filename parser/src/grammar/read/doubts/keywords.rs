//! The words that textbooks use as terminals.

const KEYWORDS: &str = "and array begin bool boolean break call case char class const continue \
    def default digit div do double elif else end endif expr false float for func function goto id \
    ident identifier if in int integer let letter main mod name new nil not noun null num number \
    of op or other print proc procedure program read real record relop repeat return sin cos \
    stmt str string struct switch then to true type until val var verb void while write \
    если то иначе пока цикл ид имя число буква цифра начало конец";

pub(super) fn is_keyword(word: &str) -> bool {
    KEYWORDS.split(' ').any(|keyword| keyword == word)
}
