# One thread for each element of a finite set.
theory Threads

lemma Parallel-mono (S : set<'a>, c, d : 'a -> cmd)
  assumes each: ∀ i ∈ S . c(i) ≽ d(i)
  shows (∥ i ∈ S . c(i)) ≽ (∥ i ∈ S . d(i))
proof
  have none: (∥ i : 'a ∈ {} . c(i)) ≽ (∥ i : 'a ∈ {} . d(i))
    by Parallel.empty twice
  have one-more (j : 'a, T : set<'a>)
    assumes new: j ∉ T
    assumes others: T ⊆ S ⇒ ((∥ i ∈ T . c(i)) ≽ (∥ i ∈ T . d(i)))
    assumes within: insert(j, T) ⊆ S
    shows (∥ i ∈ insert(j, T) . c(i)) ≽ (∥ i ∈ insert(j, T) . d(i))
    by Parallel.insert, each, others, Parallel.insert using new, within
  have subsets: S ⊆ S ⇒ ((∥ i ∈ S . c(i)) ≽ (∥ i ∈ S . d(i)))
    by set-induction(P: λ T . T ⊆ S ⇒ ((∥ i ∈ T . c(i)) ≽ (∥ i ∈ T . d(i))), S: S)
    using none, one-more
  by subsets
qed
