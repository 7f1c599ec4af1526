//! What each node and fact rests on.

use std::num::NonZeroU32;

/// Bit 0 stands for a hole, and each other bit for a trusted fact of the certificate.
type Bits = [u64; 6];

/// What a node or a fact rests on: a number in [`Sets`].
pub type Support = NonZeroU32;

/// The sets that supports refer to. They are numbered from 1, and the first is empty.
#[derive(Debug)]
pub struct Sets(Vec<Bits>);

/// The supports of what a node or a fact depends on, added up.
pub struct Total {
    /// The likeliest to hold all the others.
    newest: Support,
    bits: Bits,
}

impl Total {
    pub const NONE: Self = Self { newest: Support::MIN, bits: [0; 6] };

    pub fn insert(&mut self, bit: usize) {
        self.bits[bit / 64] |= 1 << (bit % 64);
    }

    pub fn add(&mut self, sets: &Sets, other: Support) {
        self.newest = self.newest.max(other);
        self.bits.iter_mut().zip(sets.bits(other)).for_each(|(own, new)| *own |= new);
    }
}

impl Sets {
    pub fn with_capacity(supports: usize) -> Self {
        let mut sets = Vec::with_capacity(supports + 1);
        sets.push(Bits::default());
        Self(sets)
    }

    fn bits(&self, support: Support) -> &Bits {
        &self.0[support.get() as usize - 1]
    }

    pub fn keep(&mut self, Total { newest, bits }: Total) -> Support {
        let pairs = bits.iter().zip(self.bits(newest));
        if pairs.fold(0, |differences, (own, other)| differences | (own ^ other)) == 0 {
            return newest;
        }
        self.0.push(bits);
        Support::new(self.0.len() as u32).expect("a set was just added")
    }

    pub fn has(&self, support: Support, bit: usize) -> bool {
        self.bits(support)[bit / 64] >> (bit % 64) & 1 == 1
    }
}

#[test]
fn differences_in_two_words_do_not_cancel() {
    let mut sets = Sets::with_capacity(0);
    for other in 1..384 {
        let (mut both, mut again) = (Total::NONE, Total::NONE);
        both.insert(0);
        both.insert(other);
        let support = sets.keep(both);
        assert_eq!(Vec::from_iter((0..384).filter(|&bit| sets.has(support, bit))), [0, other]);
        again.add(&sets, support);
        assert_eq!(sets.keep(again), support);
    }
}
