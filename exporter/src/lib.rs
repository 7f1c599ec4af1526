//! Renders a checked theory as an Isabelle session.
