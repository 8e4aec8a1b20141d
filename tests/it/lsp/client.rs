//! An editor's side of the protocol, over the pipes of `ambigram lsp`.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdin};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use serde_json::{Value, json};

use crate::binary::Folder;

pub struct Editor {
    pub folder: Folder,
    pub capabilities: Value,
    child: Child,
    stdin: ChildStdin,
    messages: Receiver<Value>,
    /// Notifications that came while an answer was awaited.
    early: Vec<Value>,
    count: u64,
}

fn read_message(reader: &mut impl BufRead) -> Option<Value> {
    let headers: Vec<String> = reader.lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    let length = headers.iter().find_map(|header| header.strip_prefix("Content-Length: "))?.parse().unwrap();
    Some(serde_json::from_reader(reader.take(length)).unwrap())
}

impl Editor {
    pub fn start(files: &[(&str, &str)]) -> Editor {
        let folder = Folder::new();
        files.iter().for_each(|(name, text)| folder.write(name, text));
        let mut child = folder.command(&["lsp"]).spawn().unwrap();
        let (stdin, mut stdout) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
        let (sender, messages) = mpsc::channel();
        std::thread::spawn(move || {
            std::iter::from_fn(|| read_message(&mut stdout)).try_for_each(|one| sender.send(one))
        });
        let mut editor =
            Editor { folder, capabilities: Value::Null, child, stdin, messages, early: Vec::new(), count: 0 };
        editor.capabilities =
            editor.request("initialize", json!({ "capabilities": {} }))["result"]["capabilities"].take();
        editor.notify("initialized", json!({}));
        editor
    }

    pub fn uri(&self, name: &str) -> String {
        format!("file://{}/{}", self.folder.path().canonicalize().unwrap().display(), name.replace(' ', "%20"))
    }

    fn send(&mut self, message: Value) {
        let body = message.to_string();
        write!(self.stdin, "Content-Length: {}\r\n\r\n{body}", body.len()).unwrap();
    }

    fn receive(&mut self) -> Value {
        self.messages.recv_timeout(Duration::from_secs(120)).expect("the server has nothing more to say")
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.count += 1;
        self.send(json!({ "jsonrpc": "2.0", "id": self.count, "method": method, "params": params }));
        loop {
            match self.receive() {
                message if message["id"] == self.count => return message,
                message => self.early.push(message),
            }
        }
    }

    /// The result of a request about a place, or else its error.
    pub fn ask(&mut self, method: &str, name: &str, (line, character): (u32, u32), mut params: Value) -> Value {
        params["textDocument"] = json!({ "uri": self.uri(name) });
        params["position"] = json!({ "line": line, "character": character });
        let response = self.request(&format!("textDocument/{method}"), params);
        response.get("result").unwrap_or(&response["error"]).clone()
    }

    pub fn open(&mut self, name: &str, text: &str) {
        let document = json!({ "uri": self.uri(name), "languageId": "ud", "version": 0, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub fn change(&mut self, name: &str, text: &str) {
        self.count += 1;
        let document = json!({ "uri": self.uri(name), "version": self.count });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [{ "text": text }] }),
        );
    }

    /// Waits until a file has so many diagnostics, and gives them.
    pub fn diagnostics(&mut self, name: &str, count: usize) -> Vec<Value> {
        loop {
            let message = if self.early.is_empty() { self.receive() } else { self.early.remove(0) };
            let list = message["params"]["diagnostics"].as_array().unwrap();
            if message["params"]["uri"] == self.uri(name) && list.len() == count {
                return list.clone();
            }
        }
    }

    pub fn exit(&mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        self.child.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}
