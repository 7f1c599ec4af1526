theory Bad

var x : int, z : integer
const N : set
def abs(n : int) = n + true
def twice(n : int) = 2 * n
def twice(n : int) = n + n

procedure keeps begin local f : int -> int; nil end

# Each of these uses something that has an error, and so adds none.
def far = abs(x) > 10
lemma of_z: {z > 0} ≽ nil by assert-remove
lemma of_abs (n : int): abs(n) < 0 by logic
lemma of_far: {far} ≽ abort by logic
lemma of_N: N = N by logic
procedure caller begin keeps() end

lemma odd (n : int): twice(n) ≠ 4 by logic
