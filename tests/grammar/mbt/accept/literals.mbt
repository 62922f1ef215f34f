let all = [1, 0xFFU, 2L, 3UL, 1.5, 1., 1e9, 2.5e-3F, 'c', '\'', "a\"b", true, false, 1.to_int(),]
