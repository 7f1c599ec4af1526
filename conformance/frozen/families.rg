theory Families

var x, m[int], n[int] : int

# An element is one read, whatever happens to it and to its neighbours.
theorem one-read (i : int): single_reference(m[i] + 1, true)
  by logic

theorem own-element (i : int): invariant(m[i], m'[i] = m[i])
  by logic

theorem neighbours-stay (i, j : int, k : val): i ≠ j ⇒ update(m[i], k) ⊆ (m'[j] = m[j] ∧ n' = n)
  by logic

theorem whole-family: id_on({m}) ≡ (m' = m)
  by logic

theorem distinct-names (i : int): id_on(compl({x, n, m[i + 1]})) ⊆ id_on({m[i]})
  by logic

theorem narrower (i : int, c : cmd): x,m:c ≽ m[i],m[i + 1]:c
  by guar-strengthen

theorem copy (i : int):
  rely (m'[i] = m[i] ∧ n'[i] = n[i]) ⋒ m:[m'[i] = n[i]] ≽ m[i] := n[i]
  by assign-introduce

# With no element there is no thread.
theorem no-threads: [true] ≽ (∥ i : int ∈ {} . m[i]:[m'[i] = 0])
  by Parallel-introduce
