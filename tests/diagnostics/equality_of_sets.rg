theory Equality
var x, y : int
var b, c : bool
var flags[int] : bool
def keeps = b' == b and x' >= x
def positive = x > 0
def sign = positive' ≡ positive
def both : pred = (x > 0) == (y > 0)
def element(i : int) = flags[i] == true
def grows = b ⊆ b'
def code = if b == c then nil else skip fi
theorem differ: b' != b
  by logic
procedure wait
  requires b == false
begin
  nil
end
