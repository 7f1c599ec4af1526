//! A quick way to decode JSON that is written as `rgcert` writes it: with no space between tokens,
//! and no value but arrays, objects, strings and 32-bit numbers.
//!
//! It refuses nothing. Where it gives up, serde_json decides. And no theorem rests on it, since
//! whatever tables come out are the ones that are checked and shown.

use serde::de::value::BorrowedStrDeserializer;
use serde::de::{self, DeserializeSeed, Deserializer, Visitor};
use serde::{Deserialize, forward_to_deserialize_any};
use std::fmt;

/// The same as `serde_json::from_str`.
pub fn from_str<'a, T: Deserialize<'a>>(text: &'a str) -> serde_json::Result<T> {
    decode(text).map_or_else(|| serde_json::from_str(text), Ok)
}

/// `None` if the text is malformed, or only written in another way.
pub fn decode<'a, T: Deserialize<'a>>(text: &'a str) -> Option<T> {
    let mut reader = Reader { text, at: 0 };
    T::deserialize(&mut reader).ok().filter(|_| matches!(&text[reader.at..], "" | "\n"))
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
}

#[derive(Debug)]
struct GiveUp;

type Read<T> = Result<T, GiveUp>;

impl<'a> Reader<'a> {
    #[inline(always)]
    fn peek(&self) -> Read<u8> {
        self.text.as_bytes().get(self.at).copied().ok_or(GiveUp)
    }

    #[inline(always)]
    fn skip(&mut self, byte: u8) -> Read<()> {
        (self.peek()? == byte).then(|| self.at += 1).ok_or(GiveUp)
    }

    #[inline(always)]
    fn between<T>(&mut self, ends: &[u8; 2], read: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        self.skip(ends[0])?;
        let value = read(self)?;
        self.skip(ends[1]).map(|()| value)
    }

    /// Without an escape.
    #[inline(always)]
    fn string(&mut self) -> Read<&'a str> {
        self.between(b"\"\"", |reader| {
            let start = reader.at;
            while !matches!(reader.peek()?, b'"' | b'\\' | ..b' ') {
                reader.at += 1;
            }
            Ok(&reader.text[start..reader.at])
        })
    }

    #[inline(always)]
    fn key<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Read<S::Value> {
        let key = seed.deserialize(BorrowedStrDeserializer::new(self.string()?))?;
        self.skip(b':').map(|()| key)
    }

    /// Whether another item follows in an array or an object.
    #[inline(always)]
    fn has_more(&mut self, [open, close]: &[u8; 2]) -> Read<bool> {
        if self.peek()? == *close {
            return Ok(false);
        }
        // No value ends with an opening bracket.
        if self.text.as_bytes()[self.at - 1] != *open {
            self.skip(b',')?;
        }
        Ok(true)
    }
}

impl<'a> Deserializer<'a> for &mut Reader<'a> {
    type Error = GiveUp;

    #[inline(always)]
    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Read<V::Value> {
        match self.peek()? {
            b'[' => self.between(b"[]", |reader| visitor.visit_seq(reader)),
            b'{' => self.between(b"{}", |reader| visitor.visit_map(reader)),
            _ => visitor.visit_borrowed_str(self.string()?),
        }
    }

    #[inline(always)]
    fn deserialize_u32<V: Visitor<'a>>(self, visitor: V) -> Read<V::Value> {
        let (start, mut number) = (self.at, 0_u64);
        while let digit @ b'0'..=b'9' = self.peek()? {
            number = number.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
            self.at += 1;
        }
        match &self.text.as_bytes()[start..self.at] {
            [] | [b'0', _, ..] => Err(GiveUp),
            digits if digits.len() > 10 => Err(GiveUp),
            _ => visitor.visit_u64(number),
        }
    }

    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Read<V::Value> {
        visitor.visit_some(self)
    }

    #[inline(always)]
    fn deserialize_enum<V: Visitor<'a>>(self, _: &str, _: &[&str], visitor: V) -> Read<V::Value> {
        match self.peek()? {
            b'{' => self.between(b"{}", |reader| visitor.visit_enum(reader)),
            _ => visitor.visit_enum(BorrowedStrDeserializer::new(self.string()?)),
        }
    }

    forward_to_deserialize_any! {
        <W: Visitor<'a>>
        bool i8 i16 i32 i64 u8 u16 u64 f32 f64 char str string bytes byte_buf unit unit_struct
        newtype_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}

impl<'a> de::SeqAccess<'a> for Reader<'a> {
    type Error = GiveUp;

    #[inline(always)]
    fn next_element_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Read<Option<S::Value>> {
        if self.has_more(b"[]")? { seed.deserialize(self).map(Some) } else { Ok(None) }
    }
}

impl<'a> de::MapAccess<'a> for Reader<'a> {
    type Error = GiveUp;

    fn next_key_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Read<Option<S::Value>> {
        if self.has_more(b"{}")? { self.key(seed).map(Some) } else { Ok(None) }
    }

    fn next_value_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Read<S::Value> {
        seed.deserialize(self)
    }
}

impl<'a> de::EnumAccess<'a> for &mut Reader<'a> {
    type Error = GiveUp;
    type Variant = Self;

    #[inline(always)]
    fn variant_seed<S: DeserializeSeed<'a>>(self, seed: S) -> Read<(S::Value, Self)> {
        Ok((self.key(seed)?, self))
    }
}

impl<'a> de::VariantAccess<'a> for &mut Reader<'a> {
    type Error = GiveUp;

    fn unit_variant(self) -> Read<()> {
        Err(GiveUp)
    }

    #[inline(always)]
    fn newtype_variant_seed<S: DeserializeSeed<'a>>(self, seed: S) -> Read<S::Value> {
        seed.deserialize(self)
    }

    #[inline(always)]
    fn tuple_variant<V: Visitor<'a>>(self, _: usize, visitor: V) -> Read<V::Value> {
        self.between(b"[]", |reader| visitor.visit_seq(reader))
    }

    fn struct_variant<V: Visitor<'a>>(self, _: &[&str], _: V) -> Read<V::Value> {
        Err(GiveUp)
    }
}

impl de::Error for GiveUp {
    fn custom<T>(_: T) -> Self {
        Self
    }
}

impl fmt::Display for GiveUp {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("not compact JSON")
    }
}

impl std::error::Error for GiveUp {}
