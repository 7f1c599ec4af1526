//! Variables and their elements: which ones a term mentions, and formulas about leaving them alone.

use rgcert_checker::{Term, TermId, Terms, Type, TypeId, declared};
use rgcert_solver::builder::{Builder, Built};
use rgcert_solver::limits::Level;
use rustc_hash::FxHashSet;

/// A variable, or an element of one, as in `a[i][j]`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub variable: TermId,
    pub indices: Vec<TermId>,
}

/// The states that the type checker leaves implicit: σ and σ'.
pub fn implicit_states(builder: &mut Builder) -> Built<[TermId; 2]> {
    Ok([builder.terms.free("$σ", TypeId::STATE)?, builder.terms.free("$σ'", TypeId::STATE)?])
}

/// The place that a term reads, and the state in which it does.
pub fn read_by(terms: &Terms, mut term: TermId) -> Option<(Place, TermId)> {
    let mut indices = Vec::new();
    while let Some([array, index]) = terms.as_call(term, "select") {
        indices.insert(0, index);
        term = array;
    }
    let Term::App(variable, state) = terms.get(term) else { return None };
    terms.variables().binary_search(&variable).ok()?;
    Some((Place { variable, indices }, state))
}

impl Place {
    pub fn whole(variable: TermId) -> Self {
        Self { variable, indices: Vec::new() }
    }

    pub fn value(&self, builder: &mut Builder, state: TermId) -> Built<TermId> {
        let whole = builder.terms.apply(self.variable, state)?;
        self.indices.iter().try_fold(whole, |array, &index| builder.select(array, index))
    }

    /// Whether `other` is this place or a part of it.
    pub fn covers(&self, other: &Place) -> bool {
        self.variable == other.variable && other.indices.starts_with(&self.indices)
    }

    /// The enclosing place that has only the indices before the first one that `keep` refuses.
    pub fn widened(&self, mut keep: impl FnMut(usize, TermId) -> bool) -> Self {
        let kept = self.indices.iter().enumerate().take_while(|&(at, &index)| keep(at, index));
        Self { variable: self.variable, indices: kept.map(|(_, &index)| index).collect() }
    }

    fn slot(&self, builder: &mut Builder) -> Built<TermId> {
        let index = builder.terms.variables().binary_search(&self.variable).unwrap_or_default();
        Ok(declared::slot(&mut builder.terms, index)?)
    }

    pub fn is_in_family(&self, builder: &Builder) -> bool {
        let index = builder.terms.variables().binary_search(&self.variable).unwrap_or_default();
        builder.state()[index].kind == rgcert_checker::certificate::Kind::Family
    }

    /// The smallest enclosing place that a frame can name: an array is one variable.
    pub fn framed(&self, builder: &Builder) -> Self {
        let is_family = self.is_in_family(builder);
        self.widened(|at, _| is_family && at == 0)
    }

    /// Whether it is one variable, which code can read and assign.
    pub fn is_variable(&self, builder: &Builder) -> bool {
        self.indices.len() == usize::from(self.is_in_family(builder))
    }

    /// The term of type `var` for a place that is one variable.
    pub fn name(&self, builder: &mut Builder) -> Built<TermId> {
        let slot = self.slot(builder)?;
        let Some(&index) = self.indices.first() else { return Ok(slot) };
        Ok(builder.terms.call("element", &[slot, index], TypeId::VAR)?)
    }

    /// The inverse of [`Place::name`].
    pub fn named(terms: &Terms, name: TermId) -> Option<Self> {
        match terms.as_call(name, "element") {
            Some([slot, index]) => {
                Some(Self { variable: declared::family_in(terms, slot)?.0, indices: vec![index] })
            }
            None => Some(Self::whole(declared::named_by(terms, name)?.0)),
        }
    }

    /// The relation that leaves this place as it is.
    pub fn unchanged(&self, builder: &mut Builder) -> Built<TermId> {
        relation(builder, |builder, [before, after]| {
            let sides = [self.value(builder, after)?, self.value(builder, before)?];
            builder.formula("equal", &sides)
        })
    }
}

/// The places without those that another covers, in the order of their first mention.
pub fn union(places: impl IntoIterator<Item = Place>) -> Vec<Place> {
    let mut all: Vec<Place> = Vec::new();
    for place in places {
        if !all.iter().any(|known| known.covers(&place)) {
            all.retain(|known| !place.covers(known));
            all.push(place);
        }
    }
    all
}

/// Widens the places until no index mentions one of the variables.
pub fn without(builder: &Builder, places: &[Place], variables: &[TermId]) -> Vec<Place> {
    union(places.iter().map(|it| it.widened(|_, index| !builder.mentions(index, variables))))
}

/// The relation whose value at two states `body` gives.
pub fn relation(
    builder: &mut Builder,
    body: impl FnOnce(&mut Builder, [TermId; 2]) -> Built<TermId>,
) -> Built<TermId> {
    // Not σ and σ', which may stand in the body for another state.
    let states =
        [builder.terms.free("$s", TypeId::STATE)?, builder.terms.free("$t", TypeId::STATE)?];
    let body = body(builder, states)?;
    builder.abstraction(&states, body)
}

/// The set of variables that holds the places.
pub fn frame(builder: &mut Builder, places: &[Place]) -> Built<TermId> {
    let mut set = builder.terms.builtin("none", TypeId::VARS)?;
    for place in union(places.iter().map(|it| it.framed(builder))).iter().rev() {
        set = if place.is_variable(builder) {
            let name = place.name(builder)?;
            builder.terms.call("add", &[name, set], TypeId::VARS)?
        } else {
            let slot = place.slot(builder)?;
            let elements = builder.terms.call("elements", &[slot], TypeId::VARS)?;
            builder.terms.call("union", &[elements, set], TypeId::VARS)?
        };
    }
    Ok(set)
}

/// The inverse of [`frame`].
pub fn in_frame(terms: &Terms, mut set: TermId) -> Option<Vec<Place>> {
    let mut places = Vec::new();
    loop {
        if let Some([name, rest]) = terms.as_call(set, "add") {
            places.push(Place::named(terms, name)?);
            set = rest;
        } else if let Some([family, rest]) = terms.as_call(set, "union") {
            let [slot] = terms.as_call(family, "elements")?;
            places.push(Place::whole(declared::family_in(terms, slot)?.0));
            set = rest;
        } else {
            return terms.as_call::<0>(set, "none").map(|[]| places);
        }
    }
}

/// `id_on(compl(frame))` at two states.
pub fn only_changes(builder: &mut Builder, places: &[Place], states: [TermId; 2]) -> Built<TermId> {
    let names = frame(builder, places)?;
    let others = builder.terms.call("compl", &[names], TypeId::VARS)?;
    builder.formula("id_on", &[others, states[0], states[1]])
}

/// The relation that changes nothing of an array or a family but the given elements of it. With
/// `threads`, their indices mention a variable that ranges over a set.
pub fn unchanged_outside(
    builder: &mut Builder,
    elements: &[&Place],
    threads: Option<[TermId; 2]>,
) -> Built<TermId> {
    let depth = elements.iter().map(|it| it.indices.len()).max().unwrap_or(0);
    let indices = (0..depth).map(|_| builder.fresh("k", TypeId::INT)).collect::<Built<Vec<_>>>()?;
    let mut outside = Vec::new();
    for element in elements {
        let pairs = indices.iter().zip(&element.indices);
        let differ = pairs.map(|(&k, &index)| builder.formula("unequal", &[k, index]));
        let differ = differ.collect::<Built<Vec<_>>>()?;
        outside.push(builder.disjunction(&differ)?);
    }
    let mut outside = builder.conjunction(&outside)?;
    if let Some([index, set]) = threads {
        outside = builder.forall_in(index, set, outside)?;
    }
    let unchanged =
        Place { variable: elements[0].variable, indices: indices.clone() }.unchanged(builder)?;
    relation(builder, |builder, states| {
        let unchanged = builder.terms.apply_all(unchanged, &states)?;
        let body = builder.formula("implies", &[outside, unchanged])?;
        indices.iter().rev().try_fold(body, |body, &index| builder.forall(index, body))
    })
}

/// The places that are elements, by the variable that they belong to.
pub fn elements_by_variable(places: &[Place]) -> Vec<Vec<&Place>> {
    let mut groups: Vec<Vec<&Place>> = Vec::new();
    for place in places.iter().filter(|it| !it.indices.is_empty()) {
        match groups.iter_mut().find(|group| group[0].variable == place.variable) {
            Some(group) => group.push(place),
            None => groups.push(vec![place]),
        }
    }
    groups
}

/// Whether a `def` takes a state, and so may hide program variables.
pub fn hides_variables(builder: &Builder, constant: TermId) -> bool {
    let mut ty = builder.terms.type_of(constant);
    while let Type::Fun(from, to) = builder.terms.types.get(ty) {
        if from == TypeId::STATE {
            return builder.definition(constant).is_some();
        }
        ty = to;
    }
    false
}

/// The term with every `def` that hides variables unfolded.
pub fn unfolded(builder: &mut Builder, term: TermId) -> Built<TermId> {
    let _level = Level::enter()?;
    let hiding = builder.subterms(&[term]).into_iter().filter(|&it| hides_variables(builder, it));
    let bodies = Vec::from_iter(hiding.filter_map(|it| Some((it, builder.definition(it)?))));
    if bodies.is_empty() {
        return Ok(term);
    }
    let term = builder.replace(term, &bodies)?;
    builder.require_work_left()?;
    unfolded(builder, term)
}

/// Each variable that the terms read in the state, as `x(state)`, with a fresh one to stand for it.
pub fn variables_for_reads(
    builder: &mut Builder,
    terms: &[TermId],
    state: TermId,
) -> Built<Vec<(TermId, TermId)>> {
    let mut pairs = Vec::new();
    for read in builder.subterms(terms) {
        if let Some((place, _)) =
            read_by(&builder.terms, read).filter(|it| it.0.indices.is_empty() && it.1 == state)
        {
            let name = builder.terms.name(place.variable).unwrap_or_default().to_owned();
            pairs.push((read, builder.fresh(&name, builder.terms.type_of(read))?));
        }
    }
    Ok(pairs)
}

/// What some terms read.
#[derive(Clone, Debug, Default)]
pub struct Mentions {
    /// No index of these depends on the state or on a bound variable.
    pub places: Vec<Place>,
    /// Whether a state is used other than to read a variable, as in `id` or a constant `p : pred`.
    pub is_opaque: bool,
}

impl Mentions {
    /// A predicate or a relation may come with or without its states.
    pub fn of(builder: &mut Builder, terms: &[TermId]) -> Built<Self> {
        let (mut pending, mut found) = (Vec::new(), Self::default());
        for &(mut term) in terms.iter().rev() {
            for state in implicit_states(builder)? {
                if builder.domain(term) == Some(TypeId::STATE) {
                    term = builder.terms.apply(term, state)?;
                }
            }
            pending.push(unfolded(builder, term)?);
        }
        let (terms, mut seen) = (&builder.terms, FxHashSet::default());
        while let Some(term) = pending.pop() {
            if !seen.insert(term) {
                continue;
            } else if let Some((place, _)) = read_by(terms, term) {
                found.places.push(place.widened(|_, index| is_static(builder, index)));
                pending.extend(place.indices);
                continue;
            }
            match terms.get(term) {
                Term::App(function, argument) => pending.extend([argument, function]),
                Term::Lam(_, body) => pending.push(body),
                Term::Free(_, TypeId::STATE) => found.is_opaque = true,
                _ if terms.variables().binary_search(&term).is_ok() => {
                    found.places.push(Place::whole(term))
                }
                _ => {}
            }
        }
        Ok(Self { places: union(found.places), ..found })
    }

    pub fn add(&mut self, other: &Mentions) {
        self.places = union(self.places.iter().chain(&other.places).cloned());
        self.is_opaque |= other.is_opaque;
    }
}

/// Whether the term has one value throughout a run.
pub fn is_static(builder: &Builder, term: TermId) -> bool {
    let is_state = |&variable: &TermId| builder.terms.type_of(variable) == TypeId::STATE;
    builder.terms.is_closed(term) && !builder.terms.free_variables(&[term]).iter().any(is_state)
}
