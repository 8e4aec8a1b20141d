//! The commands that parse a sentence and look at its readings.

use std::fs;

use super::session::{Reply, Session, paths, positive};
use crate::render::{self, Picture};
use crate::{Origin, Parser, Reading, Shape, Status, Structure, Tree};

/// The reading that is being looked at.
pub(super) struct Current {
    /// From 1.
    number: usize,
    total: String,
    pub(super) reading: Reading,
    /// What `:show` drew last, which is what `:export structure` saves.
    shown: Option<Structure>,
}

impl Session {
    pub(super) fn parse(&mut self, sentence: &str) -> Reply {
        (self.sentence, self.current) = (Some(sentence.to_owned()), None);
        self.last_input = Some((sentence.to_owned(), false));
        match self.fetch(1)? {
            Status::Ok => self.reading(""),
            // Asking why would run into the limit a second time.
            Status::Limit(message) => Err(format!("{message}; :why names the rules at work")),
            _ => self.why(""),
        }
    }

    /// Parses the last sentence and makes one of its readings the current one, if it has any.
    fn fetch(&mut self, number: usize) -> Result<Status, String> {
        let (sentence, mut parser) = (self.last_sentence()?, Parser::new(&self.grammar));
        let mut parse = parser.parse(&sentence, &self.options);
        let total = parse.total();
        if parse.status == Status::Ok {
            let missing = format!("there is no reading {number} of {total}");
            let reading =
                parse.reading(number - 1).ok_or_else(|| parse.status.message().map_or(missing, str::to_owned))?;
            self.current = Some(Current { number, total, reading, shown: None });
        }
        Ok(parse.status.clone())
    }

    pub(super) fn current(&mut self) -> Result<&mut Current, String> {
        if self.current.is_none() {
            self.fetch(1)?;
        }
        self.current.as_mut().ok_or_else(|| "the last sentence has no reading".to_owned())
    }

    pub(super) fn next(&mut self, _: &str) -> Reply {
        let number = self.current()?.number;
        self.fetch(number + 1)?;
        self.reading("")
    }

    pub(super) fn previous(&mut self, _: &str) -> Reply {
        match self.current()?.number {
            1 => Err("this is the first reading".to_owned()),
            number => self.reading(&(number - 1).to_string()),
        }
    }

    pub(super) fn reading(&mut self, number: &str) -> Reply {
        if !number.is_empty() {
            self.fetch(positive(number)?)?;
        }
        let style = self.style;
        let Current { number, total, reading, .. } = self.current()?;
        let cost = if reading.cost > 0 { format!(", cost {}", reading.cost) } else { String::new() };
        let mut lines = vec![
            style.bold(&format!("Reading {number} of {total}{cost}")),
            render::tree(&reading.tree, style),
            style.wrap(&format!("meaning: {}", reading.semantics), 2),
        ];
        lines.extend(reading.derivation.iter().map(|tree| style.wrap(&format!("derivation: {tree}"), 2)));
        lines.extend(reading.waiting.iter().map(|constraint| format!("still waiting: {constraint}")));
        Ok(lines.join("\n"))
    }

    pub(super) fn tree(&mut self, _: &str) -> Reply {
        fn number(node: &mut Tree, count: &mut usize) {
            if node.origin != Origin::Word {
                *count += 1;
                node.label = format!("{}:{count}", node.label);
                node.children.iter_mut().for_each(|child| number(child, count));
            }
        }
        let mut tree = self.current()?.reading.tree.clone();
        number(&mut tree, &mut 0);
        Ok(render::tree(&tree, self.style))
    }

    pub(super) fn show(&mut self, argument: &str) -> Reply {
        let (style, grammar) = (self.style, self.grammar.clone());
        let current = self.current()?;
        let (name, path) = argument.split_once('<').unwrap_or((argument, ""));
        let node = find_node(&current.reading.tree, name.trim())?;
        let whole = node.structure.as_ref().unwrap_or(&current.reading.structure);
        let value = value_at(whole, &path_of(path))?;
        let place = grammar.sources().locate(grammar.origin_span(node.origin));
        let heading = style.faint(&format!("{}, from {place}", node.label));
        let text = format!("{heading}\n{}", render::matrix(&value, style));
        current.shown = Some(value);
        Ok(text)
    }

    pub(super) fn meaning(&mut self, _: &str) -> Reply {
        let style = self.style;
        Ok(render::matrix(&self.current()?.reading.semantics, style))
    }

    pub(super) fn export(&mut self, argument: &str) -> Reply {
        let usage = || "expected tree, structure or meaning, and a file that ends in .svg or .tex".to_owned();
        let (part, file) = argument.split_once(' ').ok_or_else(usage)?;
        let [file] = &paths(file)[..] else { return Err(usage()) };
        let Current { reading, shown, .. } = self.current()?;
        let structure = shown.as_ref().unwrap_or(&reading.structure);
        let format = Picture::of_file(file).ok_or_else(usage)?;
        let text = match part {
            "tree" => format.tree(&reading.tree),
            "structure" => format.matrix(structure),
            "meaning" => format.matrix(&reading.semantics),
            _ => return Err(usage()),
        };
        fs::write(file, text).map_err(|error| format!("cannot write {}: {error}", file.display()))?;
        Ok(format!("Wrote {}.", file.display()))
    }
}

/// The node with a number, or the first with a category. With no name it is the root.
fn find_node<'t>(tree: &'t Tree, name: &str) -> Result<&'t Tree, String> {
    let (mut pending, mut count) = (vec![tree], 0);
    while let Some(node) = pending.pop() {
        count += 1;
        if name.is_empty() || name.parse() == Ok(count) || node.label == name {
            return Ok(node);
        }
        pending.extend(node.children.iter().rev().filter(|child| child.origin != Origin::Word));
    }
    Err(format!("the tree has no node `{name}`; :tree numbers them, and a path is written <like this>"))
}

/// The steps of a path, with or without its brackets and its `*`.
pub(super) fn path_of(text: &str) -> Vec<&str> {
    text.trim_matches([' ', '<', '>']).split_whitespace().skip_while(|&step| step == "*").collect()
}

pub(super) fn value_at(structure: &Structure, path: &[&str]) -> Result<Structure, String> {
    path.iter().try_fold(structure.clone(), |value, step| {
        value.at(&[step.trim_matches('\'')]).ok_or_else(|| match value.view().shape() {
            Shape::Record { features, .. } => {
                let names: Vec<&str> = features.iter().map(|feature| feature.0).collect();
                format!("there is no attribute {step} there, only {}", names.join(", "))
            }
            _ => format!("there is no attribute {step} in {value}"),
        })
    })
}
