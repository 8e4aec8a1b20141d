//! The YAML format: nested groups of items, as docs/test-suites.md describes it.

use std::path::{Path, PathBuf};

use super::yaml_tree::{self, Fault, Node, Value};
use crate::source::nearest;
use crate::suite::item::{FIRST_LIST, KEYS};
use crate::suite::{Expected, Item, Judgement, Suite, SuiteError};

const SUITE_KEYS: [&str; 4] = ["title", "grammar", "from", "to"];
const GROUP_KEYS: [&str; 8] = ["phenomenon", "good", "bad", "items", "start", "round-trip", "gap", "note"];

pub fn read(text: &str, suite: &mut Suite) -> Result<(), SuiteError> {
    let read = yaml_tree::read(text).and_then(|root| top(&root, suite));
    read.map_err(|(line, message)| SuiteError::new(&suite.path, line, message))
}

fn top(root: &Node, suite: &mut Suite) -> Result<(), Fault> {
    let Value::Map(children) = &root.value else {
        return members(root, &Item::default(), &mut suite.items);
    };
    let fields = fields(children, &[&SUITE_KEYS[..], &GROUP_KEYS].concat())?;
    for &(key, node) in &fields {
        match key {
            "title" => suite.title = text(key, node)?.to_owned(),
            "from" => suite.from = Some(text(key, node)?.to_owned()),
            "to" => suite.to = Some(text(key, node)?.to_owned()),
            "grammar" => {
                let names = each(node).iter().map(|node| Ok(grammar(text(key, node)?, &suite.path)));
                suite.grammar = names.collect::<Result<_, Fault>>()?;
            }
            _ => {}
        }
    }
    group(&fields, &Item::default(), &mut suite.items)
}

/// A bare name is a bundled grammar, unless a grammar of that name lies beside the suite.
fn grammar(name: &str, suite: &Path) -> PathBuf {
    let beside = suite.parent().unwrap_or(Path::new("")).join(name);
    let mut files = walkdir::WalkDir::new(&beside).into_iter().flatten();
    let is_there = beside.is_file() || files.any(|file| file.path().extension().is_some_and(|end| end == "ud"));
    if is_there || name.contains(['/', '\\', '.']) { beside } else { name.into() }
}

/// Reads a group. `around` is an item that holds the defaults of the groups around it.
fn group(fields: &[(&str, &Node)], around: &Item, items: &mut Vec<Item>) -> Result<(), Fault> {
    let mut defaults = around.clone();
    for &(key, node) in fields {
        match key {
            "phenomenon" => {
                let mut path = defaults.case.phenomena.pop().unwrap_or_default();
                path.push(text(key, node)?.to_owned());
                defaults.add_phenomenon(path);
            }
            "start" | "round-trip" | "gap" => set(&mut defaults, key, node)?,
            _ => {}
        }
    }
    for &(key, node) in fields {
        match key {
            "good" => members(node, &Item { judgement: Judgement::Good, ..defaults.clone() }, items)?,
            "bad" => members(node, &Item { judgement: Judgement::Bad, ..defaults.clone() }, items)?,
            "items" => members(node, &defaults, items)?,
            _ => {}
        }
    }
    Ok(())
}

fn members(list: &Node, defaults: &Item, items: &mut Vec<Item>) -> Result<(), Fault> {
    for node in each(list) {
        let mut item = defaults.clone();
        item.case.line = Some(node.line);
        match &node.value {
            Value::Map(children) if is_group(children) => {
                group(&fields(children, &GROUP_KEYS)?, defaults, items)?;
                continue;
            }
            Value::Map(children) => {
                let fields = fields(children, &KEYS)?;
                if !fields.iter().any(|&(key, _)| key == "sentence") {
                    return Err((node.line, "this item has no `sentence`".into()));
                }
                fields.iter().try_for_each(|&(key, node)| set(&mut item, key, node))?;
            }
            _ => set(&mut item, "sentence", node)?,
        }
        if item.case.sentence.is_empty() {
            return Err((node.line, "an item here has an empty sentence".into()));
        }
        items.push(item);
    }
    Ok(())
}

fn is_group(children: &[Node]) -> bool {
    let has = |name| children.iter().step_by(2).any(|key| matches!(&key.value, Value::Text(key) if key == name));
    !has("sentence") && ["phenomenon", "good", "bad", "items"].into_iter().any(has)
}

fn set(item: &mut Item, key: &str, node: &Node) -> Result<(), Fault> {
    let nodes = if KEYS[FIRST_LIST..].contains(&key) { each(node) } else { std::slice::from_ref(node) };
    for node in nodes {
        let at = |message| (node.line, message);
        match &node.value {
            Value::Map(children) if key != "phenomena" && KEYS[FIRST_LIST..].contains(&key) => {
                for (name, pattern) in fields(children, &["pattern"])? {
                    item.expect(key, Expected::pattern(text(name, pattern)?).map_err(at)?);
                }
            }
            _ if key == "note" => {}
            _ => item.set(key, text(key, node)?).map_err(at)?,
        }
    }
    Ok(())
}

/// The elements of a list; a single value stands for a list of one, and no value for an empty list.
fn each(node: &Node) -> &[Node] {
    match &node.value {
        Value::List(nodes) => nodes,
        Value::Text(text) if text.is_empty() => &[],
        _ => std::slice::from_ref(node),
    }
}

fn text<'a>(key: &str, node: &'a Node) -> Result<&'a str, Fault> {
    match &node.value {
        Value::Text(text) => Ok(text),
        _ => Err((node.line, format!("`{key}` takes text; put it in quotes if it starts with a bracket"))),
    }
}

/// The keys and values of a mapping, if every key is known and is there once.
fn fields<'a>(children: &'a [Node], known: &[&str]) -> Result<Vec<(&'a str, &'a Node)>, Fault> {
    let mut fields: Vec<(&str, &Node)> = Vec::new();
    for pair in children.chunks_exact(2) {
        let (key, line) = (text("a key", &pair[0])?, pair[0].line);
        if !known.contains(&key) {
            let hint = match nearest(key, known.iter().copied()) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None if key.contains(' ') => "a sentence that holds `: ` needs quotes".to_owned(),
                None => format!("the keys here are {}", known.join(", ")),
            };
            return Err((line, format!("unknown key `{key}`; {hint}")));
        }
        if fields.iter().any(|&(earlier, _)| earlier == key) {
            return Err((line, format!("`{key}` is given twice")));
        }
        fields.push((key, &pair[1]));
    }
    Ok(fields)
}
