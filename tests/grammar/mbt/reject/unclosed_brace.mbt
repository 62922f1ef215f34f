fn first() -> Unit {
  let a = 1

fn second() -> Unit { 1 + }
