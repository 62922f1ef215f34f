// Making and changing slices. Whatever shortens one clears the elements that it leaves behind.

package slices

// Clone returns a new slice with the elements of s, or nil for nil.
func Clone[S ~[]E, E any](s S) S {
	if s == nil {
		return nil
	}
	return append(S{}, s...)
}

// Clip returns s with no room to grow.
func Clip[S ~[]E, E any](s S) S { return s[:len(s):len(s)] }

// Grow returns s with room for n more elements.
func Grow[S ~[]E, E any](s S, n int) S {
	if n < 0 {
		panic("cannot be negative")
	}
	if n <= cap(s)-len(s) {
		return s
	}
	return append(s, make(S, n)...)[:len(s)]
}

// Concat returns a new slice with the elements of all these in turn.
func Concat[S ~[]E, E any](slices ...S) S {
	length := 0
	for _, s := range slices {
		length += len(s)
	}
	all := Grow(S(nil), length)
	for _, s := range slices {
		all = append(all, s...)
	}
	return all
}

// Repeat returns a new slice with the elements of x, count times over.
func Repeat[S ~[]E, E any](x S, count int) S {
	if count < 0 {
		panic("cannot be negative")
	}
	if len(x) > 0 && len(x)*count/len(x) != count {
		panic("the result of (len(x) * count) overflows")
	}
	all := make(S, 0, len(x)*count)
	for len(all) < len(x)*count {
		all = append(all, x...)
	}
	return all
}

// Reverse turns s round.
func Reverse[S ~[]E, E any](s S) {
	for left, right := 0, len(s)-1; left < right; left, right = left+1, right-1 {
		s[left], s[right] = s[right], s[left]
	}
}

func shortened[S ~[]E, E any](s S, length int) S {
	clear(s[length:])
	return s[:length]
}

// Insert puts v before the element at i.
func Insert[S ~[]E, E any](s S, i int, v ...E) S {
	_ = s[i:]
	return Replace(s, i, i, v...)
}

// Delete removes s[i:j].
func Delete[S ~[]E, E any](s S, i, j int) S {
	_ = s[i:j:len(s)]
	return Replace(s, i, j)
}

// Replace puts v in the place of s[i:j].
func Replace[S ~[]E, E any](s S, i, j int, v ...E) S {
	_, tail := s[i:j], s[j:]
	if len(v) <= j-i {
		copy(s[i:], v)
		return shortened(s, i+len(v)+copy(s[i+len(v):], tail))
	}
	// Moving the tail could change v, which may be a part of s.
	if len(v) == 1 {
		only := v[0]
		s = append(s, only)
		copy(s[i+1:], tail)
		s[i] = only
		return s
	}
	v = Clone(v)
	s = append(s, v[j-i:]...)
	copy(s[i+len(v):], tail)
	copy(s[i:], v)
	return s
}

// DeleteFunc removes the elements for which del is true.
func DeleteFunc[S ~[]E, E any](s S, del func(E) bool) S {
	kept := 0
	for _, each := range s {
		if !del(each) {
			s[kept] = each
			kept++
		}
	}
	return shortened(s, kept)
}

// Compact keeps only the first of each run of equal elements.
func Compact[S ~[]E, E comparable](s S) S {
	return CompactFunc(s, func(one, other E) bool { return one == other })
}

// CompactFunc is Compact with eq to compare each element with the one before.
func CompactFunc[S ~[]E, E any](s S, eq func(E, E) bool) S {
	kept := 0
	var previous E
	for i, each := range s {
		if i == 0 || !eq(each, previous) {
			s[kept] = each
			kept++
		}
		previous = each
	}
	return shortened(s, kept)
}
