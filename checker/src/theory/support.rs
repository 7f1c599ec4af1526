//! What each node and fact rests on.

use std::num::NonZeroU32;

/// Bit 0 stands for a hole, and each other bit for a trusted fact of the certificate.
type Bits = [u64; 6];

/// What one vertex depends on.
#[derive(Clone, Copy, Debug)]
pub struct Support {
    /// 1 more than the number of facts up to the last that it uses.
    pub reach: NonZeroU32,
    /// A number in [`Sets`].
    set: u32,
}

/// The sets that supports refer to. The first is empty.
#[derive(Debug)]
pub struct Sets(Vec<Bits>);

/// The supports of what a vertex depends on, added up.
pub struct Total {
    /// With the newest of the sets, which is the likeliest to hold all the others.
    pub greatest: Support,
    bits: Bits,
}

impl Total {
    pub const NONE: Self =
        Self { greatest: Support { reach: NonZeroU32::MIN, set: 0 }, bits: [0; 6] };

    pub fn insert(&mut self, bit: usize) {
        self.bits[bit / 64] |= 1 << (bit % 64);
    }

    pub fn add(&mut self, sets: &Sets, other: Support) {
        let Support { reach, set } = self.greatest;
        self.greatest = Support { reach: reach.max(other.reach), set: set.max(other.set) };
        self.bits.iter_mut().zip(&sets.0[other.set as usize]).for_each(|(own, new)| *own |= new);
    }
}

impl Sets {
    pub fn with_capacity(vertices: usize) -> Self {
        let mut sets = Vec::with_capacity(vertices + 1);
        sets.push(Bits::default());
        Self(sets)
    }

    pub fn keep(&mut self, Total { greatest, bits }: Total) -> Support {
        let pairs = bits.iter().zip(&self.0[greatest.set as usize]);
        if pairs.fold(0, |differences, (own, other)| differences | (own ^ other)) == 0 {
            return greatest;
        }
        self.0.push(bits);
        Support { set: self.0.len() as u32 - 1, ..greatest }
    }

    pub fn has(&self, support: Support, bit: usize) -> bool {
        self.0[support.set as usize][bit / 64] >> (bit % 64) & 1 == 1
    }
}
