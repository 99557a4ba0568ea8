//! `langc grammar`, and the lab trace.
