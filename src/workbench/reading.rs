//! The routes that give a sentence's readings: listed as text, one of them drawn, or a part of one exported.

use serde::Deserialize;
use serde_json::{Number, Value, json};

use super::routes::{Call, Reply, place};
use crate::render::avm::Avm;
use crate::render::{latex, svg};
use crate::{Grammar, Origin, Parse, Parser, Reading, Status, Tree};

/// Readings are unpacked in order, so a late one costs as much as all before it.
const LAST_READING: usize = 10_000;

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Part {
    #[default]
    Tree,
    Structure,
    Meaning,
}

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Format {
    #[default]
    Svg,
    Latex,
}

fn counts(parse: &Parse<'_>) -> Value {
    json!({"readings": parse.count.to_string().parse::<Number>().ok(), "exact": parse.exact})
}

pub(super) fn parse(call: &Call<'_>) -> Reply {
    let mut parser = Parser::new(call.grammar);
    let mut parse = parser.parse(&call.question.input, call.search()?);
    let mut fields = counts(&parse);
    let results = parse.readings().take(call.options.max).map(|reading| {
        let Reading { tree, structure, semantics, cost, waiting, .. } = reading;
        let [tree, structure, semantics] = [tree.to_string(), structure.to_string(), semantics.to_string()];
        json!({"tree": tree, "structure": structure, "semantics": semantics, "cost": cost, "waiting": waiting})
    });
    fields["results"] = results.collect();
    Ok((parse.status.clone(), fields))
}

/// Has `describe` add fields on the reading that was asked for, or on the last if there are fewer.
fn with_reading(call: &Call<'_>, describe: impl Fn(&Reading, &mut Value) -> Result<(), String>) -> Reply {
    let mut parser = Parser::new(call.grammar);
    let mut parse = parser.parse(&call.question.input, call.search()?);
    let (mut fields, wanted) = (counts(&parse), call.question.reading.unwrap_or(1).clamp(1, LAST_READING));
    let Some((number, reading)) = (1..=wanted).zip(parse.readings()).last() else {
        let stopped = Status::Limit("stopped before a reading was unpacked; --timeout allows more".to_owned());
        return Ok((if parse.status == Status::Ok { stopped } else { parse.status.clone() }, fields));
    };
    fields["reading"] = number.into();
    describe(&reading, &mut fields)?;
    Ok((Status::Ok, fields))
}

pub(super) fn drawn(call: &Call<'_>) -> Reply {
    with_reading(call, |reading, fields| {
        fields["cost"] = reading.cost.into();
        fields["waiting"] = json!(reading.waiting);
        fields["svg"] = svg::tree(&reading.tree).into();
        fields["meaning"] = json!(Avm::of(&reading.semantics));
        let nodes = nodes(&reading.tree).into_iter();
        fields["nodes"] = nodes.map(|(parent, tree)| node(call.grammar, parent, tree)).collect();
        Ok(())
    })
}

pub(super) fn export(call: &Call<'_>) -> Reply {
    with_reading(call, |reading, fields| {
        let structure = match call.question.part {
            Part::Tree => None,
            Part::Meaning => Some(&reading.semantics),
            Part::Structure => {
                let node = nodes(&reading.tree).get(call.question.node).and_then(|(_, tree)| tree.structure.as_ref());
                Some(node.ok_or("this node has no structure")?)
            }
        };
        fields["text"] = Value::String(match call.question.format {
            Format::Svg => structure.map_or_else(|| svg::tree(&reading.tree), svg::matrix),
            Format::Latex => structure.map_or_else(|| latex::tree(&reading.tree), latex::matrix),
        });
        Ok(())
    })
}

/// The nodes in pre-order, as the SVG numbers them, each with the number of its mother.
fn nodes(root: &Tree) -> Vec<(Option<usize>, &Tree)> {
    let (mut nodes, mut pending) = (Vec::new(), vec![(None, root)]);
    while let Some((parent, tree)) = pending.pop() {
        pending.extend(tree.children.iter().rev().map(|child| (Some(nodes.len()), child)));
        nodes.push((parent, tree));
    }
    nodes
}

fn node(grammar: &Grammar, parent: Option<usize>, tree: &Tree) -> Value {
    let words =
        nodes(tree).into_iter().filter(|(_, node)| node.origin == Origin::Word).map(|(_, word)| word.label.as_str());
    let origin = Some(tree.origin).filter(|origin| *origin != Origin::Word);
    json!({
        "label": tree.label,
        "words": words.collect::<Vec<_>>().join(" "),
        "parent": parent,
        "origin": origin.map(|origin| grammar.origin_name(origin)),
        "source": origin.map(|origin| place(grammar.sources(), grammar.origin_span(origin))),
        "matrix": tree.structure.as_ref().map(Avm::of),
    })
}
