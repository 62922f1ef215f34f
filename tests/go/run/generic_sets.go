// Sets as generic maps, aliases of them, and grouping.
package main

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
)

type Set[T comparable] map[T]struct{}

type Index[K, V comparable] = map[K]Set[V]

func SetOf[T comparable](items ...T) Set[T] {
	s := make(Set[T], len(items))
	for _, item := range items {
		s[item] = struct{}{}
	}
	return s
}

func (s Set[T]) Has(item T) bool {
	_, ok := s[item]
	return ok
}

func (s Set[T]) Common(other Set[T]) Set[T] {
	common := maps.Clone(s)
	maps.DeleteFunc(common, func(item T, _ struct{}) bool { return !other.Has(item) })
	return common
}

func GroupBy[V, K comparable](items iter.Seq[V], key func(V) K) Index[K, V] {
	groups := Index[K, V]{}
	for item := range items {
		if groups[key(item)] == nil {
			groups[key(item)] = SetOf[V]()
		}
		groups[key(item)][item] = struct{}{}
	}
	return groups
}

func main() {
	fmt.Println(SetOf(1, 2, 3, 4).Common(SetOf(4, 2, 9)), SetOf[any](1, "1", 1.0).Has(1))
	byLength := GroupBy(strings.FieldsSeq("go is a small and plain tool"), func(s string) int { return len(s) })
	for _, length := range slices.Sorted(maps.Keys(byLength)) {
		fmt.Println(length, slices.Sorted(maps.Keys(byLength[length])))
	}
	defer func() { fmt.Println(recover()) }()
	SetOf[any]([]int{1})
}
