# The algorithms that Isabelle's HOL-Hoare_Parallel proves in OG_Examples.
theory OwickiGries

const n, size, origin : int
const f : int -> int
const source : array<int>
var turn, next, serving, sent, taken : int
var free, found : bool
var ring, target : array<int>
ghost var owner : int
ghost var drawer : array<int>

# Peterson's algorithm, with await and then with a busy wait. A thread is at 0 outside, at 1 with
# its flag up, at 2 once it has given the turn away, and at 3 inside.
def ahead(k, other_at : int) = other_at < 2 ∨ turn = k
def sound(k : int, flag : bool, at, other_at : int) =
  (flag ⇔ at > 0) ∧ (at ≥ 2 ⇒ 0 ≤ turn ≤ 1) ∧ (at = 3 ⇒ ahead(k, other_at))

partial procedure waiting(me : int, var mine, theirs : bool, ghost var at, their_at : int)
  requires 0 ≤ me ≤ 1 ∧ at = 0
  always sound(me, mine, at, their_at) ∧ sound(1 - me, theirs, their_at, at)
  rely at' = at
begin
  while true invariant at = 0 do
    atomic mine, at := true, 1 end;
    atomic turn, at := 1 - me, 2 end;
    await ¬theirs ∨ turn = me then at := 3 end;
    atomic mine, at := false, 0 end
  od
end

partial procedure peterson(var flag0, flag1 : bool, ghost var at0, at1 : int)
  requires ¬flag0 ∧ ¬flag1 ∧ at0 = 0 ∧ at1 = 0
  always ¬(at0 = 3 ∧ at1 = 3)
begin
  waiting(0, flag0, flag1, at0, at1) ∥ waiting(1, flag1, flag0, at1, at0)
end

partial procedure spinning(me : int, var mine, theirs : bool, ghost var at, their_at : int)
  requires 0 ≤ me ≤ 1 ∧ at = 0
  always sound(me, mine, at, their_at) ∧ sound(1 - me, theirs, their_at, at)
  rely at' = at ∧ (ahead(me, their_at) ⇒ ahead(me, their_at)')
  guar ahead(1 - me, at) ⇒ ahead(1 - me, at)'
begin
  while true invariant at = 0 do
    atomic mine, at := true, 1 end;
    atomic turn, at := 1 - me, 2 end;
    while theirs ∧ turn ≠ me do nil od;
    at := 3;
    atomic mine, at := false, 0 end
  od
end

partial procedure busy_peterson(var flag0, flag1 : bool, ghost var at0, at1 : int)
  requires ¬flag0 ∧ ¬flag1 ∧ at0 = 0 ∧ at1 = 0
  always ¬(at0 = 3 ∧ at1 = 3)
begin
  spinning(0, flag0, flag1, at0, at1) ∥ spinning(1, flag1, flag0, at1, at0)
end

# Mutual exclusion by a semaphore, for two threads and for n.
def holds(k : int) = ¬free ∧ owner = k

partial procedure excluding(me : int)
  rely holds(me) ⇒ holds(me)'
  guar ∀ k . k ≠ me ∧ holds(k) ⇒ holds(k)'
begin
  while true do
    await free then free, owner := false, me end;
    assert holds(me);
    free := true
  od
end

partial procedure semaphore(i, j : int)
  requires i ≠ j
begin
  free := true;
  (excluding(i) ∥ excluding(j))
end

partial procedure semaphore_for_n
begin
  free := true;
  (∥ k ∈ {0 .. n - 1} . excluding(k))
end

# The ticket algorithm.
def queued(k, t : int) = serving ≤ t < next ∧ drawer[t] = k

partial procedure queueing(me : int)
  always serving ≤ next
  rely serving' ≥ serving ∧ (∀ t . queued(me, t) ⇒ queued(me, t)')
  guar serving' ≥ serving ∧ (∀ k, t . k ≠ me ∧ queued(k, t) ⇒ queued(k, t)')
begin
  local ticket : int
  while true do
    atomic ticket, drawer[next], next := next, me, next + 1 end;
    await serving = ticket;
    atomic serving := serving + 1 end
  od
end

partial procedure tickets
begin
  next, serving := 1, 1;
  (∥ k ∈ {0 .. n - 1} . queueing(k))
end

# Two threads search for a zero of f, upwards and downwards: in turns, and then freely.
def has_zero(k : int) = k ≠ origin ∧ f(k) = 0

partial procedure in_turns(me, stride : int, var mine, theirs : int)
  always found ⇔ has_zero(mine) ∨ has_zero(theirs)
  rely mine' = mine ∧ (found ⇒ found')
  guar found ⇒ found'
  ensures found'
begin
  while ¬found do
    await turn = me;
    turn := 3 - me;
    atomic mine := mine + stride; if has_zero(mine) then found := true fi end
  od;
  turn := 3 - me
end

partial procedure fair_search(var x, y : int)
  ensures f(x') = 0 ∨ f(y') = 0
begin
  turn, found, x, y := 1, false, origin, origin;
  (in_turns(1, 1, x, y) ∥ in_turns(2, -1, y, x))
end

partial procedure freely(stride : int, var mine, theirs : int)
  always found ⇔ has_zero(mine) ∨ has_zero(theirs)
  rely mine' = mine ∧ (found ⇒ found')
  guar found ⇒ found'
  ensures found'
begin
  while ¬found do
    atomic mine := mine + stride; if has_zero(mine) then found := true fi end
  od
end

partial procedure search(var x, y : int)
  ensures f(x') = 0 ∨ f(y') = 0
begin
  found, x, y := false, origin, origin;
  (freely(1, x, y) ∥ freely(-1, y, x))
end

# A producer and a consumer.
def filled = 0 ≤ taken ≤ sent ≤ n ∧ sent ≤ taken + size ∧
  (∀ j . taken ≤ j < sent ⇒ ring[j mod size] = source[j])
def copied(count : int) = ∀ j . 0 ≤ j < count ⇒ target[j] = source[j]

lemma apart (i, j : int): i < j < i + size ⇒ i mod size ≠ j mod size
  by logic

partial procedure produce
  always filled
  rely sent' = sent ∧ ring' = ring ∧ taken' ≥ taken
  guar sent' ≥ sent
begin using apart
  local item : int
  while sent < n do
    item := source[sent];
    await sent - taken < size;
    ring[sent mod size] := item;
    sent := sent + 1
  od
end

partial procedure consume
  requires taken = 0
  always filled
  rely taken' = taken ∧ target' = target ∧ sent' ≥ sent
  guar taken' ≥ taken
  ensures copied(n)'
begin
  local item : int
  while taken < n invariant copied(taken) do
    await taken < sent;
    item := ring[taken mod size];
    taken := taken + 1;
    target[taken - 1] := item
  od
end

partial procedure copy
  requires n > 0 ∧ size > 0
  ensures copied(n)'
begin
  sent, taken := 0, 0;
  (produce ∥ consume)
end

# Each thread clears one element.
procedure clear
  ensures ∀ k ∈ {0 .. n - 1} . target'[k] = 0
begin
  ∥ k ∈ {0 .. n - 1} . target[k] := 0
end

# n threads each add 1.
procedure add_one(me : int, var total : int, ghost var done : set<int>)
  requires me ∉ done
  always total = card(done)
  rely me ∈ done' ⇔ me ∈ done
  guar done' = done ∨ done' = done ∪ {me}
  ensures me ∈ done'
begin
  atomic total := total + 1; done := done ∪ {me} end
end

procedure add_n(var total : int, ghost var done : set<int>)
  requires n > 0 ∧ total = 0 ∧ done = {}
  always done ⊆ {0 .. n - 1}
  ensures total' = n
begin
  ∥ i ∈ {0 .. n - 1} . add_one(i, total, done)
end
