// Sorting: quicksort, which turns to heapsort if it goes too deep, and for a stable sort merging.
//
// The order is a type argument, so the comparison of a plain Sort is compiled into its loops.

package slices

import "cmp"

type order[E any] interface{ less(a, b E) bool }

// natural is for a slice from which the NaNs have been taken.
type natural[E cmp.Ordered] struct{}

func (natural[E]) less(a, b E) bool { return a < b }

type byFunction[E any] func(a, b E) int

func (compare byFunction[E]) less(a, b E) bool { return compare(a, b) < 0 }

// longestInserted is the length up to which insertion is quickest.
const longestInserted = 12

// Sort puts x in rising order, with any NaNs first.
func Sort[S ~[]E, E cmp.Ordered](x S) {
	nans := 0
	for i, each := range x {
		if each != each {
			x[i], x[nans] = x[nans], each
			nans++
		}
	}
	sortBy([]E(x[nans:]), natural[E]{})
}

// SortFunc puts x in rising order. compare is negative if a comes before b.
func SortFunc[S ~[]E, E any](x S, compare func(a, b E) int) { sortBy([]E(x), byFunction[E](compare)) }

// SortStableFunc also keeps equal elements in their order.
func SortStableFunc[S ~[]E, E any](x S, compare func(a, b E) int) {
	mergeSort(x, make([]E, len(x)/2), byFunction[E](compare))
}

// IsSorted says whether x is in rising order.
func IsSorted[S ~[]E, E cmp.Ordered](x S) bool { return IsSortedFunc(x, cmp.Compare[E]) }

// IsSortedFunc says the same for the order of compare.
func IsSortedFunc[S ~[]E, E any](x S, compare func(a, b E) int) bool {
	return isSorted([]E(x), byFunction[E](compare))
}

func isSorted[E any, O order[E]](s []E, by O) bool {
	for i := 1; i < len(s); i++ {
		if by.less(s[i], s[i-1]) {
			return false
		}
	}
	return true
}

func sortBy[E any, O order[E]](s []E, by O) {
	if len(s) > longestInserted && isSorted(s, by) {
		return
	}
	depth := 0
	for length := len(s); length > 0; length /= 2 {
		depth += 2
	}
	var zero E
	quicksort(s, by, depth, zero, false)
}

// If hasFloor, no element is less than floor.
func quicksort[E any, O order[E]](s []E, by O, depth int, floor E, hasFloor bool) {
	for ; len(s) > longestInserted; depth-- {
		if depth == 0 {
			heapsort(s, by)
			return
		}
		middle := medianOfThree(s, by, len(s)/4, len(s)/2, len(s)-len(s)/4)
		s[0], s[middle] = s[middle], s[0]
		pivot := s[0]
		if hasFloor && !by.less(floor, pivot) {
			// The pivot is the least, so all that equal it are done. This makes repeated values quick.
			s = s[moveEqualToFront(s, by, pivot):]
			continue
		}
		smaller := moveLessToFront(s[1:], by, pivot)
		s[0], s[smaller] = s[smaller], pivot
		quicksort(s[:smaller], by, depth-1, floor, hasFloor)
		s, floor, hasFloor = s[smaller+1:], pivot, true
	}
	insertionSort(s, by)
}

func medianOfThree[E any, O order[E]](s []E, by O, a, b, c int) int {
	if by.less(s[b], s[a]) {
		a, b = b, a
	}
	switch {
	case !by.less(s[c], s[b]):
		return b
	case by.less(s[c], s[a]):
		return a
	}
	return c
}

// moveLessToFront returns how many there are. It swaps every element, so that its loop has no branch to mispredict.
func moveLessToFront[E any, O order[E]](s []E, by O, pivot E) (count int) {
	for i, each := range s {
		s[i], s[count] = s[count], each
		step := 0
		if by.less(each, pivot) {
			step = 1
		}
		count += step
	}
	return count
}

func moveEqualToFront[E any, O order[E]](s []E, by O, least E) int {
	count := 1
	for i := 1; i < len(s); i++ {
		if !by.less(least, s[i]) {
			s[i], s[count] = s[count], s[i]
			count++
		}
	}
	return count
}

func insertionSort[E any, O order[E]](s []E, by O) {
	for i := 1; i < len(s); i++ {
		each, hole := s[i], i
		for ; hole > 0 && by.less(each, s[hole-1]); hole-- {
			s[hole] = s[hole-1]
		}
		s[hole] = each
	}
}

func heapsort[E any, O order[E]](s []E, by O) {
	for root := len(s)/2 - 1; root >= 0; root-- {
		siftDown(s, by, root)
	}
	for last := len(s) - 1; last > 0; last-- {
		s[0], s[last] = s[last], s[0]
		siftDown(s[:last], by, 0)
	}
}

func siftDown[E any, O order[E]](heap []E, by O, root int) {
	for child := 2*root + 1; child < len(heap); root, child = child, 2*child+1 {
		if child+1 < len(heap) && by.less(heap[child], heap[child+1]) {
			child++
		}
		if !by.less(heap[root], heap[child]) {
			return
		}
		heap[root], heap[child] = heap[child], heap[root]
	}
}

// spare has room for half of s.
func mergeSort[E any](s, spare []E, by byFunction[E]) {
	if len(s) <= longestInserted {
		insertionSort(s, by)
		return
	}
	half := len(s) / 2
	mergeSort(s[:half], spare, by)
	mergeSort(s[half:], spare, by)
	if !by.less(s[half], s[half-1]) {
		return
	}
	left := spare[:copy(spare, s[:half])]
	for to, from, right := 0, 0, half; from < len(left); to++ {
		if right < len(s) && by.less(s[right], left[from]) {
			s[to] = s[right]
			right++
		} else {
			s[to] = left[from]
			from++
		}
	}
}
