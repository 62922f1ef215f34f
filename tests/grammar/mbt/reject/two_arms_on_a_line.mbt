let a = match b { 1 => 2 _ => 3 }
