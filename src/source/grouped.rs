//! Shortens a list of warnings that says the same thing over and over.

/// The first warning of each kind, with a count of the others.
pub fn grouped(warnings: &[String]) -> Vec<String> {
    let mut groups: Vec<(String, &String, usize)> = Vec::new();
    for warning in warnings {
        let kind = kind(warning);
        match groups.iter_mut().find(|(known, ..)| *known == kind) {
            Some((.., others)) => *others += 1,
            None => groups.push((kind, warning, 0)),
        }
    }
    let mut lines = Vec::new();
    for (_, first, others) in groups {
        lines.push(if others == 0 {
            first.clone()
        } else {
            format!("{first} (and {others} more like it)")
        });
    }
    lines
}

/// What follows the place is of one kind if only its numbers and the names in backquotes differ.
fn kind(warning: &str) -> String {
    let (file, message) = warning.split_once(':').unwrap_or((warning, ""));
    let mut words: String = message.split('`').step_by(2).collect();
    words.retain(|c| !c.is_ascii_digit());
    file.to_owned() + &words
}
