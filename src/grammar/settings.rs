//! The `# Declare` sections, merged.

use rustc_hash::FxHashMap;

use super::keys::Keys;
use super::rules::Rules;
use crate::notation::ast::{Document, Setting};
use crate::source::{Diagnostic, Span, nearest};
use crate::structure::View;
use crate::symbol::Sym;

#[derive(Default)]
pub(crate) struct Settings {
    pub category: Vec<Sym>,
    /// With no name, a sentence is whatever has the category of the first rule's mother.
    pub start: Option<Sym>,
    pub semantics: Vec<Sym>,
    pub unordered: Vec<Sym>,
    pub addable: Vec<Sym>,
    pub governable: Vec<Sym>,
    pub types: FxHashMap<Sym, Vec<Sym>>,
}

impl Settings {
    pub fn read(document: &Document, said: &mut Vec<Diagnostic>) -> Settings {
        let mut settings = Settings { category: vec![Sym::CAT], ..Settings::default() };
        // Order never matters, so a second value cannot override the first.
        let mut declared: FxHashMap<String, (Vec<Sym>, Span)> = FxHashMap::default();
        for (setting, span) in &document.settings {
            let mut once = |name: String, value: Vec<Sym>| {
                let (first, place) = declared.entry(name.clone()).or_insert((value.clone(), *span));
                if *first != value {
                    let error = Diagnostic::error(*span, format!("`{name}` is declared twice, with different values"));
                    said.push(error.with_label(*place, "first declared here"));
                }
                value
            };
            match setting {
                Setting::Category(path) => settings.category = once("Category".into(), path.clone()),
                Setting::Semantics(path) => settings.semantics = once("Semantics".into(), path.clone()),
                Setting::Start(name) => settings.start = once("Start".into(), vec![*name]).pop(),
                Setting::Type(name, attributes) => {
                    let mut attributes = attributes.clone();
                    attributes.sort_by_key(|attribute| attribute.as_str());
                    settings.types.insert(*name, once(format!("Type {name}"), attributes));
                }
                Setting::Unordered(attributes) => settings.unordered.extend(attributes),
                Setting::Addable(attributes) => settings.addable.extend(attributes),
                Setting::Governable(attributes) => settings.governable.extend(attributes),
            }
        }
        for lookup in &document.lookups {
            let names = || document.lexicons.iter().map(|name| name.sym.as_str());
            if !names().any(|name| name == lookup.name.sym.as_str()) {
                let error = Diagnostic::error(lookup.name.span, format!("there is no `# Lexicon {}`", lookup.name.sym));
                said.push(error.with_help(
                    nearest(lookup.name.sym.as_str(), names()).map(|name| format!("did you mean `{name}`?")),
                ));
            }
        }
        settings
    }

    pub fn choose_start(&mut self, document: &Document, rules: &Rules, keys: &Keys, said: &mut Vec<Diagnostic>) {
        let (None, Some(first)) = (self.start, document.rules.first()) else { return };
        let category = rules.first_mother().and_then(|variant| {
            let graph = rules.graph(variant, keys);
            Some((graph, graph.at(graph.root(), &self.category)?))
        });
        self.start = category.filter(|(_, value)| value.is_atom()).map(|(_, value)| value.sym());
        let shown = category.map_or("_".into(), |(graph, value)| View::new(graph, value).to_string());
        let message = format!("no `Start` is declared, so sentences have the category of the first rule, `{shown}`");
        said.push(Diagnostic::warning(first.span, message).with_help("write `Start = ...` under # Declare".to_owned()));
    }
}
