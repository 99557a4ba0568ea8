//! Random yacc files, with all that bears on the tables and in all its spellings.

use fastrand::Rng;

/// A line for each token, with the ways to write it. `a`, `'a'` and `"a"` are three tokens.
const TOKENS: [&[&str]; 10] = [
    &["NUM"],
    &["LE", r#""<=""#],
    &["'+'", r"'\53'", r"'\x2b'", r#""plus""#],
    &["a"],
    &["'a'"],
    &[r#""a""#],
    &[r"'\n'", r"'\012'"],
    &["'s'"],
    &[r#""no alias""#],
    &["error"],
];
const DECLARATIONS: [&str; 3] =
    ["%token NUM 300 a", r#"%token LE _("<=")"#, r#"%token '+' "plus""#];
/// The ways to write the end of the input, each after its declaration.
const ENDS: [(&str, &[&str]); 2] =
    [(r#"%token END 0 "end of file""#, &["END", r#""end of file""#]), ("%token END", &["YYEOF"])];
const LEVELS: [&str; 5] = ["%left", "%right", "%nonassoc", "%precedence", "%binary"];
const ACTIONS: [&str; 4] =
    ["{}", r#"{ puts("}"); }"#, "{ if (1) { f('{'); } }", "{ /* } */ }[act]"];
const NONTERMINALS: [&str; 4] = ["s", "e", "item.list", "opt-x"];

struct Author<'a> {
    rng: &'a mut Rng,
    tokens: Vec<&'static [&'static str]>,
    nonterminals: &'static [&'static str],
}

pub fn random_file(rng: &mut Rng) -> String {
    let (end_declaration, end) = ENDS[rng.usize(..ENDS.len())];
    let mut tokens = Vec::from(TOKENS);
    tokens.push(end);
    rng.shuffle(&mut tokens);
    tokens.truncate(rng.usize(2..=5));
    let nonterminals = &NONTERMINALS[..rng.usize(1..=NONTERMINALS.len())];
    let mut author = Author { rng, tokens, nonterminals };

    let mut declarations = author.levels();
    let extras = [
        format!("%start {}", author.one_of(nonterminals)),
        "%no-default-prec".into(),
        "%default-prec".into(),
    ];
    let extras: Vec<String> = extras.into_iter().filter(|_| author.rng.u8(..3) == 0).collect();
    for line in DECLARATIONS.into_iter().chain([end_declaration]).map(String::from).chain(extras) {
        declarations.insert(author.rng.usize(..=declarations.len()), line);
    }
    let mut rules: Vec<String> = nonterminals.iter().map(|left| author.rule(left)).collect();
    if author.rng.bool() {
        rules.push(author.rule(nonterminals[0]));
    }
    author.rng.shuffle(&mut rules);
    format!("{}\n%%\n{}\n", declarations.join("\n"), rules.join("\n"))
}

impl Author<'_> {
    fn one_of(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.usize(..choices.len())]
    }

    fn token(&mut self) -> &'static str {
        let spellings = self.tokens[self.rng.usize(..self.tokens.len())];
        self.one_of(spellings)
    }

    fn levels(&mut self) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for spellings in self.tokens.clone() {
            let token = self.one_of(spellings);
            match (self.rng.u8(..4), lines.last_mut()) {
                (0, _) => {}
                (1, Some(line)) => *line += &format!(" {token}"),
                _ => lines.push(format!("{} {token}", self.one_of(&LEVELS))),
            }
        }
        lines
    }

    fn rule(&mut self, left: &str) -> String {
        let mut rule = format!("{left}: {}", self.alternative());
        for _ in 0..self.rng.usize(1..=3) {
            rule += self.one_of(&[" | ", "\n  | ", " ; | "]);
            rule += &self.alternative();
        }
        rule + self.one_of(&[";", " ;;", ""])
    }

    fn alternative(&mut self) -> String {
        let mut parts = Vec::new();
        for _ in 0..self.rng.usize(..5) {
            parts.push(match self.rng.u16(..500) {
                0 => "undefined".into(),
                1..70 => self.one_of(&ACTIONS).into(),
                70..280 => self.one_of(self.nonterminals).into(),
                _ => self.token().to_owned(),
            });
        }
        if parts.is_empty() && self.rng.bool() {
            parts.push("%empty".into());
        }
        if self.rng.u8(..5) == 0 {
            parts.insert(self.rng.usize(..=parts.len()), format!("%prec {}", self.token()));
        }
        parts.join(" ")
    }
}
