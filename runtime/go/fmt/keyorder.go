// The order in which a map's entries print. It depends on the keys alone, so
// equal maps always give the same text.

package fmt

import "internal/value"

// orderOfKeys returns the indexes of keys, smallest key first. It has its own
// merge sort so that printing does not bring in the sort package.
func orderOfKeys(keys []value.Value) []int {
	order := make([]int, len(keys))
	for i := range order {
		order[i] = i
	}
	sortByKey(order, make([]int, len(keys)/2), keys)
	return order
}

func sortByKey(order, spare []int, keys []value.Value) {
	if len(order) < 2 {
		return
	}
	left, right := order[:len(order)/2], order[len(order)/2:]
	sortByKey(left, spare, keys)
	sortByKey(right, spare, keys)
	left = spare[:copy(spare, left)]
	for i := 0; len(left) > 0; i++ {
		if len(right) > 0 && keyIsLess(keys[right[0]], keys[left[0]]) {
			order[i], right = right[0], right[1:]
		} else {
			order[i], left = left[0], left[1:]
		}
	}
}

// keyIsLess compares two keys of the same type.
func keyIsLess(a, b value.Value) bool {
	switch a.Kind() {
	case value.Bool:
		return !a.Bool() && b.Bool()
	case value.Int:
		return a.Int() < b.Int()
	case value.Uint:
		return a.Uint() < b.Uint()
	case value.Float:
		x, y := a.Float(), b.Float()
		return x < y || x != x && y == y // NaN comes first
	case value.Complex:
		return a.Field(0).Float() < b.Field(0).Float() ||
			a.Field(0).Float() == b.Field(0).Float() && a.Field(1).Float() < b.Field(1).Float()
	case value.String:
		return a.Text() < b.Text()
	case value.Pointer, value.Chan:
		return a.Address() < b.Address()
	case value.Struct:
		return partsAreLess(a, b, a.NumField(), fieldOf)
	case value.Array:
		return partsAreLess(a, b, a.Len(), elementOf)
	case value.Interface:
		return contentIsLess(a.Elem(), b.Elem())
	}
	return false
}

func fieldOf(v value.Value, i int) value.Value   { return v.Field(i) }
func elementOf(v value.Value, i int) value.Value { return v.Index(i) }

// partsAreLess lets the first part that differs decide.
func partsAreLess(a, b value.Value, count int, part func(value.Value, int) value.Value) bool {
	for i := 0; i < count; i++ {
		x, y := part(a, i), part(b, i)
		if keyIsLess(x, y) {
			return true
		}
		if keyIsLess(y, x) {
			return false
		}
	}
	return false
}

// contentIsLess orders what two interfaces hold: nil first, then by type.
func contentIsLess(a, b value.Value) bool {
	if a.Kind() == value.Invalid || b.Kind() == value.Invalid {
		return b.Kind() != value.Invalid
	}
	if a.TypeName() != b.TypeName() {
		return a.TypeName() < b.TypeName()
	}
	return a.Kind() == b.Kind() && keyIsLess(a, b)
}
