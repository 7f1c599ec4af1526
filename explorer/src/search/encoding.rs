//! States as short strings of bytes. Two that differ only in the numbers of their open values get the
//! same string.

use crate::machine::{State, Thread};
use crate::world::{Array, Rest, Sort, Value, World};

const FALSE: u64 = 0;
const TRUE: u64 = 1;
const SET: u64 = 2;
const OPEN_ARRAY: u64 = 3;
const CLOSED_ARRAY: u64 = 4;
const NEW_OPEN: u64 = 5;
const KNOWN_OPEN: u64 = 6;
const LARGE: u64 = 7;
/// An integer that is not [`LARGE`] is added to this.
const SMALL: u64 = 8;

#[derive(Default)]
pub struct Encoder {
    bytes: Vec<u8>,
    opens: Vec<usize>,
}

fn unsigned(number: i64) -> u64 {
    ((number << 1) ^ (number >> 63)) as u64
}

fn signed(number: u64) -> i64 {
    (number >> 1) as i64 ^ -((number & 1) as i64)
}

impl Encoder {
    pub fn encode(&mut self, world: &World, state: &State) -> &[u8] {
        self.bytes.clear();
        self.opens.clear();
        for values in [&state.variables, &state.fixed] {
            self.number(values.len() as u64);
            values.iter().for_each(|value| self.value(world, value));
        }
        for Thread { position, depth, registers } in &state.threads {
            [*position, *depth, registers.len()].into_iter().for_each(|it| self.number(it as u64));
            for (register, value) in registers {
                self.number(*register as u64);
                self.value(world, value);
            }
        }
        &self.bytes
    }

    fn number(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.bytes.push(number as u8);
    }

    fn value(&mut self, world: &World, value: &Value) {
        match *value {
            Value::Bool(truth) => self.number(if truth { TRUE } else { FALSE }),
            Value::Int(number) => match unsigned(number).checked_add(SMALL) {
                Some(small) => self.number(small),
                None => [LARGE, unsigned(number)].into_iter().for_each(|it| self.number(it)),
            },
            _ => self.compound(world, world.known(value)),
        }
    }

    fn compound(&mut self, world: &World, value: Value) {
        match value {
            Value::Bool(_) | Value::Int(_) => self.value(world, &value),
            Value::Set(elements) => {
                self.number(SET);
                self.number(elements.len() as u64);
                elements.iter().for_each(|element| self.value(world, element));
            }
            Value::Open(open) => match self.opens.iter().position(|&it| it == open) {
                Some(at) => [KNOWN_OPEN, at as u64].into_iter().for_each(|it| self.number(it)),
                None => {
                    self.opens.push(open);
                    self.number(NEW_OPEN);
                    self.number(world.sort(open).0.into());
                }
            },
            Value::Array(array) => {
                let (tag, rest) = match &array.rest {
                    Rest::Like(open) => (OPEN_ARRAY, Value::Open(*open)),
                    Rest::All(element) => (CLOSED_ARRAY, world.known(element)),
                };
                let entries = array.entries.iter().filter(|it| world.known(&it.1) != rest);
                self.number(tag);
                self.value(world, &rest);
                self.number(entries.clone().count() as u64);
                for (index, element) in entries {
                    self.number(unsigned(*index));
                    self.value(world, element);
                }
            }
            Value::Within(..) | Value::Unknown => unreachable!("a state holds definite values"),
        }
    }
}

/// The world must have no open value yet.
pub fn decode(world: &mut World, bytes: &[u8]) -> State {
    let mut decoder = Decoder { world, bytes };
    let [variables, fixed] = [(); 2].map(|()| decoder.list(Decoder::value));
    let mut threads = Vec::new();
    while !decoder.bytes.is_empty() {
        let [position, depth] = [(); 2].map(|()| decoder.number() as usize);
        let registers = decoder.list(|it| (it.number() as usize, it.value()));
        threads.push(Thread { position, depth, registers });
    }
    State { variables, fixed, threads }
}

struct Decoder<'a, 'w> {
    world: &'a mut World<'w>,
    bytes: &'a [u8],
}

impl Decoder<'_, '_> {
    fn number(&mut self) -> u64 {
        let (mut number, mut shift) = (0, 0);
        while let Some(byte) = self.bytes.split_off_first() {
            number |= u64::from(byte & 0x7f) << shift;
            shift += 7;
            if *byte < 0x80 {
                break;
            }
        }
        number
    }

    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..self.number()).map(|_| item(self)).collect()
    }

    fn value(&mut self) -> Value {
        match self.number() {
            tag @ (FALSE | TRUE) => Value::Bool(tag == TRUE),
            SET => Value::Set(self.list(Self::value).into()),
            tag @ (OPEN_ARRAY | CLOSED_ARRAY) => {
                let rest = match self.value() {
                    Value::Open(open) if tag == OPEN_ARRAY => Rest::Like(open),
                    element => Rest::All(element),
                };
                Array { entries: self.list(|it| (signed(it.number()), it.value())), rest }.into()
            }
            NEW_OPEN => {
                let sort = Sort(self.number() as u32);
                self.world.open(sort)
            }
            KNOWN_OPEN => Value::Open(self.number() as usize),
            LARGE => Value::Int(signed(self.number())),
            small => Value::Int(signed(small - SMALL)),
        }
    }
}
