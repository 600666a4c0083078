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

use rustc_hash::FxHashMap;

use crate::limits;
use crate::source::{Diagnostic, Namer, Span};
use crate::tac::ast::*;
use crate::tac::is_keyword;

pub fn run(program: &mut Program) -> Result<(), Diagnostic> {
    let routines = find_routines(program)?;
    let old = Program {
        code: std::mem::take(&mut program.code),
        labels: std::mem::take(&mut program.labels),
        ..Program::default()
    };
    program.code.reserve(old.code.len() + 4);
    program.code.extend(old.code.iter().filter(|instr| matches!(instr.op, Op::Data(_))).cloned());
    let mut writer = Writer {
        old: &old,
        out: program,
        labels: Namer::new(is_keyword),
        entries: FxHashMap::default(),
        result: None,
    };
    let main = writer.out.main;
    let is_called = routines
        .iter()
        .flat_map(|(_, members)| members)
        .any(|&at| old.code[at].op.callee() == Some(main));
    let outer = is_called.then(|| writer.label(main));
    for (entry, _) in &routines {
        let copy = writer.label(*entry);
        writer.entries.insert(*entry, copy);
    }
    routines.iter().for_each(|(entry, members)| writer.routine(*entry, members));
    writer.out.main = outer.unwrap_or(writer.entries[&main]);
    if let Some(outer) = outer {
        let call =
            Op::Call { result: None, callee: Callee::Label(writer.entries[&main]), count: 0 };
        [Op::Label(outer), call, Op::Return(None)]
            .into_iter()
            .for_each(|op| writer.emit(op, old.code[old.labels[main].at].span));
    }
    Ok(())
}

/// Each label that can be called, with the instructions that it reaches, both in source order.
fn find_routines(program: &Program) -> Result<Vec<(LabelId, Vec<usize>)>, Diagnostic> {
    let mut routines = vec![(program.main, Vec::new())];
    let mut is_entry = vec![false; program.labels.len()];
    is_entry[program.main.index()] = true;
    let mut seen_by = vec![usize::MAX; program.code.len()];
    let (mut next, mut size) = (0, 0);
    while let Some(&(entry, _)) = routines.get(next) {
        let (mut members, mut pending) = (Vec::new(), vec![program.labels[entry].at]);
        while let Some(at) = pending.pop() {
            if seen_by.get_mut(at).is_none_or(|seen| std::mem::replace(seen, next) == next) {
                continue;
            }
            let op = &program.code[at].op;
            members.push(at);
            pending.extend(
                op.target()
                    .map(|label| program.labels[label].at)
                    .into_iter()
                    .chain(op.continues().then_some(at + 1)),
            );
            routines.extend(
                op.callee()
                    .filter(|callee| !std::mem::replace(&mut is_entry[callee.index()], true))
                    .map(|callee| (callee, Vec::new())),
            );
        }
        size += members.len();
        if size > program.code.len() + limits::COPIED_INSTRUCTIONS {
            let message = format!(
                "routines share so much code that copying it passes the limit of {} instructions",
                limits::COPIED_INSTRUCTIONS
            );
            return Err(Diagnostic::error(program.code[program.labels[entry].at].span, message));
        }
        members.sort_unstable();
        routines[next].1 = members;
        next += 1;
    }
    routines.sort_by_key(|(entry, _)| program.labels[*entry].at);
    Ok(routines)
}

struct Writer<'p> {
    old: &'p Program,
    out: &'p mut Program,
    labels: Namer,
    /// The new label of each routine.
    entries: FxHashMap<LabelId, LabelId>,
    /// The name that takes results on their way to an element or a pointer's target.
    result: Option<NameId>,
}

impl Writer<'_> {
    fn routine(&mut self, entry: LabelId, members: &[usize]) {
        let old = self.old;
        let mut own = FxHashMap::from_iter([(entry, self.entries[&entry])]);
        for target in members.iter().filter_map(|&at| old.code[at].op.target()) {
            own.entry(target).or_insert_with(|| self.label(target));
        }
        // The entry comes first, so code above it moves to the end.
        let start = old.labels[entry].at;
        let (before, after) = members.split_at(members.partition_point(|&at| at < start));
        for &at in after.iter().chain(before) {
            let Instr { mut op, span } = old.code[at].clone();
            let continues = op.continues();
            match &mut op {
                Op::Label(label) | Op::Goto(label) | Op::Branch { target: label, .. }
                    if own.contains_key(label) =>
                {
                    *label = own[label];
                    self.emit(op, span);
                }
                Op::Label(_) | Op::Data(_) => {}
                Op::Call { result, callee, .. } => {
                    if let Callee::Label(label) = callee {
                        *label = self.entries[label];
                    }
                    // An index or a pointer is read only after the call, which may change it.
                    let place = result
                        .take_if(|place| place.inner().is_some())
                        .map(|place| (place, self.result(span)));
                    place.iter().for_each(|(_, name)| *result = Some(Place::Name(*name)));
                    self.emit(op, span);
                    place
                        .into_iter()
                        .for_each(|(place, name)| self.emit(Op::Copy(place, name.into()), span));
                }
                _ => self.emit(op, span),
            }
            if continues && at + 1 == old.code.len() {
                self.emit(Op::Return(None), span);
            } else if continues && at + 1 == start {
                self.emit(Op::Goto(own[&entry]), span);
            }
        }
    }

    fn result(&mut self, span: Span) -> NameId {
        *self.result.get_or_insert_with(|| {
            let mut names = Namer::new(is_keyword);
            self.out.names.iter().for_each(|name| drop(names.claim(&name.text)));
            self.out.names.push(Name { text: names.claim("result"), span, length: None });
            NameId::new(self.out.names.len() - 1)
        })
    }

    fn label(&mut self, like: LabelId) -> LabelId {
        // Only the true `main` may have that name, and it asks first if there is a copy.
        self.out.labels.push(Label { text: self.labels.claim(&self.old.labels[like].text), at: 0 });
        LabelId::new(self.out.labels.len() - 1)
    }

    fn emit(&mut self, op: Op, span: Span) {
        if let Op::Label(label) = op {
            self.out.labels[label].at = self.out.code.len();
        }
        self.out.code.push(Instr { op, span });
    }
}
