// Iterators that are built from others, and one that walks a tree.
package main

import (
	"fmt"
	"iter"
	"slices"
)

func Naturals(yield func(int) bool) {
	for n := 1; yield(n); n++ {
	}
}
func Filter[T any](seq iter.Seq[T], keep func(T) bool) iter.Seq[T] {
	return func(yield func(T) bool) {
		for v := range seq {
			if keep(v) && !yield(v) {
				return
			}
		}
	}
}
func Take[T any](seq iter.Seq[T], n int) iter.Seq[T] {
	return func(yield func(T) bool) {
		left := n
		for v := range seq {
			if left--; left < 0 || !yield(v) {
				break
			}
		}
	}
}
func Zip[A, B any](as iter.Seq[A], bs iter.Seq[B]) iter.Seq2[A, B] {
	return func(yield func(A, B) bool) {
		next, stop := iter.Pull(bs)
		defer stop()
		for a := range as {
			b, ok := next()
			if !ok || !yield(a, b) {
				return
			}
		}
	}
}

type Tree struct {
	left, right *Tree
	name        string
}

func (t *Tree) All(yield func(string) bool) {
	if t == nil {
		return
	}
	for name := range t.left.All {
		if !yield(name) {
			return
		}
	}
	if yield(t.name) {
		t.right.All(yield)
	}
}
func main() {
	odd := Filter(Naturals, func(n int) bool { return n%2 == 1 })
	fmt.Println(slices.Collect(Take(odd, 4)))
	tree := &Tree{&Tree{name: "a"}, &Tree{right: &Tree{name: "d"}, name: "c"}, "b"}
	for n, name := range Zip(odd, tree.All) {
		fmt.Print(n, name, " ")
	}
	next, stop := iter.Pull2(slices.All([]string{"x"}))
	defer stop()
	fmt.Println(next())
	fmt.Println(next())
	defer func() { fmt.Println(recover()) }()
	broken, _ := iter.Pull(func(func(int) bool) { panic("inside") })
	broken()
}
