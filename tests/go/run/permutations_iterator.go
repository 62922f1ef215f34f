// Recursive iterators, with labels, defers and returns in the loops over them.
package main

import (
	"fmt"
	"iter"
	"slices"
)

func Permutations[T any](items []T) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		if len(items) <= 1 {
			yield(slices.Clone(items))
			return
		}
		for i, first := range items {
			for rest := range Permutations(slices.Concat(items[:i], items[i+1:])) {
				if !yield(slices.Insert(rest, 0, first)) {
					return
				}
			}
		}
	}
}

func queens(n int) (found []int, tried int) {
	defer func() { fmt.Println("tried", tried) }()
	columns := make([]int, n)
	for i := range columns {
		columns[i] = i
	}
search:
	for board := range Permutations(columns) {
		tried++
		for i, a := range slices.All(board) {
			for j, b := range slices.All(board[:i]) {
				if a-b == i-j || b-a == i-j {
					continue search
				}
			}
		}
		return board, tried
	}
	return nil, tried
}

func main() {
	for word := range Permutations([]rune("abc")) {
		fmt.Print(string(word), " ")
	}
	fmt.Println(queens(3))
	fmt.Println(queens(4))
}
