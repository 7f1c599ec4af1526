# expect: 0
# Partial specifications and invariants, in each form that an export gives a meaning in traces.
theory Partial_Traces

const N : int
var x, y : int
var on : bool
var a : array<int>

def small = x ≤ N
def anything = rely (x' = x) ⋒ x:⌈x' > x⌉

theorem bare: ⌈true⌉ ≽ chaos by spec-univ.partial

theorem weaker: rely (x' = x) ⋒ {x > 0}; x:⌈x' ≥ x⌉ ≽ rely (x' = x) ⋒ {x > 0}; x:⌈x' > x⌉
  by spec-strengthen.partial

theorem defined: anything ≽ magic by magic-least

theorem context: ⌈x' = 0⌉ ⋒ guar (y' = y) ⋒ rely (x' = x) ≽ magic by magic-least

law general (p, I : pred, r, g, q : rel, c : cmd)
  assumes refined: rely (r ∧ (I ⇒ I')) ⋒ guar (g ∧ (I ⇒ I')) ⋒ {p ∧ I}; ⌈q⌉ ≽ c
  shows rely (r ∧ (I ⇒ I')) ⋒ guar (g ∧ (I ⇒ I')) ⋒ {p ∧ I}; ⌈q⌉ ≽ c
  by refined

# Three invariants, among other conjuncts, in several relies, and with other bound names.
theorem scattered:
  rely (small ⇒ small') ⋒ rely ((on ∧ y > 0 ⇒ on' ∧ y' > 0) ∧ x' = x)
  ⋒ rely ((∀ i . a[i] ≥ 0) ⇒ (∀ j . a'[j] ≥ 0))
  ⋒ guar (((∀ k . a[k] ≥ 0) ⇒ (∀ k . a'[k] ≥ 0)) ∧ (small ⇒ small') ∧ (on ∧ y > 0 ⇒ on' ∧ y' > 0))
  ⋒ {y > 0 ∧ (∀ n . a[n] ≥ 0) ∧ x ≠ y ∧ small ∧ on}; x,y:⌈true⌉
  ≽ magic
  by magic-least

theorem flag: rely (on ⇒ on') ⋒ guar (on ⇒ on') ⋒ {on}; [true] ≽ magic by magic-least

# Each lacks one of the three places, or relates other formulas.
theorem not-required: rely (on ⇒ on') ⋒ guar (on ⇒ on') ⋒ ⌈true⌉ ≽ magic by magic-least
theorem not-relied: guar (on ⇒ on') ⋒ {on}; ⌈true⌉ ≽ magic by magic-least
theorem not-guaranteed: rely (on ⇒ on') ⋒ {on}; ⌈true⌉ ≽ magic by magic-least
theorem not-kept: rely (on ⇒ small') ⋒ guar (on ⇒ small') ⋒ {on}; ⌈true⌉ ≽ magic by magic-least
