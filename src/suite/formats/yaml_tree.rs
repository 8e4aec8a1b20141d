//! Reads YAML into a tree whose scalars are all text and know their lines. The only module that names `serde_yaml`.
//!
//! Asked for any value, the library turns `1.0` into a number and forgets how it was written; asked for a string, it
//! lends the characters in the source, whose address gives the line. So a first pass finds where the scalars are, and
//! a second asks for strings there.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

pub struct Node {
    pub line: usize,
    pub value: Value,
}

pub enum Value {
    Text(String),
    List(Vec<Node>),
    /// Keys and values in turn.
    Map(Vec<Node>),
}

/// What is wrong, and on which line.
pub type Fault = (usize, String);

pub fn read(text: &str) -> Result<Node, Fault> {
    let breaks: Vec<usize> = text.match_indices('\n').map(|(at, _)| at).collect();
    let source = Source { text, breaks, line: Cell::new(1) };
    let pass = |outline| Pass { source: &source, outline }.deserialize(serde_yaml::Deserializer::from_str(text));
    let fault = |error| fault(&error, text);
    let outline = pass(None).map_err(fault)?;
    source.line.set(1);
    pass(Some(&outline)).map_err(fault)
}

fn fault(error: &serde_yaml::Error, text: &str) -> Fault {
    let line = error.location().map_or(1, |at| at.line());
    let near = || text.lines().take(line).skip(line.saturating_sub(2));
    let hint = if near().any(|line| line.trim_start_matches(' ').starts_with('\t')) {
        "YAML is indented with spaces, not tabs"
    } else if near().any(|line| line.contains(":\u{a0}") || line.contains("-\u{a0}") || line.starts_with('\u{a0}')) {
        "a no-break space stands where YAML needs a plain one"
    } else {
        "a sentence needs quotes if it holds `: ` or starts with a sign such as `*`"
    };
    (line, format!("{error}; {hint}"))
}

struct Source<'a> {
    text: &'a str,
    breaks: Vec<usize>,
    /// The line of the last scalar that was lent. One with escapes or on several lines is copied, and gets this.
    line: Cell<usize>,
}

#[derive(Clone, Copy)]
struct Pass<'a> {
    source: &'a Source<'a>,
    /// This node as the first pass saw it.
    outline: Option<&'a Node>,
}

impl Pass<'_> {
    fn child(self, index: usize) -> Self {
        let outline = self.outline.and_then(|node| match &node.value {
            Value::List(children) | Value::Map(children) => children.get(index),
            Value::Text(_) => None,
        });
        Pass { outline, ..self }
    }

    fn text<E>(self, text: impl fmt::Display) -> Result<Node, E> {
        Ok(Node { line: self.source.line.get(), value: Value::Text(text.to_string()) })
    }

    fn parent(self, children: Vec<Node>, make: fn(Vec<Node>) -> Value) -> Node {
        Node { line: children.first().map_or(self.source.line.get(), |first| first.line), value: make(children) }
    }
}

impl<'de> DeserializeSeed<'de> for Pass<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        match self.outline {
            Some(Node { value: Value::Text(text), .. }) if text.is_empty() => {
                deserializer.deserialize_ignored_any(IgnoredAny).and_then(|_| self.text(""))
            }
            Some(Node { value: Value::Text(_), .. }) => deserializer.deserialize_str(self),
            _ => deserializer.deserialize_any(self),
        }
    }
}

macro_rules! as_text {
    ($($method:ident: $type:ty),*) => {
        $(fn $method<E: de::Error>(self, value: $type) -> Result<Node, E> {
            self.text(value)
        })*
    };
}

impl<'de> Visitor<'de> for Pass<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, a list or a mapping")
    }

    as_text!(visit_str: &str, visit_bool: bool, visit_f64: f64);
    as_text!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128);

    /// `null`, `~` or nothing: the second pass finds out which.
    fn visit_unit<E: de::Error>(self) -> Result<Node, E> {
        self.text("null")
    }

    /// An empty document.
    fn visit_none<E: de::Error>(self) -> Result<Node, E> {
        self.text("")
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'de str) -> Result<Node, E> {
        let offset = (text.as_ptr() as usize).wrapping_sub(self.source.text.as_ptr() as usize);
        if offset < self.source.text.len() {
            self.source.line.set(self.source.breaks.partition_point(|&at| at < offset) + 1);
        }
        self.text(text)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let mut children = Vec::new();
        while let Some(child) = list.next_element_seed(self.child(children.len()))? {
            children.push(child);
        }
        Ok(self.parent(children, Value::List))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let mut children = Vec::new();
        while let Some(key) = map.next_key_seed(self.child(children.len()))? {
            children.push(key);
            children.push(map.next_value_seed(self.child(children.len()))?);
        }
        Ok(self.parent(children, Value::Map))
    }
}
