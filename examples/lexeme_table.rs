//! Prints a program's lexeme table: `cargo run --example lexeme_table`.

fn main() {
    let compilation = langc::compile("area.lang", include_str!("../samples/area.lang"));
    eprint!("{compilation}");

    let identifiers: Vec<_> = compilation.identifiers().collect();
    for lexeme in compilation.lexemes() {
        let entry = lexeme.entry.map(|entry| identifiers[entry].qualified()).unwrap_or_default();
        let langc::Place { line, column, .. } = lexeme.place;
        println!("{line:>2}:{column:<3} {}  {:10}{entry}", lexeme.name, lexeme.text);
    }
}
