# expect: 0
# A thread for each element: of an array by a call, of an array directly, and of a family.
theory Fill

const N : int
var a : array<int>
var m[int] : int

procedure put(i : int)
  rely a'[i] = a[i]
  guar ∀ j . j ≠ i ⇒ a'[j] = a[j]
  ensures a'[i] = i * i
begin
  local square : int
  square := i * i;
  a[i] := square
end

procedure by_calls
  ensures ∀ j . 0 ≤ j < N ⇒ a'[j] = j * j
  ensures a'[N] = a[N]
begin
  ∥ i ∈ {0 .. N - 1} . put(i)
end

procedure directly
  ensures ∀ j . 0 ≤ j < N ⇒ a'[j] = a[j] + 1
begin
  ∥ i ∈ {0 .. N - 1} . a[i] := a[i] + 1
end

procedure family
  ensures ∀ j ∈ {1 .. N} . m'[j] = 2 * j
begin
  ∥ i ∈ {1 .. N} . m[i] := 2 * i
end
