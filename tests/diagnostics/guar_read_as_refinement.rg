theory Parentheses
var x : int
def promise = guar x' >= x
