fn main {}}
fn next() -> Unit {}
