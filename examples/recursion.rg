# A recursive procedure that counts n down to zero, proved by well-founded recursion on n.
theory Recursion

var n : int

def quiet = n' = n
def countdown = rely quiet ⋒ {n ≥ 0}; [n' = 0]

lemma unfold (k : int):
  {k = n}; countdown ≽ if n > 0 then n := n - 1; {k > n ∧ n ≥ 0}; countdown else nil fi
proof
    {k = n}; countdown
  ≽ by rely-conditional(bt: n > 0, bf: n ≤ 0)
    if n > 0 then rely quiet ⋒ {k = n ∧ n > 0}; [n' = 0]
    else rely quiet ⋒ {k = n ∧ n = 0}; [n' = 0] fi
  ≽ by spec-to-test
    if n > 0 then rely quiet ⋒ {k = n ∧ n > 0}; [n' = 0]
    else rely quiet ⋒ {k = n ∧ n = 0}; τ (n = 0) fi
  ≽ by assert-weaken(p2: n = 0), seq-assert-test, assert-remove, rely-remove
    if n > 0 then rely quiet ⋒ {k = n ∧ n > 0}; [n' = 0] else nil fi
  ≽ by spec-seq-introduce(q1: true)
    if n > 0 then rely quiet ⋒ {k = n ∧ n > 0}; [k > n' ∧ n' ≥ 0]; {k > n ∧ n ≥ 0}; [n' = 0]
    else nil fi
  ≽ by rely-seq-distrib
    if n > 0 then (rely quiet ⋒ {k = n ∧ n > 0}; [k > n' ∧ n' ≥ 0]); {k > n ∧ n ≥ 0}; countdown
    else nil fi
  ≽ by local-expr-assign
    if n > 0 then n := n - 1; {k > n ∧ n ≥ 0}; countdown else nil fi
qed

theorem terminates: countdown ≽ (ν again . if n > 0 then n := n - 1; again else nil fi)
proof
  have never (c : cmd): {false}; countdown ≽ c
    by assert-false, abort-seq, abort-greatest
  by well-founded-recursion(p: false, variant: n, order: >) using never, unfold
qed
