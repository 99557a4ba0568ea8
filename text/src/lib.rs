//! What all the readers and writers of text in langc share.
//!
//! A reader cuts its text into [`lines`], walks over them with a [`Cursor`], and says what is wrong
//! as a [`Located`] fault. All three speak of the text by its [`Span`]s.
//!
//! ```
//! use langc_text::{Cursor, lines, spelling::is_space};
//!
//! let text = "\n  start q0\r\n";
//! let line = lines(text, is_space).next().unwrap();
//! let mut cursor = Cursor::within(text, line);
//! assert!(cursor.eat("start"));
//! assert_eq!(cursor.word(is_space), Some(9..11));
//! ```

mod cursor;
pub mod escape;
pub mod names;
mod offset;
mod span;
pub mod spelling;
pub mod xml;

pub use cursor::{Cursor, lines, split, trim};
pub use offset::Offset;
pub use span::{Located, Span};
