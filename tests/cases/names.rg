# expect: 0
# Names that Isabelle or the library also use, and names beyond ASCII.
theory Main

const id, stable : int
var fix, λόγος, value, größe, o, conj : int
def end = fix' = fix ∧ λόγος' = λόγος
def have = größe := id + stable

lemma rely-weaken (end_1 : cmd): {value > o}; end_1 ≽ end_1
  by assert-remove

theorem next: rely (größe' = größe) ⋒ {o < value}; größe:[größe' = stable + id] ≽ have
  by rely-weaken, local-expr-assign
