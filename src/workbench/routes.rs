//! The JSON routes, as docs/workbench.md describes them. Each takes a `Question` and gives an object with a status.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use serde::Deserialize;
use serde_json::{Value, json};

use super::project::{Project, Snapshot};
use super::reading::{self, Format, Part};
use super::suites;
use crate::render::avm::Avm;
use crate::render::{self, Style};
use crate::source::Sources;
use crate::{Generation, Generator, Grammar, Options, Span, Status, Structure, Translator, explain};

/// The most results that one request may list.
const MOST_RESULTS: usize = 1000;
/// The readings that an explanation compares.
const COMPARED: usize = 4;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Question {
    pub(super) input: String,
    start: Option<String>,
    max: Option<usize>,
    to: String,
    pub(super) reading: Option<usize>,
    pub(super) node: usize,
    pub(super) part: Part,
    pub(super) format: Format,
    pub(super) parse_only: bool,
}

/// All that a route works from.
pub(super) struct Call<'a> {
    pub(super) question: Question,
    pub(super) grammar: &'a Grammar,
    pub(super) options: Options,
    pub(super) project: &'a Project,
    pub(super) snapshot: &'a Snapshot,
}

/// A status and the fields that go with it, or what is wrong with the question.
pub(super) type Reply = Result<(Status, Value), String>;
pub(super) type Route = fn(&Call<'_>) -> Reply;

pub(super) fn find(name: &str) -> Option<Route> {
    Some(match name {
        "grammar" => grammar,
        "source" => source,
        "parse" => reading::parse,
        "reading" => reading::drawn,
        "export" => reading::export,
        "generate" => generate,
        "paraphrase" => paraphrase,
        "translate" => translate,
        "why" => why,
        "paradigms" => paradigms,
        "suite" => suites::run,
        "progress" => suites::progress,
        _ => return None,
    })
}

pub(super) fn answer(route: Route, project: &Project, question: Question, interrupt: Arc<AtomicBool>) -> Value {
    let (snapshot, usual) = (project.snapshot(), project.options.clone());
    let options = Options {
        start: question.start.clone().or(usual.start.clone()),
        max: question.max.unwrap_or(usual.max).min(MOST_RESULTS),
        interrupt: Some(interrupt),
        ..usual
    };
    let call = Call { question, grammar: &snapshot.grammar, options, project, snapshot: &snapshot };
    let (status, fields) = route(&call).unwrap_or_else(|message| (Status::Error(message), Value::Null));
    let mut answer = json!({"input": call.question.input, "status": status.name()});
    match status {
        Status::UnknownWords(words) => answer["unknown"] = words.into(),
        Status::Limit(message) | Status::Error(message) => answer["message"] = message.into(),
        Status::Ok | Status::None => {}
    }
    if let (Some(answer), Value::Object(fields)) = (answer.as_object_mut(), fields) {
        answer.extend(fields);
    }
    answer
}

impl Call<'_> {
    /// The options of a search, if the grammar has their start.
    pub(super) fn search(&self) -> Result<&Options, String> {
        self.options.start.as_ref().map_or(Ok(()), |start| self.grammar.check_start(start)).map(|()| &self.options)
    }
}

pub(super) fn place(sources: &Sources, span: Span) -> Value {
    let first = sources.locate(span);
    let more = sources.text(span).trim_end().matches('\n').count();
    json!({"file": first.file, "line": first.line, "last_line": first.line + more})
}

fn grammar(call: &Call<'_>) -> Reply {
    let (sources, diagnostics) = match &call.snapshot.fault {
        Some(fault) => (&fault.sources, &fault.diagnostics[..]),
        None => (call.grammar.sources(), call.grammar.warnings()),
    };
    let diagnostics = diagnostics.iter().take(MOST_RESULTS).map(|said| {
        let (severity, source) =
            (if said.is_error() { "error" } else { "warning" }, said.span.map(|s| place(sources, s)));
        json!({"severity": severity, "message": said.message, "help": said.help, "source": source})
    });
    let names = |paths: &[std::path::PathBuf]| paths.iter().map(|path| path.display().to_string()).collect::<Vec<_>>();
    let mut starts: Vec<&str> = call.grammar.document().starts.iter().map(|start| start.name.sym.as_str()).collect();
    starts.sort_unstable();
    starts.dedup();
    let fields = json!({
        "names": names(&call.project.names),
        "version": call.snapshot.version(),
        "files": sources.files().iter().map(|file| file.name()).collect::<Vec<_>>(),
        "diagnostics": diagnostics.collect::<Vec<_>>(),
        "starts": starts,
        "targets": call.project.targets.names(),
        "suites": names(&call.snapshot.suites),
    });
    Ok((Status::Ok, fields))
}

/// The text comes from the grammar in memory: no name that a request gives is ever opened.
fn source(call: &Call<'_>) -> Reply {
    let all = call.snapshot.fault.iter().map(|fault| &fault.sources).chain([call.grammar.sources()]);
    let file = all.flat_map(Sources::files).find(|file| file.name() == call.question.input);
    Ok((Status::Ok, json!({"text": file.ok_or("the grammar has no file of this name")?.text()})))
}

fn sentences(generation: Generation) -> Reply {
    Ok((generation.status, json!({"sentences": generation.sentences, "more": generation.more})))
}

fn generate(call: &Call<'_>) -> Reply {
    let meaning = call.question.input.parse::<Structure>().map_err(|fault| fault.message)?;
    sentences(Generator::new(call.grammar).generate(&meaning, call.search()?))
}

fn paraphrase(call: &Call<'_>) -> Reply {
    sentences(Generator::new(call.grammar).paraphrase(&call.question.input, call.search()?))
}

fn translate(call: &Call<'_>) -> Reply {
    let transfer = call.project.targets.transfer(&call.question.to, call.grammar, &call.snapshot.grammar_stamp)?;
    let found = Translator::new(&transfer).translate(&call.question.input, call.search()?);
    let (sentences, failed) = (found.sentences(), found.failed.map(|stage| stage.name()));
    let fields = json!({"sentences": sentences, "more": found.more, "failed": failed, "reasons": found.reasons});
    Ok((found.status, fields))
}

fn why(call: &Call<'_>) -> Reply {
    let options = Options { max: call.question.max.map_or(COMPARED, |_| call.options.max), ..call.search()?.clone() };
    let why = explain::input(call.grammar, &call.question.input, false, &options);
    let points = why.points.iter().map(|point| {
        let sources: Vec<Value> = point.sources.iter().map(|&span| place(call.grammar.sources(), span)).collect();
        json!({"depth": point.depth, "text": point.text, "sources": sources})
    });
    let text = render::explanation(call.grammar, &why.points, Style { width: usize::MAX, colour: false });
    Ok((why.status, json!({"explanation": text, "points": points.collect::<Vec<_>>()})))
}

/// All the forms of each entry that has the word as its lemma or as one of its forms.
fn paradigms(call: &Call<'_>) -> Reply {
    let mut entries = call.grammar.forms(&call.question.input);
    for found in call.grammar.lookup(&call.question.input) {
        if !entries.iter().any(|entry| entry.span == found.span) {
            let forms = call.grammar.forms(&found.lemma).into_iter().filter(|entry| entry.span == found.span);
            let forms: Vec<_> = forms.collect();
            entries.extend(if forms.is_empty() { vec![found] } else { forms });
        }
    }
    // A separable verb has the forms of its base as well, and comes after that.
    entries.sort_by_key(|entry| (entry.lemma != call.question.input, entry.lemma.len()));
    let paradigms = entries.chunk_by(|a, b| a.span == b.span).map(|forms| {
        let (first, source) = (&forms[0], place(call.grammar.sources(), forms[0].span));
        let forms = forms.iter().map(|f| json!({"form": f.form, "slot": f.slot, "matrix": Avm::of(&f.structure)}));
        json!({"lemma": first.lemma, "category": first.category, "source": source, "forms": forms.collect::<Vec<_>>()})
    });
    let status = if entries.is_empty() { Status::None } else { Status::Ok };
    Ok((status, json!({"paradigms": paradigms.collect::<Vec<_>>()})))
}
