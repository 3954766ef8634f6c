//! A language server for a small language, on standard input and output.

mod document;
mod lexer;
mod positions;

use std::collections::HashMap;

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::{self as lsp, SemanticToken, SemanticTokens, Uri};
use serde_json::{from_value, json, Value};

use self::document::{Document, Terms, LEGEND};
use self::positions::Encoding;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    let (connection, threads) = Connection::stdio();
    let mut server = Server {
        terms: initialize(&connection)?,
        documents: HashMap::new(),
        sent: HashMap::new(),
        results: 0,
    };
    for message in &connection.receiver {
        let reply = match message {
            Message::Request(request) if connection.handle_shutdown(&request)? => break,
            Message::Request(request) => Some(server.respond(request).into()),
            Message::Notification(notification) => {
                server.heed(notification).unwrap_or_else(|error| {
                    eprintln!("{error}");
                    None
                })
            }
            Message::Response(_) => None,
        };
        reply.into_iter().try_for_each(|reply| connection.sender.send(reply))?;
    }
    drop(connection);
    Ok(threads.join()?)
}

fn initialize(connection: &Connection) -> Result<Terms> {
    let (id, parameters) = connection.initialize_start()?;
    let client = &parameters["capabilities"];
    let offers: Vec<_> =
        from_value(client["general"]["positionEncodings"].clone()).unwrap_or_default();
    let (encoding, name) = Encoding::negotiate(&offers);
    let capabilities = json!({
        "positionEncoding": name,
        "textDocumentSync": { "openClose": true, "change": lsp::TextDocumentSyncKind::INCREMENTAL },
        "semanticTokensProvider": {
            "legend": { "tokenTypes": LEGEND, "tokenModifiers": [] },
            "full": { "delta": true },
            "range": true,
        },
    });
    connection.initialize_finish(id, json!({ "capabilities": capabilities }))?;
    let has_multiline_tokens =
        client["textDocument"]["semanticTokens"]["multilineTokenSupport"] == true;
    Ok(Terms { encoding, has_multiline_tokens })
}

struct Server {
    terms: Terms,
    documents: HashMap<String, Document>,
    /// The last whole list of tokens for each document, from which a delta leads.
    sent: HashMap<String, SemanticTokens>,
    results: u64,
}

impl Server {
    /// Returns the diagnostics of the document, if the notification has changed them.
    fn heed(&mut self, Notification { method, params }: Notification) -> Result<Option<Message>> {
        let (uri, version): (Uri, _) = match method.as_str() {
            "textDocument/didOpen" => {
                let file = from_value::<lsp::DidOpenTextDocumentParams>(params)?.text_document;
                self.documents.insert(file.uri.to_string(), Document::new(file.text, self.terms));
                (file.uri, Some(file.version))
            }
            "textDocument/didChange" => {
                let lsp::DidChangeTextDocumentParams { text_document: file, content_changes } =
                    from_value(params)?;
                let document =
                    self.documents.get_mut(file.uri.as_str()).ok_or("the file is not open")?;
                // Each counts its positions in the text that the one before has left.
                content_changes.iter().for_each(|change| document.change(change));
                (file.uri, Some(file.version))
            }
            "textDocument/didClose" => {
                let file = from_value::<lsp::DidCloseTextDocumentParams>(params)?.text_document;
                self.documents.remove(file.uri.as_str());
                self.sent.remove(file.uri.as_str());
                (file.uri, None)
            }
            _ => return Ok(None),
        };
        let diagnostics =
            self.documents.get(uri.as_str()).map_or(Vec::new(), Document::diagnostics);
        let parameters = lsp::PublishDiagnosticsParams { uri, diagnostics, version };
        Ok(Some(Notification::new("textDocument/publishDiagnostics".into(), parameters).into()))
    }

    fn respond(&mut self, Request { id, method, params }: Request) -> Response {
        let result = match method.as_str() {
            "textDocument/semanticTokens/full" | "textDocument/semanticTokens/full/delta" => {
                self.all_tokens(&params)
            }
            "textDocument/semanticTokens/range" => self.some_tokens(&params),
            _ => {
                return Response::new_err(
                    id,
                    ErrorCode::MethodNotFound as i32,
                    format!("no method {method}"),
                )
            }
        };
        match result {
            Ok(result) => Response::new_ok(id, result),
            Err(error) => Response::new_err(id, ErrorCode::InvalidParams as i32, error.to_string()),
        }
    }

    fn document<'p>(&self, parameters: &'p Value) -> Result<(&'p str, &Document)> {
        let uri = parameters["textDocument"]["uri"].as_str().ok_or("no file is named")?;
        Ok((uri, self.documents.get(uri).ok_or("the file is not open")?))
    }

    fn some_tokens(&self, parameters: &Value) -> Result<Value> {
        let data = self
            .document(parameters)?
            .1
            .semantic_tokens(Some(from_value(parameters["range"].clone())?));
        Ok(json!(SemanticTokens { result_id: None, data }))
    }

    /// They come as a delta if the client names the list that it was sent last.
    fn all_tokens(&mut self, parameters: &Value) -> Result<Value> {
        self.results += 1;
        let (uri, document) = self.document(parameters)?;
        let new = SemanticTokens {
            result_id: Some(self.results.to_string()),
            data: document.semantic_tokens(None),
        };
        let result = match self.sent.get(uri) {
            Some(old) if old.result_id.as_deref() == parameters["previousResultId"].as_str() => {
                json!({ "resultId": new.result_id, "edits": [difference(&old.data, &new.data)] })
            }
            _ => json!(new),
        };
        self.sent.insert(uri.to_owned(), new);
        Ok(result)
    }
}

/// An edit counts numbers, of which a token has five.
fn difference(old: &[SemanticToken], new: &[SemanticToken]) -> lsp::SemanticTokensEdit {
    let head = old.iter().zip(new).take_while(|(one, other)| one == other).count();
    let (old, new) = (&old[head..], &new[head..]);
    let tail =
        old.iter().rev().zip(new.iter().rev()).take_while(|(one, other)| one == other).count();
    let data = Some(new[..new.len() - tail].to_vec());
    lsp::SemanticTokensEdit {
        start: 5 * head as u32,
        delete_count: 5 * (old.len() - tail) as u32,
        data,
    }
}
