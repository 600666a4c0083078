//! The flags of a case, as they stand in its `flags` file.

use anyhow::{Result, bail};
use irx::{Dialect, Options};

pub fn parse(text: &str) -> Result<Options> {
    let mut options = Options::default();
    let mut words = text
        .split(|c: char| c.is_whitespace() || c == '=')
        .filter(|word| !word.is_empty());
    while let Some(flag) = words.next() {
        let value = if matches!(flag, "--entry" | "--read" | "--dialect") {
            words.next()
        } else {
            None
        };
        match (flag, value) {
            ("-O", _) => options.optimize = true,
            ("--unroll", _) => options.unroll = true,
            ("--stream", _) => options.stream = true,
            ("--repeat", _) => options.repeat = true,
            ("--hex", _) => options.hex = true,
            ("--direct", _) => options.direct = true,
            ("--no-main", _) => options.no_main = true,
            ("--strict", _) => options.strict = true,
            ("--entry", Some(name)) => options.entry = Some(name.to_owned()),
            ("--read", Some(types @ ("any" | "typed"))) => options.read_any = types == "any",
            ("--dialect", Some("nas")) => options.dialect = Dialect::Nas,
            ("--dialect", Some("nas2")) => options.dialect = Dialect::Nas2,
            _ => bail!("`{flag}` is not a flag of a case, or lacks its value"),
        }
    }
    Ok(options)
}
