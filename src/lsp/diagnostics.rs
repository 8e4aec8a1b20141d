//! Keeps the editor's diagnostics current. An edit gets at once all that needs only the open files expanded; the
//! whole of `check` follows from another thread when the typing has paused.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::workspace::{Names, Project, Workspace};
use crate::check::{Scope, diagnostics};
use crate::{Diagnostic, Span};

/// How long the text must rest before it is checked in full.
const PAUSE: Duration = Duration::from_millis(400);

/// Diagnostics in the protocol's form, by URI.
type Reports = BTreeMap<String, Vec<Value>>;

struct Checked {
    project: Rc<Project>,
    since: Instant,
    quick: Vec<Diagnostic>,
    reports: Reports,
    /// What only a full check found. It outlives an edit to another file, so that it does not flicker.
    late: Reports,
    is_complete: bool,
}

#[derive(Default)]
pub(super) struct Checker {
    checked: BTreeMap<Names, Checked>,
    running: Option<(Rc<Project>, JoinHandle<Vec<Diagnostic>>)>,
    published: BTreeMap<String, Value>,
}

impl Checker {
    /// How long it can wait for `advance` to be called again.
    pub fn patience(&self) -> Duration {
        Duration::from_millis(if self.checked.values().all(|checked| checked.is_complete) { 1000 } else { 50 })
    }

    /// Does what is due, and gives the parameters of a notification for each file that has news.
    pub fn advance(&mut self, workspace: &mut Workspace) -> Vec<Value> {
        let projects = workspace.projects();
        self.checked.retain(|names, _| projects.contains_key(names));
        for (names, project) in projects {
            if self.checked.get(names).is_none_or(|checked| !Rc::ptr_eq(&checked.project, project)) {
                let earlier = self.checked.remove(names);
                self.checked.insert(names.clone(), Checked::quickly(project, earlier));
            }
        }
        if let Some((project, thread)) = self.running.take_if(|(_, thread)| thread.is_finished())
            && let Some(checked) = self.checked.values_mut().find(|checked| Rc::ptr_eq(&checked.project, &project))
        {
            let late = thread.join().unwrap_or_default().into_iter().filter(|said| !checked.quick.contains(said));
            (checked.late, checked.is_complete) = (reports(&project, &late.collect::<Vec<Diagnostic>>()), true);
        }
        let due = self.checked.values().find(|checked| !checked.is_complete && checked.since.elapsed() >= PAUSE);
        if let Some(Checked { project, .. }) = due.filter(|_| self.running.is_none()) {
            let (grammar, builder) =
                (project.grammar().clone(), thread::Builder::new().stack_size(crate::batch::STACK));
            let thread = builder.spawn(move || diagnostics(&grammar, Scope::Everything));
            self.running = thread.ok().map(|thread| (Rc::clone(project), thread));
        }
        self.news()
    }

    /// An open file has news at each new version, so that the editor knows that it has been looked at.
    fn news(&mut self) -> Vec<Value> {
        let mut current: BTreeMap<String, (Option<&Value>, Vec<&Value>)> = BTreeMap::new();
        for checked in self.checked.values() {
            for part in checked.project.parts.iter().filter(|part| part.version.is_some()) {
                part.uri.iter().for_each(|uri| current.entry(uri.clone()).or_default().0 = part.version.as_ref());
            }
            for (uri, reports) in checked.reports.iter().chain(&checked.late) {
                let list = &mut current.entry(uri.clone()).or_default().1;
                // A file that two grammars share is reported by both.
                let fresh: Vec<&Value> = reports.iter().filter(|report| !list.contains(report)).collect();
                list.extend(fresh);
            }
        }
        let current = current.into_iter().map(|(uri, (version, reports))| {
            let mut params = json!({ "uri": uri, "diagnostics": reports });
            version.into_iter().for_each(|version| params["version"] = version.clone());
            (uri, params)
        });
        let earlier = std::mem::replace(&mut self.published, current.collect());
        let gone = earlier.keys().filter(|uri| !self.published.contains_key(*uri));
        let changed = self.published.iter().filter(|(uri, params)| earlier.get(*uri) != Some(params));
        gone.map(|uri| json!({ "uri": uri, "diagnostics": [] }))
            .chain(changed.map(|(_, params)| params.clone()))
            .collect()
    }
}

impl Checked {
    fn quickly(project: &Rc<Project>, earlier: Option<Checked>) -> Checked {
        let open: Vec<u32> =
            (0..).zip(&project.parts).filter(|(_, part)| part.version.is_some()).map(|(file, _)| file).collect();
        let quick = match &project.fault {
            Some(fault) => vec![fault.clone()],
            None => diagnostics(project.grammar(), Scope::Files(&open)),
        };
        let late = earlier.map_or_else(Reports::new, |Checked { project: old, mut late, .. }| {
            late.retain(|uri, _| text_at(&old, uri) == text_at(project, uri));
            late
        });
        let (reports, is_complete) = (reports(project, &quick), project.fault.is_some());
        Checked { project: Rc::clone(project), since: Instant::now(), quick, reports, late, is_complete }
    }
}

fn text_at<'p>(project: &'p Project, uri: &str) -> Option<&'p str> {
    let file = project.parts.iter().position(|part| part.uri.as_deref() == Some(uri))?;
    Some(project.sources.files()[file].text())
}

fn reports(project: &Project, said: &[Diagnostic]) -> Reports {
    let is_shown = |span: &Span| project.parts.get(span.file as usize).is_some_and(|part| part.uri.is_some());
    let first_open = project.parts.iter().position(|part| part.version.is_some()).unwrap_or(0);
    let location = |span: Span| project.location(span.file as usize, span.start as usize, span.end as usize);
    let mut reports = Reports::new();
    for diagnostic in said {
        // What is said of a bundled file is shown at a place of the user's that bears on it. With no place at all,
        // it opens a file.
        let mut places = diagnostic.span.into_iter().chain(diagnostic.labels.iter().map(|label| label.0));
        let opening = diagnostic.span.is_none().then_some(Span { file: first_open as u32, start: 0, end: 0 });
        let Some(place) = places.find(is_shown).or(opening).and_then(location) else { continue };
        let label = |(span, text): &(Span, String)| Some(json!({ "location": location(*span)?, "message": text }));
        reports.entry(place["uri"].as_str().unwrap_or_default().to_owned()).or_default().push(json!({
            "range": place["range"],
            "severity": if diagnostic.is_error() { 1 } else { 2 },
            "source": "ambigram",
            "message": diagnostic.to_string(),
            "relatedInformation": diagnostic.labels.iter().filter_map(label).collect::<Vec<Value>>(),
        }));
    }
    reports
}
