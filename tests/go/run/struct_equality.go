// Equality of structs with padding, blank fields, strings, floats and interfaces.
package main

import "fmt"

type Padded struct {
	a int8
	b int64
	c bool
	d int16
}

type Blank struct {
	x int
	_ int
	y string
}

type Mixed struct {
	id    int
	value any
}

type Late struct {
	value any
	id    int
}

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func main() {
	p, q := Padded{-1, -1, true, -1}, Padded{}
	p.a, p.b, p.c, p.d = 0, 0, false, 0
	fmt.Println(p == q, any(p) == any(q), map[Padded]int{p: 1}[q])
	q.d = 256
	fmt.Println(p == q, p != q)
	fmt.Println(Blank{1, 2, "s"} == Blank{1, 3, "s"}, Blank{x: 1} == Blank{y: "s"})
	fmt.Println(struct{}{} == struct{}{}, [3]struct{}{} == [3]struct{}{})
	type Real struct{ f float32 }
	var zero float32
	nan := Real{zero / zero}
	fmt.Println(Real{zero} == Real{-zero}, nan == nan)
	x, y := 1, 1
	type Ref struct{ p *int }
	fmt.Println(Ref{&x} == Ref{&x}, Ref{&x} == Ref{&y})
	fmt.Println(Mixed{1, "a"} == Mixed{1, "a"}, Mixed{1, 2} == Mixed{1, int8(2)})
	fmt.Println(Mixed{1, Mixed{2, nil}} == Mixed{1, Mixed{id: 2}})
	s := []int{1}
	try("stops early", func() { fmt.Println(Mixed{1, s} == Mixed{2, s}) })
	try("reaches slice", func() { fmt.Println(Mixed{1, s} == Mixed{1, s}) })
	try("slice first", func() { fmt.Println(Late{s, 1} == Late{s, 2}) })
	try("other types", func() { fmt.Println(Late{s, 1} == Late{"s", 1}) })
	try("array early", func() { fmt.Println([2]any{1, s} == [2]any{2, s}) })
	try("array late", func() { fmt.Println([2]any{1, s} == [2]any{1, s}) })
}
