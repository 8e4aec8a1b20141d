//! Sets of small numbers.

#[derive(Clone, Default)]
pub(crate) struct BitSet(Vec<u64>);

impl BitSet {
    pub fn empty(size: usize) -> BitSet {
        BitSet(vec![0; size.div_ceil(64)])
    }

    pub fn reset(&mut self, size: usize, full: bool) {
        self.0.clear();
        self.0.resize(size.div_ceil(64), if full { u64::MAX } else { 0 });
    }

    #[inline]
    pub fn has(&self, member: impl Into<u32>) -> bool {
        let member = member.into();
        self.0[member as usize / 64] >> (member % 64) & 1 == 1
    }

    /// Whether the member is new.
    #[inline]
    pub fn insert(&mut self, member: impl Into<u32>) -> bool {
        let member = member.into();
        let new = !self.has(member);
        self.0[member as usize / 64] |= 1 << (member % 64);
        new
    }

    #[inline]
    pub fn unite(&mut self, other: &BitSet) {
        self.0.iter_mut().zip(&other.0).for_each(|(ours, theirs)| *ours |= theirs);
    }

    pub fn meets(&self, other: &BitSet) -> bool {
        self.0.iter().zip(&other.0).any(|(ours, theirs)| ours & theirs != 0)
    }
}
