//! A certificate under construction. It starts with the tables of the trusted data, so that a
//! trusted law can be copied into it as it is.

use rgcert_checker::certificate::{Declaration, Fact, Kind, Notes, Proof, TermRow};
use rgcert_checker::rules::{Rule, Statement};
use rgcert_checker::trusted::{Data, Law};
use rgcert_checker::{Certificate, Error, Fault, Location, TermId, Theory, Type, check};

pub struct Draft {
    pub certificate: Certificate,
    laws: Vec<Law<u32, u32>>,
    pub bool: u32,
    pub int: u32,
    pub state: u32,
    pub cmd: u32,
}

/// A term's row, with the row of its type.
#[derive(Clone, Copy)]
pub struct Tm(pub u32, pub u32);

fn push<T>(table: &mut Vec<T>, row: T) -> u32 {
    table.push(row);
    table.len() as u32 - 1
}

pub fn assumptions(theory: &Theory, node: u32) -> &[TermId] {
    theory.terms().assumed(theory.sequent(node).unwrap().assumptions)
}

pub fn foundation(theory: &Theory, fact: usize) -> Vec<usize> {
    theory.foundation(fact).map(|law| law.0).collect()
}

impl Draft {
    pub fn new() -> Self {
        let Data { mut types, terms, laws, .. } =
            serde_json::from_str(include_str!("../../trusted.json")).unwrap();
        let [bool, int, state, cmd] =
            [Type::Bool, Type::Int, Type::State, Type::Cmd].map(|ty| push(&mut types, ty));
        let certificate = Certificate {
            format: "rgcert".into(),
            version: 1,
            theory: "Test".into(),
            types,
            terms,
            declarations: vec![],
            facts: vec![],
            nodes: Default::default(),
        };
        Self { certificate, laws, bool, int, state, cmd }
    }

    pub fn ty(&mut self, ty: Type<u32>) -> u32 {
        push(&mut self.certificate.types, ty)
    }

    pub fn row(&mut self, row: TermRow, ty: u32) -> Tm {
        Tm(push(&mut self.certificate.terms, row), ty)
    }

    pub fn free(&mut self, name: &str, ty: u32) -> Tm {
        self.row(TermRow::Free(name.into(), ty), ty)
    }

    pub fn bound(&mut self, index: u32, ty: u32) -> Tm {
        self.row(TermRow::Bound(index, ty), ty)
    }

    pub fn number(&mut self, digits: &str) -> Tm {
        self.row(TermRow::Number(digits.into()), self.int)
    }

    pub fn apply(&mut self, function: Tm, argument: Tm) -> Tm {
        let result = if let Type::Fun(_, to) = self.certificate.types[function.1 as usize] {
            to
        } else {
            self.bool
        };
        self.row(TermRow::App(function.0, argument.0), result)
    }

    pub fn lambda(&mut self, from: u32, body: Tm) -> Tm {
        let ty = self.ty(Type::Fun(from, body.1));
        self.row(TermRow::Lam(String::new(), from, body.0), ty)
    }

    pub fn call(&mut self, name: &str, arguments: &[Tm], result: u32) -> Tm {
        let ty = arguments.iter().rev().fold(result, |to, from| self.ty(Type::Fun(from.1, to)));
        let head = self.row(TermRow::Builtin(name.into(), ty), ty);
        arguments.iter().fold(head, |function, &argument| self.apply(function, argument))
    }

    pub fn formula(&mut self, name: &str, arguments: &[Tm]) -> Tm {
        self.call(name, arguments, self.bool)
    }

    pub fn declare(&mut self, name: &str, ty: u32, kind: Kind<u32>) -> Tm {
        let index =
            push(&mut self.certificate.declarations, Declaration { name: name.into(), ty, kind });
        let ty = if kind == Kind::Family { self.ty(Type::Array(ty)) } else { ty };
        let in_state = matches!(kind, Kind::Variable | Kind::Family);
        let ty = if in_state { self.ty(Type::Fun(self.state, ty)) } else { ty };
        self.row(TermRow::Declared(index), ty)
    }

    pub fn node(&mut self, rule: Rule<u32, u32>) -> u32 {
        self.certificate.nodes.push(rule);
        self.certificate.nodes.len() as u32 - 1
    }

    pub fn change_node(&mut self, node: u32, change: impl FnOnce(&mut Rule<u32, u32>)) {
        let mut rules = Vec::from_iter(self.certificate.nodes.iter());
        change(&mut rules[node as usize]);
        self.certificate.nodes = rules.into_iter().collect();
    }

    pub fn assume(&mut self, formula: Tm) -> u32 {
        self.node(Rule::Assume(formula.0))
    }

    pub fn fact(
        &mut self,
        name: &str,
        params: &[Tm],
        premises: &[Tm],
        conclusion: Tm,
        proof: Proof,
    ) -> u32 {
        let rows = |terms: &[Tm]| terms.iter().map(|term| term.0).collect();
        let statement = Statement {
            type_params: vec![],
            params: rows(params),
            premises: rows(premises),
            conclusion: conclusion.0,
        };
        push(
            &mut self.certificate.facts,
            Fact { name: name.into(), statement, proof, notes: Notes::default() },
        )
    }

    pub fn trusted(&mut self, name: &str) -> u32 {
        let statement = self.laws.iter().find(|law| law.name == name).unwrap().statement.clone();
        push(
            &mut self.certificate.facts,
            Fact { name: name.into(), statement, proof: Proof::Trusted, notes: Notes::default() },
        )
    }

    pub fn trusted_names(&self) -> Vec<String> {
        self.laws.iter().map(|law| law.name.clone()).collect()
    }

    pub fn law(&mut self, name: &str, types: &[u32], terms: &[Tm], premises: &[u32]) -> u32 {
        let fact = self.trusted(name);
        self.node(Rule::Law(
            fact,
            types.into(),
            terms.iter().map(|term| term.0).collect(),
            premises.into(),
        ))
    }

    /// States a theorem whose proof is `node` with the premises discharged.
    pub fn theorem(&mut self, params: &[Tm], premises: &[Tm], conclusion: Tm, node: u32) -> u32 {
        let root = premises
            .iter()
            .rev()
            .fold(node, |node, premise| self.node(Rule::Discharge(premise.0, node)));
        self.fact(&format!("t{root}"), params, premises, conclusion, Proof::Theorem(root))
    }

    #[track_caller]
    pub fn accepted(&self) -> Theory {
        check(self.certificate.clone()).unwrap()
    }

    #[track_caller]
    pub fn refused(&self) -> Error {
        check(self.certificate.clone()).map(drop).unwrap_err()
    }

    #[track_caller]
    pub fn assert_node_refused(&self, node: u32, fault: Fault) {
        let error = self.refused();
        assert!(
            matches!(error.location, Location::Node { index, .. } if index == node as usize),
            "{error}"
        );
        assert_eq!((error.exit_status(), error.fault), (1, fault));
    }

    #[track_caller]
    pub fn assert_fact_refused(&self, fact: u32, fault: Fault) {
        assert_eq!(
            self.refused(),
            fault.at(Location::Fact(self.certificate.facts[fact as usize].name.clone()))
        );
    }
}
