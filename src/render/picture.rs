//! The choice between the formats for documents.

use std::path::Path;

use super::{latex, svg};
use crate::{Structure, Tree};

#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Picture {
    Svg,
    Latex,
}

impl Picture {
    pub(crate) fn of_file(file: &Path) -> Option<Picture> {
        match file.extension()?.to_ascii_lowercase().to_str()? {
            "svg" => Some(Picture::Svg),
            "tex" => Some(Picture::Latex),
            _ => None,
        }
    }

    pub(crate) fn tree(self, tree: &Tree) -> String {
        match self {
            Picture::Svg => svg::tree(tree),
            Picture::Latex => latex::tree(tree),
        }
    }

    pub(crate) fn matrix(self, structure: &Structure) -> String {
        match self {
            Picture::Svg => svg::matrix(structure),
            Picture::Latex => latex::matrix(structure),
        }
    }
}
