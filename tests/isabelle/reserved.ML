(*Fails if `listed`, the text of exporter/reserved.txt, lacks a word that is reserved here.
  `constants` are the words of exporter/constants.tsv, and `words` those of the library's sources.*)

val ctxt = \<^context>;
val split = String.tokens Char.isSpace;

fun require title also words =
  let
    val section = the (find_first (String.isPrefix (title ^ "]")) (space_explode "[" listed));
    val known = Symtab.make_set (split section @ also);
  in
    (case sort_distinct string_ord (filter_out (Symtab.defined known) words) of
      [] => NONE
    | missing => SOME ("Missing from [" ^ title ^ "]: " ^ space_implode " " missing))
  end;

val keywords = Thy_Header.get_keywords (Proof_Context.theory_of ctxt);
val outer = maps Scan.dest_lexicon [Keyword.major_keywords keywords, Keyword.minor_keywords keywords];
val inner = filter (Syntax.is_keyword (Proof_Context.syntax_of ctxt)) (split words);

(*They would hide a record field of the same name.*)
val local_constants =
  map #1 (#constants (Consts.dest (Proof_Context.consts_of ctxt)))
  |> filter (String.isPrefix "local.")
  |> map Long_Name.base_name;

val theories = map Context.theory_base_name (Theory.nodes_of \<^theory>\<open>Main\<close>);

val _ =
  (case map_filter I
      [require "keywords" [] (filter Symbol_Pos.is_identifier outer),
       require "terms" (split constants) (filter Symbol_Pos.is_identifier inner @ local_constants),
       require "theories" [] theories] of
    [] => ()
  | complaints => error (cat_lines complaints));
