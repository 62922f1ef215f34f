fn name() -> String { "a" }

fn f() -> String { name() }

fn main { }
