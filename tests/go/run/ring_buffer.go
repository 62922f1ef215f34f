// A generic ring of arrays and structs, and slices made from iterators over it.
package main

import (
	"fmt"
	"iter"
	"slices"
)

type Ring[T any] struct {
	slots       [4]T
	start, size int
}

func (r *Ring[T]) Add(items ...T) {
	for _, item := range items {
		r.slots[(r.start+r.size)%len(r.slots)] = item
		if r.size < len(r.slots) {
			r.size++
		} else {
			r.start++
		}
	}
}

func (r Ring[T]) Values(yield func(T) bool) {
	for i := 0; i < r.size && yield(r.slots[(r.start+i)%len(r.slots)]); i++ {
	}
}

func Windows[T any](source <-chan T) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		var r Ring[T]
		for item := range source {
			if r.Add(item); r.size == 4 && !yield(slices.Collect(r.Values)) {
				return
			}
		}
	}
}

func main() {
	var a Ring[string]
	a.Add("p", "q", "r", "s", "t")
	b := a
	fmt.Println(a == b, slices.Collect(b.Values))
	b.Add("u")
	fmt.Printf("%v %#v\n", a == b, b)
	readings := make(chan byte, 6)
	for _, c := range []byte("stream") {
		readings <- c
	}
	close(readings)
	for window := range Windows(readings) {
		fmt.Printf("%s ", window)
	}
	fmt.Println()
}
