//! The grammars and dictionaries are bundled into the binary, so a change to them must rebuild it.

fn main() {
    println!("cargo::rerun-if-changed=lang");
    println!("cargo::rerun-if-changed=dictionaries");
}
