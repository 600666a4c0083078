//! Declares a variable where it is first set, if every use of it lies in the scope of such a place.
//!
//! A temporary that two loops use for their own ends is declared in each.

use compact_str::CompactString;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::c::ast::{Block, Declaration, Expr, Stmt, Test, declared_name};

/// The head of each declaration that can move, by the variable's name.
type Heads = FxHashMap<CompactString, String>;

/// The function must have no `goto`, so that the text shows which statement comes first.
pub fn at_first_use(body: &mut Block) {
    let mut heads = Heads::default();
    for (_, stmt) in body.iter() {
        if let Some((name, head)) = plain_variable(stmt) {
            heads.insert(name.into(), head.to_owned());
        }
    }
    let mut survey = Survey::default();
    survey.block(body);
    heads.retain(|name, _| !survey.must_stay.contains(name.as_str()));
    body.retain(|(_, stmt)| plain_variable(stmt).is_none_or(|(name, _)| !heads.contains_key(name)));
    declare(body, &mut heads);
}

/// The name and the head of a declaration, if it is of a scalar that lives only during the call.
fn plain_variable(stmt: &Stmt) -> Option<(&str, &str)> {
    match stmt {
        Stmt::Declare(Declaration {
            head,
            is_array: false,
            ..
        }) if !head.starts_with("static") => Some((declared_name(head), head)),
        _ => None,
    }
}

/// Goes through a function in the order of its text, as if each first assignment were a declaration.
#[derive(Default)]
struct Survey<'s> {
    /// The variables in scope, and whether each has been read there.
    in_scope: FxHashMap<&'s str, bool>,
    /// Those that are read outside any scope, and those that a scope never reads, of which compilers warn.
    must_stay: FxHashSet<&'s str>,
}

impl<'s> Survey<'s> {
    fn block(&mut self, block: &'s Block) {
        let mut own = Vec::new();
        for (_, stmt) in block {
            match stmt {
                Stmt::Set(Expr::Name(name), value) => {
                    let is_in_scope = self.in_scope.contains_key(name.as_str());
                    match stmt.as_compound() {
                        Some((_, _, operand)) if is_in_scope => self.expression(operand),
                        _ => self.expression(value),
                    }
                    if !is_in_scope {
                        self.in_scope.insert(name, false);
                        own.push(name.as_str());
                    }
                }
                Stmt::Choice(condition, yes, no) => {
                    self.expression(condition);
                    self.block(yes);
                    self.block(no);
                }
                Stmt::Loop(test, body) => {
                    // The test of a `do` comes last, but lies outside the block all the same.
                    if let Test::Before(condition) | Test::After(condition) = test {
                        self.expression(condition);
                    }
                    self.block(body);
                }
                _ => stmt.names(&mut |name, _| self.read(name)),
            }
        }
        for name in own {
            if self.in_scope.remove(name) == Some(false) {
                self.must_stay.insert(name);
            }
        }
    }

    fn expression(&mut self, expr: &'s Expr) {
        expr.names(&mut |name| self.read(name));
    }

    fn read(&mut self, name: &'s str) {
        if let Some(is_read) = self.in_scope.get_mut(name) {
            *is_read = true;
        } else {
            self.must_stay.insert(name);
        }
    }
}

/// Turns an assignment into a declaration wherever its variable is not in scope.
fn declare(block: &mut Block, out_of_scope: &mut Heads) {
    let mut own = Vec::new();
    for (_, stmt) in block {
        if let Stmt::Set(Expr::Name(name), value) = stmt
            && let Some((name, head)) = out_of_scope.remove_entry(name)
        {
            let value = std::mem::replace(value, Expr::int(0));
            *stmt = Stmt::Declare(Declaration::scalar(head.clone(), value));
            own.push((name, head));
        }
        for inner in stmt.blocks_mut() {
            declare(inner, out_of_scope);
        }
    }
    out_of_scope.extend(own);
}
