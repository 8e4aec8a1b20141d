//! The stages of a translation: the source meaning, the rules that applied, the target meaning.

use crate::transfer::{Rendering, Transfer};

/// Draws how a translation came about, or how far an attempt got. Each meaning is one line that `generate` accepts.
pub fn stages(transfer: &Transfer, rendering: &Rendering) -> String {
    let [reading, rules, sentence] = rendering.costs;
    let mut lines = vec![format!("parsing, cost {reading}"), format!("  {}", rendering.source)];
    if rendering.via.is_some() || rendering.target.is_some() {
        lines.push(format!("transfer, cost {rules}"));
        for &span in &rendering.rules {
            let text = transfer.sources().text(span).lines().map(|line| line.split("##").next().unwrap_or(line).trim());
            let text: Vec<&str> = text.filter(|line| !line.is_empty()).collect();
            lines.push(format!("  {}: {}", transfer.sources().locate(span), text.join(" ")));
        }
        lines.extend(rendering.via.iter().map(|via| format!("  via {via}")));
        lines.extend(rendering.target.iter().map(|target| format!("  {target}")));
    }
    if !rendering.sentence.is_empty() {
        lines.extend([format!("generation, cost {sentence}"), format!("  {}", rendering.sentence)]);
    }
    lines.join("\n")
}
