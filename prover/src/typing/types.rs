//! Reading types.

use crate::problem;
use crate::source::Problem;
use rgcert_checker::{Type, TypeId, Types};
use rgcert_syntax::Span;
use rgcert_syntax::ast;

pub fn resolve_type(types: &mut Types, ty: &ast::Type) -> Result<TypeId, Problem> {
    let unknown = |name: &ast::Name| {
        let known =
            "the types are bool, int, set<T>, array<T>, cmd, pred, rel, state, val, var and expr";
        Err(problem::unusable(name.span, format!("unknown type `{}`", name.text))
            .with([known.into()]))
    };
    let shape = match ty {
        ast::Type::Named(name) => match name.text.as_str() {
            "bool" => Type::Bool,
            "int" => Type::Int,
            "state" => Type::State,
            "cmd" => Type::Cmd,
            "val" => Type::Val,
            "var" => Type::Var,
            "expr" => Type::Expr,
            "pred" => return Ok(TypeId::PRED),
            "rel" => return Ok(TypeId::REL),
            _ => return unknown(name),
        },
        ast::Type::Param(name) => match name.text.as_bytes() {
            [letter @ b'a'..=b't'] => Type::Param((letter - b'a').into()),
            [letter @ b'u'..=b'z'] => Type::ValueParam((letter - b'u').into()),
            _ => return Err(problem::unusable(name.span, "a type parameter is one of 'a to 'z")),
        },
        ast::Type::Applied(name, element) => match name.text.as_str() {
            "set" => Type::Set(resolve_type(types, element)?),
            "array" => Type::Array(resolve_type(types, element)?),
            _ => return unknown(name),
        },
        ast::Type::Function(from, to) => {
            Type::Fun(resolve_type(types, from)?, resolve_type(types, to)?)
        }
    };
    types.make(shape).map_err(|fault| problem::unusable(start(ty), fault.to_string()))
}

fn start(ty: &ast::Type) -> Span {
    match ty {
        ast::Type::Named(name) | ast::Type::Param(name) | ast::Type::Applied(name, _) => name.span,
        ast::Type::Function(from, _) => start(from),
    }
}
