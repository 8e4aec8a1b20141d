//! The items of `# Lexicon`.

use super::ast::{Entry, EntryKind, Flag, FlagKind, Name};
use super::item::{Item, Pair, Parts, Rule};
use super::quick;
use crate::source::Diagnostic;
use crate::symbol::Sym;

pub(super) fn read(item: Item<'_>, lexicon: Option<Sym>) -> Result<Entry, Diagnostic> {
    quick::entry(item, lexicon).map_or_else(|| read_in_full(item, lexicon), Ok)
}

pub(super) fn read_in_full(item: Item<'_>, lexicon: Option<Sym>) -> Result<Entry, Diagnostic> {
    let mut parts = item.parse(Rule::entry)?;
    let word = parts.pull();
    let (star, unknown) = (parts.pull_if(Rule::star), parts.pull_if(Rule::unknown));
    let refuse = |pair: &Pair<'_>, message: &str, help: &str| {
        Err(Diagnostic::error(item.span(pair), message).with_help(help.to_owned()))
    };
    let kind = match (word.as_rule(), &star, &unknown) {
        (Rule::shape, Some(star), _) => return refuse(star, "a shape cannot be inflected", "leave out the star"),
        (Rule::shape, None, _) => EntryKind::Shape { unknown: unknown.is_some() },
        (_, _, Some(unknown)) => {
            return refuse(unknown, "only a shape can be marked `unknown`", "as a category, write it 'unknown'");
        }
        (_, Some(_), None) => EntryKind::Lemma,
        (_, None, None) => EntryKind::Word,
    };
    let headword = match word.as_rule() {
        Rule::string => item.words(&word)?,
        Rule::shape => Name { sym: Sym::new(&word.as_str()[1..word.as_str().len() - 1]), span: item.span(&word) },
        _ => item.name(&word),
    };
    let category = item.value(parts.pull());
    let flags = match parts.pull_if(Rule::flags) {
        Some(flags) if kind != EntryKind::Lemma => {
            return refuse(&flags, "only a lemma takes flags", "put a star after the headword to have it inflected");
        }
        Some(flags) => Parts::of(flags).map(|pair| flag(item, pair)).collect(),
        None => Box::default(),
    };
    let constraints = item.constraints(parts.pull());
    Ok(Entry { lexicon, headword, kind, category, flags, constraints, span: item.whole() })
}

pub(super) fn flag(item: Item<'_>, pair: Pair<'_>) -> Flag {
    if pair.as_rule() == Rule::name {
        return Flag { name: item.name(&pair), kind: FlagKind::Paradigm };
    }
    let mut parts = Parts::of(pair);
    let sign = parts.pull_if(Rule::sign);
    let name = item.name(&parts.pull());
    let kind = match sign {
        Some(sign) => FlagKind::Switch(sign.as_str() == "+"),
        None => FlagKind::Slot(parts.filter(|form| form.as_str() != "none").map(|form| item.name(&form).sym).collect()),
    };
    Flag { name, kind }
}
