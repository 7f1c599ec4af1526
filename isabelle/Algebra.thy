section \<open>The axioms\<close>

text \<open>
  Everything that is assumed about commands is in this theory. Commands are the elements of a
  completely distributive lattice \<open>'c\<close>: \<open>\<bottom>\<close> is magic, \<open>\<top>\<close> is abort, \<open>\<squnion>\<close> is choice and
  \<open>\<sqinter>\<close> is strong conjunction. Sets of states \<open>'s\<close> and relations on them are predicates.
\<close>

theory Algebra
  imports Main
begin

unbundle lattice_syntax

type_synonym 's pred = "'s \<Rightarrow> bool"
type_synonym 's relation = "'s \<Rightarrow> 's \<Rightarrow> bool"

text \<open>
  \<open>c \<succeq> d\<close> is \<open>d \<le> c\<close>, and the simplifier rewrites it so. Going through the converse keeps \<open>d\<close> the
  last argument, which is what \<open>\<dots>\<close> stands for in a calculation, and leaves the printing of
  other orders alone.
\<close>

abbreviation refines :: "'c::complete_distrib_lattice \<Rightarrow> 'c \<Rightarrow> bool"  (infix "\<succeq>" 50)
  where "refines \<equiv> conversep (\<le>)"

definition dom_restrict :: "'s pred \<Rightarrow> 's relation \<Rightarrow> 's relation"  (infixl "\<lhd>" 72)
  where "(p \<lhd> r) s t \<longleftrightarrow> p s \<and> r s t"

definition range_restrict :: "'s relation \<Rightarrow> 's pred \<Rightarrow> 's relation"  (infixl "\<rhd>" 72)
  where "(r \<rhd> p) s t \<longleftrightarrow> r s t \<and> p t"


subsection \<open>Sequential composition\<close>

locale seq_signature =
  fixes rg_seq :: "'c::complete_distrib_lattice \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr ";" 80)
    and rg_test :: "'s pred \<Rightarrow> 'c"  ("\<tau>")
begin

definition nil :: 'c
  where "nil = \<tau> (\<lambda>s. True)"

definition omega_iter :: "'c \<Rightarrow> 'c"  ("_\<^sup>\<omega>" [1000] 999)
  where "c\<^sup>\<omega> = gfp (\<lambda>x. nil \<squnion> c ; x)"

definition inf_iter :: "'c \<Rightarrow> 'c"  ("_\<^sup>\<infinity>" [1000] 999)
  where "c\<^sup>\<infinity> = gfp (\<lambda>x. c ; x)"

end

locale seq_algebra = seq_signature rg_seq rg_test
  for rg_seq :: "'c::complete_distrib_lattice \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr ";" 80)
    and rg_test :: "'s pred \<Rightarrow> 'c"  ("\<tau>") +
  assumes seq_assoc: "c1 ; (c2 ; c3) = (c1 ; c2) ; c3"
    and seq_identity_right: "c ; nil = c"
    and seq_identity_left: "nil ; c = c"
    and Sup_seq: "(\<Squnion>C) ; d = (\<Squnion>c\<in>C. c ; d)"
    and seq_Sup: "D \<noteq> {} \<Longrightarrow> c ; (\<Squnion>D) = (\<Squnion>d\<in>D. c ; d)"


subsection \<open>Tests\<close>

locale test_algebra = seq_algebra rg_seq rg_test
  for rg_seq :: "'c::complete_distrib_lattice \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr ";" 80)
    and rg_test :: "'s pred \<Rightarrow> 'c"  ("\<tau>") +
  assumes Sup_test: "(\<Squnion>p\<in>P. \<tau> p) = \<tau> (\<Squnion>P)"
    and Inf_test: "P \<noteq> {} \<Longrightarrow> (\<Sqinter>p\<in>P. \<tau> p) = \<tau> (\<Sqinter>P)"
    and negate_test_choice: "\<tau> p \<squnion> \<tau> (\<lambda>s. \<not> p s) = nil"
    and negate_test_meet: "\<tau> p \<sqinter> \<tau> (\<lambda>s. \<not> p s) = \<bottom>"
    and seq_test_test: "\<tau> p1 ; \<tau> p2 = \<tau> (p1 \<sqinter> p2)"


subsection \<open>Atomic steps\<close>

locale step_signature = seq_signature rg_seq rg_test
  for rg_seq :: "'c::complete_distrib_lattice \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr ";" 80)
    and rg_test :: "'s pred \<Rightarrow> 'c"  ("\<tau>") +
  fixes rg_pgm :: "'s relation \<Rightarrow> 'c"  ("\<pi>")
    and rg_env :: "'s relation \<Rightarrow> 'c"  ("\<epsilon>")
begin

definition atomic :: "'c \<Rightarrow> bool"
  where "atomic a \<longleftrightarrow> (\<exists>r1 r2. a = \<pi> r1 \<squnion> \<epsilon> r2)"

definition step :: "'s relation \<Rightarrow> 'c"
  where "step r = \<pi> r \<squnion> \<epsilon> r"

definition any_env :: 'c
  where "any_env = \<epsilon> (\<lambda>s t. True)"

definition any_step :: 'c
  where "any_step = step (\<lambda>s t. True)"

definition skip :: 'c
  where "skip = any_env\<^sup>\<omega>"

definition chaos :: 'c
  where "chaos = any_step\<^sup>\<omega>"

end

locale step_algebra = test_algebra rg_seq rg_test + step_signature rg_seq rg_test rg_pgm rg_env
  for rg_seq :: "'c::complete_distrib_lattice \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr ";" 80)
    and rg_test :: "'s pred \<Rightarrow> 'c"  ("\<tau>")
    and rg_pgm :: "'s relation \<Rightarrow> 'c"  ("\<pi>")
    and rg_env :: "'s relation \<Rightarrow> 'c"  ("\<epsilon>") +
  assumes Sup_pgm: "(\<Squnion>r\<in>R. \<pi> r) = \<pi> (\<Squnion>R)"
    and Inf_pgm: "R \<noteq> {} \<Longrightarrow> (\<Sqinter>r\<in>R. \<pi> r) = \<pi> (\<Sqinter>R)"
    and seq_test_pgm: "\<tau> p ; \<pi> r = \<pi> (p \<lhd> r)"
    and seq_pgm_test: "\<pi> (r \<rhd> p) ; \<tau> p = \<pi> (r \<rhd> p)"
    and Sup_env: "(\<Squnion>r\<in>R. \<epsilon> r) = \<epsilon> (\<Squnion>R)"
    and Inf_env: "R \<noteq> {} \<Longrightarrow> (\<Sqinter>r\<in>R. \<epsilon> r) = \<epsilon> (\<Sqinter>R)"
    and seq_test_env: "\<tau> p ; \<epsilon> r = \<epsilon> (p \<lhd> r)"
    and seq_env_test: "\<epsilon> (r \<rhd> p) ; \<tau> p = \<epsilon> (r \<rhd> p)"
    and negate_atomic_choice:
      "(\<pi> r1 \<squnion> \<epsilon> r2) \<squnion> (\<pi> (\<lambda>s t. \<not> r1 s t) \<squnion> \<epsilon> (\<lambda>s t. \<not> r2 s t)) = any_step"
    and negate_atomic_meet:
      "(\<pi> r1 \<squnion> \<epsilon> r2) \<sqinter> (\<pi> (\<lambda>s t. \<not> r1 s t) \<squnion> \<epsilon> (\<lambda>s t. \<not> r2 s t)) = \<bottom>"


subsection \<open>Synchronisation\<close>

locale sync_algebra = step_algebra rg_seq rg_test rg_pgm rg_env
  for rg_seq :: "'c::complete_distrib_lattice \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr ";" 80)
    and rg_test :: "'s pred \<Rightarrow> 'c"  ("\<tau>")
    and rg_pgm :: "'s relation \<Rightarrow> 'c"  ("\<pi>")
    and rg_env :: "'s relation \<Rightarrow> 'c"  ("\<epsilon>") +
  fixes sync :: "'c \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr "\<otimes>" 72)
  assumes sync_assoc: "c1 \<otimes> (c2 \<otimes> c3) = (c1 \<otimes> c2) \<otimes> c3"
    and sync_commutes: "c1 \<otimes> c2 = c2 \<otimes> c1"
    and Sup_sync: "C \<noteq> {} \<Longrightarrow> (\<Squnion>C) \<otimes> d = (\<Squnion>c\<in>C. c \<otimes> d)"
    and sync_atomic_atomic:
      "atomic a1 \<Longrightarrow> atomic a2 \<Longrightarrow> a1 ; c1 \<otimes> a2 ; c2 = (a1 \<otimes> a2) ; (c1 \<otimes> c2)"
    and sync_inf_inf: "atomic a1 \<Longrightarrow> atomic a2 \<Longrightarrow> a1\<^sup>\<infinity> \<otimes> a2\<^sup>\<infinity> = (a1 \<otimes> a2)\<^sup>\<infinity>"
    and sync_atomic_nil: "atomic a \<Longrightarrow> a ; c \<otimes> nil = \<bottom>"
    and sync_test_test: "\<tau> p1 \<otimes> \<tau> p2 = \<tau> p1 \<sqinter> \<tau> p2"
    and sync_test_distrib: "\<tau> p ; c1 \<otimes> \<tau> p ; c2 = \<tau> p ; (c1 \<otimes> c2)"
    and sync_seq_interchange: "c0 ; d0 \<otimes> c1 ; d1 \<succeq> (c0 \<otimes> c1) ; (d0 \<otimes> d1)"


subsection \<open>The whole algebra\<close>

text \<open>The priorities make parentheses compulsory wherever \<open>\<parallel>\<close> meets \<open>\<iinter>\<close> or itself.\<close>

locale rg_algebra =
  step_algebra rg_seq rg_test rg_pgm rg_env +
  par: sync_algebra rg_seq rg_test rg_pgm rg_env rg_par +
  conj: sync_algebra rg_seq rg_test rg_pgm rg_env rg_conj +
  meet: sync_algebra rg_seq rg_test rg_pgm rg_env inf
  for rg_seq :: "'c::complete_distrib_lattice \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr ";" 80)
    and rg_par :: "'c \<Rightarrow> 'c \<Rightarrow> 'c"  ("(_ \<parallel>/ _)" [73, 73] 71)
    and rg_conj :: "'c \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr "\<iinter>" 72)
    and rg_test :: "'s pred \<Rightarrow> 'c"  ("\<tau>")
    and rg_pgm :: "'s relation \<Rightarrow> 'c"  ("\<pi>")
    and rg_env :: "'s relation \<Rightarrow> 'c"  ("\<epsilon>") +
  assumes conj_identity_right: "c \<iinter> chaos = c"
    and conj_identity_left: "chaos \<iinter> c = c"
    and conj_abort: "c \<iinter> \<top> = \<top>"
    and conj_idempotent: "c \<iinter> c = c"
    and conj_pgm_pgm: "\<pi> r1 \<iinter> \<pi> r2 = \<pi> (r1 \<sqinter> r2)"
    and conj_env_env: "\<epsilon> r1 \<iinter> \<epsilon> r2 = \<epsilon> (r1 \<sqinter> r2)"
    and conj_pgm_env: "\<pi> r1 \<iinter> \<epsilon> r2 = \<bottom>"
    and par_identity_right: "c \<parallel> skip = c"
    and par_identity_left: "skip \<parallel> c = c"
    and par_abort: "c \<parallel> \<top> = \<top>"
    and conj_par_interchange: "(c0 \<parallel> d0) \<iinter> (c1 \<parallel> d1) \<succeq> (c0 \<iinter> c1) \<parallel> (d0 \<iinter> d1)"
    and par_pgm_env: "\<pi> r1 \<parallel> \<epsilon> r2 = \<pi> (r1 \<sqinter> r2)"
    and par_env_env: "\<epsilon> r1 \<parallel> \<epsilon> r2 = \<epsilon> (r1 \<sqinter> r2)"
    and par_pgm_pgm: "\<pi> r1 \<parallel> \<pi> r2 = \<bottom>"

end
