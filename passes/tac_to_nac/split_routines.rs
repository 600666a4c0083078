//! Makes each routine of a TAC program one run of code that nothing else jumps or falls into.
//!
//! A routine is all that can be reached from a called label. Code that several routines share is
//! copied, and code that none reaches is dropped. Afterwards `main` is never called, and a call's
//! result always goes to a plain name.
//!
//! ```text
//! twice:  x = x + 1               twice:  x = x + 1
//! once:   x = x + 1       =>              x = x + 1
//!         return                          return
//!                                 once:   x = x + 1
//!                                         return
//! ```

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::ids::{IndexVec, table};
use crate::base::limits;
use crate::source::{Diagnostic, Namer, Span};
use crate::tac::ast::*;
use crate::tac::is_keyword;

pub fn run(program: &mut Program) -> Result<(), Diagnostic> {
    let routines = find_routines(program)?;
    program.reasons.clear();
    let old = Program {
        code: std::mem::take(&mut program.code),
        labels: std::mem::take(&mut program.labels),
        ..Program::default()
    };
    program.code.reserve(old.code.len() + routines.len());
    program.code.extend(
        old.code
            .iter()
            .filter(|instr| matches!(instr.op, Op::Data(_)))
            .cloned(),
    );
    let main = program.main;
    let mut writer = Writer {
        old: &old,
        out: program,
        labels: Namer::new(is_keyword),
        entries: FxHashMap::default(),
        own_labels: table(old.labels.len(), None),
        result: None,
    };
    let mut live_code = routines.iter().flat_map(|routine| &routine.members);
    let main_is_called = live_code.any(|&at| old.code[at].op.callee() == Some(main));
    // A new `main` then calls the old one. It asks for its name first.
    let outer_main = main_is_called.then(|| writer.label(main));
    for routine in &routines {
        let copy = writer.label(routine.entry);
        writer.entries.insert(routine.entry, copy);
    }
    for routine in &routines {
        writer.routine(routine);
    }
    writer.out.main = writer.entries[&main];
    if let Some(outer_main) = outer_main {
        let span = old.code[old.labels[main].at].span;
        writer.emit(Op::Label(outer_main), span);
        writer.emit(
            Op::Call {
                result: None,
                callee: Callee::Label(writer.out.main),
                count: 0,
            },
            span,
        );
        writer.emit(Op::Return(None), span);
        writer.out.main = outer_main;
    }
    Ok(())
}

struct Routine {
    entry: LabelId,
    /// The instructions that the entry reaches, in the order of the source.
    members: Vec<usize>,
}

/// The routines that `main` can lead to, in the order of the source.
fn find_routines(program: &Program) -> Result<Vec<Routine>, Diagnostic> {
    let mut routines = Vec::new();
    let mut known = FxHashSet::from_iter([program.main]);
    let mut worklist = std::collections::VecDeque::from([program.main]);
    // One table serves all the searches, so that each costs only as much as its routine is long.
    let mut last_seen_from: Vec<Option<LabelId>> = vec![None; program.code.len()];
    let mut size = 0;
    while let Some(entry) = worklist.pop_front() {
        let mut members = Vec::new();
        let mut pending = vec![program.labels[entry].at];
        while let Some(at) = pending.pop() {
            if at == program.code.len() || last_seen_from[at] == Some(entry) {
                continue;
            }
            last_seen_from[at] = Some(entry);
            members.push(at);
            pending.extend(program.successors(at));
            if let Some(callee) = program.code[at].op.callee()
                && known.insert(callee)
            {
                worklist.push_back(callee);
            }
        }
        size += members.len();
        if size > program.code.len() + limits::COPIED_INSTRUCTIONS {
            let message = format!(
                "routines share so much code that copying it passes the limit of {} instructions",
                limits::COPIED_INSTRUCTIONS
            );
            return Err(Diagnostic::error(
                program.code[program.labels[entry].at].span,
                message,
            ));
        }
        members.sort_unstable();
        routines.push(Routine { entry, members });
    }
    routines.sort_by_key(|routine| program.labels[routine.entry].at);
    Ok(routines)
}

struct Writer<'p> {
    old: &'p Program,
    out: &'p mut Program,
    labels: Namer,
    /// The new label of each routine.
    entries: FxHashMap<LabelId, LabelId>,
    /// The new label for each old one that the current routine needs.
    own_labels: IndexVec<LabelId, Option<LabelId>>,
    /// The name that takes results on their way to an element or a pointer's target.
    result: Option<NameId>,
}

impl Writer<'_> {
    fn routine(&mut self, Routine { entry, members }: &Routine) {
        let old = self.old;
        self.own_labels[*entry] = Some(self.entries[entry]);
        let mut needed = vec![*entry];
        for target in members.iter().filter_map(|&at| old.code[at].op.target()) {
            if self.own_labels[target].is_none() {
                self.own_labels[target] = Some(self.label(target));
                needed.push(target);
            }
        }
        // The entry comes first, so code above it moves to the end.
        let start = old.labels[*entry].at;
        let (above, below) = members.split_at(members.partition_point(|&at| at < start));
        for &at in below.iter().chain(above) {
            let instr = &old.code[at];
            self.copy(instr.clone());
            if instr.op.continues() && at + 1 == old.code.len() {
                self.emit(Op::Return(None), instr.span);
            } else if instr.op.continues() && at + 1 == start {
                self.emit(Op::Goto(self.entries[entry]), instr.span);
            }
        }
        for label in needed {
            self.own_labels[label] = None;
        }
    }

    fn copy(&mut self, Instr { mut op, span }: Instr) {
        let mut store_result = None;
        match &mut op {
            Op::Data(_) => return,

            Op::Label(label) | Op::Goto(label) | Op::Branch { target: label, .. } => {
                // Only a label that nothing jumps to has no new one.
                let Some(own) = self.own_labels[*label] else {
                    return;
                };
                *label = own;
            }
            Op::Call { result, callee, .. } => {
                if let Callee::Label(label) = callee {
                    *label = self.entries[label];
                }
                // An index or a pointer is read only after the call, which may change it.
                if let Some(place) = result.take_if(|place| place.inner().is_some()) {
                    let name = self.result(span);
                    *result = Some(Place::Name(name));
                    store_result = Some(Op::Copy(place, name.into()));
                }
            }
            _ => {}
        }
        self.emit(op, span);
        if let Some(store_result) = store_result {
            self.emit(store_result, span);
        }
    }

    fn result(&mut self, span: Span) -> NameId {
        *self.result.get_or_insert_with(|| {
            let mut names = Namer::new(is_keyword);
            for name in &self.out.names {
                names.claim(&name.text);
            }
            self.out.names.push(Name {
                text: names.claim("result"),
                span,
                length: None,
            })
        })
    }

    fn label(&mut self, like: LabelId) -> LabelId {
        self.out.labels.push(Label {
            text: self.labels.claim(&self.old.labels[like].text),
            at: 0,
        })
    }

    fn emit(&mut self, op: Op, span: Span) {
        if let Op::Label(label) = op {
            self.out.labels[label].at = self.out.code.len();
        }
        self.out.code.push(Instr { op, span });
    }
}
