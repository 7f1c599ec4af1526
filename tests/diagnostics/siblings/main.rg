theory Main
imports Left, Right
theorem t: true
  by logic
