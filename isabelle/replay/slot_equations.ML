(*The command "slot_equations READS and KEPT = FACT", for a fact "R = slots 0 [...]".

READS is a list with one equation for each slot, which says what R reads there. KEPT says, slot by
slot, when two states agree on a set of names. Each comes from one pass over the slots: a search for
each slot, or the simplifier on the whole list, would take quadratic time.
*)

local

fun count ctxt =
  Simplifier.put_simpset HOL_basic_ss ctxt
  |> fold Simplifier.add_simp @{thms count_slots}
  |> Simplifier.rewrite;

(*Matching leaves the rest of the list shared, where resolution would copy it.*)
fun forward fact rule =
  let val instance = Thm.first_order_match (Thm.cprem_of rule 1, Thm.cprop_of fact)
  in Thm.implies_elim (Thm.instantiate instance rule) fact end;

fun reads ctxt definition =
  let
    val next_number = Conv.fconv_rule (Conv.arg_conv (Conv.arg1_conv (count ctxt)));
    fun collect found fact =
      (case get_first (try (forward fact)) @{thms has_first_slot} of
        SOME equation =>
          collect (equation :: found) (next_number (forward fact @{thm has_later_slots}))
      | NONE => rev found);
  in collect [] (forward definition @{thm has_all_slots}) end;

fun kept ctxt definition =
  let
    val one_slot = Conv.rewrs_conv (map mk_meta_eq @{thms plain_slot_kept family_slot_kept});
    val next_number = funpow 4 Conv.fun_conv (Conv.arg_conv (count ctxt));
    val (last, several) = apply2 mk_meta_eq (@{thm slots_kept_last}, @{thm slots_kept_Cons});
    fun all_slots goal =
      let
        val (number, (first, others), names_and_states) =
          (case #2 (Drule.strip_comb goal) of
            number :: slots :: rest => (number, Thm.dest_binop slots, rest)
          | _ => raise CTERM ("slot_equations", [goal]));
        fun unfold rule slots _ =
          Thm.instantiate' [SOME (Thm.ctyp_of_cterm (List.last names_and_states))]
            (map SOME (number :: slots @ names_and_states)) rule;
        val both = Conv.combination_conv (Conv.arg_conv one_slot) (next_number then_conv all_slots);
      in
        if is_Const (Thm.term_of others) then (unfold last [first] then_conv one_slot) goal
        else (unfold several [first, others] then_conv both) goal
      end;
  in
    forward definition @{thm all_slots_kept}
    |> Conv.fconv_rule (Conv.arg_conv (Conv.arg_conv all_slots))
  end;

fun slot_equations ((reads_name, kept_name), reference) lthy =
  let
    val definition = singleton (Attrib.eval_thms lthy) reference;
    fun note name thms = #2 o Local_Theory.note ((name, []), thms);
  in lthy |> note reads_name (reads lthy definition) |> note kept_name [kept lthy definition] end;

val _ =
  Outer_Syntax.local_theory \<^command_keyword>\<open>slot_equations\<close> "say what each slot of a state holds"
    (Parse.binding --| \<^keyword>\<open>and\<close> -- Parse.binding --| \<^keyword>\<open>=\<close> -- Parse.thm
      >> slot_equations);

in end;
