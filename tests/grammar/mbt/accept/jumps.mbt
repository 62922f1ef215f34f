fn main { return; return 1; break; continue;; }
