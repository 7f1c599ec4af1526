(*The command "abbreviate NAME \<equiv> TERM ...", for many abbreviations of closed terms.

It has the effect of one "abbreviation" for each. Those take quadratic time together, because each
ends by going through all the earlier ones.
*)

local

fun abbreviate entries thy =
  let
    val read = Syntax.read_term (Proof_Context.init_global thy);
    fun add (name, text) = #2 o Sign.add_abbrev (#1 Syntax.mode_default) (name, read text);
  in fold add entries thy end;

val _ =
  Outer_Syntax.command \<^command_keyword>\<open>abbreviate\<close> "declare many abbreviations at once"
    (Scan.repeat1 (Parse.binding --| \<^keyword>\<open>\<equiv>\<close> -- Parse.term)
      >> (Toplevel.theory o abbreviate));

in end;
