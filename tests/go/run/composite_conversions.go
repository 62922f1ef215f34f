// Conversions of slices to arrays, and between struct, pointer and function types.
package main

import "fmt"

type Stored struct {
	ID   int    `db:"id"`
	Name string `db:"name"`
}

type Shown struct {
	ID   int
	Name string
}

func (s Shown) String() string { return fmt.Sprint("#", s.ID, s.Name) }

type Triple [3]int
type Op func(int) int
type Count int

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func main() {
	s := []int{1, 2, 3, 4}
	copied, shared := Triple(s), (*[2]int)(s[1:])
	s[1] = 20
	shared[1] = 30
	fmt.Println(copied, *shared, s, [3]int(copied))
	var none []int
	fmt.Println([0]int(none), (*[0]int)(none) == nil, (*[0]int)(s[:0]) == nil)
	try("array", func() { fmt.Println([5]int(s)) })
	try("pointer", func() { fmt.Println((*Triple)(s[:2])) })
	try("nil", func() { _ = [1]int(none) })
	row := Stored{4, "d"}
	view := (*Shown)(&row)
	view.ID++
	fmt.Println(row, Shown(row), view, struct {
		ID   int
		Name string
	}(*view))
	n := 1
	*(*Count)(&n) += 2
	op := Op(func(x int) int { return x * n })
	plain := (func(int) int)(op)
	fmt.Printf("%T %T %v\n", op, plain, plain(5))
	fmt.Println([]int(nil) == nil, map[int]int(nil) == nil, (*int)(nil) == nil, Op(nil) == nil)
	fmt.Println(fmt.Stringer(Shown(row)), any(row), error(nil))
}
