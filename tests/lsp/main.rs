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
