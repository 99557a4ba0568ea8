//! Bytes to text: finds the encoding, and tells a binary file from a text.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251};

use super::code_page::guess;

/// How much of a file's beginning the guesses look at.
const SAMPLE: usize = 4096;
const CTRL_Z: char = '\x1A';

#[derive(Debug, PartialEq)]
pub(crate) enum DecodeError {
    Binary,
    Utf32,
    /// The bytes after the text `before` are not in the encoding that was marked or asked for.
    Malformed {
        encoding: &'static Encoding,
        before: String,
    },
}

/// The encoding that a file was read in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Decoded {
    pub encoding: &'static Encoding,
    /// Nothing named it, and it is neither of the two that need no name: UTF-8 and Windows-1251.
    pub is_guess: bool,
}

pub(crate) fn decode(
    bytes: Vec<u8>,
    asked: Option<&'static Encoding>,
) -> Result<(String, Decoded), DecodeError> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(DecodeError::Utf32);
    }
    let known = |encoding| Decoded { encoding, is_guess: false };
    let guessed = |encoding| Decoded { encoding, is_guess: encoding != WINDOWS_1251 };
    let (mut text, decoded) = if let Some((marked, length)) = Encoding::for_bom(&bytes) {
        (decode_as(marked, &bytes[length..])?, known(marked))
    } else if let Some(asked) = asked {
        (decode_as(asked, &bytes)?, known(asked))
    } else if let Some(wide) = unmarked_utf16(&bytes) {
        (decode_as(wide, &bytes).map_err(|_| DecodeError::Binary)?, guessed(wide))
    } else {
        match into_utf8(bytes) {
            Ok(text) => (text, known(UTF_8)),
            Err(bytes) => {
                let found = declared_in_xml(&bytes).map_or_else(|| guessed(guess(&bytes)), known);
                (decode_as(found.encoding, &bytes)?, found)
            }
        }
    };
    if is_binary(text.as_bytes()) {
        return Err(DecodeError::Binary);
    }
    let visible = text.trim_end();
    if visible.ends_with(CTRL_Z) {
        text.truncate(visible.trim_end_matches(CTRL_Z).len());
    }
    Ok((text, decoded))
}

/// `String::from_utf8` with a faster check. The standard one takes 56 ms on 32 MB of Russian
/// strings, a quarter of the whole compilation.
#[expect(unsafe_code)]
fn into_utf8(bytes: Vec<u8>) -> Result<String, Vec<u8>> {
    match simdutf8::basic::from_utf8(&bytes[Encoding::ascii_valid_up_to(&bytes)..]) {
        // SAFETY: these same bytes have just been found to be ASCII and then valid UTF-8.
        Ok(_) => Ok(unsafe { String::from_utf8_unchecked(bytes) }),
        Err(_) => Err(bytes),
    }
}

fn decode_as(encoding: &'static Encoding, mut bytes: &[u8]) -> Result<String, DecodeError> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text = String::new();
    loop {
        // The decoder touches all the room it is given, so it gets a little at a time.
        text.reserve_exact(bytes.len() + bytes.len() / 4 + 8);
        let (result, read) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
        match result {
            DecoderResult::InputEmpty => return Ok(text),
            DecoderResult::OutputFull => bytes = &bytes[read..],
            DecoderResult::Malformed(..) if is_binary(text.as_bytes()) => {
                return Err(DecodeError::Binary);
            }
            DecoderResult::Malformed(..) => {
                return Err(DecodeError::Malformed { encoding, before: text });
            }
        }
    }
}

/// In UTF-16, the high byte of a Latin letter is 0 and that of a Cyrillic one is 4.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let are_high_bytes = |first: usize| {
        let high = sample.iter().skip(first).step_by(2);
        high.filter(|&&byte| byte == 0 || byte == 4).count() * 3 > sample.len()
    };
    match (are_high_bytes(0), are_high_bytes(1)) {
        (true, false) => Some(UTF_16BE),
        (false, true) => Some(UTF_16LE),
        _ => None,
    }
}

/// JFLAP files are XML, which names its own encoding.
fn declared_in_xml(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let rest = &declaration[memchr::memmem::find(declaration, b"encoding")?..];
    let label = rest.split(|byte| b"\"'".contains(byte)).nth(1)?;
    Encoding::for_label(label).filter(|found| *found != UTF_8 && found.is_ascii_compatible())
}

/// A text has no NUL, and hardly any of the control characters that terminals have no use for.
fn is_binary(bytes: &[u8]) -> bool {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let controls = sample.iter().filter(|byte| matches!(byte, 1..=6 | 14..=25 | 28..=31)).count();
    memchr::memchr(0, bytes).is_some() || controls >= 4 && controls * 20 >= sample.len()
}

#[cfg(test)]
mod tests {
    use encoding_rs::{IBM866, KOI8_R};

    use super::*;

    const TEXT: &str = "print 'метр';";

    fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(to_bytes).collect()
    }

    #[test]
    fn every_way_to_save_a_text_gives_it_back() {
        let marked = format!("\u{FEFF}{TEXT}");
        let files = [
            TEXT.into(),
            marked.clone().into(),
            format!("{TEXT}\x1A").into(),
            WINDOWS_1251.encode(TEXT).0.into(),
            utf16(TEXT, u16::to_le_bytes),
            utf16(TEXT, u16::to_be_bytes),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
        ];
        for bytes in files {
            assert_eq!(decode(bytes, None).unwrap().0, TEXT);
        }
    }

    #[test]
    fn russian_code_pages_are_told_apart() {
        for text in ["'Привет, мир'", "'привет'", "# Площадь круга", "'ОШИБКА ВВОДА'", "'сумма ='"]
        {
            for encoding in [WINDOWS_1251, IBM866, KOI8_R] {
                assert_eq!(decode(encoding.encode(text).0.into(), None).unwrap().0, text);
            }
        }
        let alphabet: String = ('А'..='Я').collect();
        for text in [
            "'привет, мир' 'фффффффффффф'",
            "'ха ха ха ха ха ха ха ха' 'щщщщщщщщ'",
            "'Рёв'",
            "S -> aВ",
            "№ 1 — «а»",
            "'ФИО'",
            "'Привіт'",
            &alphabet,
        ] {
            assert_eq!(decode(WINDOWS_1251.encode(text).0.into(), None).unwrap().0, text);
        }
    }

    #[test]
    fn valid_utf8_is_utf8_though_it_is_a_word_in_windows_1251_too() {
        for text in ["'Ÿ'", "'Ũ'", "'帅'"] {
            assert_eq!(decode(text.into(), None).unwrap().0, text);
        }
    }

    #[test]
    fn xml_names_its_own_encoding() {
        let bytes = b"<?xml version='1.0' encoding='ISO-8859-1'?>\xE9".to_vec();
        assert!(decode(bytes, None).unwrap().0.ends_with('é'));
    }

    #[test]
    fn one_bad_byte_does_not_garble_utf8() {
        let malformed = DecodeError::Malformed { encoding: UTF_8, before: "привет".into() };
        assert_eq!(decode(["привет".as_bytes(), b"\xFF"].concat(), None), Err(malformed));
        for text in ["'да'", "'я'", "S → ε"] {
            assert!(decode([text.as_bytes(), b" \xE9"].concat(), None).is_err(), "{text}");
        }
    }

    #[test]
    fn what_is_not_text_is_refused() {
        assert_eq!(decode(b"\x7FELF\x02\x01\x01\0\0\0".into(), None), Err(DecodeError::Binary));
        assert_eq!(decode(vec![0; 64], None), Err(DecodeError::Binary));
        assert_eq!(decode(b"\xFF\xFE\0\0a\0\0\0".into(), None), Err(DecodeError::Utf32));
        let malformed = DecodeError::Malformed { encoding: UTF_8, before: "ab".into() };
        assert_eq!(decode(b"ab\xFF".into(), Some(UTF_8)), Err(malformed));
    }
}
