//! The expressions that are shown at every stop.

use std::collections::BTreeMap;

use super::expression::Expression;
use crate::machine::view::View;
use crate::source::render::harmless;

#[derive(Default)]
pub struct Displays {
    expressions: BTreeMap<usize, Expression>,
    made: usize,
}

impl Displays {
    /// Gives its line. One that has no value here is shown once it has.
    pub fn add(&mut self, expression: Expression, view: &dyn View) -> String {
        self.made += 1;
        let value = expression
            .shown(view)
            .unwrap_or_else(|reason| format!("({reason})"));
        let line = line(self.made, &expression, &value);
        self.expressions.insert(self.made, expression);
        line
    }

    /// One, or all.
    pub fn remove(&mut self, number: Option<usize>) -> Result<(), String> {
        match number {
            Some(number) => drop(
                self.expressions
                    .remove(&number)
                    .ok_or(format!("there is no display {number}"))?,
            ),
            None => self.expressions.clear(),
        }
        Ok(())
    }

    pub fn shown(&self, view: &dyn View) -> String {
        let shown = |(&number, expression): (&usize, &Expression)| {
            Some(line(number, expression, &expression.shown(view).ok()?))
        };
        self.expressions.iter().filter_map(shown).collect()
    }
}

fn line(number: usize, expression: &Expression, value: &str) -> String {
    harmless(&format!("{number}: {} = {value}", expression.text)) + "\n"
}
