# Instructions that read and write a variable in one step.
theory Atomics

atomic procedure cas(var cell : int, expected, desired : int) returns swapped : bool
  ensures swapped' ⇔ cell = expected
  ensures swapped' ∧ cell' = desired ∨ ¬swapped' ∧ cell' = cell
begin
  swapped := cell = expected;
  if swapped then cell := desired fi
end

atomic procedure fetch_add(var cell : int, amount : int) returns fetched : int
  ensures fetched' = cell ∧ cell' = cell + amount
begin
  fetched, cell := cell, cell + amount
end

atomic procedure exchange(var cell : int, desired : int) returns fetched : int
  ensures fetched' = cell ∧ cell' = desired
begin
  fetched, cell := cell, desired
end

atomic procedure test_and_set(var cell : bool) returns was_set : bool
  ensures (was_set' ⇔ cell) ∧ cell'
begin
  was_set, cell := cell, true
end
