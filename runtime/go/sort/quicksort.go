// Sorting by comparisons and swaps alone. Quicksort does most of the work,
// insertion sort finishes short ranges, and heapsort takes over if the pivots
// keep being bad. Ranges include start and exclude end.

package sort

import "math/bits"

const longestForInsertion = 12

type sorter struct {
	less func(i, j int) bool
	swap func(i, j int)
}

func (s sorter) sort(length int) {
	if length <= longestForInsertion || !inOrder(length, s.less) {
		s.quicksort(0, length, depthAllowed(length))
	}
}

// depthAllowed is twice what perfect pivots would need.
func depthAllowed(length int) int { return 2 * bits.Len(uint(length)) }

func (s sorter) quicksort(start, end, depthLeft int) {
	for ; end-start > longestForInsertion; depthLeft-- {
		if depthLeft == 0 {
			s.heapsort(start, end)
			return
		}
		s.swap(start, s.choosePivot(start, end))
		pivot := s.partition(start, end)
		s.quicksort(start, pivot, depthLeft-1)
		start = pivot + 1
	}
	s.insertionSort(start, end)
}

// choosePivot takes the median of three samples, or of nine in a long range.
func (s sorter) choosePivot(start, end int) int {
	step := (end - start) / 8
	a, b, c := start+step, start+4*step, end-1-step
	if step >= 16 {
		a, b, c = s.median(a-step, a, a+step), s.median(b-step, b, b+step), s.median(c-step, c, c+step)
	}
	return s.median(a, b, c)
}

func (s sorter) median(a, b, c int) int {
	if s.less(b, a) {
		a, b = b, a
	}
	if !s.less(c, b) {
		return b
	}
	if s.less(c, a) {
		return a
	}
	return c
}

// partition moves the pivot from start to its final place, which it returns.
// Both scans stop at elements equal to the pivot, so those are shared evenly.
func (s sorter) partition(start, end int) int {
	for left, right := start+1, end-1; ; left, right = left+1, right-1 {
		for left <= right && s.less(left, start) {
			left++
		}
		for left <= right && s.less(start, right) {
			right--
		}
		if left >= right {
			s.swap(start, right)
			return right
		}
		s.swap(left, right)
	}
}

func (s sorter) insertionSort(start, end int) {
	for next := start + 1; next < end; next++ {
		for at := next; at > start && s.less(at, at-1); at-- {
			s.swap(at, at-1)
		}
	}
}

func (s sorter) heapsort(start, end int) {
	size := end - start
	for node := size/2 - 1; node >= 0; node-- {
		s.sink(start, node, size)
	}
	for size--; size > 0; size-- {
		s.swap(start, start+size)
		s.sink(start, 0, size)
	}
}

// sink moves a node of the heap at start down, until no child is larger.
func (s sorter) sink(start, node, size int) {
	for node < size/2 {
		child := 2*node + 1
		if child+1 < size && s.less(start+child, start+child+1) {
			child++
		}
		if !s.less(start+node, start+child) {
			return
		}
		s.swap(start+node, start+child)
		node = child
	}
}
