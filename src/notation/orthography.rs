//! The items of `# Orthography`.

use super::ast::{Context, Force, MarkKind, Orthography, Respelling};
use super::item::{Item, Parts, Rule};
use super::morphology::{class, pattern, unknown_item};
use crate::source::Diagnostic;

const KEYWORDS: [&str; 12] = [
    "Capitals", "Closing", "Opening", "Spaced", "Stop", "Break", "Joint", "Linking", "Letters", "Write", "Allow",
    "Accept",
];

pub(super) fn read(item: Item<'_>, orthography: &mut Orthography) -> Result<(), Diagnostic> {
    let mut marks = |kind: MarkKind| {
        item.parse(Rule::marks)?.only(Rule::string).try_for_each(|mark| {
            orthography.marks.push((kind, item.words(&mark)?));
            Ok::<(), Diagnostic>(())
        })
    };
    match item.first_word() {
        "Closing" => marks(MarkKind::Closing)?,
        "Opening" => marks(MarkKind::Opening)?,
        "Spaced" => marks(MarkKind::Spaced)?,
        "Stop" => marks(MarkKind::Stop)?,
        "Break" => marks(MarkKind::Break)?,
        "Joint" => marks(MarkKind::Joint)?,
        "Linking" => marks(MarkKind::Linking)?,
        "Capitals" => orthography.capitals = item.parse(Rule::capitals).map(|_| true)?,
        "Letters" => orthography.classes.push(class(item)?),
        "Write" => orthography.respellings.push(respelling(item, Force::Write)?),
        "Allow" => orthography.respellings.push(respelling(item, Force::Allow)?),
        "Accept" => orthography.respellings.push(respelling(item, Force::Accept)?),
        _ => return Err(unknown_item(item, "Orthography", &KEYWORDS)),
    }
    Ok(())
}

fn respelling(item: Item<'_>, force: Force) -> Result<Respelling, Diagnostic> {
    let mut parts = item.parse(Rule::respelling)?;
    parts.pull_if(Rule::name);
    let words =
        std::iter::from_fn(|| parts.pull_if(Rule::string)).map(|word| item.words(&word)).collect::<Result<_, _>>()?;
    parts.pull_if(Rule::arrow);
    let written = item.words(&parts.pull())?;
    let contexts = parts.only(Rule::context).map(Parts::of).map(|mut parts| Context {
        before: parts.pull().as_rule() == Rule::before,
        pattern: pattern(item, parts.pull()),
        except: parts.next().map(|except| pattern(item, except)),
    });
    Ok(Respelling { force, words, written, contexts: contexts.collect(), span: item.whole() })
}
