//! The commands, and the options that all of them share.

use std::fmt;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum};
use encoding_rs::Encoding;

use super::{check, completions, explain, fa, grammar, lex, polish, report, run, trace, tree};
use crate::wording::Lang;

/// A compiler front end that shows its automata at every step
#[derive(Parser)]
#[command(name = "langc", bin_name = "langc", version, arg_required_else_help = true)]
#[command(subcommand_negates_reqs = true)]
#[command(override_usage = "langc [OPTIONS] <FILE>...\n       langc [OPTIONS] <COMMAND>")]
#[command(after_help = "Examples:\n  langc samples/area.lang\n  langc trace samples/area.lang")]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Programs to check, as `langc check` does
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub options: Options,
}

#[derive(Subcommand)]
pub(super) enum Command {
    Check(check::Arguments),
    Lex(lex::Arguments),
    Trace(trace::Arguments),
    Tree(tree::Arguments),
    Polish(polish::Arguments),
    Run(run::Arguments),
    Report(report::Arguments),
    Grammar(grammar::Arguments),
    Fa(fa::Arguments),
    Explain(explain::Arguments),
    Completions(completions::Arguments),
}

#[derive(Args)]
#[command(next_help_heading = "Common options")]
pub(super) struct Options {
    /// How to print the result; each command's help names its formats
    #[arg(long, global = true, hide_possible_values = true)]
    pub format: Option<Format>,
    /// Use these lexemes in place of the built-in lexemes.txt
    #[arg(long, global = true, value_name = "FILE")]
    pub lexemes: Option<PathBuf>,
    /// Use this grammar in place of the built-in grammar.txt
    #[arg(long, global = true, value_name = "FILE")]
    pub grammar: Option<PathBuf>,
    /// The input's encoding, such as windows-1251, utf-8, cp866 or koi8-r [default: detected]
    #[arg(long, global = true, value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
    /// When to colour diagnostics
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
    /// The language of messages [default: the system's]
    #[arg(long, global = true, value_parser = lang())]
    pub lang: Option<Lang>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(super) enum Format {
    Text,
    Json,
    Markdown,
    Csv,
    Tape,
    Lines,
    Brackets,
    Dot,
    Svg,
    Html,
    Fa,
    Jff,
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.to_possible_value().expect("no format is hidden").get_name())
    }
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    let spellings = [label.to_owned(), format!("cp{label}"), label.replace("16", "-16")];
    let known = |label: &String| Encoding::for_label_no_replacement(label.as_bytes());
    let others = "try windows-1251, utf-8, utf-16le, utf-16be, cp866 or koi8-r";
    spellings.iter().find_map(known).ok_or(others)
}

fn lang() -> impl TypedValueParser<Value = Lang> {
    PossibleValuesParser::new(["en", "ru"]).map(|tag| if tag == "ru" { Lang::Ru } else { Lang::En })
}
