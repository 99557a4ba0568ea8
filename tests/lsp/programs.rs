//! What the server says of a program in the built-in language.

use serde_json::{Value, json};

use crate::client::{Client, edited, place};

const URI: &str = "file:///c%3A/%D0%9B%D0%B0%D0%B1%D0%B0%201/a.lang";

/// Line 4 has three bad phrases in a row, line 6 lacks its `;`, and `width` hides nothing.
const BROKEN: &str = "integer function area(integer width, integer h)\r
{ return width * h; };\r
main {\r
  declare integer total; declare integer width;\r
  ? ? ?\r
  print 'я😀'; total = area(width, 2);\r
  return total\r
};";

fn opened(text: &str) -> Client {
    let mut client = Client::new();
    client.open(URI, text);
    client
}

fn places(items: &Value) -> Vec<String> {
    items.as_array().unwrap().iter().map(place).collect()
}

#[test]
fn diagnostics_follow_the_text_and_count_utf16() {
    let mut client = opened("main {\r\n print 'я😀' + x;\r\n return 0; };");
    let found = client.await_diagnostics(URI);
    assert_eq!(
        (&found[0]["code"], place(&found[0])),
        (&json!("undeclared-name"), "1:15-1:16".into())
    );
    client.change(URI, "main { declare integer x;\ndeclare string x; return 0; };");
    let related = &client.diagnostics(URI)[0]["relatedInformation"][0]["location"];
    assert_eq!((&related["uri"], place(related)), (&json!(URI), "0:23-0:24".into()));
    client.notify("textDocument/didClose", json!({ "textDocument": { "uri": URI } }));
    assert!(client.diagnostics(URI).is_empty());
}

#[test]
fn an_address_may_have_bare_letters_and_spaces() {
    let mut client = Client::new();
    client.open("file:///c%3A/Лаба 1/a.lang", "main { return x; };");
    assert_eq!(client.codes(URI), ["undeclared-name"]);
}

#[test]
fn a_quick_fix_mends_the_line_of_the_cursor() {
    let text = "main {\r\n print '😀' + \"я\";\r\n return 0; };";
    let mut client = opened(text);
    let context = json!({ "context": { "diagnostics": [], "only": ["quickfix"] } });
    let actions = client.ask("codeAction", URI, (1, 0), context.clone());
    assert!(actions[0]["title"].as_str().unwrap().contains("straight quotes"), "{actions}");
    assert_eq!(edited(text, &actions[0]["edit"]), text.replace('"', "'"));
    assert_eq!(client.ask("codeAction", URI, (2, 0), context), json!([]));
}

#[test]
fn every_phase_is_reported_and_all_is_mended_at_once() {
    let text = "main {\r\n  int n = 2\r\n  print \"я\";\r\n  return m;\r\n};";
    let mut client = opened(text);
    let codes = client.codes(URI);
    for code in ["bad-phrase", "unexpected-lexeme", "undeclared-name"] {
        assert!(codes.iter().any(|it| it == code), "{codes:?}");
    }
    let context = json!({ "context": { "diagnostics": [], "only": ["source.fixAll"] } });
    let actions = client.ask("codeAction", URI, (0, 0), context);
    assert_eq!(actions.as_array().unwrap().len(), 1);
    client.change(URI, &edited(text, &actions[0]["edit"]));
    assert_eq!(client.codes(URI), ["undeclared-name"]);
}

#[test]
fn names_are_found_in_a_broken_program() {
    let mut client = opened(BROKEN);
    let hover = client.ask("hover", URI, (5, 24), json!({}));
    assert_eq!(place(&hover), "5:23-5:27");
    let summary = hover["contents"]["value"].as_str().unwrap().lines().next();
    assert_eq!(summary, Some("function `area(integer width, integer h)`: `integer`"));
    // The cursor stands between `width` and `,`.
    assert_eq!(place(&client.ask("definition", URI, (5, 33), json!({}))), "3:41-3:46");
    for (with_declaration, expected) in
        [(true, &["0:30-0:35", "1:9-1:14"][..]), (false, &["1:9-1:14"])]
    {
        let context = json!({ "context": { "includeDeclaration": with_declaration } });
        assert_eq!(places(&client.ask("references", URI, (1, 9), context)), expected);
    }
    assert_eq!(
        client.ask("documentHighlight", URI, (6, 9), json!({})).as_array().unwrap().len(),
        3
    );
}

#[test]
fn a_name_is_renamed_in_its_own_scope_or_refused() {
    let mut client = opened(BROKEN);
    let mut rename = |at, name| client.ask("rename", URI, at, json!({ "newName": name }));
    assert_eq!(edited(BROKEN, &rename((1, 9), "total")), BROKEN.replacen("width", "total", 2));
    for (at, name, reason) in [
        (
            (5, 28),
            "totals",
            "`totals` is cut to `total`, and that name is already in use on line 4.",
        ),
        ((3, 18), "width", "The name `width` is already in use on line 4."),
        ((5, 28), "print", "`print` cannot be a name in this language."),
        ((5, 28), "x1", "`x1` cannot be a name in this language."),
        ((5, 28), "x ", "`x ` cannot be a name in this language."),
        ((5, 28), "", "`` cannot be a name in this language."),
        ((5, 2), "x", "Only a declared name can be renamed."),
        ((5, 10), "x", "Only a declared name can be renamed."),
    ] {
        assert_eq!(rename(at, name)["message"], reason);
    }
}

#[test]
fn the_library_keeps_its_names() {
    let mut client =
        opened("main { declare integer function strlen(string s); return strlen('a'); };");
    let refusal = client.ask("rename", URI, (0, 33), json!({ "newName": "size" }));
    assert_eq!(refusal["message"], "`strlen` is a function of the library, and cannot be renamed.");
}

pub fn coloured(client: &mut Client, uri: &str, text: &str) -> String {
    let types = [
        "keyword",
        "type",
        "function",
        "parameter",
        "variable",
        "number",
        "string",
        "operator",
        "comment",
    ];
    let data = client.ask("semanticTokens/full", uri, (0, 0), json!({}))["data"].take();
    let (mut line, mut start) = (0, 0);
    let token = |numbers: &[usize]| {
        (line, start) = (line + numbers[0], numbers[1] + if numbers[0] == 0 { start } else { 0 });
        let units = Vec::from_iter(text.lines().nth(line).unwrap().encode_utf16());
        format!(
            "{}={}",
            String::from_utf16(&units[start..][..numbers[2]]).unwrap(),
            types[numbers[3]]
        )
    };
    Vec::from_iter(serde_json::from_value::<Vec<usize>>(data).unwrap().chunks(5).map(token))
        .join(" ")
}

#[test]
fn a_broken_program_has_its_colours() {
    let found = coloured(&mut opened(BROKEN), URI, BROKEN);
    assert!(
        found.starts_with(
            "integer=type function=keyword area=function integer=type width=parameter"
        ),
        "{found}"
    );
    assert!(
        found.contains("'я😀'=string total=variable area=function width=variable 2=number"),
        "{found}"
    );
}

#[test]
fn a_document_is_checked_and_mended_as_what_it_is() {
    let fix_all = json!({ "context": { "diagnostics": [], "only": ["source.fixAll"] } });
    let grammar = "S => aS | b\n";
    let mut client = opened(grammar);
    assert_eq!(client.codes(URI), ["bad-grammar"]);
    let actions = client.ask("codeAction", URI, (0, 0), fix_all.clone());
    assert_eq!(edited(grammar, &actions[0]["edit"]), "S -> aS | b\n");

    for other in ["#pragma once\n// The limit.\n", include_str!("../../samples/pebble/gcd.pebble")]
    {
        client.change(URI, other);
        assert_eq!(client.codes(URI)[0], "wrong-kind");
        assert_eq!(client.ask("codeAction", URI, (0, 0), fix_all.clone()), json!([]));
    }
}
