//! Says in a linguist's words why an item cannot be read, and refuses one that nests too deeply to try.

use pest::Parser as _;
use pest::error::{Error, ErrorVariant, InputLocation};

use super::item::{Item, Notation, Rule};
use super::lexical::{is_letter, quotation_length, word_length};
use crate::source::Diagnostic;

/// How deep brackets and operators may nest. Everything that walks a syntax tree recurses, and relies on this.
pub(crate) const MAX_NESTING: usize = 500;

/// The signs outside quotations, comments and the headword, with their offsets. A quote is one that is never closed.
fn signs(item: Item<'_>, rule: Rule) -> impl Iterator<Item = (usize, char)> {
    let text = item.text;
    let mut at = match rule {
        Rule::entry => Notation::parse(Rule::headword, text).map_or(0, |word| word.as_str().len()),
        Rule::letter_class => text.len(),
        _ => 0,
    };
    std::iter::from_fn(move || {
        loop {
            let (start, rest) = (at, &text[at..]);
            let sign = rest.chars().next()?;
            let skipped = match sign {
                '#' if rest.starts_with("##") => Some(rest.find('\n').unwrap_or(rest.len())),
                '\'' if text[..at].ends_with(is_letter) => Some(1),
                '\'' | '"' => quotation_length(rest),
                '-' if rest.starts_with("->") => Some(2),
                _ => None,
            };
            at += skipped.unwrap_or(sign.len_utf8());
            if skipped.is_none() {
                return Some((start, sign));
            }
        }
    })
}

pub(super) fn check_nesting(item: Item<'_>, rule: Rule) -> Result<(), Diagnostic> {
    if item.text.len() <= MAX_NESTING {
        return Ok(());
    }
    // Each operator puts its left side one level deeper.
    let (mut depth, mut deepest, mut operators) = (0_usize, 0, 0);
    for (at, sign) in signs(item, rule) {
        match sign {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            '+' | '-' | '&' if item.text[at + 1..].starts_with(sign) => operators += 1,
            // Reading stops here in any case.
            '\'' | '"' => break,
            _ => continue,
        }
        deepest = deepest.max(depth);
        if deepest + operators > MAX_NESTING {
            let message = format!("this is nested more deeply than the limit of {MAX_NESTING} brackets and operators");
            return Err(Diagnostic::error(item.range(at, at + 1), message));
        }
    }
    Ok(())
}

fn closer(opener: char) -> Option<char> {
    [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')].iter().find(|pair| pair.0 == opener).map(|pair| pair.1)
}

/// The brackets that are open at an offset, outermost first.
fn open_brackets(item: Item<'_>, rule: Rule, offset: usize) -> Vec<(usize, char)> {
    let mut open: Vec<(usize, char)> = Vec::new();
    for (at, sign) in signs(item, rule).take_while(|&(at, _)| at < offset) {
        if closer(sign).is_some() {
            open.push((at, sign));
        } else {
            open.pop_if(|last| closer(last.1) == Some(sign));
        }
    }
    open
}

/// The word, quotation or sign that a text starts with.
fn token(text: &str) -> &str {
    let quoted = text.starts_with(['\'', '"']).then(|| quotation_length(text)).flatten();
    let sign = ["->", "++", "--", "&&"].iter().find(|sign| text.starts_with(**sign)).map(|sign| sign.len());
    let length =
        quoted.or(sign).unwrap_or_else(|| word_length(text).max(text.chars().next().map_or(0, char::len_utf8)));
    &text[..text.char_indices().map(|(at, _)| at).nth(40).map_or(length, |limit| limit.min(length))]
}

/// What could have come next. The first rule in the table that was tried speaks for them all.
fn expectation(tried: &[Rule], bracket: Option<char>) -> String {
    const WANTED: &[(Rule, &str)] = &[
        (Rule::slot_line, "a slot or a constraint"),
        (Rule::direction, "a constraint, or one of `<->`, `->` and `<-`"),
        (Rule::tree_leaf, "a node, a word in double quotes or `)`"),
        (Rule::call, "a constraint"),
        (Rule::arrow, "`->`"),
        (Rule::plus, "`+`"),
        (Rule::equals, "`=`"),
        (Rule::same, "`=c`"),
        (Rule::value, "a value"),
        (Rule::path, "a value"),
        (Rule::variants, "a slot or letters in double quotes"),
        (Rule::chain, "a slot or letters in double quotes"),
        (Rule::changed, "a slot or letters in double quotes"),
        (Rule::colon, "`:`"),
        (Rule::context, "`before` or `after`"),
        (Rule::bare_form, "a word form"),
        (Rule::options, "letters in double quotes, or a class"),
        (Rule::string, "text in double quotes"),
        (Rule::setting_path, "an atom or a path"),
        (Rule::switch, "a flag"),
        (Rule::condition, "a condition"),
        (Rule::name, "a name"),
        (Rule::atom, "an atom"),
        (Rule::variable, "a name with a capital"),
    ];
    let wanted = WANTED.iter().find(|(rule, _)| tried.contains(rule)).map(|(_, text)| *text);
    match (wanted, bracket.and_then(closer)) {
        (Some("an atom"), Some('>')) => "an attribute or `>`".to_owned(),
        (Some(wanted), _) => wanted.to_owned(),
        (None, Some(closer)) => format!("`,` or `{closer}`"),
        (None, None) => "the end of the item".to_owned(),
    }
}

/// Advice on the slips that are most often made.
fn advice(rule: Rule, before: &str, rest: &str, bracket: Option<char>) -> Option<&'static str> {
    let words_before = before.split_whitespace().filter(|&word| word != "*").count();
    let has_values =
        !matches!(rule, Rule::marks | Rule::respelling | Rule::spelling_rule | Rule::change | Rule::paradigm);
    let found = rest.chars().next();
    Some(match found {
        _ if rule == Rule::entry && words_before == 0 => "put a word that starts with `\"` or `/` in double quotes",
        _ if rule == Rule::entry && words_before == 1 => "an entry is a word, its category (or `_`), then constraints",
        _ if rest[word_length(rest)..].starts_with('\'') => "put an atom that holds other signs in single quotes",
        Some('“' | '”' | '„') => "use straight double quotes",
        Some('"') if has_values => "an atom takes single quotes; double quotes are for words",
        Some('#') => "a comment starts with `##`",
        Some(',' | ';' | '.') if bracket.is_none() && has_values => "only white space separates constraints",
        Some('(') if before.ends_with(' ') && has_values => "a term has no space before its bracket",
        Some('(') if before.ends_with(is_letter) && bracket.is_none() && has_values => "a call starts with `!`",
        Some(':') if bracket == Some('[') => "an attribute is an atom: quote one that starts with a capital",
        Some('-') if rest.starts_with("->") && has_values => "a rule starts in the first column, under `# Grammar`",
        _ if rule == Rule::grammar_rule && !before.contains("->") => "a rule is written like `s -> np vp`",
        _ => return None,
    })
}

pub(super) fn explain(item: Item<'_>, rule: Rule, error: &Error<Rule>) -> Diagnostic {
    let (InputLocation::Pos(offset) | InputLocation::Span((offset, _))) = error.location;
    let tried = match &error.variant {
        ErrorVariant::ParsingError { positives, .. } => positives.as_slice(),
        ErrorVariant::CustomError { message } => return Diagnostic::error(item.whole(), message.clone()),
    };
    let offset = item.text.len() - item.text[offset..].trim_start_matches([' ', '\t']).len();
    let (before, rest) = item.text.split_at(offset);
    if rest.starts_with(['\'', '"']) && quotation_length(rest).is_none() {
        let message = format!("this quotation is not closed: expected {} on the same line", &rest[..1]);
        return Diagnostic::error(item.range(offset, offset + 1), message);
    }
    let open = open_brackets(item, rule, offset).pop();
    let bracket = open.map(|(_, sign)| sign);
    let never_closed = open.filter(|open| open_brackets(item, rule, item.text.len()).contains(open));
    let line_ends = rest.is_empty() || rest.starts_with('\n') || rest.starts_with("##");
    let new_line = before.trim_end_matches([' ', '\t']).ends_with('\n');
    if let Some((at, sign)) = never_closed.filter(|_| line_ends || new_line) {
        let message = format!("this `{sign}` is never closed: expected `{}`", closer(sign).unwrap_or(sign));
        return Diagnostic::error(item.range(at, at + 1), message);
    }
    let expected = expectation(tried, bracket);
    // A value with no `=` after it is at fault, rather than the next line.
    let diagnostic = if line_ends || new_line && tried.contains(&Rule::equals) {
        let content = super::layout::first_line(before.trim_end().lines().last().unwrap_or(""));
        let end = before.trim_end().rfind('\n').map_or(0, |at| at + 1) + content.len();
        let last = content.split_whitespace().last().unwrap_or("");
        let place = if last.is_empty() {
            String::new()
        } else {
            format!(" after `{}`", last.chars().take(40).collect::<String>())
        };
        Diagnostic::error(item.range(end - last.len(), end), format!("expected {expected}{place}"))
    } else {
        let found = token(rest);
        let shown: String = found.chars().map(|sign| if sign.is_control() { '\u{fffd}' } else { sign }).collect();
        Diagnostic::error(item.range(offset, offset + found.len()), format!("expected {expected}, found `{shown}`"))
    };
    let diagnostic = diagnostic.with_help(advice(rule, before, rest, bracket).map(str::to_owned));
    match never_closed {
        Some((at, sign)) => diagnostic.with_label(item.range(at, at + 1), format!("this `{sign}` is never closed")),
        None => diagnostic,
    }
}
