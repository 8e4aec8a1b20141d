//! `ambigram test`, driven as a user would drive it.

mod bundled;
mod formats;
mod reports;
mod runs;
#[cfg(unix)]
mod systems;

use serde_json::Value;

use crate::binary::Folder;

const GRAMMAR: &str = r#"
# Declare
Start = s
Semantics = <sem>

# Grammar
Rule clause
s -> np vp
  <np num> = <vp num>
  <s sem> = <vp sem>
  <vp sem agent> = <np sem>

Rule intransitive
vp -> v
  <vp num> = <v num>
  <vp sem> = <v sem>

Rule exclamation
s -> "oh" np
  <s sem about> = <np sem>

# Define
Means(<* sem pred>)
Singular: <* num> = sg

# Lexicon
owls  np <* num> = pl !Means(owl)
bats  np <* num> = pl !Means(bat)
bats  np <* num> = pl !Means(club)
kim   np !Singular !Means(kim)
hoot  v  <* num> = pl !Means(hoot)
call  v  <* num> = pl !Means(hoot)
hoots v  !Singular !Means(hoot)
"#;

/// A folder with the grammar and one more file.
fn folder(name: &str, contents: impl AsRef<[u8]>) -> Folder {
    let folder = Folder::with_grammar(GRAMMAR);
    folder.write(name, contents);
    folder
}

/// The JSON report of `ambigram test ARGS`.
fn report(folder: &Folder, args: &[&str]) -> Value {
    let run = folder.run(&[&["test", "--json"], args].concat());
    assert!(run.code < 2, "{run:?}");
    let report = run.json().remove(0);
    assert_eq!(run.code == 0, report["status"] == "ok");
    report
}

/// The message of a call that must end with status 2.
fn refusal(folder: &Folder, args: &[&str]) -> String {
    let run = folder.run(&[&["test"], args].concat());
    assert_eq!(run.code, 2, "{run:?}");
    run.stderr.trim().to_owned()
}

/// One field of every element of a list.
fn column(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|element| element.pointer(field).unwrap().clone()).collect()
}
