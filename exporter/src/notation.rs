//! What the checker's constants and types are called in Isabelle.
//!
//! `constants.tsv` gives each one's name. `notation.tsv` gives a priority, a layout, and the
//! priority of each operand; in a layout, `_` is an operand and `/` a space where a line may break.

use crate::{Error, Result};
use rgcert_checker::{Type, TypeId, Types};
use rustc_hash::FxHashMap;
use std::sync::LazyLock;

pub const ATOM: u16 = 1000;
pub const APPLICATION: u16 = 999;

pub struct Notation {
    pub priority: u16,
    pub layout: &'static str,
    pub operands: Vec<u16>,
}

static CONSTANTS: LazyLock<FxHashMap<&str, &str>> = LazyLock::new(|| {
    include_str!("../constants.tsv").lines().filter_map(|line| line.split_once('\t')).collect()
});

pub fn notation(key: &str) -> Option<&'static Notation> {
    static TABLE: LazyLock<FxHashMap<&str, Notation>> = LazyLock::new(|| {
        let number = |digits: &str| digits.parse().expect("a priority should be a number");
        let read = |line: &'static str| {
            let fields: Vec<_> = line.split('\t').collect();
            let operands = fields.iter().skip(3).flat_map(|list| list.split(' ')).map(number);
            let (priority, operands) = (number(fields[1]), operands.collect());
            (fields[0], Notation { priority, layout: fields[2], operands })
        };
        include_str!("../notation.tsv").lines().map(read).collect()
    });
    TABLE.get(key)
}

/// The qualified name of a constant, `local.NAME` for one of a locale, or a locale's parameter.
pub fn target(builtin: &str) -> Result<&'static str> {
    CONSTANTS.get(builtin).copied().ok_or_else(|| Error::UnknownConstant(builtin.into()))
}

pub fn base_name(target: &str) -> &str {
    target.rsplit('.').next().unwrap_or(target)
}

/// Whether the locale fixes the constant's type.
pub fn is_local(target: &str) -> bool {
    target.starts_with("local.") || !target.contains('.')
}

/// The names by which formulas and evidence refer to constants.
pub fn constant_names() -> impl Iterator<Item = &'static str> {
    let constants = CONSTANTS.iter().filter(|(key, _)| !key.starts_with("type:"));
    constants.map(|(_, target)| base_name(target))
}

/// The qualified name of a type constructor other than the two that depend on the locale.
pub fn type_constructor(shape: Type) -> Option<&'static str> {
    let key = match shape {
        Type::Bool => return Some("HOL.bool"),
        Type::Int => return Some("Int.int"),
        Type::Fun(..) => return Some("fun"),
        Type::Val => "type:val",
        Type::Var => "type:var",
        Type::Expr => "type:expr",
        Type::Set(_) => "type:set",
        Type::Array(_) => "type:array",
        Type::State | Type::Cmd | Type::Param(_) | Type::ValueParam(_) => return None,
    };
    CONSTANTS.get(key).copied()
}

/// Never `'c` or `'s`, which stand for commands and states.
pub fn type_variable(shape: Type) -> Option<String> {
    Some(match shape {
        Type::Param(number @ 0..2) => format!("'{}", char::from(b'a' + number as u8)),
        Type::ValueParam(number @ 0..6) => format!("'{}", char::from(b'u' + number as u8)),
        Type::Param(number) => format!("'a{number}"),
        Type::ValueParam(number) => format!("'u{number}"),
        _ => return None,
    })
}

/// `state` and `command` are what the types of states and of commands are called.
pub fn show_type(types: &Types, id: TypeId, state: &str, command: &str) -> String {
    let part = |id| show_type(types, id, state, command);
    let shape = types.get(id);
    let constructor = base_name(type_constructor(shape).unwrap_or_default());
    let variable = type_variable(shape).unwrap_or_default();
    match shape {
        _ if id == TypeId::PRED => format!("{state} pred"),
        _ if id == TypeId::REL => format!("{state} relation"),
        Type::State => state.into(),
        Type::Cmd => command.into(),
        Type::Param(_) => variable,
        Type::ValueParam(_) => format!("({variable} :: embeddable)"),
        Type::Set(element) | Type::Array(element) => {
            format!("{} {constructor}", operand(part(element)))
        }
        Type::Fun(from, to) => show_function(part(from), &part(to)),
        Type::Bool | Type::Int | Type::Val | Type::Var | Type::Expr => constructor.into(),
    }
}

pub fn show_function(from: String, to: &str) -> String {
    format!("{} \\<Rightarrow> {to}", operand(from))
}

fn operand(ty: String) -> String {
    if ty.contains("\\<Rightarrow>") { format!("({ty})") } else { ty }
}
