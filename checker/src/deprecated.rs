//! What is kept only so that programs written against an earlier release still build. No verdict
//! uses any of it.

use crate::rules::List;
use crate::{Certificate, Theory};
use fixedbitset::FixedBitSet;
use petgraph::visit::{GraphBase, IntoNeighbors, Visitable};

impl Certificate {
    #[deprecated(note = "use `Certificate::from_json`")]
    #[doc(hidden)]
    pub fn from_compact_json(bytes: &[u8]) -> Option<Self> {
        serde_json::from_slice(bytes).ok()
    }
}

#[doc(hidden)]
impl GraphBase for Theory {
    type NodeId = u32;
    type EdgeId = (u32, u32);
}

#[doc(hidden)]
impl IntoNeighbors for &Theory {
    type Neighbors = smallvec::IntoIter<[u32; 4]>;

    fn neighbors(self, node: u32) -> Self::Neighbors {
        List::from_slice(self.rules().premises(node)).into_iter()
    }
}

#[doc(hidden)]
impl Visitable for Theory {
    type Map = FixedBitSet;

    fn visit_map(&self) -> FixedBitSet {
        FixedBitSet::with_capacity(self.rules().len())
    }

    fn reset_map(&self, map: &mut FixedBitSet) {
        *map = self.visit_map();
    }
}
