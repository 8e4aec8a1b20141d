//! Names the edges of the tracer's chart for people.

use super::chart::{Chart, Making};
use super::enumeration;
use super::trace::Source;
use crate::notation::trees::{Marker, spoken};

impl Chart<'_, '_> {
    /// The words of an edge, as the grammar spells them.
    pub(super) fn words(&self, edge: usize) -> Vec<&'static str> {
        match &self.edges[edge].making {
            Making::Word(word, _) => vec![word.as_str()],
            Making::Rule(_, daughters) => daughters.iter().flat_map(|&daughter| self.words(daughter)).collect(),
        }
    }

    /// The daughters of a rule for people, less markers and the sites where nothing adjoins.
    pub(super) fn names(&self, daughters: &[usize]) -> Vec<String> {
        daughters.iter().filter(|&&edge| !self.is_marker(edge)).map(|&edge| self.name(edge)).collect()
    }

    /// A clause that names the sites of a tree where nothing adjoins, or nothing if it has none.
    pub(super) fn idle_sites(&self, edge: usize) -> String {
        let Making::Rule(variant, daughters) = &self.edges[edge].making else { return String::new() };
        let Source::Rule(rule) = self.rules.variants[*variant].source else { return String::new() };
        let nodes = self.tracer.program.document.trees.of_rule(rule).into_iter().flat_map(|tree| &tree.nodes);
        let idle = nodes.filter(|node| node.site.is_some_and(|site| self.is_marker(daughters[site])));
        let names: Vec<&str> = idle.map(|node| node.name.sym.as_str()).collect();
        if names.is_empty() {
            String::new()
        } else {
            format!(", with nothing adjoined at {}", enumeration(&names, "or"))
        }
    }

    fn is_marker(&self, edge: usize) -> bool {
        matches!(self.words(edge)[..], [word] if Marker::of(word).is_some())
    }

    /// An edge for people: `np "the owl"`.
    pub(super) fn name(&self, edge: usize) -> String {
        let words = spoken(self.words(edge)).join(" ");
        match self.edges[edge].item.nodes.first() {
            None => format!("\"{words}\""),
            Some(&phrase) if words.is_empty() => format!("an empty {}", self.tracer.label(phrase)),
            Some(&phrase) => match self.tracer.label(phrase).strip_suffix("*'").and_then(|name| name.get(1..)) {
                Some(category) if self.tracer.program.document.trees.adjoin() => {
                    format!("auxiliary {category} \"{words}\"")
                }
                _ => format!("{} \"{words}\"", self.tracer.label(phrase)),
            },
        }
    }
}
