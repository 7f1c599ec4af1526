//! Simply typed λ-terms with de Bruijn indices, each stored once.
//!
//! Every stored term is well typed and in βη-normal form, so two terms are convertible exactly
//! when their ids are equal.

use crate::limits::{TERM_DEPTH, TERMS, within};
use crate::{Fault, Type, TypeId, Types, names};
use num_bigint::BigUint;
use rustc_hash::FxHashMap;
use std::hash::Hash;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TermId(u32);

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

/// A term, with what would otherwise take a walk over it to find out.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub term: Term,
    pub ty: TypeId,
    pub depth: u32,
    /// One more than the highest declaration that occurs; 0 if none does.
    pub declarations: u32,
    pub has_free: bool,
    pub polymorphic: bool,
    /// The bound variables whose binder is outside the term, in ascending order.
    pub loose: Box<[(u32, TypeId)]>,
}

/// Numbers each distinct value.
#[derive(Clone, Debug, Default)]
struct Pool<T> {
    values: Vec<T>,
    numbers: FxHashMap<T, u32>,
}

impl<T: Clone + Eq + Hash> Pool<T> {
    fn number(&mut self, value: T) -> u32 {
        *self.numbers.entry(value).or_insert_with_key(|value| {
            self.values.push(value.clone());
            self.values.len() as u32 - 1
        })
    }
}

/// A store of terms. It only grows, so an id keeps its meaning.
#[derive(Clone, Debug, Default)]
pub struct Terms {
    pub types: Types,
    entries: Vec<Entry>,
    ids: FxHashMap<Term, TermId>,
    builtins: Pool<&'static str>,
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
    pub(crate) steps: usize,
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
        let index = *self.builtins.numbers.get(name).ok_or_else(unknown)?;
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
    pub fn apply(&mut self, function: TermId, argument: TermId) -> Result<TermId, Fault> {
        let term = Term::App(function, argument);
        if let Some(&id) = self.ids.get(&term) {
            return Ok(id);
        }
        let (f, x) = (self.entry(function), self.entry(argument));
        let ty = match self.types.get(f.ty) {
            Type::Fun(from, to) if from == x.ty => to,
            _ => return Err(Fault::IllTyped),
        };
        let mut loose = [&f.loose[..], &x.loose[..]].concat();
        loose.sort_unstable();
        loose.dedup();
        if loose.windows(2).any(|pair| pair[0].0 == pair[1].0) {
            return Err(Fault::IllTyped);
        }
        if let Term::Lam(_, body) = f.term {
            return self.beta(body, argument);
        }
        self.insert(Entry {
            term,
            ty,
            depth: f.depth.max(x.depth) + 1,
            declarations: f.declarations.max(x.declarations),
            has_free: f.has_free || x.has_free,
            polymorphic: f.polymorphic || x.polymorphic,
            loose: loose.into(),
        })
    }

    /// Binds index 0 of `body`, η-reduced.
    pub fn lambda(&mut self, from: TypeId, body: TermId) -> Result<TermId, Fault> {
        let inner = self.entry(body).clone();
        if inner.loose.first().is_some_and(|&(index, ty)| index == 0 && ty != from) {
            return Err(Fault::IllTyped);
        }
        if let Term::App(function, argument) = inner.term
            && self.get(argument) == Term::Bound(0, from)
            && self.entry(function).loose.first().is_none_or(|loose| loose.0 != 0)
        {
            return self.shift(function, -1);
        }
        let outer = inner.loose.iter().filter_map(|&(index, ty)| Some((index.checked_sub(1)?, ty)));
        let entry = Entry {
            term: Term::Lam(from, body),
            ty: self.types.make(Type::Fun(from, inner.ty))?,
            depth: inner.depth + 1,
            polymorphic: inner.polymorphic || self.types.is_polymorphic(from),
            loose: outer.collect(),
            ..inner
        };
        self.insert(entry)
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
        self.insert(Entry {
            term,
            ty,
            depth: 1,
            declarations: if let Term::Declared(index) = term { index + 1 } else { 0 },
            has_free: matches!(term, Term::Free(..)),
            polymorphic: self.types.is_polymorphic(ty),
            loose: if let Term::Bound(index, _) = term { [(index, ty)].into() } else { [].into() },
        })
    }

    fn insert(&mut self, entry: Entry) -> Result<TermId, Fault> {
        within(entry.depth as usize, TERM_DEPTH, "levels in a term")?;
        within(self.entries.len(), TERMS, "terms")?;
        Ok(*self.ids.entry(entry.term).or_insert_with(|| {
            self.entries.push(entry);
            TermId(self.entries.len() as u32 - 1)
        }))
    }

    pub fn name_binder(&mut self, lambda: TermId, name: &str) {
        if matches!(self.get(lambda), Term::Lam(..)) && names::is_name(name) {
            self.binder_names.entry(lambda).or_insert_with(|| name.into());
        }
    }
}

/// Inspection.
impl Terms {
    pub(crate) fn entry(&self, id: TermId) -> &Entry {
        &self.entries[id.0 as usize]
    }

    pub fn get(&self, id: TermId) -> Term {
        self.entry(id).term
    }

    pub fn type_of(&self, id: TermId) -> TypeId {
        self.entry(id).ty
    }

    /// Whether every bound variable has its binder inside the term.
    pub fn is_closed(&self, id: TermId) -> bool {
        self.entry(id).loose.is_empty()
    }

    /// The type of a built-in constant, with its parameters.
    pub fn scheme(&self, name: &str) -> Option<TypeId> {
        Some(self.schemes[*self.builtins.numbers.get(name)? as usize])
    }

    pub fn builtin_names(&self) -> &[&'static str] {
        &self.builtins.values
    }

    pub fn declared_names(&self) -> &[String] {
        &self.declared.values
    }

    pub fn is_declared(&self, name: &str) -> bool {
        self.declared.numbers.contains_key(name)
    }

    /// The program variables, in the order of their slots.
    pub fn variables(&self) -> &[TermId] {
        &self.variables
    }

    pub fn builtin_name(&self, id: TermId) -> Option<&'static str> {
        let Term::Builtin(index, _) = self.get(id) else { return None };
        Some(self.builtins.values[index as usize])
    }

    /// The name of a constant or a free variable.
    pub fn name(&self, id: TermId) -> Option<&str> {
        match self.get(id) {
            Term::Declared(index) => Some(&self.declared.values[index as usize]),
            Term::Free(index, _) => Some(&self.free_names.values[index as usize]),
            _ => self.builtin_name(id),
        }
    }

    pub fn binder_name(&self, lambda: TermId) -> Option<&str> {
        self.binder_names.get(&lambda).map(String::as_str)
    }

    pub fn as_number(&self, id: TermId) -> Option<&BigUint> {
        let Term::Number(index) = self.get(id) else { return None };
        Some(&self.numerals.values[index as usize])
    }

    /// The head of an application, and its arguments.
    pub fn spine(&self, mut id: TermId) -> (TermId, Vec<TermId>) {
        let mut arguments = Vec::new();
        while let Term::App(function, argument) = self.get(id) {
            arguments.push(argument);
            id = function;
        }
        arguments.reverse();
        (id, arguments)
    }

    /// The arguments, if the term is the built-in constant `name` applied to exactly `N`.
    pub fn as_call<const N: usize>(&self, mut id: TermId, name: &str) -> Option<[TermId; N]> {
        let mut arguments = [id; N];
        for slot in arguments.iter_mut().rev() {
            let Term::App(function, argument) = self.get(id) else { return None };
            (id, *slot) = (function, argument);
        }
        (self.builtin_name(id)? == name).then_some(arguments)
    }
}
