// A segment tree over any monoid, as in a contest solution.
package main

import (
	"fmt"
	"math"
	"strings"
)

type Monoid[T any] interface {
	Zero() T
	Combine(a, b T) T
}

type Tree[T any, M Monoid[T]] struct {
	monoid M
	nodes  []T
}

func Build[M Monoid[T], T any](leaves []T) Tree[T, M] {
	t := Tree[T, M]{nodes: append(make([]T, len(leaves)), leaves...)}
	for i := len(leaves) - 1; i > 0; i-- {
		t.nodes[i] = t.monoid.Combine(t.nodes[2*i], t.nodes[2*i+1])
	}
	return t
}

func (t Tree[T, M]) Query(from, to int) T {
	left, right := t.monoid.Zero(), t.monoid.Zero()
	n := len(t.nodes) / 2
	for from, to = from+n, to+n; from < to; from, to = from>>1, to>>1 {
		if from&1 == 1 {
			left = t.monoid.Combine(left, t.nodes[from])
			from++
		}
		if to&1 == 1 {
			to--
			right = t.monoid.Combine(t.nodes[to], right)
		}
	}
	return t.monoid.Combine(left, right)
}

type Sum[T ~int | ~string | ~complex128] struct{}

func (Sum[T]) Zero() (zero T)   { return }
func (Sum[T]) Combine(a, b T) T { return a + b }

type least struct{}

func (least) Zero() int            { return math.MaxInt }
func (least) Combine(a, b int) int { return min(a, b) }

func main() {
	numbers := []int{5, 3, 8, 6, 1, 9, 2}
	fmt.Println(Build[Sum[int]](numbers).Query(1, 5), Build[least](numbers).Query(0, 4))
	fmt.Println(Build[Sum[string]](strings.Split("compiler", "")).Query(3, 7))
	fmt.Println(Build[Sum[complex128]]([]complex128{1i, 2, 3 - 4i}).Query(0, 3))
}
