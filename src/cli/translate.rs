//! `ambigram translate`, and the options that name the parts of a translator.

use std::path::PathBuf;

use super::answer::{self, Answer};
use super::json::Record;
use super::options::{BatchArgs, SearchArgs, WordingArgs};
use super::{Failure, Outcome};
use crate::{Options, Rendering, Transfer, TransferFiles, Translation, Translator, render};

const EXAMPLES: &str = "\
Examples:
  ambigram translate --from de --to en \"Maria schwimmt gern.\"
  ambigram translate --from en --to fr --max 5 --stages \"I miss you.\"
  ambigram translate --from de --to en -t transfer -t my-words.ud < sentences.txt
  ambigram translate --from la --to en --source-grammar latin/ -t latin-english.ud \"canis latrat\"";

/// Parse a sentence, transfer its meaning, and generate in another language
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// Sentences, each in quotes [default: one a line from standard input]
    #[arg(value_name = "SENTENCE")]
    inputs: Vec<String>,
    /// The language of the input: en, de, fr, or a name in your own `# Transfer` headers
    #[arg(long, value_name = "LANGUAGE")]
    from: String,
    /// The language of the output
    #[arg(long, value_name = "LANGUAGE")]
    to: String,
    #[command(flatten)]
    files: FileArgs,
    /// Translations to list for each input, the likeliest first
    #[arg(long, value_name = "N", default_value_t = 1)]
    max: usize,
    /// Show both meanings, the transfer rules and the costs
    #[arg(long)]
    stages: bool,
    /// Give up on an input when this many transferred meanings have gone to the generator
    #[arg(long, value_name = "N", default_value_t = Options::default().max_attempts)]
    max_attempts: usize,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    wording: WordingArgs,
    #[command(flatten)]
    batch: BatchArgs,
}

/// The parts of a translator that are not the bundled ones.
#[derive(Clone, clap::Args)]
pub(crate) struct FileArgs {
    /// The grammar to parse with, as for -g; may be repeated [default: the name after --from]
    #[arg(long, value_name = "GRAMMAR")]
    source_grammar: Vec<PathBuf>,
    /// The grammar to generate with, as for -g; may be repeated [default: the name after --to]
    #[arg(long, value_name = "GRAMMAR")]
    target_grammar: Vec<PathBuf>,
    /// A file or folder of transfer rules, or `transfer` for the bundled ones; may be repeated [default: transfer]
    #[arg(short, long, value_name = "RULES")]
    transfer: Vec<PathBuf>,
}

impl From<FileArgs> for TransferFiles {
    fn from(args: FileArgs) -> TransferFiles {
        TransferFiles { source: args.source_grammar, target: args.target_grammar, rules: args.transfer }
    }
}

impl FileArgs {
    pub(crate) fn load(&self, from: &str, to: &str) -> Result<Transfer, Failure> {
        let transfer = TransferFiles::from(self.clone()).load(from, to)?;
        // One handle is never dropped: the system frees large grammars far sooner than their destructors would.
        std::mem::forget(transfer.clone());
        Ok(transfer)
    }
}

pub(crate) fn run(args: Args) -> Outcome {
    let transfer = args.files.load(&args.from, &args.to)?;
    args.search.options(transfer.target())?;
    let options = Options { max: args.max, max_attempts: args.max_attempts, ..args.search.options(transfer.source())? };
    let (options, json, stages) = (args.wording.apply(options), args.batch.json, args.stages);
    let work = |translator: &mut Translator, input: &str| {
        let translation = translator.translate(input, &options);
        if json {
            record(input, &translation, stages.then_some(&transfer))
        } else {
            text(input, &translation, stages.then_some(&transfer))
        }
    };
    answer::each(&args.inputs, &args.batch, transfer.source(), || Translator::new(&transfer), work)
}

/// With `stages`, each translation is shown with how it came about.
fn text(input: &str, translation: &Translation, stages: Option<&Transfer>) -> Answer {
    let mut answer = Answer::new(&translation.status);
    for rendering in &translation.renderings {
        answer.line(&stages.map_or_else(|| rendering.sentence.clone(), |transfer| render::stages(transfer, rendering)));
    }
    if let (Some(transfer), Some(attempt)) = (stages, &translation.attempt) {
        answer.line(&render::stages(transfer, attempt));
    }
    answer.notes.extend(translation.complaint().map(|complaint| format!("\"{input}\": {complaint}")));
    answer
}

fn record(input: &str, translation: &Translation, stages: Option<&Transfer>) -> Answer {
    let Translation { status, renderings, more, failed, reasons, attempt, .. } = translation;
    let mut record = Record::new(input, status);
    let costs: Vec<u32> = renderings.iter().map(Rendering::cost).collect();
    record.field("sentences", &translation.sentences()).field("more", more).field("costs", &costs);
    if let Some(stage) = failed {
        record.field("failed", stage.name()).field("reasons", reasons);
    }
    if let Some(transfer) = stages {
        let shown = renderings.iter().chain(attempt).map(|rendering| {
            let rules: Vec<String> = rendering.rules.iter().map(|&span| transfer.sources().locate(span).to_string()).collect();
            let [via, target] = [&rendering.via, &rendering.target].map(|meaning| meaning.as_ref().map(ToString::to_string));
            serde_json::json!({"source": rendering.source.to_string(), "rules": rules, "via": via, "target": target, "costs": rendering.costs})
        });
        record.field("stages", &shown.collect::<Vec<_>>());
    }
    Answer { output: record.finish(), ..Answer::new(status) }
}
