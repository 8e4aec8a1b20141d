//! The integration tests, as one binary.

mod binary;

mod cli;
mod docs;
mod export;
mod repl;
mod suite;
mod transfer;
mod why;
mod files;
mod words;
