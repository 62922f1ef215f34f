// A spanning tree from a generic union-find and a heap adapter.
package main

import (
	"cmp"
	"container/heap"
	"fmt"
	"slices"
)

type Forest[T comparable] map[T]T

func (f Forest[T]) Root(x T) T {
	parent, ok := f[x]
	if !ok {
		return x
	}
	f[x] = f.Root(parent)
	return f[x]
}

type Heap[T any] struct {
	items []T
	less  func(a, b T) bool
}

func (h Heap[T]) Len() int           { return len(h.items) }
func (h Heap[T]) Less(i, j int) bool { return h.less(h.items[i], h.items[j]) }
func (h Heap[T]) Swap(i, j int)      { h.items[i], h.items[j] = h.items[j], h.items[i] }
func (h *Heap[T]) Push(x any)        { h.items = append(h.items, x.(T)) }
func (h *Heap[T]) Pop() any {
	last := h.items[len(h.items)-1]
	h.items = h.items[:len(h.items)-1]
	return last
}

type Edge[N comparable, W cmp.Ordered] struct {
	A, B   N
	Weight W
}

func Span[N comparable, W cmp.Ordered](edges []Edge[N, W]) (chosen []Edge[N, W], total W) {
	h := &Heap[Edge[N, W]]{slices.Clone(edges), func(a, b Edge[N, W]) bool { return a.Weight < b.Weight }}
	heap.Init(h)
	forest := Forest[N]{}
	for h.Len() > 0 {
		e := heap.Pop(h).(Edge[N, W])
		if a, b := forest.Root(e.A), forest.Root(e.B); a != b {
			forest[a] = b
			chosen, total = append(chosen, e), total+e.Weight
		}
	}
	return
}

func main() {
	fmt.Println(Span([]Edge[string, float64]{{"a", "b", 2.5}, {"b", "c", 1}, {"a", "c", 2}, {"c", "d", 7}}))
	fmt.Println(Span([]Edge[[2]int, int]{{[2]int{0, 0}, [2]int{0, 1}, 4}, {[2]int{0, 1}, [2]int{0, 0}, 3}}))
}
