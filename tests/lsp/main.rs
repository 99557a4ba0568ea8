//! Runs `langc lsp` as an editor does.

mod client;
mod own_language;
mod programs;

use std::io::Write;

use serde_json::{Value, json};

use client::Client;

#[test]
fn the_status_says_whether_the_editor_took_its_leave() {
    let mut client = Client::new();
    assert_eq!(client.request("shutdown", Value::Null), Value::Null);
    assert_eq!(client.request("textDocument/hover", json!({}))["code"], -32600);
    assert_eq!(client.exit(), Some(0));
    assert_eq!(Client::new().exit(), Some(1));
}

#[test]
fn a_wrong_request_is_refused_and_the_server_goes_on() {
    let mut client = Client::new();
    client.notify("textDocument/didOpen", json!([]));
    client.open("untitled:1", "main { return x; };");
    assert_eq!(client.request("textDocument/moniker", json!({}))["code"], -32601);
    let without_position = json!({ "textDocument": { "uri": "untitled:1" } });
    assert_eq!(client.request("textDocument/hover", without_position)["code"], -32602);
    assert_eq!(client.ask("hover", "untitled:2", (0, 0), json!({})), Value::Null);
    assert_eq!(client.ask("definition", "untitled:1", (99, 99), json!({})), Value::Null);
    assert_eq!(client.codes("untitled:1"), ["undeclared-name"]);
}

#[test]
fn input_that_is_not_the_protocol_gets_an_error() {
    let mut server = client::server(&[]);
    server.stdin.take().unwrap().write_all(b"main { return 0; };\n").unwrap();
    let output = server.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    assert!(String::from_utf8(output.stderr).unwrap().contains("malformed header"));
}

#[test]
fn messages_are_in_the_editors_language_unless_one_is_named() {
    for (arguments, locale, word) in [
        (&[][..], "ru-RU", "не объявлен"),
        (&["--lang", "ru"], "en", "не объявлен"),
        (&["--lang", "en"], "ru", "not declared"),
    ] {
        let mut client = Client::start(arguments, locale);
        client.open("untitled:1", "main { return x; };");
        let message = &client.diagnostics("untitled:1")[0]["message"];
        assert!(message.as_str().unwrap().contains(word), "{message}");
    }
}

#[test]
fn what_is_no_message_is_answered_and_the_server_goes_on() {
    let mut client = Client::new();
    for (text, id, code) in [
        ("{\"id\": 7, ", Value::Null, -32700),
        ("", Value::Null, -32700),
        ("[1, \"shutdown\"]", Value::Null, -32600),
        ("{\"id\": 7, \"method\": 5}", json!(7), -32600),
        ("{\"id\": {}, \"method\": \"exit\"}", Value::Null, -32600),
        ("{\"id\": 8, \"method\": \"initialize\"}", json!(8), -32600),
    ] {
        client.send_text(text);
        let answer = client.receive();
        assert_eq!(
            (answer.get("id"), &answer["error"]["code"]),
            (Some(&id), &json!(code)),
            "{text}"
        );
    }
    assert_eq!(client.request("shutdown", Value::Null), Value::Null);
    assert_eq!(client.exit(), Some(0));
}

#[test]
fn before_initialize_requests_are_refused_and_exit_is_heeded() {
    let mut client = Client::not_initialized(&[]);
    assert_eq!(client.request("shutdown", Value::Null)["code"], -32002);
    assert_eq!(client.exit(), Some(1));
}

#[test]
fn an_editor_that_takes_no_actions_is_sent_none() {
    let mut old = Client::not_initialized(&[]);
    let answer = old.request("initialize", json!({ "capabilities": {} }));
    assert_eq!(answer["capabilities"]["codeActionProvider"], false);
    let count_actions = |mut client: Client| {
        client.open("untitled:1", "main { return 0 };");
        let context = json!({ "context": { "diagnostics": [] } });
        client.ask("codeAction", "untitled:1", (0, 0), context).as_array().unwrap().len()
    };
    assert_eq!((count_actions(old), count_actions(Client::new())), (0, 2));
}
