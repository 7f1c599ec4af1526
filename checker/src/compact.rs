//! A quick way to decode JSON that is laid out as `rgcert` writes it: with the keys in order, and
//! no space. It reads the common rows itself, and hands each other value to serde_json.
//!
//! It refuses nothing. Where it gives up, serde_json decides on the whole text. And no theorem
//! rests on it, since whatever tables come out are the ones that are checked and shown.

use crate::certificate::{Certificate, Fact, TermRow};
use crate::rules::{Kind, Nodes, Statement};
use crate::trusted::{Data, Law};
use serde::Deserialize;

/// `None` if the text is malformed, or only written in another way.
pub fn certificate(text: &[u8]) -> Option<Certificate> {
    let mut reader = Reader(text);
    let certificate = Certificate {
        format: reader.after(r#"{"format":"#)?.value()?,
        version: reader.after(r#","version":"#)?.number()?,
        theory: reader.after(r#","theory":"#)?.value()?,
        types: reader.after(r#","types":"#)?.value()?,
        terms: reader.after(r#","terms":"#)?.table(Reader::term)?,
        declarations: reader.after(r#","declarations":"#)?.value()?,
        facts: reader.after(r#","facts":"#)?.table(Reader::fact)?,
        nodes: reader.after(r#","nodes":"#)?.nodes()?,
    };
    matches!(reader.0, b"}" | b"}\n").then_some(certificate)
}

pub fn trusted_data(text: &str) -> Option<Data<'_>> {
    let mut reader = Reader(text.as_bytes());
    Some(Data {
        types: reader.after(r#"{"types":"#)?.value()?,
        builtins: reader.after(r#","builtins":"#)?.value()?,
        terms: reader.after(r#","terms":"#)?.table(Reader::term)?,
        laws: reader.after(r#","laws":"#)?.table(Reader::law)?,
    })
}

/// What is left of the text.
struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    #[inline(always)]
    fn after(&mut self, text: &str) -> Option<&mut Self> {
        self.0 = self.0.strip_prefix(text.as_bytes())?;
        Some(self)
    }

    #[inline(always)]
    fn skips(&mut self, text: &str) -> bool {
        self.after(text).is_some()
    }

    #[inline(never)]
    fn value<T: Deserialize<'a>>(&mut self) -> Option<T> {
        let mut values = serde_json::Deserializer::from_slice(self.0).into_iter();
        let value = values.next()?.ok()?;
        self.0 = &self.0[values.byte_offset()..];
        Some(value)
    }

    /// Only one with an escape needs serde_json.
    fn string(&mut self) -> Option<String> {
        let inside = self.0.strip_prefix(b"\"")?;
        match inside.split_at(inside.iter().position(|it| matches!(it, b'"' | b'\\' | ..b' '))?) {
            (plain, [b'"', rest @ ..]) => {
                self.0 = rest;
                String::from_utf8(plain.into()).ok()
            }
            _ => self.value(),
        }
    }

    #[inline(always)]
    fn number(&mut self) -> Option<u32> {
        let (mut rest, mut number) = (self.0, 0_u64);
        while let [digit @ b'0'..=b'9', after @ ..] = rest {
            (rest, number) = (after, number.wrapping_mul(10).wrapping_add(u64::from(digit - b'0')));
        }
        match (self.0.len() - rest.len(), std::mem::replace(&mut self.0, rest)) {
            (1, _) | (2..=10, [b'1'..=b'9', ..]) => number.try_into().ok(),
            _ => None,
        }
    }

    #[inline(always)]
    fn each(&mut self, mut read: impl FnMut(&mut Self) -> Option<()>) -> Option<()> {
        if self.after("[")?.skips("]") {
            return Some(());
        }
        loop {
            read(self)?;
            if !self.skips(",") {
                return self.after("]").map(drop);
            }
        }
    }

    /// Appends one number, and gives the new length.
    #[inline(always)]
    fn one(&mut self, numbers: &mut Vec<u32>) -> Option<u32> {
        numbers.push(self.number()?);
        numbers.len().try_into().ok()
    }

    /// The same for a list of them.
    #[inline(always)]
    fn many(&mut self, numbers: &mut Vec<u32>) -> Option<u32> {
        self.each(|reader| reader.one(numbers).map(drop))?;
        numbers.len().try_into().ok()
    }

    fn list(&mut self) -> Option<Vec<u32>> {
        let mut numbers = Vec::new();
        self.many(&mut numbers).map(|_| numbers)
    }

    /// All that a table of a small text is likely to need, so that it is not copied as it grows.
    fn room<T>(&self) -> Vec<T> {
        Vec::with_capacity(self.0.len().min(1 << 20) / size_of::<T>())
    }

    fn table<T>(&mut self, read: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut rows = self.room();
        self.each(|reader| read(reader).map(|row| rows.push(row))).map(|()| rows)
    }

    #[inline(always)]
    fn term(&mut self) -> Option<TermRow> {
        let row = if self.skips(r#"{"app":["#) {
            TermRow::App(self.number()?, self.after(",")?.number()?)
        } else if self.skips(r#"{"lam":["#) {
            TermRow::Lam(self.string()?, self.after(",")?.number()?, self.after(",")?.number()?)
        } else {
            return self.value();
        };
        self.skips("]}").then_some(row)
    }

    fn nodes(&mut self) -> Option<Nodes> {
        let mut nodes = Nodes::default();
        (nodes.heads, nodes.numbers) = (self.room(), self.room());
        self.each(|reader| reader.node(&mut nodes)).map(|()| nodes)
    }

    #[inline(always)]
    fn node(&mut self, nodes: &mut Nodes) -> Option<()> {
        let (start, all) = (nodes.numbers.len().try_into().ok()?, &mut nodes.numbers);
        let (kind, ends, closing) = if self.skips(r#"{"law":["#) {
            let (fact, types) = (self.number()?, self.after(",")?.many(all)?);
            let ends = [types, self.after(",")?.many(all)?, self.after(",")?.many(all)?];
            (Kind::Law(fact), ends, "]}")
        } else if self.skips(r#"{"rewrite":["#) {
            let paths = self.many(all)?;
            (Kind::Rewrite, [paths, paths, self.after(",")?.many(all)?], "]}")
        } else if self.skips(r#"{"discharge":["#) {
            (Kind::Discharge, [start, self.one(all)?, self.after(",")?.one(all)?], "]}")
        } else if self.skips(r#"{"generalise":["#) {
            (Kind::Generalise, [start, self.one(all)?, self.after(",")?.one(all)?], "]}")
        } else if self.skips(r#"{"assume":"#) {
            let end = self.one(all)?;
            (Kind::Assume, [start, end, end], "}")
        } else if self.skips(r#"{"linear":"#) {
            let (coefficients, mut end) =
                (nodes.coefficients.entry(nodes.heads.len()).or_default(), start);
            self.each(|reader| {
                coefficients.push(reader.after("[")?.string()?);
                end = reader.after(",")?.one(all)?;
                reader.after("]").map(drop)
            })?;
            (Kind::Linear, [start, start, end], "}")
        } else {
            return self.value().map(|rule| nodes.push(rule));
        };
        self.after(closing).map(|_| nodes.heads.push((kind, ends)))
    }

    fn statement(&mut self) -> Option<Statement<u32, u32>> {
        let statement = Statement {
            type_params: self.after(r#","statement":{"type_params":"#)?.list()?,
            params: self.after(r#","params":"#)?.list()?,
            premises: self.after(r#","premises":"#)?.list()?,
            conclusion: self.after(r#","conclusion":"#)?.number()?,
        };
        self.skips("}").then_some(statement)
    }

    fn fact(&mut self) -> Option<Fact<u32, u32>> {
        let fact = Fact {
            name: self.after(r#"{"name":"#)?.string()?,
            statement: self.statement()?,
            proof: self.after(r#","proof":"#)?.value()?,
            notes: self.after(r#","notes":"#).map_or(Some(Default::default()), Self::value)?,
        };
        self.skips("}").then_some(fact)
    }

    fn law(&mut self) -> Option<Law<u32, u32>> {
        let law = Law {
            name: self.after(r#"{"name":"#)?.string()?,
            layer: self.after(r#","layer":"#)?.value()?,
            statement: self.statement()?,
        };
        self.skips("}").then_some(law)
    }
}
