//! The integration tests, as one binary.

mod binary;

mod cli;
mod docs;
mod export;
mod suite;
mod transfer;
