//! `# Orthography`: from a row of words to text. Reading asks the same rules whether they would have written its input.
//!
//! The rules see words with no spaces in them, so they reach into an entry of several words.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::morphology::noting;
use super::pattern::{Classes, Compiler, Pattern, Side};
use super::pieces::{Cutter, Piece, folded};
use crate::notation::ast::{self, Force, MarkKind};
use crate::source::Diagnostic;

/// How many words a rule may cover.
const MAX_WORDS: usize = 4;
/// How many spellings one row of words is given.
const MAX_SPELLINGS: usize = 1024;

struct Context {
    before: bool,
    pattern: Pattern,
    except: Option<Pattern>,
}

pub(super) struct Rule {
    pub force: Force,
    pub words: Vec<&'static str>,
    pub written: &'static str,
    /// What is written, cut as input is.
    pub pieces: Vec<&'static str>,
    contexts: Vec<Context>,
}

#[derive(Default)]
pub(super) struct Orthography {
    pub capitals: bool,
    pub cutter: Cutter,
    pub stops: Vec<&'static str>,
    pub joints: Vec<&'static str>,
    pub linking: Vec<&'static str>,
    breaks: Vec<&'static str>,
    closing: Vec<&'static str>,
    opening: Vec<&'static str>,
    pub rules: Vec<Rule>,
    by_last_word: FxHashMap<&'static str, Vec<usize>>,
    /// By the first piece of what they write, in lower case.
    by_first_piece: FxHashMap<String, Vec<usize>>,
    /// How many words, up to and including its last, a rule can look at.
    pub reach: usize,
}

/// How the last word or words of a row are written: by a rule, or as they are.
pub(super) type Way = Option<usize>;

impl Rule {
    fn new(rule: &ast::Respelling, classes: &Classes, cutter: &Cutter) -> Result<Rule, Diagnostic> {
        let words: Vec<&str> = rule.words.iter().flat_map(|word| word.sym.as_str().split(' ')).collect();
        if words.len() > MAX_WORDS {
            return Err(Diagnostic::error(
                rule.span,
                format!("a spelling is limited to {MAX_WORDS} words of the grammar"),
            ));
        }
        let context = |context: &ast::Context| {
            let side = if context.before { Side::Start } else { Side::End };
            let compile = |pattern: &ast::Pattern| Compiler::lower_case(classes).pattern(pattern, side);
            let except = context.except.as_ref().map(compile).transpose()?;
            Ok(Context { before: context.before, pattern: compile(&context.pattern)?, except })
        };
        let contexts = rule.contexts.iter().map(context).collect::<Result<_, Diagnostic>>()?;
        let written = rule.written.sym.as_str();
        let pieces = cutter.cut(written).iter().map(|piece| piece.text).collect();
        Ok(Rule { force: rule.force, words, written, pieces, contexts })
    }

    /// Whether it is obligatory, and applies to this word depending on the next.
    pub fn looks_past(&self, word: &str) -> bool {
        let deciding =
            self.words.len().saturating_sub(usize::from(!self.contexts.iter().any(|context| context.before)));
        self.force == Force::Write && self.words[..deciding].contains(&word)
    }

    /// If the rule fits the end of the row, how many letters its contexts match.
    fn fit(&self, row: &[&str], next: &str) -> Option<usize> {
        let last = row.strip_suffix(&self.words[..])?.last().copied().unwrap_or("");
        let length = |context: &Context| {
            let word = if context.before { next.split(' ').next().unwrap_or("") } else { last }.to_lowercase();
            context
                .pattern
                .longest(&word)
                .filter(|_| context.except.as_ref().is_none_or(|except| except.longest(&word).is_none()))
        };
        self.contexts.iter().map(length).sum()
    }
}

impl Orthography {
    pub fn new(written: &ast::Orthography, classes: &Classes, said: &mut Vec<Diagnostic>) -> Orthography {
        let marks = |wanted: MarkKind| {
            let mut marks: Vec<&str> =
                written.marks.iter().filter(|(kind, _)| *kind == wanted).map(|(_, mark)| mark.sym.as_str()).collect();
            marks.sort_unstable();
            marks.dedup();
            marks
        };
        let mut this = Orthography {
            capitals: written.capitals,
            cutter: Cutter::new(&written.marks),
            stops: marks(MarkKind::Stop),
            joints: marks(MarkKind::Joint),
            linking: marks(MarkKind::Linking),
            breaks: marks(MarkKind::Break),
            closing: marks(MarkKind::Closing),
            opening: marks(MarkKind::Opening),
            ..Orthography::default()
        };
        this.rules = written
            .respellings
            .iter()
            .filter_map(|rule| noting(Rule::new(rule, classes, &this.cutter), said))
            .collect();
        this.rules.sort_by_key(|rule| (rule.words.len(), rule.written));
        for (number, rule) in this.rules.iter().enumerate() {
            if let (Some(word), Some(piece)) = (rule.words.last(), rule.pieces.first()) {
                this.by_last_word.entry(word).or_default().push(number);
                this.by_first_piece.entry(folded(piece).collect()).or_default().push(number);
                this.reach = this.reach.max(rule.words.len() + 1);
            }
        }
        this
    }

    /// The rules whose spelling starts with this piece, in any case.
    pub fn starting_with(&self, piece: &str) -> &[usize] {
        if self.rules.is_empty() {
            return &[];
        }
        self.by_first_piece.get(&folded(piece).collect::<String>()).map_or(&[], Vec::as_slice)
    }

    /// Whether another sentence may start after these pieces. Any mark may stand for the later ones of a `Break`, since
    /// quotation marks are typed in many ways.
    pub fn ends_with_break(&self, pieces: &[Piece<'_>]) -> bool {
        let marks = pieces.iter().rev().take(MAX_WORDS).take_while(|piece| piece.is_mark).count();
        let fits = |signs: Vec<Piece<'_>>| {
            (1..=marks).contains(&signs.len()) && pieces[pieces.len() - signs.len()].text == signs[0].text
        };
        marks > 0 && self.breaks.iter().any(|text| fits(self.cutter.cut(text)))
    }

    /// The ways to spell the end of a row, given the `next` word as written. Those that are not optional come first.
    pub fn ways(&self, row: &[&str], next: &str) -> SmallVec<[Way; 2]> {
        let Some(numbers) = row.last().and_then(|word| self.by_last_word.get(word)) else {
            return smallvec![None];
        };
        let strength = |&number: &usize| {
            let rule = &self.rules[number];
            Some((number, (!rule.contexts.is_empty(), rule.words.len(), rule.contexts.len(), rule.fit(row, next)?)))
        };
        let fitting: SmallVec<[_; 4]> = numbers.iter().filter_map(strength).collect();
        let (obligatory, optional): (SmallVec<[_; 4]>, SmallVec<[_; 4]>) =
            fitting.into_iter().partition(|(number, _)| self.rules[*number].force == Force::Write);
        let best = obligatory.iter().map(|(_, strength)| *strength).max();
        let rules = obligatory.iter().filter(|(_, strength)| Some(*strength) == best).chain(&optional);
        best.is_none().then_some(None).into_iter().chain(rules.map(|(number, _)| Some(*number))).collect()
    }

    /// Every spelling of a row of words that is generated, the plainest first.
    pub fn write(&self, words: &[&str]) -> Vec<String> {
        let row: Vec<&str> = words.iter().flat_map(|word| word.split_whitespace()).collect();
        let mut spellings: Vec<(usize, String)> = Vec::new();
        // Each is a choice yet to be followed: the words left, the options taken, and where in `written` it goes.
        let mut choices: Vec<(usize, usize, usize, Option<&str>)> = vec![(row.len(), 0, 0, None)];
        let mut written: Vec<&str> = Vec::new();
        while let Some((left, options, place, word)) = choices.pop().filter(|_| spellings.len() < MAX_SPELLINGS) {
            written.truncate(place);
            written.extend(word);
            if left == 0 {
                spellings.push((options, self.join(written.iter().rev().copied())));
                continue;
            }
            for way in self.ways(&row[..left], word.unwrap_or("")).into_iter().rev() {
                let (length, force, word) = match way.map(|number| &self.rules[number]) {
                    Some(rule) => (rule.words.len(), rule.force, rule.written),
                    None => (1, Force::Write, row[left - 1]),
                };
                if force != Force::Accept {
                    choices.push((
                        left - length,
                        options + usize::from(force == Force::Allow),
                        written.len(),
                        Some(word),
                    ));
                }
            }
        }
        spellings.sort_by_key(|(options, _)| *options);
        let mut distinct: Vec<String> = Vec::with_capacity(spellings.len());
        for (_, spelling) in spellings {
            if !distinct.contains(&spelling) {
                distinct.push(spelling);
            }
        }
        distinct
    }

    fn join<'w>(&self, words: impl Iterator<Item = &'w str>) -> String {
        let (mut text, mut spaced, mut joined) = (String::new(), false, false);
        // Where the last two words start.
        let mut starts = [0; 2];
        for word in words {
            if self.joints.contains(&word) {
                joined = true;
                continue;
            }
            let after_break = starts.iter().any(|&start| self.breaks.contains(&&text[start..]));
            let mut letters = word.chars();
            let glued = std::mem::take(&mut joined);
            if !glued && spaced && !self.closing.iter().any(|mark| word.starts_with(mark)) {
                text.push(' ');
            }
            starts = [starts[1], text.len()];
            if glued {
                text.extend(letters.next().into_iter().flat_map(char::to_lowercase));
            }
            text.push_str(letters.as_str());
            if after_break {
                capitalise(&mut text, starts[1]);
            }
            spaced = !self.opening.iter().any(|mark| word.ends_with(mark));
        }
        if self.capitals {
            capitalise(&mut text, 0);
        }
        text
    }
}

/// Makes a capital of the first letter at or after `from`.
fn capitalise(text: &mut String, from: usize) {
    let Some((at, letter)) = text[from..].char_indices().find(|(_, letter)| letter.is_alphanumeric()) else { return };
    let capital: String = letter.to_uppercase().collect();
    // A capital that does not lead back to its letter, as with ß, could not be read.
    if folded(&capital).eq([letter]) {
        text.replace_range(from + at..from + at + letter.len_utf8(), &capital);
    }
}
