//! The nodes of a certificate, packed. A [`Rule`] takes 80 bytes, and a packed one about 30.

use super::{Kind, Parts, Rule};
use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A list of rules whose types and terms are rows. In JSON it is a plain list.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Nodes {
    /// Each with the ends, in `numbers`, of its types or paths, its terms and its premises. In
    /// place of types, a linear node has the start and the end of its `coefficients`.
    pub(crate) heads: Vec<(Kind, [u32; 3])>,
    pub(crate) numbers: Vec<u32>,
    pub(crate) coefficients: Vec<String>,
}

/// The methods that take a node panic if there is no such node.
impl Nodes {
    pub fn len(&self) -> usize {
        self.heads.len()
    }

    pub fn is_empty(&self) -> bool {
        self.heads.is_empty()
    }

    pub fn push(&mut self, rule: Rule<u32, u32>) {
        let Parts { kind, types, terms, paths, coefficients, premises } = Parts::from(&rule);
        let place = |length| u32::try_from(length).expect("no certificate is that large");
        self.numbers.extend(paths);
        if kind == Kind::Linear {
            let start = self.coefficients.len();
            self.coefficients.extend_from_slice(coefficients);
            self.numbers.extend([start, self.coefficients.len()].map(place));
        }
        let ends = [types, terms, premises].map(|list| {
            self.numbers.extend(list);
            place(self.numbers.len())
        });
        self.heads.push((kind, ends));
    }

    #[inline(always)]
    pub(crate) fn parts(&self, node: u32) -> Parts<'_, u32, u32> {
        let start = node.checked_sub(1).map_or(0, |before| self.heads[before as usize].1[2]);
        let (kind, ends) = self.heads[node as usize];
        let first = &self.numbers[start as usize..ends[0] as usize];
        Parts {
            kind,
            types: first,
            paths: first,
            terms: self.terms(node),
            premises: self.premises(node),
            coefficients: if kind == Kind::Linear {
                &self.coefficients[first[0] as usize..first[1] as usize]
            } else {
                &[]
            },
        }
    }

    pub fn get(&self, node: u32) -> Rule<u32, u32> {
        self.parts(node).into()
    }

    pub fn premises(&self, node: u32) -> &[u32] {
        let [_, start, end] = self.heads[node as usize].1;
        &self.numbers[start as usize..end as usize]
    }

    pub(crate) fn terms(&self, node: u32) -> &[u32] {
        let [start, end, _] = self.heads[node as usize].1;
        &self.numbers[start as usize..end as usize]
    }

    pub fn law(&self, node: u32) -> Option<u32> {
        if let Kind::Law(fact) = self.heads[node as usize].0 { Some(fact) } else { None }
    }

    pub fn iter(&self) -> impl Iterator<Item = Rule<u32, u32>> {
        (0..self.len() as u32).map(|node| self.get(node))
    }
}

impl FromIterator<Rule<u32, u32>> for Nodes {
    fn from_iter<Rules: IntoIterator<Item = Rule<u32, u32>>>(rules: Rules) -> Self {
        let mut nodes = Self::default();
        rules.into_iter().for_each(|rule| nodes.push(rule));
        nodes
    }
}

impl Serialize for Nodes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}

impl<'a> Deserialize<'a> for Nodes {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Packer)
    }
}

struct Packer;

impl<'a> Visitor<'a> for Packer {
    type Value = Nodes;

    fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("a sequence")
    }

    fn visit_seq<Rules: SeqAccess<'a>>(self, mut rules: Rules) -> Result<Nodes, Rules::Error> {
        std::iter::from_fn(|| rules.next_element::<Rule<_, _>>().transpose()).collect()
    }
}
