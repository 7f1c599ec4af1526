# Specification commands.
theory Specifications

lemma sync-distribute-relation (q : rel, c, d : cmd) for ⊗ in ∥, ⋒:
  c ⊗ (⋁ s : state . τ ({s}); d; τ image(q, {s})) =
  (⋁ s : state . τ ({s}); (c ⊗ d); τ image(q, {s}))
  by sorry

lemma spec-distribute-sync (q : rel, c, d : cmd) for ⊗ in ∥, ⋒: c ⊗ (d ⋒ ⌈q⌉) = (c ⊗ d) ⋒ ⌈q⌉
  by sorry

lemma spec-univ.partial: ⌈true⌉ = chaos
  by sorry

lemma spec-univ.total: [true] = term
  by sorry

law spec-strengthen.partial (q1, q2 : rel)
  assumes stronger: q2 ⊆ q1
  shows ⌈q1⌉ ≽ ⌈q2⌉
  by sorry

law spec-strengthen.total (q1, q2 : rel)
  assumes stronger: q2 ⊆ q1
  shows [q1] ≽ [q2]
  by sorry

lemma spec-introduce.partial (q : rel): chaos ≽ ⌈q⌉
  by sorry

lemma spec-introduce.total (q : rel): term ≽ [q]
  by sorry

lemma weakly-correct-spec (c : cmd, q : rel): weakly_correct(c, q) ⇔ (c ⋒ ⌈q⌉ = c)
  by sorry

lemma partially-correct.spec (c : cmd, q : rel): partially_correct(c, q) ⇔ (⌈q⌉ ≽ c)
  by sorry

lemma totally-correct.spec (c : cmd, q : rel): totally_correct(c, q) ⇔ ([q] ≽ c)
  by sorry

lemma test-restricts-spec.partial (p : pred, q : rel): τ p; ⌈p ◁ q⌉ = τ p; ⌈q⌉
  by sorry

lemma test-restricts-spec.total (p : pred, q : rel): τ p; [p ◁ q] = τ p; [q]
  by sorry

lemma assert-restricts-spec.partial (p : pred, q : rel): {p}; ⌈p ◁ q⌉ = {p}; ⌈q⌉
  by sorry

lemma assert-restricts-spec.total (p : pred, q : rel): {p}; [p ◁ q] = {p}; [q]
  by sorry

law spec-strengthen-under-pre.partial (X : var -> bool, p : pred, q1, q2 : rel)
  assumes stronger: p ◁ q2 ⊆ q1
  shows {p}; X:⌈q1⌉ ≽ {p}; X:⌈q2⌉
  by sorry

law spec-strengthen-under-pre.total (X : var -> bool, p : pred, q1, q2 : rel)
  assumes stronger: p ◁ q2 ⊆ q1
  shows {p}; X:[q1] ≽ {p}; X:[q2]
  by sorry

lemma spec-test-restricts.partial (q : rel, p : pred): ⌈q⌉; τ p = ⌈q ▷ p⌉
  by sorry

lemma spec-test-restricts.total (q : rel, p : pred): [q]; τ p = [q ▷ p]
  by sorry

lemma spec-assert-restricts.partial (q : rel, p : pred): ⌈q ▷ p⌉; {p} = ⌈q ▷ p⌉
  by sorry

lemma spec-assert-restricts.total (q : rel, p : pred): [q ▷ p]; {p} = [q ▷ p]
  by sorry

lemma spec-test-commute.partial (q : rel, p : pred): ⌈q⌉; τ image(q, p) ≽ τ p; ⌈q⌉
  by sorry

lemma spec-test-commute.total (q : rel, p : pred): [q]; τ image(q, p) ≽ τ p; [q]
  by sorry

law spec-to-sequential.partial (q1, q2 : rel): ⌈q1 ⨾ q2⌉ ≽ ⌈q1⌉; ⌈q2⌉
  by sorry

law spec-to-sequential.total (q1, q2 : rel): [q1 ⨾ q2] ≽ [q1]; [q2]
  by sorry

law spec-seq-introduce.partial (X : var -> bool, p1, p2 : pred, q, q1, q2 : rel)
  assumes composes: p1 ◁ ((q1 ▷ p2) ⨾ q2) ⊆ q
  shows {p1}; X:⌈q⌉ ≽ {p1}; X:⌈q1 ▷ p2⌉; {p2}; X:⌈q2⌉
  by sorry

law spec-seq-introduce.total (X : var -> bool, p1, p2 : pred, q, q1, q2 : rel)
  assumes composes: p1 ◁ ((q1 ▷ p2) ⨾ q2) ⊆ q
  shows {p1}; X:[q] ≽ {p1}; X:[q1 ▷ p2]; {p2}; X:[q2]
  by sorry

lemma sync-spec-spec.partial (q0, q1 : rel) for ⊗ in ∥, ⋒: ⌈q0⌉ ⊗ ⌈q1⌉ = ⌈q0 ∩ q1⌉
  by sorry

lemma sync-spec-spec.total (q0, q1 : rel) for ⊗ in ∥, ⋒: [q0] ⊗ [q1] = [q0 ∩ q1]
  by sorry

lemma weak-conj-eg (p1, p2 : pred, q1, q2 : rel): {p1}; [q1] ⋒ {p2}; [q2] = {p1 ∩ p2}; [q1 ∩ q2]
  by sorry

lemma strong-conj-eg (p1, p2 : pred, q1, q2 : rel):
  {p1}; [q1] ∧ {p2}; [q2] = {p1 ∪ p2}; [(p1 ⇒ q1) ∩ (p2 ⇒ q2)]
  by sorry
