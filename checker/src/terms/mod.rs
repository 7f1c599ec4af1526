//! Simply typed λ-terms with de Bruijn indices, hash-consed: each is stored once.
//!
//! Every stored term is well typed and in βη-normal form, so two terms are convertible exactly
//! when their ids are equal. The one exception is made for printing, by [`Terms::named_lambda`].

mod inspect;
mod signature;
mod substitute;

use crate::limits::{Meter, NAME_BYTES, TERM_DEPTH, TERMS, within};
use crate::{Fault, IndexMap, IndexSet, Type, TypeId, Types, names};
use num_bigint::BigUint;
use signature::Signature;

/// A term in one [`Terms`]. Its parts have smaller ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TermId(u32);

/// The outermost shape of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    /// An instance of a constant of the logic; see [`Terms::builtin_name`].
    Builtin(u32, TypeId),
    /// What a declaration introduces; see [`Terms::declared_names`].
    Declared(u32),
    /// A free variable; see [`Terms::name`].
    Free(u32, TypeId),
    Bound(u32, TypeId),
    /// A natural number of type `int`; see [`Terms::as_number`].
    Number(u32),
    App(TermId, TermId),
    Lam(TypeId, TermId),
}

/// A position in the store's list of names.
type NameId = u32;
/// The position of the empty name.
const UNNAMED: NameId = 0;

/// A bound variable whose binder is outside the term.
type Loose = (u32, TypeId);
/// The position of the empty list of loose variables.
const CLOSED: u32 = 0;

/// What would otherwise take a walk over a term to find out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Summary {
    ty: TypeId,
    /// The position of its list of loose variables.
    loose: u32,
    /// About how long it is when written out. It saturates.
    size: u32,
    depth: u16,
    pub has_free: bool,
    pub polymorphic: bool,
    /// For a function: what to call its argument when printing. It has no bearing on identity.
    suggested_name: NameId,
}

/// A store of terms. It only grows, so an id keeps its meaning.
///
/// ```
/// use rgcert_checker::{TypeId, trusted};
///
/// let (mut terms, _laws) = trusted::load();
/// let (n, one) = (terms.free("n", TypeId::INT)?, terms.number(1_u8.into())?);
/// let sum = terms.call("plus", &[n, n], TypeId::INT)?;
/// let double = terms.bind(n, sum)?;
/// let applied = terms.apply(double, one)?;
/// assert_eq!(terms.show(applied)?, "1 + 1");
/// # Ok::<(), rgcert_checker::Fault>(())
/// ```
#[derive(Clone, Debug)]
pub struct Terms {
    pub types: Types,
    pub(crate) signature: Signature,
    /// By [`TermId`]. Only a [`Terms::named_lambda`] has a name in its key.
    table: IndexMap<(Term, NameId), Summary>,
    /// The names of free variables and of binders.
    names: IndexSet<String>,
    numerals: IndexSet<BigUint>,
    /// Each in ascending order.
    loose_lists: IndexSet<Vec<Loose>>,
    /// One after the other; see [`Assumptions`](crate::rules::Assumptions).
    pub(crate) assumption_sets: Vec<TermId>,
    pub(crate) meter: Meter,
}

impl Default for Terms {
    fn default() -> Self {
        let (types, signature, table, numerals, assumption_sets, meter) = Default::default();
        let names = IndexSet::from_iter([String::new()]);
        let loose_lists = IndexSet::from_iter([Vec::new()]);
        Self { types, signature, table, names, numerals, loose_lists, assumption_sets, meter }
    }
}

impl Terms {
    pub fn free(&mut self, name: &str, ty: TypeId) -> Result<TermId, Fault> {
        within(name.len(), NAME_BYTES, "bytes in a name")?;
        let name = self.names.insert_full(name.into()).0 as u32;
        self.leaf(Term::Free(name, ty), ty)
    }

    pub fn bound(&mut self, index: u32, ty: TypeId) -> Result<TermId, Fault> {
        within(index as usize, TERM_DEPTH, "nested binders")?;
        self.leaf(Term::Bound(index, ty), ty)
    }

    pub fn number(&mut self, value: BigUint) -> Result<TermId, Fault> {
        let index = self.numerals.insert_full(value).0 as u32;
        self.leaf(Term::Number(index), TypeId::INT)
    }

    /// `function argument`, β-reduced.
    pub fn apply(&mut self, function: TermId, argument: TermId) -> Result<TermId, Fault> {
        let term = Term::App(function, argument);
        if let Some(id) = self.find(term, UNNAMED) {
            return Ok(id);
        }
        let (f, x) = (*self.summary(function), *self.summary(argument));
        let ty = match self.types.get(f.ty) {
            Type::Fun(from, to) if from == x.ty => to,
            _ => return Err(Fault::IllTyped),
        };
        let loose = match (f.loose, x.loose) {
            (CLOSED, only) | (only, CLOSED) => only,
            (one, other) if one == other => one,
            _ => self.loose_list([self.loose(function), self.loose(argument)].concat())?,
        };
        if let Term::Lam(_, body) = self.get(function) {
            return self.beta(body, argument);
        }
        let summary = Summary {
            ty,
            loose,
            size: f.size.saturating_add(x.size),
            depth: f.depth.max(x.depth) + 1,
            has_free: f.has_free || x.has_free,
            polymorphic: f.polymorphic || x.polymorphic,
            suggested_name: UNNAMED,
        };
        self.add(term, UNNAMED, summary)
    }

    pub fn apply_all(&mut self, function: TermId, arguments: &[TermId]) -> Result<TermId, Fault> {
        arguments.iter().try_fold(function, |term, &argument| self.apply(term, argument))
    }

    /// The built-in constant `name`, at the type that takes `arguments` to `result`, applied.
    pub fn call(
        &mut self,
        name: &str,
        arguments: &[TermId],
        result: TypeId,
    ) -> Result<TermId, Fault> {
        let mut ty = result;
        for &argument in arguments.iter().rev() {
            ty = self.types.make(Type::Fun(self.type_of(argument), ty))?;
        }
        let function = self.builtin(name, ty)?;
        self.apply_all(function, arguments)
    }

    /// Binds index 0 of `body`, η-reduced.
    pub fn lambda(&mut self, from: TypeId, body: TermId) -> Result<TermId, Fault> {
        self.abstraction(UNNAMED, from, body)
    }

    /// Binds index 0 of `body` as its author wrote it: the name is part of the term, and there is
    /// no η-reduction. It means what [`Terms::lambda`] does, but has another id, so it is for
    /// printing and not for comparing. A string that is no name gives the plain `lambda`.
    pub fn named_lambda(
        &mut self,
        name: &str,
        from: TypeId,
        body: TermId,
    ) -> Result<TermId, Fault> {
        let name = self.binder_name_id(name);
        self.abstraction(name, from, body)
    }

    /// Suggests a name for the argument of `function`. The first valid suggestion stays.
    pub fn name_binder(&mut self, function: TermId, name: &str) {
        if matches!(self.types.get(self.type_of(function)), Type::Fun(..)) {
            let name = self.binder_name_id(name);
            self.suggest(function, name);
        }
    }

    fn suggest(&mut self, function: TermId, name: NameId) {
        let suggested = &mut self.table[function.0 as usize].suggested_name;
        if *suggested == UNNAMED {
            *suggested = name;
        }
    }

    fn binder_name_id(&mut self, name: &str) -> NameId {
        let is_valid = name.len() <= NAME_BYTES && names::is_name(name);
        if is_valid { self.names.insert_full(name.into()).0 as u32 } else { UNNAMED }
    }

    fn abstraction(&mut self, name: NameId, from: TypeId, body: TermId) -> Result<TermId, Fault> {
        let (term, inner) = (Term::Lam(from, body), *self.summary(body));
        if let Some(id) = self.find(term, name) {
            return Ok(id);
        }
        if self.loose(body).first().is_some_and(|&(index, ty)| index == 0 && ty != from) {
            return Err(Fault::IllTyped);
        }
        if let (UNNAMED, Term::App(function, argument)) = (name, self.get(body))
            && self.get(argument) == Term::Bound(0, from)
            && self.loose(function).first().is_none_or(|loose| loose.0 != 0)
        {
            return self.shift(function, -1);
        }
        let lower = |&(index, ty): &Loose| Some((index.checked_sub(1)?, ty));
        let summary = Summary {
            ty: self.types.make(Type::Fun(from, inner.ty))?,
            loose: self.loose_list(self.loose(body).iter().filter_map(lower).collect())?,
            size: inner.size.saturating_add(self.types.size(from) as u32),
            depth: inner.depth + 1,
            has_free: inner.has_free,
            polymorphic: inner.polymorphic || self.types.is_polymorphic(from),
            suggested_name: name,
        };
        self.add(term, name, summary)
    }

    fn leaf(&mut self, term: Term, ty: TypeId) -> Result<TermId, Fault> {
        if let Some(id) = self.find(term, UNNAMED) {
            return Ok(id);
        }
        let (size, loose) = match term {
            Term::Declared(index) => (self.declared_names()[index as usize].len(), CLOSED),
            Term::Free(index, _) => (self.names[index as usize].len(), CLOSED),
            Term::Number(index) => (self.numerals[index as usize].bits() as usize / 4, CLOSED),
            Term::Bound(index, _) => (1, self.loose_list(vec![(index, ty)])?),
            _ => (1, CLOSED),
        };
        let summary = Summary {
            ty,
            loose,
            size: size.max(1) as u32,
            depth: 1,
            has_free: matches!(term, Term::Free(..)),
            polymorphic: self.types.is_polymorphic(ty),
            suggested_name: UNNAMED,
        };
        self.add(term, UNNAMED, summary)
    }

    /// The position of the list, in which each bound variable must have one type.
    fn loose_list(&mut self, mut list: Vec<Loose>) -> Result<u32, Fault> {
        self.meter.spend(list.len())?;
        list.sort_unstable();
        list.dedup();
        if list.windows(2).any(|pair| pair[0].0 == pair[1].0) {
            return Err(Fault::IllTyped);
        }
        if !self.loose_lists.contains(&list) {
            self.meter.keep(128 + 3 * size_of_val(&list[..]))?;
        }
        Ok(self.loose_lists.insert_full(list).0 as u32)
    }

    fn find(&self, term: Term, name: NameId) -> Option<TermId> {
        self.table.get_index_of(&(term, name)).map(|index| TermId(index as u32))
    }

    fn add(&mut self, term: Term, name: NameId, summary: Summary) -> Result<TermId, Fault> {
        within(summary.depth.into(), TERM_DEPTH, "levels in a term")?;
        within(self.table.len(), TERMS, "terms")?;
        Ok(TermId(self.table.insert_full((term, name), summary).0 as u32))
    }
}
