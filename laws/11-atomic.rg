# Atomic specification commands.
theory Atomic

lemma atomic-spec-no-pre (q : rel): ⟨q⟩ = idle; opt q; idle
  by atomic-spec

law atomic-spec-weaken-pre (p0, p1 : pred, q : rel)
  assumes weaker: p0 ⊆ p1
  shows ⟨p0, q⟩ ≽ ⟨p1, q⟩
proof
    ⟨p0, q⟩
  = by atomic-spec
    idle; {p0}; opt q; idle
  ≽ by assert-weaken using weaker
    idle; {p1}; opt q; idle
  = by atomic-spec
    ⟨p1, q⟩
qed

law atomic-spec-strengthen-post (p : pred, q1, q2 : rel)
  assumes stronger: p ◁ q2 ⊆ q1
  shows ⟨p, q1⟩ ≽ ⟨p, q2⟩
proof
    ⟨p, q1⟩
  = by atomic-spec
    idle; {p}; opt q1; idle
  ≽ by opt-strengthen-under-pre using stronger
    idle; {p}; opt q2; idle
  = by atomic-spec
    ⟨p, q2⟩
qed

law atomic-guar (p : pred, g, q : rel)
  assumes g-reflexive: reflexive(g)
  shows guar g ⋒ ⟨p, q⟩ ≽ ⟨p, g ∩ q⟩
proof
    guar g ⋒ ⟨p, q⟩
  = by atomic-spec
    guar g ⋒ idle; {p}; opt q; idle
  ≽ by guar-seq-distrib twice
    (guar g ⋒ idle); (guar g ⋒ {p}; opt q); (guar g ⋒ idle)
  = by guar-idle twice, guar-opt using g-reflexive
    idle; {p}; opt (g ∩ q); idle
  = by atomic-spec
    ⟨p, g ∩ q⟩
qed

law atomic-spec-introduce (p : pred, r, g, q : rel)
  assumes g-reflexive: reflexive(g)
  assumes q-tolerates: tolerates(q, r, p)
  shows rely r ⋒ guar g ⋒ {p}; [q] ≽ rely r ⋒ ⟨p, g ∩ q⟩
proof
    rely r ⋒ guar g ⋒ {p}; [q]
  = by tolerate-interference using q-tolerates
    rely r ⋒ guar g ⋒ idle; {p}; [q]; idle
  ≽ by spec-to-opt, atomic-spec
    rely r ⋒ guar g ⋒ ⟨p, q⟩
  ≽ by atomic-guar using g-reflexive
    rely r ⋒ ⟨p, g ∩ q⟩
qed
