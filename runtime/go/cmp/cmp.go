// Package cmp compares values of the types that have an order. A NaN comes before every number, and equals itself.
package cmp

// Ordered is the types that have <.
type Ordered interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 |
		~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr |
		~float32 | ~float64 | ~string
}

// Less says whether x comes before y.
func Less[T Ordered](x, y T) bool { return x < y || x != x && y == y }

// Compare returns -1, 0 or +1, as x comes before y, with it or after it.
func Compare[T Ordered](x, y T) int {
	switch {
	case Less(x, y):
		return -1
	case Less(y, x):
		return +1
	}
	return 0
}

// Or returns the first value that is not zero, or else zero.
func Or[T comparable](vals ...T) (zero T) {
	for _, value := range vals {
		if value != zero {
			return value
		}
	}
	return zero
}
