# A writer never waits, and any number of readers try again until they have read a pair whole.
theory SequenceLock

const N : int
var version, a, b : int
var torn : bool

# The version is odd during a write.
def consistent = version mod 2 = 0 ⇒ a = b
def versioned = version' ≥ version ∧ (version' = version ∧ version mod 2 = 0 ⇒ a' = a ∧ b' = b)

partial procedure write
  requires version mod 2 = 0
  always consistent
  rely version' = version ∧ a' = a ∧ b' = b
  guar versioned
begin
  while true invariant version mod 2 = 0 do
    version := version + 1;
    a := a + 1;
    b := b + 1;
    version := version + 1
  od
end

partial procedure difference returns d : int
  always consistent
  rely versioned
  ensures d' = 0
begin
  local before : int
  repeat
    before := version;
    d := a - b
  until before mod 2 = 0 and then version = before
end

partial procedure read
  always consistent ∧ ¬torn
  rely versioned
begin
  local d : int
  d := difference;
  if d ≠ 0 then torn := true fi
end

partial procedure readers
  always consistent ∧ ¬torn
  rely versioned
begin
  ∥ k ∈ {1 .. N} . read
end

partial procedure all
  requires version = 0 ∧ a = b
  always ¬torn
begin
  write ∥ readers
end
