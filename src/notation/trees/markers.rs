//! The words that say how the words of a tree's daughters interleave. No input holds them.
//!
//! A site is written `Enter`, the auxiliary tree, `Under`, what lies below the site, `Leave`. In the sentence, what
//! lies below stands where the auxiliary tree has its `Foot`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marker {
    Enter,
    Under,
    Leave,
    Foot,
}

impl Marker {
    pub const ALL: [Marker; 4] = [Marker::Enter, Marker::Under, Marker::Leave, Marker::Foot];

    pub fn word(self) -> &'static str {
        match self {
            Marker::Enter => "\u{1}enter",
            Marker::Under => "\u{1}under",
            Marker::Leave => "\u{1}leave",
            Marker::Foot => "\u{1}foot",
        }
    }

    pub fn of(word: &str) -> Option<Marker> {
        word.starts_with('\u{1}').then(|| Marker::ALL.into_iter().find(|marker| marker.word() == word))?
    }
}

/// The words of a derivation in the order of the sentence, with the foot still there if the phrase has one. None if
/// a site holds something other than an auxiliary tree.
pub fn interleave<T: AsRef<str>>(row: impl IntoIterator<Item = T>) -> Option<Vec<T>> {
    let (mut current, mut outer) = (Vec::new(), Vec::<Vec<T>>::new());
    for word in row {
        match Marker::of(word.as_ref()) {
            Some(Marker::Enter | Marker::Under) => outer.push(std::mem::take(&mut current)),
            Some(Marker::Leave) => {
                let mut auxiliary = outer.pop()?;
                let foot = auxiliary.iter().position(|word| Marker::of(word.as_ref()).is_some())?;
                auxiliary.splice(foot..=foot, std::mem::replace(&mut current, outer.pop()?));
                current.append(&mut auxiliary);
            }
            Some(Marker::Foot) | None => current.push(word),
        }
    }
    outer.is_empty().then_some(current)
}

/// The words of a phrase for people, with dots for a foot.
pub fn spoken(row: Vec<&str>) -> Vec<&str> {
    let words = interleave(row).unwrap_or_default();
    words.into_iter().map(|word| if Marker::of(word).is_some() { "..." } else { word }).collect()
}
