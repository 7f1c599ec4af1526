//! Spelling text and formulas in each format, so that whatever they hold stays text.

mod html;
mod layout;
mod tex;
mod tokens;

use super::Format;
use handlebars::{Context, Handlebars, Helper, Output, RenderContext, RenderErrorReason};
use serde_json::Value;

/// Makes `{{field}}` escape for the format, and adds `{{math formula}}` and `{{inline formula}}`.
pub fn register(registry: &mut Handlebars, format: Format) {
    registry.register_escape_fn(move |text| escape(format, text));
    for (name, is_display) in [("math", true), ("inline", false)] {
        let typeset = move |helper: &Helper,
                            _: &Handlebars,
                            _: &Context,
                            _: &mut RenderContext,
                            out: &mut dyn Output| {
            let formula = helper.param(0).and_then(|formula| formula.value().as_str());
            let formula = formula.ok_or(RenderErrorReason::InvalidParamType("a formula"))?;
            let links = helper.param(1).map_or(&Value::Null, |links| links.value());
            let lines = layout::lines(formula, is_display);
            Ok(out.write(&match format {
                Format::Html => html::formula(&lines, links, is_display),
                Format::Tex => tex::formula(&lines),
                Format::Svg | Format::Dot => escape(format, formula),
            })?)
        };
        registry.register_helper(name, Box::new(typeset));
    }
}

fn escape(format: Format, text: &str) -> String {
    match format {
        Format::Html | Format::Svg => html::escape(text),
        Format::Tex => tex::escape(text),
        Format::Dot => text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"),
    }
}
