/* peterson.rg, with each read of a shared variable as a step. What has been read is cleared after
   its use, or stale values would multiply the states. */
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
       :: d_step { wanted && whose != me; wanted = false; whose = 0 }
       :: atomic { !(wanted && whose != me); wanted = false; whose = 0 }; break
       fi
    od;
    seen = x; d_step { x = seen + 1; seen = 0 };
    flag[me] = false
  }
}

init {
  atomic { run thread(0); run thread(1) };
  _nr_pr == 1;
  assert(x == 2 * N)
}
