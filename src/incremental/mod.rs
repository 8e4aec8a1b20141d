//! Speaks while the meaning is still arriving (Kilger 1992). docs/incremental.md says what is said when.

mod pieces;
mod wording;

use wording::Wording;

use crate::{Generation, Generator, Grammar, Options, Stats, Status, Structure};

/// How many sentences are looked through for one that goes on from the words so far. Each number is tried in turn.
const LOOKS: [usize; 3] = [64, 512, 4096];

/// A sentence that is being said.
///
/// ```
/// use ambigram::{Grammar, Options, Utterance};
///
/// let (mut utterance, options) = (Utterance::new(&Grammar::load(&["questions"])?), Options::default());
/// assert_eq!(utterance.add(&"[agent: 'Kim']".parse()?, &options).said, "Kim");
/// assert_eq!(utterance.add(&"[rel: like]".parse()?, &options).said, "Kim likes");
/// assert_eq!(utterance.add(&"[patient: owls]".parse()?, &options).added, "owls");
/// assert_eq!(utterance.finish(&options).said, "Kim likes owls");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Utterance {
    grammar: Grammar,
    drafter: Generator,
    generator: Generator,
    meaning: Option<Structure>,
    said: String,
}

/// What one piece of meaning, or the end, did to the words.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Increment {
    /// `Ok` also if a piece gave no new words. Otherwise the words are as they were.
    pub status: Status,
    /// All the words that now stand.
    pub said: String,
    /// The last of the earlier words, which had to be taken back. If there are any, this is a repair.
    pub retracted: String,
    /// The last of the words that stand, which are new.
    pub added: String,
    /// If the whole meaning has no sentence, lines that say which part nothing expresses.
    pub unexpressed: Vec<String>,
    /// The work that this piece took.
    pub stats: Stats,
}

impl Utterance {
    /// An utterance of which nothing is known or said yet.
    pub fn new(grammar: &Grammar) -> Utterance {
        let (mut drafter, mut generator) = (Generator::new(grammar), Generator::new(grammar));
        drafter.follow_growth(true);
        generator.follow_growth(false);
        Utterance { grammar: grammar.clone(), drafter, generator, meaning: None, said: String::new() }
    }

    /// The pieces so far as one structure, if there are any.
    pub fn meaning(&self) -> Option<&Structure> {
        self.meaning.as_ref()
    }

    /// Unifies a piece with the meaning so far, but adds to the lists that are `Unordered`. A piece that contradicts
    /// the meaning is an error, and is left out.
    pub fn add(&mut self, piece: &Structure, options: &Options) -> Increment {
        let grammar = self.grammar.compiled();
        let joined = |known| pieces::join(known, piece, &grammar.settings.unordered);
        let Some(meaning) = self.meaning.as_ref().map_or_else(|| Some(piece.clone()), joined) else {
            return self.refuse("this contradicts the earlier pieces".to_owned());
        };
        let wording = Wording { said: &self.said, lexicon: &grammar.lexicon };
        let mut drafts = look(&mut self.generator, &meaning, &wording, options);
        if drafts.status == Status::None {
            let exact = std::mem::replace(&mut drafts, look(&mut self.drafter, &meaning, &wording, options));
            drafts.stats.add(&exact.stats);
        }
        let words = wording.of_drafts(&drafts.sentences);
        if words.is_some() || drafts.status == Status::None {
            (drafts.status, drafts.unexpressed) = (Status::Ok, Vec::new());
        }
        self.meaning = Some(meaning);
        self.say(words, drafts)
    }

    /// Ends with a sentence that `Generator::generate` gives for the whole meaning, and makes ready for another.
    pub fn finish(&mut self, options: &Options) -> Increment {
        let Some(meaning) = self.meaning.take() else { return self.say(None, Status::Ok.into()) };
        let wording = Wording { said: &self.said, lexicon: self.grammar.lexicon() };
        let mut generation = look(&mut self.generator, &meaning, &wording, options);
        if generation.status == Status::None {
            // Goals that were answered for an earlier piece did not try the names and numerals of later ones.
            self.generator.follow_growth(false);
            generation = look(&mut self.generator, &meaning, &wording, options);
        }
        let sentence = wording.of_sentences(&generation.sentences);
        if sentence.is_some() {
            generation.status = Status::Ok;
        }
        let increment = self.say(sentence, generation);
        self.said.clear();
        self.drafter.follow_growth(true);
        self.generator.follow_growth(false);
        increment
    }

    /// The answer to a piece that is left out.
    pub(crate) fn refuse(&mut self, message: String) -> Increment {
        self.say(None, Status::Error(message).into())
    }

    fn say(&mut self, words: Option<String>, Generation { status, unexpressed, stats, .. }: Generation) -> Increment {
        let said = words.unwrap_or_else(|| self.said.clone());
        let before = std::mem::replace(&mut self.said, said.clone());
        let kept = wording::in_common(&before, &said);
        let (retracted, added) = (before[kept..].trim().to_owned(), said[kept..].trim().to_owned());
        Increment { status, said, retracted, added, unexpressed, stats }
    }
}

/// The first sentences, up to one that goes on from the words so far if there is one near enough.
fn look(generator: &mut Generator, meaning: &Structure, wording: &Wording<'_>, options: &Options) -> Generation {
    let (mut found, began) = (Generation::from(Status::None), std::time::Instant::now());
    for max in LOOKS {
        let timeout = if max == LOOKS[0] { options.timeout } else { options.timeout.saturating_sub(began.elapsed()) };
        let mut more = generator.generate(meaning, &Options { max, timeout, ..options.clone() });
        more.stats.add(&found.stats);
        if more.sentences.len() < found.sentences.len() {
            break;
        }
        found = more;
        if !found.more || found.sentences.iter().any(|sentence| wording.is_continued_by(sentence)) {
            break;
        }
    }
    found
}
