//! What the kernel prints, the parser reads back as the same term.

mod random;

use rgcert_checker::rules::Statement;
use rgcert_checker::{Term, TermId, Terms, check};
use rgcert_prover::{Source, library, statements};

/// A statement with nothing implicit, and without the names of its bound variables.
fn spelled_out(terms: &Terms, statement: &Statement) -> Vec<String> {
    fn spell(terms: &Terms, id: TermId) -> String {
        let ty = terms.types.show(terms.type_of(id));
        match (terms.get(id), terms.as_number(id)) {
            (_, Some(number)) => number.to_string(),
            (Term::App(f, x), _) => format!("({} {})", spell(terms, f), spell(terms, x)),
            (Term::Lam(from, body), _) => {
                format!("(λ{}. {})", terms.types.show(from), spell(terms, body))
            }
            (Term::Bound(index, _), _) => format!("#{index}"),
            (Term::Declared(index), _) => format!("declared{index}"),
            (Term::Free(..), _) => format!("?{}<{ty}>", terms.name(id).unwrap()),
            _ => format!("{}<{ty}>", terms.name(id).unwrap()),
        }
    }
    let parts = statement.params.iter().chain(&statement.premises).chain([&statement.conclusion]);
    parts.map(|&part| spell(terms, part)).collect()
}

/// Prints all the statements into one source, and requires that it states just them.
fn assert_round_trip(declarations: &str, terms: &mut Terms, originals: &[Statement]) {
    let mut theorems = Vec::new();
    for (at, statement) in originals.iter().enumerate() {
        let printed = terms.show_statement(&format!("t{at}"), statement).unwrap();
        // The kernel does not know the names of assumptions.
        let named =
            |(at, line): (usize, &str)| line.replace("  assumes ", &format!(" assumes h{at}: "));
        theorems.push(printed.lines().enumerate().map(named).collect::<String>());
    }
    let lines: String = theorems.iter().map(|it| format!("theorem {it} by sorry\n")).collect();
    let source =
        Source::new("printed.rg".as_ref(), &format!("theory Printed {declarations}\n{lines}"));
    let theory = match statements(&source.into()) {
        Ok(certificate) => check(certificate).unwrap(),
        Err(errors) => {
            let with_line = |error: &rgcert_prover::Diagnostic| {
                let (line, _) = error.source.lines_around(error.problem.span);
                format!("{error}\n{}", &error.source.text[line.start..line.end])
            };
            panic!("{}", errors.iter().map(with_line).collect::<String>())
        }
    };
    assert_eq!(theory.theorems().len(), originals.len());
    let changed =
        originals.iter().zip(theory.theorems()).zip(theorems).filter(|((original, read), _)| {
            spelled_out(terms, original)
                != spelled_out(theory.terms(), &theory.facts()[*read].statement)
        });
    let changed: Vec<_> = changed.map(|(_, text)| text).collect();
    assert!(changed.is_empty(), "read as something else:\n{}", changed.join("\n"));
}

#[test]
fn every_law_reads_back() {
    let theory = check(library::certificate()).unwrap();
    let laws: Vec<_> = theory.facts().iter().map(|fact| fact.statement.clone()).collect();
    assert!(laws.len() > 400);
    assert_round_trip("", &mut theory.terms().clone(), &laws);
}

#[test]
fn random_statements_read_back() {
    let mut generator = random::Generator::new(1);
    let statements: Vec<_> = (0..2_000).map(|_| generator.statement()).collect();
    assert_round_trip(random::DECLARATIONS, &mut generator.terms, &statements);
}
