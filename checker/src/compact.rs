//! A quick way to decode JSON that is written as `rgcert` writes it: with no space between tokens,
//! and no value but arrays, objects, strings and 32-bit numbers.
//!
//! It refuses nothing. Where it gives up, serde_json decides. And no theorem rests on it, since
//! whatever tables come out are the ones that are checked and shown.

use serde::de::value::{BytesDeserializer, StrDeserializer};
use serde::de::{self, DeserializeSeed, Deserializer, Visitor};
use serde::{Deserialize, forward_to_deserialize_any};
use std::fmt;

/// The same as `serde_json::from_slice`, for a type that is not recursive and has no unknown keys.
pub fn from_slice<'a, T: Deserialize<'a>>(text: &'a [u8]) -> serde_json::Result<T> {
    decode(text).map_or_else(|| serde_json::from_slice(text), Ok)
}

/// `None` if the text is malformed, or only written in another way.
pub fn decode<'a, T: Deserialize<'a>>(text: &'a [u8]) -> Option<T> {
    let mut reader = Reader(text);
    T::deserialize(&mut reader).ok().filter(|_| matches!(reader.0, b"" | b"\n"))
}

/// What is left of the text.
struct Reader<'a>(&'a [u8]);

/// The inside of an array or an object.
struct Items<'r, 'a> {
    reader: &'r mut Reader<'a>,
    has_begun: bool,
}

#[derive(Debug)]
struct GiveUp;

type Read<T> = Result<T, GiveUp>;

impl<'a> Reader<'a> {
    #[inline(always)]
    fn skip(&mut self, byte: u8) -> Read<()> {
        self.0.strip_prefix(&[byte]).map(|rest| self.0 = rest).ok_or(GiveUp)
    }

    #[inline(always)]
    fn items<T>(&mut self, ends: &[u8; 2], read: impl FnOnce(Items<'_, 'a>) -> Read<T>) -> Read<T> {
        self.skip(ends[0])?;
        let value = read(Items { reader: self, has_begun: false })?;
        self.skip(ends[1]).map(|()| value)
    }

    /// Without an escape.
    #[inline(always)]
    fn string(&mut self) -> Read<&'a [u8]> {
        self.skip(b'"')?;
        let end = self.0.iter().position(|byte| matches!(byte, b'"' | b'\\' | ..b' '));
        let string = self.0.split_off(..end.ok_or(GiveUp)?).ok_or(GiveUp)?;
        self.skip(b'"').map(|()| string)
    }

    fn text(&mut self) -> Read<&'a str> {
        str::from_utf8(self.string()?).or(Err(GiveUp))
    }

    /// A key that is not UTF-8 is unknown anyway.
    #[inline(always)]
    fn key<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Read<S::Value> {
        let key = seed.deserialize(BytesDeserializer::new(self.string()?))?;
        self.skip(b':').map(|()| key)
    }
}

impl Items<'_, '_> {
    /// If there is no comma, the closing bracket must follow.
    #[inline(always)]
    fn has_more(&mut self) -> bool {
        if std::mem::replace(&mut self.has_begun, true) {
            return self.reader.skip(b',').is_ok();
        }
        !matches!(self.reader.0, [b']' | b'}', ..])
    }
}

impl<'a> Deserializer<'a> for &mut Reader<'a> {
    type Error = GiveUp;

    #[inline(always)]
    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Read<V::Value> {
        match self.0 {
            [b'[', ..] => self.items(b"[]", |items| visitor.visit_seq(items)),
            [b'{', ..] => self.items(b"{}", |items| visitor.visit_map(items)),
            _ => visitor.visit_borrowed_str(self.text()?),
        }
    }

    #[inline(always)]
    fn deserialize_u32<V: Visitor<'a>>(self, visitor: V) -> Read<V::Value> {
        let (mut rest, mut number) = (self.0, 0_u64);
        while let [digit @ b'0'..=b'9', after @ ..] = rest {
            (rest, number) = (after, number.wrapping_mul(10).wrapping_add(u64::from(digit - b'0')));
        }
        match (self.0.len() - rest.len(), std::mem::replace(&mut self.0, rest)) {
            (1, _) | (2..=10, [b'1'..=b'9', ..]) => visitor.visit_u64(number),
            _ => Err(GiveUp),
        }
    }

    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Read<V::Value> {
        visitor.visit_some(self)
    }

    #[inline(always)]
    fn deserialize_enum<V: Visitor<'a>>(self, _: &str, _: &[&str], visitor: V) -> Read<V::Value> {
        match self.0 {
            [b'{', ..] => self.items(b"{}", |items| visitor.visit_enum(items.reader)),
            _ => visitor.visit_enum(StrDeserializer::new(self.text()?)),
        }
    }

    forward_to_deserialize_any! {
        <W: Visitor<'a>>
        bool i8 i16 i32 i64 u8 u16 u64 f32 f64 char str string bytes byte_buf unit unit_struct
        newtype_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}

impl<'a> de::SeqAccess<'a> for Items<'_, 'a> {
    type Error = GiveUp;

    #[inline(always)]
    fn next_element_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Read<Option<S::Value>> {
        if self.has_more() { seed.deserialize(&mut *self.reader).map(Some) } else { Ok(None) }
    }
}

impl<'a> de::MapAccess<'a> for Items<'_, 'a> {
    type Error = GiveUp;

    fn next_key_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Read<Option<S::Value>> {
        if self.has_more() { self.reader.key(seed).map(Some) } else { Ok(None) }
    }

    fn next_value_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Read<S::Value> {
        seed.deserialize(&mut *self.reader)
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
        self.items(b"[]", |items| visitor.visit_seq(items))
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
