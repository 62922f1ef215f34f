fn main { let a = 1; let (b, _) : T = c; let mut d = 2; let mut e : T = 3 }
