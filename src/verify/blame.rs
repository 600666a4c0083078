//! Finds the line that printed a byte, and the pass that changed a behaviour.

use std::time::Duration;

use crate::c::probes::line_that_prints;
use crate::ir::Ir;
use crate::machine::{Effects, Observer, Step, Stream, Watch};
use crate::runner::{Bounds, Runner, interpret};
use crate::source::Span;
use crate::{Behaviour, Options, Pipeline, Program, Stage};

struct Finder {
    byte: usize,
    printer: Option<Span>,
    last: Option<Span>,
}

impl Observer for Finder {
    fn step(&mut self, step: &Step, printed: usize, _: &dyn Fn() -> Effects) {
        self.last = Some(step.span);
        self.printer = self.printer.or((printed > self.byte).then_some(step.span));
    }
}

/// The line, counted from 0, that printed a byte; or where the run ended, if it never got that far.
pub fn line(program: &Program, input: &[u8], byte: usize, bounds: Bounds) -> Option<usize> {
    let Some(code) = program.ir.load(Watch::Report).ok()? else {
        return line_that_prints(&program.text(), input, byte, Duration::from_secs(bounds.seconds));
    };
    let mut finder = Finder { byte, printer: None, last: None };
    let (behaviour, trap) =
        interpret(&*code, &mut Stream::new(input), Some(bounds.steps), Some(&mut finder));
    let span = match &program.ir {
        // A root's results are printed after its last step. The one at fault is found from the end.
        Ir::Nac(nac) if finder.printer.is_none() && byte < behaviour.output.len() => {
            let outs: Vec<_> = nac
                .params(nac.root?, crate::nac::ast::Role::Out)
                .map(|out| &nac.vars[out])
                .collect();
            let lines_after =
                behaviour.output[byte..].iter().filter(|&&byte| byte == b'\n').count();
            outs.iter()
                .rev()
                .flat_map(|out| std::iter::repeat_n(out.span, out.length() as usize))
                .nth(lines_after.checked_sub(1)?)
        }
        _ => finder.printer.or(trap).or(finder.last),
    };
    program.source.line(span?)
}

/// The first pass on a route after which the printed program no longer behaves as `expected`.
pub fn pass(
    program: &Program,
    to: Stage,
    options: &Options,
    input: &[u8],
    expected: &Behaviour,
    bounds: Bounds,
) -> Option<String> {
    let mut culprit = None;
    let check = |name: &str, after: &Program| {
        let behaviour = || Runner::new(&after.reread()?, true)?.run(input, Some(bounds));
        if culprit.is_none()
            && !behaviour().is_ok_and(|behaviour| behaviour.agrees_with(expected) != Some(false))
        {
            culprit = Some(name.to_owned());
        }
    };
    Pipeline::new(program.stage(), to, options).ok()?.run(program.clone(), check).ok()?;
    culprit
}
