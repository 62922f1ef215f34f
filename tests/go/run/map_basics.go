// Map reads, updates in place, nil maps, and maps of slices, maps and pointers.
package main

import "fmt"

type Pos struct{ x, y int }
type Found bool

func fill(m map[string]int) {
	m["filled"]++
	m = nil
}

func main() {
	var none map[string]int
	v, ok := none["a"]
	delete(none, "a")
	clear(none)
	fmt.Println(v, ok, len(none), none, none == nil)
	m := make(map[string]int, 100)
	m["a"]++
	m["b"] -= 3
	m[""] |= 4
	m["zero"] = 0
	fill(m)
	var found Found
	_, found = m["zero"]
	fmt.Println(m, len(m), found)
	m["a"], m["b"] = m["b"], m["a"]
	_ = m["absent"]
	delete(m, "absent")
	delete(m, "zero")
	fmt.Println(m)
	groups := map[int][]string{}
	for _, w := range []string{"to", "sea", "we", "row"} {
		groups[len(w)] = append(groups[len(w)], w)
	}
	groups[2][0] += "!"
	nested := map[bool]map[int]*Pos{true: {1: {2, 3}}}
	nested[true][1].x++
	fmt.Println(groups, *nested[true][1], nested[false][9] == nil)
	alias := m
	clear(alias)
	fmt.Println(m, m == nil)
	squares := map[int]int{}
	for i := range 600 {
		squares[i*64] = squares[(i-1)*64] + 2*i + 1
	}
	for i := 0; i < 600; i += 2 {
		delete(squares, i*64)
	}
	squares[0] += 5
	fmt.Println(len(squares), squares[599*64], squares[598*64], squares[0])
	var boxed any
	boxed, ok = squares[64]
	fmt.Println(boxed, ok)
}
