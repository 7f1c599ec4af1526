//! The paper's notation for the built-in constants.

/// Printed text, and how tightly its outermost operator binds.
#[derive(Clone)]
pub(super) struct Text {
    pub text: String,
    pub level: u8,
    /// Whether the text alone would be read as a term of another type.
    pub is_ambiguous: bool,
}

pub(super) const LOOSEST: u8 = 0;
pub(super) const PRODUCT: u8 = 16;
pub(super) const ATOM: u8 = 20;
/// An atom of the form `{a, b}`, to which an element can be added.
const LITERAL: u8 = 21;
/// An atom of the form `f(a)`. The formula after `rely` or `τ` must be this, a name or in brackets.
const CALL: u8 = 19;

impl Text {
    pub fn new(text: String, level: u8) -> Self {
        Self { text, level, is_ambiguous: false }
    }

    pub fn ambiguous_if(self, is_ambiguous: bool) -> Self {
        Self { is_ambiguous: self.is_ambiguous || is_ambiguous, ..self }
    }

    /// The text, in parentheses unless it binds at least as tightly as `level`.
    pub fn at(&self, level: u8) -> String {
        self.pieces(level).concat()
    }

    fn pieces(&self, level: u8) -> [&str; 3] {
        if self.level < level { ["(", &self.text, ")"] } else { ["", &self.text, ""] }
    }

    pub fn call(&self, arguments: &[Text]) -> Text {
        if arguments.is_empty() {
            return self.clone();
        }
        // The commas of a frame have no space after them, and would pass for those of the call.
        let has_frame = |text: &str| text.split(',').skip(1).any(|rest| !rest.starts_with(' '));
        let level = |argument: &Text| if has_frame(&argument.text) { CALL } else { LOOSEST };
        let arguments: Vec<_> = arguments.iter().map(|it| it.at(level(it))).collect();
        Text::new(format!("{}({})", self.at(ATOM), arguments.join(", ")), CALL)
    }
}

/// For a constant: its level, its layout, and the level that each `_` in the layout requires.
/// Commands and formulas share a scale, arranged so that neither needs the other's precedences.
fn layout(name: &str) -> Option<(u8, &'static str, &'static [u8])> {
    let comparison = |layout| (8, layout, &[9_u8, 9][..]);
    let sum = |layout| (15, layout, &[15_u8, 16][..]);
    let product = |layout| (PRODUCT, layout, &[PRODUCT, 17][..]);
    let step = |layout| (14, layout, &[CALL][..]);
    Some(match name {
        "iff" => (2, "_ ⇔ _", &[3, 3]),
        "implies" => (3, "_ ⇒ _", &[4, 3]),
        "or" => (4, "_ ∨ _", &[5, 4]),
        "and" => (5, "_ ∧ _", &[6, 5]),
        "not" => (7, "¬_", &[9]),
        "equal" => comparison("_ = _"),
        "same" => comparison("_ ≡ _"),
        "unequal" => comparison("_ ≠ _"),
        "less" => comparison("_ < _"),
        "less_eq" => comparison("_ ≤ _"),
        "greater" => comparison("_ > _"),
        "greater_eq" => comparison("_ ≥ _"),
        "member" => comparison("_ ∈ _"),
        "nonmember" => comparison("_ ∉ _"),
        "set_subseteq" | "subseteq" | "rel_subseteq" => comparison("_ ⊆ _"),
        "set_subset" => comparison("_ ⊂ _"),
        "set_supseteq" => comparison("_ ⊇ _"),
        "set_supset" => comparison("_ ⊃ _"),
        "plus" => sum("_ + _"),
        "minus" | "set_minus" => sum("_ - _"),
        "set_union" | "union" | "rel_union" => sum("_ ∪ _"),
        "times" => product("_ * _"),
        "div" => product("_ div _"),
        "mod" => product("_ mod _"),
        "set_inter" | "inter" | "rel_inter" => product("_ ∩ _"),
        "dom_restrict" => product("_ ◁ _"),
        "range_restrict" => product("_ ▷ _"),
        "compose" => product("_ ⨾ _"),
        "negate" => (17, "-_", &[18]),
        "closure" => (18, "_^*", &[CALL]),
        "select" => (CALL, "_[_]", &[CALL, 0]),
        "store" => (CALL, "_[_ ↦ _]", &[CALL, 0, 0]),
        "range" => (ATOM, "{_ .. _}", &[0, 0]),
        "empty" | "none" => (LITERAL, "{}", &[]),

        "refines" => (1, "_ ≽ _", &[9, 9]),
        "equal_commands" => (1, "_ = _", &[9, 9]),
        "choice" => (9, "_ ∨ _", &[10, 9]),
        "conj" => (10, "_ ⋒ _", &[11, 11]),
        "par" => (10, "_ ∥ _", &[11, 11]),
        "meet" => (10, "_ ∧ _", &[11, 11]),
        "seq" => (11, "_; _", &[12, 11]),
        "assign" => (12, "_ := _", &[CALL, 15]),
        "frame" => (13, "_:_", &[CALL, 13]),
        "rely" => step("rely _"),
        "guar" => step("guar _"),
        "opt" => step("opt _"),
        "test" => step("τ _"),
        "pgm" => step("π _"),
        "env" => step("ε _"),
        "eval" => (14, "⟦_⟧_", &[0, ATOM]),
        "fin_iter" => (18, "_^*", &[CALL]),
        "omega_iter" => (18, "_^ω", &[CALL]),
        "inf_iter" => (18, "_^∞", &[CALL]),
        "assert" => (ATOM, "{_}", &[0]),
        "spec" => (ATOM, "[_]", &[0]),
        "partial_spec" => (ATOM, "⌈_⌉", &[0]),
        "atomic_spec" => (ATOM, "⟨_, _⟩", &[0, 0]),
        "conditional" | "if_else" => (ATOM, "if _ then _ else _ fi", &[0, 0, 0]),
        "while" => (ATOM, "while _ do _ od", &[0, 0]),
        _ => return None,
    })
}

/// The number of operands that the notation for a constant takes.
pub(super) fn arity(name: &str) -> Option<usize> {
    match name {
        "insert" | "add" => Some(2),
        _ => layout(name).map(|layout| layout.2.len()),
    }
}

/// `None` if there is no notation for the constant with these operands.
pub(super) fn render(name: &str, operands: &[Text]) -> Option<Text> {
    match (name, operands) {
        ("insert" | "add", [element, rest]) if rest.level == LITERAL => {
            let comma = if rest.text == "{}" { "" } else { ", " };
            Some(Text::new(format!("{{{}{comma}{}", element.text, &rest.text[1..]), LITERAL))
        }
        ("frame", [names, body]) if names.level == LITERAL && names.text != "{}" => {
            let names = names.text[1..names.text.len() - 1].replace(", ", ",");
            Some(Text::new(format!("{names}:{}", body.at(13)), 13))
        }
        _ => {
            let (level, layout, required) =
                layout(name).filter(|it| it.2.len() == operands.len())?;
            let mut pieces = layout.split('_');
            let length = operands.iter().map(|it| it.text.len() + 2).sum::<usize>() + layout.len();
            let mut text = String::with_capacity(length) + pieces.next()?;
            for ((operand, &level), piece) in operands.iter().zip(required).zip(pieces) {
                text.extend(operand.pieces(level).into_iter().chain([piece]));
            }
            Some(Text::new(text, level))
        }
    }
}
