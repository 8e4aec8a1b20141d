//! The commands that build a derivation by hand.

use super::readings::{path_of, value_at};
use super::session::{Reply, Session, positive};
use crate::{Clash, Derivation, Refusal, render};

type Operation = fn(&mut Derivation, usize, &str) -> Result<Vec<Clash>, Refusal>;

impl Session {
    pub(super) fn derive(&mut self, piece: &str) -> Reply {
        if !piece.is_empty() {
            self.derivation = Some(Derivation::new(&self.grammar, piece).map_err(|refusal| refusal.to_string())?);
        }
        let style = self.style;
        let derivation = self.derivation()?;
        let mut lines = vec![render::tree(&derivation.tree(), style)];
        let torn = derivation.clashes().iter().map(|clash| format!("{clash}, unless something adjoins there"));
        lines.extend(torn.chain(derivation.sentence().map(|words| format!("complete: {words}"))));
        Ok(lines.join("\n"))
    }

    pub(super) fn substitute(&mut self, argument: &str) -> Reply {
        self.take_step(argument, Derivation::substitute)
    }

    pub(super) fn adjoin(&mut self, argument: &str) -> Reply {
        self.take_step(argument, Derivation::adjoin)
    }

    pub(super) fn undo(&mut self, _: &str) -> Reply {
        if self.derivation()?.undo() { self.derive("") } else { Err("there is no step to take back".to_owned()) }
    }

    pub(super) fn feature(&mut self, argument: &str) -> Reply {
        let (node, path) = argument.split_at(argument.find([' ', '<']).unwrap_or(argument.len()));
        let (node, path, style) = (positive(node)?, path_of(path), self.style);
        let (side, path) = path.split_at(usize::from(matches!(path.first(), Some(&("top" | "bottom")))));
        let derivation = self.derivation()?;
        let whole = derivation.feature(node, side).into_iter().next().ok_or(format!("there is no node {node}"))?;
        let values = derivation.feature(node, &[side, path].concat());
        let values = if values.is_empty() { vec![value_at(&whole, path)?] } else { values };
        Ok(values.iter().map(|value| render::matrix(value, style)).collect::<Vec<_>>().join("\nor\n"))
    }

    fn take_step(&mut self, argument: &str, operation: Operation) -> Reply {
        let (node, piece) = argument.split_once(' ').ok_or("expected a node's number, and a tree, rule or word")?;
        operation(self.derivation()?, positive(node)?, piece).map_err(|refusal| refusal.to_string())?;
        self.derive("")
    }

    fn derivation(&mut self) -> Result<&mut Derivation, String> {
        self.derivation.as_mut().ok_or_else(|| "begin a derivation with :derive and a tree, rule or word".to_owned())
    }
}
