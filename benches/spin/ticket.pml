/* ticket.rg, with each read of a shared variable as a step. */
byte x, next, serving;

proctype worker() {
  byte ticket, seen;
  atomic { ticket = next; next = ticket + 1 };
  serving == ticket;
  seen = x; d_step { x = seen + 1; seen = 0 };
  serving = ticket + 1
}

init {
  byte k;
  atomic { for (k : 1 .. N) { run worker() } };
  _nr_pr == 1;
  assert(x == N)
}
