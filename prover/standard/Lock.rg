# A spin lock. The thread k holds it while `locked ∧ owner = k`, and only k can begin or end that.
theory Lock

partial procedure acquire(ghost caller : int, var locked : bool, ghost var owner : int)
  requires ¬(locked ∧ owner = caller)
  rely locked' ∧ owner' = caller ⇔ locked ∧ owner = caller
  guar locked' = locked ∧ owner' = owner ∨ ¬locked ∧ locked' ∧ owner' = caller
  ensures locked' ∧ owner' = caller
begin
  local acquired : bool
  repeat
    atomic acquired := ¬locked; if acquired then locked, owner := true, caller fi end
  until acquired
    invariant ¬(locked ∧ owner = caller)
end

procedure release(ghost caller : int, var locked : bool, ghost var owner : int)
  requires locked ∧ owner = caller
  rely locked' ∧ owner' = caller ⇔ locked ∧ owner = caller
  guar locked' = locked ∨ locked ∧ owner = caller
  ensures ¬(locked' ∧ owner' = caller)
begin
  locked := false
end
