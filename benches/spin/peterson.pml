/* peterson.rg, with each read of a shared variable as a step. */
short x;
bit turn;
bool flag[2];

proctype thread(bit me) {
  short round, seen;
  bool wanted;
  bit whose;
  for (round : 1 .. N) {
    flag[me] = true; turn = 1 - me;
    do
    :: if
       :: wanted = flag[1 - me]; whose = turn
       :: whose = turn; wanted = flag[1 - me]
       fi;
       if
       :: wanted && whose != me
       :: else -> break
       fi
    od;
    seen = x; x = seen + 1;
    flag[me] = false
  }
}

init {
  atomic { run thread(0); run thread(1) };
  _nr_pr == 1;
  assert(x == 2 * N)
}
