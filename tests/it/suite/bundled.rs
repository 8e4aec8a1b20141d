//! Every suite under testsuites/ goes as it says with the bundled grammar or translator that it names.

use std::path::Path;

use crate::binary::{Folder, ROOT};

/// The languages' round trips take minutes, so they are tried only with `ROUND_TRIPS=1`.
#[test]
fn every_bundled_suite_goes_as_expected() {
    let mut paths: Vec<_> = Path::new(ROOT).join("testsuites").read_dir().unwrap().map(|e| e.unwrap().path()).collect();
    paths.retain(|path| path.is_dir() || path.extension().is_some_and(|ending| ending == "yaml"));
    assert!(!paths.is_empty());
    let mut faults = Vec::new();
    for path in paths {
        let mut args = vec!["test", path.to_str().unwrap(), "--depth", "0", "--max", "1"];
        let generates = path.ends_with("examples") || std::env::var_os("ROUND_TRIPS").is_some();
        args.extend((!generates).then_some("--parse-only"));
        let run = Folder::new().run(&args);
        faults.extend((run.code != 0).then(|| run.stdout + &run.stderr));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
