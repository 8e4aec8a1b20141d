//! Faults in calls and types that keep a grammar from loading.

use super::program::Program;
use crate::notation::ast::{Clause, Constraint, Kind, Name, Value};
use crate::source::{Diagnostic, nearest};

/// The error for abstractions that can only call each other, given by their first clauses.
pub(super) fn endless(clauses: &[&Clause]) -> Option<Diagnostic> {
    let first = clauses.iter().min_by_key(|clause| clause.span)?;
    let names: Vec<String> = clauses.iter().map(|clause| format!("`{}`", clause.name.sym)).collect();
    let message = match &names[..] {
        [name] => format!("{name} can only call itself for ever"),
        [names @ .., last] => format!("{} and {last} can only call each other for ever", names.join(", ")),
        [] => return None,
    };
    let error =
        Diagnostic::error(first.name.span, message).with_help("add a clause that ends the recursion".to_owned());
    let others = clauses.iter().filter(|clause| clause.span != first.span);
    Some(others.fold(error, |error, clause| error.with_label(clause.name.span, "this leads back")))
}

impl Program {
    /// Reports calls of abstractions that are not defined.
    pub fn validate(&self, constraints: &[Constraint], said: &mut Vec<Diagnostic>) {
        for constraint in constraints {
            if let Constraint::Call { name, arguments, .. } = constraint
                && self.find(name.sym, arguments.len()).is_none()
            {
                said.push(self.undefined(name, arguments.len()));
            }
        }
    }

    /// Reports a structure that does not fit its type.
    pub fn validate_type(&self, value: &Value, said: &mut Vec<Diagnostic>) {
        let Kind::Record(Some(kind), features) = &value.kind else { return };
        let Some(allowed) = self.types.get(kind) else {
            let help = match nearest(kind.as_str(), self.types.keys().map(|name| name.as_str())) {
                Some(name) => format!("did you mean `{name}`?"),
                None => format!("declare it under # Declare, as in `Type {kind} = person/number`"),
            };
            return said.push(Diagnostic::error(value.span, format!("unknown type `{kind}`")).with_help(help));
        };
        for (name, _) in features.iter().filter(|(name, _)| !allowed.contains(&name.sym)) {
            let names: Vec<&str> = allowed.iter().map(|name| name.as_str()).collect();
            let error = Diagnostic::error(name.span, format!("the type `{kind}` has no attribute `{}`", name.sym));
            said.push(error.with_help(format!("its attributes are {}", names.join(", "))));
        }
    }

    fn undefined(&self, name: &Name, given: usize) -> Diagnostic {
        let namesakes = self.relations.iter().filter(|relation| relation.name == name.sym);
        let mut arities: Vec<usize> = namesakes.map(|relation| relation.arity).collect();
        arities.sort_unstable();
        if arities.is_empty() {
            let help = match nearest(name.sym.as_str(), self.relations.iter().map(|relation| relation.name.as_str())) {
                Some(other) => format!("did you mean `{other}`?"),
                None => "define it under # Define".to_owned(),
            };
            return Diagnostic::error(name.span, format!("unknown abstraction `{}`", name.sym)).with_help(help);
        }
        let noun = if arities == [1] { "argument" } else { "arguments" };
        let arities: Vec<String> = arities.iter().map(usize::to_string).collect();
        Diagnostic::error(name.span, format!("`{}` takes {} {noun}, not {given}", name.sym, arities.join(" or ")))
    }
}
