package main

func f() {
outer:
	for i, v := range []int{1} {
		switch x := g(); x {
		case 1, 2:
			fallthrough
		default:
			continue outer
		}
	}
	switch v := x.(type) {
	case *T, nil:
		goto outer
	}
	if p == (Point{}) {
		defer g()
	}
	a &= 1
	a |= 1
	a ^= 1
	a <<= 1
	a >>= 1
	a &^= 1
	a++
	a--
}
