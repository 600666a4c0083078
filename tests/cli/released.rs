//! Files that released versions wrote still open. `tests/released/1` is what format version 1, the
//! commit `e33242b`, printed, and `2` is from the commit `c5afc03`. Nothing in them may ever be changed.

use std::fs;

use crate::Folder;

#[test]
fn programs_and_golden_folders_of_format_1_still_work() {
    open_all("tests/released/1", 23);
}

#[test]
fn programs_and_golden_folders_of_format_2_still_work() {
    open_all("tests/released/2", 20);
}

fn open_all(version: &str, programs: usize) {
    let folder = Folder::new();
    let released = fs::canonicalize(version).unwrap();
    folder.out(&format!("cp -r '{}' old", released.display()));
    let mut runs = 0;
    for program in folder.out("ls old/*/source.* old/*/printed.*").lines() {
        let (case, _) = program.rsplit_once('/').unwrap();
        let traps = folder.path(&format!("{case}/1.trap")).exists();
        // What irx prints has its root's flags built in.
        let flags = if program.ends_with("source.nac") {
            format!("$(cat {case}/flags)")
        } else {
            String::new()
        };
        let line = format!(
            "touch {case}/1.in {case}/flags; irx run {program} {flags} --input {case}/1.in"
        );
        let done = folder.says(&line, if traps { 3 } else { 0 }, &[]);
        assert_eq!(done.out, folder.read(&format!("{case}/1.out")), "{program}");
        runs += 1;
    }
    assert_eq!(runs, programs);

    // The text that a pass writes may have improved since, which blessing brings up to date.
    let mut sources = Vec::new();
    xtask::golden::find_sources(&folder.path("old"), &mut sources).unwrap();
    for source in sources {
        xtask::golden::check(&source, true).unwrap();
        xtask::golden::check(&source, false).unwrap();
    }
}
