# Well-founded recursion. A variant is any function of the state, such as value(e).
theory Recursion

lemma well-founded-variant (variant : state -> 'a, order : 'a -> 'a -> bool, s, c : cmd)
  assumes well-founded: well_founded(order)
  assumes step: ∀ k : 'a . ({order(k, variant)}; s ≽ c) ⇒ ({k = variant}; s ≽ c)
  shows s ≽ c
  by sorry

law well-founded-recursion (p : pred, variant : state -> 'a, order : 'a -> 'a -> bool,
                            s : cmd, f : cmd -> cmd)
  assumes well-founded: well_founded(order)
  assumes f-monotone: monotone(f)
  assumes no-recursion: {p}; s ≽ (ν x . f(x))
  assumes step: ∀ k : 'a . {k = variant}; s ≽ f({order(k, variant) ∪ p}; s)
  shows s ≽ (ν x . f(x))
  by sorry
