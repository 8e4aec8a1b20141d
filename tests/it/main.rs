//! The integration tests, as one binary.

mod binary;

mod check;
mod cli;
mod docs;
mod exactness;
mod export;
mod files;
mod incremental;
mod lsp;
mod mutations;
mod repl;
mod suite;
mod transfer;
mod trees;
mod why;
mod words;
mod workbench;
