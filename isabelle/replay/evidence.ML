(*Reading the evidence for a theory.

After a header, each line of the file is one proof: tables of types, terms, laws and nodes. They
are separated by "|", their rows by "," and the fields of a row by spaces. A list is joined by ":",
or is "-" when empty. A number refers to an earlier row, and the last node is the conclusion.
*)

signature EVIDENCE =
sig
  datatype source = Named of string | Listed | Linear of int list
  type law =
    {source: source, type_params: typ list, params: cterm list, premises: cterm list,
      conclusion: cterm}
  datatype node =
    Law of int * ctyp list * cterm list * int list
  | Assume of cterm
  | Discharge of cterm * int
  | Generalise of cterm * int
  | Modus_Ponens of int * int
  | Symmetric of int
  val proof: Proof.context -> int -> law list * node list
end;

structure Evidence: EVIDENCE =
struct

datatype source = Named of string | Listed | Linear of int list;

type law =
  {source: source, type_params: typ list, params: cterm list, premises: cterm list,
    conclusion: cterm};

datatype node =
  Law of int * ctyp list * cterm list * int list
| Assume of cterm
| Discharge of cterm * int
| Generalise of cterm * int
| Modus_Ponens of int * int
| Symmetric of int;


(* the file *)

(*Lines are parsed on use, so proofs read theirs in parallel. A theory has only its own.*)
structure Data = Theory_Data
(
  type T = string vector;
  val empty = Vector.fromList [];
  fun merge _ = empty;
);

(*A checkout on Windows may end each line in a carriage return too.*)
fun load (file: Token.file) =
  (case map (perhaps (try (unsuffix "\r"))) (#lines file) of
    "rgcert evidence 1" :: proofs => Data.put (Vector.fromList proofs)
  | _ => error ("Not a file of evidence: " ^ Path.print (#src_path file)));

val _ =
  Outer_Syntax.command \<^command_keyword>\<open>replay_evidence\<close> "load the proofs of a certificate"
    (Resources.parse_file >> (fn get_file => Toplevel.theory (fn thy => load (get_file thy) thy)));


(* rows *)

fun malformed row = error ("Malformed evidence: " ^ quote (space_implode " " row));

fun split separator = String.tokens (fn c => c = separator);
fun rows table = map (split #" ") (split #"," table);
val number = Value.parse_int;
fun numbers "-" = []
  | numbers field = map number (split #":" field);

fun tabulate read_row rows =
  let
    val table = Array.array (length rows, NONE);
    fun get index = the (Array.sub (table, index));
    fun add (index, row) () = Array.update (table, index, SOME (read_row get index row));
  in fold_index add rows (); get end;


(* types *)

fun read_type ctxt =
  let
    val (state, command) =
      (case Option.mapPartial (Variable.default_type ctxt) (Variable.lookup_fixed ctxt "rg_test") of
        SOME \<^Type>\<open>fun \<^Type>\<open>fun state _\<close> command\<close> => (state, command)
      | _ => error "Evidence can be replayed only in a locale of the algebra");
  in
    fn get => fn _ =>
      (fn ["state"] => state
        | ["command"] => command
        | ["type", name, arguments] => Type (name, map get (numbers arguments))
        | ["any", name] => TFree (name, \<^sort>\<open>type\<close>)
        | ["value", name] => TFree (name, \<^sort>\<open>embeddable\<close>)
        | row => malformed row)
  end;


(* terms *)

(*What a name means here: a fixed variable, a constant, or what an abbreviation stands for.*)
fun resolve ctxt name T =
  (case Variable.lookup_fixed ctxt name of
    SOME fixed => Free (fixed, T)
  | NONE =>
      Const (Proof_Context.intern_const ctxt name, T)
      |> Proof_Context.expand_abbrevs ctxt
      |> Envir.beta_eta_contract);

(*Terms are kept normal. A closed application ("A") that needs no reduction is certified from its
  parts, which takes constant time and keeps shared subterms shared.*)
fun read_term ctxt typ get index =
  let
    fun whole t = (t, Lazy.lazy (fn () => Thm.cterm_of ctxt t));
    fun application closed (f, cf) (x, cx) =
      (case f of
        Abs _ => whole (Envir.beta_eta_contract (f $ x))
      | _ =>
          if closed then `Thm.term_of (Thm.apply (Lazy.force cf) (Lazy.force cx)) ||> Lazy.value
          else whole (f $ x));
    fun abstraction T (body as _ $ Bound 0) = Envir.eta_contract (Abs ("x", T, body))
      | abstraction T body = Abs ("x", T, body);
  in
    fn ["c", name, T] => whole (resolve ctxt name (typ (number T)))
     | ["f", T] => whole (Free (":" ^ string_of_int index, typ (number T)))
     | ["n", digits] => whole (HOLogic.mk_number HOLogic.intT (number digits))
     | ["b", depth] => whole (Bound (number depth))
     | ["a", f, x] => application false (get (number f)) (get (number x))
     | ["A", f, x] => application true (get (number f)) (get (number x))
     | ["l", T, body] => whole (abstraction (typ (number T)) (#1 (get (number body))))
     | row => malformed row
  end;


(* laws and nodes *)

fun read_law typ cterm row : law =
  (case row of
    type_params :: params :: premises :: conclusion :: source =>
      {source =
        (case source of
          ["named", name] => Named name
        | ["listed"] => Listed
        | ["linear", factors] => Linear (numbers factors)
        | _ => malformed row),
       type_params = map typ (numbers type_params),
       params = map cterm (numbers params),
       premises = map cterm (numbers premises),
       conclusion = cterm (number conclusion)}
  | _ => malformed row);

fun read_node ctyp cterm =
  fn ["i", law, types, terms, premises] =>
      Law (number law, map ctyp (numbers types), map cterm (numbers terms), numbers premises)
   | ["a", formula] => Assume (cterm (number formula))
   | ["d", formula, premise] => Discharge (cterm (number formula), number premise)
   | ["g", variable, premise] => Generalise (cterm (number variable), number premise)
   | ["m", rule, fact] => Modus_Ponens (number rule, number fact)
   | ["s", equation] => Symmetric (number equation)
   | row => malformed row;

fun proof ctxt line =
  let
    val text =
      Vector.sub (Data.get (Proof_Context.theory_of ctxt), line - 1)
        handle General.Subscript => error ("The evidence has no proof " ^ string_of_int line);
  in
    (case map rows (String.fields (fn c => c = #"|") text) of
      [types, terms, laws, nodes] =>
        let
          val typ = tabulate (read_type ctxt) types;
          val ctyp = tabulate (fn _ => fn index => fn _ => Thm.ctyp_of ctxt (typ index)) types;
          val cterm = Lazy.force o #2 o tabulate (read_term ctxt typ) terms;
        in (map (read_law typ cterm) laws, map (read_node ctyp cterm) nodes) end
    | _ => error ("The evidence has no proof " ^ string_of_int line))
  end;

end;
