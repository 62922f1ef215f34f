fn main { let = 1; let () = (); let mut (a, b) = c }
