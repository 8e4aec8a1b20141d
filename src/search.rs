//! What every search shares: its options, its limits, and how it ended.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// How deep a structure may nest. Code that recurses over structures relies on it.
pub(crate) const MAX_DEPTH: u32 = 2_000;

/// Settings for one parse or generation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// A `# Start` name or a category, in place of the grammar's own.
    pub start: Option<String>,
    /// How many sentences to list.
    pub max: usize,
    /// How long one input may take.
    pub timeout: Duration,
    /// How many edges and links a chart may hold.
    pub max_edges: usize,
    /// How many transferred meanings a translation may give to the generator.
    pub max_attempts: usize,
    /// Checks that the root of a generated sentence must pass.
    pub require: Vec<String>,
    /// The same, but dropped, last first, until a sentence is left.
    pub prefer: Vec<String>,
    /// Orders sentences by cost before length.
    pub cheapest_first: bool,
    /// Counts the work of each rule.
    pub stats: bool,
    /// Off, no index or quick check is used. The results are the same.
    pub filters: bool,
    /// The size of chart from which the parser packs phrases without their meanings. The results are the same.
    pub pack_from: usize,
    /// Setting this flag stops the search.
    pub interrupt: Option<Arc<AtomicBool>>,
    /// Attributes to treat as `Addable` besides the grammar's, in the search for a near miss.
    pub(crate) also_addable: Vec<crate::symbol::Sym>,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            start: None,
            max: 10,
            timeout: Duration::from_secs(60),
            max_edges: 5_000_000,
            max_attempts: 50,
            require: Vec::new(),
            prefer: Vec::new(),
            cheapest_first: false,
            stats: false,
            filters: true,
            pack_from: 2_000,
            interrupt: None,
            also_addable: Vec::new(),
        }
    }
}

/// How a search ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Status {
    /// There are results.
    Ok,
    /// The search finished and there are none.
    None,
    /// The input has these words, which the grammar does not know.
    UnknownWords(Vec<String>),
    /// A limit stopped the search. The text names it.
    Limit(String),
    /// The input or an option is malformed.
    Error(String),
}

impl Status {
    /// The name that JSON output uses.
    pub fn name(&self) -> &'static str {
        match self {
            Status::Ok => "ok",
            Status::None => "none",
            Status::UnknownWords(_) => "unknown-words",
            Status::Limit(_) => "limit",
            Status::Error(_) => "error",
        }
    }

    /// What a limit or an error has to say.
    pub fn message(&self) -> Option<&str> {
        match self {
            Status::Limit(message) | Status::Error(message) => Some(message),
            _ => None,
        }
    }
}

/// The limit that a search reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    Time(Duration),
    Edges(usize),
    Depth,
    Recursion,
    Solutions(usize),
    Words(u32),
    Interrupted,
}

impl fmt::Display for Stop {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Stop::Time(time) => write!(out, "stopped after {} s; --timeout allows more", time.as_secs_f64()),
            Stop::Edges(edges) => write!(out, "stopped at the chart's limit of {edges} edges; --max-edges allows more"),
            Stop::Depth => write!(
                out,
                "stopped at a structure nested over {MAX_DEPTH} deep, a fixed limit that --max-edges and --timeout \
                 do not raise; a rule may be feeding itself"
            ),
            Stop::Recursion => write!(
                out,
                "stopped at an abstraction that keeps calling itself, a fixed limit that --max-edges and --timeout \
                 do not raise"
            ),
            Stop::Solutions(most) => write!(out, "stopped at an entry with over {most} solutions, a fixed limit"),
            Stop::Words(most) => write!(out, "stopped at a sentence of over {most} words, a fixed limit"),
            Stop::Interrupted => write!(out, "interrupted"),
        }
    }
}

impl From<Stop> for Status {
    fn from(stop: Stop) -> Status {
        Status::Limit(stop.to_string())
    }
}

/// What one search may still spend. Once `stop` is set, every loop winds down.
#[derive(Clone, Debug)]
pub(crate) struct Budget {
    pub stop: Option<Stop>,
    began: Instant,
    timeout: Duration,
    max_edges: usize,
    interrupt: Option<Arc<AtomicBool>>,
    ticks: u32,
}

impl Default for Budget {
    fn default() -> Budget {
        Budget::new(&Options::default())
    }
}

impl Budget {
    pub fn new(options: &Options) -> Budget {
        let (timeout, interrupt) = (options.timeout, options.interrupt.clone());
        // Edges are numbered in 32 bits.
        let max_edges = options.max_edges.min(1 << 30);
        Budget { stop: None, began: Instant::now(), timeout, max_edges, interrupt, ticks: 0 }
    }

    /// Gives the whole time again, for work that is done lazily after the search.
    pub fn restart(&mut self) {
        self.began = Instant::now();
    }

    /// Lifts a stop for a moment, to hand over what was found, and returns it.
    pub fn grace(&mut self) -> Option<Stop> {
        if self.stop.is_some() {
            self.timeout = self.began.elapsed() + Duration::from_millis(200);
        }
        self.stop.take()
    }

    /// Counts a small step, and says whether the search may go on.
    #[inline]
    pub fn tick(&mut self) -> bool {
        self.ticks = self.ticks.wrapping_add(1);
        if self.ticks.is_multiple_of(256) {
            self.look_at_clock();
        }
        self.stop.is_none()
    }

    #[cold]
    fn look_at_clock(&mut self) {
        if self.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            self.reach(Stop::Interrupted);
        } else if self.began.elapsed() > self.timeout {
            self.reach(Stop::Time(self.timeout));
        }
    }

    /// Like `tick`, for a chart that has this many edges.
    #[inline]
    pub fn allows(&mut self, edges: usize) -> bool {
        if edges > self.max_edges {
            self.reach(Stop::Edges(self.max_edges));
        }
        self.tick()
    }

    #[cold]
    pub fn reach(&mut self, stop: Stop) {
        self.stop.get_or_insert(stop);
    }
}

/// What built a phrase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Origin {
    /// A rule, by its number in the grammar.
    Rule(u32),
    /// A dictionary entry, by its number in the grammar.
    Entry(u32),
    /// A word, at a leaf of a tree.
    Word,
}

/// Where the work of a search went.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// Edges put in the chart.
    pub edges: u64,
    /// Unifications of a phrase with a rule that were carried out.
    pub tried: u64,
    /// Those that the quick check spared.
    pub filtered: u64,
    /// Unifications that were carried out and failed.
    pub failed: u64,
    /// Steps whose result was remembered.
    pub cached: u64,
    /// With `Options::stats`, the rules that were tried, costliest first.
    pub rules: Vec<RuleStats>,
    /// With `Options::stats`, the generator's goals that had the most answers.
    pub goals: Vec<GoalStats>,
}

/// The generator's work on the goals of one category.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GoalStats {
    /// A structure in which `given` stands for a part of the input, and `absent` for what the input lacks.
    pub goal: String,
    /// Phrases found for those goals.
    pub answers: u64,
}

/// The work that one rule or entry caused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RuleStats {
    /// The rule or entry.
    pub origin: Origin,
    /// How often it was tried.
    pub tried: u64,
    /// How many edges it built.
    pub built: u64,
}

impl Stats {
    /// Adds the counts of another search.
    pub fn add(&mut self, other: &Stats) {
        self.edges += other.edges;
        self.tried += other.tried;
        self.filtered += other.filtered;
        self.failed += other.failed;
        self.cached += other.cached;
        self.goals.extend_from_slice(&other.goals);
        self.goals.sort_by_key(|goal| std::cmp::Reverse(goal.answers));
        self.goals.dedup();
        self.goals.truncate(8);
        self.rules.extend_from_slice(&other.rules);
        self.rules.sort_by_key(|rule| rule.origin);
        self.rules.dedup_by(|later, kept| {
            let same = later.origin == kept.origin;
            if same {
                kept.tried += later.tried;
                kept.built += later.built;
            }
            same
        });
        self.rules.sort_by_key(|rule| std::cmp::Reverse(rule.tried + rule.built));
    }
}

/// `Stats` while a search runs.
#[derive(Default)]
pub(crate) struct Tally {
    pub stats: Stats,
    /// Tried and built, by rule. Empty unless asked for.
    by_rule: Vec<(u64, u64)>,
}

impl Tally {
    pub fn new(options: &Options, rules: usize) -> Tally {
        Tally { stats: Stats::default(), by_rule: vec![(0, 0); if options.stats { rules } else { 0 }] }
    }

    pub fn is_detailed(&self) -> bool {
        !self.by_rule.is_empty()
    }

    #[inline]
    pub fn tried(&mut self, rule: u32, succeeded: bool) {
        self.stats.tried += 1;
        self.stats.failed += u64::from(!succeeded);
        if let Some(counts) = self.by_rule.get_mut(rule as usize) {
            counts.0 += 1;
        }
    }

    #[inline]
    pub fn built(&mut self, rule: impl FnOnce() -> u32) {
        if !self.by_rule.is_empty() {
            self.by_rule[rule() as usize].1 += 1;
        }
    }

    pub fn finish(&mut self) -> Stats {
        let used = (0..).zip(&self.by_rule).filter(|(_, counts)| **counts != (0, 0));
        let rules = used.map(|(rule, &(tried, built))| RuleStats { origin: Origin::Rule(rule), tried, built });
        let mut stats = std::mem::take(&mut self.stats);
        stats.add(&Stats { rules: rules.collect(), ..Stats::default() });
        stats
    }
}
