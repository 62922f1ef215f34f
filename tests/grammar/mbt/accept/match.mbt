let x = match a { b if c => d; _ => return; _ => e = 1 }
