//! Proofs of the random provisos on which the prover is compared with z3.

#[expect(dead_code, reason = "the SMT-LIB half is for the comparison")]
#[path = "../../prover/tests/differential/random.rs"]
mod random;

use crate::session;
use random::{Family, Generator, RG_DECLARATIONS};
use rgcert_checker::Certificate;
use rgcert_exporter::Session;
use rgcert_prover::Source;

const SAMPLE: usize = 15;
/// As many as the comparison draws.
const FORMULAS: usize = 300;
/// In the order of the comparison's seeds.
const FAMILIES: [Family; 6] = [
    Family::Linear,
    Family::Division,
    Family::FunctionsAndArrays,
    Family::Sets,
    Family::Quantifiers,
    Family::Products,
];

fn prove(family: Family, lemmas: &str) -> Option<Certificate> {
    let text = format!("theory {family:?}\n{RG_DECLARATIONS}{lemmas}");
    rgcert_prover::certify(&Source::new("random.rg".as_ref(), &text).into()).ok()
}

/// The first formulas of the family that the prover proves.
fn sample(family: Family, seed: u64) -> Certificate {
    let mut generator = Generator { family, state: seed };
    let lemmas =
        (0..FORMULAS).map(|at| format!("lemma f{at}: {} by logic\n", generator.proviso().rg));
    let proved: Vec<_> = lemmas.filter(|it| prove(family, it).is_some()).take(SAMPLE).collect();
    assert_eq!(proved.len(), SAMPLE, "{family:?}");
    prove(family, &proved.concat()).unwrap()
}

pub fn samples() -> Vec<Session> {
    let samples = FAMILIES.into_iter().zip(1..).map(|(family, seed)| session(sample(family, seed)));
    let sessions: Vec<_> = samples.collect();
    let stated = sessions.iter().flat_map(|it| &it.theorems).filter(|it| it.lemma.is_some());
    assert_eq!(stated.count(), SAMPLE * FAMILIES.len());
    sessions
}
