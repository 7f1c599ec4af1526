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

# Together, the threads rely on all that each relies on, and do only what one of them may do.
lemma spec-introduce-Parallel (S : set<'a>, p : pred, ps : 'a -> pred, rs, gs, qs : 'a -> rel)
  also partial
  assumes each-pre: ∀ i ∈ S . p ⊆ ps(i)
  assumes sibling-rely: ∀ i, j ∈ S . i ≠ j ⇒ gs(j) ⊆ rs(i)
  shows rely (∀ i ∈ S . rs(i)) ⋒ guar (∃ i ∈ S . gs(i)) ⋒ {p}; [∀ i ∈ S . qs(i)]
    ≽ (∥ i ∈ S . rely rs(i) ⋒ guar gs(i) ⋒ {ps(i)}; [qs(i)])
proof
  have none (r, g : rel): rely r ⋒ guar g ⋒ {p}; [∀ i : 'a ∈ {} . qs(i)]
    ≽ (∥ i : 'a ∈ {} . rely rs(i) ⋒ guar gs(i) ⋒ {ps(i)}; [qs(i)])
  proof
      rely r ⋒ guar g ⋒ {p}; [∀ i : 'a ∈ {} . qs(i)]
    ≽ by rely-remove, assert-remove
      guar g ⋒ [true]
    ≽ by guar-strengthen, spec-univ, chaos-term
      guar false ⋒ term
    ≽ by guar, term-skip
      (π false ∨ any_env)^ω ⋒ skip
    ≽ by choice-upper, skip
      skip
    = by Parallel.empty
      ∥ i : 'a ∈ {} . rely rs(i) ⋒ guar gs(i) ⋒ {ps(i)}; [qs(i)]
  qed
  have one-more (j : 'a, T : set<'a>)
    assumes new: j ∉ T
    assumes others: T ⊆ S ⇒
      (rely (∀ i ∈ T . rs(i)) ⋒ guar (∃ i ∈ T . gs(i)) ⋒ {p}; [∀ i ∈ T . qs(i)]
       ≽ (∥ i ∈ T . rely rs(i) ⋒ guar gs(i) ⋒ {ps(i)}; [qs(i)]))
    assumes within: insert(j, T) ⊆ S
    shows rely (∀ i ∈ insert(j, T) . rs(i)) ⋒ guar (∃ i ∈ insert(j, T) . gs(i)) ⋒
        {p}; [∀ i ∈ insert(j, T) . qs(i)]
      ≽ (∥ i ∈ insert(j, T) . rely rs(i) ⋒ guar gs(i) ⋒ {ps(i)}; [qs(i)])
  proof
      rely (∀ i ∈ insert(j, T) . rs(i)) ⋒ guar (∃ i ∈ insert(j, T) . gs(i)) ⋒
        {p}; [∀ i ∈ insert(j, T) . qs(i)]
    ≽ by parallel-introduce using new, within, each-pre, sibling-rely
      (rely rs(j) ⋒ guar gs(j) ⋒ {ps(j)}; [qs(j)]) ∥
      (rely (∀ i ∈ T . rs(i)) ⋒ guar (∃ i ∈ T . gs(i)) ⋒ {p}; [∀ i ∈ T . qs(i)])
    ≽ by others using within
      (rely rs(j) ⋒ guar gs(j) ⋒ {ps(j)}; [qs(j)]) ∥
      (∥ i ∈ T . rely rs(i) ⋒ guar gs(i) ⋒ {ps(i)}; [qs(i)])
    = by Parallel.insert using new
      ∥ i ∈ insert(j, T) . rely rs(i) ⋒ guar gs(i) ⋒ {ps(i)}; [qs(i)]
  qed
  have subsets: S ⊆ S ⇒
    (rely (∀ i ∈ S . rs(i)) ⋒ guar (∃ i ∈ S . gs(i)) ⋒ {p}; [∀ i ∈ S . qs(i)]
     ≽ (∥ i ∈ S . rely rs(i) ⋒ guar gs(i) ⋒ {ps(i)}; [qs(i)]))
    by set-induction(S: S, P: λ T . T ⊆ S ⇒
        (rely (∀ i ∈ T . rs(i)) ⋒ guar (∃ i ∈ T . gs(i)) ⋒ {p}; [∀ i ∈ T . qs(i)]
         ≽ (∥ i ∈ T . rely rs(i) ⋒ guar gs(i) ⋒ {ps(i)}; [qs(i)])))
      using none, one-more
  by subsets
qed

# parallel-introduce for any finite set of threads. Thread i has the frame Xs(i), the precondition
# ps(i), the rely rs(i), the guarantee gs(i) and the postcondition qs(i).
law Parallel-introduce (S : set<'a>, X : var -> bool, Xs : 'a -> var -> bool, p : pred,
                        ps : 'a -> pred, r, g, q : rel, rs, gs, qs : 'a -> rel) also partial
  assumes each-pre: ∀ i ∈ S . p ⊆ ps(i)
  assumes environment-rely: ∀ i ∈ S . r ⊆ rs(i)
  assumes sibling-rely: ∀ i, j ∈ S . i ≠ j ⇒ gs(j) ∩ id_on(compl(Xs(j))) ⊆ rs(i)
  assumes each-guarantee: ∀ i ∈ S . gs(i) ∩ id_on(compl(Xs(i))) ⊆ g ∩ id_on(compl(X))
  assumes combines: p ◁ (∀ i ∈ S . qs(i)) ⊆ q
  shows rely r ⋒ guar g ⋒ {p}; X:[q]
    ≽ (∥ i ∈ S . rely rs(i) ⋒ guar gs(i) ⋒ {ps(i)}; Xs(i):[qs(i)])
proof
    rely r ⋒ guar g ⋒ {p}; X:[q]
  ≽ by spec-strengthen-under-pre using combines
    rely r ⋒ guar g ⋒ {p}; X:[∀ i ∈ S . qs(i)]
  ≽ by rely-weaken using environment-rely
    rely (∀ i ∈ S . rs(i)) ⋒ guar g ⋒ {p}; X:[∀ i ∈ S . qs(i)]
  ≽ by guar-strengthen using each-guarantee
    rely (∀ i ∈ S . rs(i)) ⋒ guar (∃ i ∈ S . gs(i) ∩ id_on(compl(Xs(i)))) ⋒ {p}; [∀ i ∈ S . qs(i)]
  ≽ by spec-introduce-Parallel(ps: ps) using each-pre, sibling-rely
    ∥ i ∈ S . rely rs(i) ⋒ guar (gs(i) ∩ id_on(compl(Xs(i)))) ⋒ {ps(i)}; [qs(i)]
  = by logic
    ∥ i ∈ S . rely rs(i) ⋒ guar gs(i) ⋒ {ps(i)}; Xs(i):[qs(i)]
qed
