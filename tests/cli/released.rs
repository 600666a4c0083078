//! Files that released versions wrote still open. `tests/released/1` is what format version 1, the
//! commit `e33242b`, printed, `2` is from the commit `c5afc03`, and `3` from `1d33f0e`.
//! Nothing in them may ever be changed.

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

#[test]
fn programs_golden_folders_and_flags_of_format_3_still_work() {
    open_all("tests/released/3", 20);
    copy_of("tests/released/3").says(
        "mkdir -p sources class/one && cp old/factorial.flags sources \
         && cp old/factorial/source.navi sources/factorial.navi \
         && cp old/factorial/printed.nas class/one/factorial.nas && irx grade sources class",
        0,
        &["proved", "range 0..12"],
    );
}

#[test]
#[ignore = "it needs a Verilog simulator; `.ci/hardware` runs it"]
fn verilog_of_format_3_still_works() {
    copy_of("tests/released/3").says(
        "irx verify old/unrolled/source.nac --against old/unrolled/ones.v --trials 5",
        0,
        &["agrees"],
    );
}

fn copy_of(version: &str) -> Folder {
    let folder = Folder::new();
    let released = fs::canonicalize(version).unwrap();
    folder.out(&format!("cp -r '{}' old", released.display()));
    folder
}

fn open_all(version: &str, programs: usize) {
    let folder = copy_of(version);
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
