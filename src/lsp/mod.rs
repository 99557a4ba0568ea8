//! `langc lsp`: a language server on standard input and output.

// A `Uri` caches a part of itself in a cell, but is compared by its text alone.
#![allow(clippy::mutable_key_type)]

mod answers;
mod definition;
mod diagnostics;
mod fixes;
mod places;
mod tokens;
mod uri;
mod wire;
mod workspace;

use std::io::{self, IsTerminal};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::Duration;

use lsp_server::{ErrorCode, Notification, Request, Response};
use lsp_types::notification::{Exit, Notification as _, PublishDiagnostics};
use lsp_types::request::{
    CodeActionRequest, Initialize, Request as _, SemanticTokensRefresh, Shutdown,
};
use serde_json::{Value, json};

use crate::command::{Host, Options, Status};
use crate::diagnostic::{Code, Diagnostic};
use crate::wording::{Lang, phrases, say};
use wire::{Incoming, send};
use workspace::Workspace;

/// Changes that come quicker than this are checked together.
const PAUSE: Duration = Duration::from_millis(10);
/// How often the files of a language are read again. Not every editor can watch them.
const POLL: Duration = Duration::from_secs(1);

/// Unless `keeps_lang` is set, the editor's language of messages replaces the one in `options`.
pub(crate) fn serve(options: &Options, keeps_lang: bool, host: &dyn Host) -> Status {
    if io::stdin().is_terminal() {
        host.tell(&format!("{}\n", options.lang.speaks_to_editors()));
        return Status::FAILED;
    }
    match converse(options.clone(), keeps_lang, host) {
        Ok(status) => status,
        Err(cause) => {
            let message = say!(options.lang, cause;
                en: "the input is not in the Language Server Protocol: {cause}",
                ru: "ввод не соответствует протоколу LSP: {cause}",
            );
            let fault = Diagnostic::new(Code::BadUsage, message);
            host.tell(&fault.help(options.lang.speaks_to_editors()).render(options.lang, false));
            Status::FAILED
        }
    }
}

fn converse(mut options: Options, keeps_lang: bool, host: &dyn Host) -> io::Result<Status> {
    let incoming = wire::listen();
    let Some(editor) = initialize(&incoming)? else { return Ok(Status::REJECTED) };
    if let Some(locale) = editor["locale"].as_str()
        && !keeps_lang
    {
        options.lang = if locale.split('-').next() == Some("ru") { Lang::Ru } else { Lang::En };
    }
    let can_recolour =
        editor["capabilities"]["workspace"]["semanticTokens"]["refreshSupport"] == true;

    let mut workspace = Workspace::new(options, host);
    let mut published = diagnostics::Published::default();
    let mut wait = POLL;
    let mut is_shut_down = false;
    let mut requests = 0;
    loop {
        let request = match next(&incoming, wait)? {
            Event::End => break,
            Event::Note(Notification { method, params }) => {
                workspace.take_note(&method, uri::repaired(params));
                wait = PAUSE;
                continue;
            }
            Event::Request(request) => Some(request),
            Event::Nothing => None,
        };
        wait = POLL;
        if !is_shut_down {
            if workspace.refresh() && can_recolour {
                requests += 1;
                send(Request::new(requests.into(), SemanticTokensRefresh::METHOD.into(), ()))?;
            }
            for news in published.update(&workspace) {
                send(Notification::new(PublishDiagnostics::METHOD.into(), news))?;
            }
        }
        let Some(Request { id, method, params }) = request else { continue };
        let response_result = match method.as_str() {
            _ if is_shut_down => Err(answers::refusal(ErrorCode::InvalidRequest, method)),
            Initialize::METHOD => Err(answers::refusal(ErrorCode::InvalidRequest, method)),
            Shutdown::METHOD => {
                is_shut_down = true;
                Ok(Value::Null)
            }
            CodeActionRequest::METHOD if !answers::takes_actions(&editor) => Ok(json!([])),
            _ => answers::answer(&workspace, &method, uri::repaired(params)),
        };
        send(Response { id, response_result })?;
    }
    Ok(if is_shut_down { Status::SUCCESS } else { Status::REJECTED })
}

/// Waits for `initialize`, and gives what the editor says of itself there, unless it leaves first.
fn initialize(incoming: &Receiver<Incoming>) -> io::Result<Option<Value>> {
    loop {
        match next(incoming, POLL)? {
            Event::Request(Request { id, method, params }) if method == Initialize::METHOD => {
                let about = json!({ "name": "langc", "version": env!("CARGO_PKG_VERSION") });
                let capabilities = answers::capabilities(&params);
                send(Response::new_ok(
                    id,
                    json!({ "capabilities": capabilities, "serverInfo": about }),
                ))?;
                return Ok(Some(params));
            }
            Event::Request(Request { id, method, .. }) => {
                let refusal = answers::refusal(ErrorCode::ServerNotInitialized, method);
                send(Response { id, response_result: Err(refusal) })?;
            }
            Event::End => return Ok(None),
            Event::Note(_) | Event::Nothing => {}
        }
    }
}

enum Event {
    Request(Request),
    Note(Notification),
    /// `exit`, or the end of the input.
    End,
    /// The wait is over, or what has come asks for no more work.
    Nothing,
}

fn next(incoming: &Receiver<Incoming>, wait: Duration) -> io::Result<Event> {
    Ok(match incoming.recv_timeout(wait) {
        Ok(Incoming::Request(request)) => Event::Request(request),
        Ok(Incoming::Note(note)) if note.method != Exit::METHOD => Event::Note(note),
        Ok(Incoming::Note(_)) | Err(RecvTimeoutError::Disconnected) => Event::End,
        Ok(Incoming::Response) | Err(RecvTimeoutError::Timeout) => Event::Nothing,
        Ok(Incoming::Refused(answer)) => {
            send(answer)?;
            Event::Nothing
        }
        Ok(Incoming::BadHeader(cause)) => return Err(cause),
    })
}

phrases! {
    speaks_to_editors() {
        en: "`langc lsp` talks to an editor, which starts it by itself. To check a program here, use `langc check`.",
        ru: "`langc lsp` общается с редактором, и тот запускает его сам. Проверить программу здесь можно командой `langc check`.",
    }
}
