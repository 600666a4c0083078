//! Runs the commands that the README and the docs show.
//!
//! In a `console` block, `$ ` starts a command and the lines under it are its output, where a line
//! of `...` stands for any lines. In a `sh` block, each command that starts with `irx` must succeed.

use std::fs;

use crate::Folder;

fn matches(found: &[&str], shown: &[&str]) -> bool {
    match shown {
        [] => found.is_empty(),
        ["...", rest @ ..] => (0..=found.len()).any(|skipped| matches(&found[skipped..], rest)),
        [first, rest @ ..] => {
            found.first().is_some_and(|line| line.trim_end() == *first)
                && matches(&found[1..], rest)
        }
    }
}

#[test]
fn shown_commands_give_the_shown_output() {
    let pages = fs::read_dir("docs")
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let mut commands = 0;
    for page in pages.chain(["README.md".into()]) {
        let (text, folder) = (fs::read_to_string(&page).unwrap(), Folder::new());
        for block in text.split("```").skip(1).step_by(2) {
            for line in block
                .strip_prefix("sh\n")
                .unwrap_or("")
                .lines()
                .filter(|line| line.starts_with("irx "))
            {
                folder.out(line);
                commands += 1;
            }
            for exchange in block
                .strip_prefix("console")
                .unwrap_or("")
                .split("\n$ ")
                .skip(1)
            {
                let (command, shown) = exchange.split_once('\n').unwrap_or((exchange, ""));
                let found = folder.run(&format!("{{ {command}\n}} 2>&1")).out;
                assert!(
                    matches(
                        &found.trim_end().lines().collect::<Vec<_>>(),
                        &shown.trim_end().lines().collect::<Vec<_>>()
                    ),
                    "{}: {command} prints\n{found}",
                    page.display()
                );
                commands += 1;
            }
        }
    }
    assert!(commands > 20, "only {commands} commands were found");
}
