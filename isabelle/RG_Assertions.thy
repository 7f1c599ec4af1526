section \<open>Assertions\<close>

theory RG_Assertions
  imports RG_Synchronisation
begin

context rg_algebra
begin

lemma assert_split: "\<lbrace>p\<rbrace> = \<tau> p \<squnion> \<tau> (\<lambda>s. \<not> p s) ; \<top>"
proof -
  have "\<lbrace>p\<rbrace> = \<tau> p \<squnion> \<tau> (\<lambda>s. \<not> p s) ; nil \<squnion> \<tau> (\<lambda>s. \<not> p s) ; \<top>"
    by (simp add: assert_def seq_identity_right negate_test_choice)
  then show ?thesis
    by (simp add: sup_assoc flip: aux_seq_sup)
qed

lemma assert_true: "\<lbrace>\<lambda>s. True\<rbrace> = nil"
  by (simp add: assert_def aux_test_false aux_bot_seq)

lemma assert_weaken: "p1 \<le> p2 \<Longrightarrow> \<lbrace>p1\<rbrace> \<succeq> \<lbrace>p2\<rbrace>"
  unfolding assert_def by (intro choice_mono seq_mono test_strengthen refine_refl) auto

lemma assert_remove: "\<lbrace>p\<rbrace> \<succeq> nil"
  by (simp add: assert_def)

lemma aux_assert_seq: "\<lbrace>p\<rbrace> ; c = c \<squnion> \<tau> (\<lambda>s. \<not> p s) ; \<top>"
  by (simp add: assert_def aux_sup_seq aux_seq_simps abort_seq)

lemma seq_assert_assert: "\<lbrace>p1\<rbrace> ; \<lbrace>p2\<rbrace> = \<lbrace>p1 \<sqinter> p2\<rbrace>"
proof -
  have "(\<lambda>s. \<not> (p1 \<sqinter> p2) s) = (\<lambda>s. \<not> p2 s) \<squnion> (\<lambda>s. \<not> p1 s)"
    by auto
  then show ?thesis
    unfolding aux_assert_seq
    by (simp only: assert_def aux_sup_seq sup_assoc flip: nondet_test_test)
qed

lemma seq_test_assert: "\<tau> p ; \<lbrace>p\<rbrace> = \<tau> p"
  by (simp add: assert_def aux_seq_sup aux_test_test_seq aux_test_false aux_seq_simps)

lemma seq_assert_test: "\<lbrace>p\<rbrace> ; \<tau> p = \<lbrace>p\<rbrace>"
  unfolding aux_assert_seq by (fact assert_split [symmetric])

lemma Galois_assert_test: "\<lbrace>p\<rbrace> ; c \<succeq> d \<longleftrightarrow> c \<succeq> \<tau> p ; d"
proof
  assume "\<lbrace>p\<rbrace> ; c \<succeq> d"
  have "c \<succeq> \<tau> p ; \<lbrace>p\<rbrace> ; c"
    by (simp add: seq_assoc seq_test_assert aux_test_seq_le)
  also have "\<dots> \<succeq> \<tau> p ; d"
    by (rule seq_mono [OF refine_refl]) fact
  finally show "c \<succeq> \<tau> p ; d" .
next
  assume "c \<succeq> \<tau> p ; d"
  then have "\<lbrace>p\<rbrace> ; c \<succeq> \<lbrace>p\<rbrace> ; \<tau> p ; d"
    by (rule seq_mono [OF refine_refl])
  also have "\<dots> = \<lbrace>p\<rbrace> ; d"
    by (simp add: seq_assoc seq_assert_test)
  also have "\<dots> \<succeq> d"
    by (simp add: aux_assert_seq)
  finally show "\<lbrace>p\<rbrace> ; c \<succeq> d" .
qed

end

end
