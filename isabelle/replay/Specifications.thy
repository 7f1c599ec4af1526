section \<open>Specifications in the trace model\<close>

text \<open>
  The meaning of a refinement is stated for one arrangement of a rely, a guarantee, a precondition
  and a postcondition. These equations rewrite any other arrangement, with frames and with parts
  left out, to the same normal form as that one.
\<close>

theory Specifications
  imports RG_Model.Trace_Model RG_Algebra.Base
begin

context rg_language
begin

lemma aux_equal_by_cases:
  assumes "\<tau> p ; c = \<tau> p ; d" and "\<tau> (\<lambda>s. \<not> p s) ; c = \<tau> (\<lambda>s. \<not> p s) ; d"
  shows "c = d"
  using aux_test_cases [of p c] unfolding assms aux_test_cases by (rule sym)

lemma aux_conj_assert: "c \<iinter> \<lbrace>p\<rbrace> ; d = \<lbrace>p\<rbrace> ; (c \<iinter> d)"
proof (rule aux_equal_by_cases)
  have holds: "\<tau> p ; \<lbrace>p\<rbrace> ; x = \<tau> p ; x" for x
    unfolding seq_assoc seq_test_assert ..
  show "\<tau> p ; (c \<iinter> \<lbrace>p\<rbrace> ; d) = \<tau> p ; \<lbrace>p\<rbrace> ; (c \<iinter> d)"
    unfolding holds conj.sync_test_distrib [symmetric] ..

  let ?fails = "\<tau> (\<lambda>s. \<not> p s)"
  have fails: "?fails ; \<lbrace>p\<rbrace> ; x = ?fails ; \<top>" for x
  proof -
    have "?fails ; \<lbrace>p\<rbrace> ; x = ?fails ; x \<squnion> ?fails ; \<top>"
      unfolding aux_assert_seq aux_seq_sup aux_test_test_seq conj_absorb ..
    then show ?thesis
      unfolding aux_seq_sup [symmetric] sup_top_right .
  qed
  have "?fails ; (c \<iinter> \<lbrace>p\<rbrace> ; d) = ?fails ; (c \<iinter> \<top>)"
    unfolding fails conj.sync_test_distrib [symmetric] ..
  then show "?fails ; (c \<iinter> \<lbrace>p\<rbrace> ; d) = ?fails ; \<lbrace>p\<rbrace> ; (c \<iinter> d)"
    unfolding fails conj_abort .
qed

lemma aux_assert_conj: "\<lbrace>p\<rbrace> ; d \<iinter> c = \<lbrace>p\<rbrace> ; (d \<iinter> c)"
  by (subst (1 2) conj.sync_commutes) (rule aux_conj_assert)

lemma aux_conj_left_commute: "c \<iinter> d \<iinter> e = d \<iinter> c \<iinter> e"
  unfolding conj.sync_assoc conj.sync_commutes [of c d] ..

lemmas specification_form =
  frame_def guar_merge [symmetric] rely_merge [symmetric]
  rely_true guar_true conj_identity_left conj_identity_right assert_true seq_identity_left
  aux_conj_assert aux_assert_conj
  conj.sync_assoc [symmetric] conj.sync_commutes aux_conj_left_commute

end

context
begin

interpretation model: rg_algebra trace_seq trace_par trace_conj trace_test trace_pgm trace_env
  by (fact trace_model)

lemma satisfies_if_refines:
  assumes "specification \<succeq> c"
    and "trace_conj (model.rely r)
      (trace_conj (model.guar g) (trace_seq (model.assert p) (model.spec q))) = specification"
  shows "Trace_Model.satisfies c p r g q"
  using assms(1) unfolding assms(2) [symmetric] by (rule refinement_satisfies)

lemma partially_satisfies_if_refines:
  assumes "specification \<succeq> c"
    and "trace_conj (model.rely r) (trace_conj (model.guar g)
      (trace_seq (model.assert p) (model.partial_spec q))) = specification"
  shows "Trace_Model.partially_satisfies c p r g q"
  using assms(1) unfolding assms(2) [symmetric] by (rule refinement_partially_satisfies)

end

end
