//! The most that threads could gain by realising the independent parts of a meaning apart, as in Kilger's section 4.2.
//!
//! The bound is generous: it takes a part's phrases, once made, to cost the clause nothing.

use std::error::Error;
use std::thread;
use std::time::Instant;

use ambigram::{Generator, Grammar, Options, Parser, Structure};

const CLAUSES: [[&str; 4]; 4] = [
    ["mini", "the old owl in the barn", "saw", "a small brown mouse"],
    ["en", "the old farmer from the village", "saw", "a small brown dog"],
    ["de", "der alte Bauer aus dem Dorf", "sah", "einen kleinen braunen Hund"],
    ["fr", "le vieux fermier du village", "voit", "un petit chien noir"],
];

fn median_milliseconds(mut work: impl FnMut()) -> f64 {
    let mut times = [0; 101].map(|_| {
        let began = Instant::now();
        work();
        began.elapsed()
    });
    times.sort_unstable();
    times[50].as_secs_f64() * 1e3
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut sentence = Options::default();
    sentence.max = 1;
    let mut phrase = sentence.clone();
    phrase.start = Some("np".to_owned());
    for [name, subject, verb, object] in CLAUSES {
        let grammar = Grammar::load(&[name])?;
        let meaning = |text: &str, options| -> Result<Structure, &str> {
            Ok(Parser::new(&grammar).parse(text, options).readings().next().ok_or("no reading")?.semantics)
        };
        let clause = meaning(&format!("{subject} {verb} {object}"), &sentence)?;
        let (subject, object) = (meaning(subject, &phrase)?, meaning(object, &phrase)?);
        let (mut one, mut other) = (Generator::new(&grammar), Generator::new(&grammar));
        let say = |generator: &mut Generator, meaning, options| {
            assert!(!generator.generate(meaning, options).sentences.is_empty());
        };
        let whole = median_milliseconds(|| say(&mut one, &clause, &sentence));
        let in_turn =
            median_milliseconds(|| [&subject, &object].into_iter().for_each(|part| say(&mut one, part, &phrase)));
        let at_once = median_milliseconds(|| {
            thread::scope(|scope| {
                scope.spawn(|| say(&mut other, &object, &phrase));
                say(&mut one, &subject, &phrase);
            });
        });
        let gain = 100.0 * (in_turn - at_once) / whole;
        println!(
            "{name}: clause {whole:.2} ms, parts in turn {in_turn:.2} ms, at once {at_once:.2} ms, gain {gain:.0}%"
        );
    }
    Ok(())
}
