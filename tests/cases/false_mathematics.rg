# expect: 1
# Each of these is false, and gets a counterexample.
theory FalseMathematics

const N : int
const a : array<int>
def fact(n : int) : int decreases n = if n ≤ 0 then 1 else n * fact(n - 1) fi
def fib(n : int) : int decreases n = if n ≤ 1 then n else fib(n - 1) + fib(n - 2) fi
def gcd(a, b : int) : int decreases b = if b ≤ 0 then a else gcd(b, a mod b) fi

theorem wrong-value: fact(5) = 100
  by logic
theorem fibonacci-small (n : int): n ≥ 0 ⇒ fib(n) ≤ n
  by induction(n)
theorem factorial-small (n : int): n ≥ 0 ⇒ fact(n) ≤ n * n + 1
  by induction(n)
theorem wrong-gauss (n : int): n ≥ 0 ⇒ 2 * (∑ j ∈ {1 .. n} . j) = n * n
  by induction(n)
theorem inserted-twice (S : set<int>, k : int): card(S ∪ {k}) = card(S) + 1
  by logic
theorem smaller-is-subset (S, T : set<int>): card(S) ≤ card(T) ⇒ S ⊆ T
  by logic
theorem few (S : set<int>): card(S) ≤ 3
  by logic
theorem negative-terms (S, T : set<int>): S ⊆ T ⇒ (∑ j ∈ S . a[j]) ≤ (∑ j ∈ T . a[j])
  by logic
theorem split-anywhere (l, m, h : int): (∑ j ∈ {l .. h} . a[j]) = (∑ j ∈ {l .. m} . a[j]) + (∑ j ∈ {m + 1 .. h} . a[j])
  by logic
theorem reversed-range (l, h : int): card({l .. h}) = h - l + 1
  by logic
theorem negative-gcd (p, q : int): gcd(p, q) = gcd(q, p)
  by logic
theorem overlapping (S, T : set<int>): card(S ∪ T) = card(S) + card(T)
  by logic
theorem any-sign: N > 2 ⇒ (∑ j ∈ {1 .. N} . a[j]) ≥ 0
  by logic
theorem wrong-total: (∑ j ∈ {1 .. 100} . j) = 5051
  by logic
theorem updated-outside (i, v : int): (∑ j ∈ {0 .. N - 1} . a[i ↦ v][j]) = (∑ j ∈ {0 .. N - 1} . a[j]) - a[i] + v
  by logic
theorem filter-drops (S : set<int>): card({j ∈ S | a[j] > 0}) < card(S)
  by induction(S)
