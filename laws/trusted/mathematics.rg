# Conditional values, sums over finite sets, and recursive functions.
theory Mathematics

constant if_else : bool -> 'a -> 'a -> 'a
constant set_filter : ('a -> bool) -> set<'a> -> set<'a>
constant set_sum : ('a -> int) -> set<'a> -> int
constant card : set<'a> -> int
constant recursion : ('a -> 'a) -> 'a

base if-of.true (c : bool, a, b : 'a): c ⇒ if_else(c, a, b) = a
base if-of.false (c : bool, a, b : 'a): c ∨ if_else(c, a, b) = b

base member-of.filter (x : 'a, P : 'a -> bool, A : set<'a>): x ∈ {j ∈ A | P(j)} ⇔ x ∈ A ∧ P(x)

base card-unfold (A : set<'a>): card(A) = (∑ j ∈ A . 1)
base card-range (a, b : int): card({a .. b}) = max(0, b - a + 1)

base sum-of.single (f : 'a -> int, x : 'a): (∑ j ∈ {x} . f(j)) = f(x)
base sum-of.times (c : int, f : 'a -> int, A : set<'a>): (∑ j ∈ A . c * f(j)) = c * (∑ j ∈ A . f(j))

# Sums compare and add up as their terms do, where a term outside its set counts as 0.
base sum-compare (f, g : 'a -> int, A, B : set<'a>)
  assumes terms: ∀ x : 'a . if x ∈ A then f(x) else 0 fi ≤ if x ∈ B then g(x) else 0 fi
  shows (∑ j ∈ A . f(j)) ≤ (∑ j ∈ B . g(j))
base sum-add (f, g, h : 'a -> int, A, B, C : set<'a>)
  assumes terms: ∀ x : 'a . if x ∈ A then f(x) else 0 fi =
    if x ∈ B then g(x) else 0 fi + if x ∈ C then h(x) else 0 fi
  shows (∑ j ∈ A . f(j)) = (∑ j ∈ B . g(j)) + (∑ j ∈ C . h(j))

# recursion(F) is a function f with f = F(f), if F's calls of f descend in a well-founded order.
# Given a function V(k) for each value k of the variant, glue(V) applies to each argument the one for
# that argument's variant. So the law serves for any number of parameters.
base recursion-unfold (order : 'a -> 'a -> bool, glue : ('a -> 'b) -> 'b, F : 'b -> 'b)
  assumes well-founded: well_founded(order)
  assumes descends: ∀ U : 'a -> 'a -> 'b . ∀ V : 'a -> 'b .
    (∀ k, j : 'a . order(k, j) ⇒ U(k, j) = V(j)) ⇒ glue(λ k : 'a . F(glue(U(k)))) = F(glue(V))
  shows recursion(F) = F(recursion(F))
