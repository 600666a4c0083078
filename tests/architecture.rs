//! The invariants of `docs/architecture.md` that can be read off the code and the golden cases.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use irx::{Pipeline, Program, Stage};

/// The folders and files of `src`, from the bottom up. Each may use only those in earlier rows.
const LAYERS: [&[&str]; 13] = [
    &["base", "budget"],
    &["source", "flow"],
    &["machine"],
    &["navi", "tac", "nac", "nas", "c"],
    &["verilog"],
    &["options", "error", "behaviour"],
    &["program"],
    &["domain", "passes", "run"],
    &["pipeline"],
    &["diff", "format", "prove", "report"],
    &["verify"],
    &["debug", "explore", "grade", "lsp"],
    &["cli"],
];

/// The names that `lib.rs` exports, and where they are from.
const EXPORTS: [(&str, &str); 9] = [
    ("Stage", "options"),
    ("Options", "options"),
    ("Error", "error"),
    ("Behaviour", "behaviour"),
    ("Ending", "behaviour"),
    ("Program", "program"),
    ("Pipeline", "pipeline"),
    ("Dialect", "nas"),
    ("TrapKind", "machine"),
];

/// Each source file under a folder, with its code outside tests and comments.
fn sources(folder: &Path, found: &mut BTreeMap<PathBuf, String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            sources(&path, found);
        } else if !path.ends_with("tests.rs")
            && path
                .extension()
                .is_some_and(|kind| kind == "rs" || kind == "lalrpop")
        {
            let text = fs::read_to_string(&path).unwrap();
            let lines = text.lines().take_while(|line| *line != "#[cfg(test)]");
            let code: Vec<&str> = lines
                .filter(|line| !line.trim_start().starts_with("//"))
                .collect();
            found.insert(path, code.join("\n"));
        }
    }
}

fn all_sources() -> BTreeMap<PathBuf, String> {
    let mut found = BTreeMap::new();
    sources(Path::new("src"), &mut found);
    sources(Path::new("passes"), &mut found);
    found.retain(|path, _| !path.ends_with("src/lib.rs") && !path.ends_with("src/main.rs"));
    found
}

/// The first name of each path that starts with `prefix`, also within braces.
fn names_after<'c>(code: &'c str, prefix: &str) -> Vec<&'c str> {
    let first_name = |path: &'c str| {
        path.trim_start()
            .split(|c: char| !c.is_alphanumeric() && c != '_')
            .next()
            .unwrap()
    };
    let mut names = Vec::new();
    for rest in code.split(prefix).skip(1) {
        match rest.strip_prefix('{') {
            Some(list) => names.extend(list.split('}').next().unwrap().split(',').map(first_name)),
            None => names.push(first_name(rest)),
        }
    }
    names.retain(|name| !name.is_empty());
    names
}

fn part(path: &Path, place: usize) -> &str {
    path.iter()
        .nth(place)
        .unwrap()
        .to_str()
        .unwrap()
        .trim_end_matches(".rs")
}

#[test]
fn imports_run_one_way() {
    let layer = |name: &str| {
        LAYERS
            .iter()
            .position(|row| row.contains(&name))
            .unwrap_or_else(|| panic!("{name} is in no layer"))
    };
    for (path, code) in all_sources() {
        let own = if path.starts_with("passes") {
            "passes"
        } else {
            part(&path, 1)
        };
        for name in names_after(&code, "crate::") {
            let used = EXPORTS
                .iter()
                .find(|(export, _)| *export == name)
                .map_or(name, |(_, home)| home);
            assert!(
                used == own || layer(used) < layer(own),
                "{} uses {used}",
                path.display()
            );
        }
    }
}

#[test]
fn no_folder_of_passes_uses_another() {
    for (path, code) in all_sources() {
        if path.starts_with("passes") && path.iter().count() > 2 {
            for used in names_after(&code, "crate::passes::") {
                assert!(
                    used == "toolkit" || used == part(&path, 1),
                    "{} uses {used}",
                    path.display()
                );
            }
            let way_out =
                "super::".repeat(path.iter().count() - 1 - usize::from(path.ends_with("mod.rs")));
            assert!(
                !code.contains(&way_out),
                "{} reaches out of its folder",
                path.display()
            );
        }
    }
}

#[test]
fn only_the_command_line_prints_or_exits() {
    for (path, code) in all_sources() {
        if !path.starts_with("src/cli") {
            for word in [
                "println!",
                "print!",
                "io::stdout",
                "io::stderr",
                "process::exit",
            ] {
                assert!(!code.contains(word), "{} has {word}", path.display());
            }
        }
        if path.starts_with("passes") {
            for word in ["std::fs", "std::io", "std::process", "std::env"] {
                assert!(!code.contains(word), "{} has {word}", path.display());
            }
        }
    }
}

#[test]
fn every_pass_changes_some_golden_case() {
    let table = Command::new(env!("CARGO_BIN_EXE_irx"))
        .arg("passes")
        .output()
        .unwrap()
        .stdout;
    let table = String::from_utf8(table).unwrap();
    let mut idle: BTreeSet<&str> = table
        .lines()
        .map(|line| line.split(' ').next().unwrap())
        .collect();
    assert!(idle.contains("navi-to-tac"));
    let mut cases = Vec::new();
    xtask::golden::find_sources(Path::new("golden"), &mut cases).unwrap();
    for path in cases {
        let stage = Stage::of_path(&path).unwrap();
        let options = xtask::flags::parse(
            &fs::read_to_string(path.with_file_name("flags")).unwrap_or_default(),
        )
        .unwrap();
        let mut reading = options.clone();
        reading.no_main = false;
        let Ok(source) =
            Program::parse(stage, "case", &fs::read_to_string(&path).unwrap(), &reading)
        else {
            continue;
        };
        for to in xtask::golden::printed_stages(&path).unwrap() {
            let mut before = source.text();
            let note_change = |pass: &str, after: &Program| {
                if after.text() != before {
                    idle.remove(pass);
                }
                before = after.text();
            };
            let is_rejected = Pipeline::new(stage, to, &options)
                .unwrap()
                .run(source.clone(), note_change)
                .is_err();
            assert!(!is_rejected || path.with_file_name("diagnostics.txt").exists());
        }
    }
    assert_eq!(idle, BTreeSet::new());
}

#[test]
fn the_code_that_the_architecture_page_shows_is_real() {
    let page = fs::read_to_string("docs/architecture.md").unwrap();
    let sources = all_sources();
    let shown: Vec<&str> = page
        .split("```")
        .filter_map(|block| block.strip_prefix("rust\n"))
        .collect();
    assert!(!shown.is_empty());
    for block in shown {
        assert!(
            sources.values().any(|code| code.contains(block.trim_end())),
            "{block}"
        );
    }
}

#[test]
fn a_golden_case_pins_each_routine_of_the_runtime() {
    let mut pinned = BTreeSet::new();
    for case in [
        "numbers/printed.nas",
        "strings/printed.nac",
        "raw-bits/printed.nac",
    ] {
        let path = Path::new("golden/support").join(case);
        let text = fs::read_to_string(&path).unwrap();
        let names = xtask::golden::support_routines(Stage::of_path(&path).unwrap(), &text);
        pinned.extend(
            names
                .iter()
                .map(|name| name.trim_start_matches('_').to_owned()),
        );
    }
    let mut missing = Vec::new();
    for file in fs::read_dir("passes/runtime").unwrap() {
        let text = fs::read_to_string(file.unwrap().path()).unwrap();
        let heads = text
            .lines()
            .filter_map(|line| line.strip_prefix("procedure _"));
        let names = heads.map(|head| head.split(' ').next().unwrap().to_owned());
        missing.extend(names.filter(|name| !pinned.contains(name)));
    }
    // Only direct C has these, and it has its own rounding. `tests/cli/hardware.rs` runs the other two.
    missing.sort();
    assert_eq!(missing, ["float_round", "limbs_join", "limbs_split"]);
}
