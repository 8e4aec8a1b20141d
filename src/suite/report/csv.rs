//! The report as CSV: a row for each item, or a row for each phenomenon.

use serde::Serialize;
use serde_json::{Value, json};

use super::Report;
use crate::suite::Case;
use crate::suite::formats::sheet;

impl Report<'_> {
    /// A row for each parsed item, and one for each system's answer to each translated item.
    pub fn items_csv(&self) -> String {
        let case = |case: &Case| {
            let Case { suite, line, id, sentence, start, gap, .. } = case;
            let gap = gap.as_ref().map(|reason| if reason.is_empty() { "true" } else { reason });
            json!({
                "suite": suite, "line": line, "id": id, "phenomena": case.phenomena_text(), "sentence": sentence,
                "start": start, "gap": gap,
            })
        };
        let parsed = self.run.items.iter().map(|item| {
            let fields = json!({
                "result": item.result(), "judgement": item.judgement, "status": item.status, "readings": item.readings,
                "unknown": item.unknown.join(" "), "regenerated": item.round_trip,
                "problems": item.problems.join("\n"), "seconds": item.seconds,
            });
            [case(&item.case), fields]
        });
        let translated = self.run.translations.iter().flat_map(|item| {
            self.run.systems.iter().zip(&item.answers).map(move |(system, answer)| {
                let (result, verdict) = (item.result(answer), answer.verdict);
                [
                    case(&item.case),
                    json!({"result": result, "system": system, "verdict": verdict, "output": answer.text}),
                ]
            })
        });
        table(parsed.chain(translated).collect())
    }

    /// A row for each phenomenon, and in a translation suite for each system.
    pub fn figures_csv(&self) -> String {
        let name = |path: &[String]| if path.is_empty() { "All".to_owned() } else { path.join(" > ") };
        let coverage = self.figures.coverage.iter();
        let mut rows: Vec<_> =
            coverage.map(|row| [json!({"phenomenon": name(&row.path)}), value(&row.figures)]).collect();
        for (index, system) in self.run.systems.iter().enumerate() {
            for row in &self.figures.scores {
                let head = json!({"phenomenon": name(&row.path), "system": system, "items": row.figures.items});
                rows.push([head, value(&row.figures.systems[index])]);
            }
            let mean = json!({"accuracy": self.figures.mean_over_categories[index]});
            rows.push([json!({"phenomenon": "Mean over categories", "system": system}), mean]);
        }
        table(rows)
    }
}

fn value(figures: &impl Serialize) -> Value {
    serde_json::to_value(figures).unwrap_or_default()
}

/// Writes rows that are each the fields of two objects. The columns are all the fields that any row has.
fn table(rows: Vec<[Value; 2]>) -> String {
    let rows: Vec<Vec<(String, String)>> =
        rows.iter().map(|parts| parts.iter().flat_map(|part| cells("", part)).collect()).collect();
    let mut header: Vec<&str> = Vec::new();
    for (name, _) in rows.iter().flatten() {
        if !header.contains(&name.as_str()) {
            header.push(name);
        }
    }
    let cell = |row: &[(String, String)], name| row.iter().find(|cell| cell.0 == name).map(|cell| cell.1.clone());
    let rows = rows.iter().map(|row| header.iter().map(|&name| cell(row, name).unwrap_or_default()).collect());
    sheet::write(b',', &header, rows)
}

/// The `value` of an estimate takes the estimate's own name.
fn cells(name: &str, value: &Value) -> Vec<(String, String)> {
    let text = match value {
        Value::Object(fields) => {
            return fields
                .iter()
                .flat_map(|(key, field)| cells(if key == "value" { name } else { key }, field))
                .collect();
        }
        Value::String(text) => sheet::guard(text),
        Value::Null => String::new(),
        other => other.to_string(),
    };
    vec![(name.to_owned(), text)]
}
