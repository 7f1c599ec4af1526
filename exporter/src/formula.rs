//! A term as Isabelle text that parses back to it, up to η.

use crate::inference::{Inference, Inferred};
use crate::notation::{APPLICATION, ATOM, Notation, base_name, notation, show_function, target};
use crate::writer::Writer;
use crate::{Error, Result};
use pretty::RcDoc;
use rgcert_checker::{Term, TermId, Terms, Type, TypeId, declared};
use rustc_hash::FxHashMap;

/// Symbols in one statement, written out as a tree.
pub const MAX_SIZE: usize = 200_000;
/// Below this depth, lines are not indented any further.
const MAX_NESTING: usize = 16;
/// Isabelle's parser takes quadratic time over operators that nest to the right, as in `a ∧ b ∧ c`.
/// After this many, the rest is put in parentheses.
pub const MAX_CHAIN: usize = 16;
/// Likewise for the commas in `{a, b, c}`. A longer list starts with calls that add one element.
const MAX_LIST: usize = 64;
/// So many operators that nest to the left fit in no line. Trying each would take quadratic time.
const MAX_LEFT_NESTING: usize = 100;

/// The number of symbols in a term, written out as a tree.
pub fn size(terms: &Terms, id: TermId, known: &mut FxHashMap<TermId, usize>) -> usize {
    if let Some(&size) = known.get(&id) {
        return size;
    }
    let total = match terms.get(id) {
        Term::App(function, argument) => {
            size(terms, function, known).saturating_add(size(terms, argument, known))
        }
        Term::Lam(_, body) => size(terms, body, known).saturating_add(1),
        _ => 1,
    };
    known.insert(id, total);
    total
}

enum Shape {
    Name(String),
    Call(usize, Vec<usize>),
    Mixfix(&'static Notation, Vec<usize>),
    Separated(&'static str, Vec<usize>),
}

struct Node {
    shape: Shape,
    ty: TypeId,
    inferred: Inferred,
    constraint: Option<String>,
    /// The operators met by going from each to its first operand.
    left_nesting: usize,
}

struct Tree<'w, 'a> {
    writer: &'w mut Writer<'a>,
    inference: Inference,
    /// Parts come before the whole.
    nodes: Vec<Node>,
    binders: Vec<usize>,
    /// The binders around the current subterm, the innermost last.
    enclosing: Vec<usize>,
}

impl Writer<'_> {
    /// The term in lines of at most `width` columns, where it can be broken.
    pub fn formula(&mut self, term: TermId, width: usize) -> Result<String> {
        if size(&self.terms, term, &mut self.sizes) > MAX_SIZE {
            return Err(Error::TooLarge(self.subject.clone()));
        }
        // Long names and numerals are paid for before they are copied.
        let estimate = self.terms.size(term);
        self.spend(estimate)?;
        let (nodes, binders, enclosing) = Default::default();
        let mut tree =
            Tree { writer: self, inference: Inference::default(), nodes, binders, enclosing };
        let root = tree.build(term, &[])?;
        // A constraint reads best on a bound variable.
        for at in tree.binders.clone().into_iter().chain(0..tree.nodes.len()) {
            let Node { ty, inferred, ref shape, ref constraint, .. } = tree.nodes[at];
            if constraint.is_none() && !matches!(shape, Shape::Separated(..)) {
                tree.nodes[at].constraint = tree.constraint(ty, inferred);
            }
        }
        let text = tree.document(root, 0, 0, 0).pretty(width).to_string();
        self.spend(text.len().saturating_sub(estimate)).map(|()| text)
    }
}

impl Tree<'_, '_> {
    fn add(&mut self, shape: Shape, ty: TypeId, inferred: Inferred) -> usize {
        let first = if let Shape::Mixfix(_, operands) = &shape { operands.first() } else { None };
        let left_nesting = first.map_or(0, |&at| self.nodes[at].left_nesting + 1);
        self.nodes.push(Node { shape, ty, inferred, constraint: None, left_nesting });
        self.nodes.len() - 1
    }

    /// As much of the type as inference would leave open, with `_` for the rest.
    fn constraint(&mut self, ty: TypeId, inferred: Inferred) -> Option<String> {
        let parts = self
            .inference
            .as_function(inferred)
            .filter(|_| ![TypeId::PRED, TypeId::REL].contains(&ty));
        let (Type::Fun(from, to), Some((domain, range))) = (self.writer.terms.types.get(ty), parts)
        else {
            return self.inference.settle(inferred).then(|| self.writer.show_type(ty));
        };
        let parts = [self.constraint(from, domain), self.constraint(to, range)];
        let is_needed = parts.iter().any(Option::is_some);
        let [from, to] = parts.map(|part| part.unwrap_or_else(|| "_".into()));
        is_needed.then(|| show_function(from, &to))
    }

    fn occurrence(&mut self, binder: usize) -> usize {
        let Node { shape: Shape::Name(name), ty, inferred, .. } = &self.nodes[binder] else {
            unreachable!("a binder is a name")
        };
        self.add(Shape::Name(name.clone()), *ty, *inferred)
    }

    /// The type of the result when a function of this type is applied to the nodes.
    fn applied(&mut self, mut typed: (TypeId, Inferred), nodes: &[usize]) -> (TypeId, Inferred) {
        for &node in nodes {
            if let Type::Fun(_, to) = self.writer.terms.types.get(typed.0) {
                typed = (to, self.inference.apply(typed.1, self.nodes[node].inferred));
            }
        }
        typed
    }

    fn call(&mut self, function: usize, arguments: &[usize]) -> usize {
        if arguments.is_empty() {
            return function;
        }
        let Node { ty, inferred, .. } = self.nodes[function];
        let (ty, inferred) = self.applied((ty, inferred), arguments);
        self.add(Shape::Call(function, arguments.into()), ty, inferred)
    }

    /// The term, applied to the `extra` nodes.
    fn build(&mut self, id: TermId, extra: &[usize]) -> Result<usize> {
        if let Some(node) = self.special(id)? {
            return Ok(self.call(node, extra));
        }
        let (head, arguments) = self.writer.terms.spine(id);
        let arguments = arguments.into_iter().map(|argument| self.build(argument, &[]));
        let arguments = [&arguments.collect::<Result<Vec<_>>>()?, extra].concat();
        let ty = self.writer.terms.type_of(head);
        let function = match self.writer.terms.get(head) {
            Term::Builtin(..) => return self.builtin(head, &arguments),
            Term::Bound(index, _) => {
                self.occurrence(self.enclosing[self.enclosing.len() - 1 - index as usize])
            }
            Term::Number(_) => {
                let digits = self.writer.terms.as_number(head).map(ToString::to_string);
                let inferred = self.inference.open();
                self.add(Shape::Name(digits.unwrap_or_default()), ty, inferred)
            }
            _ => {
                let name = self.writer.variables[&head].clone();
                let mut inferred = self.inference.known();
                // A field can be read from every extension of the record, too.
                if self.writer.slots.contains_key(&head) {
                    let state = self.inference.open();
                    inferred = self.inference.function(state, inferred);
                }
                self.add(Shape::Name(name), ty, inferred)
            }
        };
        Ok(self.call(function, &arguments))
    }

    fn builtin(&mut self, head: TermId, arguments: &[usize]) -> Result<usize> {
        let terms = &self.writer.terms;
        let (name, ty) = (terms.builtin_name(head).unwrap_or_default(), terms.type_of(head));
        let (target, scheme) = (target(name)?, terms.scheme(name).unwrap_or(ty));
        let inferred = self.inference.constant(&terms.types, target, scheme);
        let on_formulas = arguments.first().is_some_and(|&at| self.nodes[at].ty == TypeId::BOOL);
        let mixfix = notation(if name == "equal" && on_formulas { "iff" } else { name })
            .filter(|mixfix| mixfix.operands.len() <= arguments.len())
            .or_else(|| notation(&format!("{name}:bare")));
        let (operands, others) = arguments.split_at(mixfix.map_or(0, |it| it.operands.len()));
        let shape = match mixfix {
            Some(mixfix) => Shape::Mixfix(mixfix, operands.into()),
            None => Shape::Name(base_name(target).into()),
        };
        let (ty, inferred) = self.applied((ty, inferred), operands);
        let function = self.add(shape, ty, inferred);
        Ok(self.call(function, others))
    }

    /// Binders, lists of elements, expressions of code and the names of program variables.
    fn special(&mut self, id: TermId) -> Result<Option<usize>> {
        if let Some(value) = self.writer.quoted(id) {
            let (value, known) = (self.build(value, &[])?, self.inference.known());
            let quotation = Shape::Mixfix(syntax("code", "quotation"), vec![value]);
            return Ok(Some(self.add(quotation, TypeId::EXPR, known)));
        }
        let terms = &self.writer.terms;
        if let Some((variable, _)) =
            declared::named_by(terms, id).or(declared::family_in(terms, id))
        {
            let (name, known) = (self.writer.slots[&variable].clone(), self.inference.known());
            return Ok(Some(self.add(Shape::Name(name), TypeId::VAR, known)));
        }
        let (head, arguments) = terms.spine(id);
        match (terms.get(head), terms.builtin_name(head), arguments.len()) {
            (Term::Lam(..), ..) => self.lambda(id).map(Some),
            (_, Some(name @ ("forall" | "exists")), 1)
            | (_, Some(name @ ("Choice" | "Meet")), 2) => {
                self.binder(name, &arguments, terms.type_of(id)).map(Some)
            }
            (_, Some("card"), 1) => {
                let (elements, int) = (self.elements(arguments[0])?, self.inference.known());
                let count = self.hol_call("Finite_Set.card", elements, int);
                Ok(Some(self.hol_call("Int.int", count, int)))
            }
            (_, Some("set_sum"), 2) => self.sum(arguments[0], arguments[1]).map(Some),
            (_, Some("insert"), 2) => self.list(id, "insert", "empty"),
            (_, Some("add"), 2) => self.list(id, "add", "none"),
            _ => Ok(None),
        }
    }

    /// A function of HOL's, by its short name unless the theory has taken that.
    fn hol_call(&mut self, function: &str, argument: usize, result: Inferred) -> usize {
        let short = base_name(function);
        let name = if self.writer.term_names.is_free(short) { short } else { function };
        let known = self.inference.known();
        let function = self.add(Shape::Name(name.into()), TypeId::INT, known);
        self.add(Shape::Call(function, vec![argument]), TypeId::INT, result)
    }

    /// One of our finite sets as a set of HOL. Its type is left to be settled inside it.
    fn elements(&mut self, set: TermId) -> Result<usize> {
        let (set, known) = (self.build(set, &[])?, self.inference.known());
        Ok(self.hol_call("RG_Collections.elements", set, known))
    }

    /// `\<Sum>j\<in>elements A. f j`
    fn sum(&mut self, function: TermId, set: TermId) -> Result<usize> {
        let (elements, mark) = (self.elements(set)?, self.writer.term_names.mark());
        let binder = self.bind(function);
        let body = self.body(function, binder)?;
        self.writer.term_names.release(mark);
        // The set, once its own type is settled, gives the variable's.
        self.inference.settle(self.nodes[binder].inferred);
        let shape = Shape::Mixfix(syntax("set_sum", "binder"), vec![binder, elements, body]);
        Ok(self.add(shape, TypeId::INT, self.nodes[body].inferred))
    }

    fn list(&mut self, id: TermId, add: &str, empty: &str) -> Result<Option<usize>> {
        let (mut elements, mut rest) = (Vec::new(), id);
        while let Some([element, others]) = self.writer.terms.as_call(rest, add) {
            if elements.len() == MAX_LIST {
                return Ok(None);
            }
            elements.push(element);
            rest = others;
        }
        let terms = &self.writer.terms;
        let Some(scheme) = terms.scheme(add).filter(|_| terms.builtin_name(rest) == Some(empty))
        else {
            return Ok(None);
        };
        let (ty, adding) =
            (terms.type_of(id), self.inference.constant(&terms.types, target(add)?, scheme));
        let elements = elements.into_iter().map(|element| self.build(element, &[]));
        let elements = elements.collect::<Result<Vec<_>>>()?;
        let inferred = self.inference.open();
        for &element in &elements {
            let partial = self.inference.apply(adding, self.nodes[element].inferred);
            self.inference.apply(partial, inferred);
        }
        let elements = self.add(Shape::Separated(",", elements), ty, inferred);
        Ok(Some(self.add(Shape::Mixfix(syntax(add, "list"), vec![elements]), ty, inferred)))
    }

    /// A variable for the argument of `function`, with a name that is not in use.
    fn bind(&mut self, function: TermId) -> usize {
        let Writer { terms, term_names, .. } = &mut *self.writer;
        let Type::Fun(ty, _) = terms.types.get(terms.type_of(function)) else {
            unreachable!("only a function binds a variable")
        };
        let state = ["s", "s'", "s''"].into_iter().find(|name| term_names.is_free(name));
        let name = match state.filter(|_| ty == TypeId::STATE && !terms.is_named_lambda(function)) {
            Some(name) => term_names.fresh_if(name, name.into(), |_, _| true),
            None => term_names.fresh(terms.binder_name(function).unwrap_or("x")),
        };
        let inferred = self.inference.open();
        let binder = self.add(Shape::Name(name), ty, inferred);
        self.binders.push(binder);
        binder
    }

    /// `function`, applied to the variable of `binder`.
    fn body(&mut self, function: TermId, binder: usize) -> Result<usize> {
        let Term::Lam(_, body) = self.writer.terms.get(function) else {
            let variable = self.occurrence(binder);
            return self.build(function, &[variable]);
        };
        self.enclosing.push(binder);
        let body = self.build(body, &[]);
        self.enclosing.pop();
        body
    }

    fn binder(&mut self, name: &str, functions: &[TermId], ty: TypeId) -> Result<usize> {
        let mark = self.writer.term_names.mark();
        let named = functions.iter().find(|&&it| self.writer.terms.binder_name(it).is_some());
        let mut parts = vec![self.bind(*named.unwrap_or(&functions[0]))];
        for &function in functions {
            parts.push(self.body(function, parts[0])?);
        }
        self.writer.term_names.release(mark);
        // The first body is a formula. The last has the type of the whole.
        self.inference.settle(self.nodes[parts[1]].inferred);
        let inferred = self.nodes[parts[functions.len()]].inferred;
        Ok(self.add(Shape::Mixfix(syntax(name, "binder"), parts), ty, inferred))
    }

    fn lambda(&mut self, id: TermId) -> Result<usize> {
        let (mark, outside) = (self.writer.term_names.mark(), self.enclosing.len());
        let mut rest = id;
        while let Term::Lam(_, body) = self.writer.terms.get(rest) {
            let binder = self.bind(rest);
            self.enclosing.push(binder);
            rest = body;
        }
        let body = self.build(rest, &[])?;
        let variables = self.enclosing.split_off(outside);
        self.writer.term_names.release(mark);
        let inferred = variables.iter().rev().fold(self.nodes[body].inferred, |to, &from| {
            self.inference.function(self.nodes[from].inferred, to)
        });
        let ty = self.writer.terms.type_of(id);
        let variables = self.add(Shape::Separated("", variables), ty, inferred);
        Ok(self.add(Shape::Mixfix(syntax("lambda", "binder"), vec![variables, body]), ty, inferred))
    }

    /// `chain` counts the operators before the node whose right operands end where it does.
    fn document(&self, at: usize, required: u16, depth: usize, chain: usize) -> RcDoc<'static> {
        let node = &self.nodes[at];
        let indent = |columns: isize| if depth < MAX_NESTING { columns } else { 0 };
        let part = |at: usize, required| self.document(at, required, depth + 1, 0);
        let is_infix = matches!(node.shape, Shape::Mixfix(it, _) if it.layout.starts_with('_'));
        let ends_chain = is_infix && chain >= MAX_CHAIN;
        let (text, priority) = match &node.shape {
            Shape::Name(name) => (RcDoc::text(name.clone()), ATOM),
            Shape::Separated(separator, parts) => {
                let separator = RcDoc::text(*separator).append(RcDoc::softline());
                (RcDoc::intersperse(parts.iter().map(|&at| part(at, 0)), separator), ATOM)
            }
            Shape::Call(function, arguments) => {
                let parts = [function].into_iter().chain(arguments).map(|&at| part(at, ATOM));
                (RcDoc::intersperse(parts, RcDoc::line()).nest(indent(2)).group(), APPLICATION)
            }
            Shape::Mixfix(mixfix, operands) => {
                let mut pieces = mixfix.layout.split('_').map(literal);
                let mut text = pieces.next().unwrap_or_else(RcDoc::nil);
                let before = if ends_chain || mixfix.priority < required { 0 } else { chain };
                for ((at, &required), piece) in operands.iter().zip(&mixfix.operands).zip(pieces) {
                    let chain =
                        if is_infix && operands.last() == Some(at) { before + 1 } else { 0 };
                    text =
                        text.append(self.document(*at, required, depth + 1, chain)).append(piece);
                }
                let text = text.nest(indent(if is_infix { 0 } else { 2 }));
                let may_fit = node.left_nesting <= MAX_LEFT_NESTING;
                (if may_fit { text.group() } else { text }, mixfix.priority)
            }
        };
        let bracket =
            |text: RcDoc<'static>| RcDoc::text("(").append(text.nest(indent(1))).append(")");
        if let Some(constraint) = &node.constraint {
            let text = if priority < APPLICATION { bracket(text) } else { text };
            bracket(text.append(format!(" :: {constraint}")))
        } else if priority < required || ends_chain {
            bracket(text)
        } else {
            text
        }
    }
}

fn syntax(name: &str, kind: &str) -> &'static Notation {
    notation(&format!("{name}:{kind}")).expect("notation.tsv should list every binder and list")
}

/// A piece of a layout. Isabelle shows a symbol such as `\<and>` in one column.
fn literal(piece: &'static str) -> RcDoc<'static> {
    let word = |word: &'static str| {
        let symbols = word.split("\\<").skip(1).filter_map(|rest| rest.find('>'));
        let columns = word.len() - symbols.map(|name| name + 2).sum::<usize>();
        match word {
            "" => RcDoc::nil(),
            _ => RcDoc::new(pretty::Doc::RenderLen(columns, RcDoc::text(word))),
        }
    };
    RcDoc::intersperse(piece.split('/').map(word), RcDoc::line())
}
