//! Finds the procedure at which a run starts.

use crate::nac::ast::*;
use crate::source::{Diagnostic, Span, closest, quote};

impl Program {
    /// The root, or the reason why the program has none.
    pub fn required_root(&self) -> Result<ProcId, Diagnostic> {
        self.root.map_or_else(|| self.find_root(None), Ok)
    }

    /// The procedure named `entry`, else `main`, else the one that no other calls.
    pub fn find_root(&self, entry: Option<&str>) -> Result<ProcId, Diagnostic> {
        let named = |name: &str| self.procs.position(|procedure| procedure.name == name);
        let root = match (entry, named(entry.unwrap_or("main"))) {
            (_, Some(root)) => root,
            (None, None) => self.only_uncalled()?,
            (Some(name), None) => {
                let guess = closest(
                    name,
                    self.procs.iter().map(|procedure| procedure.name.as_str()),
                );
                let message = format!("there is no procedure named {}", quote(name));
                return Err(Diagnostic::error(Span::NONE, message).suggest(guess));
            }
        };
        for &param in &self.procs[root].params {
            if self.vars[param].shape == Shape::Unsized {
                let message = "an array argument of the root procedure needs a length";
                return Err(Diagnostic::error(self.vars[param].span, message));
            }
        }
        Ok(root)
    }

    fn only_uncalled(&self) -> Result<ProcId, Diagnostic> {
        let mut called = vec![false; self.procs.len()];
        for (caller, procedure) in self.procs.iter_enumerated() {
            for callee in procedure.callees() {
                called[callee.index()] |= callee != caller;
            }
        }
        let uncalled: Vec<ProcId> = self.proc_ids().filter(|id| !called[id.index()]).collect();
        let error = match uncalled[..] {
            [root] => return Ok(root),
            [] => Diagnostic::error(
                self.procs.first().map_or(Span::NONE, |first| first.span),
                "there is no root: another procedure calls each one",
            ),
            [first, second, ..] => {
                let (first, second) = (&self.procs[first], &self.procs[second]);
                let message = format!(
                    "either {} or {} could be the root",
                    quote(&first.name),
                    quote(&second.name)
                );
                Diagnostic::error(second.span, message)
                    .related(first.span, "nothing calls this one either")
            }
        };
        Err(error.help("name one `main`, or choose with `--entry`"))
    }
}
