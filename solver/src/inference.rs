//! Why a clause holds. No proof node is made for it unless the final refutation uses it.

use crate::builder::{Builder, Built, Instance, Stop, Thm};
use rgcert_checker::TermId;
use std::rc::Rc;

type Prove = dyn Fn(&mut Builder, &[Thm]) -> Built<Thm>;

/// Premises, a conclusion, and a way to prove it from theorems of exactly these premises.
#[derive(Clone)]
pub struct Inference {
    pub premises: Vec<TermId>,
    pub conclusion: TermId,
    pub prove: Rc<Prove>,
}

impl Inference {
    pub fn new(
        premises: Vec<TermId>,
        conclusion: TermId,
        prove: impl Fn(&mut Builder, &[Thm]) -> Built<Thm> + 'static,
    ) -> Self {
        Self { premises, conclusion, prove: Rc::new(prove) }
    }

    pub fn theorem(builder: &Builder, thm: Thm) -> Self {
        Self::new(Vec::new(), builder.conclusion(thm), move |_, _| Ok(thm))
    }

    /// The law `name` with these terms for its parameters.
    pub fn law(builder: &mut Builder, name: &str, terms: &[TermId]) -> Built<Self> {
        let fact = builder.find_law(name)?;
        let statement = builder.fact(fact).statement.clone();
        let mut instance = Instance::default();
        let mut pairs = statement.params.iter().zip(terms);
        if !pairs.all(|(&param, &term)| builder.matches(param, term, &mut instance)) {
            return Err(Stop::Misapplied(name.into()));
        }
        let mut fill =
            |formula| builder.terms.substitute(formula, &instance.types, &instance.terms);
        let premises =
            statement.premises.iter().copied().map(&mut fill).collect::<Result<_, _>>()?;
        let (name, terms) = (name.to_owned(), terms.to_vec());
        Ok(Self::new(premises, fill(statement.conclusion)?, move |builder, premises| {
            builder.law(&name, &terms, premises)
        }))
    }
}

#[derive(Clone)]
pub enum Reason {
    Inference(Inference),
    Gate(Gate),
}

/// A formula and the two that fix its value.
#[derive(Clone, Copy)]
pub struct Gate {
    pub connective: &'static Connective,
    /// The whole, the left part and the right part.
    pub formulas: [TermId; 3],
    /// A theorem of the whole, which then has no variable of its own.
    pub proved: Option<Thm>,
}

/// One of [`Gate::formulas`], counted from 1, and negative if negated.
pub type Part = i8;
pub const WHOLE: Part = 1;
const LEFT: Part = 2;
const RIGHT: Part = 3;

/// A law, its premises and its conclusion.
pub type GateLaw = (&'static str, &'static [Part], Part);

pub struct Connective {
    /// One law for each clause.
    pub clauses: &'static [GateLaw],
    /// The same clauses read in other directions, in one node instead of five.
    pub shortcuts: &'static [GateLaw],
}

pub const AND: Connective = Connective {
    clauses: &[
        ("and-left", &[WHOLE], LEFT),
        ("and-right", &[WHOLE], RIGHT),
        ("and-intro", &[LEFT, RIGHT], WHOLE),
    ],
    shortcuts: &[
        ("and-fails.left", &[-LEFT], -WHOLE),
        ("and-fails.right", &[-RIGHT], -WHOLE),
        ("not-and.left", &[-WHOLE, RIGHT], -LEFT),
        ("not-and.right", &[-WHOLE, LEFT], -RIGHT),
    ],
};

pub const OR: Connective = Connective {
    clauses: &[
        ("or-intro.left", &[LEFT], WHOLE),
        ("or-intro.right", &[RIGHT], WHOLE),
        ("or-resolve.right", &[WHOLE, -LEFT], RIGHT),
    ],
    shortcuts: &[
        ("or-resolve.left", &[WHOLE, -RIGHT], LEFT),
        ("not-or.left", &[-WHOLE], -LEFT),
        ("not-or.right", &[-WHOLE], -RIGHT),
        ("or-fails", &[-LEFT, -RIGHT], -WHOLE),
    ],
};

pub const IMPLIES: Connective = Connective {
    clauses: &[
        ("not-implies.left", &[-WHOLE], LEFT),
        ("not-implies.right", &[-WHOLE], -RIGHT),
        ("modus-ponens", &[WHOLE, LEFT], RIGHT),
    ],
    shortcuts: &[("modus-tollens", &[WHOLE, -RIGHT], -LEFT)],
};

pub const IFF: Connective = Connective {
    clauses: &[
        ("iff-forward", &[WHOLE, LEFT], RIGHT),
        ("iff-backward", &[WHOLE, RIGHT], LEFT),
        ("iff-both", &[LEFT, RIGHT], WHOLE),
        ("iff-neither", &[-LEFT, -RIGHT], WHOLE),
    ],
    shortcuts: &[
        ("iff-forward-not", &[WHOLE, -LEFT], -RIGHT),
        ("iff-backward-not", &[WHOLE, -RIGHT], -LEFT),
        ("differ.left", &[-WHOLE, RIGHT], -LEFT),
        ("differ.right", &[-WHOLE, LEFT], -RIGHT),
        ("differ-not.left", &[-WHOLE, -RIGHT], LEFT),
        ("differ-not.right", &[-WHOLE, -LEFT], RIGHT),
    ],
};

/// `a = b` on integers, with the parts `a ≤ b` and `b ≤ a`.
pub const EQUAL_INTEGERS: Connective = Connective {
    clauses: &[
        ("equal-at-most", &[WHOLE], LEFT),
        ("equal-at-least", &[WHOLE], RIGHT),
        ("at-most-antisym", &[LEFT, RIGHT], WHOLE),
    ],
    shortcuts: &[
        ("unequal-intro.above", &[-LEFT], -WHOLE),
        ("unequal-intro.below", &[-RIGHT], -WHOLE),
        ("unequal-elim.above", &[-WHOLE, RIGHT], -LEFT),
        ("unequal-elim.below", &[-WHOLE, LEFT], -RIGHT),
    ],
};

impl Gate {
    /// Whether a law of the connective says anything that is not known already.
    pub fn needs(&self, &(_, premises, conclusion): &GateLaw) -> bool {
        self.proved.is_none() || (conclusion != WHOLE && !premises.contains(&-WHOLE))
    }

    pub fn open_premises(&self, law: &GateLaw) -> impl Iterator<Item = Part> + use<> {
        let is_proved = self.proved.is_some();
        law.1.iter().copied().filter(move |&part| !(is_proved && part == WHOLE))
    }

    pub fn formula(&self, part: Part) -> TermId {
        self.formulas[usize::from(part.unsigned_abs()) - 1]
    }

    pub fn inference(self, builder: &mut Builder, law: &GateLaw) -> Built<Inference> {
        let mut signed = |part: Part| match part {
            0.. => Ok(self.formula(part)),
            _ => builder.formula("not", &[self.formula(part)]),
        };
        let premises = self.open_premises(law).map(&mut signed).collect::<Built<_>>()?;
        let (name, conclusion) = (law.0, signed(law.2)?);
        Ok(Inference::new(premises, conclusion, move |builder, premises| {
            builder.conclude(name, conclusion, &[self.proved.as_slice(), premises].concat())
        }))
    }
}

/// `head(lefts) = head(rights)`, from an equation for each argument that differs.
/// `None` if none does.
pub fn congruent(
    builder: &mut Builder,
    head: TermId,
    lefts: &[TermId],
    equations: &[Option<Thm>],
) -> Built<Option<Thm>> {
    let (mut arguments, mut so_far) = (lefts.to_vec(), None);
    for (at, equation) in equations.iter().enumerate() {
        let Some(equation) = *equation else { continue };
        let ty = builder.terms.type_of(arguments[at]);
        arguments[at] = builder.terms.bound(0, ty)?;
        let body = builder.terms.apply_all(head, &arguments)?;
        let context = builder.terms.lambda(ty, body)?;
        let step = builder.congruence(context, equation)?;
        arguments[at] = builder.right(equation)?;
        so_far = Some(chain(builder, so_far, step)?);
    }
    Ok(so_far)
}

/// Extends a chain of equations, which may still be empty.
pub fn chain(builder: &mut Builder, so_far: Option<Thm>, step: Thm) -> Built<Thm> {
    so_far.map_or(Ok(step), |so_far| builder.trans(so_far, step))
}
