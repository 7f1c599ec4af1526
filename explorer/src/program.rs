//! What is explored: a contract and code, over kernel terms, with every call replaced by its body.
//!
//! Code keeps what it has read in free variables of the logic. Its terms read no state, unless they
//! are said to be predicates or relations.

use rgcert_checker::TermId;

/// The caller's number for a place in its sources.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Site(pub usize);

/// A predicate or a relation that a run must not break.
#[derive(Clone, Debug)]
pub struct Claim {
    pub term: TermId,
    /// Such as "the guarantee `x' ≥ x`".
    pub description: String,
    pub site: Site,
}

#[derive(Clone, Debug)]
pub struct Program {
    pub site: Site,
    /// The free variable for the first state.
    pub start: TermId,
    /// Predicates on the first state.
    pub requires: Vec<TermId>,
    /// Relations on each step of the environment. With `None` it takes no step.
    pub relies: Option<Vec<TermId>>,
    /// Predicates that hold at the start, and that the environment keeps.
    pub always: Vec<Claim>,
    pub guarantees: Vec<Claim>,
    pub ensures: Vec<Claim>,
    pub must_end: bool,
    /// The variables that hold locals.
    pub locals: Vec<TermId>,
    pub code: Code,
}

/// A variable, or an element of a family.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub variable: TermId,
    pub index: Option<TermId>,
}

#[derive(Clone, Debug)]
pub enum Code {
    Sequence(Vec<Code>),
    Do(Site, Basic),
    If(TermId, Box<[Code; 2]>),
    /// Runs the first part, and then, for as long as the condition holds, the second and the first.
    Loop(Site, TermId, Box<[Code; 2]>),
    Choice(Vec<Code>),
    Parallel(Vec<Code>),
    Threads {
        index: TermId,
        set: TermId,
        body: Box<Code>,
    },
}

#[derive(Clone, Debug)]
pub enum Basic {
    /// A step that changes nothing.
    Idle,
    /// Reads each place into its free variable, in any order, and then computes the results.
    Evaluate {
        reads: Vec<(TermId, Place)>,
        results: Vec<(TermId, TermId)>,
    },
    Write(Place, TermId),
    /// A step in the relation that changes only the frame, if there is one. It waits for such a step.
    Atomic {
        frame: Option<Vec<Place>>,
        relation: TermId,
    },
    /// Gives free variables the values of functions of the state, and then checks predicates.
    Check {
        bindings: Vec<(TermId, TermId)>,
        claims: Vec<Claim>,
        /// Whether nobody can take a step between the arrival here and the check.
        is_immediate: bool,
    },
}

impl Code {
    pub const NIL: Self = Self::Sequence(Vec::new());

    /// Calls `visit` for this and each part of it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        let parts = match self {
            Self::Sequence(parts) | Self::Choice(parts) | Self::Parallel(parts) => &parts[..],
            Self::If(_, parts) | Self::Loop(_, _, parts) => &parts[..],
            Self::Threads { body, .. } => std::slice::from_ref(&**body),
            Self::Do(..) => &[],
        };
        parts.iter().for_each(|part| part.walk(visit));
    }
}

impl Program {
    /// Every term of the contract and of the code.
    pub(crate) fn terms(&self) -> Vec<TermId> {
        let claims = self.always.iter().chain(&self.guarantees).chain(&self.ensures);
        let mut terms = Vec::from_iter(claims.map(|it| it.term));
        terms.extend(self.requires.iter().chain(self.relies.iter().flatten()));
        let of_place = |place: &Place| [place.variable].into_iter().chain(place.index);
        self.code.walk(&mut |code| match code {
            Code::If(term, _) | Code::Loop(_, term, _) | Code::Threads { set: term, .. } => {
                terms.push(*term);
            }
            Code::Do(_, Basic::Evaluate { reads, results }) => {
                terms.extend(reads.iter().flat_map(|it| of_place(&it.1)));
                terms.extend(results.iter().map(|it| it.1));
            }
            Code::Do(_, Basic::Write(place, value)) => {
                terms.extend(of_place(place).chain([*value]))
            }
            Code::Do(_, Basic::Atomic { frame, relation }) => {
                terms.extend(frame.iter().flatten().flat_map(of_place).chain([*relation]));
            }
            Code::Do(_, Basic::Check { bindings, claims, .. }) => {
                terms.extend(bindings.iter().map(|it| it.1).chain(claims.iter().map(|it| it.term)));
            }
            _ => {}
        });
        terms
    }
}
