//! The files of the page.

macro_rules! files {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("web/", $name)))),*] };
}

const FILES: [(&str, &str); 13] = files![
    "index.html",
    "page.css",
    "drawings.css",
    "main.js",
    "api.js",
    "dom.js",
    "state.js",
    "sentence.js",
    "tree.js",
    "matrix.js",
    "source.js",
    "word.js",
    "suites.js"
];

/// The media type and text of the file at the path of a URL.
pub(super) fn find(path: &str) -> Option<(&'static str, &'static str)> {
    let wanted = if path == "/" { "index.html" } else { path.strip_prefix('/')? };
    let (name, text) = FILES.into_iter().find(|(name, _)| *name == wanted)?;
    let media = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        _ => "text/javascript; charset=utf-8",
    };
    Some((media, text))
}
