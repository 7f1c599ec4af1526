# expect: 0
# Two threads each add 1 to a counter in one atomic instruction, and it ends 2 higher.
theory Counter

var x : int
var u, v : int                     # auxiliary: what the left and the right thread have added

# A guarantee is about single steps, so over x alone it cannot say "I add 1 only once". With u, the
# left thread can promise to record all that it adds, and then to add 1 in all.
def left_records  = x' - x = u' - u
def right_records = x' - x = v' - v
def left  = rely (u' = u) ⋒ guar left_records ⋒ x,u:[u' = u + 1]
def right = rely (v' = v) ⋒ guar right_records ⋒ x,v:[v' = v + 1]

lemma left-thread: left ≽ x,u:⟨x' = x + 1 ∧ u' = u + 1⟩
proof
    left
  ≽ by atomic-spec-introduce
    rely (u' = u) ⋒ x,u:⟨left_records ∧ u' = u + 1⟩
  ≽ by atomic-spec-strengthen-post, rely-remove
    x,u:⟨x' = x + 1 ∧ u' = u + 1⟩
qed

lemma right-thread: right ≽ x,v:⟨x' = x + 1 ∧ v' = v + 1⟩
proof
    right
  ≽ by atomic-spec-introduce
    rely (v' = v) ⋒ x,v:⟨right_records ∧ v' = v + 1⟩
  ≽ by atomic-spec-strengthen-post, rely-remove
    x,v:⟨x' = x + 1 ∧ v' = v + 1⟩
qed

def quiet    = x' = x ∧ u' = u ∧ v' = v
def recorded = x' - x = (u' - u) + (v' - v)

theorem with-auxiliaries:
  rely quiet ⋒ x,u,v:[x' = x + 2] ≽ x,u:⟨x' = x + 1 ∧ u' = u + 1⟩ ∥ x,v:⟨x' = x + 1 ∧ v' = v + 1⟩
proof
    rely quiet ⋒ x,u,v:[x' = x + 2]
  ≽ by guar-introduce
    rely quiet ⋒ guar recorded ⋒ x,u,v:[x' = x + 2]
  # What holds of every step of both sides holds from start to end, so x leaves the postcondition.
  ≽ by spec-strengthen-with-trading
    rely quiet ⋒ guar recorded ⋒ x,u,v:[u' = u + 1 ∧ v' = v + 1]
  ≽ by parallel-introduce
    left ∥ right
  ≽ by left-thread, right-thread
    x,u:⟨x' = x + 1 ∧ u' = u + 1⟩ ∥ x,v:⟨x' = x + 1 ∧ v' = v + 1⟩
qed

# The theorem above is about a program that really has u and v. To do without them, leave
# rely/guarantee reasoning for the algebra beneath it, and consider both orders of the instructions.
theorem without-auxiliaries: rely (x' = x) ⋒ x:[x' = x + 2] ≽ x:⟨x' = x + 1⟩ ∥ x:⟨x' = x + 1⟩
proof
    rely (x' = x) ⋒ x:[x' = x + 2]
  ≽ by atomic-par-introduce(g: true)
    x:(⟨x' = x + 1⟩ ∥ ⟨x' = x + 1⟩)
  ≽ by guar-par-distrib
    x:⟨x' = x + 1⟩ ∥ x:⟨x' = x + 1⟩
qed
