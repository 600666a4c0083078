//! Declares a variable where it is first set, if no use of it lies outside that block.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::c::ast::{Block, Declaration, Expr, Stmt, Test};

/// The function must have no `goto`, so that the text shows which statement comes first.
pub fn at_first_use(body: &mut Block) {
    let mut heads: FxHashMap<String, String> = FxHashMap::default();
    for (_, stmt) in body.iter() {
        if let Some((name, head)) = plain_variable(stmt) {
            heads.insert(name.to_owned(), head.to_owned());
        }
    }
    let mut survey = Survey::default();
    survey.block(body);
    heads.retain(|name, _| survey.movable.contains(name.as_str()));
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
        }) if !head.starts_with("static") => Some((head.rsplit(' ').next()?, head)),
        _ => None,
    }
}

/// Goes through a function in the order of its text.
#[derive(Default)]
struct Survey<'s> {
    mentioned: FxHashSet<&'s str>,
    /// The variables whose first mention sets them, and that have not been used outside its block.
    movable: FxHashSet<&'s str>,
    /// The variables whose first mention was in a block that has ended.
    out_of_scope: FxHashSet<&'s str>,
}

impl<'s> Survey<'s> {
    fn block(&mut self, block: &'s Block) {
        let mut own = Vec::new();
        for (_, stmt) in block {
            match stmt {
                Stmt::Set(Expr::Name(name), value) => {
                    self.expression(value);
                    if !self.mentioned.contains(name.as_str()) {
                        self.movable.insert(name);
                        own.push(name.as_str());
                    }
                    self.mention(name);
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
                _ => stmt.names(&mut |name, _| self.mention(name)),
            }
        }
        self.out_of_scope.extend(own);
    }

    fn expression(&mut self, expr: &'s Expr) {
        expr.names(&mut |name| self.mention(name));
    }

    fn mention(&mut self, name: &'s str) {
        self.mentioned.insert(name);
        if self.out_of_scope.contains(name) {
            self.movable.remove(name);
        }
    }
}

/// Turns the first assignment to each of these variables into its declaration.
fn declare(block: &mut Block, heads: &mut FxHashMap<String, String>) {
    for (_, stmt) in block {
        if let Stmt::Set(Expr::Name(name), value) = stmt
            && let Some(head) = heads.remove(name)
        {
            *stmt = Stmt::Declare(Declaration::scalar(head, value.clone()));
        }
        for inner in stmt.blocks_mut() {
            declare(inner, heads);
        }
    }
}
