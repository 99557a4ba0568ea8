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
mod workspace;

use std::error::Error;
use std::io::{self, IsTerminal};
use std::time::Duration;

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{Exit, Notification as _, PublishDiagnostics};
use lsp_types::request::{Request as _, SemanticTokensRefresh, Shutdown};
use serde_json::{Value, json};

use crate::command::{Host, Options, Status};
use crate::diagnostic::{Code, Diagnostic};
use crate::wording::{Lang, phrases, say};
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
    let (connection, threads) = Connection::stdio();
    let outcome = converse(&connection, options.clone(), keeps_lang, host);
    // An editor that is out of step may never close the input, so its threads are not awaited.
    let has_ended =
        outcome.is_ok() || connection.receiver.try_recv().is_err_and(|it| it.is_disconnected());
    drop(connection);
    let failure = if has_ended { threads.join().err() } else { None };
    match failure.map_or(outcome, |failure| Err(failure.into())) {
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

fn converse(
    connection: &Connection,
    mut options: Options,
    keeps_lang: bool,
    host: &dyn Host,
) -> Result<Status, Box<dyn Error>> {
    let (id, editor) = connection.initialize_start()?;
    let about = json!({ "name": "langc", "version": env!("CARGO_PKG_VERSION") });
    connection.initialize_finish(
        id,
        json!({ "capabilities": answers::capabilities(), "serverInfo": about }),
    )?;
    if let Some(locale) = editor["locale"].as_str()
        && !keeps_lang
    {
        options.lang = if locale.split('-').next() == Some("ru") { Lang::Ru } else { Lang::En };
    }
    let can_recolour =
        editor["capabilities"]["workspace"]["semanticTokens"]["refreshSupport"] == true;

    let send = |message: Message| connection.sender.send(message).map_err(Box::new);
    let mut workspace = Workspace::new(options, host);
    let mut published = diagnostics::Published::default();
    let mut wait = POLL;
    let mut is_shut_down = false;
    let mut requests = 0;
    loop {
        let request = match connection.receiver.recv_timeout(wait) {
            Ok(Message::Notification(it)) if it.method == Exit::METHOD => break,
            Ok(Message::Notification(Notification { method, params })) => {
                workspace.take_note(&method, uri::repaired(params));
                wait = PAUSE;
                continue;
            }
            Ok(Message::Request(request)) => Some(request),
            Err(error) if error.is_disconnected() => break,
            Ok(Message::Response(_)) | Err(_) => None,
        };
        wait = POLL;
        if !is_shut_down {
            if workspace.refresh() && can_recolour {
                requests += 1;
                send(
                    Request::new(requests.into(), SemanticTokensRefresh::METHOD.into(), ()).into(),
                )?;
            }
            for news in published.update(&workspace) {
                send(Notification::new(PublishDiagnostics::METHOD.into(), news).into())?;
            }
        }
        let Some(Request { id, method, params }) = request else { continue };
        let response_result = match method.as_str() {
            _ if is_shut_down => Err(answers::refusal(ErrorCode::InvalidRequest, method)),
            Shutdown::METHOD => {
                is_shut_down = true;
                Ok(Value::Null)
            }
            _ => answers::answer(&workspace, &method, uri::repaired(params)),
        };
        send(Response { id, response_result }.into())?;
    }
    Ok(if is_shut_down { Status::SUCCESS } else { Status::REJECTED })
}

phrases! {
    speaks_to_editors() {
        en: "`langc lsp` talks to an editor, which starts it by itself. To check a program here, use `langc check`.",
        ru: "`langc lsp` общается с редактором, и тот запускает его сам. Проверить программу здесь можно командой `langc check`.",
    }
}
