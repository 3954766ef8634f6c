//! Talks to the server over its standard input and output.

use std::io::BufReader;
use std::process::{Child, ChildStdout, Command, Stdio};

use lsp_server::{Message, Notification, Request};
use serde_json::{json, Value};

const URI: &str = "file:///a.tiny";

struct Client {
    server: Child,
    replies: BufReader<ChildStdout>,
}

impl Client {
    /// Also returns the encoding that the server has chosen.
    fn start(capabilities: Value) -> (Client, Value) {
        let mut program = Command::new(env!("CARGO_BIN_EXE_example-language-server"));
        let mut server = program.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut client = Client { replies: BufReader::new(server.stdout.take().unwrap()), server };
        let result = client.ask("initialize", json!({ "capabilities": capabilities }));
        client.send(Notification::new("initialized".into(), json!({})));
        (client, result["capabilities"]["positionEncoding"].clone())
    }

    fn send(&mut self, message: impl Into<Message>) {
        message.into().write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    fn receive(&mut self) -> Value {
        json!(Message::read(&mut self.replies).unwrap().unwrap())
    }

    fn ask(&mut self, method: &str, parameters: Value) -> Value {
        self.send(Request::new(1.into(), method.into(), parameters));
        let reply = self.receive();
        reply.get("error").unwrap_or(&reply["result"]).clone()
    }

    fn tokens(&mut self, kind: &str, mut parameters: Value) -> Value {
        parameters["textDocument"] = json!({ "uri": URI });
        self.ask(&format!("textDocument/semanticTokens/{kind}"), parameters)
    }

    /// These two return the diagnostics.
    fn open(&mut self, text: &str) -> Value {
        let file = json!({ "uri": URI, "languageId": "tiny", "version": 1, "text": text });
        self.send(Notification::new(
            "textDocument/didOpen".into(),
            json!({ "textDocument": file }),
        ));
        self.receive()["params"]["diagnostics"].take()
    }

    fn change(&mut self, changes: Value) -> Value {
        let parameters =
            json!({ "textDocument": { "uri": URI, "version": 2 }, "contentChanges": changes });
        self.send(Notification::new("textDocument/didChange".into(), parameters));
        self.receive()["params"]["diagnostics"].take()
    }

    fn stop(mut self) {
        assert_eq!(self.ask("shutdown", Value::Null), Value::Null);
        self.send(Notification::new("exit".into(), Value::Null));
        assert!(self.server.wait().unwrap().success());
    }
}

fn range([line, column]: [u32; 2], [last_line, last_column]: [u32; 2]) -> Value {
    json!({ "start": { "line": line, "character": column }, "end": { "line": last_line, "character": last_column } })
}

#[test]
fn columns_count_what_was_agreed() {
    for (offers, chosen, length) in [
        (json!(null), "utf-16", 3),
        (json!(["ebcdic", "utf-8"]), "utf-8", 6),
        (json!(["utf-32"]), "utf-32", 2),
    ] {
        let (mut client, encoding) =
            Client::start(json!({ "general": { "positionEncodings": offers } }));
        assert_eq!(encoding, chosen);
        client.open("\"é🦀\"");
        client.change(json!([{ "range": range([0, length + 1], [0, 99]), "text": "{1}\"" }]));
        let data = client.tokens("full", json!({}))["data"].take();
        let tokens = [[0, 0, 1, 4, 0], [0, 1, length, 4, 0], [0, length, 1, 3, 0], [0, 1, 1, 2, 0]];
        assert_eq!(data, json!([tokens.concat(), vec![0, 1, 1, 3, 0, 0, 1, 1, 4, 0]].concat()));
        client.stop();
    }
}

#[test]
fn a_token_is_split_at_line_breaks_unless_the_client_takes_it_whole() {
    let split = json!([0, 1, 2, 4, 0, 2, 0, 1, 4, 0]);
    for (is_supported, expected) in [(false, split), (true, json!([0, 1, 6, 4, 0]))] {
        let capabilities = json!({ "textDocument": { "semanticTokens": { "multilineTokenSupport": is_supported } } });
        let (mut client, _) = Client::start(capabilities);
        client.open("\"ab\r\n\rc\" x");
        assert_eq!(
            client.tokens("range", json!({ "range": range([0, 2], [2, 1]) }))["data"],
            expected
        );
        client.stop();
    }
}

#[test]
fn changes_give_deltas_and_diagnostics_like_those_of_a_fresh_file() {
    let (mut client, _) = Client::start(json!({}));
    let sample = include_str!("../sample.tiny").repeat(100);
    assert_eq!(client.open(&sample), json!([]));
    let first = client.tokens("full", json!({}));
    let diagnostics = client.change(json!([
        { "range": range([302, 0], [302, 0]), "text": "    x ?\n" },
        { "range": range([303, 0], [303, 2]), "text": "" },
    ]));
    assert_eq!(
        [&diagnostics[0]["range"], &diagnostics[1]["range"]],
        [&range([302, 6], [302, 7]), &range([303, 0], [303, 2])]
    );

    let edit = client.tokens("full/delta", json!({ "previousResultId": first["resultId"] }))
        ["edits"][0]
        .take();
    let [start, count] = ["start", "deleteCount"].map(|key| edit[key].as_u64().unwrap() as usize);
    let mut data = first["data"].as_array().unwrap().clone();
    data.splice(start..start + count, edit["data"].as_array().unwrap().clone());
    assert!(count <= 10, "{edit}");

    let mut lines = Vec::from_iter(sample.lines());
    lines.splice(302..303, ["    x ?", "  if name:"]);
    assert_eq!(client.open(&(lines.join("\n") + "\n")), diagnostics);
    assert_eq!(
        client.tokens("full/delta", json!({ "previousResultId": "stale" }))["data"],
        json!(data)
    );

    assert_eq!(
        client.change(json!([{ "text": "\"{" }]))[0]["message"],
        "the file ends within a string"
    );
    assert_eq!(client.ask("textDocument/hover", json!({}))["code"], -32601);
    client.stop();
}
