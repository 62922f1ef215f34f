// Nil dereferences, nil maps and bad make sizes are recoverable errors.
package main

import "fmt"

type Far struct {
	pad  [1 << 16]int
	last int
}

type Pair struct{ a, b int }

func try(name string, f func()) {
	defer func() {
		r := recover()
		_, isError := r.(error)
		fmt.Println(name+":", isError, r)
	}()
	f()
}

func loud() int {
	fmt.Println("argument evaluated")
	return 1
}

func main() {
	var p *int
	var pair *Pair
	var far *Far
	var array *[3]int
	var f func(int)
	var e error
	var m map[string]int
	minus, huge := -1, 1<<60
	try("load", func() { fmt.Println(*p) })
	try("discarded load", func() { _ = *p })
	try("store", func() { *p = 1 })
	try("field", func() { pair.b++ })
	try("field address", func() { _ = &pair.b })
	try("address of load", func() { _ = &*pair })
	try("copy", func() { fmt.Println(*pair) })
	try("far field", func() { fmt.Println(far.last) })
	try("element", func() { array[1] = 2 })
	try("empty struct", func() { fmt.Println(*(*struct{})(nil)) })
	try("function", func() { f(loud()) })
	try("interface", func() { _ = e.Error() })
	try("map store", func() { m["k"] = loud() })
	try("map update", func() { m["k"]++ })
	try("inner map", func() { map[int]map[int]int{}[1][2] = 3 })
	try("negative length", func() { _ = make([]int, minus) })
	try("huge length", func() { _ = make([]int, huge) })
	try("small capacity", func() { _ = make([]int, 2, minus+2) })
	try("negative capacity", func() { _ = make([]byte, 0, minus) })
	done := 0
	try("second store", func() { done, *p = 1, 2 })
	fmt.Println(done)
}
