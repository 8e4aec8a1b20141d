//! Compiles the syntax trees into one immutable `Grammar`, with its indexes.

mod bits;
mod corners;
mod entries;
mod feeding;
mod items;
mod keys;
mod meaning;
mod net;
mod quick;
mod root;
mod rules;
mod settings;
mod trees;
mod trie;

use std::fmt;
use std::path::Path;
use std::sync::{Arc, OnceLock};

pub(crate) use bits::BitSet;
pub(crate) use corners::Corners;
pub(crate) use entries::Expansion;
pub(crate) use feeding::Feeding;
pub(crate) use items::{Item, Place};
pub(crate) use keys::{Key, Keys};
pub(crate) use net::{Net, Offer};
pub(crate) use quick::{QuickCheck, Signature};
pub(crate) use rules::{Rules, Variant};
pub(crate) use settings::Settings;
pub(crate) use trie::Trie;

use crate::lexicon::Lexicon;
use crate::notation::ast::{Daughter, Document};
use crate::relation::Program;
use crate::search::Origin;
use crate::source::{Diagnostic, Sources, Span};
use crate::symbol::Sym;

/// A loaded grammar. It never changes, and clones share it, also between threads.
#[derive(Clone)]
pub struct Grammar(Arc<Compiled>);

pub(crate) struct Compiled {
    pub sources: Sources,
    warnings: Vec<Diagnostic>,
    /// Without its entries, morphology and orthography, which the lexicon has.
    pub document: Document,
    pub settings: Settings,
    pub program: Program,
    pub lexicon: Lexicon,
    pub keys: Keys,
    pub rules: Rules,
    quick: QuickCheck,
    /// The names that follow a `$` anywhere.
    slot_names: Vec<Sym>,
    /// Each direction's indexes are built when it is first used.
    parsing: OnceLock<(Trie, Corners)>,
    feeding: OnceLock<Option<Feeding>>,
    net: OnceLock<Net>,
    meaningful: OnceLock<Vec<Sym>>,
}

/// Why a grammar does not load. It displays every diagnostic at its place in the source.
#[non_exhaustive]
pub struct LoadError {
    /// The files that the diagnostics point into.
    pub sources: Sources,
    /// All that was found in one run.
    pub diagnostics: Vec<Diagnostic>,
}

impl fmt::Display for LoadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostics.iter().try_for_each(|diagnostic| out.write_str(&self.sources.draw(diagnostic, false)))
    }
}

impl fmt::Debug for LoadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl std::error::Error for LoadError {}

impl Grammar {
    /// Loads files, folders and bundled grammars as one grammar.
    pub fn load(names: &[impl AsRef<Path>]) -> Result<Grammar, LoadError> {
        let failed = |error| LoadError { sources: Sources::default(), diagnostics: vec![error] };
        Grammar::compile(Sources::find(names).map_err(failed)?)
    }

    /// Loads a grammar from text in the description language.
    pub fn from_text(text: &str) -> Result<Grammar, LoadError> {
        let mut sources = Sources::default();
        sources.add("grammar.ud", text);
        Grammar::compile(sources)
    }

    /// Compiles files that have been read already.
    pub fn compile(sources: Sources) -> Result<Grammar, LoadError> {
        let grammar = Grammar::salvage(sources);
        if grammar.warnings().iter().any(Diagnostic::is_error) {
            return Err(LoadError { sources: grammar.sources().clone(), diagnostics: grammar.warnings().to_vec() });
        }
        Ok(grammar)
    }

    /// Compiles whatever has no error, and keeps the errors among the `warnings`.
    pub(crate) fn salvage(sources: Sources) -> Grammar {
        let (document, said) = crate::notation::read(&sources);
        Grammar::of_document(sources, document, said)
    }

    fn of_document(sources: Sources, mut document: Document, mut said: Vec<Diagnostic>) -> Grammar {
        let mut settings = Settings::read(&document, &mut said);
        let program = Program::compile(&document.clauses, std::mem::take(&mut settings.types), &mut said);
        let looked_up: Vec<Sym> = document.lookups.iter().map(|lookup| lookup.name.sym).collect();
        let is_used = |name: Option<Sym>| looked_up.is_empty() || name.is_some_and(|name| looked_up.contains(&name));
        let lexicon = Lexicon::new(&mut document, |entry| is_used(entry.lexicon), &mut said);
        let slot_names = entries::validate(&document, &lexicon, &program, &mut said);
        let mut keys = Keys::new(&settings.category);
        let rules = Rules::compile(&document, &program, &mut keys, &mut said);
        settings.choose_start(&document, &rules, &keys, &mut said);
        said.sort_by_key(|diagnostic| diagnostic.span);
        said.dedup();
        Grammar(Arc::new(Compiled {
            quick: QuickCheck::new(&rules, &keys, &document.restrictions),
            sources,
            warnings: said,
            document,
            settings,
            program,
            lexicon,
            keys,
            rules,
            slot_names,
            parsing: OnceLock::new(),
            feeding: OnceLock::new(),
            net: OnceLock::new(),
            meaningful: OnceLock::new(),
        }))
    }

    /// The files that the grammar was compiled from.
    pub fn sources(&self) -> &Sources {
        &self.0.sources
    }

    /// What loading noticed. `check` finds more.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.0.warnings
    }

    /// Whether a name can stand for `Options::start`, and if not, why.
    pub fn check_start(&self, name: &str) -> Result<(), String> {
        self.0.starts(Some(name)).map(drop)
    }

    /// Where a rule or entry is written.
    pub fn origin_span(&self, origin: Origin) -> Span {
        match origin {
            Origin::Rule(rule) => self.document().rules.get(rule as usize).map(|rule| rule.span),
            Origin::Entry(entry) => self.lexicon().entries().get(entry as usize).map(|entry| entry.span),
            Origin::Word => None,
        }
        .unwrap_or_default()
    }

    /// A rule's name or else its production, or an entry's headword.
    pub fn origin_name(&self, origin: Origin) -> String {
        let node = |node: &crate::notation::ast::Node| node.name.or(node.category).map_or("_", Sym::as_str).to_owned();
        match origin {
            Origin::Rule(rule) => self.document().rules.get(rule as usize).map(|rule| {
                rule.name.clone().unwrap_or_else(|| {
                    let daughters = rule.daughters.iter().map(|daughter| match daughter {
                        Daughter::Phrase(phrase) => format!(" {}", node(phrase)),
                        Daughter::Word(word) => format!(" \"{}\"", word.sym),
                    });
                    format!("{} ->{}", node(&rule.mother), daughters.collect::<String>())
                })
            }),
            Origin::Entry(entry) => {
                self.lexicon().entries().get(entry as usize).map(|entry| entry.headword.sym.to_string())
            }
            Origin::Word => None,
        }
        .unwrap_or_default()
    }

    pub(crate) fn compiled(&self) -> &Compiled {
        &self.0
    }

    pub(crate) fn document(&self) -> &Document {
        &self.0.document
    }

    pub(crate) fn lexicon(&self) -> &Lexicon {
        &self.0.lexicon
    }
}

impl Compiled {
    pub fn parsing(&self) -> &(Trie, Corners) {
        self.parsing.get_or_init(|| (Trie::new(&self.rules), Corners::new(&self.rules, &self.keys)))
    }

    pub fn feeding(&self) -> Option<&Feeding> {
        self.feeding.get_or_init(|| Feeding::new(self)).as_ref()
    }

    pub fn net(&self) -> &Net {
        self.net.get_or_init(|| Net::new(self))
    }

    /// The attributes that carry meaning, sorted.
    pub fn meaningful(&self) -> &[Sym] {
        self.meaningful.get_or_init(|| meaning::attributes(self))
    }
}
