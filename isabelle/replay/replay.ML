(*Repeating a proof of a certificate with primitive inferences.

The checker identifies terms up to beta and eta, so every theorem here is kept in normal form.
*)

signature REPLAY =
sig
  val replay_tac: Proof.context -> int -> thm list -> int -> tactic
  val restate_tac: Proof.context -> thm -> thm list -> int -> tactic
end;

structure Replay: REPLAY =
struct

val normalise = Conv.fconv_rule Drule.beta_eta_conversion;
val proposition = Thm.apply \<^cterm>\<open>Trueprop\<close>;
val formula_of = Thm.dest_arg o Thm.cprop_of;


(* laws *)

(*A theorem with its schematic variables in the order of the certificate's parameters.*)
type rule =
  {thm: thm, type_params: (indexname * sort) list, params: indexname list, applied: indexname list};

fun applied_variables (Var (name, _) $ argument) = insert (op =) name o applied_variables argument
  | applied_variables (function $ argument) = applied_variables function o applied_variables argument
  | applied_variables (Abs (_, _, body)) = applied_variables body
  | applied_variables _ = I;

fun make_rule type_params params thm : rule =
  {thm = thm, type_params = type_params, params = params,
    applied = applied_variables (Thm.prop_of thm) []};

(*Only an abstraction for a variable that is applied gives rise to a redex. Looking for one in other
  instances would go through a long formula once for each of its parts.*)
fun apply ({thm, type_params, params, applied}: rule) types terms premises =
  let
    fun binding name ct = ((name, Thm.typ_of_cterm ct), ct);
    fun makes_redex (name, ct) =
      (case Thm.term_of ct of Abs _ => member (op =) applied name | _ => false);
    val instance =
      Thm.instantiate (TVars.make (type_params ~~ types), Vars.make (map2 binding params terms)) thm;
    val normal = if exists makes_redex (params ~~ terms) then normalise instance else instance;
  in Drule.implies_elim_list normal premises end;

(*Matching makes the names that Isabelle gave to the variables of a fact irrelevant.*)
fun instance_of ctxt fact statement =
  let
    val normal = normalise (Thm.transfer' ctxt fact);
    fun mismatch () =
      error ("The fact\n  " ^ Thm.string_of_thm ctxt fact ^ "\nis not what the evidence cites:\n  " ^
        Syntax.string_of_term ctxt (Thm.term_of statement));
    val thm = Thm.instantiate (Thm.first_order_match (Thm.cprop_of normal, statement)) normal
      handle Pattern.MATCH => mismatch ();
  in if Thm.prop_of thm aconv Thm.term_of statement then thm else mismatch () end;

(*The atoms are variables here, so the normal form of the sum is the negative numeral that the
  checker found. Negations go first, because the normaliser takes - (- 2) for a finished numeral.*)
fun linear ctxt factors premises =
  let
    fun first_rule rules apply =
      (case get_first (try apply) rules of
        SOME thm => thm
      | NONE => error "The inequalities in the evidence do not add up to a contradiction");
    fun natural factor =
      proposition (Thm.apply \<^cterm>\<open>(\<le>) (0 :: int)\<close> (Numeral.mk_cnumber \<^ctyp>\<open>int\<close> factor))
      |> (fn goal => first_rule @{thms linear_factor} (fn rule =>
        Thm.instantiate (Thm.first_order_match (Thm.cprop_of rule, goal)) rule));
    fun add factor premise sum = @{thm linear_add} OF [sum, natural factor, Thm.assume premise];
    val sum =
      fold2 add factors premises @{thm linear_start}
      |> Simplifier.rewrite_rule ctxt @{thms linear_negation}
      |> Conv.fconv_rule
        (Conv.arg_conv (Conv.arg_conv (Semiring_Normalizer.semiring_normalize_conv ctxt)));
  in Drule.implies_intr_list premises (first_rule @{thms linear_absurd} (fn rule => sum RS rule)) end;

fun prepare ctxt ({source, type_params, params, premises, conclusion}: Evidence.law) listed =
  let
    val premises = map proposition premises;
    val statement = Drule.list_implies (premises, proposition conclusion);
    val (thm, rest) =
      (case (source, listed) of
        (Evidence.Named name, _) =>
          (instance_of ctxt (Proof_Context.get_thm ctxt name) statement, listed)
      | (Evidence.Linear factors, _) => (linear ctxt factors premises, listed)
      | (Evidence.Listed, fact :: rest) => (instance_of ctxt fact statement, rest)
      | (Evidence.Listed, []) => error "The evidence cites more facts than are listed");
    val types = map dest_TFree type_params;
    val names = map (#1 o dest_Free o Thm.term_of) params;
    val index = Thm.maxidx_of thm + 1;
    val variables = map (fn name => Name.clean_index (name, index)) names;
    val rule =
      Thm.generalize (Names.make_set (map #1 types), Names.make_set names) index thm
      |> make_rule (map (apfst (rpair index)) types) variables;
  in (rule, rest) end;


(* nodes *)

fun basic_rule type_params params =
  make_rule (map (fn a => ((a, 0), \<^sort>\<open>type\<close>)) type_params) (map (rpair 0) params);

val discharge = basic_rule [] ["P", "Q"] @{thm impI};
val modus_ponens = basic_rule [] ["P", "Q"] @{thm mp};
val generalise = basic_rule ["'a"] ["P"] @{thm allI};
val symmetric = basic_rule ["'a"] ["s", "t"] @{thm sym};

fun infer rule theorem =
  fn Evidence.Law (law, types, terms, premises) =>
      apply (rule law) types terms (map theorem premises)
   | Evidence.Assume formula => Thm.assume (proposition formula)
   | Evidence.Discharge (formula, premise) =>
      apply discharge [] [formula, formula_of (theorem premise)]
        [Thm.implies_intr (proposition formula) (theorem premise)]
   | Evidence.Generalise (x, premise) =>
      apply generalise [Thm.ctyp_of_cterm x] [Thm.lambda x (formula_of (theorem premise))]
        [Thm.forall_intr x (theorem premise)]
   | Evidence.Modus_Ponens (implication, fact) =>
      let val (a, b) = Thm.dest_binop (formula_of (theorem implication))
      in apply modus_ponens [] [a, b] [theorem implication, theorem fact] end
   | Evidence.Symmetric equation =>
      let val (a, b) = Thm.dest_binop (formula_of (theorem equation))
      in apply symmetric [Thm.ctyp_of_cterm a] [a, b] [theorem equation] end;

fun replay ctxt line listed =
  let
    val (laws, nodes) = Evidence.proof ctxt line;
    val (rules, unused) = fold_map (prepare ctxt) laws listed |>> Vector.fromList;
    val _ = null unused orelse error "More facts are listed than the evidence cites";
    val theorems = Array.array (length nodes, @{thm TrueI});
    fun rule index = Vector.sub (rules, index);
    fun theorem index = Array.sub (theorems, index);
    fun add (index, node) () = Array.update (theorems, index, infer rule theorem node);
  in fold_index add nodes (); theorem (length nodes - 1) end;


(* tactics *)

(*Closes the goal by a proof of its normal form.*)
fun normal_tac ctxt prove = CSUBGOAL (fn (goal, i) =>
  let
    val normal = Drule.beta_eta_conversion goal;
    val thm = prove (Thm.rhs_of normal);
  in
    if Thm.term_of (Thm.rhs_of normal) aconv Thm.prop_of thm then
      compose_tac ctxt (false, Thm.equal_elim (Thm.symmetric normal) thm, 0) i
    else error ("The evidence proves another statement:\n  " ^ Thm.string_of_thm ctxt thm)
  end);

fun replay_tac ctxt line listed = normal_tac ctxt (fn _ => replay ctxt line listed);

fun restate_tac ctxt fact premises = normal_tac ctxt (fn goal =>
  let
    val normal = map normalise premises;
    val rule = instance_of ctxt fact (Drule.list_implies (map Thm.cprop_of normal, goal));
  in Drule.implies_elim_list rule normal end);

end;
