//! Uses irx as a library: shows how a program grows from pass to pass, and checks each result.
//!
//! Run it with `cargo run --example growth`.

use irx::{Error, Options, Pipeline, Program, Stage};

fn main() -> Result<(), Error> {
    let mut options = Options::default();
    options.optimize = true;
    let source = Program::parse(
        Stage::Navi,
        "fact.navi",
        include_str!("fact.navi"),
        &options,
    )?;
    let expected = source.run(b"10\n", None)?;
    print!("10! = {}", String::from_utf8_lossy(&expected.output));

    Pipeline::new(Stage::Navi, Stage::Nas, &options)?.run(source, |pass, program| {
        let agrees = program
            .run(b"10\n", None)
            .is_ok_and(|behaviour| behaviour == expected);
        let verdict = if agrees { "agrees" } else { "DIFFERS" };
        println!(
            "{pass:18} {:4} {:3} lines  {verdict}",
            program.stage(),
            program.text().lines().count()
        );
    })?;
    Ok(())
}
