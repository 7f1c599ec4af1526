//! Makes a missing field an error everywhere. The strict mode of handlebars covers `{{field}}`,
//! but lets `{{#if field}}` and the arguments of a partial pass.

use handlebars::template::{Parameter, Subexpression, TemplateElement};
use handlebars::{
    Context, Handlebars, Helper, HelperResult, Output, RenderContext, RenderError, Template,
};
use std::collections::HashMap;

/// No template can spell this name.
const GUARD: &str = "require fields";

pub fn register(registry: &mut Handlebars) {
    registry.register_helper(GUARD, Box::new(guard));
}

fn guard(
    helper: &Helper,
    _: &Handlebars,
    _: &Context,
    _: &mut RenderContext,
    _: &mut dyn Output,
) -> HelperResult {
    match helper.params().iter().find(|field| field.is_value_missing()) {
        Some(field) => Err(RenderError::strict_error(field.relative_path())),
        None => Ok(()),
    }
}

/// Puts a guard, which prints nothing, before each element that has fields as arguments.
pub fn require_fields(template: &mut Template) {
    let places = std::mem::take(&mut template.mapping);
    for (at, mut element) in std::mem::take(&mut template.elements).into_iter().enumerate() {
        let blocks = match &mut element {
            TemplateElement::HelperBlock(it) => [it.template.as_mut(), it.inverse.as_mut()],
            TemplateElement::PartialBlock(it) | TemplateElement::DecoratorBlock(it) => {
                [it.template.as_mut(), None]
            }
            _ => [None, None],
        };
        blocks.into_iter().flatten().for_each(require_fields);

        let fields = arguments(&element);
        if !fields.is_empty() {
            let guard = Subexpression::new(Parameter::Name(GUARD.into()), fields, HashMap::new());
            template.elements.push(*guard.element);
            template.mapping.extend(places.get(at).cloned());
        }
        template.elements.push(element);
        template.mapping.extend(places.get(at).cloned());
    }
}

fn arguments(element: &TemplateElement) -> Vec<Parameter> {
    use TemplateElement::*;
    let (positional, named) = match element {
        Expression(it) | HtmlExpression(it) | HelperBlock(it) => (&it.params, &it.hash),
        PartialExpression(it) | PartialBlock(it) => (&it.params, &it.hash),
        _ => return Vec::new(),
    };
    let fields = |argument: &Parameter| match argument {
        Parameter::Path(_) => vec![argument.clone()],
        Parameter::Subexpression(inner) => arguments(inner.as_element()),
        _ => Vec::new(),
    };
    positional.iter().chain(named.values()).flat_map(fields).collect()
}
