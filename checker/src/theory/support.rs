//! What each node and fact rests on: holes, and trusted facts.

/// Something that is taken without proof.
#[derive(Clone, Copy)]
pub enum Ground {
    Hole,
    /// By its position among the trusted facts of the certificate.
    Trusted(usize),
}

/// The set of grounds of one node or fact.
#[derive(Clone, Copy)]
pub struct Support(usize);

/// A matrix of bits, with a row for each node and each fact, and a column for each ground.
#[derive(Debug)]
pub struct Supports {
    nodes: usize,
    row_length: usize,
    words: Vec<u64>,
}

impl Supports {
    /// Every set starts empty.
    pub fn new(nodes: usize, facts: usize, trusted_facts: usize) -> Self {
        let row_length = (1 + trusted_facts).div_ceil(64);
        Self { nodes, row_length, words: vec![0; (nodes + facts) * row_length] }
    }

    pub fn of_node(&self, node: u32) -> Support {
        assert!((node as usize) < self.nodes, "there is no node {node}");
        Support(node as usize * self.row_length)
    }

    pub fn of_fact(&self, fact: usize) -> Support {
        Support((self.nodes + fact) * self.row_length)
    }

    pub fn has(&self, support: Support, ground: Ground) -> bool {
        let (word, bit) = position(support, ground);
        self.words[word] & bit != 0
    }

    pub fn insert(&mut self, support: Support, ground: Ground) {
        let (word, bit) = position(support, ground);
        self.words[word] |= bit;
    }

    /// Adds all that `other` has.
    pub fn extend(&mut self, support: Support, other: Support) {
        for at in 0..self.row_length {
            self.words[support.0 + at] |= self.words[other.0 + at];
        }
    }
}

fn position(support: Support, ground: Ground) -> (usize, u64) {
    let column = if let Ground::Trusted(number) = ground { 1 + number } else { 0 };
    (support.0 + column / 64, 1 << (column % 64))
}

#[test]
fn a_set_holds_any_number_of_trusted_facts() {
    for count in [63, 64, 65, 384, 1_000] {
        let mut supports = Supports::new(2, 1, count);
        let [node, other, fact] = [supports.of_node(0), supports.of_node(1), supports.of_fact(0)];
        supports.insert(node, Ground::Trusted(count - 1));
        supports.insert(fact, Ground::Hole);
        supports.extend(fact, node);
        let trusted = |set| {
            (0..count).filter(|&it| supports.has(set, Ground::Trusted(it))).collect::<Vec<_>>()
        };
        assert_eq!([node, other, fact].map(trusted), [vec![count - 1], vec![], vec![count - 1]]);
        assert_eq!(
            [node, other, fact].map(|it| supports.has(it, Ground::Hole)),
            [false, false, true]
        );
    }
}
