//! The language server. It answers one message at a time, and checks the grammar whenever none is waiting.

mod completion;
mod diagnostics;
mod highlight;
mod hover;
mod layout;
mod navigation;
mod outline;
mod text;
mod workspace;

use std::io;
use std::path::PathBuf;

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};

use diagnostics::Checker;
use workspace::Workspace;

/// Serves on standard input and output, and says whether the client shut down properly. `grammars` overrides the
/// search for the grammar that a file belongs to.
pub(crate) fn serve(grammars: Vec<PathBuf>) -> io::Result<bool> {
    let (connection, threads) = Connection::stdio();
    let (id, _) = connection.initialize_start().map_err(io::Error::other)?;
    let server = json!({ "name": "ambigram", "version": env!("CARGO_PKG_VERSION") });
    let reply = json!({ "capabilities": capabilities(), "serverInfo": server });
    connection.initialize_finish(id, reply).map_err(io::Error::other)?;
    let is_shut_down = run(&connection, Workspace::new(grammars));
    drop(connection);
    threads.join().map(|()| is_shut_down)
}

fn capabilities() -> Value {
    json!({
        "textDocumentSync": { "openClose": true, "change": 1 },
        "definitionProvider": true,
        "referencesProvider": true,
        "renameProvider": { "prepareProvider": true },
        "hoverProvider": true,
        "completionProvider": { "triggerCharacters": ["!", "$"] },
        "documentSymbolProvider": true,
        "semanticTokensProvider": { "legend": highlight::legend(), "full": true },
    })
}

fn run(connection: &Connection, mut workspace: Workspace) -> bool {
    let (mut checker, mut is_shut_down) = (Checker::default(), false);
    let send = |message: Message| connection.sender.send(message).is_ok();
    loop {
        if connection.receiver.is_empty() {
            for params in checker.advance(&mut workspace) {
                send(Notification::new("textDocument/publishDiagnostics".to_owned(), params).into());
            }
        }
        match connection.receiver.recv_timeout(checker.patience()) {
            Ok(Message::Request(request)) => {
                is_shut_down |= request.method == "shutdown";
                if !send(answer(&mut workspace, request).into()) {
                    return false;
                }
            }
            Ok(Message::Notification(note)) if note.method == "exit" => return is_shut_down,
            Ok(Message::Notification(note)) => follow(&mut workspace, &note),
            Ok(Message::Response(_)) => {}
            Err(error) if error.is_timeout() => workspace.look_at_disk(),
            Err(_) => return is_shut_down,
        }
    }
}

fn follow(workspace: &mut Workspace, Notification { method, params }: &Notification) {
    let Some(uri) = params["textDocument"]["uri"].as_str() else { return };
    let text = match method.as_str() {
        "textDocument/didOpen" => Some(&params["textDocument"]),
        "textDocument/didChange" => params["contentChanges"].as_array().and_then(|changes| changes.last()),
        "textDocument/didClose" => return workspace.close(uri),
        _ => None,
    };
    if let Some(text) = text.and_then(|holder| holder["text"].as_str()) {
        workspace.edit(uri, text, params["textDocument"]["version"].clone());
    }
}

fn answer(workspace: &mut Workspace, Request { id, method, params }: Request) -> Response {
    let handler: fn(&workspace::Cursor<'_>, &Value) -> Result<Value, String> = match method.as_str() {
        "shutdown" => return Response::new_ok(id, ()),
        "textDocument/definition" => |cursor, _| Ok(navigation::definitions(cursor)),
        "textDocument/references" => {
            |cursor, params| Ok(navigation::references(cursor, params["context"]["includeDeclaration"] != false))
        }
        "textDocument/prepareRename" => |cursor, _| navigation::prepare_rename(cursor),
        "textDocument/rename" => |cursor, params| navigation::rename(cursor, params["newName"].as_str().unwrap_or("")),
        "textDocument/hover" => |cursor, _| Ok(hover::hover(cursor).into()),
        "textDocument/completion" => |cursor, _| Ok(completion::complete(cursor).into()),
        "textDocument/documentSymbol" => |cursor, _| Ok(outline::outline(cursor.text()).into()),
        "textDocument/semanticTokens/full" => |cursor, _| Ok(json!({ "data": highlight::encode(cursor.text()) })),
        _ => return Response::new_err(id, ErrorCode::MethodNotFound as i32, format!("there is no method {method}")),
    };
    let cursor = params["textDocument"]["uri"].as_str().and_then(|uri| workspace.cursor(uri, &params["position"]));
    match cursor.map_or(Ok(Value::Null), |cursor| handler(&cursor, &params)) {
        Ok(result) => Response::new_ok(id, result),
        Err(message) => Response::new_err(id, ErrorCode::RequestFailed as i32, message),
    }
}
