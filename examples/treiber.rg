# Treiber's lock-free stack, for any number of threads. Each push and each pop takes effect in one
# step on a ghost stack. Nodes are numbered from 1 and never reused, and 0 is the null node.
theory Treiber
imports Atomics

const N : int
var top, fresh : int
var next, item : array<int>

# The stack is stack[1 .. size], and its items lie in the nodes node[1 .. size].
ghost var size : int
ghost var stack, node : array<int>
# The thread that is still filling a node in, or 0 once the node has been on the stack.
ghost var maker : array<int>
# For each thread: how many of its operations have taken effect, and the item of its last pop.
ghost var effects[int], answer[int] : int

def public(n : int) = 1 ≤ n < fresh ∧ maker[n] = 0
def linked = size ≥ 0 ∧ fresh ≥ 1 ∧ top = node[size] ∧ node[0] = 0 ∧
  (∀ j . 1 ≤ j ≤ size ⇒ public(node[j]) ∧ item[node[j]] = stack[j] ∧ next[node[j]] = node[j - 1])

# Nobody changes a public node, or one that the thread k is filling in.
def respects(k : int) = fresh' ≥ fresh ∧
  (∀ n . 1 ≤ n < fresh ∧ (maker[n] = 0 ∨ maker[n] = k) ⇒
    maker'[n] = maker[n] ∧ next'[n] = next[n] ∧ item'[n] = item[n])

# The sequential stack. An empty one answers -1.
def stays = size' = size ∧ stack' = stack
def pushes(v : int) = size' = size + 1 ∧ stack' = stack[size + 1 ↦ v]
def pops(v : int) = size = 0 ∧ v = -1 ∧ stays ∨
  size > 0 ∧ v = stack[size] ∧ size' = size - 1 ∧ stack' = stack

def no_effect(k : int) = stays ∧ effects'[k] = effects[k] ∧ answer'[k] = answer[k]
def takes_effect(k : int) = effects'[k] = effects[k] + 1

partial procedure push(me, v : int)
  requires me > 0
  always linked
  rely respects(me) ∧ effects'[me] = effects[me]
  guar ∀ k . k ≠ me ⇒ respects(k)
  guar no_effect(me) ∨ takes_effect(me) ∧ pushes(v)
  ensures takes_effect(me)
begin
  local n, seen : int, done : bool
  atomic n := fetch_add(fresh, 1); maker[n] := me end;
  item[n] := v;
  repeat
    seen := top;
    next[n] := seen;
    atomic
      done := cas(top, seen, n);
      if done then
        size := size + 1;
        stack[size], node[size], maker[n] := v, n, 0;
        effects[me] := effects[me] + 1
      fi
    end
  until done
    invariant 1 ≤ n < fresh ∧ maker[n] = me ∧ item[n] = v ∧ effects[me] = old(effects[me])
end

partial procedure pop(me : int) returns v : int
  always linked
  rely respects(me) ∧ effects'[me] = effects[me] ∧ answer'[me] = answer[me]
  guar no_effect(me) ∨ takes_effect(me) ∧ pops(answer'[me])
  ensures takes_effect(me) ∧ v' = answer'[me]
begin
  local seen, below : int, done : bool
  repeat
    atomic
      seen := top;
      if seen = 0 then effects[me], answer[me] := effects[me] + 1, -1 fi
    end;
    if seen = 0 then v := -1; break fi;
    v := item[seen];
    below := next[seen];
    atomic
      done := cas(top, seen, below);
      if done then effects[me], answer[me], size := effects[me] + 1, stack[size], size - 1 fi
    end
  until done
    invariant effects[me] = old(effects[me])
end

def is_a_stack = stays ∨ pushes(stack'[size']) ∨ pops(stack[size])

partial procedure client(me : int)
  requires me > 0
  always linked
  rely respects(me) ∧ effects'[me] = effects[me] ∧ answer'[me] = answer[me]
  guar is_a_stack ∧ (∀ k . k ≠ me ⇒ respects(k))
begin
  local v : int
  while true do
    push(me, me);
    v := pop(me)
  od
end

partial procedure all
  always linked
  guar is_a_stack
begin
  ∥ k ∈ {1 .. N} . client(k)
end
