# expect: 0
# Owicki's search: find the least index of a[0 .. N - 1] whose element satisfies P, or N if there is
# none. One thread searches the even indices and one the odd; each gives up as soon as it has passed
# an index that the other has found.
theory Search

const N : int
const P : int -> bool
var a : array<int>
var t : int                        # the result
var ec, oc : int                   # the even and the odd thread's cursor
var et, ot : int                   # their tops: the index that each has found, or N

# hit(k): k may be reported; clear(parity, k): no index of that parity below k satisfies P.
def hit(k : int) = k = N ∨ (0 ≤ k < N ∧ P(a[k]))
def least(k : int) = hit(k) ∧ (∀ j . 0 ≤ j < k ⇒ ¬P(a[j]))
def clear(parity, k : int) = ∀ j . 0 ≤ j < k ∧ j mod 2 = parity ⇒ ¬P(a[j])

def quiet = a' = a ∧ t' = t ∧ ec' = ec ∧ oc' = oc ∧ et' = et ∧ ot' = ot
# Each of alone, even and odd is the specification with pre p and post q, in its own setting.
def alone(p : pred, q : rel) = rely quiet ⋒ {p}; t,ec,oc,et,ot:[q]

# The even thread. All that it knows of the other is that the other's top never rises.
def even_rely = a' = a ∧ ec' = ec ∧ et' = et ∧ ot' ≤ ot
def even(p : pred, q : rel) = rely even_rely ⋒ guar (et' ≤ et) ⋒ {p}; ec,et:[q]
def even_inv  = hit(et) ∧ ec ≥ 0 ∧ ec mod 2 = 0 ∧ clear(0, ec)
def even_done = hit(et) ∧ clear(0, min(et, ot))

# The variant is the gap between cursor and top, plus one because the cursor may overshoot.
def even_ready(k : int)  = even_inv ∧ ec < et ∧ et + 1 - ec ≤ k
def even_closer(k : int) = even_inv' ∧ 0 ≤ et' + 1 - ec' < k

lemma even-body (k : int):
  even(even_ready(k), even_closer(k)) ≽ if P(a[ec]) then et := ec else ec := ec + 2 fi
proof
    even(even_ready(k), even_closer(k))
  ≽ by rely-conditional(bt: P(a[ec]), bf: ¬P(a[ec])), guar-conditional-distrib
    if P(a[ec]) then even(P(a[ec]) ∧ even_ready(k), even_closer(k))
    else even(¬P(a[ec]) ∧ even_ready(k), even_closer(k)) fi
  ≽ by spec-strengthen-under-pre twice
    if P(a[ec]) then even(P(a[ec]) ∧ even_ready(k), a' = a ∧ ec' = ec ∧ et' = ec)
    else even(¬P(a[ec]) ∧ even_ready(k), a' = a ∧ ec' = ec + 2 ∧ et' = et) fi
  ≽ by assert-weaken twice
    if P(a[ec]) then even(ec < et, a' = a ∧ ec' = ec ∧ et' = ec)
    else even(true, a' = a ∧ ec' = ec + 2 ∧ et' = et) fi
  ≽ by assign-introduce twice
    if P(a[ec]) then et := ec else ec := ec + 2 fi
qed

# The guard is single-reference: the other thread changes only ot, which it reads once. So ec < ot
# may be out of date in the body and is left out of bt, but a guard that was false stays false.
lemma even-thread:
  even(even_inv, even_done')
  ≽ while ec < et ∧ ec < ot do if P(a[ec]) then et := ec else ec := ec + 2 fi od
proof
    even(even_inv, even_done')
  ≽ by spec-strengthen
    even(even_inv, even_inv' ∧ ec' ≥ min(et', ot'))
  ≽ by rely-loop-early(q: true, bt: ec < et, bf: ec ≥ min(et, ot), bx: false,
                       variant: et + 1 - ec, order: >) using even-body
    while ec < et ∧ ec < ot do if P(a[ec]) then et := ec else ec := ec + 2 fi od
qed

# The odd thread is its mirror image.
def odd_rely = a' = a ∧ oc' = oc ∧ ot' = ot ∧ et' ≤ et
def odd(p : pred, q : rel) = rely odd_rely ⋒ guar (ot' ≤ ot) ⋒ {p}; oc,ot:[q]
def odd_inv  = hit(ot) ∧ oc ≥ 0 ∧ oc mod 2 = 1 ∧ clear(1, oc)
def odd_done = hit(ot) ∧ clear(1, min(ot, et))

def odd_ready(k : int)  = odd_inv ∧ oc < ot ∧ ot + 1 - oc ≤ k
def odd_closer(k : int) = odd_inv' ∧ 0 ≤ ot' + 1 - oc' < k

lemma odd-body (k : int):
  odd(odd_ready(k), odd_closer(k)) ≽ if P(a[oc]) then ot := oc else oc := oc + 2 fi
proof
    odd(odd_ready(k), odd_closer(k))
  ≽ by rely-conditional(bt: P(a[oc]), bf: ¬P(a[oc])), guar-conditional-distrib
    if P(a[oc]) then odd(P(a[oc]) ∧ odd_ready(k), odd_closer(k))
    else odd(¬P(a[oc]) ∧ odd_ready(k), odd_closer(k)) fi
  ≽ by spec-strengthen-under-pre twice
    if P(a[oc]) then odd(P(a[oc]) ∧ odd_ready(k), a' = a ∧ oc' = oc ∧ ot' = oc)
    else odd(¬P(a[oc]) ∧ odd_ready(k), a' = a ∧ oc' = oc + 2 ∧ ot' = ot) fi
  ≽ by assert-weaken twice
    if P(a[oc]) then odd(oc < ot, a' = a ∧ oc' = oc ∧ ot' = oc)
    else odd(true, a' = a ∧ oc' = oc + 2 ∧ ot' = ot) fi
  ≽ by assign-introduce twice
    if P(a[oc]) then ot := oc else oc := oc + 2 fi
qed

lemma odd-thread:
  odd(odd_inv, odd_done')
  ≽ while oc < ot ∧ oc < et do if P(a[oc]) then ot := oc else oc := oc + 2 fi od
proof
    odd(odd_inv, odd_done')
  ≽ by spec-strengthen
    odd(odd_inv, odd_inv' ∧ oc' ≥ min(ot', et'))
  ≽ by rely-loop-early(q: true, bt: oc < ot, bf: oc ≥ min(ot, et), bx: false,
                       variant: ot + 1 - oc, order: >) using odd-body
    while oc < ot ∧ oc < et do if P(a[oc]) then ot := oc else oc := oc + 2 fi od
qed

def tops    = et = N ∧ ot = N
def started = tops ∧ ec = 0 ∧ oc = 1
def done    = even_done ∧ odd_done

lemma initialise: alone(true, started') ≽ et := N; ot := N; ec := 0; oc := 1
proof
    alone(true, started')
  ≽ by sequential-introduce
    alone(true, tops'); alone(tops, started')
  ≽ by sequential-introduce
    alone(true, et' = N); alone(et = N, tops'); alone(tops, started')
  ≽ by assign-introduce twice
    et := N; ot := N; alone(tops, started')
  ≽ by sequential-introduce
    et := N; ot := N; alone(tops, tops' ∧ ec' = 0); alone(tops ∧ ec = 0, started')
  ≽ by assign-introduce twice
    et := N; ot := N; ec := 0; oc := 1
qed

theorem search:
  rely quiet ⋒ t,ec,oc,et,ot:[least(t')]
  ≽ et := N; ot := N; ec := 0; oc := 1;
    (while ec < et ∧ ec < ot do if P(a[ec]) then et := ec else ec := ec + 2 fi od ∥
     while oc < ot ∧ oc < et do if P(a[oc]) then ot := oc else oc := oc + 2 fi od);
    t := min(et, ot)
proof
    rely quiet ⋒ t,ec,oc,et,ot:[least(t')]
  # Nobody changes a, so the result may be stated of the final array.
  ≽ by spec-strengthen-with-trading
    alone(true, least(t)')
  ≽ by sequential-introduce
    alone(true, done'); alone(done, least(t)')
  # Every index is even or odd, so nothing below both tops satisfies P.
  ≽ by assign-introduce
    alone(true, done'); t := min(et, ot)
  ≽ by sequential-introduce
    alone(true, started'); alone(started, done'); t := min(et, ot)
  ≽ by parallel-introduce
    alone(true, started'); (even(even_inv, even_done') ∥ odd(odd_inv, odd_done')); t := min(et, ot)
  ≽ by initialise, even-thread, odd-thread
    et := N; ot := N; ec := 0; oc := 1;
    (while ec < et ∧ ec < ot do if P(a[ec]) then et := ec else ec := ec + 2 fi od ∥
     while oc < ot ∧ oc < et do if P(a[oc]) then ot := oc else oc := oc + 2 fi od);
    t := min(et, ot)
qed
