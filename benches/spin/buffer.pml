/* buffer.rg. A variable that only the reader writes is read with no step of its own, as it is there. */
short ring[16];
short sent, taken;

active proctype produce() {
  do
  :: sent < N ->
     sent - taken < 16;
     ring[sent % 16] = sent;
     sent = sent + 1
  :: else -> break
  od
}

active proctype consume() {
  short item;
  do
  :: taken < N ->
     taken < sent;
     item = ring[taken % 16];
     assert(item == taken);
     taken = taken + 1
  :: else -> break
  od
}
