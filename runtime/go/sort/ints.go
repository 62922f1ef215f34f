// A quicksort just for ints, the commonest case. It makes no indirect calls,
// and its inner loop has no branch for the processor to guess wrongly.

package sort

// Ints puts x in increasing order.
func Ints(x []int) {
	if !IntsAreSorted(x) {
		quicksortInts(x, depthAllowed(len(x)))
	}
}

// IntsAreSorted reports whether x is in increasing order.
func IntsAreSorted(x []int) bool {
	for i := 1; i < len(x); i++ {
		if x[i] < x[i-1] {
			return false
		}
	}
	return true
}

func quicksortInts(x []int, depthLeft int) {
	for ; len(x) > 2*longestForInsertion; depthLeft-- {
		if depthLeft == 0 {
			sorter{IntSlice(x).Less, IntSlice(x).Swap}.heapsort(0, len(x))
			return
		}
		pivot := typicalInt(x)
		smaller := moveSmallerToFront(x, pivot)
		if smaller > 0 {
			quicksortInts(x[:smaller], depthLeft-1)
			x = x[smaller:]
		} else if pivot+1 > pivot {
			// The pivot is the minimum, so all its copies are finished at once.
			x = x[moveSmallerToFront(x, pivot+1):]
		} else {
			return // the minimum is the largest int, so all are equal
		}
	}
	insertionSortInts(x)
}

// typicalInt returns the median of three medians of three.
func typicalInt(x []int) int {
	step := (len(x) - 1) / 8
	return medianInt(
		medianInt(x[0], x[3*step], x[6*step]),
		medianInt(x[step], x[4*step], x[7*step]),
		medianInt(x[2*step], x[5*step], x[8*step]))
}

func medianInt(a, b, c int) int {
	if b < a {
		a, b = b, a
	}
	if c < b {
		b = c
	}
	if b < a {
		return a
	}
	return b
}

// moveSmallerToFront returns how many elements are less than limit. It swaps
// every element, needed or not, because that is cheaper than deciding.
func moveSmallerToFront(x []int, limit int) int {
	count := 0
	for i, element := range x {
		x[i], x[count] = x[count], element
		step := 0
		if element < limit {
			step = 1
		}
		count += step
	}
	return count
}

func insertionSortInts(x []int) {
	for at, element := range x {
		for ; at > 0 && element < x[at-1]; at-- {
			x[at] = x[at-1]
		}
		x[at] = element
	}
}
