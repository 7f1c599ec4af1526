//! The constants that terms may mention: the built-in ones, and those that a theory declares.

use super::{Term, TermId, Terms, UNNAMED};
use crate::{Fault, HashMap, HashSet, Type, TypeId, names};

#[derive(Clone, Debug, Default)]
pub(crate) struct Signature {
    builtin_names: Vec<&'static str>,
    /// By name: the position of each, and its type with parameters.
    builtins: HashMap<&'static str, (u32, TypeId)>,
    declared_names: Vec<String>,
    declared_types: Vec<TypeId>,
    taken_names: HashSet<String>,
    /// The program variables; `slot(i)` is the name of the i-th.
    variables: Vec<TermId>,
    /// Those of the variables that are families, with the type of their elements.
    pub families: HashMap<TermId, TypeId>,
}

impl Terms {
    /// Adds a constant of the logic, whose instances are those of `scheme`.
    pub fn add_builtin(&mut self, name: &'static str, scheme: TypeId) -> Result<(), Fault> {
        let Signature { builtin_names, builtins, .. } = &mut self.signature;
        if builtins.contains_key(name) {
            return Err(Fault::DuplicateName(name.into()));
        }
        builtins.insert(name, (builtin_names.len() as u32, scheme));
        builtin_names.push(name);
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
        self.signature.taken_names.insert(name.into());
        self.signature.declared_names.push(name.into());
        self.signature.declared_types.push(ty);
        self.declared(self.signature.declared_names.len() as u32 - 1)
    }

    /// Adds a program variable: a function from states to `ty`.
    pub fn declare_variable(&mut self, name: &str, ty: TypeId) -> Result<TermId, Fault> {
        if !self.types.is_value(ty) {
            return Err(Fault::NotAValueType);
        }
        let reader = self.types.make(Type::Fun(TypeId::STATE, ty))?;
        let variable = self.declare(name, reader)?;
        self.signature.variables.push(variable);
        Ok(variable)
    }

    /// Adds an array of `ty` whose elements have names, in place of the whole.
    pub fn declare_family(&mut self, name: &str, ty: TypeId) -> Result<TermId, Fault> {
        let array = self.types.make(Type::Array(ty))?;
        let family = self.declare_variable(name, array)?;
        self.signature.families.insert(family, ty);
        Ok(family)
    }

    pub fn builtin(&mut self, name: &str, ty: TypeId) -> Result<TermId, Fault> {
        let unknown = || Fault::UnknownBuiltin(name.into());
        let &(index, scheme) = self.signature.builtins.get(name).ok_or_else(unknown)?;
        let term = Term::Builtin(index, ty);
        match self.find(term, UNNAMED) {
            Some(id) => Ok(id),
            None if self.types.matches(scheme, ty, &mut Vec::new()) => self.leaf(term, ty),
            None => Err(Fault::IllTyped),
        }
    }

    pub fn declared(&mut self, index: u32) -> Result<TermId, Fault> {
        let missing = Fault::NoSuch { what: "declaration", index };
        let ty = *self.signature.declared_types.get(index as usize).ok_or(missing)?;
        self.leaf(Term::Declared(index), ty)
    }

    /// The type of a built-in constant, with its parameters.
    pub fn scheme(&self, name: &str) -> Option<TypeId> {
        self.signature.builtins.get(name).map(|&(_, scheme)| scheme)
    }

    pub fn builtin_names(&self) -> &[&'static str] {
        &self.signature.builtin_names
    }

    pub fn declared_names(&self) -> &[String] {
        &self.signature.declared_names
    }

    pub fn is_declared(&self, name: &str) -> bool {
        self.signature.taken_names.contains(name)
    }

    /// The program variables, in the order of their slots.
    pub fn variables(&self) -> &[TermId] {
        &self.signature.variables
    }
}
