//! The cost of generating a sentence's first realisation over that of parsing it, as a median over a file.
//!
//! Usage: cargo bench --bench directions -- GRAMMAR FILE, where the file has one sentence a line.

use std::error::Error;
use std::time::Instant;
use std::{env, fs};

use ambigram::{Generator, Grammar, Options, Parser};

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied().unwrap_or(f64::NAN)
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let [name, file] = &arguments[..] else {
        eprintln!("usage: cargo bench --bench directions -- GRAMMAR FILE");
        return Ok(());
    };
    let (grammar, text, mut options) = (Grammar::load(&[name])?, fs::read_to_string(file)?, Options::default());
    options.max = 1;
    for (label, is_kept) in [("one worker for the file", true), ("a new worker for each sentence", false)] {
        let (mut parser, mut generator) = (Parser::new(&grammar), Generator::new(&grammar));
        let (mut parsing, mut generating) = (Vec::new(), Vec::new());
        for sentence in text.lines() {
            if !is_kept {
                (parser, generator) = (Parser::new(&grammar), Generator::new(&grammar));
            }
            let began = Instant::now();
            let Some(reading) = parser.parse(sentence, &options).readings().next() else { continue };
            parsing.push(began.elapsed().as_secs_f64());
            let began = Instant::now();
            generator.generate(&reading.semantics, &options);
            generating.push(began.elapsed().as_secs_f64());
        }
        let ratio = median(generating.iter().zip(&parsing).map(|(generating, parsing)| generating / parsing).collect());
        let (count, parsing, generating) = (parsing.len(), median(parsing) * 1e3, median(generating) * 1e3);
        println!("{label}: {count} sentences, parse {parsing:.3} ms, generate {generating:.3} ms, ratio {ratio:.1}");
    }
    Ok(())
}
