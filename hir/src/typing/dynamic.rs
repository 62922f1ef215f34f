//! Dynamic typing: every value has the one type `Dynamic`, and a global is looked up when it is used.

pub(crate) mod late_binding;
