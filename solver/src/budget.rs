//! The budget, in steps, so that a verdict does not depend on the machine.

use crate::builder::Stop;
use rgcert_checker::Fault;

/// What making a formula or a proof node costs, where visiting a clause costs 1.
pub const NEW_FORMULA: usize = 50;

/// Why a search ends without an answer.
#[derive(Debug)]
pub enum Halt {
    OutOfSteps,
    Stopped(Stop),
}

pub type Searched<T> = Result<T, Halt>;

impl From<Stop> for Halt {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl From<Fault> for Halt {
    fn from(fault: Fault) -> Self {
        Self::Stopped(fault.into())
    }
}

pub struct Budget {
    pub left: usize,
}

impl Budget {
    pub fn spend(&mut self, steps: usize) -> Searched<()> {
        self.left = self.left.saturating_sub(steps);
        if self.left == 0 { Err(Halt::OutOfSteps) } else { Ok(()) }
    }

    /// Spends the product, which could overflow a `usize` of 32 bits.
    pub fn spend_product(&mut self, factors: &[usize]) -> Searched<()> {
        self.spend(factors.iter().fold(1, |product, &it| it.saturating_mul(product)))
    }
}
