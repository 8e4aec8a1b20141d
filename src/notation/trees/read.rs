//! The items of `# Trees`: a line that names a tree, and a tree in brackets with its constraints.

use super::{Adjunction, ElementaryTree, Role, TreeNode};
use crate::notation::ast::Name;
use crate::notation::item::{Item, Pair, Parts, Rule};
use crate::notation::rules;
use crate::notation::sections::refuse_continuation;
use crate::source::Diagnostic;
use crate::symbol::Sym;

const MAX_NODES: usize = 200;

/// A `Tree name in family` line.
#[derive(Clone, Copy)]
pub struct Header {
    name: Name,
    family: Name,
}

impl Header {
    pub fn dangling(self) -> Diagnostic {
        Diagnostic::error(self.name.span, "no tree follows this name")
    }
}

pub fn is_header(item: Item<'_>) -> bool {
    item.first_word() == "Tree"
}

pub fn header(item: Item<'_>) -> Result<Header, Diagnostic> {
    refuse_continuation(item, "the name of a tree")?;
    let help = "a tree is named like `Tree passive`, or `Tree passive in transitive` with its family";
    let mut parts = item.parse(Rule::tree_header).map_err(|error| error.with_help(help.to_owned()))?;
    let name = item.name(&parts.pull());
    Ok(Header { name, family: parts.pull_if(Rule::name).map_or(name, |family| item.name(&family)) })
}

pub fn tree(item: Item<'_>, header: Option<Header>) -> Result<ElementaryTree, Diagnostic> {
    if !item.text.starts_with('(') {
        let help = "a tree is written like `(s np (vp v np_1))`; a rule belongs under `# Grammar`";
        return Err(Diagnostic::error(item.whole(), "expected a tree in brackets").with_help(help.to_owned()));
    }
    let mut parts = item.parse(Rule::elementary_tree)?;
    let (root, mut nodes) = (parts.pull(), Vec::new());
    let span = item.span(&root);
    add_node(item, root, &mut nodes)?;
    check_foot(&nodes)?;
    let (name, family) = (header.map(|header| header.name.sym), header.map(|header| header.family.sym));
    Ok(ElementaryTree { name, family, nodes, constraints: item.constraints(parts.pull()), span })
}

/// Adds a node and those below it.
fn add_node(item: Item<'_>, pair: Pair<'_>, nodes: &mut Vec<TreeNode>) -> Result<(), Diagnostic> {
    let (index, rule) = (nodes.len(), pair.as_rule());
    let mut parts = Parts::of(pair.clone());
    let (name, category) = if rule == Rule::string {
        (item.words(&pair)?, None)
    } else {
        let label = parts.pull();
        (item.name(&label), rules::node(item, &label).category)
    };
    let role = match rule {
        Rule::string => Role::Word,
        Rule::subtree => Role::Inner,
        _ if parts.pull_if(Rule::star).is_some() => Role::Foot,
        _ if parts.pull_if(Rule::anchor_mark).is_some() => Role::Anchor,
        _ => Role::Open,
    };
    let adjunction = match parts.pull_if(Rule::adjunction_mark) {
        None if matches!(role, Role::Inner | Role::Anchor) => Adjunction::Free,
        None => Adjunction::Forbidden,
        Some(mark) if mark.as_str() == ":na" => Adjunction::Forbidden,
        Some(mark) if mark.as_str() == ":oa" => Adjunction::Obligatory,
        Some(mark) => {
            return Err(Diagnostic::error(item.span(&mark), format!("there is no mark `{}`", mark.as_str()))
                .with_help("`:na` forbids adjunction and `:oa` makes it obligatory".to_owned()));
        }
    };
    if index >= MAX_NODES {
        return Err(Diagnostic::error(name.span, format!("this tree has more than {MAX_NODES} nodes")));
    }
    let is_first = name.sym.as_str() != "_" && !nodes.iter().any(|n| n.role != Role::Word && n.name.sym == name.sym);
    let variable = if is_first { name.sym } else { Sym::new(&format!("{}({index})", name.sym)) };
    let children = Vec::new();
    nodes.push(TreeNode { name, variable, category, role, adjunction, children, end: 0, daughter: None, site: None });
    for child in parts {
        let next = nodes.len();
        nodes[index].children.push(next);
        add_node(item, child, nodes)?;
    }
    nodes[index].end = nodes.len();
    Ok(())
}

fn check_foot(nodes: &[TreeNode]) -> Result<(), Diagnostic> {
    let mut feet = nodes.iter().filter(|node| node.role == Role::Foot);
    let (Some(foot), Some(root)) = (feet.next(), nodes.first()) else { return Ok(()) };
    if let Some(second) = feet.next() {
        let error = Diagnostic::error(second.name.span, "a tree has at most one foot");
        return Err(error.with_label(foot.name.span, "the first foot"));
    }
    if foot.category.is_none() || foot.category != root.category {
        let message = format!("the foot `{}` must have the category of the root, in lower case", foot.name.sym);
        return Err(Diagnostic::error(foot.name.span, message).with_label(root.name.span, "the root"));
    }
    Ok(())
}
