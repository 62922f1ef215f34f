// Package sort orders slices and other collections, and searches them.
//
// This file has the entry points. Every sort takes O(n log n) time at worst.
// Only Stable and SliceStable keep equal elements in their original order,
// though the others happen to for twelve elements or fewer.
package sort

import "internal/value"

// Interface is what a collection must offer in order to be sorted.
type Interface interface {
	Len() int
	Less(i, j int) bool
	Swap(i, j int)
}

// Sort puts data in increasing order.
func Sort(data Interface) { sorter{data.Less, data.Swap}.sort(data.Len()) }

// Stable is like Sort, but keeps equal elements in their original order.
func Stable(data Interface) { sorter{data.Less, data.Swap}.sortStably(data.Len()) }

// IsSorted reports whether data is in increasing order.
func IsSorted(data Interface) bool { return inOrder(data.Len(), data.Less) }

// Slice sorts the slice x; less says whether x[i] belongs before x[j].
func Slice(x any, less func(i, j int) bool) {
	length, swap := inspectSlice(x)
	sorter{less, swap}.sort(length)
}

// SliceStable is like Slice, but keeps equal elements in their original order.
func SliceStable(x any, less func(i, j int) bool) {
	length, swap := inspectSlice(x)
	sorter{less, swap}.sortStably(length)
}

// SliceIsSorted reports whether the slice x is in the order that less gives.
func SliceIsSorted(x any, less func(i, j int) bool) bool {
	length, _ := inspectSlice(x)
	return inOrder(length, less)
}

func inspectSlice(x any) (length int, swap func(i, j int)) {
	if numbers, ok := x.([]int); ok {
		return len(numbers), IntSlice(numbers).Swap
	}
	slice := value.Of(x)
	if slice.Kind() != value.Slice {
		panic("sort: the value to sort is not a slice")
	}
	return slice.Len(), slice.Swap
}

func inOrder(length int, less func(i, j int) bool) bool {
	for i := length - 1; i > 0; i-- {
		if less(i, i-1) {
			return false
		}
	}
	return true
}

// Reverse returns a view of data that sorts in decreasing order.
func Reverse(data Interface) Interface { return &backwards{data} }

type backwards struct{ Interface }

func (b *backwards) Less(i, j int) bool { return b.Interface.Less(j, i) }
