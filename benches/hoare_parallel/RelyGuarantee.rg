# The algorithms that Isabelle's HOL-Hoare_Parallel proves in RG_Examples.
theory RelyGuarantee

const n, m : int
const P : int -> bool
const B : array<int>
var x : int
var a : array<int>
var next[int], hit[int] : int

# Each thread clears one element, of the first block and then of any block.
procedure clear
  ensures ∀ i ∈ {0 .. n - 1} . a'[i] = 0
begin
  ∥ i ∈ {0 .. n - 1} . a[i] := 0
end

def is_in_block(k, i : int) = k * n ≤ i < (k + 1) * n

procedure clear_block(k : int)
  rely ∀ i . is_in_block(k, i) ⇒ a'[i] = a[i]
  guar ∀ i . ¬is_in_block(k, i) ⇒ a'[i] = a[i]
  ensures ∀ i ∈ {0 .. n - 1} . a'[k * n + i] = 0
begin
  ∥ i ∈ {k * n .. (k + 1) * n - 1} . a[i] := 0
end

# Two threads each add 1.
procedure add(ghost var mine, theirs : int)
  requires mine = 0
  always x = mine + theirs
  rely mine' = mine
  ensures mine' = 1
begin
  atomic x, mine := x + 1, mine + 1 end
end

procedure add_two(ghost var c0, c1 : int)
  requires x = 0 ∧ c0 = 0 ∧ c1 = 0
  ensures x' = 2
begin
  add(c0, c1) ∥ add(c1, c0)
end

# n threads look for the least index below m whose element satisfies P, each at every n-th.
def scanned(i : int) = next[i] mod n = i ∧ (∀ j . 0 ≤ j < next[i] ∧ j mod n = i ⇒ ¬P(B[j])) ∧
  (hit[i] < m ⇒ P(B[hit[i]]) ∧ hit[i] ≤ m + i)
def is_ahead(i : int) = ∃ j ∈ {0 .. n - 1} . hit[j] ≤ next[i]

lemma stride (i : int): n > 0 ⇒ (i + n) mod n = i mod n
  by logic
lemma apart (i, j : int): i < j < i + n ⇒ i mod n ≠ j mod n
  by logic
lemma small (i : int): 0 ≤ i < n ⇒ i mod n = i
  by logic

partial procedure scan(i : int)
  requires 0 ≤ i < n ∧ next[i] = i ∧ hit[i] = m + i
  rely next'[i] = next[i] ∧ hit'[i] = hit[i] ∧ (∀ j . hit'[j] ≤ hit[j])
  guar hit'[i] ≤ hit[i]
  ensures scanned(i)' ∧ is_ahead(i)'
begin using stride, apart, small
  local is_over : bool
  repeat
    atomic is_over := is_ahead(i) end;
    if is_over then break fi;
    if P(B[next[i]]) then hit[i] := next[i] else next[i] := next[i] + n fi
  until false
    invariant scanned(i)
end

partial procedure least
  requires ∀ i ∈ {0 .. n - 1} . next[i] = i ∧ hit[i] = m + i
  ensures ∀ i ∈ {0 .. n - 1} . scanned(i)' ∧ is_ahead(i)'
begin
  ∥ i ∈ {0 .. n - 1} . scan(i)
end

# n threads each add 1.
procedure add_one(me : int, var total : int, ghost var done : set<int>)
  requires me ∉ done
  always total = card(done)
  rely me ∈ done' ⇔ me ∈ done
  guar done' = done ∨ done' = done ∪ {me}
  ensures me ∈ done'
begin
  atomic total := total + 1; done := done ∪ {me} end
end

procedure add_n(var total : int, ghost var done : set<int>)
  requires n > 0 ∧ total = 0 ∧ done = {}
  always done ⊆ {0 .. n - 1}
  ensures total' = n
begin
  ∥ i ∈ {0 .. n - 1} . add_one(i, total, done)
end
