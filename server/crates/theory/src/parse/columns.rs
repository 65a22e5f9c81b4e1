//! How the finished columns of a CYK table are stored: only the items present, and of each only
//! the words of its bit set that hold a start.

use super::binary::Item;

/// A set of positions. The words before `first` and after the last are zero.
#[derive(Clone, Copy, Debug)]
pub(super) struct Starts<'a> {
    pub first: usize,
    pub words: &'a [u64],
}

impl<'a> Starts<'a> {
    pub fn contains(self, position: usize) -> bool {
        let word = (position / 64).checked_sub(self.first).and_then(|at| self.words.get(at));
        word.is_some_and(|word| word >> (position % 64) & 1 == 1)
    }

    pub fn from(self, least: usize) -> impl Iterator<Item = usize> + 'a {
        let Starts { first, words } = self.without_words_before(least / 64);
        let all = (first..).zip(words).flat_map(|(at, &word)| ones(at, word));
        all.filter(move |&position| position >= least)
    }

    pub fn without_words_before(self, at: usize) -> Self {
        let skipped = at.saturating_sub(self.first).min(self.words.len());
        Starts { first: self.first + skipped, words: &self.words[skipped..] }
    }
}

/// The positions in the word number `at` of a bit set.
pub(super) fn ones(at: usize, mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(at * 64 + bit)
    })
}

/// The rank of an item among those present finds its row in constant time.
#[derive(Debug, Default)]
pub(super) struct Columns {
    /// Words of `present` in each column.
    stride: usize,
    present: Vec<u64>,
    /// For each word of `present`, the index in `rows` of its first item.
    ranks: Vec<u32>,
    /// `(first, offset into words, length)`
    rows: Vec<(u32, u32, u32)>,
    words: Vec<u64>,
    /// For each item the union of its rows, or nothing for any. Never larger than `present`.
    unions: Vec<Vec<u64>>,
}

impl Columns {
    pub fn new(items: usize, with_unions: bool) -> Self {
        let unions = vec![vec![]; if with_unions { items } else { 0 }];
        Columns { stride: items.div_ceil(64), unions, ..Columns::default() }
    }

    #[inline]
    pub fn get(&self, end: usize, item: Item) -> Option<Starts<'_>> {
        let (at, bit) = (end * self.stride + item as usize / 64, 1 << (item % 64));
        let present = self.present[at];
        (present & bit != 0).then(|| {
            let row = self.ranks[at] + (present & (bit - 1)).count_ones();
            let (first, offset, length) = self.rows[row as usize];
            Starts {
                first: first as usize,
                words: &self.words[offset as usize..][..length as usize],
            }
        })
    }

    /// Every start that an item has in any column, if that is kept.
    pub fn union(&self, item: Item) -> Option<&[u64]> {
        self.unions.get(item as usize).map(Vec::as_slice)
    }

    /// Adds a column, given its bit set of items and the row of each.
    pub fn push<'a>(&mut self, present: &[u64], row: impl Fn(usize) -> Starts<'a>) {
        self.present.extend_from_slice(present);
        for (at, &present) in present.iter().enumerate() {
            self.ranks.push(self.rows.len() as u32);
            for item in ones(at, present) {
                let Starts { first, words } = row(item);
                self.rows.push((first as u32, self.words.len() as u32, words.len() as u32));
                self.words.extend_from_slice(words);
                if let Some(union) = self.unions.get_mut(item) {
                    union.resize(union.len().max(first + words.len()), 0);
                    union[first..].iter_mut().zip(words).for_each(|(all, word)| *all |= word);
                }
            }
        }
    }

    /// Of the table itself, without the unions.
    pub fn bytes(&self) -> usize {
        12 * (self.present.len() + self.rows.len()) + 8 * self.words.len()
    }
}
