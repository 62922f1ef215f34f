//! A set of small numbers, as bits.
//!
//! An analysis makes several sets for every block, and nearly all hold numbers below 64. These need no
//! allocation for that, which a general bit set would.

use smallvec::SmallVec;

const BITS: usize = u64::BITS as usize;

/// It grows as needed. Words that it lacks count as zero.
#[derive(Default)]
pub(crate) struct Set {
    words: SmallVec<[u64; 1]>,
}

impl Clone for Set {
    fn clone(&self) -> Set {
        Set { words: SmallVec::from_slice(&self.words) }
    }
}

impl Set {
    pub fn new() -> Set {
        Set::default()
    }

    fn word(&self, index: usize) -> u64 {
        self.words.get(index).copied().unwrap_or(0)
    }

    fn grow_to(&mut self, word_count: usize) {
        while self.words.len() < word_count {
            self.words.push(0);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    pub fn contains(&self, number: usize) -> bool {
        self.word(number / BITS) >> (number % BITS) & 1 == 1
    }

    pub fn insert(&mut self, number: usize) {
        self.grow_to(number / BITS + 1);
        self.words[number / BITS] |= 1 << (number % BITS);
    }

    pub fn remove(&mut self, number: usize) {
        if let Some(word) = self.words.get_mut(number / BITS) {
            *word &= !(1 << (number % BITS));
        }
    }

    /// Adds what is in `other` and not in `except`, and says whether any of that is new.
    pub fn add_difference(&mut self, other: &Set, except: &Set) -> bool {
        self.grow_to(other.words.len());
        let mut has_grown = false;
        for (index, (word, &more)) in self.words.iter_mut().zip(&other.words).enumerate() {
            let new = more & !except.word(index) & !*word;
            has_grown |= new != 0;
            *word |= new;
        }
        has_grown
    }

    /// Says whether the set has grown.
    pub fn union_with(&mut self, other: &Set) -> bool {
        self.grow_to(other.words.len());
        let mut has_grown = false;
        for (word, &more) in self.words.iter_mut().zip(&other.words) {
            has_grown |= more & !*word != 0;
            *word |= more;
        }
        has_grown
    }

    pub fn intersect_with(&mut self, other: &Set) {
        for (index, word) in self.words.iter_mut().enumerate() {
            *word &= other.word(index);
        }
    }

    /// In increasing order.
    pub fn iter(&self) -> impl Iterator<Item = usize> {
        self.words.iter().enumerate().flat_map(|(index, &word)| numbers_in(index, word))
    }

    /// The numbers that are in this set and not in `other`, in increasing order.
    pub fn difference(&self, other: &Set) -> impl Iterator<Item = usize> {
        self.words.iter().enumerate().flat_map(|(index, &word)| numbers_in(index, word & !other.word(index)))
    }
}

/// The numbers that the word at `index` stands for.
fn numbers_in(index: usize, mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        if word == 0 {
            return None;
        }
        let lowest = word.trailing_zeros();
        word ^= 1 << lowest;
        Some(index * BITS + lowest as usize)
    })
}

impl Extend<usize> for Set {
    fn extend<I: IntoIterator<Item = usize>>(&mut self, numbers: I) {
        for number in numbers {
            self.insert(number);
        }
    }
}

impl FromIterator<usize> for Set {
    fn from_iter<I: IntoIterator<Item = usize>>(numbers: I) -> Set {
        let mut set = Set::new();
        set.extend(numbers);
        set
    }
}

#[cfg(test)]
mod tests {
    use super::Set;

    #[test]
    fn sets_of_different_lengths_combine() {
        let (short, long) = (Set::from_iter([0, 63]), Set::from_iter([63, 64, 200]));
        assert_eq!(long.difference(&short).collect::<Vec<_>>(), [64, 200]);
        assert_eq!(short.difference(&long).collect::<Vec<_>>(), [0]);

        let mut set = short.clone();
        assert!(set.add_difference(&long, &Set::from_iter([64])));
        assert_eq!(set.iter().collect::<Vec<_>>(), [0, 63, 200]);
        assert!(set.union_with(&long) && !set.union_with(&short));
        set.intersect_with(&short);
        assert!(set.contains(63) && !set.contains(200) && !set.contains(999));
        set.remove(0);
        set.remove(63);
        set.remove(999);
        assert!(set.is_empty());
    }
}
