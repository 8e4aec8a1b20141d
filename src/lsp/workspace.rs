//! The open files, and for each the grammar that it is part of, with the unsaved text in place.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::{fs, io};

use serde_json::{Value, json};
use tempfile::TempDir;

use super::layout::{grammar_of, named_in};
use super::text::{Text, path_of, uri_of};
use crate::notation::tokens::{Role, Token, tokens};
use crate::source::{Stamp, read_uncomposed};
use crate::{Diagnostic, Grammar, Sources};

/// What `-g` would be given to load a grammar.
pub(super) type Names = Vec<PathBuf>;

struct Document {
    uri: String,
    version: Value,
    text: Rc<Text>,
    grammar: Names,
}

/// One file of a project.
pub(super) struct Part {
    /// A bundled file has none.
    pub uri: Option<String>,
    /// That of the editor's text, if the file is open.
    pub version: Option<Value>,
    text: OnceCell<Rc<Text>>,
}

/// One state of one grammar. It is replaced when a file of it changes.
pub(super) struct Project {
    pub sources: Sources,
    /// In the order of the sources.
    pub parts: Vec<Part>,
    /// Why some of its files could not be read.
    pub fault: Option<Diagnostic>,
    stamp: Stamp,
    grammar: OnceCell<Grammar>,
    copies: Rc<OnceCell<io::Result<TempDir>>>,
}

impl Project {
    pub fn grammar(&self) -> &Grammar {
        self.grammar.get_or_init(|| Grammar::salvage(self.sources.clone()))
    }

    pub fn text(&self, file: usize) -> &Text {
        self.parts[file].text.get_or_init(|| {
            let source = &self.sources.files()[file];
            let saved = source.path().and_then(|path| read_uncomposed(path).ok()).map(|text| Text::new(&text));
            Rc::new(saved.filter(|saved| saved.normal == source.text()).unwrap_or_else(|| Text::new(source.text())))
        })
    }

    /// The tokens of the files that have this text in them, with the number of each file.
    pub fn tokens_near<'p>(&'p self, wanted: &str) -> impl Iterator<Item = (usize, Vec<Token<'p>>)> {
        let texts = self.sources.files().iter().map(|file| file.text()).enumerate();
        texts.filter(move |(_, text)| text.contains(wanted)).map(|(file, text)| (file, tokens(text)))
    }

    pub fn location(&self, file: usize, start: usize, end: usize) -> Option<Value> {
        let uri = self.parts.get(file)?.uri.clone().or_else(|| self.copy_of(file).as_deref().map(uri_of))?;
        Some(json!({ "uri": uri, "range": self.text(file).range(start, end) }))
    }

    /// An editor can only show a bundled file if it is on disk. The others go with it, so that it is found sound.
    fn copy_of(&self, file: usize) -> Option<PathBuf> {
        let folder = self.copies.get_or_init(tempfile::tempdir).as_ref().ok()?.path();
        let wanted = folder.join(self.sources.files()[file].name());
        for file in self.sources.files().iter().filter(|file| file.path().is_none()) {
            let path = folder.join(file.name());
            if !path.exists() {
                fs::create_dir_all(path.parent()?).and_then(|()| fs::write(&path, file.text())).ok()?;
            }
        }
        Some(wanted)
    }
}

/// A place in an open file.
pub(super) struct Cursor<'w> {
    pub project: &'w Project,
    pub file: usize,
    pub offset: usize,
}

impl Cursor<'_> {
    pub fn text(&self) -> &Text {
        self.project.text(self.file)
    }

    /// The token that it touches.
    pub fn token(&self) -> Option<Token<'_>> {
        let touches = |token: &Token<'_>| {
            (token.start - usize::from(token.role == Role::Call)..=token.end()).contains(&self.offset)
        };
        tokens(&self.text().normal).into_iter().rfind(touches)
    }
}

#[derive(Default)]
pub(super) struct Workspace {
    given: Names,
    documents: BTreeMap<PathBuf, Document>,
    projects: BTreeMap<Names, Rc<Project>>,
    copies: Rc<OnceCell<io::Result<TempDir>>>,
}

fn has(names: &Names, path: &Path) -> bool {
    names.iter().any(|name| path == name || path.starts_with(name) && path.extension().is_some_and(|end| end == "ud"))
}

impl Workspace {
    pub fn new(given: Names) -> Workspace {
        let given = given.into_iter().map(|name| name.canonicalize().unwrap_or(name)).collect();
        Workspace { given, ..Workspace::default() }
    }

    pub fn edit(&mut self, uri: &str, text: &str, version: Value) {
        let (path, text) = (path_of(uri), Rc::new(Text::new(text)));
        let named = |text: &Text| named_in(&text.normal, path.parent().unwrap_or(&path));
        let known = self.documents.remove(&path).filter(|old| named(&old.text) == named(&text));
        let grammar = known.map_or_else(|| grammar_of(&path, &text.normal, &self.given), |old| old.grammar);
        self.projects.retain(|names, _| !has(names, &path));
        self.documents.insert(path, Document { uri: uri.to_owned(), version, text, grammar });
    }

    pub fn close(&mut self, uri: &str) {
        let path = path_of(uri);
        self.documents.remove(&path);
        self.projects.retain(|names, _| !has(names, &path));
    }

    /// Forgets the projects whose files have changed on disk.
    pub fn look_at_disk(&mut self) {
        let count = self.projects.len();
        self.projects.retain(|names, project| project.stamp == Stamp::of_grammar(names));
        if self.projects.len() < count {
            for (path, document) in &mut self.documents {
                document.grammar = grammar_of(path, &document.text.normal, &self.given);
            }
        }
    }

    /// The projects of the open files.
    pub fn projects(&mut self) -> &BTreeMap<Names, Rc<Project>> {
        self.projects.retain(|names, _| self.documents.values().any(|document| document.grammar == *names));
        for Document { grammar, .. } in self.documents.values() {
            if !self.projects.contains_key(grammar) {
                self.projects.insert(grammar.clone(), Rc::new(self.read(grammar)));
            }
        }
        &self.projects
    }

    pub fn cursor(&mut self, uri: &str, position: &Value) -> Option<Cursor<'_>> {
        self.projects();
        let document = self.documents.get(&path_of(uri))?;
        let project = self.projects.get(&document.grammar)?;
        let file = project.parts.iter().position(|part| part.uri.as_ref() == Some(&document.uri))?;
        Some(Cursor { project, file, offset: document.text.offset(position) })
    }

    fn read(&self, names: &Names) -> Project {
        let stamp = Stamp::of_grammar(names);
        let closed: Vec<&PathBuf> = names.iter().filter(|name| !self.documents.contains_key(*name)).collect();
        let (mut sources, fault) = match Sources::find(&closed) {
            Ok(sources) => (sources, None),
            // A folder may hold nothing yet but a file that has not been saved.
            Err(_) if matches!(closed[..], [folder] if folder.is_dir() && stamp == Stamp::default()) => {
                Default::default()
            }
            Err(fault) => (Sources::default(), Some(fault)),
        };
        let mut parts: Vec<Part> = Vec::new();
        let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let paths: Vec<Option<PathBuf>> = sources.files().iter().map(|file| file.path().map(real)).collect();
        parts.extend(paths.iter().map(|path| Part {
            uri: path.as_deref().map(uri_of),
            version: None,
            text: OnceCell::new(),
        }));
        for (path, Document { uri, version, text, .. }) in &self.documents {
            let part = Part { uri: Some(uri.clone()), version: Some(version.clone()), text: Rc::clone(text).into() };
            if let Some(place) = paths.iter().position(|other| other.as_ref() == Some(path)) {
                sources.replace(place, &text.normal);
                parts[place] = part;
            } else if has(names, path) {
                sources.add_file(path.display().to_string(), Some(path.clone()), &text.normal);
                parts.push(part);
            }
        }
        Project { sources, parts, fault, stamp, grammar: OnceCell::new(), copies: Rc::clone(&self.copies) }
    }
}
