//! Follows the section headers of a `.ud` file, and hands each item to the reader for its section.

use super::ast::{Condition, Document, Name};
use super::item::{Item, Rule};
use super::layout::{first_line, items};
use super::{entries, morphology, orthography, rules, settings, trees};
use crate::source::{Diagnostic, nearest};
use crate::symbol::Sym;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Declare,
    Grammar,
    Trees,
    Lexicon,
    Define,
    Morphology,
    Orthography,
    Lookup,
    Start,
    Restrict,
    Transfer,
    /// Before the first header.
    Outside,
    /// After an error that leaves the section in doubt.
    Skipped,
}

const HEADERS: &[(&str, Section)] = &[
    ("Declare", Section::Declare),
    ("Grammar", Section::Grammar),
    ("Trees", Section::Trees),
    ("Lexicon", Section::Lexicon),
    ("Define", Section::Define),
    ("Morphology", Section::Morphology),
    ("Orthography", Section::Orthography),
    ("Lookup", Section::Lookup),
    ("Start", Section::Start),
    ("Restrict", Section::Restrict),
    ("Transfer", Section::Transfer),
];

/// After so many errors a file is taken not to be a grammar at all.
const MAX_ERRORS: usize = 200;

struct Reader<'d> {
    document: &'d mut Document,
    section: Section,
    lexicon: Option<Sym>,
    is_library: bool,
    /// A `Rule` line that waits for its production.
    rule_name: Option<Name>,
    /// Likewise a `Tree` line.
    tree_header: Option<trees::Header>,
}

pub(super) fn read(file: u32, text: &str, document: &mut Document, said: &mut Vec<Diagnostic>) {
    let mut reader = Reader {
        document,
        section: Section::Outside,
        lexicon: None,
        is_library: false,
        rule_name: None,
        tree_header: None,
    };
    let limit = said.len() + MAX_ERRORS;
    let dangling = |name: Name| Diagnostic::error(name.span, "no rule follows this name");
    for item in items(file, text) {
        if said.len() >= limit {
            let message = format!("after {MAX_ERRORS} errors the rest of this file is not read");
            return said.push(Diagnostic::error(item.whole(), message));
        }
        let is_header = item.text.starts_with('#');
        if is_header || reader.section == Section::Grammar && rules::is_name(item) {
            said.extend(reader.rule_name.take().map(dangling));
        }
        if is_header || trees::is_header(item) {
            said.extend(reader.tree_header.take().map(trees::Header::dangling));
        }
        if let Err(error) = item.with_room(|| if is_header { reader.header(item) } else { reader.item(item) }) {
            reader.document.lacks_definitions |=
                is_header || !matches!(reader.section, Section::Grammar | Section::Lexicon);
            said.push(error);
        }
    }
    said.extend(reader.rule_name.map(dangling));
    said.extend(reader.tree_header.map(trees::Header::dangling));
}

impl Reader<'_> {
    fn item(&mut self, item: Item<'_>) -> Result<(), Diagnostic> {
        let document = &mut *self.document;
        match self.section {
            Section::Declare => document.settings.push((settings::read(item)?, item.whole())),
            Section::Grammar if rules::is_name(item) => self.rule_name = Some(rules::name(item)?),
            Section::Grammar => document.rules.push(rules::rule(item, self.rule_name.take())?),
            Section::Trees if trees::is_header(item) => self.tree_header = Some(trees::header(item)?),
            Section::Trees => document.trees.trees.push(trees::tree(item, self.tree_header.take())?),
            Section::Lexicon => document.entries.push(entries::read(item, self.lexicon)?),
            Section::Define => {
                let clause = rules::clause(item)?;
                document.library.extend(self.is_library.then_some(clause.name.sym));
                document.clauses.push(clause);
            }
            Section::Morphology => morphology::read(item, &mut document.morphology)?,
            Section::Orthography => orthography::read(item, &mut document.orthography)?,
            // These sections hold nothing but constraints, which therefore need no indent.
            Section::Lookup | Section::Start | Section::Restrict => {
                let more = item.constraints(item.parse(Rule::whole_constraints)?.pull());
                let constraints = match self.section {
                    Section::Lookup => document.lookups.last_mut().map(|lookup| &mut lookup.constraints),
                    Section::Start => document.starts.last_mut().map(|start| &mut start.constraints),
                    _ => document.restrictions.last_mut(),
                };
                constraints.into_iter().zip([more]).for_each(|(constraints, more)| constraints.extend(more));
            }
            Section::Transfer => {
                document.transfer.last_mut().map_or(Ok(()), |last| super::transfer::read(item, last))?
            }
            Section::Outside => {
                let help = "put a header such as `# Lexicon` or `# Grammar` above it";
                self.section = Section::Skipped;
                return Err(Diagnostic::error(item.whole(), "this is outside any section").with_help(help.to_owned()));
            }
            Section::Skipped => {}
        }
        Ok(())
    }

    fn header(&mut self, whole: Item<'_>) -> Result<(), Diagnostic> {
        let past_spaces =
            |item: Item<'_>, at: usize| item.text.len() - item.text[at..].trim_start_matches([' ', '\t']).len();
        let item = whole.from(past_spaces(whole, 1));
        let word = item.first_word();
        let Some(section) = find(word) else {
            return Err(self.unknown_header(whole, word));
        };
        (self.section, self.lexicon) = (section, None);
        let rest = item.from(past_spaces(item, word.len()));
        self.is_library = rest.first_word() == "library";
        match section {
            Section::Lookup | Section::Start => {
                let mut parts = rest.parse(Rule::condition_header).map_err(|error| {
                    if rest.text.is_empty() {
                        Diagnostic::error(whole.whole(), format!("`# {word}` needs a name"))
                    } else {
                        error
                    }
                })?;
                let condition =
                    Condition { name: rest.name(&parts.pull()), constraints: rest.constraints(parts.pull()) };
                let list =
                    if section == Section::Start { &mut self.document.starts } else { &mut self.document.lookups };
                list.push(condition);
            }
            Section::Transfer => {
                let header = super::transfer::header(rest).inspect_err(|_| self.section = Section::Skipped)?;
                self.document.transfer.push(header);
            }
            Section::Restrict => {
                let constraints = rest.parse(Rule::restrict_header)?.only(Rule::constraints);
                self.document.restrictions.extend(constraints.map(|pair| rest.constraints(pair)));
            }
            _ => {
                refuse_continuation(whole, "a header")?;
                if section == Section::Lexicon {
                    let name = rest.parse(Rule::lexicon_header)?.pull_if(Rule::name).map(|name| rest.name(&name));
                    self.lexicon = name.map(|name| name.sym);
                    self.document.lexicons.extend(name);
                }
            }
        }
        Ok(())
    }

    /// Reads on as if the header were the one that it resembles. Anything longer was probably meant as a comment.
    fn unknown_header(&mut self, item: Item<'_>, word: &str) -> Diagnostic {
        let line = first_line(item.text);
        let help = match nearest(word, section_names()) {
            Some(name) => {
                self.section = find(name).unwrap_or(Section::Skipped);
                format!("did you mean `# {name}`?")
            }
            None => {
                if line.split_whitespace().count() <= 2 {
                    self.section = Section::Skipped;
                }
                format!("a comment starts with `##`; the sections are {}", Vec::from_iter(section_names()).join(", "))
            }
        };
        Diagnostic::error(item.range(0, line.len()), format!("there is no section `{word}`")).with_help(help)
    }
}

pub(crate) fn section_names<'a>() -> impl Iterator<Item = &'a str> {
    HEADERS.iter().map(|(name, _)| *name)
}

fn find(word: &str) -> Option<Section> {
    HEADERS.iter().find(|(name, _)| *name == word).map(|(_, section)| *section)
}

/// For an item of one line.
pub(super) fn refuse_continuation(item: Item<'_>, what: &str) -> Result<(), Diagnostic> {
    let Some(end) = item.text.find('\n') else {
        return Ok(());
    };
    let rest = item.from(end);
    let line = items(item.file, rest.text)
        .next()
        .map_or(0, |next| next.start + next.text.len() - next.text.trim_start().len());
    let error = Diagnostic::error(rest.from(line).whole(), format!("this line is indented, so it continues {what}"));
    Err(error.with_help("start each item in the first column".to_owned()))
}
