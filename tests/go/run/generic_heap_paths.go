// Shortest paths with a generic heap and a generic graph.
package main

import (
	"fmt"
	"iter"
)

type Heap[T any] struct {
	items []T
	less  func(a, b T) bool
}

func NewHeap[T any](less func(a, b T) bool) *Heap[T] { return &Heap[T]{less: less} }
func (h *Heap[T]) Push(v T) {
	h.items = append(h.items, v)
	for i := len(h.items) - 1; i > 0 && h.less(h.items[i], h.items[(i-1)/2]); i = (i - 1) / 2 {
		h.swap(i, (i-1)/2)
	}
}
func (h *Heap[T]) swap(i, j int) { h.items[i], h.items[j] = h.items[j], h.items[i] }
func (h *Heap[T]) Drain() iter.Seq[T] {
	return func(yield func(T) bool) {
		for len(h.items) > 0 {
			top, last := h.items[0], len(h.items)-1
			h.swap(0, last)
			h.items = h.items[:last]
			for i := 0; 2*i+1 < last; {
				c := 2*i + 1
				if c+1 < last && h.less(h.items[c+1], h.items[c]) {
					c++
				}
				if !h.less(h.items[c], h.items[i]) {
					break
				}
				h.swap(i, c)
				i = c
			}
			if !yield(top) {
				return
			}
		}
	}
}

type Weight interface{ ~int | ~float64 }
type Edge[N comparable, W Weight] struct {
	To   N
	Cost W
}
type Graph[N comparable, W Weight] map[N][]Edge[N, W]

func (g Graph[N, W]) From(start N) map[N]W {
	best := map[N]W{}
	queue := NewHeap(func(a, b Edge[N, W]) bool { return a.Cost < b.Cost })
	queue.Push(Edge[N, W]{start, 0})
	for next := range queue.Drain() {
		if _, isDone := best[next.To]; isDone {
			continue
		}
		best[next.To] = next.Cost
		for _, e := range g[next.To] {
			queue.Push(Edge[N, W]{e.To, next.Cost + e.Cost})
		}
	}
	return best
}
func main() {
	fmt.Println(Graph[string, int]{"a": {{"b", 7}, {"c", 2}}, "c": {{"b", 3}, {"d", 9}}, "b": {{"d", 1}}}.From("a"))
	fmt.Println(Graph[[2]int, float64]{{0, 0}: {{[2]int{0, 1}, 0.5}}}.From([2]int{}))
}
