//! `ambigram serve`: the workbench in a browser.

use std::io::{self, IsTerminal, Write};
use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Duration;

use super::options::{GrammarArgs, SearchArgs};
use super::{Failure, Outcome};
use crate::workbench::{self, Project, Targets};
use crate::{Options, TransferFiles};

/// The languages that the bundled rules translate between.
const LANGUAGES: [&str; 3] = ["en", "de", "fr"];
const USUAL_PORT: u16 = 7878;
/// Someone is waiting for each answer.
const USUAL_TIMEOUT: Duration = Duration::from_secs(10);

const EXAMPLES: &str = "\
Examples:
  ambigram serve -g de
  ambigram serve -g my-grammar/ --suite tests/ --port 8000
  ambigram serve -g latin/ --from la --to en -t latin-english.ud

Here --timeout is 10 seconds unless it is given.";

/// Open the workbench: trees, matrices, paradigms and coverage in a browser
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// A suite, or a folder of them, to offer; may be repeated [default: the YAML files in the grammar's folders]
    #[arg(long = "suite", value_name = "SUITE")]
    suites: Vec<PathBuf>,
    /// The port on 127.0.0.1; 0 takes any that is free [default: 7878 if it is free]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Only print the address; do not open a browser
    #[arg(long)]
    no_open: bool,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten, next_help_heading = "Translation")]
    translation: TranslationArgs,
}

#[derive(clap::Args)]
struct TranslationArgs {
    /// The grammar's language, as `# Transfer` headers name it [default: en, de or fr, if -g names one]
    #[arg(long, value_name = "LANGUAGE")]
    from: Option<String>,
    /// A language to translate into; may be repeated [default: the other bundled languages]
    #[arg(long, value_name = "LANGUAGE")]
    to: Vec<String>,
    /// The grammar to generate with, as for -g; may be repeated [default: the name after --to]
    #[arg(long, value_name = "GRAMMAR", requires = "to")]
    target_grammar: Vec<PathBuf>,
    /// A file or folder of transfer rules, or `transfer` for the bundled ones; may be repeated [default: transfer]
    #[arg(short, long, value_name = "RULES")]
    transfer: Vec<PathBuf>,
}

impl TranslationArgs {
    fn targets(self, grammars: &[PathBuf]) -> Result<Targets, Failure> {
        let bundled = LANGUAGES.into_iter().find(|&language| grammars.iter().any(|name| name.as_os_str() == language));
        let Some(from) = self.from.or(bundled.map(str::to_owned)) else {
            let is_wanted = !self.to.is_empty() || !self.transfer.is_empty();
            return if is_wanted {
                Err(Failure::new("name the grammar's language with --from"))
            } else {
                Ok(Targets::default())
            };
        };
        if self.to.len() > 1 && !self.target_grammar.is_empty() {
            return Err(Failure::new("--target-grammar goes with one --to"));
        }
        let others = || LANGUAGES.into_iter().filter(|&language| language != from).map(str::to_owned).collect();
        let to = if self.to.is_empty() { others() } else { self.to };
        Ok(Targets::new(
            from,
            to,
            TransferFiles { source: Vec::new(), target: self.target_grammar, rules: self.transfer },
        ))
    }
}

pub(crate) fn run(args: Args) -> Outcome {
    if let Some(missing) = args.suites.iter().find(|path| !path.exists()) {
        return Err(Failure::new(format!("there is no suite at {}", missing.display())));
    }
    let options = Options { timeout: args.search.timeout.unwrap_or(USUAL_TIMEOUT), ..args.search.unchecked() };
    let targets = args.translation.targets(&args.grammar.grammars)?;
    let project = Project::open(args.grammar.grammars, args.suites, targets, options)?;
    args.search.options(&project.grammar())?;
    let bind = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let listener = args.port.map_or_else(|| bind(USUAL_PORT).or_else(|_| bind(0)), bind);
    let listener = listener.map_err(|fault| Failure::new(format!("cannot listen: {fault}; try another --port")))?;
    let address = format!("http://{}/", listener.local_addr()?);
    writeln!(io::stdout(), "The workbench is at {address} (Ctrl-C stops it)")?;
    if !args.no_open && io::stdout().is_terminal() {
        open(&address);
    }
    match workbench::serve(listener, project)? {}
}

/// Asks the desktop for a browser. Where there is none, the printed address is enough.
fn open(address: &str) {
    let mut opener = Command::new(match std::env::consts::OS {
        "macos" => "open",
        "windows" => "explorer",
        _ => "xdg-open",
    });
    opener.arg(address).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    let _ = std::thread::Builder::new().spawn(move || opener.status());
}
