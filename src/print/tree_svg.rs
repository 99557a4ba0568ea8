//! The parse tree as a picture.
