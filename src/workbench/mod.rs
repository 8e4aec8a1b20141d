//! The workbench: a page that is built into the binary, and the JSON routes behind it.
//!
//! `server` speaks HTTP and keeps other sites out, `routes` answers in JSON, and `project` and `targets` follow the files.

mod assets;
mod project;
mod reading;
mod routes;
mod server;
mod suites;
mod targets;

pub(crate) use project::Project;
pub(crate) use server::serve;
pub(crate) use targets::Targets;
