(*A command that fails if one of the given theorems depends on an oracle, skipped proofs included.

It waits for their proofs. Then it leaves their names as the export "rgcert/checked", from which a
caller can tell that Isabelle came this far.
*)

local

fun no_oracles references lthy =
  let
    val theorems = map (fn reference => Attrib.eval_thms lthy [reference]) references;
    val names = map (Facts.ref_name o #1) references;
    fun oracles thms = map (#1 o #1) (Thm_Deps.all_oracles thms);
    fun complaint (name, thms) =
      (case oracles thms of
        [] => NONE
      | found => SOME ("The theorem " ^ quote name ^ " depends on an oracle: " ^ commas found));
  in
    if null (oracles (flat theorems)) then
      Export.export (Proof_Context.theory_of lthy) (Path.binding0 (Path.explode "rgcert/checked"))
        [XML.Text (cat_lines ("checked" :: names))]
    else error (cat_lines (map_filter complaint (names ~~ theorems)));
    lthy
  end;

val _ =
  Outer_Syntax.local_theory \<^command_keyword>\<open>no_oracles\<close>
    "fail if a theorem depends on an oracle" (Scan.repeat Parse.thm >> no_oracles);

in end;
