// Generic types and aliases inside functions, generic ones too, and generic methods as functions.
package main

import (
	"cmp"
	"fmt"
	"slices"
)

type Box[T any] struct{ item T }

func (b Box[T]) String() string { return fmt.Sprint("<", b.item, ">") }

func (b Box[T]) Map[U any](f func(T) U) Box[U] { return Box[U]{f(b.item)} }

func (b *Box[T]) Fill[U ~int](count U, f func(U) T) { b.item = f(count) }

func Ranked[T cmp.Ordered](items ...T) any {
	type entry[R any] struct {
		item T
		rank R
	}
	type table[R comparable] = map[R]entry[Box[R]]
	ranks := table[int]{}
	for i, item := range slices.Sorted(slices.Values(items)) {
		ranks[i] = entry[Box[int]]{item, Box[int]{i + 1}}
	}
	return ranks
}

func Zero[T any]() (zero T) { return }

func main() {
	type pair[A, B any] struct {
		First  A
		Second B
	}
	type list[T any] struct {
		value T
		rest  *list[T]
	}
	type number interface{ ~int | ~float64 }
	type sums[N number] []pair[string, Box[N]]
	type getter[T any] interface{ Get() T }

	p := pair[int, string]{1, "one"}
	fmt.Printf("%+v %v\n", p, p == Zero[pair[int, string]]())
	for l := (&list[rune]{'a', &list[rune]{'b', nil}}); l != nil; l = l.rest {
		fmt.Printf("%c ", l.value)
	}
	fmt.Println(sums[float64]{{"half", Box[float64]{0.5}}}, Zero[getter[int]]())
	for _, held := range []any{p, pair[int, int]{}, pair[pair[int, int], bool]{}} {
		switch held := held.(type) {
		case pair[int, string]:
			fmt.Println(held.Second)
		case pair[int, int]:
			fmt.Println(held.Second)
		default:
			fmt.Println(held)
		}
	}
	fmt.Println(Ranked("b", "a"), Ranked(2.5, -1))

	double := Box[int].Map[int]
	b := Box[string].Map(Box[string]{"four"}, func(s string) int { return len(s) })
	fmt.Println(double(b, func(n int) int { return 2 * n }))
	(*Box[int]).Fill(&b, 3, func(n int) int { return -n })
	fmt.Println(b)
}
