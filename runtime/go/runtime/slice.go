package runtime

const largestInt = int64(^uint(0) >> 1)

// SliceHeader is how every slice is laid out.
type SliceHeader struct {
	Elements         pointer
	Length, Capacity int
}

func c_front_make_slice(line int32, length, capacity, size int64, holdsPointers bool, longest int64) pointer
func c_front_slice_capacity(capacity, needed, size int64, holdsPointers bool, longest int64) int64
func c_front_grow_slice(elements pointer, used, size int64, holdsPointers bool) pointer

func makeSlice[Element any](length, capacity int64, line int32) []Element {
	elements := c_front_make_slice(line, length, capacity, sizeOf(Element), holdsPointers(Element), largestInt)
	return cast([]Element, SliceHeader{elements, int(length), int(capacity)})
}

// grown is a copy of s that has room for more elements.
func grown[Element any](s []Element, more int) []Element {
	size, length := sizeOf(Element), int64(len(s))
	capacity := c_front_slice_capacity(int64(cap(s)), length+int64(more), size, holdsPointers(Element), largestInt)
	elements := c_front_grow_slice(cast(pointer, s), length*size, capacity*size, holdsPointers(Element))
	return cast([]Element, SliceHeader{elements, len(s), int(capacity)})
}

func appendOne[Element any](s []Element, element Element) []Element {
	if len(s) == cap(s) {
		s = grown(s, 1)
	}
	s[len(s)] = element
	return s[:len(s)+1]
}

// appendTwo needs no slice for its elements, so they can stay in registers.
func appendTwo[Element any](s []Element, first, second Element) []Element {
	if cap(s)-len(s) < 2 {
		s = grown(s, 2)
	}
	s[len(s)] = first
	s[len(s)+1] = second
	return s[:len(s)+2]
}

func appendAll[Element any](s, more []Element) []Element {
	if len(more) == 0 {
		return s
	}
	if len(more) > cap(s)-len(s) {
		s = grown(s, len(more))
	}
	c_front_move_bytes(cast(pointer, &s[len(s)]), cast(pointer, more), int64(len(more))*sizeOf(Element))
	return s[:len(s)+len(more)]
}

func copySlice[Element any](to, from []Element) int {
	count := min(len(to), len(from))
	c_front_move_bytes(cast(pointer, to), cast(pointer, from), int64(count)*sizeOf(Element))
	return count
}

func clearSlice[Element any](s []Element) {
	c_front_clear_bytes(cast(pointer, s), int64(len(s))*sizeOf(Element))
}

func sliceToArray[Element any](s []Element, length int, line int32) pointer {
	if len(s) < length {
		failConversion(len(s), length, line)
	}
	return cast(pointer, s)
}

func failConversion(found, wanted int, line int32) {
	text := "runtime error: cannot convert slice with length " + decimal(found)
	startPanic(&fault{text + " to array or pointer to array with length " + decimal(wanted)}, line)
}

func decimal(natural int) string {
	if natural < 10 {
		return string(rune('0' + natural))
	}
	return decimal(natural/10) + decimal(natural%10)
}
