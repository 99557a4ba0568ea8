//! Writes a valid Granite program of a given size.

use std::io::{self, Write};

use fastrand::Rng;

const FUNCTIONS: usize = 3000;

pub fn write(out: &mut impl Write, size: usize, seed: u64) -> io::Result<()> {
    let mut writer = Writer { rng: Rng::with_seed(seed), function: 0 };
    for function in 0..FUNCTIONS {
        writer.function = function;
        let mut text = format!("fun num work{function}(num left, num right, text title)\n[\n");
        text += "    new num total := 0;\n    new text line;\n";
        while text.len() < size / FUNCTIONS {
            text += &writer.statement(1);
        }
        writeln!(out, "{text}    give total;\n]\n")?;
    }
    writeln!(out, "start [ say work0(1, 2, \"Гранит\"); ]")
}

struct Writer {
    rng: Rng,
    /// It may call itself and those before it.
    function: usize,
}

impl Writer {
    fn statement(&mut self, depth: usize) -> String {
        let statement = match self.rng.usize(..if depth < 4 { 20 } else { 16 }) {
            ..10 => format!("{} := {};", self.variable(), self.number(0)),
            10..13 => format!("line := {} + {};", self.text(), self.text()),
            13..16 => format!("say {};", self.number(0)),
            16..18 => format!("when {}", self.guarded_block(depth)),
            18 => format!("when {} otherwise {}", self.guarded_block(depth), self.block(depth)),
            _ => format!("during {}", self.guarded_block(depth)),
        };
        format!("{}{statement}\n", "    ".repeat(depth))
    }

    fn guarded_block(&mut self, depth: usize) -> String {
        let comparison = self.pick(&["<", "<=", "==", "<>"]);
        format!("{} {comparison} {} then {}", self.number(2), self.number(2), self.block(depth))
    }

    fn block(&mut self, depth: usize) -> String {
        let body: String = (0..self.rng.usize(1..=4)).map(|_| self.statement(depth + 1)).collect();
        format!("[\n{body}{}]", "    ".repeat(depth))
    }

    fn number(&mut self, depth: usize) -> String {
        match self.rng.usize(..if depth < 4 { 20 } else { 8 }) {
            ..5 => self.variable().into(),
            5..7 => self.rng.u32(1..1000).to_string(),
            7 => format!("0x{:X}", self.rng.u32(1..256)),
            8..10 => {
                let callee = self.rng.usize(..=self.function);
                format!("work{callee}({}, {}, {})", self.variable(), self.variable(), self.text())
            }
            10..12 => format!("({})", self.number(depth + 1)),
            _ => {
                let operator = self.pick(&["+", "-", "*", "/", "%"]);
                format!("{} {operator} {}", self.number(depth + 1), self.number(depth + 1))
            }
        }
    }

    fn variable(&mut self) -> &'static str {
        self.pick(&["left", "right", "total"])
    }

    fn text(&mut self) -> &'static str {
        self.pick(&["title", "line", "\"done\"", "\"итог\""])
    }

    fn pick(&mut self, words: &[&'static str]) -> &'static str {
        words[self.rng.usize(..words.len())]
    }
}
