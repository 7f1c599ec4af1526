//! No derived law holds with a premise left out. The kernel's own tests cover the trusted laws.

use crate::run::sources;
use rgcert_checker::certificate::Proof;
use rgcert_checker::rules::Rule;
use rgcert_checker::{Certificate, Fault, check};
use rgcert_prover::{Source, certify};

fn fault(certificate: Certificate) -> Fault {
    check(certificate).map(drop).unwrap_err().fault
}

#[test]
fn every_premise_of_every_derived_law_is_required() {
    let mut count = 0;
    for path in sources("laws") {
        let source = Source::decode(path.as_ref(), &std::fs::read(&path).unwrap()).unwrap();
        let certificate = certify(&source).unwrap();
        for (index, law) in (0..).zip(&certificate.facts) {
            let (Proof::Theorem(_), law) = (law.proof, &law.statement) else { continue };
            let expected = law.premises.len();
            for left_out in 0..expected {
                let mut restated = certificate.clone();
                restated.facts[index as usize].statement.premises.remove(left_out);
                assert_eq!(fault(restated), Fault::WrongConclusion);

                let (mut applied, first) = (certificate.clone(), certificate.nodes.len() as u32);
                law.premises.iter().for_each(|&premise| applied.nodes.push(Rule::Assume(premise)));
                let mut given = Vec::from_iter((first..).take(expected));
                given.remove(left_out);
                let (types, terms) = (law.type_params.clone(), law.params.clone());
                applied.nodes.push(Rule::Law(index, types.into(), terms.into(), given.into()));
                let missing = Fault::Count { what: "premises", expected, found: expected - 1 };
                assert_eq!(fault(applied), missing);
                count += 1;
            }
        }
    }
    assert!(count > 150, "{count}");
}
