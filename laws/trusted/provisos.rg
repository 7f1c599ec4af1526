# What the prover for provisos needs to know about values and closures.
theory Provisos

base embed-equal (a, b : 'v): embed(a) = embed(b) ⇔ a = b
base project-equal (k : val, a : 'v) assumes embeds: k = embed(a) shows project(k) = a

base closure-same (r : rel, s, t : state) assumes same: s = t shows closure(r, s, t)
base closure-invariant (r : rel, p : pred, s, t : state)
  assumes kept: ∀ u, v : state . p(u) ⇒ r(u, v) ⇒ p(v)
  assumes path: closure(r, s, t)
  assumes start: p(s)
  shows p(t)
