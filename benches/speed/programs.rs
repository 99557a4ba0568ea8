//! Writes valid programs of a given size, in several shapes.

use std::collections::HashSet;
use std::io::{self, Write};

use fastrand::Rng;

const TYPES: [&str; 2] = ["integer", "string"];
const WORDS: [&str; 10] =
    ["alpha", "total", "value", "result", "line", "done", "пример", "строка", "итог", "значение"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Ordinary,
    LongStrings,
    Windows1251,
    OneLine,
    DeepExpressions,
    SmallFunctions,
}

pub fn write(out: &mut impl Write, shape: Shape, size: usize, seed: u64) -> io::Result<()> {
    // Either way the names stay under the limit of 65,536.
    let is_small = shape == Shape::SmallFunctions;
    let count = if is_small { (size / 150).clamp(1, 13_000) } else { (size / 1500).clamp(1, 3000) };
    let mut writer = Writer {
        rng: Rng::with_seed(seed),
        shape,
        functions: [vec![], vec![]],
        variables: [vec![], vec![]],
    };
    let mut taken = HashSet::new();
    for index in 1..=count {
        let name = (index < count).then(|| writer.fresh_name(&mut taken));
        let text = writer.function(name, if is_small { 0 } else { size / count });
        match shape {
            Shape::Windows1251 => {
                out.write_all(&encoding_rs::WINDOWS_1251.encode(&text.replace('\n', "\r\n")).0)?
            }
            Shape::OneLine => out.write_all(text.replace('\n', " ").as_bytes())?,
            _ => out.write_all(text.as_bytes())?,
        }
    }
    Ok(())
}

/// Functions and variables are kept by the index of their type.
struct Writer {
    rng: Rng,
    shape: Shape,
    functions: [Vec<(String, Vec<usize>)>; 2],
    variables: [Vec<String>; 2],
}

impl Writer {
    /// Without a name, writes `main`.
    fn function(&mut self, name: Option<String>, size: usize) -> String {
        let is_small = self.shape == Shape::SmallFunctions;
        let result = if name.is_some() { self.rng.usize(..2) } else { 0 };
        let parameter_count = self.rng.usize(1..=if is_small { 2 } else { 4 });
        let parameters = self.types(if name.is_some() { parameter_count } else { 0 });
        let extra_locals = if is_small { 0 } else { self.rng.usize(1..=9) };
        let locals = [vec![0, 1], self.types(extra_locals)].concat();

        self.variables = [vec![], vec![]];
        let mut taken = HashSet::new();
        let mut declare = |&kind: &usize| {
            let name = self.fresh_name(&mut taken);
            self.variables[kind].push(name.clone());
            format!("{} {name}", TYPES[kind])
        };
        let header: Vec<String> = parameters.iter().map(&mut declare).collect();
        let mut text = match &name {
            Some(name) => format!("{} function {name}({})\n{{\n", TYPES[result], header.join(", ")),
            None => "main\n{\n".into(),
        };
        text.extend(locals.iter().map(|kind| format!("    declare {};\n", declare(kind))));
        while text.len() < size {
            text += &self.statement();
        }
        text += &format!(
            "    return {};\n}};\n\n",
            self.expression(result, if is_small { 1 } else { 4 })
        );
        self.functions[result].extend(name.map(|name| (name, parameters)));
        text
    }

    fn statement(&mut self) -> String {
        let kind = usize::from(self.shape == Shape::LongStrings || self.rng.usize(..3) == 0);
        let mut value = self.expression(kind, 0);
        if self.shape == Shape::DeepExpressions {
            let opened: String = (0..200).map(|_| format!("{} + (", self.atom(kind))).collect();
            value = opened + &value + &")".repeat(200);
        }
        match self.rng.f64() {
            ..0.15 => format!("    print {value};\n"),
            _ => format!("    {} = {value};\n", self.variable(kind)),
        }
    }

    fn expression(&mut self, kind: usize, depth: usize) -> String {
        match self.rng.f64() {
            roll if roll < 0.40 || depth > 3 => self.atom(kind),
            ..0.52 if !self.functions[kind].is_empty() => {
                let (name, parameters) =
                    self.functions[kind][self.rng.usize(..self.functions[kind].len())].clone();
                let arguments: Vec<String> =
                    parameters.iter().map(|&kind| self.atom(kind)).collect();
                format!("{name}({})", arguments.join(", "))
            }
            ..0.62 => format!("({})", self.expression(kind, depth + 1)),
            _ => {
                let operator =
                    if kind == 0 { ["+", "-", "*", "/"][self.rng.usize(..4)] } else { "+" };
                let gap = ["", " ", " "][self.rng.usize(..3)];
                [&self.expression(kind, depth + 1), operator, &self.expression(kind, depth + 1)]
                    .join(gap)
            }
        }
    }

    fn atom(&mut self, kind: usize) -> String {
        if self.rng.f64() < 0.65 {
            return self.variable(kind);
        }
        if kind == 0 {
            let bound = 10_u32.pow(self.rng.u32(1..=4));
            return self.rng.u32(1..bound).to_string();
        }
        // Long strings come from a fixed stock, or they would fill the baseline's table.
        let mut rng = Rng::with_seed(self.rng.u64(..20_000));
        let count =
            if self.shape == Shape::LongStrings { rng.usize(20..=28) } else { rng.usize(1..=3) };
        let words: Vec<&str> = (0..count).map(|_| WORDS[rng.usize(..WORDS.len())]).collect();
        format!("'{}'", words.join(" "))
    }

    fn variable(&mut self, kind: usize) -> String {
        self.variables[kind][self.rng.usize(..self.variables[kind].len())].clone()
    }

    fn types(&mut self, count: usize) -> Vec<usize> {
        (0..count).map(|_| self.rng.usize(..2)).collect()
    }

    fn fresh_name(&mut self, taken: &mut HashSet<String>) -> String {
        loop {
            let name: String = (0..self.rng.usize(1..=5)).map(|_| self.rng.lowercase()).collect();
            if name != "main" && name != "print" && taken.insert(name.clone()) {
                return name;
            }
        }
    }
}
