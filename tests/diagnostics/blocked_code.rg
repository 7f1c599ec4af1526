theory Blocked
var x, y : int
def S = rely (x' = x) ⋒ {x = 0}; x:[x' = 42]
theorem first: S ≽ x:⟨x = 41 ∧ x' = x + 1⟩
proof
    S
  ≽ by atomic-spec-introduce(g: true), rely-remove
    x:⟨x = 0, x' = 42⟩
  ≽ by atomic-spec-strengthen-post, atomic-spec-weaken-pre
    x:⟨x = 41 ∧ x' = x + 1⟩
qed
theorem miracle: [x' = 1] ≽ [x' = 1 ∧ x' = 2]
  by spec-strengthen
theorem later: S ≽ x := x + 1; if x = 1 then ⟨x = 41 ∧ x' = x + 1⟩ else nil fi
  by sorry
theorem framed: S ≽ x:⟨y' = y + 1⟩
  by sorry
theorem alternatives: S ≽ opt (x = 1 ∧ x' = 42) ∨ τ (x = 42)
  by sorry
