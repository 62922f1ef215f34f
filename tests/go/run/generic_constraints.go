// Constraints with methods, core types, pointers, and ones that mention themselves.
package main

import (
	"fmt"
)

type Shape interface{ Area() float64 }
type Square struct{ side float64 }

func (s Square) Area() float64 { return s.side * s.side }
func Total[S Shape](shapes []S) (sum float64) {
	for _, s := range shapes {
		sum += s.Area()
	}
	return
}

type Row []int

func (r Row) String() string { return "row" + fmt.Sprint([]int(r)) }
func Scale[S ~[]E, E ~int | ~float64](s S, by E) S {
	out := make(S, len(s))
	for i, v := range s {
		out[i] = v * by
	}
	return out
}

type Setter[T any] interface {
	*T
	Set(string)
}
type Count int

func (c *Count) Set(s string) { *c = Count(len(s)) }
func Parse[T any, P Setter[T]](texts ...string) []T {
	out := make([]T, len(texts))
	for i, s := range texts {
		P(&out[i]).Set(s)
	}
	return out
}

type Lesser[T Lesser[T]] interface{ Less(T) bool }

func (s Square) Less(o Square) bool { return s.side < o.side }
func Least[T Lesser[T]](a, b T) T {
	if b.Less(a) {
		return b
	}
	return a
}
func Head[T ~string | ~[]byte](text T) (T, byte, string) {
	return text[:1], text[1], string(append([]byte(">"), text...))
}
func Size[T []int | map[int]int | string | [2]int](v T) int { return len(v) }
func Convert[To, From ~int8 | ~int | ~float64](v From) To   { return To(v) }

type Getter[T any] interface{ Get() T }

func (c Count) Get() int       { return int(c) }
func Get[T any](g Getter[T]) T { return g.Get() }

type Names[T any] = map[string]T

func main() {
	fmt.Println(Total([]Square{{1}, {2}}), Total([]Shape{Square{3}}), Scale(Row{1, 2}, 3))
	fmt.Println(Parse[Count]("a", "abc"), Least(Square{2}, Square{1}))
	fmt.Println(Head("abc"))
	fmt.Println(Head([]byte("abc")))
	fmt.Println(Size("abc"), Size([2]int{}), Size(map[int]int{1: 1}), Convert[int8](300), Convert[int](2.9), Get(Count(4)))
	fmt.Printf("%T\n", Names[bool]{})
}
