// Binary search, in O(log n) steps. Each function returns where its target
// is, or else where it would have to be inserted.

package sort

// Search returns the first index below n for which f is true, or n. Once f is
// true it must be true for all later indexes.
func Search(n int, f func(int) bool) int {
	low, high := 0, n
	for low < high {
		if middle := low + (high-low)/2; f(middle) {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low
}

// Find returns the first index for which cmp is not positive, and whether cmp
// is zero there.
func Find(n int, cmp func(int) int) (i int, found bool) {
	i = Search(n, func(at int) bool { return cmp(at) <= 0 })
	return i, i < n && cmp(i) == 0
}

// SearchInts returns the first index in the sorted a whose element is at least x.
func SearchInts(a []int, x int) int {
	return Search(len(a), func(i int) bool { return a[i] >= x })
}

// SearchStrings returns the first index in the sorted a whose element is at least x.
func SearchStrings(a []string, x string) int {
	return Search(len(a), func(i int) bool { return a[i] >= x })
}

// SearchFloat64s returns the first index in the sorted a whose element is at least x.
func SearchFloat64s(a []float64, x float64) int {
	return Search(len(a), func(i int) bool { return a[i] >= x })
}
