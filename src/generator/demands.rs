//! `--require` and `--prefer`: conditions on the root of a generated sentence.

use crate::grammar::Compiled;
use crate::notation::ast::Constraint;
use crate::notation::read_constraints;
use crate::relation::{Builder, Flow};
use crate::search::Options;
use crate::structure::{Graph, Heap};

pub(super) struct Demands {
    required: Vec<Vec<Constraint>>,
    preferred: Vec<Vec<Constraint>>,
}

impl Demands {
    pub fn read(grammar: &Compiled, options: &Options) -> Result<Demands, String> {
        let read = |flag: &str, texts: &[String]| -> Result<Vec<Vec<Constraint>>, String> {
            let one = |text: &String| {
                let mut said = Vec::new();
                let constraints = read_constraints(text).map_err(|error| said.push(error)).unwrap_or_default();
                grammar.program.validate(&constraints, &mut said);
                said.first().map_or(Ok(constraints), |error| Err(format!("in --{flag} {text:?}: {error}")))
            };
            texts.iter().map(one).collect()
        };
        Ok(Demands { required: read("require", &options.require)?, preferred: read("prefer", &options.prefer)? })
    }

    pub fn preferences(&self) -> usize {
        self.preferred.len()
    }

    /// How many preferences a root meets, from the first on. `None` if it fails a requirement. Clears the heap.
    pub fn met_by(&self, grammar: &Compiled, heap: &mut Heap, root: &Graph) -> Option<usize> {
        let mut holds = |constraints: &&Vec<Constraint>| {
            heap.clear();
            let loaded = heap.load(root);
            let mut builder = Builder::new(&grammar.program, heap);
            builder.star = builder.heap.root(loaded);
            let mut found = false;
            if builder.constraints(constraints).is_some() {
                let _ = grammar.program.finish(builder.heap, builder.goals, &mut |heap, _| {
                    found = heap.is_acyclic();
                    if found { Flow::Break(()) } else { Flow::Continue(()) }
                });
            }
            found
        };
        self.required.iter().all(|check| holds(&check)).then(|| self.preferred.iter().take_while(holds).count())
    }
}
