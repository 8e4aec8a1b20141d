//! The report as JUnit XML: a test case for each item, with known gaps as skipped tests.

use super::{Report, escape};
use crate::suite::Case;

struct Test<'a> {
    suite: String,
    case: &'a Case,
    result: &'static str,
    message: String,
    seconds: f64,
}

impl Report<'_> {
    pub fn junit(&self) -> String {
        let parsed = self.run.items.iter().map(|item| Test {
            suite: item.case.suite.clone(),
            case: &item.case,
            result: item.result(),
            message: item.problems.join("; "),
            seconds: item.seconds,
        });
        let mut tests: Vec<Test<'_>> = parsed.collect();
        for (index, system) in self.run.systems.iter().enumerate() {
            tests.extend(self.run.translations.iter().filter_map(|item| {
                let answer = item.answers.get(index)?;
                let message = format!("{}: {}", answer.verdict.name(), answer.text);
                let suite = format!("{} ({system})", item.case.suite);
                Some(Test { suite, case: &item.case, result: item.result(answer), message, seconds: 0.0 })
            }));
        }
        let mut xml = format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {}>\n", totals(&tests));
        for suite in tests.chunk_by(|a, b| a.suite == b.suite) {
            xml += &format!("  <testsuite name=\"{}\" {}>\n", escape(&suite[0].suite), totals(suite));
            xml.extend(suite.iter().map(test_case));
            xml += "  </testsuite>\n";
        }
        xml + "</testsuites>\n"
    }
}

fn totals(tests: &[Test<'_>]) -> String {
    let count = |result| tests.iter().filter(|test| test.result == result).count();
    let (all, failures, skipped) = (tests.len(), count("failed"), count("gap"));
    let seconds: f64 = tests.iter().map(|test| test.seconds).sum();
    format!(r#"tests="{all}" failures="{failures}" errors="0" skipped="{skipped}" time="{seconds:.3}""#)
}

fn test_case(test: &Test<'_>) -> String {
    let Case { id, sentence, phenomena, file, line, .. } = test.case;
    let class = [&test.suite].into_iter().chain(phenomena.first().into_iter().flatten());
    let class = escape(&class.map(String::as_str).collect::<Vec<_>>().join("."));
    let name = escape(&id.as_ref().map_or(sentence.clone(), |id| format!("{id}: {sentence}")));
    let line = line.map(|line| format!(r#" line="{line}""#)).unwrap_or_default();
    let (file, seconds, message) = (escape(file), test.seconds, escape(&test.message));
    let body = match test.result {
        "failed" => format!(r#"<failure message="{message}"/>"#),
        "gap" => format!(r#"<skipped message="known gap: {message}"/>"#),
        _ => String::new(),
    };
    let attributes = format!(r#"classname="{class}" name="{name}" file="{file}"{line} time="{seconds:.3}""#);
    format!("    <testcase {attributes}>{body}</testcase>\n")
}
