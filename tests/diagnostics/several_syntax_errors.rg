theory Several

var x, y : int
def half = x +

procedure one
  requires x >
  guar x' ≥ x )
begin
  local t : int
  t := x + ;
  while t > 0 decreases t do
    t = t - 1
  od;
  y := 1
  x := 2
end

lemma steps: term ≽ nil
proof
    term
  ≽ by logic,, logic
    term; (nil
  ≽ by logic
    nil ⋒
qed

lemam misspelt: true by logic

# Each of these uses something that has an error, and so adds none.
lemma of_half: half ≡ half by logic
lemma of_steps: term ≽ nil by steps
lemma of_misspelt: true by misspelt
procedure caller begin one() end

lemma false_all_the_same (n : int): n ≠ 3 by logic
