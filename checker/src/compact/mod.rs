//! A quick way to decode JSON that is laid out as `rgcert` writes it: with the keys in order, and
//! no space. It reads the common rows itself, and hands each other value to serde_json.
//!
//! It refuses nothing. Where it gives up, serde_json decides on the whole text. And no theorem
//! rests on it, since whatever tables come out are the ones that are checked and shown.

mod reader;

use crate::certificate::{Certificate, Fact, TermRow};
use crate::rules::{Kind, Nodes, Statement};
use crate::trusted::{Data, Law};
use reader::Reader;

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

/// The rows.
impl Reader<'_> {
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
            let (mut end, coefficients) = (start + 2, &mut nodes.coefficients);
            all.extend([u32::try_from(coefficients.len()).ok()?; 2]);
            self.each(|reader| {
                coefficients.push(reader.after("[")?.string()?);
                all[start as usize + 1] += 1;
                end = reader.after(",")?.one(all)?;
                reader.after("]").map(drop)
            })?;
            (Kind::Linear, [start + 2, start + 2, end], "}")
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
