//! A small editor, which talks to the binary over its standard input and output.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};

pub struct Client {
    server: Child,
    messages: Receiver<Value>,
    /// The latest for each address.
    diagnostics: HashMap<String, Vec<Value>>,
    last_id: u64,
}

pub fn server(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_langc"));
    command.arg("lsp").args(arguments).env("LC_ALL", "C").current_dir(env!("CARGO_MANIFEST_DIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

impl Client {
    pub fn new() -> Client {
        Client::start(&["--stdio"], "en")
    }

    pub fn start(arguments: &[&str], locale: &str) -> Client {
        let literals = json!({ "codeActionKind": { "valueSet": ["quickfix"] } });
        let able =
            json!({ "textDocument": { "codeAction": { "codeActionLiteralSupport": literals } } });
        let mut client = Client::not_initialized(arguments);
        client.request("initialize", json!({ "capabilities": able, "locale": locale }));
        client.notify("initialized", json!({}));
        client
    }

    pub fn not_initialized(arguments: &[&str]) -> Client {
        let mut server = server(arguments);
        let (mut output, (sender, messages)) =
            (BufReader::new(server.stdout.take().unwrap()), channel());
        std::thread::spawn(move || {
            std::iter::from_fn(|| read(&mut output)).try_for_each(|it| sender.send(it))
        });
        Client { server, messages, diagnostics: HashMap::new(), last_id: 0 }
    }

    pub fn open(&mut self, uri: &str, text: &str) {
        let document = json!({ "uri": uri, "languageId": "langc", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub fn change(&mut self, uri: &str, text: &str) {
        let params = json!({ "textDocument": { "uri": uri, "version": 2 }, "contentChanges": [{ "text": text }] });
        self.notify("textDocument/didChange", params);
    }

    /// The server publishes before it answers anything.
    pub fn diagnostics(&mut self, uri: &str) -> Vec<Value> {
        self.request("nothing", Value::Null);
        self.diagnostics.get(uri).cloned().unwrap_or_default()
    }

    pub fn codes(&mut self, uri: &str) -> Vec<String> {
        self.diagnostics(uri).iter().map(|it| it["code"].as_str().unwrap().into()).collect()
    }

    /// Asks nothing, so the server must speak first.
    pub fn await_diagnostics(&mut self, uri: &str) -> Vec<Value> {
        while self.receive()["params"]["uri"] != uri {}
        self.diagnostics[uri].clone()
    }

    /// The result, or else the error.
    pub fn ask(
        &mut self,
        method: &str,
        uri: &str,
        (line, character): (u32, u32),
        mut params: Value,
    ) -> Value {
        let position = json!({ "line": line, "character": character });
        params["textDocument"] = json!({ "uri": uri });
        params["range"] = json!({ "start": position, "end": position });
        params["position"] = position;
        self.request(&format!("textDocument/{method}"), params)
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        self.send(json!({ "id": self.last_id, "method": method, "params": params }));
        let id = self.last_id;
        let answer = std::iter::repeat_with(|| self.receive()).find(|it| it["id"] == id).unwrap();
        answer.get("error").unwrap_or(&answer["result"]).clone()
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "method": method, "params": params }));
    }

    pub fn exit(mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code()
    }

    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        self.send_text(&message.to_string());
    }

    pub fn send_text(&mut self, text: &str) {
        let input = self.server.stdin.as_mut().unwrap();
        write!(input, "Content-Length: {}\r\n\r\n{text}", text.len()).unwrap();
    }

    pub fn receive(&mut self) -> Value {
        let message =
            self.messages.recv_timeout(Duration::from_secs(60)).expect("the server speaks");
        if let Value::Array(found) = &message["params"]["diagnostics"] {
            self.diagnostics
                .insert(message["params"]["uri"].as_str().unwrap().into(), found.clone());
        }
        message
    }
}

fn read(output: &mut impl BufRead) -> Option<Value> {
    let headers =
        Vec::from_iter(output.lines().map_while(Result::ok).take_while(|it| !it.is_empty()));
    let length = headers.first()?.strip_prefix("Content-Length: ").unwrap().parse().unwrap();
    serde_json::from_reader(output.take(length)).unwrap()
}

/// As VS Code writes it: even a drive's colon is encoded.
pub fn uri(path: &Path) -> String {
    let path = path.to_str().unwrap().replace('\\', "/");
    let spell = |byte: u8| match byte.is_ascii_alphanumeric() || b"/.-_".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    format!("file:///{}", String::from_iter(path.trim_start_matches('/').bytes().map(spell)))
}

/// As `line:character-line:character`.
pub fn place(item: &Value) -> String {
    let [start, end] = ["start", "end"].map(|it| &item["range"][it]);
    format!("{}:{}-{}:{}", start["line"], start["character"], end["line"], end["character"])
}

/// The text after a workspace edit.
pub fn edited(text: &str, edit: &Value) -> String {
    let edits = edit["changes"].as_object().unwrap().values().next().unwrap().as_array().unwrap();
    let unit = |at: &Value| {
        let lines = text.split_inclusive('\n').take(at["line"].as_u64().unwrap() as usize);
        lines.flat_map(str::encode_utf16).count() + at["character"].as_u64().unwrap() as usize
    };
    let mut units = Vec::from_iter(text.encode_utf16());
    for edit in edits.iter().rev() {
        let range = unit(&edit["range"]["start"])..unit(&edit["range"]["end"]);
        units.splice(range, edit["newText"].as_str().unwrap().encode_utf16());
    }
    String::from_utf16(&units).unwrap()
}
