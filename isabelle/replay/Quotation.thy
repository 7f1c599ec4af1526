section \<open>Expressions of code\<close>

text \<open>
  \<open>\<guillemotleft>\<acute>x + 1\<guillemotright>\<close> is input syntax for \<open>op2 (+) (variable x_var) (lit 1)\<close>. Each \<open>\<acute>x\<close> is one read of
  a variable, \<open>\<acute>m i\<close> is one read of an element of a family, and a part that reads nothing is one
  constant. Isabelle prints the expression itself.
\<close>

theory Quotation
  imports States
begin

text \<open>An expression has no type. These carry that of its value until types have been inferred.\<close>

type_synonym 'v typed_code = "'v itself \<Rightarrow> expr"

abbreviation (input) code_literal :: "'v::embeddable \<Rightarrow> 'v typed_code"
  where "code_literal a \<equiv> \<lambda>_. lit a"

abbreviation (input) code_variable :: "('s \<Rightarrow> 'v) \<Rightarrow> var \<Rightarrow> 'v typed_code"
  where "code_variable f x \<equiv> \<lambda>_. variable x"

abbreviation (input) code_element :: "('s \<Rightarrow> 'v array) \<Rightarrow> var \<Rightarrow> int \<Rightarrow> 'v typed_code"
  where "code_element f x j \<equiv> \<lambda>_. variable (Element x j)"

abbreviation (input) code_op1 :: "('u::embeddable \<Rightarrow> 'v::embeddable) \<Rightarrow> 'u typed_code \<Rightarrow> 'v typed_code"
  where "code_op1 f a \<equiv> \<lambda>_. op1 f (a TYPE('u))"

abbreviation (input) code_op2 ::
    "('u::embeddable \<Rightarrow> 'v::embeddable \<Rightarrow> 'w::embeddable) \<Rightarrow>
      'u typed_code \<Rightarrow> 'v typed_code \<Rightarrow> 'w typed_code"
  where "code_op2 f a b \<equiv> \<lambda>_. op2 f (a TYPE('u)) (b TYPE('v))"

abbreviation (input) code_op3 ::
    "('u::embeddable \<Rightarrow> 'v::embeddable \<Rightarrow> 'w::embeddable \<Rightarrow> 'x::embeddable) \<Rightarrow>
      'u typed_code \<Rightarrow> 'v typed_code \<Rightarrow> 'w typed_code \<Rightarrow> 'x typed_code"
  where "code_op3 f a b c \<equiv> \<lambda>_. op3 f (a TYPE('u)) (b TYPE('v)) (c TYPE('w))"

abbreviation (input) code_untyped :: "'v typed_code \<Rightarrow> expr"
  where "code_untyped a \<equiv> a TYPE('v)"

syntax
  "_code" :: "'v \<Rightarrow> expr"  ("\<guillemotleft>_\<guillemotright>")
  "_code_read" :: "id \<Rightarrow> 'v"  ("\<acute>_")

parse_translation \<open>
  let
    val apply = Term.list_comb o apfst Syntax.const;
    val reads = Term.exists_Const (fn (c, _) => c = \<^syntax_const>\<open>_code_read\<close>);
    fun named x = [Syntax.free x, Syntax.free (x ^ "_var")];

    (*A constraint belongs to the operator, and is none of its operands.*)
    fun operands (t as Const ("_constrain", _) $ _ $ _) args = (t, args)
      | operands (t $ u) args = operands t (u :: args)
      | operands t args = (t, args);

    fun typed t =
      if not (reads t) then apply (\<^const_syntax>\<open>code_literal\<close>, [t])
      else
        (case operands t [] of
          (Const (\<^syntax_const>\<open>_code_read\<close>, _), [Free (x, _)]) =>
            apply (\<^const_syntax>\<open>code_variable\<close>, named x)
        | (Const (\<^syntax_const>\<open>_code_read\<close>, _), [Free (x, _), j]) =>
            apply (\<^const_syntax>\<open>code_element\<close>, named x @ [j])
        | (f, [a]) => apply (\<^const_syntax>\<open>code_op1\<close>, [f, typed a])
        | (f, [a, b]) => apply (\<^const_syntax>\<open>code_op2\<close>, [f, typed a, typed b])
        | (f, [a, b, c]) => apply (\<^const_syntax>\<open>code_op3\<close>, [f, typed a, typed b, typed c])
        | _ => raise TERM ("An operator of code has one to three operands", [t]));

    fun quotation _ [t] = apply (\<^const_syntax>\<open>code_untyped\<close>, [typed t])
      | quotation _ ts = raise TERM ("A quotation is not a function", ts);
  in [(\<^syntax_const>\<open>_code\<close>, quotation)] end
\<close>

hide_type (open) typed_code
hide_const (open) code_literal code_variable code_element code_op1 code_op2 code_op3 code_untyped

end
