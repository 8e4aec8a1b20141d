//! Interned names. One table serves the process, so structures pass between grammars unchanged.

use std::fmt;
use std::sync::{LazyLock, PoisonError, RwLock};

use rustc_hash::FxHashMap;

/// An interned string. Its order is that of interning, so sort by `as_str` for anything that a user sees.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sym(pub(crate) u32);

/// Names that the engine needs. A control character keeps the internal ones apart from any atom of a grammar.
const KNOWN: [&str; 8] = ["\u{1}type", "\u{1}nil", "\u{1}cons", "\u{1}sorted", "lemma", "cat", "pred", "none"];

struct Table {
    numbers: FxHashMap<&'static str, u32>,
    names: Vec<&'static str>,
}

static TABLE: LazyLock<RwLock<Table>> =
    LazyLock::new(|| RwLock::new(Table { numbers: KNOWN.into_iter().zip(0..).collect(), names: KNOWN.to_vec() }));

impl Sym {
    /// The attribute under which a typed structure keeps its type.
    pub(crate) const TYPE: Sym = Sym(0);
    pub(crate) const NIL: Sym = Sym(1);
    pub(crate) const CONS: Sym = Sym(2);
    pub(crate) const SORTED: Sym = Sym(3);
    pub(crate) const LEMMA: Sym = Sym(4);
    pub(crate) const CAT: Sym = Sym(5);
    pub(crate) const PRED: Sym = Sym(6);
    pub(crate) const NONE: Sym = Sym(7);

    pub fn new(name: &str) -> Sym {
        if let Some(known) = Sym::get(name) {
            return known;
        }
        let mut table = TABLE.write().unwrap_or_else(PoisonError::into_inner);
        if let Some(&number) = table.numbers.get(name) {
            return Sym(number);
        }
        let name: &'static str = String::leak(name.to_owned());
        let number = table.names.len() as u32;
        table.names.push(name);
        table.numbers.insert(name, number);
        Sym(number)
    }

    /// The symbol, if this name has been interned.
    pub fn get(name: &str) -> Option<Sym> {
        TABLE.read().unwrap_or_else(PoisonError::into_inner).numbers.get(name).copied().map(Sym)
    }

    pub fn as_str(self) -> &'static str {
        TABLE.read().unwrap_or_else(PoisonError::into_inner).names.get(self.0 as usize).copied().unwrap_or("")
    }
}

impl fmt::Display for Sym {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.as_str())
    }
}

impl fmt::Debug for Sym {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), out)
    }
}
