//! Finds the procedure at which a run starts.

use super::ast::*;
use crate::source::{Diagnostic, Span, closest, quote};

impl Program {
    /// The root, or the reason why the program has none.
    pub fn required_root(&self) -> Result<ProcId, Diagnostic> {
        self.root.map_or_else(|| self.find_root(None), Ok)
    }

    /// The procedure named `entry`, else `main`, else the one that no other calls.
    pub fn find_root(&self, entry: Option<&str>) -> Result<ProcId, Diagnostic> {
        let named = |name: &str| self.proc_ids().find(|&id| self.procs[id].name == name);
        let root = match entry {
            Some(name) => named(name).ok_or_else(|| {
                let mut error = Diagnostic::error(
                    Span::NONE,
                    format!("there is no procedure named {}", quote(name)),
                );
                let guess =
                    closest(name, self.procs.iter().map(|procedure| procedure.name.as_str()));
                error.help = guess.map(|guess| format!("did you mean {}?", quote(guess)));
                error
            })?,
            None => named("main").map_or_else(|| self.only_uncalled(), Ok)?,
        };
        match self.procs[root]
            .params
            .iter()
            .map(|&param| &self.vars[param])
            .find(|param| param.shape == Shape::Unsized)
        {
            Some(array) => Err(Diagnostic::error(
                array.span,
                "an array argument of the root procedure needs a length",
            )),
            None => Ok(root),
        }
    }

    fn only_uncalled(&self) -> Result<ProcId, Diagnostic> {
        let mut called = vec![false; self.procs.len()];
        for id in self.proc_ids() {
            self.procs[id]
                .callees()
                .filter(|&callee| callee != id)
                .for_each(|callee| called[callee.index()] = true);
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
