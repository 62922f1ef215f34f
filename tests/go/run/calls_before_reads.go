// When a variable is read beside a call that changes it. Go leaves this open; these are its compiler's answers.
package main

import "fmt"

type Cell struct{ n int }

func (c Cell) Get() int          { return c.n }
func (c Cell) Plus(a, b int) int { return c.n + a + b }

type Getter interface{ Get() int }
type Adder interface {
	Getter
	Plus(a, b int) int
}

var (
	n, other int
	cell     Cell
	pointer  *Cell
	slice    []int
	bytes    []byte
	table    map[int]int
	lists    map[int][]int
	seen     map[Cell]bool
	boxed    any
	adder    Adder
)

func set(to int) {
	n, cell, pointer = to, Cell{to}, &Cell{to}
	slice, bytes = make([]int, 2+to), []byte{'a' + byte(to)}
	table = map[int]int{0: 10 * to, 1: 10*to + 1}
	boxed, adder = pointer, cell
}

// next changes every variable from 0 to 1.
func next() int        { set(1); seen[Cell{0}] = true; return 7 }
func both() (int, int) { return next(), 8 }

var cases = []func(){
	func() { a, b := n, next(); fmt.Println(a, b) },
	func() { var a, b any = n, next(); fmt.Println(a, b) },
	func() { slice[0], other = next(), n; fmt.Println(slice, other) },
	func() { other, slice[n] = both(); fmt.Println(slice) },
	func() { slice[len(slice)-1], other = both(); fmt.Println(slice) },
	func() { pointer.n, table[n] = both(); fmt.Println(*pointer, table) },
	func() { slice[n], _ = any(next()).(int); fmt.Println(slice) },
	func() { table[n] += next(); fmt.Println(table) },
	func() { table[n] /= next(); fmt.Println(table) },
	func() { slice[n] += next(); fmt.Println(slice) },
	func() { lists[n] = append(lists[n], next()); fmt.Println(lists) },
	func() { boxed.(*Cell).n = next(); fmt.Println(*pointer) },
	func() { fmt.Println(func() (a, b int) { return n, next() }()) },
	func() { defer fmt.Println(n, next()) },
	func() { fmt.Println(cell.Plus(both())) },
	func() { fmt.Println(adder.Plus(both())) },
	func() { fmt.Println(min(n, 5, next())) },
	func() { fmt.Println(len(make([]int, n, next()))) },
	func() { fmt.Println([]int{n, next()}, map[int]int{n: n}) },
	func() { fmt.Println(n, n+1, cell, table[n], string(bytes), Getter(adder), next()) },
	func() { fmt.Println(len(slice), slice[n:], []rune(string(bytes)), boxed.(Getter).Get(), next()) },
	func() { fmt.Println(n == 0, Cell{n}, seen[cell], bytes[0]+1, *new(n), next()) },
	func() { a, b, _ := n == 0, seen[Cell{n}], next(); fmt.Println(a, b) },
	func() { a, b, _ := Cell{n} == Cell{}, n == 0 && true, next(); fmt.Println(a, b) },
}

func main() {
	for _, run := range cases {
		set(0)
		lists, seen = map[int][]int{}, map[Cell]bool{}
		run()
	}
}
