(*The command "slot_equations NAME = FACT", for a fact "R = slots 0 [...]".

It names a list with one equation for each slot, which says what R reads there. They come from one
pass over the slots: a search for each would take quadratic time.
*)

local

(*Matching leaves the rest of the list shared, where resolution would copy it.*)
fun forward fact rule =
  let val instance = Thm.first_order_match (Thm.cprem_of rule 1, Thm.cprop_of fact)
  in Thm.implies_elim (Thm.instantiate instance rule) fact end;

fun equations ctxt definition =
  let
    val count = Simplifier.rewrite (put_simpset HOL_basic_ss ctxt addsimps @{thms count_slots});
    fun later fact =
      forward fact @{thm has_later_slots} |> Conv.fconv_rule (Conv.arg_conv (Conv.arg1_conv count));
    fun collect found fact =
      (case get_first (try (forward fact)) @{thms has_first_slot} of
        SOME equation => collect (equation :: found) (later fact)
      | NONE => rev found);
  in collect [] (forward definition @{thm has_all_slots}) end;

fun slot_equations (name, reference) lthy =
  let val definition = singleton (Attrib.eval_thms lthy) reference
  in #2 (Local_Theory.note ((name, []), equations lthy definition) lthy) end;

val _ =
  Outer_Syntax.local_theory \<^command_keyword>\<open>slot_equations\<close> "say what each slot of a state holds"
    (Parse.binding --| \<^keyword>\<open>=\<close> -- Parse.thm >> slot_equations);

in end;
