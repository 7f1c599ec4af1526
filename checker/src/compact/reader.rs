//! The tokens of JSON without spaces. After a `None`, the place in the text means nothing, unless
//! it came from [`Reader::after`].

use serde::Deserialize;

/// What is left of the text.
pub struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    #[inline(always)]
    pub fn after(&mut self, text: &str) -> Option<&mut Self> {
        self.0 = self.0.strip_prefix(text.as_bytes())?;
        Some(self)
    }

    #[inline(always)]
    pub fn skips(&mut self, text: &str) -> bool {
        self.after(text).is_some()
    }

    #[inline(never)]
    pub fn value<T: Deserialize<'a>>(&mut self) -> Option<T> {
        let mut values = serde_json::Deserializer::from_slice(self.0).into_iter();
        let value = values.next()?.ok()?;
        self.0 = &self.0[values.byte_offset()..];
        Some(value)
    }

    /// Only one with an escape needs serde_json.
    pub fn string(&mut self) -> Option<String> {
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
    pub fn number(&mut self) -> Option<u32> {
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
    pub fn each(&mut self, mut read: impl FnMut(&mut Self) -> Option<()>) -> Option<()> {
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
    pub fn one(&mut self, numbers: &mut Vec<u32>) -> Option<u32> {
        numbers.push(self.number()?);
        numbers.len().try_into().ok()
    }

    /// The same for a list of them.
    #[inline(always)]
    pub fn many(&mut self, numbers: &mut Vec<u32>) -> Option<u32> {
        self.each(|reader| reader.one(numbers).map(drop))?;
        numbers.len().try_into().ok()
    }

    pub fn list(&mut self) -> Option<Vec<u32>> {
        let mut numbers = Vec::new();
        self.many(&mut numbers).map(|_| numbers)
    }

    /// All that a table of a small text is likely to need, so that it is not copied as it grows.
    pub fn room<T>(&self) -> Vec<T> {
        Vec::with_capacity(self.0.len().min(1 << 20) / size_of::<T>())
    }

    pub fn table<T>(&mut self, read: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut rows = self.room();
        self.each(|reader| read(reader).map(|row| rows.push(row))).map(|()| rows)
    }
}
