//! Shows a meaning from an NLTK grammar as NLTK does: logic beta-reduced, and concatenations carried out.

mod expression;

use crate::notation::nltk::formula::{APPLY, BINDERS, CONCATENATION, CONNECTIVES, NOT, SET, UNION};
use crate::{Shape, Structure, View};
use expression::{Expression, Work};

/// The meaning in NLTK's notation, if it holds any logic or concatenation and is not too large to show.
///
/// An expression whose reduction does not end is shown as it was built.
pub fn logic(meaning: &Structure) -> Option<String> {
    let mut reader = Reader { unknowns: Vec::new(), computed: false, work: Work::new() };
    reader.value(meaning.view(), 0).filter(|_| reader.computed)
}

struct Reader {
    /// The unknowns met so far. They are shown as `z1`, `z2` and so on.
    unknowns: Vec<Option<u32>>,
    /// Whether any term was met, without which there is nothing new to show.
    computed: bool,
    work: Work,
}

impl Reader {
    fn value(&mut self, view: View<'_>, depth: u32) -> Option<String> {
        let depth = self.work.step(depth)?;
        self.computed |= matches!(view.shape(), Shape::Term(..));
        Some(match view.shape() {
            Shape::Record { features, .. } => {
                let shown = features.iter().map(|&(name, value)| Some(format!("{name}={}", self.value(value, depth)?)));
                format!("[{}]", shown.collect::<Option<Vec<String>>>()?.join(", "))
            }
            Shape::List { .. } | Shape::Term(CONCATENATION, _) => {
                format!("({})", self.members(view, CONCATENATION, depth)?.join(", "))
            }
            Shape::Term(SET | UNION, _) => {
                let mut members = self.members(view, UNION, depth)?;
                members.sort_unstable();
                members.dedup();
                format!("{{{}}}", members.join(", "))
            }
            Shape::Term(..) => {
                let reduced = self.expression(view, &mut Vec::new(), depth)?.reduce(0, &mut Work::new());
                reduced.or_else(|| self.expression(view, &mut Vec::new(), depth))?.written()
            }
            _ => self.name(view),
        })
    }

    /// What a value adds to a concatenation or a union: its members if it is of that kind, or else itself.
    fn members(&mut self, view: View<'_>, join: &str, depth: u32) -> Option<Vec<String>> {
        let depth = self.work.step(depth)?;
        match view.shape() {
            Shape::Term(name, parts) if name == join => {
                let parts: Option<Vec<_>> = parts.into_iter().map(|part| self.members(part, join, depth)).collect();
                Some(parts?.concat())
            }
            Shape::Term(SET, parts) if join == UNION => self.members(*parts.first()?, CONCATENATION, depth),
            Shape::List { items, .. } if join == CONCATENATION => {
                items.into_iter().map(|item| self.value(item, depth)).collect()
            }
            _ => Some(vec![self.value(view, depth)?]),
        }
    }

    fn name(&mut self, view: View<'_>) -> String {
        match view.shape() {
            Shape::Atom(atom) => atom.to_owned(),
            Shape::Unknown => {
                let known = self.unknowns.iter().position(|&other| other == view.id());
                self.unknowns.extend(known.is_none().then_some(view.id()));
                format!("z{}", known.map_or(self.unknowns.len(), |place| place + 1))
            }
            _ => view.to_string(),
        }
    }

    /// `bound` has the variables of the binders around it, innermost last.
    fn expression(&mut self, view: View<'_>, bound: &mut Vec<String>, depth: u32) -> Option<Expression> {
        let depth = self.work.step(depth)?;
        let Shape::Term(term, parts) = view.shape() else {
            let name = self.name(view);
            return Some(
                bound.iter().rev().position(|other| *other == name).map_or(Expression::Free(name), Expression::Bound),
            );
        };
        if let (Some(binder), &[variable, body]) = (BINDERS.iter().find(|binder| binder.term == term), &parts[..]) {
            bound.push(self.name(variable));
            let body = self.expression(body, bound, depth)?;
            return Some(Expression::Binder(binder, bound.pop()?, Box::new(body)));
        }
        // Each argument puts the function one level deeper.
        let depth = depth + parts.len() as u32;
        let mut inner = |part: View<'_>| self.expression(part, bound, depth);
        Some(match (CONNECTIVES.iter().find(|sign| sign.term == term), term, &parts[..]) {
            (Some(sign), _, &[left, right]) => Expression::Connective(sign, Box::new([inner(left)?, inner(right)?])),
            (_, NOT, &[body]) => Expression::Negation(Box::new(inner(body)?)),
            (_, APPLY, &[function, ref arguments @ ..]) => {
                let function = inner(function)?;
                let apply = |function, &argument| Some(Expression::Application(Box::new([function, inner(argument)?])));
                arguments.iter().try_fold(function, apply)?
            }
            (_, SET | UNION | CONCATENATION, _) => Expression::Free(self.value(view, depth)?),
            _ => Expression::Free(view.to_string()),
        })
    }
}

#[cfg(test)]
mod tests {
    #[track_caller]
    fn check(meaning: &str, expected: Option<&str>) {
        assert_eq!(super::logic(&meaning.parse().unwrap()).as_deref(), expected);
    }

    #[test]
    fn reduces_under_binders() {
        let every = "lambda('P', lambda('Q', all(x, implies(apply('P', x), apply('Q', x)))))";
        let hunts = "lambda(y, exists(x, and(apply(vole, x), and(apply(hunt, y, x), not(equals(x, y))))))";
        let expected = "all x.(owl(x) -> exists z1.(vole(z1) & hunt(x,z1) & -(z1 = x)))";
        check(&format!("apply({every}, owl, {hunts})"), Some(expected));
    }

    #[test]
    fn captures_no_free_name() {
        check("apply(lambda(y, lambda(x, lambda(e, apply(f, x, y)))), x)", Some(r"\z1 e.f(z1,x)"));
    }

    #[test]
    fn an_endless_reduction_is_left_undone() {
        let twice = "lambda(x, apply(x, x))";
        check(&format!("apply({twice}, {twice})"), Some(r"(\x.x(x))(\x.x(x))"));
        let thrice = "lambda(x, apply(x, x, x))";
        check(&format!("apply({thrice}, {thrice})"), Some(r"(\x.x(x,x))(\x.x(x,x))"));
        check(&format!("apply(lambda(y, a), apply({twice}, {twice}))"), Some("a"));
    }

    #[test]
    fn joins_tuples_and_sets() {
        check("concat(concat('SELECT', [a, [b]]), [], c)", Some("(SELECT, a, (b), c)"));
        check(
            "[core: apply(f, #1, _), store: union(set([#1]), set([]), a, a)]",
            Some("[core=f(z1,z2), store={a, z1}]"),
        );
        check("[plain: [a, b]]", None);
    }
}
