//! The grammar and suites that the workbench shows, kept up with their files.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use super::Targets;
use super::suites::Running;
use crate::source::Stamp;
use crate::{Grammar, LoadError, Options, suite};

pub(crate) struct Project {
    pub(super) names: Vec<PathBuf>,
    suite_roots: Vec<PathBuf>,
    pub(super) targets: Targets,
    /// The limits and the start of every search.
    pub(super) options: Options,
    pub(super) running: Running,
    latest: Mutex<Arc<Snapshot>>,
}

/// The project as its files stood at one time.
pub(super) struct Snapshot {
    /// The last grammar that loaded.
    pub(super) grammar: Grammar,
    /// Why the files do not load now.
    pub(super) fault: Option<Arc<LoadError>>,
    /// The files and folders that may be run as suites.
    pub(super) suites: Vec<PathBuf>,
    pub(super) grammar_stamp: Stamp,
    /// Of the suites, and of what translation needs.
    other_stamps: [Stamp; 2],
}

impl Snapshot {
    /// A number that differs when the files do, and that JavaScript holds exactly.
    pub(super) fn version(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        (&self.grammar_stamp, &self.other_stamps).hash(&mut hasher);
        hasher.finish() >> 11
    }
}

impl Project {
    /// With no `suite_roots`, the suites are the YAML files in the grammar's folders.
    pub(crate) fn open(
        names: Vec<PathBuf>,
        suite_roots: Vec<PathBuf>,
        targets: Targets,
        options: Options,
    ) -> Result<Project, LoadError> {
        let grammar_stamp = Stamp::of_grammar(&names);
        let grammar = Grammar::load(&names)?;
        let first =
            Snapshot { grammar, fault: None, suites: Vec::new(), grammar_stamp, other_stamps: Default::default() };
        Ok(Project {
            names,
            suite_roots,
            targets,
            options,
            running: Running::default(),
            latest: Mutex::new(Arc::new(first)),
        })
    }

    pub(crate) fn grammar(&self) -> Grammar {
        self.snapshot().grammar.clone()
    }

    /// Looks at the files, and loads the grammar again if they have changed.
    pub(super) fn snapshot(&self) -> Arc<Snapshot> {
        let mut latest = self.latest.lock().unwrap_or_else(PoisonError::into_inner);
        let (grammar_stamp, suites) = (Stamp::of_grammar(&self.names), self.suites());
        let (grammar, fault) = match (grammar_stamp != latest.grammar_stamp).then(|| Grammar::load(&self.names)) {
            None => (latest.grammar.clone(), latest.fault.clone()),
            Some(Ok(grammar)) => (grammar, None),
            Some(Err(fault)) => (latest.grammar.clone(), Some(Arc::new(fault))),
        };
        let other_stamps = [suite::stamp(&suites), self.targets.stamp()];
        *latest = Arc::new(Snapshot { grammar, fault, suites, grammar_stamp, other_stamps });
        latest.clone()
    }

    /// Each suite, after the folder that it was named by if that holds several.
    fn suites(&self) -> Vec<PathBuf> {
        let within = |root: &PathBuf| suite::find(root).unwrap_or_default();
        if self.suite_roots.is_empty() {
            let files = self.names.iter().filter(|name| name.is_dir()).flat_map(within);
            return files.filter(|file| file.extension().is_some_and(|end| end == "yaml" || end == "yml")).collect();
        }
        let listed = |root: &PathBuf| {
            let found = within(root);
            (found.len() > 1).then(|| root.clone()).into_iter().chain(found)
        };
        self.suite_roots.iter().flat_map(listed).collect()
    }
}
