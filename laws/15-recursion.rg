# Well-founded recursion. A variant is any function of the state, such as value(e).
theory Recursion

lemma well-founded-variant (variant : state -> 'a, order : 'a -> 'a -> bool, s, c : cmd)
  assumes well-founded: well_founded(order)
  assumes step: ∀ k : 'a . ({order(k, variant)}; s ≽ c) ⇒ ({k = variant}; s ≽ c)
  shows s ≽ c
proof
  have descends (k : 'a)
    assumes smaller: ∀ j : 'a . order(k, j) ⇒ ({j = variant}; s ≽ c)
    shows {k = variant}; s ≽ c
  proof
    have below: {order(k, variant)}; s ≽ c
      by assert-cases(I: λ j : 'a . order(k, j), p0: λ j : 'a . j = variant) using smaller
    by step using below
  qed
  have each (k : 'a): {k = variant}; s ≽ c
    by well-founded-induction(order: order, k: k) using well-founded, descends
  by initial-value(f: variant) using each
qed

law well-founded-recursion (p : pred, variant : state -> 'a, order : 'a -> 'a -> bool,
                            s : cmd, f : cmd -> cmd)
  assumes well-founded: well_founded(order)
  assumes f-monotone: monotone(f)
  assumes no-recursion: {p}; s ≽ (ν x . f(x))
  assumes step: ∀ k : 'a . {k = variant}; s ≽ f({order(k, variant) ∪ p}; s)
  shows s ≽ (ν x . f(x))
proof
  have descends (k : 'a)
    assumes below: {order(k, variant)}; s ≽ (ν x . f(x))
    shows {k = variant}; s ≽ (ν x . f(x))
  proof
      {k = variant}; s
    ≽ by step
      f({order(k, variant) ∪ p}; s)
    ≽ by assert-merge using below, no-recursion, f-monotone
      f(ν x . f(x))
    = by nu-unfold using f-monotone
      ν x . f(x)
  qed
  by well-founded-variant(variant: variant, order: order) using well-founded, descends
qed
