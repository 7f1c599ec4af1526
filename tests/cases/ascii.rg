# expect: 0
# Every ASCII spelling, against its Unicode one.
theory Ascii

var x : int
var a : array<int>
var s, t : set<set<int>>

theorem operators (c, d : cmd):
  (c \/ d); (c /\ d); (c && d); (c || d); c^*; c^omega; c^inf
  = (c ∨ d); (c ∧ d); (c ⋒ d); (c ∥ d); c^*; c^ω; c^∞
  by logic

theorem brackets (p : pred, q : rel):
  [|q|]; <<p, q>>; <<x' > x>>; test p; pgm q; env q; opt q = ⌈q⌉; ⟨p, q⟩; ⟨x' > x⟩; τ p; π q; ε q; opt q
  by logic

theorem connectives:
  {not x != 1 and x <= 2 or x >= 3 ==> x < 4 <=> (forall j : int . exists k in {0 .. j} . a[k |-> x][j] = 0)}
  = {¬x ≠ 1 ∧ x ≤ 2 ∨ x ≥ 3 ⇒ x < 4 ⇔ (∀ j : int . ∃ k ∈ {0..j} . a[k ↦ x][j] = 0)}
  by logic

theorem sets:
  {{x} in s union t inter s and {} notin s and s subseteq t and s subset t and s supseteq t and s supset t}
  = {{x} ∈ s ∪ t ∩ s ∧ {} ∉ s ∧ s ⊆ t ∧ s ⊂ t ∧ s ⊇ t ∧ s ⊃ t}
  by logic

theorem binders (c : int -> cmd, q, r : rel, p : pred):
  (\/ i in {1 .. 3} . c(i)); (/\ i : int . c(i)); (mu y . nil \/ y); (nu y . y); [p <| q ;; r |> p]
  = (⋁ i ∈ {1 .. 3} . c(i)); (⋀ i : int . c(i)); (μ y . nil ∨ y); (ν y . y); [p ◁ q ⨾ r ▷ p]
  by logic

theorem square (c : cmd): {x > 0}; c ⊑ c
  by assert_remove
