section \<open>Values and expressions\<close>

theory RG_Expressions
  imports RG_Collections
begin

subsection \<open>Values\<close>

text \<open>A finite set is held as some list of its elements.\<close>

datatype val =
    Bool_Val bool
  | Int_Val int
  | Set_Val "val list"
  | Array_Val "int \<Rightarrow> val"
  | Pair_Val (first: val) (second: val)

lemma first_pair: "first (Pair_Val j k) = j"
  by simp

lemma second_pair: "second (Pair_Val j k) = k"
  by simp

class embeddable =
  fixes embed :: "'a \<Rightarrow> val"
    and project :: "val \<Rightarrow> 'a"
  assumes project_embed [simp]: "project (embed a) = a"

instantiation bool and int and val :: embeddable
begin

definition "embed_bool = Bool_Val"
definition "project_bool k = (case k of Bool_Val b \<Rightarrow> b)"

definition "embed_int = Int_Val"
definition "project_int k = (case k of Int_Val n \<Rightarrow> n)"

definition "embed_val (k :: val) = k"
definition "project_val (k :: val) = k"

instance
  by standard
    (simp_all add: embed_bool_def project_bool_def embed_int_def project_int_def
      embed_val_def project_val_def)

end

instantiation finset :: (embeddable) embeddable
begin

definition embed_finset :: "'a finset \<Rightarrow> val"
  where "embed_finset A = Set_Val (map embed (SOME xs. set xs = elements A))"

definition project_finset :: "val \<Rightarrow> 'a finset"
  where "project_finset k = (case k of Set_Val ks \<Rightarrow> Finset (project ` set ks))"

instance
proof
  fix A :: "'a finset"
  have "set (SOME xs. set xs = elements A) = elements A"
    by (rule someI_ex) (simp add: finite_list)
  then show "project (embed A) = A"
    by (simp add: embed_finset_def project_finset_def image_image elements_inverse)
qed

end

instantiation array :: (embeddable) embeddable
begin

definition embed_array :: "'a array \<Rightarrow> val"
  where "embed_array a = Array_Val (\<lambda>i. embed (select a i))"

definition project_array :: "val \<Rightarrow> 'a array"
  where "project_array k = (case k of Array_Val f \<Rightarrow> Array (\<lambda>i. project (f i)))"

instance
  by standard (simp add: embed_array_def project_array_def)

end

definition booleans :: "val \<Rightarrow> bool"
  where "booleans k \<longleftrightarrow> k = embed True \<or> k = embed False"


subsection \<open>Expressions\<close>

datatype var = Slot int | Element var int

lemma slot_equal: "Slot m = Slot n \<longleftrightarrow> m = n"
  by simp

lemma element_equal_element: "Element x i = Element y j \<longleftrightarrow> x = y \<and> i = j"
  by simp

lemma element_equal_slot: "Element x i = Slot n \<longleftrightarrow> False"
  by simp

lemma slot_equal_element: "Slot n = Element x i \<longleftrightarrow> False"
  by simp

primrec elements_of :: "var \<Rightarrow> var \<Rightarrow> bool"
  where
    elements_slot_def: "elements_of x (Slot n) \<longleftrightarrow> False"
  | elements_element_def: "elements_of x (Element y j) \<longleftrightarrow> y = x"

datatype expr =
    "constant" val
  | variable var
  | unary "val \<Rightarrow> val" expr
  | binary "val \<Rightarrow> val \<Rightarrow> val" expr expr

lemma expr_def:
  assumes "\<forall>k. P (constant k)"
    and "\<forall>x. P (variable x)"
    and "\<forall>f e1. P e1 \<longrightarrow> P (unary f e1)"
    and "\<forall>f e1 e2. P e1 \<longrightarrow> P e2 \<longrightarrow> P (binary f e1 e2)"
  shows "P e"
  by (induction e) (simp_all add: assms)

text \<open>A typed operator acts on the values that embed its operands.\<close>

definition lit :: "'v::embeddable \<Rightarrow> expr"
  where "lit a = constant (embed a)"

definition op1 :: "('u::embeddable \<Rightarrow> 'v::embeddable) \<Rightarrow> expr \<Rightarrow> expr"
  where "op1 f e = unary (\<lambda>k. embed (f (project k))) e"

definition op2 :: "('u::embeddable \<Rightarrow> 'v::embeddable \<Rightarrow> 'w::embeddable) \<Rightarrow> expr \<Rightarrow> expr \<Rightarrow> expr"
  where "op2 f e1 e2 = binary (\<lambda>j k. embed (f (project j) (project k))) e1 e2"

definition op3 ::
    "('u::embeddable \<Rightarrow> 'v::embeddable \<Rightarrow> 'w::embeddable \<Rightarrow> 'x::embeddable) \<Rightarrow>
      expr \<Rightarrow> expr \<Rightarrow> expr \<Rightarrow> expr"
  where "op3 f e1 e2 e3 =
    binary (\<lambda>j k. embed (f (project j) (project (first k)) (project (second k))))
      e1 (binary Pair_Val e2 e3)"


subsection \<open>Evaluation in one state\<close>

locale readable_state =
  fixes rg_read :: "var \<Rightarrow> 's \<Rightarrow> val"
begin

primrec "value" :: "expr \<Rightarrow> 's \<Rightarrow> val"
  where
    expr_single_state_constant_def: "value (constant k) s = k"
  | expr_single_state_variable_def: "value (variable x) s = rg_read x s"
  | expr_single_state_unary_def: "value (unary f e) s = f (value e s)"
  | expr_single_state_binary_def: "value (binary f e1 e2) s = f (value e1 s) (value e2 s)"

definition eq :: "expr \<Rightarrow> expr \<Rightarrow> 's pred"
  where eq_val_def: "eq e1 e2 s \<longleftrightarrow> value e1 s = value e2 s"

definition type_of :: "expr \<Rightarrow> val pred \<Rightarrow> 's pred"
  where "type_of e T s \<longleftrightarrow> T (value e s)"

definition id_on :: "var pred \<Rightarrow> 's relation"
  where id_X_def: "id_on X s t \<longleftrightarrow> (\<forall>x. X x \<longrightarrow> rg_read x t = rg_read x s)"

definition update :: "var \<Rightarrow> val \<Rightarrow> 's relation"
  where "update x k = id_on (- add x \<bottom>) \<rhd> eq (constant k) (variable x)"

definition invariant :: "expr \<Rightarrow> 's relation \<Rightarrow> bool"
  where invariant_under_rely_def: "invariant e r \<longleftrightarrow> (\<forall>s t. r s t \<longrightarrow> value e s = value e t)"

primrec single_reference :: "expr \<Rightarrow> 's relation \<Rightarrow> bool"
  where
    single_reference_under_rely_constant_def: "single_reference (constant k) r \<longleftrightarrow> True"
  | single_reference_under_rely_variable_def: "single_reference (variable x) r \<longleftrightarrow> True"
  | single_reference_under_rely_unary_def:
      "single_reference (unary f e) r \<longleftrightarrow> single_reference e r"
  | single_reference_under_rely_binary_def:
      "single_reference (binary f e1 e2) r \<longleftrightarrow>
        single_reference e1 r \<and> single_reference e2 r \<and> (invariant e1 r \<or> invariant e2 r)"

end

end
