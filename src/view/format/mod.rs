//! The output formats. A result that is a [`Table`] gets text, Markdown, CSV and the page at once.

mod fit;
pub(crate) mod json;
mod page;
mod styles;
mod table;

use std::fmt;

pub(crate) use fit::Fit;
pub(crate) use page::Page;
pub(crate) use styles::{Style, text_width};
pub(crate) use table::{Grid, Row, Table, digits};

macro_rules! formats {
    ($($(#[$doc:meta])* $format:ident $name:literal,)*) => {
        /// How a result is printed. Each command has some of these.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Format {
            $($(#[$doc])* $format,)*
        }

        impl Format {
            /// Every format.
            pub const ALL: &[Format] = &[$(Format::$format,)*];

            /// Its name after `--format`.
            pub fn name(self) -> &'static str {
                match self { $(Format::$format => $name,)* }
            }
        }
    };
}

formats! {
    /// The command's usual format.
    #[default]
    Text "text",
    /// One object on one line, with the diagnostics in it.
    Json "json",
    /// Tables in Markdown.
    Markdown "markdown",
    /// Tables for a spreadsheet.
    Csv "csv",
    /// The lexemes alone.
    Tape "tape",
    /// The lexemes by source line.
    Lines "lines",
    /// A tree on one line.
    Brackets "brackets",
    /// A graph for Graphviz.
    Dot "dot",
    /// A picture.
    Svg "svg",
    /// A page.
    Html "html",
    /// An automaton's transition table.
    Fa "fa",
    /// A file for JFLAP.
    Jff "jff",
    /// An automaton as a right-linear grammar.
    Grammar "grammar",
    /// A table for the course's C++ template.
    Cpp "cpp",
    /// A line for each diagnostic, as Visual Studio and VS Code read it.
    Msbuild "msbuild",
    /// A line for each diagnostic, as GCC prints it.
    Gnu "gnu",
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.name())
    }
}
