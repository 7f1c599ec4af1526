(* Generated from 11-atomic.rg by "cargo run -p generate -- isabelle". *)

theory Laws_Atomic
  imports Laws_Stuttering
begin

replay_evidence "Laws_Atomic.evidence"

context rg_laws
begin

lemma atomic_spec_no_pre:
  fixes q :: "'s relation"
  shows "\<langle>\<lambda>s. True, q\<rangle> = idle ; opt q ; idle"
  (* by atomic-spec *)
  by (replay 1 atomic_spec_def)

lemma atomic_spec_weaken_pre:
  fixes p0 p1 :: "'s pred"
    and q :: "'s relation"
  assumes weaker: "p0 \<le> p1"
  shows "\<langle>p0, q\<rangle> \<succeq> \<langle>p1, q\<rangle>"
proof -
  have "\<langle>p0, q\<rangle> = idle ; \<lbrace>p0\<rbrace> ; opt q ; idle"
    (* by atomic-spec *)
    by (replay 2 atomic_spec_def)
  also have "\<dots> \<succeq> idle ; \<lbrace>p1\<rbrace> ; opt q ; idle"
    (* by assert-weaken using weaker *)
    by (replay 3 assert_weaken weaker)
  also have "\<dots> = \<langle>p1, q\<rangle>"
    (* by atomic-spec *)
    by (replay 4 atomic_spec_def)
  finally show ?thesis .
qed

lemma atomic_spec_strengthen_post:
  fixes p :: "'s pred"
    and q1 q2 :: "'s relation"
  assumes stronger: "p \<lhd> q2 \<le> q1"
  shows "\<langle>p, q1\<rangle> \<succeq> \<langle>p, q2\<rangle>"
proof -
  have "\<langle>p, q1\<rangle> = idle ; \<lbrace>p\<rbrace> ; opt q1 ; idle"
    (* by atomic-spec *)
    by (replay 5 atomic_spec_def)
  also have "\<dots> \<succeq> idle ; \<lbrace>p\<rbrace> ; opt q2 ; idle"
    (* by opt-strengthen-under-pre using stronger *)
    by (replay 6 opt_strengthen_under_pre stronger)
  also have "\<dots> = \<langle>p, q2\<rangle>"
    (* by atomic-spec *)
    by (replay 7 atomic_spec_def)
  finally show ?thesis .
qed

lemma atomic_guar:
  fixes p :: "'s pred"
    and g q :: "'s relation"
  assumes g_reflexive: "reflexive g"
  shows "guar g \<iinter> \<langle>p, q\<rangle> \<succeq> \<langle>p, g \<sqinter> q\<rangle>"
proof -
  have "guar g \<iinter> \<langle>p, q\<rangle> = guar g \<iinter> idle ; \<lbrace>p\<rbrace> ; opt q ; idle"
    (* by atomic-spec *)
    by (replay 8 atomic_spec_def)
  also have "\<dots> \<succeq> (guar g \<iinter> idle) ; (guar g \<iinter> \<lbrace>p\<rbrace> ; opt q) ; (guar g \<iinter> idle)"
    (* by guar-seq-distrib twice *)
    by (replay 9 guar_seq_distrib)
  also have "\<dots> = idle ; \<lbrace>p\<rbrace> ; opt (g \<sqinter> q) ; idle"
    (* by guar-idle twice, guar-opt using g-reflexive *)
    by (replay 10 guar_idle guar_opt g_reflexive)
  also have "\<dots> = \<langle>p, g \<sqinter> q\<rangle>"
    (* by atomic-spec *)
    by (replay 11 atomic_spec_def)
  finally show ?thesis .
qed

lemma atomic_spec_introduce:
  fixes p :: "'s pred"
    and r g q :: "'s relation"
  assumes g_reflexive: "reflexive g"
    and q_tolerates: "tolerates q r p"
  shows "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] \<succeq> rely r \<iinter> \<langle>p, g \<sqinter> q\<rangle>"
proof -
  have "rely r \<iinter> guar g \<iinter> \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] = rely r \<iinter> guar g \<iinter> idle ; \<lbrace>p\<rbrace> ; \<^bold>[q\<^bold>] ; idle"
    (* by tolerate-interference using q-tolerates *)
    by (replay 12 tolerate_interference q_tolerates)
  also have "\<dots> \<succeq> rely r \<iinter> guar g \<iinter> \<langle>p, q\<rangle>"
    (* by spec-to-opt, atomic-spec *)
    by (replay 13 spec_to_opt atomic_spec_def)
  also have "\<dots> \<succeq> rely r \<iinter> \<langle>p, g \<sqinter> q\<rangle>"
    (* by atomic-guar using g-reflexive *)
    by (replay 14 atomic_guar g_reflexive)
  finally show ?thesis .
qed

no_oracles atomic_spec_no_pre atomic_spec_weaken_pre atomic_spec_strengthen_post
  atomic_guar atomic_spec_introduce

end

end
