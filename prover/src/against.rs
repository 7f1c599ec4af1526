//! Whether a checked certificate proves the statements of a source file.

use rgcert_checker::certificate::{Declaration, Kind};
use rgcert_checker::limits::with_large_stack;
use rgcert_checker::rules::Statement;
use rgcert_checker::{Term, TermId, Theory, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};

/// One way in which the certificate departs from the source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Difference {
    /// The program variables, their types or their order.
    State,
    MissingDeclaration(String),
    ChangedDeclaration(String),
    /// The index is that of the source's fact.
    MissingTheorem(usize),
    ChangedTheorem(usize),
}

/// `proved` may hold further lemmas, and further constants and definitions for them.
///
/// ```
/// use rgcert_checker::check;
/// use rgcert_prover::against::{Difference, differences};
/// use rgcert_prover::{Source, certify, statements};
///
/// let source = |lemma| Source::new("a.rg".as_ref(), &format!("theory A lemma {lemma}")).into();
/// let proved = check(certify(&source("next (n : int): n < n + 1 by logic")).unwrap())?;
/// let same = check(statements(&source("next (k : int): k < k + 1 by sorry")).unwrap())?;
/// let other = check(statements(&source("next (n : int): n < n + 2 by sorry")).unwrap())?;
/// assert!(differences(&same, &proved).is_empty());
/// assert!(matches!(differences(&other, &proved)[..], [Difference::ChangedTheorem(_)]));
/// # Ok::<(), rgcert_checker::Error>(())
/// ```
pub fn differences(stated: &Theory, proved: &Theory) -> Vec<Difference> {
    with_large_stack(|| {
        Comparison { stated, proved, params: Vec::new(), alike: FxHashSet::default() }.run()
    })
}

struct Comparison<'a> {
    stated: &'a Theory,
    proved: &'a Theory,
    /// The parameters of the two statements being compared, whose names do not matter.
    params: Vec<(TermId, TermId)>,
    alike: FxHashSet<(TermId, TermId)>,
}

impl Comparison<'_> {
    fn run(&mut self) -> Vec<Difference> {
        let (stated, proved) = (self.stated, self.proved);
        let mut found = Vec::new();
        let names = |theory: &Theory| -> Vec<_> {
            theory
                .terms()
                .variables()
                .iter()
                .map(|&variable| theory.terms().name(variable).map(String::from))
                .collect()
        };
        if names(stated) != names(proved) {
            found.push(Difference::State);
        }
        let declarations: FxHashMap<_, _> =
            proved.declarations().iter().map(|it| (&it.name, it)).collect();
        for wanted in stated.declarations() {
            match declarations.get(&wanted.name) {
                None => found.push(Difference::MissingDeclaration(wanted.name.clone())),
                Some(given) if !self.declaration(wanted, given) => {
                    found.push(Difference::ChangedDeclaration(wanted.name.clone()))
                }
                Some(_) => {}
            }
        }
        let theorems: FxHashMap<_, _> = proved
            .theorems()
            .into_iter()
            .map(|at| &proved.facts()[at])
            .map(|it| (&it.name, it))
            .collect();
        for index in stated.theorems() {
            let wanted = &stated.facts()[index];
            match theorems.get(&wanted.name) {
                None => found.push(Difference::MissingTheorem(index)),
                Some(given) if !self.statement(&wanted.statement, &given.statement) => {
                    found.push(Difference::ChangedTheorem(index))
                }
                Some(_) => {}
            }
        }
        found
    }

    fn declaration(&mut self, wanted: &Declaration, given: &Declaration) -> bool {
        self.ty(wanted.ty, given.ty)
            && match (wanted.kind, given.kind) {
                (Kind::Definition(a), Kind::Definition(b)) => self.term(a, b),
                (a, b) => a == b,
            }
    }

    fn statement(&mut self, wanted: &Statement, given: &Statement) -> bool {
        self.params = wanted.params.iter().copied().zip(given.params.iter().copied()).collect();
        self.alike.clear();
        let parts = |it: &Statement| [&it.params[..], &it.premises, &[it.conclusion]].concat();
        (wanted.params.len(), wanted.premises.len()) == (given.params.len(), given.premises.len())
            && parts(wanted).into_iter().zip(parts(given)).all(|(a, b)| self.term(a, b))
    }

    /// Distinct types never print alike.
    fn ty(&self, wanted: TypeId, given: TypeId) -> bool {
        self.stated.terms().types.show(wanted) == self.proved.terms().types.show(given)
    }

    fn term(&mut self, wanted: TermId, given: TermId) -> bool {
        if self.alike.contains(&(wanted, given)) {
            return true;
        }
        let (ours, theirs) = (self.stated.terms(), self.proved.terms());
        let same_name = ours.name(wanted) == theirs.name(given);
        let alike = match (ours.get(wanted), theirs.get(given)) {
            (Term::Builtin(_, a), Term::Builtin(_, b)) => same_name && self.ty(a, b),
            (Term::Declared(_), Term::Declared(_)) => same_name,
            (Term::Free(_, a), Term::Free(_, b)) => {
                self.params.contains(&(wanted, given)) && self.ty(a, b)
            }
            (Term::Bound(i, _), Term::Bound(j, _)) => i == j,
            (Term::Number(_), Term::Number(_)) => ours.as_number(wanted) == theirs.as_number(given),
            (Term::App(f, x), Term::App(g, y)) => self.term(f, g) && self.term(x, y),
            (Term::Lam(a, x), Term::Lam(b, y)) => self.ty(a, b) && self.term(x, y),
            _ => false,
        };
        if alike {
            self.alike.insert((wanted, given));
        }
        alike
    }
}
