//! The subcommands of `langc fa`, and their help.

use std::path::PathBuf;

use clap::builder::RangedU64ValueParser;
use clap::{ArgGroup, Args, Subcommand, ValueEnum};
use langc_automata::{CharSet, Limit};

const ABOUT_MACHINES: &str = "\
A machine M is one of:
  FILE.fa       a transition table
  FILE.jff      a JFLAP automaton or regular expression
  -             either of these on standard input
  re:PATTERN    a pattern: | * + ? {m,n} (…) . [a-z] [^a] ε ∅
  lexer:        the lexer's own NFA; it heeds --lexemes

Formats of a machine: fa (the default), json, dot, svg, jff, markdown

Example:
  langc fa min \"re:(a|b)*abb\" --steps";

/// The help under a command that prints a machine.
macro_rules! machine_help {
    ($example:literal) => {
        concat!(
            "Formats: fa (the default), json, dot, svg, jff, markdown\n\nExample:\n  ",
            $example
        )
    };
}

/// The help under a command that prints an answer.
macro_rules! answer_help {
    ($example:literal) => {
        concat!("Formats: text (the default), json\n\nExample:\n  ", $example)
    };
}

/// Do the exercises on finite automata, and show the working
#[derive(Args)]
#[command(after_help = ABOUT_MACHINES)]
pub(in crate::cli) struct Arguments {
    #[command(subcommand)]
    pub(super) command: Command,
    #[command(flatten)]
    pub(super) options: Options,
}

#[derive(Args)]
#[command(next_help_heading = "Machine options")]
pub(super) struct Options {
    /// Add these characters to the alphabet: abc, or a class with a range such as [a-z]
    #[arg(long, global = true, value_name = "CHARS", value_parser = characters)]
    #[arg(allow_hyphen_values = true)]
    pub alphabet: Option<Characters>,
    /// Refuse a construction with more states than this
    #[arg(long, global = true, value_name = "N", default_value_t = Limit::DEFAULT.states())]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..))]
    pub max_states: usize,
    /// Read the JFLAP label 0,1 as 0 or 1, not as three characters
    #[arg(long, global = true)]
    pub split_commas: bool,
    /// Name the states of the printed machine afresh
    #[arg(long, global = true, value_name = "HOW")]
    pub rename: Option<Naming>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Naming {
    Letters,
    Numbers,
}

// Only the subcommand that is asked for is built, which keeps every start of langc quick.
#[derive(Subcommand)]
#[command(defer = true)]
pub(super) enum Command {
    /// Print a machine; for a pattern, its Thompson NFA
    #[command(after_help = machine_help!("langc fa show \"re:(a|b)*abb\" --format svg > nfa.svg"))]
    Show(One),
    /// Say of each word whether the machine accepts it; exit 1 if any is rejected
    #[command(after_help = answer_help!("langc fa run \"re:(a|b)*abb\" aababb ab --steps"))]
    Run(Run),
    /// Print each state's ε-closure
    #[command(after_help = "Formats: text (the default), json, markdown, csv\n\n\
        Example:\n  langc fa closure \"re:a*b\"")]
    Closure(One),
    /// Remove the ε-moves
    #[command(after_help = machine_help!("langc fa no-epsilon \"re:a*b\" --steps"))]
    NoEpsilon {
        #[command(flatten)]
        worked: Worked,
        /// Make each state's closure a state, in place of keeping the states
        #[arg(long)]
        merge: bool,
    },
    /// Give the machine one start state
    #[command(after_help = machine_help!("langc fa no-epsilon \"re:a|b\" | langc fa single-start -"))]
    SingleStart(One),
    /// Remove unreachable states and error states
    #[command(after_help = machine_help!("langc fa trim machine.fa"))]
    Trim(One),
    /// Lead every missing move to one error state
    #[command(after_help = machine_help!("langc fa dfa re:ab | langc fa complete -"))]
    Complete(One),
    /// Make a DFA by the subset construction
    #[command(after_help = machine_help!("langc fa dfa \"re:(a|b)*abb\" --steps"))]
    Dfa(Worked),
    /// Make the minimal DFA, without an error state
    #[command(after_help = machine_help!("langc fa min \"re:(a|b)*abb\" --steps"))]
    Min(Worked),
    /// Make a machine for the words read backwards
    #[command(after_help = machine_help!("langc fa reverse \"re:ab*\""))]
    Reverse(One),
    /// Make a machine for the words that this one rejects
    #[command(after_help = machine_help!("langc fa complement \"re:a*\" --alphabet ab"))]
    Complement(One),
    /// Make a machine for any number of words in a row
    #[command(after_help = machine_help!("langc fa star re:ab"))]
    Star(One),
    /// Make a machine for exactly N words in a row
    #[command(after_help = machine_help!("langc fa power \"re:a|b\" 3"))]
    Power {
        #[command(flatten)]
        one: One,
        /// How many words
        #[arg(value_name = "N")]
        count: usize,
    },
    /// Make a machine for the words of either machine
    #[command(after_help = machine_help!("langc fa union re:ab re:ba"))]
    Union(Two),
    /// Make a machine for the words of both machines
    #[command(after_help = machine_help!("langc fa intersect \"re:a.*\" \"re:.*b\""))]
    Intersect(Two),
    /// Make a machine for the words of the first machine that the second rejects
    #[command(after_help = machine_help!("langc fa difference \"re:a*\" \"re:(aa)*\""))]
    Difference(Two),
    /// Make a machine for a word of the first machine followed by one of the second
    #[command(after_help = machine_help!("langc fa concat \"re:a*\" re:b"))]
    Concat(Two),
    /// Erase some characters from every word
    #[command(after_help = machine_help!("langc fa project \"re:(abc)*\" b"))]
    Project {
        #[command(flatten)]
        one: One,
        /// The characters to erase: abc, or a class with a range such as [a-z]
        #[arg(value_name = "CHARS", value_parser = characters, allow_hyphen_values = true)]
        erased: Characters,
    },
    /// Make a machine for the words with exactly so many errors in them
    #[command(after_help = machine_help!("langc fa errors \"re:(1|01*0)*\" --replace 1"))]
    Errors(Errors),
    /// Compare two languages; exit 1 with a shortest word that only one has
    #[command(after_help = answer_help!("langc fa equal answer.fa \"re:(a|b)*abb\""))]
    Equal(Two),
    /// Print a pattern for the machine's language
    #[command(after_help = answer_help!("langc fa regex machine.fa"))]
    Regex(One),
    /// Print the machine's first words, shortest first
    #[command(after_help = answer_help!("langc fa words \"re:(a|b)*abb\" -n 5"))]
    Words {
        #[command(flatten)]
        one: One,
        /// How many words
        #[arg(short = 'n', long, value_name = "N", default_value_t = 10)]
        count: usize,
    },
}

#[derive(Args)]
pub(super) struct One {
    /// A .fa or .jff file, - for standard input, re:PATTERN, or lexer:
    #[arg(value_name = "M")]
    pub machine: PathBuf,
}

#[derive(Args)]
pub(super) struct Two {
    /// A .fa or .jff file, - for standard input, re:PATTERN, or lexer:
    #[arg(value_name = "M1")]
    pub first: PathBuf,
    /// Another machine; the two share the union of their alphabets
    #[arg(value_name = "M2")]
    pub second: PathBuf,
}

#[derive(Args)]
pub(super) struct Worked {
    #[command(flatten)]
    pub one: One,
    /// Show the working, as comments above the table
    #[arg(long)]
    pub steps: bool,
}

#[derive(Args)]
pub(super) struct Run {
    #[command(flatten)]
    pub one: One,
    /// "" or ε is the empty word; put -- before words that start with -
    #[arg(value_name = "WORD", required = true, allow_negative_numbers = true)]
    pub words: Vec<String>,
    /// Show the set of states after each character
    #[arg(long)]
    pub steps: bool,
    /// Show the paths that a search tries, one by one
    #[arg(long)]
    pub backtrack: bool,
}

#[derive(Args)]
#[command(group = ArgGroup::new("kind").required(true).multiple(true))]
pub(super) struct Errors {
    #[command(flatten)]
    pub one: One,
    /// Replace K characters with others
    #[arg(long, value_name = "K", group = "kind")]
    pub replace: Option<usize>,
    /// Leave out K characters
    #[arg(long, value_name = "K", group = "kind")]
    pub delete: Option<usize>,
    /// Put in K characters
    #[arg(long, value_name = "K", group = "kind")]
    pub insert: Option<usize>,
    /// Swap a stretch for a word of M2 of its length; with --replace, K stretches
    #[arg(long, value_name = "M2", group = "kind")]
    pub replace_with: Option<PathBuf>,
    /// Allow fewer errors too
    #[arg(long)]
    pub at_most: bool,
}

#[derive(Clone)]
pub(super) struct Characters {
    pub set: CharSet,
    /// It was written as `a,b`, so its author may not expect the comma to be one of them.
    pub looks_like_list: bool,
}

/// Brackets are characters like any others, unless they hold a range.
fn characters(text: &str) -> Result<Characters, std::convert::Infallible> {
    let class = CharSet::from_class(text).filter(|_| text.contains('-') && text != "[-]");
    let is_one = |part: &str| part.trim().chars().count() == 1;
    Ok(Characters {
        set: class.unwrap_or_else(|| text.chars().collect()),
        looks_like_list: text.contains(',') && text.split(',').all(is_one),
    })
}
