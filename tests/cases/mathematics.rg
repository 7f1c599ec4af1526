# expect: 0
# Recursive definitions, induction, sums, cardinalities and `if`, with no lemma cited.
theory Mathematics

const N : int
const a : array<int>
var b : array<int>

def fact(n : int) : int decreases n = if n ≤ 0 then 1 else n * fact(n - 1) fi
def fib(n : int) : int decreases n = if n ≤ 1 then n else fib(n - 1) + fib(n - 2) fi
def gcd(a, b : int) : int decreases b = if b ≤ 0 then a else gcd(b, a mod b) fi
def power(b, n : int) : int decreases n = if n ≤ 0 then 1 else b * power(b, n - 1) fi
def even(n : int) : bool decreases n = n = 0 ∨ n ≥ 2 ∧ even(n - 2)
def total(n : int) : int decreases n = if n < 0 then 0 else b[n] + total(n - 1) fi
def tri(n : int) : int decreases n = if n ≤ 0 then 0 else n + tri(n - 1) fi
def below(n : int) : set<int> decreases n = if n ≤ 0 then {} else below(n - 1) ∪ {n - 1} fi
def parts(S : set<int>) : int decreases S = 1 + (∑ j ∈ S . parts(S - {j}))

lemma factorial-20: fact(20) = 2432902008176640000
  by logic
lemma fibonacci-80: fib(80) = 23416728348467685
  by logic
lemma gcd-of-numerals: gcd(1071, 462) = 21
  by logic
lemma power-64: power(2, 64) = 18446744073709551616
  by logic
lemma parity-of-numerals: even(100) ∧ ¬even(31)
  by logic
lemma known-argument (n : int): n = 6 ⇒ fib(n) = 8
  by logic
lemma unfolded-twice (n : int): n ≥ 0 ⇒ fib(n + 3) = 2 * fib(n + 1) + fib(n)
  by logic

lemma factorial-positive (n : int): fact(n) ≥ 1
  by induction(n)
lemma triangle (n : int): n ≥ 0 ⇒ 2 * tri(n) = n * (n + 1)
  by induction(n)
lemma gauss (n : int) assumes pos: n ≥ 0 shows 2 * (∑ j ∈ {1 .. n} . j) = n * (n + 1)
  by induction(n)
lemma quantified: ∀ n . n ≥ 0 ⇒ fib(n) ≥ 0
  by induction(n)
lemma power-of-square (b, n : int): n ≥ 0 ⇒ power(b * b, n) = power(b, 2 * n)
  by induction(n)
lemma power-of-sum (b, m, n : int): m ≥ 0 ∧ n ≥ 0 ⇒ power(b, m + n) = power(b, m) * power(b, n)
  by induction(n)
lemma parity (n : int): n ≥ 0 ⇒ (even(n) ⇔ n mod 2 = 0)
  by induction(n)
lemma reads-the-state (n : int): (total(n) = ∑ j ∈ {0 .. n} . b[j]) ≡ (true : pred)
  by induction(n)
lemma builds-a-set (n : int): below(n) = {0 .. n - 1}
  by induction(n)
lemma bounded-terms (S : set<int>, m : int): (∀ j ∈ S . a[j] ≤ m) ⇒ ∑ j ∈ S . a[j] ≤ m * card(S)
  by induction(S)
lemma odd-numbers (n : int): n ≥ 0 ⇒ (∑ j ∈ {0 .. n - 1} . 2 * j + 1) = n * n
  by induction(n)
lemma power-grows (n : int): n ≥ 0 ⇒ power(2, n) > n
  by induction(n)
lemma gcd-positive (a, b : int): a > 0 ∧ b ≥ 0 ⇒ gcd(a, b) > 0
  by induction(b)
lemma squares (n : int): n ≥ 0 ⇒ 6 * (∑ j ∈ {1 .. n} . j * j) = n * (n + 1) * (2 * n + 1)
  by induction(n)
lemma bounded-set (S : set<int>): ∃ m . ∀ j ∈ S . j ≤ m
  by induction(S)

lemma card-empty: card(({} : set<int>)) = 0
  by logic
lemma card-of-range (l, h : int): l ≤ h ⇒ card({l .. h}) = h - l + 1
  by logic
lemma card-insert (S : set<int>, k : int): k ∉ S ⇒ card(S ∪ {k}) = card(S) + 1
  by logic
lemma card-remove (S : set<int>, k : int): k ∈ S ⇒ card(S - {k}) = card(S) - 1 ∧ card(S) ≥ 1
  by logic
lemma card-subset (S, T : set<int>): S ⊆ T ⇒ card(S) ≤ card(T)
  by logic
lemma card-proper-subset (S, T : set<int>): S ⊂ T ⇒ card(S) < card(T)
  by logic
lemma same-card (S, T : set<int>): S ⊆ T ∧ card(S) = card(T) ⇒ S = T
  by logic
lemma card-zero (S : set<int>): card(S) = 0 ⇔ S = {}
  by logic
lemma within-range (S : set<int>): S ⊆ {1 .. N} ∧ N ≥ 0 ⇒ card(S) ≤ N
  by logic
lemma fills-range (S : set<int>, k : int): S ⊆ {1 .. N} ∧ card(S) = N ∧ 1 ≤ k ≤ N ⇒ k ∈ S
  by logic
lemma inclusion-exclusion (S, T : set<int>): card(S ∪ T) + card(S ∩ T) = card(S) + card(T)
  by logic
lemma split (l, m, h : int): l ≤ m + 1 ∧ m ≤ h ⇒ (∑ j ∈ {l .. h} . a[j]) = (∑ j ∈ {l .. m} . a[j]) + (∑ j ∈ {m + 1 .. h} . a[j])
  by logic
lemma updated (i, v : int): 0 ≤ i < N ⇒ (∑ j ∈ {0 .. N - 1} . a[i ↦ v][j]) = (∑ j ∈ {0 .. N - 1} . a[j]) - a[i] + v
  by logic
lemma grown (i : int): i ≥ 0 ⇒ sum j in {0 .. i + 2} . a[j] = (sum j in {0 .. i} . a[j]) + a[i + 1] + a[i + 2]
  by logic
lemma numerals: (∑ j ∈ {1 .. 100} . j) = 5050
  by logic
lemma filtered-numerals: card({j ∈ {1 .. 20} | j mod 3 = 0}) = 6
  by logic
lemma filtered (S : set<int>): card({j ∈ S | a[j] > 0}) ≤ card(S)
  by logic
lemma partitioned (S : set<int>): card({j ∈ S | a[j] > 0}) + card({j ∈ S | a[j] ≤ 0}) = card(S)
  by logic
lemma one-term (i : int): (∀ j . a[j] ≥ 0) ∧ 0 ≤ i ≤ N ⇒ a[i] ≤ ∑ j ∈ {0 .. N} . a[j]
  by logic
lemma bounded-elements (S : set<int>): (∀ k ∈ S . 1 ≤ k ≤ N) ∧ N ≥ 0 ⇒ card(S) ≤ N
  by logic
lemma at-most-one (S : set<int>, p, q : int): p ∈ S ∧ q ∈ S ∧ card(S) ≤ 1 ⇒ p = q
  by logic
lemma literal (p, q, r : int): p ≠ q ∧ q ≠ r ∧ p ≠ r ⇒ card({p, q, r}) = 3
  by logic
lemma bits: N ≥ 0 ∧ (∀ j . 0 ≤ a[j] ≤ 1) ⇒ (∑ j ∈ {1 .. N} . a[j]) ≤ N
  by logic
lemma constant-terms (c : int): N ≥ 0 ⇒ (∑ j ∈ {1 .. N} . c) = c * N
  by logic
lemma sum-subset (S, T : set<int>): S ⊆ T ∧ (∀ j . a[j] ≥ 0) ⇒ (∑ j ∈ S . a[j]) ≤ (∑ j ∈ T . a[j])
  by logic
lemma linear (S : set<int>): (∑ j ∈ S . 2 * a[j] + 1) = 2 * (∑ j ∈ S . a[j]) + card(S)
  by logic
lemma counted (i : int): i ≥ 0 ⇒ card({j ∈ {0 .. i} | a[j] = 0}) = card({j ∈ {0 .. i - 1} | a[j] = 0}) + if a[i] = 0 then 1 else 0 fi
  by logic
lemma ones: (∀ j ∈ {1 .. N} . a[j] = 1) ∧ N ≥ 0 ⇒ (∑ j ∈ {1 .. N} . a[j]) = N
  by logic
lemma written-out: N = 3 ⇒ (∑ j ∈ {1 .. N} . a[j]) = a[1] + a[2] + a[3]
  by logic
lemma booleans-are-few (S : set<bool>): card(S) ≤ 2
  by logic
lemma two-elements (S : set<int>): card(S) ≥ 2 ⇒ ∃ p, q ∈ S . p ≠ q
  by logic
lemma equal-terms (S : set<int>, c : int): (∀ j ∈ S . a[j] = c) ⇒ (∑ j ∈ S . a[j]) = c * card(S)
  by logic
lemma bounded-range (c : int): N ≥ 0 ∧ (∀ j ∈ {1 .. N} . a[j] ≤ 5) ⇒ (∑ j ∈ {1 .. N} . a[j]) ≤ 5 * N
  by logic

lemma if-is-min (p, q : int): if p < q then p else q fi = min(p, q)
  by logic
lemma if-of-sets (p : bool, S, T : set<int>): if p then S else T fi ⊆ S ∪ T
  by logic

var x : int
var s : set<int>

procedure measure
  ensures x' = card(s) + (∑ j ∈ s . b[j]) ∧ s' ⊆ s
begin
  x := card(s) + (∑ j ∈ s . b[j]);
  s := {j ∈ s | j > x}
end
