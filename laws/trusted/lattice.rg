# Commands form a completely distributive lattice, with magic least and abort greatest.
theory Lattice

constant refines : cmd -> cmd -> bool
constant magic, abort : cmd
constant choice, meet : cmd -> cmd -> cmd
constant Choice, Meet : ('a -> bool) -> ('a -> cmd) -> cmd
constant lfp, gfp : (cmd -> cmd) -> cmd
constant monotone : (cmd -> cmd) -> bool

base refine-refl (c : cmd): c ≽ c
base refine-equal (c, d : cmd) assumes same: c = d shows c ≽ d
base refine-trans (c0, c1, c2 : cmd) assumes first: c0 ≽ c1 assumes second: c1 ≽ c2 shows c0 ≽ c2
base refine-antisym (c, d : cmd) assumes forward: c ≽ d assumes backward: d ≽ c shows c = d
base magic-least (c : cmd): c ≽ magic
base abort-greatest (c : cmd): abort ≽ c

base choice-assoc (c1, c2, c3 : cmd): c1 ∨ (c2 ∨ c3) = (c1 ∨ c2) ∨ c3
base choice-commutes (c1, c2 : cmd): c1 ∨ c2 = c2 ∨ c1
base choice-idempotent (c : cmd): c ∨ c = c
base choice-magic (c : cmd): c ∨ magic = c
base choice-upper (c, d : cmd): c ∨ d ≽ c
base choice-least (c, d0, d1 : cmd) assumes left: c ≽ d0 assumes right: c ≽ d1 shows c ≽ d0 ∨ d1
base choice-mono (c0, c1, d0, d1 : cmd)
  assumes left: c0 ≽ c1
  assumes right: d0 ≽ d1
  shows c0 ∨ d0 ≽ c1 ∨ d1
base meet-lower (c, d : cmd): c ≽ c ∧ d
base meet-greatest (c0, c1, d : cmd) assumes left: c0 ≽ d assumes right: c1 ≽ d shows c0 ∧ c1 ≽ d
base choice-meet-distrib (c, d0, d1 : cmd): c ∨ (d0 ∧ d1) = (c ∨ d0) ∧ (c ∨ d1)

base refine-choice.both (I : 'a -> bool, c : 'a -> cmd, J : 'b -> bool, d : 'b -> cmd)
  assumes covered: ∀ j ∈ J . ∃ i ∈ I . c(i) ≽ d(j)
  shows (⋁ i ∈ I . c(i)) ≽ (⋁ j ∈ J . d(j))
base refine-choice.left (I : 'a -> bool, c : 'a -> cmd, d : cmd)
  assumes some: ∃ i ∈ I . c(i) ≽ d
  shows (⋁ i ∈ I . c(i)) ≽ d
base refine-choice.right (c : cmd, J : 'a -> bool, d : 'a -> cmd)
  assumes every: ∀ j ∈ J . c ≽ d(j)
  shows c ≽ (⋁ j ∈ J . d(j))
base Choice-upper (I : 'a -> bool, c : 'a -> cmd, j : 'a)
  assumes among: j ∈ I
  shows (⋁ i ∈ I . c(i)) ≽ c(j)
base Choice-mono (I : 'a -> bool, c, d : 'a -> cmd)
  assumes each: ∀ i ∈ I . c(i) ≽ d(i)
  shows (⋁ i ∈ I . c(i)) ≽ (⋁ i ∈ I . d(i))
base Meet-lower (I : 'a -> bool, c : 'a -> cmd, j : 'a)
  assumes among: j ∈ I
  shows c(j) ≽ (⋀ i ∈ I . c(i))
base Meet-greatest (I : 'a -> bool, c : 'a -> cmd, d : cmd)
  assumes every: ∀ i ∈ I . c(i) ≽ d
  shows (⋀ i ∈ I . c(i)) ≽ d
base Meet-mono (I : 'a -> bool, c, d : 'a -> cmd)
  assumes each: ∀ i ∈ I . c(i) ≽ d(i)
  shows (⋀ i ∈ I . c(i)) ≽ (⋀ i ∈ I . d(i))

definition monotone (f : cmd -> cmd): monotone(f) ⇔ (∀ c, d : cmd . (c ≽ d) ⇒ (f(c) ≽ f(d)))
base monotone-apply (f : cmd -> cmd, c, d : cmd)
  assumes monotone: monotone(f)
  assumes argument: c ≽ d
  shows f(c) ≽ f(d)
base mu-unfold (f : cmd -> cmd) assumes monotone: monotone(f) shows (μ x . f(x)) = f(μ x . f(x))
base nu-unfold (f : cmd -> cmd) assumes monotone: monotone(f) shows (ν x . f(x)) = f(ν x . f(x))
base mu-induction (f : cmd -> cmd, c : cmd) assumes closed: c ≽ f(c) shows c ≽ (μ x . f(x))
base nu-induction (f : cmd -> cmd, c : cmd) assumes dense: f(c) ≽ c shows (ν x . f(x)) ≽ c
base mu-mono (f, g : cmd -> cmd)
  assumes each: ∀ x : cmd . f(x) ≽ g(x)
  shows (μ x . f(x)) ≽ (μ x . g(x))
base nu-mono (f, g : cmd -> cmd)
  assumes each: ∀ x : cmd . f(x) ≽ g(x)
  shows (ν x . f(x)) ≽ (ν x . g(x))
