//! The JSON of DFKI's test suites for machine translation (Macketanz et al. 2022).

use serde::Deserialize;
use serde_json::Value;

use crate::suite::{Expected, Item, Suite, SuiteError};

#[derive(Deserialize)]
struct File {
    items: Vec<Record>,
}

#[derive(Deserialize)]
struct Record {
    source_sentence: String,
    id: Option<Value>,
    langpair: Option<String>,
    category: Option<String>,
    phenomenon: Option<String>,
    positive_regex: Option<String>,
    negative_regex: Option<String>,
    positive_tokens: Option<Vec<String>>,
    negative_tokens: Option<Vec<String>>,
}

pub fn read(text: &str, suite: &mut Suite) -> Result<(), SuiteError> {
    let records = if text.trim_start().starts_with('[') {
        serde_json::from_str(text)
    } else {
        serde_json::from_str(text).map(|file: File| file.items)
    };
    let records = records.map_err(|fault| {
        SuiteError::new(&suite.path, fault.line(), format!("this is not a suite in DFKI's format: {fault}"))
    })?;
    let pair = records.first().and_then(|record| record.langpair.as_deref()?.split_at_checked(2));
    if let Some((from, to)) = pair {
        (suite.from, suite.to) = (Some(from.to_owned()), Some(to.trim_start_matches(['-', '_']).to_owned()));
    }
    for (record, number) in records.into_iter().zip(1..) {
        let mut item = Item::default();
        item.case.id = record.id.map(|id| id.as_str().map_or_else(|| id.to_string(), str::to_owned));
        item.case.sentence = record.source_sentence.trim().replace(['\r', '\n'], " ");
        if item.case.sentence.is_empty() {
            let message = format!("item {number} has no sentence and is left out");
            suite.warnings.push(SuiteError::new(&suite.path, None, message));
            continue;
        }
        item.add_phenomenon([record.category, record.phenomenon].into_iter().flatten().collect());
        for (key, outputs, pattern) in [
            ("right", record.positive_tokens, record.positive_regex),
            ("wrong", record.negative_tokens, record.negative_regex),
        ] {
            outputs.into_iter().flatten().for_each(|output| item.expect(key, Expected::Text(output)));
            // A published suite is not the user's to mend, so one faulty pattern does not stop the run.
            match pattern.filter(|pattern| !pattern.is_empty()).map(|pattern| Expected::pattern(&pattern)) {
                Some(Ok(pattern)) => item.expect(key, pattern),
                Some(Err(fault)) => {
                    let name = item.case.id.as_ref().unwrap_or(&item.case.sentence);
                    suite.warnings.push(SuiteError::new(&suite.path, None, format!("{name}: {fault}; it is left out")));
                }
                None => {}
            }
        }
        suite.items.push(item);
    }
    Ok(())
}
