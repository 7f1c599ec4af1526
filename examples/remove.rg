# The paper's example: take i out of a shared set by compare-and-swap.
theory Remove

var w : set<int>

procedure remove(i : int)
  rely w' ⊆ w
  guar w' ⊆ w ∧ w - w' ⊆ {i}
  ensures i ∉ w'
begin
  local pw, nw : set<int>
  while i ∈ w decreases w do
    pw := w;
    nw := pw - {i};
    atomic if w = pw then w := nw fi end
  od
end
