//! The routes that run a suite, and that tell how far it has got.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use serde_json::json;

use super::routes::{Call, Reply};
use crate::suite::report::Report;
use crate::{Options, Status, suite};

/// For each suite that is running, how many items are done and how many there are.
#[derive(Default)]
pub(super) struct Running(Mutex<HashMap<String, [usize; 2]>>);

impl Running {
    fn counts(&self) -> MutexGuard<'_, HashMap<String, [usize; 2]>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Only a suite that the project lists is run.
pub(super) fn run(call: &Call<'_>) -> Reply {
    let (name, running) = (&call.question.input, &call.project.running);
    let path = call.snapshot.suites.iter().find(|path| path.to_string_lossy() == *name);
    let path = path.ok_or("there is no suite of this name")?;
    let suites = suite::load(std::slice::from_ref(path), &[]).map_err(|fault| fault.to_string())?;
    let settings = suite::Settings {
        grammar: Some(call.grammar.clone()),
        options: Options { max: 0, ..call.options.clone() },
        round_trip: call.question.parse_only.then_some(false),
        ..Default::default()
    };
    let run = suite::run(&suites, &settings, &|_, done, all| _ = running.counts().insert(name.clone(), [done, all]));
    running.counts().remove(name);
    let run = run.map_err(|fault| fault.to_string())?;
    Ok((Status::Ok, json!({"report": Report::new(&run, None).serializable()})))
}

pub(super) fn progress(call: &Call<'_>) -> Reply {
    Ok(match call.project.running.counts().get(&call.question.input) {
        Some([done, items]) => (Status::Ok, json!({"done": done, "items": items})),
        None => (Status::None, json!({})),
    })
}
