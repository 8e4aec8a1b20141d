//! The JSON routes of `ambigram serve`, and what the server refuses.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::Child;

use serde_json::{Value, json};

use crate::binary::Folder;

const GRAMMAR: &str = include_str!("../browser/birds.ud");

struct Server {
    child: Child,
    address: String,
    folder: Folder,
}

impl Server {
    fn start(args: &[&str]) -> Server {
        let folder = Folder::with_grammar(GRAMMAR);
        folder.write("birds.yaml", "good: [owls hoot, hoot owls]\n");
        folder.write("private.txt", "owls hoot\n");
        let mut child = folder.command(&[&["serve", "--port", "0"], args].concat()).spawn().unwrap();
        let mut line = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut line).unwrap();
        let address = line.split('/').nth(2).unwrap().to_owned();
        assert!(address.starts_with("127.0.0.1:"));
        Server { child, address, folder }
    }

    /// The status, the headers and the body of the response.
    fn send(&self, start: &str, headers: &str, body: &str) -> (u16, String, String) {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let length = body.len();
        let request =
            format!("{start} HTTP/1.1\r\n{headers}Connection: close\r\nContent-Length: {length}\r\n\r\n{body}");
        stream.write_all(request.as_bytes()).unwrap();
        let mut response = Vec::new();
        // A server that refuses a body may reset the connection after its answer.
        let _ = stream.read_to_end(&mut response);
        let response = String::from_utf8(response).unwrap();
        let (head, body) = response.split_once("\r\n\r\n").unwrap();
        (head[9..12].parse().unwrap(), head.to_owned(), body.to_owned())
    }

    fn host(&self) -> String {
        format!("Host: {}\r\n", self.address)
    }

    fn ask(&self, route: &str, question: Value) -> Value {
        let (status, _, body) = self.send(&format!("POST /api/{route}"), &self.host(), &question.to_string());
        assert_eq!(status, 200, "{body}");
        serde_json::from_str(&body).unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}

#[test]
fn the_routes_parse_generate_and_explain() {
    let server = Server::start(&["-g", "."]);
    let parsed = server.ask("parse", json!({"input": "bats hoot", "max": 1}));
    assert_eq!((&parsed["readings"], parsed["results"].as_array().unwrap().len()), (&json!(2), 1));
    let generated = server.ask("generate", json!({"input": parsed["results"][0]["semantics"]}));
    assert_eq!(generated["sentences"], json!(["bats call", "bats hoot"]));
    assert_eq!(server.ask("paraphrase", json!({"input": "owls", "start": "np"}))["sentences"], json!(["owls"]));
    assert_eq!(server.ask("parse", json!({"input": "owls fly"}))["unknown"], json!(["fly"]));
    assert_eq!(server.ask("parse", json!({"input": "owls", "start": "nothing"}))["status"], "error");
    assert_eq!(server.ask("generate", json!({"input": "[pred: "}))["status"], "error");
    assert!(server.ask("why", json!({"input": "owls hoots"}))["explanation"].as_str().unwrap().contains("agr num"));
    assert_eq!(server.ask("paradigms", json!({"input": "bats"}))["paradigms"][1]["source"]["line"], 25);
    assert_eq!(server.ask("suite", json!({"input": "./birds.yaml"}))["report"]["coverage"][0]["covered"], 1);
}

#[test]
fn a_reading_has_its_nodes_with_their_sources_and_matrices() {
    let server = Server::start(&["-g", "grammar.ud"]);
    let reading = server.ask("reading", json!({"input": "owls hoot", "reading": 99}));
    let node = &reading["nodes"][3];
    assert_eq!([&reading["reading"], &node["label"], &node["parent"]], [&json!(1), &json!("vp"), &json!(0)]);
    assert_eq!(node["source"], json!({"file": "grammar.ud", "line": 13, "last_line": 13}));
    assert_eq!(node["matrix"]["features"][3], json!(["subject", {"is": "tag", "tag": 1, "value": null}]));
    let export = |node| server.ask("export", json!({"input": "owls hoot", "part": "structure", "node": node}));
    assert!(export(3)["text"].as_str().unwrap().contains(">subject</text>"));
    assert_eq!(export(99)["status"], "error");
}

#[test]
fn a_suite_tells_its_progress_and_can_leave_out_generation() {
    let server = Server::start(&["-g", "."]);
    server.folder.write("birds.yaml", format!("round-trip: true\ngood: [{}]", "bats hoot, ".repeat(500)));
    let run = |parse_only| server.ask("suite", json!({"input": "./birds.yaml", "parse_only": parse_only}));
    let progress = || server.ask("progress", json!({"input": "./birds.yaml"}));
    assert_eq!(run(true)["report"]["coverage"][0]["round_trips"], 0);
    assert_eq!(progress()["status"], "none");
    // A run can pass between two looks, so it is repeated until one sees it.
    let is_seen = (0..20).any(|_| {
        std::thread::scope(|scope| {
            let running = scope.spawn(|| assert_eq!(run(false)["report"]["coverage"][0]["regenerated"], 500));
            std::iter::from_fn(|| (!running.is_finished()).then(progress)).any(|now| now["items"] == 500)
        })
    });
    assert!(is_seen);
}

#[test]
fn changed_files_are_loaded_and_broken_ones_leave_the_last_good_grammar() {
    let server = Server::start(&["-g", "."]);
    let (first, parses) = (server.ask("grammar", json!({})), || server.ask("parse", json!({"input": "owls fly"})));
    assert_eq!(server.ask("grammar", json!({}))["version"], first["version"]);
    server.folder.write("more.ud", "# Lexicon\nfly v !Means(fly)\n");
    assert_eq!(parses()["status"], "ok");
    server.folder.write("more.ud", "# Lexicon\nfly v !Missing\n");
    let broken = server.ask("grammar", json!({}));
    assert_ne!(broken["version"], first["version"]);
    assert_eq!(broken["diagnostics"][0]["source"]["line"], 2);
    assert_eq!(parses()["status"], "ok");
}

#[test]
fn only_the_languages_that_were_named_are_translated_into() {
    let server = Server::start(&["-g", "grammar.ud", "--from", "birds", "--to", "la", "-t", "pairs.ud"]);
    let translate = |to| server.ask("translate", json!({"input": "owls hoot", "to": to}));
    assert_eq!(translate("la")["status"], "error");
    server.folder.write("la/latin.ud", include_str!("../browser/latin.ud"));
    server.folder.write("pairs.ud", include_str!("../browser/pairs.ud"));
    assert_eq!(translate("la")["sentences"], json!(["ululae ululant"]));
    assert!(translate("grammar.ud")["message"].as_str().unwrap().contains("--to"));
    server.folder.write("pairs.ud", "# Transfer birds la\nowl <->\n<->\n");
    assert!(translate("la")["message"].as_str().unwrap().starts_with("pairs.ud:"));
}

#[test]
fn other_sites_are_refused() {
    let server = Server::start(&["-g", "."]);
    let status = |headers: &str| ["GET /", "POST /api/grammar"].map(|start| server.send(start, headers, "").0);
    let with_origin = |origin: &str| format!("{}Origin: {origin}\r\n", server.host());
    assert_eq!(status(&with_origin(&format!("http://{}", server.address))), [200; 2]);
    assert_eq!(status("Host: localhost:9000\r\n"), [200; 2]);
    for origin in ["http://other.example", "http://127.0.0.1:1", "null"] {
        assert_eq!(status(&with_origin(origin)), [403; 2], "{origin}");
    }
    for host in ["Host: other.example\r\n", "Host: localhost.other.example:80\r\n", ""] {
        assert_eq!(status(host), [403; 2], "{host}");
    }
    assert!(server.send("GET /", &server.host(), "").1.contains("content-security-policy: default-src 'none'"));
}

#[test]
fn no_file_but_the_grammars_own_is_served() {
    let server = Server::start(&["-g", "grammar.ud"]);
    assert_eq!(server.ask("source", json!({"input": "grammar.ud"}))["text"], GRAMMAR);
    let private = server.folder.path().join("private.txt");
    for (route, name) in [("source", "private.txt"), ("source", private.to_str().unwrap()), ("suite", "private.txt")] {
        assert_eq!(server.ask(route, json!({"input": name}))["status"], "error");
    }
    for start in ["GET /private.txt", "GET /../private.txt", "GET /grammar.ud"] {
        assert_eq!(server.send(start, &server.host(), "").0, 404);
    }
}

#[test]
fn requests_are_limited_in_form_size_and_work() {
    let server = Server::start(&["-g", ".", "--max-edges", "1"]);
    let status = |start, body: &str| server.send(start, &server.host(), body).0;
    assert_eq!(status("GET /api/parse", ""), 405);
    assert_eq!(status("POST /api/parse", "owls hoot"), 400);
    assert_eq!(status("POST /api/parse", r#"{"imput": "owls hoot"}"#), 400);
    assert_eq!(status("POST /api/parse", &json!({"input": "a".repeat(66_000)}).to_string()), 413);
    assert_eq!(server.ask("reading", json!({"input": "bats hoot"}))["status"], "limit");
}
