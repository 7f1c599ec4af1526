//! Formulas in HTML. The text of the markup is exactly the text of the formula.

use super::layout::{Item, Line};
use super::tokens::{Class, Token};
use serde_json::Value;

/// Fit for text and for a quoted attribute, in HTML and in XML.
pub fn escape(text: &str) -> String {
    handlebars::html_escape(text)
}

/// `links` gives the anchor for each name that is to be a link.
pub fn formula(lines: &[Line], links: &Value, is_display: bool) -> String {
    let mut html = format!("<span class=\"math{}\">", if is_display { "" } else { " inline" });
    for (at, line) in lines.iter().enumerate() {
        if at > 0 && line.items.first().is_some_and(Item::follows_space) {
            html.push(' ');
        }
        html += &match line.indent {
            0 => "<span class=\"line\">".into(),
            indent => format!("<span class=\"line\" style=\"--indent:{indent}\">"),
        };
        add_items(&line.items, links, &mut html);
        html += "</span>";
    }
    html + "</span>"
}

fn add_items(items: &[Item], links: &Value, html: &mut String) {
    let mut is_qualified = false;
    for (at, item) in items.iter().enumerate() {
        if at > 0 && item.follows_space() {
            html.push(' ');
        }
        match item {
            Item::Token(token) => {
                // `builtin.max` is not the theory's own `max`.
                let is_plain = token.follows_space || !is_qualified;
                *html += &markup(token, links[token.text].as_str().filter(|_| is_plain));
                is_qualified = token.text == ".";
            }
            Item::Group(items) => {
                *html += "<span>";
                add_items(items, links, html);
                *html += "</span>";
            }
        }
    }
}

fn markup(token: &Token, anchor: Option<&str>) -> String {
    let text = escape(token.text);
    match (token.class, anchor) {
        (Class::Name, Some(anchor)) => format!("<a href=\"#{}\"><i>{text}</i></a>", escape(anchor)),
        (Class::Name, None) => format!("<i>{text}</i>"),
        (Class::Keyword, _) => format!("<b>{text}</b>"),
        (Class::Raised, _) => format!("<sup><small>^</small>{}</sup>", &text[1..]),
        (Class::Elision, _) => format!("<mark>{text}</mark>"),
        // A hyphen is too short for a minus, and few fonts have the other sign.
        (Class::Sign, _) if text == "-" => "<span class=\"minus\">-</span>".into(),
        (Class::Sign, _) if text == "⨾" => "<span class=\"compose\">⨾</span>".into(),
        (Class::Number | Class::Sign, _) => text,
    }
}
