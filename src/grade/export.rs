//! The cells for spreadsheets and for build servers.

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::{Mark, Status};

pub fn csv(cells: &[Mark], has_steps: bool) -> String {
    const IN_MEMORY: &str = "writing to memory cannot fail";
    let mut writer = csv::Writer::from_writer(Vec::new());
    let header = [
        "submission",
        "program",
        "status",
        "input",
        "detail",
        "steps",
    ];
    let columns = header.len() - usize::from(!has_steps);
    writer.write_record(&header[..columns]).expect(IN_MEMORY);
    for cell in cells {
        let input = cell.input.as_deref().unwrap_or("");
        let steps = cell
            .steps
            .map(|steps| steps.to_string())
            .unwrap_or_default();
        let fields = [
            &cell.submission,
            &cell.program,
            cell.status.name(),
            input,
            &cell.detail,
            &steps,
        ];
        writer
            .write_record(&fields.map(as_text)[..columns])
            .expect(IN_MEMORY);
    }
    String::from_utf8_lossy(&writer.into_inner().expect(IN_MEMORY)).into_owned()
}

/// A spreadsheet runs a field that looks like a formula, unless an apostrophe comes first.
fn as_text(field: &str) -> String {
    if field.trim_start().starts_with(['=', '+', '-', '@']) || field.starts_with(['\t', '\r']) {
        format!("'{field}")
    } else {
        field.to_owned()
    }
}

/// A test suite for each row.
pub fn junit(rows: &[&[Mark]]) -> String {
    let mut report = Report::new("irx grade");
    for row in rows {
        let mut suite = TestSuite::new(for_xml(&row[0].submission));
        suite.add_test_cases(row.iter().map(test_case));
        report.add_test_suite(suite);
    }
    let xml = report.to_string().expect("writing to memory cannot fail");
    // The schema of Jenkins's xUnit plugin has no `skipped` on `testsuites`, which is the first element.
    xml.replacen(" skipped=\"0\"", "", 1)
}

fn test_case(cell: &Mark) -> TestCase {
    let mut status = match cell.status {
        Status::Proved | Status::Agrees => TestCaseStatus::success(),
        Status::Differs | Status::Unfinished | Status::Rejected | Status::Missing => {
            TestCaseStatus::non_success(NonSuccessKind::Failure)
        }
    };
    status.set_type(cell.status.name());
    status.set_message(cell.status.name());
    status.set_description(for_xml(&cell.detail));
    let mut case = TestCase::new(for_xml(&cell.program), status);
    case.set_classname(for_xml(&cell.submission));
    if cell.status.passes() {
        case.set_system_out(for_xml(&cell.detail));
    }
    case
}

/// XML has no way to write most control characters, or the last two of the basic plane.
fn for_xml(text: &str) -> String {
    let is_unwritable =
        |c: char| (c.is_control() && c != '\n' && c != '\t') || c == '\u{FFFE}' || c == '\u{FFFF}';
    text.replace(is_unwritable, "?")
}
