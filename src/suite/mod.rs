//! Test suites: reading them, running them on a grammar or on translation systems, and comparing runs.
//!
//! `load` gives `Suite`s, `run` turns them into a `Run`, and `report` and `compare` work from that alone.

mod check;
mod command;
mod compare;
mod difference;
mod figures;
mod formats;
mod item;
mod judgements;
mod own;
mod process;
pub mod report;
mod results;
mod runner;
mod saved;
mod system;
mod usage;

pub use compare::{Comparison, compare};
pub use formats::{find, load, stamp};
pub use item::{Case, Expected, Item, Judgement, Suite, SuiteError};
pub use judgements::Judgements;
pub use results::{Answer, Outcome, Run, Scored, Unused, Verdict};
pub use runner::{RunError, Settings, run};
pub use saved::write_atomically;
pub use system::{Kind, System};
