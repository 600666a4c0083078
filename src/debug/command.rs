//! The debugger's commands, in gdb's words.

use crate::source::{quote, suggestion};

#[derive(Clone)]
pub enum Command {
    /// A place or a variable, and perhaps a condition.
    Break(String, Option<String>),
    Watch(String, Option<String>),
    /// One breakpoint or watchpoint, or all.
    Delete(Option<usize>),
    Info,
    Step(usize),
    Next(usize),
    Finish,
    Continue,
    Back(usize),
    ReverseContinue,
    Run,
    /// With no expression, every variable in view.
    Print(String),
    /// With no expression, those that are displayed already.
    Display(String),
    Undisplay(Option<usize>),
    Where,
    List(Option<usize>),
    Help,
    Quit,
}

pub const HELP: &str = "\
break LINE        stop at a line of the file; with --at, `break nas:12` names a lowered line
break PROCEDURE   stop at the start of a procedure
break … if TEST   stop there only when an expression holds; `watch` takes one too
watch NAME        stop when a variable or an element changes
info              list the breakpoints and watchpoints
delete [NUMBER]   remove one of them, or all
step [COUNT]      run one statement or instruction
next [COUNT]      as step, but run a call to its end
finish            run until this procedure returns
continue          run to a breakpoint, a watchpoint, a trap or the end
back [COUNT]      undo a step
reverse-continue  go back to the last breakpoint, or to just before a watched change; also `rc`
run               start again, and continue
print [VALUE]     show an expression such as `a[i] + 1`, or everything in view
display VALUE     show an expression at every stop; `undisplay [NUMBER]` ends that
where             show the calls that led here
list [LINE]       show the program's text
quit              leave
";

/// A word can be cut short, and then means the first of these that starts with it.
const WORDS: [&str; 22] = [
    "break",
    "watch",
    "delete",
    "info",
    "step",
    "next",
    "finish",
    "continue",
    "back",
    "run",
    "print",
    "where",
    "list",
    "help",
    "quit",
    "bt",
    "backtrace",
    "display",
    "undisplay",
    "reverse-continue",
    "rc",
    "reverse-step",
];

impl Command {
    pub fn parse(line: &str) -> Result<Self, String> {
        let (word, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        let rest = rest.trim();
        let Some(word) = WORDS.into_iter().find(|known| known.starts_with(word)) else {
            let advice = suggestion(word, WORDS.into_iter());
            let advice = advice.as_deref().unwrap_or("; `help` lists them");
            return Err(format!("there is no command {}{advice}", quote(word)));
        };
        let (target, condition) = match rest.split_once(" if") {
            Some((target, test))
                if !test.starts_with(|c: char| c.is_alphanumeric() || c == '_') =>
            {
                (target.trim().to_owned(), Some(test.trim().to_owned()))
            }
            _ => (rest.to_owned(), None),
        };
        Ok(match word {
            "break" if rest.is_empty() => {
                return Err("`break` needs a line or a procedure".to_owned());
            }
            "watch" if rest.is_empty() => return Err("`watch` needs a name".to_owned()),
            "break" => Self::Break(target, condition),
            "watch" => Self::Watch(target, condition),
            "display" => Self::Display(rest.to_owned()),
            "undisplay" => Self::Undisplay(number(rest)?),
            "print" => Self::Print(rest.to_owned()),
            "delete" => Self::Delete(number(rest)?),
            "list" => Self::List(number(rest)?),
            "step" => Self::Step(number(rest)?.unwrap_or(1)),
            "next" => Self::Next(number(rest)?.unwrap_or(1)),
            "back" | "reverse-step" => Self::Back(number(rest)?.unwrap_or(1)),
            "info" if rest == "locals" => Self::Print(String::new()),
            "info" if rest == "display" => Self::Display(String::new()),
            "info" => Self::Info,
            "help" => Self::Help,
            _ if !rest.is_empty() => return Err(format!("`{word}` takes nothing after it")),
            "finish" => Self::Finish,
            "continue" => Self::Continue,
            "reverse-continue" | "rc" => Self::ReverseContinue,
            "run" => Self::Run,
            "quit" => Self::Quit,
            _ => Self::Where,
        })
    }
}

fn number(text: &str) -> Result<Option<usize>, String> {
    match text.parse() {
        _ if text.is_empty() => Ok(None),
        Ok(number) if number > 0 => Ok(Some(number)),
        _ => Err(format!("expected a number from 1 up, not {}", quote(text))),
    }
}
