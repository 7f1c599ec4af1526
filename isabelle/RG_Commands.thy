section \<open>Derived commands\<close>

theory RG_Commands
  imports RG_Lattice RG_Expressions
begin

context seq_signature
begin

definition fin_iter :: "'c \<Rightarrow> 'c"  ("_\<^sup>\<star>" [1000] 999)
  where "c\<^sup>\<star> = lfp (\<lambda>x. nil \<squnion> c ; x)"

definition assert :: "'s pred \<Rightarrow> 'c"  ("\<lbrace>_\<rbrace>")
  where "\<lbrace>p\<rbrace> = nil \<squnion> \<tau> (\<lambda>s. \<not> p s) ; \<top>"

lemmas test_univ_def = nil_def

end

context step_signature
begin

definition any_pgm :: 'c
  where pgm_univ_def: "any_pgm = \<pi> (\<lambda>s t. True)"

lemmas cstep_def = step_def
  and env_univ_def = any_env_def
  and step_univ_def = any_step_def

end

definition abort_strict :: "('c::complete_distrib_lattice \<Rightarrow> 'c \<Rightarrow> 'c) \<Rightarrow> bool"
  where "abort_strict f \<longleftrightarrow> (\<forall>c. f c \<top> = \<top>)"


subsection \<open>Specifications\<close>

context rg_algebra
begin

definition guar :: "'s relation \<Rightarrow> 'c"
  where "guar g = (\<pi> g \<squnion> any_env)\<^sup>\<omega>"

definition rely :: "'s relation \<Rightarrow> 'c"
  where "rely r = (any_step \<squnion> \<epsilon> (\<lambda>s t. \<not> r s t) ; \<top>)\<^sup>\<omega>"

definition "term" :: 'c
  where "term = any_step\<^sup>\<star> ; any_env\<^sup>\<omega>"

definition partial_spec :: "'s relation \<Rightarrow> 'c"  ("\<lceil>_\<rceil>")
  where "\<lceil>q\<rceil> = (\<Squnion>s | True. \<tau> (add s \<bottom>) ; chaos ; \<tau> (rel_image q (add s \<bottom>)))"

text \<open>The brackets are bold because plain ones make a list.\<close>

definition spec :: "'s relation \<Rightarrow> 'c"  ("\<^bold>[_\<^bold>]")
  where "\<^bold>[q\<^bold>] = \<lceil>q\<rceil> \<iinter> term"

definition opt :: "'s relation \<Rightarrow> 'c"
  where "opt q = \<pi> q \<squnion> \<tau> (Domainp (q \<sqinter> (=)))"

definition idle :: 'c
  where "idle = guar (=) \<iinter> term"

definition atomic_spec :: "'s pred \<Rightarrow> 's relation \<Rightarrow> 'c"  ("\<langle>_,/ _\<rangle>")
  where "\<langle>p, q\<rangle> = idle ; \<lbrace>p\<rbrace> ; opt q ; idle"

definition weakly_correct :: "'c \<Rightarrow> 's relation \<Rightarrow> bool"
  where "weakly_correct c q \<longleftrightarrow>
    c = (\<Squnion>s | True. \<tau> (add s \<bottom>) ; c ; \<tau> (rel_image q (add s \<bottom>)))"

definition partially_correct :: "'c \<Rightarrow> 's relation \<Rightarrow> bool"
  where "partially_correct c q \<longleftrightarrow> weakly_correct c q \<and> chaos \<succeq> c"

definition totally_correct :: "'c \<Rightarrow> 's relation \<Rightarrow> bool"
  where "totally_correct c q \<longleftrightarrow> weakly_correct c q \<and> term \<succeq> c"

definition weak_triple :: "'s pred \<Rightarrow> 'c \<Rightarrow> 's pred \<Rightarrow> bool"
  where weak_correctness1_def: "weak_triple p1 c p2 \<longleftrightarrow> \<tau> p1 ; c ; \<tau> p2 = \<tau> p1 ; c"

definition partial_triple :: "'s pred \<Rightarrow> 'c \<Rightarrow> 's pred \<Rightarrow> bool"
  where partial_correctness1_def:
    "partial_triple p1 c p2 \<longleftrightarrow> weak_triple p1 c p2 \<and> \<lbrace>p1\<rbrace> ; chaos \<succeq> c"

definition total_triple :: "'s pred \<Rightarrow> 'c \<Rightarrow> 's pred \<Rightarrow> bool"
  where total_correctness1_def:
    "total_triple p1 c p2 \<longleftrightarrow> weak_triple p1 c p2 \<and> \<lbrace>p1\<rbrace> ; term \<succeq> c"

definition Parallel :: "'a finset \<Rightarrow> ('a \<Rightarrow> 'c) \<Rightarrow> 'c"
  where "Parallel S c = Finite_Set.fold (\<lambda>i d. c i \<parallel> d) skip (elements S)"

end


subsection \<open>Code\<close>

text \<open>Code needs a way to read variables. Nothing is assumed about it.\<close>

locale rg_language =
  rg_algebra rg_seq rg_par rg_conj rg_test rg_pgm rg_env + readable_state rg_read
  for rg_seq :: "'c::complete_distrib_lattice \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr ";" 80)
    and rg_par :: "'c \<Rightarrow> 'c \<Rightarrow> 'c"  ("(_ \<parallel>/ _)" [73, 73] 71)
    and rg_conj :: "'c \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr "\<iinter>" 72)
    and rg_test :: "'s pred \<Rightarrow> 'c"  ("\<tau>")
    and rg_pgm :: "'s relation \<Rightarrow> 'c"  ("\<pi>")
    and rg_env :: "'s relation \<Rightarrow> 'c"  ("\<epsilon>")
    and rg_read :: "var \<Rightarrow> 's \<Rightarrow> val"
begin

definition frame :: "var pred \<Rightarrow> 'c \<Rightarrow> 'c"  (infixr "\<^bold>:" 85)
  where "X \<^bold>: c = guar (id_on (- X)) \<iinter> c"

primrec eval :: "expr \<Rightarrow> val \<Rightarrow> 'c"  ("\<lbrakk>_\<rbrakk>\<^bsub>_\<^esub>")
  where
    eval_const_def: "\<lbrakk>constant j\<rbrakk>\<^bsub>k\<^esub> = idle ; \<tau> (eq (constant k) (constant j)) ; idle"
  | eval_var_def: "\<lbrakk>variable x\<rbrakk>\<^bsub>k\<^esub> = idle ; \<tau> (eq (constant k) (variable x)) ; idle"
  | eval_unary_def: "\<lbrakk>unary f e\<rbrakk>\<^bsub>k\<^esub> = (\<Squnion>k1 | k = f k1. \<lbrakk>e\<rbrakk>\<^bsub>k1\<^esub>)"
  | eval_binary_def:
      "\<lbrakk>binary f e1 e2\<rbrakk>\<^bsub>k\<^esub> = (\<Squnion>k1 | True. \<Squnion>k2 | k = f k1 k2. \<lbrakk>e1\<rbrakk>\<^bsub>k1\<^esub> \<parallel> \<lbrakk>e2\<rbrakk>\<^bsub>k2\<^esub>)"

definition assign :: "var \<Rightarrow> expr \<Rightarrow> 'c"  (infix "::=" 85)
  where "x ::= e = (\<Squnion>k | True. \<lbrakk>e\<rbrakk>\<^bsub>k\<^esub> ; opt (update x k) ; idle)"

definition conditional :: "expr \<Rightarrow> 'c \<Rightarrow> 'c \<Rightarrow> 'c"  ("(if (_)/ then (_)/ else (_)/ fi)")
  where "if b then c else d fi =
    (\<lbrakk>b\<rbrakk>\<^bsub>embed True\<^esub> ; c \<squnion> \<lbrakk>b\<rbrakk>\<^bsub>embed False\<^esub> ; d) ; idle \<squnion> (\<Squnion>k | \<not> booleans k. \<lbrakk>b\<rbrakk>\<^bsub>k\<^esub> ; \<top>)"

definition "while" :: "expr \<Rightarrow> 'c \<Rightarrow> 'c"  ("(while (_)/ do (_)/ od)")
  where "while b do c od = gfp (\<lambda>x. if b then c ; x else nil fi)"

definition compare_and_swap :: "var \<Rightarrow> var \<Rightarrow> var \<Rightarrow> 'c"
  where CAS_def: "compare_and_swap w pw nw = add w \<bottom> \<^bold>: \<langle>\<lambda>s. True, \<lambda>s t.
    (value (variable w) s = value (variable pw) s \<longrightarrow>
      value (variable w) t = value (variable nw) s) \<and>
    (value (variable w) s \<noteq> value (variable pw) s \<longrightarrow>
      value (variable w) t = value (variable w) s)\<rangle>"

end

end
