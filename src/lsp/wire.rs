//! The protocol's messages on standard input and output.
//!
//! Each has a header that gives its length. So a message that is no JSON spoils only itself, and
//! the server can answer it and go on. After a bad header, the next one cannot be found.

use std::io::{self, BufRead, Read, Write};
use std::sync::mpsc::{Receiver, channel};

use lsp_server::{ErrorCode, Notification, Request};
use serde_json::{Value, json};

use super::answers::refusal;
use crate::source::text::shorten;

/// A header's line is not read past this many bytes.
const LONGEST_LINE: u64 = 1_000;

pub(super) enum Incoming {
    Request(Request),
    Note(Notification),
    /// The editor's answer, which the server has no use for.
    Response,
    /// The answer to what is no message.
    Refused(Value),
    BadHeader(io::Error),
}

/// Reads on a thread of its own, so that the server can work while the editor is silent.
pub(super) fn listen() -> Receiver<Incoming> {
    let (sender, receiver) = channel();
    std::thread::spawn(move || {
        let mut input = io::stdin().lock();
        while let Some(body) = next_body(&mut input).transpose() {
            let incoming = body.map_or_else(Incoming::BadHeader, |body| parsed(&body));
            if sender.send(incoming).is_err() {
                break;
            }
        }
    });
    receiver
}

pub(super) fn send(message: impl serde::Serialize) -> io::Result<()> {
    let mut message = serde_json::to_value(message)?;
    message["jsonrpc"] = "2.0".into();
    let text = message.to_string();
    let mut output = io::stdout().lock();
    write!(output, "Content-Length: {}\r\n\r\n{text}", text.len())?;
    output.flush()
}

/// `None` at the end of the input.
fn next_body(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let malformed = |line: &str| io::Error::other(format!("malformed header: {:?}", shorten(line)));
    let mut length = None;
    loop {
        let mut line = String::new();
        if input.take(LONGEST_LINE).read_line(&mut line)? == 0 {
            return Ok(None);
        }
        if line == "\r\n" {
            break;
        }
        let field = line.strip_suffix("\r\n").and_then(|line| line.split_once(':'));
        let (name, value) = field.ok_or_else(|| malformed(&line))?;
        if name.eq_ignore_ascii_case("Content-Length") {
            length = value.trim().parse().ok();
        }
    }
    let length: u64 = length.ok_or_else(|| io::Error::other("no Content-Length"))?;
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body)?;
    if (body.len() as u64) < length {
        return Err(io::ErrorKind::UnexpectedEof.into());
    }
    Ok(Some(body))
}

fn parsed(body: &[u8]) -> Incoming {
    let refused = |id: Value, code, cause: &str| {
        Incoming::Refused(json!({ "id": id, "error": refusal(code, cause) }))
    };
    let value: Value = match serde_json::from_slice(body) {
        Ok(value) => value,
        Err(cause) => return refused(Value::Null, ErrorCode::ParseError, &cause.to_string()),
    };
    let id = Some(&value["id"]).filter(|id| id.is_number() || id.is_string());
    let id = id.cloned().unwrap_or_default();
    let has = |field| value.get(field).is_some();
    let message = match (has("method"), has("id")) {
        (true, true) => serde_json::from_value(value).map(Incoming::Request),
        (true, false) => serde_json::from_value(value).map(Incoming::Note),
        _ if has("result") || has("error") => Ok(Incoming::Response),
        _ => return refused(id, ErrorCode::InvalidRequest, "the message has no method"),
    };
    message.unwrap_or_else(|cause| refused(id, ErrorCode::InvalidRequest, &cause.to_string()))
}
