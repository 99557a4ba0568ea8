//! A program that is spoilt in several ways at once is mended into one that prints the same.

use fastrand::Rng;
use langc::command::{self, Memory, Options, Run};
use langc::{Language, Phase};

use crate::derivation::{Rules, spell};

/// A piece of a program as it is right, and as its author wrote it.
#[derive(Clone, Default)]
struct Text {
    right: String,
    written: String,
}

impl Text {
    fn same(text: &str) -> Text {
        Text { right: text.into(), written: text.into() }
    }

    /// Fills the `{}` of a pattern.
    fn of(pattern: &str, parts: &[&Text]) -> Text {
        Text::either(pattern, pattern, parts)
    }

    fn either(right: &str, written: &str, parts: &[&Text]) -> Text {
        let fill = |pattern: &str, side: fn(&Text) -> &str| {
            let mut pieces = pattern.split("{}");
            let first = pieces.next().unwrap().to_owned();
            parts.iter().zip(pieces).fold(first, |text, (part, piece)| text + side(part) + piece)
        };
        Text { right: fill(right, |it| &it.right), written: fill(written, |it| &it.written) }
    }
}

struct Author {
    rng: Rng,
    /// One in this many places gets a mistake.
    care: usize,
    numbers: Vec<Text>,
    strings: Vec<Text>,
    functions: Vec<Text>,
    /// The statements that the right text needs before the current one.
    arguments: String,
    names: usize,
}

impl Author {
    fn slips(&mut self) -> bool {
        self.rng.usize(..self.care) == 0
    }

    fn spoil(&mut self, right: &str, wrong: &[&str], parts: &[&Text]) -> Text {
        let written = if self.slips() { wrong[self.rng.usize(..wrong.len())] } else { right };
        Text::either(right, written, parts)
    }

    fn word(&mut self, right: &str) -> Text {
        let wrong: &[&str] = match right {
            "integer" => &["int", "Integer", "intger", "intеger"],
            "string" => &["String", "strnig", "str"],
            "declare" => &["declar", "DECLARE", "dесlare", ""],
            "function" => &["funtion", "Function", ""],
            "print" => &["Print", "pritn"],
            "return" => &["retrun", "Return"],
            "main" => &["int main()", "integer function main", "Main"],
            "=" => &[":="],
            _ => {
                &["\n", "; // итог, и всё\n", "; /* a\n b's */\n", ";\n17\n", ";;\n", ";\n# note\n"]
            }
        };
        self.spoil(if right == ";" { ";\n" } else { right }, wrong, &[])
    }

    fn new_name(&mut self) -> Text {
        self.names += 1;
        let [first, last] =
            [self.names / 26, self.names % 26].map(|it| char::from(b'a' + it as u8));
        let right = format!("c{first}{last}");
        let wrong = [
            right.to_uppercase(),
            format!("с{first}{last}"),
            format!("count{}", self.names),
            format!("c_{first}{last}"),
        ];
        self.spoil(&right, &wrong.each_ref().map(String::as_str), &[])
    }

    fn pick(&mut self, from: fn(&Author) -> &[Text]) -> Option<Text> {
        let index = self.rng.usize(..=from(self).len());
        from(self).get(index).cloned()
    }

    fn number(&mut self, depth: usize) -> Text {
        let choice = if depth == 0 { 0 } else { self.rng.usize(..7) };
        let mut operand = || self.number(depth - 1);
        match choice {
            1 | 2 => Text::of(["{} + {}", "{} - {}"][choice - 1], &[&operand(), &operand()]),
            3 => {
                let (left, right) = (operand(), operand());
                self.spoil("({} - {}) / 3", &["({} – {}) div 3"], &[&left, &right])
            }
            4 if !self.numbers.is_empty() => {
                let name = self.numbers[0].clone();
                self.spoil("(0 - {}) * 2", &["-{} * 2"], &[&name])
            }
            5 if !self.functions.is_empty() => {
                let function = self.functions[self.rng.usize(..self.functions.len())].clone();
                let value = self.number(depth - 1);
                let argument = self.argument("integer", value);
                self.spoil("{}({})", &["{}({},)"], &[&function, &argument])
            }
            6 => {
                let value = self.string();
                Text::of("strlen({})", &[&self.argument("string", value)])
            }
            _ => self
                .pick(|it| &it.numbers)
                .unwrap_or_else(|| Text::same(&self.rng.u8(..20).to_string())),
        }
    }

    fn string(&mut self) -> Text {
        let literal = self.spoil("'a  б;'", &["\"a  б;\"", "‘a  б;’", "«a  б;»", "“a  б;”"], &[]);
        match self.pick(|it| &it.strings) {
            Some(name) => Text::of("{} + {}", &[&name, &literal]),
            None => literal,
        }
    }

    /// The right text gives it a variable, and the author passes it as it is.
    fn argument(&mut self, of: &str, value: Text) -> Text {
        let name = self.new_name().right;
        self.arguments += &format!("declare {of} {name}; {name} = {};\n", value.right);
        Text { right: name, written: value.written }
    }

    fn statement(&mut self, pattern: &str, written: &str, parts: &[&Text]) -> Text {
        let statement = Text::either(pattern, written, parts);
        let whole = Text::of("  {}{}", &[&statement, &self.word(";")]);
        Text { right: std::mem::take(&mut self.arguments) + &whole.right, ..whole }
    }

    fn variable(&mut self) -> Text {
        let is_number = self.rng.bool();
        let (declare, of) =
            (self.word("declare"), self.word(if is_number { "integer" } else { "string" }));
        let value = if is_number { self.number(2) } else { self.string() };
        let (name, sign) = (self.new_name(), self.word("="));
        let again = self.spoil("; {}", &[""], &[&name]);
        let text = self.statement(
            "{} {} {}{} {} {}",
            "{} {} {}{} {} {}",
            &[&declare, &of, &name, &again, &sign, &value],
        );
        if is_number { &mut self.numbers } else { &mut self.strings }.push(name);
        text
    }

    fn body(&mut self) -> Text {
        let words = ["declare", "integer", "function", "string"].map(|it| self.word(it));
        let mut body = self.spoil("{} {} {} strlen({} p);\n", &[""], &words.each_ref());
        for _ in 0..self.rng.usize(1..6) {
            let statement = if self.rng.bool() {
                self.variable()
            } else {
                let (print, value) = (
                    self.word("print"),
                    if self.rng.bool() { self.number(2) } else { self.string() },
                );
                self.statement("{} {}", "{} {}", &[&print, &value])
            };
            body = Text::of("{}{}", &[&body, &statement]);
        }
        let (keyword, value) = (self.word("return"), self.number(1));
        let result = self.statement("{} {}", "{} {}", &[&keyword, &value]);
        (self.numbers, self.strings) = (Vec::new(), Vec::new());
        Text::of("{\n{}{}};\n", &[&body, &result])
    }

    fn program(&mut self) -> Text {
        let mut program = Text::default();
        for _ in 0..self.rng.usize(..3) {
            let [result, function, of] = ["integer", "function", "integer"].map(|it| self.word(it));
            let (name, parameter) = (self.new_name(), self.new_name());
            self.numbers.push(parameter.clone());
            // Only main prints, so the order of calls, which the two texts do not share, is free.
            let (keyword, value) = (self.word("return"), self.number(2));
            let last = self.statement("{} {}", "{} {}", &[&keyword, &value]);
            let prototype = self.spoil("declare integer function strlen(string p);", &[""], &[]);
            let parts = [&program, &result, &function, &name, &of, &parameter, &prototype, &last];
            program = Text::of("{}{} {} {}({} {})\n{\n{}\n{}}\n", &parts);
            self.numbers.clear();
            self.functions.push(name);
        }
        Text::of("{}{}\n{}", &[&program, &self.word("main"), &self.body()])
    }
}

fn run(program: &str) -> (String, String, u8) {
    let host = Memory::default().with_file("a", program);
    let status = command::run(Run::new("a"), &Options::default(), &host);
    (host.output(), host.messages(), status.code())
}

#[test]
fn the_mended_program_prints_what_the_original_did() {
    let (language, mut repairs) = (Language::built_in(), 0);
    for seed in 0..150 {
        let (numbers, strings, functions) = (Vec::new(), Vec::new(), Vec::new());
        let (rng, care) = (Rng::with_seed(seed), [2, 4, 12][seed as usize % 3]);
        let mut author =
            Author { rng, care, numbers, strings, functions, arguments: String::new(), names: 0 };
        let Text { right, written } = author.program();
        assert_eq!(language.fix(&right).text(), right);
        let expected = run(&right);
        assert_eq!(expected.1, "", "{right}");

        let found = language.compile_keeping_going("a", &*written);
        for error in found.diagnostics() {
            assert!(
                error.phase() != Phase::Semantic || error.message().contains("`strlen`"),
                "{written}\n{found}"
            );
        }
        let fixed = language.fix(&written);
        assert_eq!(run(fixed.text()), expected, "{written}\n{}", fixed.text());
        repairs += fixed.repairs().len();
    }
    assert!(repairs > 1000, "only {repairs} mistakes were made");
}

#[test]
fn correct_code_beside_a_mistake_is_left_alone_whatever_its_names() {
    let names = [
        "int", "end", "begin", "if", "div", "var", "cout", "read", "str", "prin", "mian", "result",
    ];
    let (language, rules, mut rng) = (Language::built_in(), Rules::read(), Rng::with_seed(4));
    for _ in 0..250 {
        let words = spell(&rules.derive(&mut rng), &mut rng);
        let respell = |word: &str| match word {
            "a " | "b " => {
                format!("{}{}", names[rng.usize(..names.len())], [" ", " ", "\n"][rng.usize(..3)])
            }
            _ => word.replace(' ', [" ", " ", " ", "\n"][rng.usize(..4)]),
        };
        let program: String = words.split_inclusive([' ', '\n']).map(respell).collect();
        let found = language.compile_keeping_going("a", format!("// note\n{program}"));
        let is_early =
            |it: &&langc::Diagnostic| matches!(it.code(), "bad-phrase" | "unexpected-lexeme");
        assert_eq!(found.diagnostics().iter().filter(is_early).count(), 1, "{program}\n{found}");
    }
}

#[test]
fn any_text_gets_an_answer_and_fixing_comes_to_rest() {
    let pieces = "integer string function declare return print main int if else cout begin end x y X1 я f \
        1 -1 1.5 'a' ' \" ‘ ( ( ) ) { } [ ] ; ; ; , . : := = == + ++ - * / // /* */ << ? # – \n \n \r\n";
    let pieces = Vec::from_iter(pieces.split(' '));
    let (language, mut rng) = (Language::built_in(), Rng::with_seed(5));
    for round in 0..200 {
        let piece = |rng: &mut Rng| {
            [pieces[rng.usize(..pieces.len())], ["", " ", " "][rng.usize(..3)]].concat()
        };
        let soup = String::from_iter((0..rng.usize(..14)).map(|_| piece(&mut rng)));
        let text = if round % 3 == 0 {
            soup
        } else {
            format!("main {{ declare integer x; {soup} return 0; }};")
        };
        let is_ok = langc::compile("a", &*text).is_ok();
        assert_eq!(language.compile_keeping_going("a", &*text).is_ok(), is_ok, "{text}");
        let fixed = language.fix(&text);
        assert_eq!(language.fix(fixed.text()).text(), fixed.text(), "{text}");
    }
}
