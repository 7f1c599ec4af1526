theory Misread
var b : bool
theorem t: [b' == b] ≽ [b' = b]
  by spec-strengthen
