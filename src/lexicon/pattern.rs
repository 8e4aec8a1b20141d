//! Patterns of letters, matched at the start or the end of a string, and the results that rewrite them.

use rustc_hash::FxHashMap;

use crate::notation::ast::{self, Element, LetterClass, Letters, Name};
use crate::source::{Diagnostic, did_you_mean};
use crate::symbol::Sym;

/// How many classes and choices one rule may hold.
const MAX_CAPTURES: usize = 8;
const MAX_ELEMENTS: usize = 64;
/// How many steps one match may take. Only classes whose members overlap many times over come near it.
const FUEL: u32 = 10_000;

/// What each class and choice of a rule has matched.
pub(super) type Captures<'p> = [Option<&'p str>; MAX_CAPTURES];

/// The classes that a section can name.
pub(super) struct Classes(FxHashMap<Sym, Vec<String>>);

impl Classes {
    /// A class may be given in several items. A name that the section lacks is sought in the other one.
    pub fn new(own: &[LetterClass], other: &[LetterClass]) -> Classes {
        let mut classes: FxHashMap<Sym, Vec<String>> = FxHashMap::default();
        let borrowed = other.iter().filter(|class| own.iter().all(|own| own.name.sym != class.name.sym));
        for class in own.iter().chain(borrowed) {
            classes.entry(class.name.sym).or_default().extend_from_slice(&class.members);
        }
        Classes(classes)
    }

    fn members(&self, name: Name) -> Result<&[String], Diagnostic> {
        let text = name.sym.as_str();
        let unnumbered = || self.0.get(&Sym::get(text.trim_end_matches(|sign: char| sign.is_ascii_digit()))?);
        self.0.get(&name.sym).or_else(unnumbered).map(Vec::as_slice).ok_or_else(|| {
            let help = did_you_mean(text, self.0.keys().map(|class| class.as_str()))
                .unwrap_or_else(|| format!("declare it with `Letters {text} = ...`, or put letters in double quotes"));
            Diagnostic::error(name.span, format!("there is no class of letters `{text}`")).with_help(help)
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Start,
    End,
}

enum Step {
    Edge(Side),
    /// `capture` records the match. A class that stands twice must match the `same` letters.
    Options {
        options: Box<[Box<str>]>,
        capture: Option<usize>,
        same: bool,
    },
}

/// A pattern, ready to be matched at one side of a string.
pub(super) struct Pattern {
    side: Side,
    /// From that side inwards.
    steps: Vec<Step>,
    /// The bytes that a matching string can have at that side.
    outermost: [bool; 256],
}

enum Output {
    Text(String),
    Capture(usize),
}

/// The right side of an arrow.
pub(super) struct Template(Vec<Output>);

/// Compiles the patterns of one rule, which share their captures.
pub(super) struct Compiler<'c> {
    classes: &'c Classes,
    lower_case: bool,
    captured: Vec<String>,
}

fn spelt(options: &[Letters]) -> String {
    let one = |letters: &Letters| match letters {
        Letters::Text(text) => format!("\"{text}\""),
        Letters::Class(name) => name.sym.to_string(),
    };
    options.iter().map(one).collect::<Vec<String>>().join("/")
}

impl<'c> Compiler<'c> {
    pub fn new(classes: &'c Classes) -> Compiler<'c> {
        Compiler { classes, lower_case: false, captured: Vec::new() }
    }

    /// For patterns that will be matched against text in lower case.
    pub fn lower_case(classes: &'c Classes) -> Compiler<'c> {
        Compiler { lower_case: true, ..Compiler::new(classes) }
    }

    pub fn pattern(&mut self, pattern: &ast::Pattern, side: Side) -> Result<Pattern, Diagnostic> {
        let mut steps = pattern.elements.iter().map(|element| self.step(element)).collect::<Result<Vec<Step>, _>>()?;
        if self.captured.len() > MAX_CAPTURES || steps.len() > MAX_ELEMENTS {
            let message =
                format!("a rule is limited to {MAX_CAPTURES} classes and choices, a pattern to {MAX_ELEMENTS} parts");
            return Err(Diagnostic::error(pattern.span, message));
        }
        if side == Side::End {
            steps.reverse();
        }
        let mut outermost = [true; 256];
        let first = steps.iter().find(|step| !matches!(step, Step::Edge(edge) if *edge == side));
        if let Some(Step::Options { options, .. }) = first
            && options.iter().all(|option| !option.is_empty())
        {
            outermost = [false; 256];
            options
                .iter()
                .filter_map(|option| outer_byte(option, side))
                .for_each(|byte| outermost[usize::from(byte)] = true);
        }
        Ok(Pattern { side, steps, outermost })
    }

    fn step(&mut self, element: &Element) -> Result<Step, Diagnostic> {
        let written = match element {
            Element::Start => return Ok(Step::Edge(Side::Start)),
            Element::End => return Ok(Step::Edge(Side::End)),
            Element::Options(written) => written,
        };
        let mut options: Vec<Box<str>> = Vec::new();
        for letters in written {
            let members = match letters {
                Letters::Text(text) => std::slice::from_ref(text),
                Letters::Class(name) => self.classes.members(*name)?,
            };
            options.extend(
                members.iter().map(|text| if self.lower_case { text.to_lowercase() } else { text.clone() }.into()),
            );
        }
        options.sort_unstable();
        options.dedup();
        let capture = (!matches!(written[..], [Letters::Text(_)])).then(|| {
            let key = spelt(written);
            self.captured.iter().position(|other| *other == key).unwrap_or_else(|| {
                self.captured.push(key);
                self.captured.len() - 1
            })
        });
        Ok(Step::Options { options: options.into(), capture, same: matches!(written[..], [Letters::Class(_)]) })
    }

    pub fn template(&self, result: &ast::Pattern) -> Result<Template, Diagnostic> {
        let outputs = result.elements.iter().filter_map(|element| match element {
            Element::Options(written) => Some(written),
            Element::Start | Element::End => None,
        });
        let output = |written: &Vec<Letters>| match &written[..] {
            [Letters::Text(text)] => Ok(Output::Text(text.clone())),
            _ => self.captured.iter().position(|key| *key == spelt(written)).map(Output::Capture).ok_or_else(|| {
                Diagnostic::error(result.span, format!("`{}` is not on the left of the arrow", spelt(written)))
                    .with_help("on the right, a class or a choice stands for what it matched".to_owned())
            }),
        };
        outputs.map(output).collect::<Result<Vec<Output>, Diagnostic>>().map(Template)
    }
}

fn outer_byte(text: &str, side: Side) -> Option<u8> {
    if side == Side::Start { text.bytes().next() } else { text.bytes().next_back() }
}

impl Template {
    pub fn fill(&self, captures: &Captures<'_>) -> String {
        let parts = self.0.iter().map(|output| match output {
            Output::Text(text) => text,
            Output::Capture(index) => captures[*index].unwrap_or(""),
        });
        parts.collect()
    }
}

struct Search<'s, 'p> {
    side: Side,
    /// The length of the text that is matched against.
    length: usize,
    /// Whether the match starts at the edge of the word.
    at_edge: bool,
    fuel: u32,
    found: &'s mut dyn FnMut(usize, &Captures<'p>),
}

impl<'p> Search<'_, 'p> {
    fn run(&mut self, steps: &'p [Step], rest: &str, captures: &Captures<'p>) {
        let Some(fuel) = self.fuel.checked_sub(1) else { return };
        self.fuel = fuel;
        match steps.split_first() {
            None => (self.found)(self.length - rest.len(), captures),
            Some((Step::Edge(edge), steps)) => {
                if if *edge == self.side { self.at_edge && rest.len() == self.length } else { rest.is_empty() } {
                    self.run(steps, rest, captures);
                }
            }
            Some((Step::Options { options, capture, same }, steps)) => {
                let (side, outer) = (self.side, outer_byte(rest, self.side));
                let earlier = capture.filter(|_| *same).and_then(|index| captures[index]);
                for option in options.iter().filter(|option| option.is_empty() || outer_byte(option, side) == outer) {
                    let rest =
                        if side == Side::Start { rest.strip_prefix(&**option) } else { rest.strip_suffix(&**option) };
                    if let Some(rest) = rest.filter(|_| earlier.is_none_or(|earlier| earlier == &**option)) {
                        let mut captures = *captures;
                        capture.iter().for_each(|&index| captures[index] = Some(option));
                        self.run(steps, rest, &captures);
                    }
                }
            }
        }
    }
}

impl Pattern {
    /// A quick test that is true whenever the pattern matches a text with this byte at its side.
    #[inline]
    pub fn may_match(&self, outer: Option<u8>) -> bool {
        outer.is_none_or(|byte| self.outermost[usize::from(byte)])
    }

    /// Reports the length in bytes and the captures of every match. `at_edge` is false if the word goes on past this side.
    pub fn each_match<'p>(
        &'p self,
        text: &str,
        at_edge: bool,
        captures: &Captures<'p>,
        found: &mut dyn FnMut(usize, &Captures<'p>),
    ) {
        if self.may_match(outer_byte(text, self.side)) {
            Search { side: self.side, length: text.len(), at_edge, fuel: FUEL, found }.run(&self.steps, text, captures);
        }
    }

    /// The length in bytes of the longest match.
    pub fn longest(&self, text: &str) -> Option<usize> {
        let mut longest = None;
        self.each_match(text, true, &Captures::default(), &mut |length, _| longest = longest.max(Some(length)));
        longest
    }

    /// How many strings it stands for, roughly. Between equal matches the narrower pattern wins.
    pub fn breadth(&self) -> usize {
        let breadth = |step: &Step| match step {
            Step::Options { options, .. } => options.len() + 1,
            Step::Edge(_) => 0,
        };
        let edges = self.steps.iter().filter(|step| matches!(step, Step::Edge(_))).count();
        (self.steps.iter().map(breadth).sum::<usize>() + MAX_ELEMENTS).saturating_sub(edges)
    }

    /// Whether it must match the whole string.
    pub fn is_anchored(&self) -> bool {
        matches!(self.steps.last(), Some(Step::Edge(edge)) if *edge != self.side)
    }
}
