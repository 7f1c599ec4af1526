# Readers share a pair of variables, and a writer has it alone. So no reader sees half a write.
theory ReadersWriters

const R, W : int
var a, b : int
var torn, writing : bool
var readers : set<int>
ghost var writer : int

def consistent = ¬torn ∧ (writing ⇒ readers = {}) ∧ (¬writing ⇒ a = b)
def unchanged = a' = a ∧ b' = b
def reading_is_safe(k : int) = (k ∈ readers' ⇔ k ∈ readers) ∧ (k ∈ readers ⇒ unchanged)
def writes(k : int) = writing ∧ writer = k
def writing_is_safe(k : int) = writes(k) ⇒ writes(k)' ∧ unchanged

partial procedure read(me : int)
  always consistent
  rely reading_is_safe(me)
  guar ∀ k . k ≠ me ⇒ reading_is_safe(k)
begin
  while true do
    await ¬writing then readers := readers ∪ {me} end;
    if a ≠ b then torn := true fi;
    atomic readers := readers - {me} end
  od
end

partial procedure write(me : int)
  always consistent
  rely writing_is_safe(me)
  guar (∀ k . reading_is_safe(k)) ∧ (∀ k . k ≠ me ⇒ writing_is_safe(k))
begin
  while true do
    await ¬writing ∧ readers = {} then writing, writer := true, me end;
    a := a + 1;
    b := b + 1;
    writing := false
  od
end

partial procedure all_readers
  always consistent
  rely ∀ k . reading_is_safe(k)
begin
  ∥ k ∈ {1 .. R} . read(k)
end

partial procedure all_writers
  always consistent
  rely ∀ k . writing_is_safe(k)
  guar ∀ k . reading_is_safe(k)
begin
  ∥ k ∈ {1 .. W} . write(k)
end

partial procedure all
  requires a = b ∧ ¬writing
  always ¬torn
begin
  all_readers ∥ all_writers
end
