//! A watchpoint. It follows a variable and not a name: another variable of that name does not count,
//! and a store through another name does.

use super::inspect::Variable;
use crate::machine::view::{Identity, Phase, Step, View};

pub struct Watch {
    pub variable: Variable,
    /// Which variable of that name it is. If it was not in view, the first that comes into view.
    declaration: Option<usize>,
    /// If it was in view, the depth of its call. Otherwise that of every call is watched.
    depth: Option<usize>,
    /// The variable in each active call that has it, the outermost first.
    instances: Vec<Instance>,
}

struct Instance {
    identity: Identity,
    /// When it was last looked at. An array has none.
    value: Option<String>,
}

impl Watch {
    pub fn new(variable: Variable, view: &dyn View) -> Self {
        let identity = view.identity(&variable.name);
        Self {
            variable,
            declaration: identity.map(|identity| identity.declaration),
            depth: identity.map(|identity| identity.depth),
            instances: Vec::new(),
        }
    }

    pub fn start_again(&mut self) {
        self.instances.clear();
    }

    /// Looks at the variable, and says how it has changed.
    pub fn change(&mut self, step: &Step, view: &dyn View) -> Option<String> {
        while self
            .instances
            .pop_if(|instance| instance.identity.depth > step.depth)
            .is_some()
        {}
        let name = self.name_in_view(view)?;
        let instance = self.instances.last_mut()?;
        if self.variable.index.is_none() && view.length(&name).is_some() {
            return self.store(step, view, &name);
        }
        let here = Variable {
            name,
            index: self.variable.index,
        };
        let new = here.value(view).ok()?;
        let old = instance.value.replace(new.clone())?;
        (new != old).then(|| format!("{} = {new} (was {old})", self.variable))
    }

    /// The name that the innermost instance has here. One that has just come into view is added.
    fn name_in_view(&mut self, view: &dyn View) -> Option<String> {
        let mut is_in_view = false;
        if let Some(identity) = view.identity(&self.variable.name)
            && identity.declaration == *self.declaration.get_or_insert(identity.declaration)
            && self.depth.is_none_or(|depth| depth == identity.depth)
        {
            is_in_view = true;
            let is_known = self
                .instances
                .last()
                .is_some_and(|last| last.identity.depth == identity.depth);
            if !is_known {
                self.instances.push(Instance {
                    identity,
                    value: None,
                });
            }
        }
        match self.instances.last()?.identity.address {
            Some(address) => view.name_at(address),
            None => is_in_view.then(|| self.variable.name.clone()),
        }
    }

    /// For a whole array, the store that the step has made to it.
    fn store(&self, step: &Step, view: &dyn View, name: &str) -> Option<String> {
        let address = |name: &str| view.identity(name)?.address;
        let is_ours = |other: &str| {
            other == name || (address(name).is_some() && address(other) == address(name))
        };
        if step.phase == Phase::Before {
            return None;
        }
        let mut written = view.written().into_iter();
        let index = written.find(|write| is_ours(&write.name))?.index?;
        let value = view.value(name, Some(index))?;
        Some(format!("{}[{index}] = {value}", self.variable.name))
    }
}
