// The stable sort. A merge sort of indexes finds where everything belongs
// while the elements stay put; then fewer than n swaps take them there.

package sort

func (s sorter) sortStably(length int) {
	if length <= longestForInsertion {
		s.insertionSort(0, length)
		return
	}
	sources := make([]int, length)
	for i := range sources {
		sources[i] = i
	}
	s.mergeSort(sources, make([]int, length/2))
	s.rearrange(sources)
}

func (s sorter) mergeSort(indexes, spare []int) {
	if len(indexes) < 2 {
		return
	}
	left, right := indexes[:len(indexes)/2], indexes[len(indexes)/2:]
	s.mergeSort(left, spare)
	s.mergeSort(right, spare)
	left = spare[:copy(spare, left)]
	for i := 0; len(left) > 0; i++ {
		// A tie goes to the left, which is what makes the sort stable.
		if len(right) > 0 && s.less(right[0], left[0]) {
			indexes[i], right = right[0], right[1:]
		} else {
			indexes[i], left = left[0], left[1:]
		}
	}
}

// rearrange brings the element at sources[i] to i, one cycle at a time.
func (s sorter) rearrange(sources []int) {
	for first := range sources {
		at := first
		for sources[at] != first {
			source := sources[at]
			s.swap(at, source)
			sources[at] = at
			at = source
		}
		sources[at] = at
	}
}
