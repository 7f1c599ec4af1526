# Two threads each add 1 in one instruction. Ghost variables record who has added what.
theory Counter

var x : int

procedure add(ghost start : int, ghost var mine, theirs : int)
  always x = start + mine + theirs
  rely mine' = mine
  ensures mine' = mine + 1
begin
  atomic x := x + 1; mine := mine + 1 end
end

procedure add_two
  ensures x' = x + 2
begin
  ghost local u, v : int
  u, v := 0, 0;
  (add(old(x), u, v) ∥ add(old(x), v, u))
end
