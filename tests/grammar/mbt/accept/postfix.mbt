let x = -!a.b(1, 2)[3].c()
