//! Simply typed λ-terms with de Bruijn indices, each stored once.
//!
//! Every stored term is well typed and in βη-normal form, so two terms are convertible exactly
//! when their ids are equal.

mod inspect;

use crate::limits::{Meter, NAME_BYTES, TERM_DEPTH, within};
use crate::store::{Entry, Pool, Store};
use crate::{Fault, TermId, Type, TypeId, Types, names};
use num_bigint::BigUint;
use rustc_hash::{FxHashMap, FxHasher};
use std::hash::BuildHasherDefault;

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

/// A bound variable whose binder is outside the term.
type Loose = (u32, TypeId);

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
#[derive(Clone, Debug, Default)]
pub struct Terms {
    pub types: Types,
    pub(crate) store: Store,
    /// Each in ascending order, and numbered from 1.
    loose_lists: Pool<Vec<Loose>>,
    builtins: Pool<&'static str, BuildHasherDefault<FxHasher>>,
    schemes: Vec<TypeId>,
    declared: Pool<String>,
    declared_types: Vec<TypeId>,
    /// The program variables; `slot(i)` is the name of the i-th.
    pub(crate) variables: Vec<TermId>,
    /// Those of the variables that are families, with the type of their elements.
    pub(crate) families: FxHashMap<TermId, TypeId>,
    free_names: Pool<String>,
    numerals: Pool<BigUint>,
    /// Suggestions for printing, with no bearing on identity.
    binder_names: FxHashMap<TermId, String>,
    /// One after the other; see [`Assumptions`](crate::rules::Assumptions).
    pub(crate) assumption_sets: Vec<TermId>,
    pub(crate) meter: Meter,
    pub(crate) recursion: usize,
}

impl Terms {
    /// Adds a constant of the logic, whose instances are those of `scheme`.
    pub fn add_builtin(&mut self, name: &'static str, scheme: TypeId) -> Result<(), Fault> {
        if self.scheme(name).is_some() {
            return Err(Fault::DuplicateName(name.into()));
        }
        self.builtins.number(name);
        self.schemes.push(scheme);
        Ok(())
    }

    /// Adds a constant about which nothing is known.
    pub fn declare(&mut self, name: &str, ty: TypeId) -> Result<TermId, Fault> {
        names::require(names::is_name, name)?;
        if self.is_declared(name) {
            return Err(Fault::DuplicateName(name.into()));
        }
        if self.types.is_polymorphic(ty) {
            return Err(Fault::BadDeclaration);
        }
        self.declared_types.push(ty);
        let index = self.declared.number(name.into());
        self.declared(index)
    }

    /// Adds a program variable: a function from states to `ty`.
    pub fn declare_variable(&mut self, name: &str, ty: TypeId) -> Result<TermId, Fault> {
        if !self.types.is_value(ty) {
            return Err(Fault::NotAValueType);
        }
        let reader = self.types.make(Type::Fun(TypeId::STATE, ty))?;
        let variable = self.declare(name, reader)?;
        self.variables.push(variable);
        Ok(variable)
    }

    /// Adds an array of `ty` whose elements have names, in place of the whole.
    pub fn declare_family(&mut self, name: &str, ty: TypeId) -> Result<TermId, Fault> {
        let array = self.types.make(Type::Array(ty))?;
        let family = self.declare_variable(name, array)?;
        self.families.insert(family, ty);
        Ok(family)
    }

    pub fn builtin(&mut self, name: &str, ty: TypeId) -> Result<TermId, Fault> {
        let unknown = || Fault::UnknownBuiltin(name.into());
        let index = self.builtins.find(name).ok_or_else(unknown)?;
        if let Ok(id) = self.store.find(Term::Builtin(index, ty)) {
            return Ok(id);
        }
        if !self.types.matches(self.schemes[index as usize], ty, &mut Vec::new()) {
            return Err(Fault::IllTyped);
        }
        self.leaf(Term::Builtin(index, ty), ty)
    }

    pub fn declared(&mut self, index: u32) -> Result<TermId, Fault> {
        let missing = Fault::NoSuch { what: "declaration", index };
        let ty = *self.declared_types.get(index as usize).ok_or(missing)?;
        self.leaf(Term::Declared(index), ty)
    }

    pub fn free(&mut self, name: &str, ty: TypeId) -> Result<TermId, Fault> {
        within(name.len(), NAME_BYTES, "bytes in a name")?;
        let name = self.free_names.number(name.into());
        self.leaf(Term::Free(name, ty), ty)
    }

    pub fn bound(&mut self, index: u32, ty: TypeId) -> Result<TermId, Fault> {
        within(index as usize, TERM_DEPTH, "nested binders")?;
        self.leaf(Term::Bound(index, ty), ty)
    }

    pub fn number(&mut self, value: BigUint) -> Result<TermId, Fault> {
        let index = self.numerals.number(value);
        self.leaf(Term::Number(index), TypeId::INT)
    }

    /// `function argument`, β-reduced.
    #[inline(always)]
    pub fn apply(&mut self, function: TermId, argument: TermId) -> Result<TermId, Fault> {
        let term = Term::App(function, argument);
        let vacancy = match self.store.find(term) {
            Ok(id) => return Ok(id),
            Err(vacancy) => vacancy,
        };
        let (f, x) = (*self.entry(function), *self.entry(argument));
        let ty = match self.types.get(f.ty) {
            Type::Fun(from, to) if from == x.ty => to,
            _ => return Err(Fault::IllTyped),
        };
        let loose = match (f.loose, x.loose) {
            (0, only) | (only, 0) => only,
            (one, other) if one == other => one,
            _ => self.loose_in_either(function, argument)?,
        };
        if let Term::Lam(_, body) = f.term {
            // A law that states `∀ x . P(x)` puts each variable for itself.
            let is_same = f.loose == 0 && matches!(x.term, Term::Bound(0, _));
            return if is_same { Ok(body) } else { self.beta(body, argument) };
        }
        let entry = Entry {
            term,
            ty,
            loose,
            size: f.size.saturating_add(x.size),
            depth: f.depth.max(x.depth) + 1,
            free: f.free | x.free,
            polymorphic: f.polymorphic || x.polymorphic,
        };
        self.store.add(entry, vacancy)
    }

    /// Binds index 0 of `body`, η-reduced.
    pub fn lambda(&mut self, from: TypeId, body: TermId) -> Result<TermId, Fault> {
        let (term, inner) = (Term::Lam(from, body), *self.entry(body));
        let vacancy = match self.store.find(term) {
            Ok(id) => return Ok(id),
            Err(vacancy) => vacancy,
        };
        if self.loose(body).first().is_some_and(|&(index, ty)| index == 0 && ty != from) {
            return Err(Fault::IllTyped);
        }
        if let Term::App(function, argument) = inner.term
            && self.get(argument) == Term::Bound(0, from)
            && self.loose(function).first().is_none_or(|loose| loose.0 != 0)
        {
            return self.shift(function, -1);
        }
        let lower = |&(index, ty): &Loose| Some((index.checked_sub(1)?, ty));
        let entry = Entry {
            term,
            ty: self.types.make(Type::Fun(from, inner.ty))?,
            loose: self.loose_list(self.loose(body).iter().filter_map(lower).collect())?,
            size: inner.size.saturating_add(self.types.size(from) as u32),
            depth: inner.depth + 1,
            free: inner.free,
            polymorphic: inner.polymorphic || self.types.is_polymorphic(from),
        };
        self.store.add(entry, vacancy)
    }

    #[cold]
    fn loose_in_either(&mut self, one: TermId, other: TermId) -> Result<u32, Fault> {
        self.loose_list([self.loose(one), self.loose(other)].concat())
    }

    /// Requires each bound variable to have one type.
    fn loose_list(&mut self, mut list: Vec<Loose>) -> Result<u32, Fault> {
        if list.is_empty() {
            return Ok(0);
        }
        self.meter.spend(list.len())?;
        list.sort_unstable();
        list.dedup();
        if list.windows(2).any(|pair| pair[0].0 == pair[1].0) {
            return Err(Fault::IllTyped);
        }
        if let Some(number) = self.loose_lists.find(&list) {
            return Ok(number + 1);
        }
        self.meter.keep(128 + 3 * size_of_val(&list[..]))?;
        Ok(self.loose_lists.number(list) + 1)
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

    pub(crate) fn leaf(&mut self, term: Term, ty: TypeId) -> Result<TermId, Fault> {
        let vacancy = match self.store.find(term) {
            Ok(id) => return Ok(id),
            Err(vacancy) => vacancy,
        };
        let (size, loose) = match term {
            Term::Declared(index) => (self.declared.values[index as usize].len(), 0),
            Term::Free(index, _) => (self.free_names.values[index as usize].len(), 0),
            Term::Number(index) => (self.numerals.values[index as usize].bits() as usize / 4, 0),
            Term::Bound(index, _) => (1, self.loose_list(vec![(index, ty)])?),
            _ => (1, 0),
        };
        let free = if let Term::Free(index, _) = term { 1 << (index % u8::BITS) } else { 0 };
        let (size, polymorphic) = (size.max(1) as u32, self.types.is_polymorphic(ty));
        self.store.add(Entry { term, ty, loose, size, depth: 1, free, polymorphic }, vacancy)
    }

    /// Suggests a name for the variable of `lambda`. The first short, valid suggestion stays.
    pub fn name_binder(&mut self, lambda: TermId, name: &str) {
        if matches!(self.get(lambda), Term::Lam(..)) && name.len() <= 64 && names::is_name(name) {
            self.binder_names.entry(lambda).or_insert_with(|| name.into());
        }
    }
}
