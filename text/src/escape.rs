//! Keeps a user's text from acting on the terminal or the file that shows it.
//!
//! Each function borrows a text that needs no change. Those for file formats deal only with the
//! format's own syntax, so a text that may hold control characters goes through [`visible`] first.

use std::borrow::Cow;

/// What begins emphasis, code, HTML, an entity or a formula in Markdown.
const MARKDOWN_INLINE: [char; 7] = ['*', '_', '`', '<', '&', '~', '$'];

/// Writes control characters, and those that hide or reorder text, as escapes.
pub fn visible(text: &str) -> Cow<'_, str> {
    visible_except(text, None)
}

/// The same as [`visible`] for a line of source, which keeps its tabs.
pub fn visible_in_source(text: &str) -> Cow<'_, str> {
    visible_except(text, Some('\t'))
}

/// Text as it is written between the tags of XML or HTML, or in an attribute in double quotes.
pub fn xml(text: &str) -> Cow<'_, str> {
    replace(text, |character| match character {
        '&' => Some("&amp;".chars()),
        '<' => Some("&lt;".chars()),
        '>' => Some("&gt;".chars()),
        '"' => Some("&quot;".chars()),
        _ => None,
    })
}

/// Text as it is written between the quotes of a label in Graphviz, which reads both backslash
/// escapes and HTML entities there.
pub fn dot(text: &str) -> Cow<'_, str> {
    replace(text, |character| match character {
        '\\' => Some(r"\\".chars()),
        '"' => Some("\\\"".chars()),
        '\n' => Some(r"\n".chars()),
        '&' => Some("&amp;".chars()),
        _ => None,
    })
}

/// Text as it is written in a line of Markdown, or in a cell of its tables.
pub fn markdown(text: &str) -> Cow<'_, str> {
    replace(text, |character| {
        let is_special =
            matches!(character, '\\' | '[' | ']' | '|') || MARKDOWN_INLINE.contains(&character);
        is_special.then_some(['\\', character])
    })
}

/// The same as [`markdown`] for a cell of the `.fa` format, which must read back: its own escapes
/// stay as they are, and so do the brackets of a class.
pub fn markdown_keeping_notation(cell: &str) -> Cow<'_, str> {
    // Markdown would drop the backslash of `[\^a]`, and show another class.
    if cell.starts_with('[')
        && (cell.contains('\\') || cell.contains("]("))
        && !cell.contains("\\`")
    {
        return format!("`{}`", cell.replace('`', "\\x60")).into();
    }
    let mut follows_backslash = false;
    replace(cell, |character| {
        let is_escaped = follows_backslash;
        follows_backslash = character == '\\' && !is_escaped;
        (!is_escaped && MARKDOWN_INLINE.contains(&character)).then_some(['\\', character])
    })
}

fn visible_except(text: &str, kept: Option<char>) -> Cow<'_, str> {
    // Without an early exit, the compiler can test many bytes at once.
    let is_ascii = text.bytes().fold(true, |plain, byte| plain & (b' '..=b'~').contains(&byte));
    if is_ascii || !text.contains(is_unsafe) {
        return text.into();
    }
    replace(text, |character| {
        (is_unsafe(character) && Some(character) != kept).then(|| character.escape_default())
    })
}

fn replace<Escape: IntoIterator<Item = char>>(
    text: &str,
    mut escape_of: impl FnMut(char) -> Option<Escape>,
) -> Cow<'_, str> {
    let mut escaped = String::new();
    let mut copied = 0;
    for (offset, character) in text.char_indices() {
        if let Some(escape) = escape_of(character) {
            escaped += &text[copied..offset];
            escaped.extend(escape);
            copied = offset + character.len_utf8();
        }
    }
    if copied == 0 { text.into() } else { (escaped + &text[copied..]).into() }
}

fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}'
        )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_format_escapes_its_own_syntax() {
        assert_eq!(visible("я\t\u{1b}\u{202E}."), r"я\t\u{1b}\u{202e}.");
        assert_eq!(visible_in_source("\t\r"), "\t\\r");
        assert_eq!(xml("<я a=\"&\">"), "&lt;я a=&quot;&amp;&quot;&gt;");
        assert_eq!(dot("\\\"я\n&"), r#"\\\"я\n&amp;"#);
        assert_eq!(markdown(r"[я]|\*_`<&~$"), r"\[я\]\|\\\*\_\`\<\&\~\$");
        assert_eq!(markdown_keeping_notation(r"a*\*\\*"), r"a\*\*\\\*");
        assert_eq!(markdown_keeping_notation(r"[\^a`]"), r"`[\^a\x60]`");
    }

    #[test]
    fn plain_text_is_borrowed() {
        for escape in [visible, visible_in_source, xml, dot, markdown] {
            for text in ["", "a word", "слово"] {
                assert!(matches!(escape(text), Cow::Borrowed(same) if same == text));
            }
        }
    }
}
