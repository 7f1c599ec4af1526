# The n-th Fibonacci number, by the for loop and the simultaneous assignment of Constructs.rg.
theory Fibonacci
imports Constructs

const fib : int -> int
var n, i, x, y : int

def fibonacci = fib(0) = 0 ∧ fib(1) = 1 ∧ (∀ j . j ≥ 0 ⇒ fib(j + 2) = fib(j) + fib(j + 1))

def quiet = n' = n ∧ i' = i ∧ x' = x ∧ y' = y
def task(p : pred, q : rel) = rely quiet ⋒ {p}; i,x,y:[q]
def holds(j : int) = j ≥ 0 ∧ x = fib(j) ∧ y = fib(j + 1)

theorem compute
  assumes recurrence: fibonacci
  shows rely quiet ⋒ {n ≥ 0}; i,x,y:[x' = fib(n)]
    ≽ assign_both(x, y, 0, 1); for_loop(i, 0, n, assign_both(x, y, y, x + y))
proof
  # Both right sides see the old x and y; one assignment after the other would not do.
  have round (j : int): task(holds(j) ∧ i = j ∧ j < n, holds(j + 1)' ∧ i' = j ∧ n' = n)
    ≽ assign_both(x, y, y, x + y)
    by local-assign-both using recurrence
    task(n ≥ 0, x' = fib(n))
  ≽ by spec-strengthen-with-trading
    task(n ≥ 0, holds(n)')
  ≽ by sequential-introduce
    task(n ≥ 0, holds(0)' ∧ n' ≥ 0); task(holds(0) ∧ n ≥ 0, holds(n)')
  ≽ by local-assign-both using recurrence
    assign_both(x, y, 0, 1); task(holds(0) ∧ n ≥ 0, holds(n)')
  ≽ by for-introduce(inv: λ j . holds(j)) using round
    assign_both(x, y, 0, 1); for_loop(i, 0, n, assign_both(x, y, y, x + y))
qed
