//! The orders in which variants fall: those of loops, of recursive definitions and of inductions.

use rgcert_checker::{TermId, Type, TypeId};
use rgcert_solver::builder::{Builder, Built, Thm};

/// `>` on the naturals, or `⊃`, with the theorem that it is well founded. Other types have none.
pub fn order_on(builder: &mut Builder, ty: TypeId) -> Built<Option<(TermId, Thm)>> {
    let theorem = match builder.terms.types.get(ty) {
        Type::Set(element) => {
            let law = builder.find_law("well-founded.set")?;
            builder.instantiate(law, &[element], &[], &[])?
        }
        Type::Int => builder.law("well-founded.int", &[], &[])?,
        _ => return Ok(None),
    };
    Ok(Some((builder.terms.spine(builder.conclusion(theorem)).1[0], theorem)))
}

/// `max(variant + 1, 0)`. By the law `shifted-variant`, it falls in that order if [`falls`] holds.
pub fn shifted(builder: &mut Builder, mut variant: TermId) -> Built<TermId> {
    for (operator, number) in [("plus", 1_u8), ("max", 0)] {
        let number = builder.terms.number(number.into())?;
        variant = builder.terms.call(operator, &[variant, number], TypeId::INT)?;
    }
    Ok(variant)
}

/// `before > after ∧ before ≥ 0`, so only the last value may be negative.
pub fn falls(builder: &mut Builder, [before, after]: [TermId; 2]) -> Built<TermId> {
    let zero = builder.terms.number(0_u8.into())?;
    let parts = [
        builder.formula("greater", &[before, after])?,
        builder.formula("greater_eq", &[before, zero])?,
    ];
    builder.conjunction(&parts)
}
