//! Cuts a file into items: each starts in the first column, and indented lines continue it.

use super::item::Item;

/// The items of a file, each without the blank and comment lines after it. Only the first can be indented.
pub(super) fn items(file: u32, text: &str) -> impl Iterator<Item = Item<'_>> {
    let mut offset = 0;
    let lines = text.split_inclusive('\n').filter_map(move |line| {
        let start = offset;
        offset += line.len();
        let content = line.trim_ascii();
        (!content.is_empty() && !content.starts_with("##")).then(|| (start, line.trim_ascii_end()))
    });
    let mut lines = lines.peekable();
    std::iter::from_fn(move || {
        let (start, first) = lines.next()?;
        let mut end = start + first.len();
        while let Some((at, line)) = lines.next_if(|(_, line)| line.starts_with([' ', '\t'])) {
            end = at + line.len();
        }
        Some(Item { file, start, text: &text[start..end] })
    })
}

/// The item that starts at a byte of a file.
pub(crate) fn item_at(text: &str, start: usize) -> &str {
    items(0, text.get(start..).unwrap_or("")).next().map_or("", |item| item.text)
}

/// The first line of a text, less any comment.
pub(super) fn first_line(text: &str) -> &str {
    let line = text.lines().next().unwrap_or("");
    line.split("##").next().unwrap_or("").trim_end()
}
