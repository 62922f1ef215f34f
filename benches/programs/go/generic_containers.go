// Generic containers and sorting: a heap, a search tree, and sorts with and without a function.
package main

import (
	"cmp"
	"fmt"
	"slices"
)

type Heap[T cmp.Ordered] struct{ items []T }

func (h *Heap[T]) Push(v T) {
	h.items = append(h.items, v)
	for i := len(h.items) - 1; i > 0 && h.items[i] < h.items[(i-1)/2]; i = (i - 1) / 2 {
		h.items[i], h.items[(i-1)/2] = h.items[(i-1)/2], h.items[i]
	}
}
func (h *Heap[T]) Pop() T {
	top, last := h.items[0], len(h.items)-1
	h.items[0], h.items = h.items[last], h.items[:last]
	for i, child := 0, 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && h.items[child+1] < h.items[child] {
			child++
		}
		if h.items[i] <= h.items[child] {
			break
		}
		h.items[i], h.items[child] = h.items[child], h.items[i]
	}
	return top
}

type Tree[K cmp.Ordered, V any] struct {
	left, right *Tree[K, V]
	key         K
	value       V
}

func Put[K cmp.Ordered, V any](root **Tree[K, V], key K, value V) {
	for *root != nil && (*root).key != key {
		if key < (*root).key {
			root = &(*root).left
		} else {
			root = &(*root).right
		}
	}
	if *root == nil {
		*root = &Tree[K, V]{key: key}
	}
	(*root).value = value
}
func (t *Tree[K, V]) All(yield func(K, V) bool) { t.each(yield) }
func (t *Tree[K, V]) each(yield func(K, V) bool) bool {
	return t == nil || t.left.each(yield) && yield(t.key, t.value) && t.right.each(yield)
}
func Map[T, U any](xs []T, f func(T) U) []U {
	out := make([]U, len(xs))
	for i, x := range xs {
		out[i] = f(x)
	}
	return out
}

type Record struct{ key, weight int }

func main() {
	seed, sum := 1, 0
	for range 10 {
		numbers := make([]int, 100_000)
		for i := range numbers {
			seed = seed * 48271 % 2147483647
			numbers[i] = seed
		}
		var heap Heap[int]
		var tree *Tree[int, int]
		for i, n := range numbers {
			heap.Push(n)
			Put(&tree, n%5000, i)
		}
		for range len(numbers) / 2 {
			sum += heap.Pop() % 7
		}
		for key, value := range tree.All {
			sum += key ^ value
		}
		records := Map(numbers, func(n int) Record { return Record{n, n % 13} })
		slices.SortFunc(records, func(a, b Record) int { return cmp.Compare(a.key, b.key) })
		slices.Sort(numbers)
		sum += numbers[777]%1000 + records[999].weight
	}
	fmt.Println(sum)
}
