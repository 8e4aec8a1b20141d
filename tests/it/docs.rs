//! Runs the examples in the README and in docs/, each page in an empty folder.
//!
//! A `ud` block is saved as `grammar.ud`. A block with a file name after its language, as in `yaml suite.yaml`, is
//! saved under that name, or added to that file if `+` comes before the name. In a `console` block each `$ ` line is
//! run by the shell, with the `> ` lines that continue it, and must print what follows it, on either stream.
//! A line of `...` stands for any lines. Lines after the REPL's prompt are also the command's standard input.

use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::binary::{BINARY, Folder, ROOT};

#[test]
fn every_example_prints_what_its_page_says() {
    let docs = fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut pages: Vec<PathBuf> = docs.filter(|path| path.extension().is_some_and(|end| end == "md")).collect();
    pages.push(Path::new(ROOT).join("README.md"));
    // `PAGE=tutorial cargo test docs` runs one page.
    pages.retain(|page| env::var("PAGE").map_or(true, |name| page.file_stem().unwrap() == name.as_str()));
    let results: Vec<Result<(), String>> = pages.iter().flat_map(|page| run_page(page)).collect();
    assert!(!results.is_empty(), "no examples were found");
    let faults: Vec<String> = results.into_iter().filter_map(Result::err).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn run_page(page: &Path) -> Vec<Result<(), String>> {
    let (text, folder) = (fs::read_to_string(page).unwrap(), Folder::new());
    let (mut lines, mut results) = (text.lines(), Vec::new());
    while let Some(line) = lines.next() {
        let Some(info) = line.strip_prefix("```") else { continue };
        let body: Vec<&str> = lines.by_ref().take_while(|line| *line != "```").collect();
        let contents = body.join("\n") + "\n";
        match info.split_whitespace().collect::<Vec<_>>()[..] {
            ["ud"] => folder.write("grammar.ud", contents),
            ["console"] => {
                let examples = body.chunk_by(|_, next| !next.starts_with("$ "));
                results.extend(examples.map(|example| run_example(page, &folder, example)));
            }
            [_, "+", name] => folder.write(name, folder.read(name) + "\n" + &contents),
            [_, name] => folder.write(name, contents),
            _ => {}
        }
    }
    results
}

fn run_example(page: &Path, folder: &Folder, lines: &[&str]) -> Result<(), String> {
    let (command, expected) = lines.split_at(1 + lines[1..].iter().take_while(|line| line.starts_with("> ")).count());
    assert!(command[0].starts_with("$ "), "{}: a console block must start with a command", page.display());
    let command = command.iter().map(|line| &line[2..]).collect::<Vec<_>>().join("\n");
    let path = format!("{}:{}", Path::new(BINARY).parent().unwrap().display(), env::var("PATH").unwrap());
    let typed = expected.iter().filter_map(|line| line.strip_prefix("ambigram> "));
    folder.write(".typed", typed.map(|line| format!("{line}\n")).collect::<String>());
    let script = format!("exec 2>&1 < .typed\n{command}");
    let output = folder.program("sh").env("PATH", path).arg("-c").arg(script).output().unwrap();
    let (printed, expected) = (String::from_utf8(output.stdout).unwrap(), expected.join("\n"));
    if fits(&trimmed(&expected), &trimmed(&printed)) {
        return Ok(());
    }
    Err(format!("{}: $ {command}\n--- the page says\n{expected}\n--- it printed\n{printed}", page.display()))
}

fn trimmed(text: &str) -> Vec<&str> {
    text.trim_end().lines().map(str::trim_end).collect()
}

fn fits(expected: &[&str], printed: &[&str]) -> bool {
    match expected {
        [] => printed.is_empty(),
        ["...", rest @ ..] => (0..=printed.len()).any(|skipped| fits(rest, &printed[skipped..])),
        [line, rest @ ..] => printed.first() == Some(line) && fits(rest, &printed[1..]),
    }
}
