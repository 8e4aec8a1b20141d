//! The paths at which two structures differ.

use std::collections::{BTreeSet, HashMap};

use crate::{Shape, Structure, View};

/// One line for each difference, such as `<arg 1 num>: sg → pl`.
pub fn paths(before: &Structure, after: &Structure) -> Vec<String> {
    let mut walk = Walk::default();
    walk.compare(Some(before.view()), Some(after.view()));
    walk.found
}

#[derive(Default)]
struct Walk {
    path: Vec<String>,
    /// For each side, the path at which each node that can be shared was first met.
    met: [HashMap<u32, String>; 2],
    found: Vec<String>,
}

impl Walk {
    fn compare(&mut self, before: Option<View<'_>>, after: Option<View<'_>>) {
        let here = format!("<{}>", self.path.join(" "));
        let (Some(before), Some(after)) = (before, after) else {
            let shown = |value: Option<View<'_>>| value.map_or_else(|| "(nothing)".to_owned(), |v| v.to_string());
            return self.found.push(format!("{here}: {} → {}", shown(before), shown(after)));
        };
        let mut first = |side: usize, value: View<'_>| {
            let path = self.met[side].entry(value.id()?).or_insert_with(|| here.clone());
            (*path != here).then(|| path.clone())
        };
        match (first(0, before), first(1, after)) {
            (None, None) => {}
            (was, is) if was == is => return,
            (was, is) => {
                let shown = |path: Option<String>| path.map_or("not shared".to_owned(), |p| format!("shared with {p}"));
                return self.found.push(format!("{here}: {} → {}", shown(was), shown(is)));
            }
        }
        match (before.shape(), after.shape()) {
            (Shape::Record { kind, features }, Shape::Record { kind: new_kind, features: new }) if kind == new_kind => {
                for name in features.iter().chain(&new).map(|feature| feature.0).collect::<BTreeSet<_>>() {
                    let [was, is] = [&features, &new].map(|side| side.iter().find(|f| f.0 == name).map(|f| f.1));
                    self.descend(name.to_owned(), was, is);
                }
            }
            (Shape::List { items, tail }, Shape::List { items: new, tail: new_tail }) => {
                self.elements(&items, &new);
                if tail.is_some() || new_tail.is_some() {
                    self.descend("|".to_owned(), tail, new_tail);
                }
            }
            (Shape::Term(name, arguments), Shape::Term(new_name, new)) if name == new_name => {
                self.elements(&arguments, &new);
            }
            _ if before.to_string() == after.to_string() => {}
            _ => self.found.push(format!("{here}: {before} → {after}")),
        }
    }

    fn elements(&mut self, before: &[View<'_>], after: &[View<'_>]) {
        for index in 0..before.len().max(after.len()) {
            self.descend((index + 1).to_string(), before.get(index).copied(), after.get(index).copied());
        }
    }

    fn descend(&mut self, step: String, before: Option<View<'_>>, after: Option<View<'_>>) {
        self.path.push(step);
        self.compare(before, after);
        self.path.pop();
    }
}

#[cfg(test)]
mod tests {
    fn check(before: &str, after: &str, expected: &[&str]) {
        assert_eq!(super::paths(&before.parse().unwrap(), &after.parse().unwrap()), expected);
    }

    #[test]
    fn only_what_differs_is_listed() {
        check("[a: #1 [b: c], d: #1]", "[a: #1 [b: c], d: #1]", &[]);
        check("[a: [n: sg, p: x], t: past]", "[a: [n: pl, p: x]]", &["<a n>: sg → pl", "<t>: past → (nothing)"]);
        check("[m: [f(a)]]", "[m: [f(b), c]]", &["<m 1 1>: a → b", "<m 2>: (nothing) → c"]);
        check("[a: #1 [b: c], d: #1]", "[a: [b: c], d: [b: c]]", &["<d>: shared with <a> → not shared"]);
    }
}
