//! Decides where a run stops, and obeys commands while it stands still.

use std::cell::Cell;
use std::collections::BTreeMap;

use super::command::{Command, HELP};
use super::displays::Displays;
use super::expression::Expression;
use super::inspect::{self, Variable};
use super::points::{Point, Trail, Trigger};
use super::watch::Watch;
use super::{Debuggee, User};
use crate::machine::Stop;
use crate::machine::view::{Observer, Phase, Step, View};
use crate::source::render::harmless;

/// Where the run is to stop next. Steps are numbered from 1.
#[derive(Clone, Copy, PartialEq)]
enum Goal {
    /// Before the last of so many steps that are at most so deep in calls.
    Steps {
        count: usize,
        depth: usize,
    },
    /// Only at a breakpoint or a watchpoint.
    Continue,
    /// Before the step of this number, in a silent new run.
    Before(usize),
    /// After the last step, which has this number, in a silent new run.
    End(usize),
    /// After the step of this number, in a silent new run that takes note of the last stop on its way.
    Search(usize),
    /// Nowhere: the program starts again.
    Restart,
    Quit,
}

pub struct Session<'a> {
    debuggee: &'a Debuggee,
    user: &'a dyn User,
    is_replaying: &'a Cell<bool>,
    goal: Goal,
    /// Whether a command has broken this run off.
    is_abandoned: bool,
    points: BTreeMap<usize, Trigger>,
    points_made: usize,
    displays: Displays,
    /// In a search, the step of the last stop so far.
    last_stop: usize,
    /// The steps begun in this run, outside support routines.
    position: usize,
    trail: Trail,
    /// Why the run must stop before its next step.
    reasons: Vec<String>,
    root: String,
    /// The procedure and the depth of the last stop.
    shown: Option<(String, usize)>,
}

impl<'a> Session<'a> {
    pub fn new(debuggee: &'a Debuggee, user: &'a dyn User, is_replaying: &'a Cell<bool>) -> Self {
        Self {
            debuggee,
            user,
            is_replaying,
            goal: Goal::Before(1),
            is_abandoned: false,
            points: BTreeMap::new(),
            points_made: 0,
            displays: Displays::default(),
            last_stop: 0,
            position: 0,
            trail: Trail::default(),
            reasons: Vec::new(),
            root: String::new(),
            shown: None,
        }
    }

    /// Takes note of how a run ended, and prepares for the next if there is to be one.
    pub fn runs_again(&mut self, ending: Result<(), Stop>) -> bool {
        if let Goal::Search(_) = self.goal
            && !self.is_abandoned
        {
            if self.last_stop == 0 {
                self.reasons.push(
                    "nothing stops the run before that, so this is its first step".to_owned(),
                );
            }
            self.goal = Goal::Before(std::mem::take(&mut self.last_stop).max(1));
        } else if !std::mem::take(&mut self.is_abandoned) {
            self.say_reasons();
            let is_stuck =
                self.position == 0 || matches!(self.goal, Goal::Before(_) | Goal::End(_));
            if let Err(Stop::Trap(trap)) = ending {
                self.user.say(&trap.render(&self.debuggee.program.source));
                self.goal = Goal::Before(self.position);
            } else {
                self.user.say("the program has ended\n");
                self.goal = Goal::End(self.position);
            }
            if is_stuck {
                return false;
            }
        }
        if self.goal == Goal::Restart {
            self.goal = Goal::Continue;
        }
        self.is_replaying.set(self.goal != Goal::Continue);
        self.position = 0;
        self.trail = Trail::default();
        for trigger in self.points.values_mut() {
            if let Point::Watch(watch) = &mut trigger.point {
                watch.start_again();
            }
        }
        self.goal != Goal::Quit
    }

    fn say_reasons(&mut self) {
        for reason in self.reasons.drain(..) {
            self.user.say(&(harmless(&reason) + "\n"));
        }
    }

    fn look_at_watchpoints(&mut self, step: &Step, view: &dyn View) {
        let is_searching = matches!(self.goal, Goal::Search(_));
        let lead = if is_searching {
            "the next step makes "
        } else {
            ""
        };
        let mut reasons = Vec::new();
        for (number, trigger) in &mut self.points {
            if let Point::Watch(watch) = &mut trigger.point
                && let Some(change) = watch.change(step, view)
            {
                reasons
                    .extend(trigger.reason(format!("watchpoint {number}: {lead}{change}"), view));
            }
        }
        if is_searching || !self.is_replaying.get() {
            self.note(reasons);
        }
    }

    /// A search keeps only the reasons of its last stop.
    fn note(&mut self, reasons: Vec<String>) {
        if matches!(self.goal, Goal::Search(_))
            && !reasons.is_empty()
            && self.last_stop != self.position
        {
            self.last_stop = self.position;
            self.reasons.clear();
        }
        self.reasons.extend(reasons);
    }

    fn stops_before(&mut self, step: &Step, line: usize, view: &dyn View) -> bool {
        self.position += 1;
        let arrival = self
            .trail
            .advance(step, line, self.debuggee.file_line(line));
        if let Goal::Before(_) | Goal::End(_) = self.goal {
            return self.goal == Goal::Before(self.position);
        }
        let reached = self
            .points
            .iter()
            .filter(|(_, trigger)| trigger.point.is_reached(arrival, step));
        let reasons = reached
            .filter_map(|(number, trigger)| trigger.reason(format!("breakpoint {number}"), view));
        self.note(reasons.collect());
        if let Goal::Search(_) = self.goal {
            return false;
        }
        if self.user.has_interrupted() {
            self.reasons.push("interrupted".to_owned());
        }
        if let Goal::Steps { count, depth } = &mut self.goal
            && step.depth <= *depth
        {
            *count -= 1;
            *depth = if *depth == usize::MAX {
                *depth
            } else {
                step.depth
            };
            if *count == 0 {
                return true;
            }
        }
        !self.reasons.is_empty()
    }

    fn show_place(&mut self, step: &Step, view: &dyn View) {
        let here = Some((step.procedure.to_owned(), step.depth));
        if self.shown != here || !self.reasons.is_empty() {
            self.reasons.push(format!(
                "in {} at {}",
                step.procedure,
                inspect::place(self.debuggee, step.span)
            ));
        }
        self.shown = here;
        self.say_reasons();
        self.user.say(&inspect::current_line(self.debuggee, step));
        self.show_displays(view);
    }

    fn show_displays(&self, view: &dyn View) {
        let shown = self.displays.shown(view);
        if !shown.is_empty() {
            self.user.say(&shown);
        }
    }

    /// Obeys commands until one moves the program.
    fn converse(&mut self, step: &Step, view: &dyn View) -> Result<(), Stop> {
        self.is_replaying.set(false);
        self.goal = loop {
            let Some(line) = self.user.command() else {
                break Goal::Quit;
            };
            match Command::parse(&line).and_then(|command| self.obey(command, step, view)) {
                Ok(Some(goal)) => break goal,
                Ok(None) => {}
                Err(reason) => self.user.refuse(&reason),
            }
        };
        if let Goal::Steps { .. } | Goal::Continue = self.goal {
            // A new watchpoint starts from the value as it is now.
            self.look_at_watchpoints(step, view);
            self.user.has_interrupted();
            return Ok(());
        }
        self.is_abandoned = true;
        Err(Stop::interrupted())
    }

    fn obey(
        &mut self,
        command: Command,
        step: &Step,
        view: &dyn View,
    ) -> Result<Option<Goal>, String> {
        let answer = match command {
            Command::Break(place, condition) => {
                self.add(Point::at(&place, self.debuggee)?, condition, view)?
            }
            Command::Watch(text, condition) => {
                let variable = Variable::parse(&text, view)?;
                if !self.is_in_text(&variable.name) {
                    variable.value(view)?;
                }
                self.add(Point::Watch(Watch::new(variable, view)), condition, view)?
            }
            Command::Display(text) if text.is_empty() => self.displays.shown(view),
            Command::Display(text) => self.displays.add(self.expression(&text, view)?, view),
            Command::Undisplay(number) => return self.displays.remove(number).map(|()| None),
            Command::Delete(None) => {
                self.points.clear();
                return Ok(None);
            }
            Command::Delete(Some(number)) => {
                self.points
                    .remove(&number)
                    .ok_or_else(|| format!("there is no breakpoint or watchpoint {number}"))?;
                return Ok(None);
            }
            Command::Info if self.points.is_empty() => {
                "there are no breakpoints or watchpoints\n".to_owned()
            }
            Command::Info => self
                .points
                .keys()
                .map(|&number| self.describe(number))
                .collect(),
            Command::Print(text) => inspect::print(&text, view)?,
            Command::Where => inspect::calls(self.debuggee, step, view, &self.root),
            Command::List(line) => inspect::list(self.debuggee, step, line)?,
            Command::Help => HELP.to_owned(),
            Command::Quit => return Ok(Some(Goal::Quit)),
            Command::Run => return Ok(Some(Goal::Restart)),
            Command::Back(count) => {
                return Ok(Some(Goal::Before(
                    self.steps_done(step)?.saturating_sub(count) + 1,
                )));
            }
            Command::ReverseContinue => return Ok(Some(Goal::Search(self.steps_done(step)?))),
            _ if step.phase != Phase::Before => {
                return Err(
                    "the program has ended; `back` undoes a step, and `run` starts again"
                        .to_owned(),
                );
            }
            Command::Step(count) => {
                return Ok(Some(Goal::Steps {
                    count,
                    depth: usize::MAX,
                }));
            }
            Command::Next(count) => {
                return Ok(Some(Goal::Steps {
                    count,
                    depth: step.depth,
                }));
            }
            Command::Finish if step.depth > 0 => {
                return Ok(Some(Goal::Steps {
                    count: 1,
                    depth: step.depth - 1,
                }));
            }
            Command::Finish | Command::Continue => return Ok(Some(Goal::Continue)),
        };
        self.user.say(&answer);
        Ok(None)
    }

    /// It is an error if there are none to go back over.
    fn steps_done(&self, step: &Step) -> Result<usize, String> {
        let done = if step.phase == Phase::Before {
            self.position - 1
        } else {
            self.position
        };
        if done == 0 {
            return Err("this is the first step".to_owned());
        }
        Ok(done)
    }

    /// A local of a procedure that has yet to be called is not in view, but it is in the text.
    fn is_in_text(&self, name: &str) -> bool {
        crate::source::words(&self.debuggee.program.source.text).any(|word| word == name)
    }

    /// An expression for later, whose names need not be in view yet.
    fn expression(&self, text: &str, view: &dyn View) -> Result<Expression, String> {
        let expression = Expression::parse(text)?;
        for name in expression.names().filter(|name| !self.is_in_text(name)) {
            Expression::parse(name)?.shown(view)?;
        }
        Ok(expression)
    }

    fn add(
        &mut self,
        point: Point,
        condition: Option<String>,
        view: &dyn View,
    ) -> Result<String, String> {
        let condition = condition
            .map(|text| self.expression(&text, view))
            .transpose()?;
        self.points_made += 1;
        self.points
            .insert(self.points_made, Trigger { point, condition });
        Ok(self.describe(self.points_made))
    }

    fn describe(&self, number: usize) -> String {
        let Trigger { point, condition } = &self.points[&number];
        let condition = condition
            .as_ref()
            .map(|condition| format!(" if {}", condition.text));
        harmless(&format!(
            "{} {number} {point}{}",
            point.kind(),
            condition.unwrap_or_default()
        )) + "\n"
    }
}

impl Observer for Session<'_> {
    fn step(&mut self, step: &Step, _: usize, view: &dyn View) -> Result<(), Stop> {
        if self.root.is_empty() {
            self.root = step.procedure.to_owned();
        }
        let Some(line) = self.debuggee.own_line(step.span) else {
            return Ok(());
        };
        self.look_at_watchpoints(step, view);
        if step.phase == Phase::Before && self.goal == Goal::Search(self.position) {
            Err(Stop::interrupted())
        } else if step.phase == Phase::Before && self.stops_before(step, line, view) {
            self.show_place(step, view);
            self.converse(step, view)
        } else if step.phase == Phase::Done && self.goal == Goal::End(self.position) {
            self.shown = None;
            self.show_displays(view);
            self.converse(step, view)
        } else {
            Ok(())
        }
    }
}
