// Package strings works with UTF-8 text.
//
// This file compares and searches. Positions are byte offsets, or -1 for
// nothing found, and Index takes linear time on all but contrived input.
package strings

import (
	"internal/sys"
	"unicode"
	"unicode/utf8"
)

// Compare returns -1, 0 or 1 as a is before, equal to or after b.
func Compare(a, b string) int {
	switch {
	case a == b:
		return 0
	case a < b:
		return -1
	}
	return 1
}

// EqualFold reports whether s and t are equal when case is ignored.
func EqualFold(s, t string) bool {
	for _, a := range s {
		b, size := utf8.DecodeRuneInString(t)
		if size == 0 || a != b && !differOnlyInCase(a, b) {
			return false
		}
		t = t[size:]
	}
	return t == ""
}

func differOnlyInCase(a, b rune) bool {
	if a < utf8.RuneSelf && b < utf8.RuneSelf {
		return unicode.ToLower(a) == unicode.ToLower(b)
	}
	for other := unicode.SimpleFold(a); other != a; other = unicode.SimpleFold(other) {
		if other == b {
			return true
		}
	}
	return false
}

// HasPrefix reports whether s starts with prefix.
func HasPrefix(s, prefix string) bool { return len(prefix) <= len(s) && s[:len(prefix)] == prefix }

// HasSuffix reports whether s ends with suffix.
func HasSuffix(s, suffix string) bool {
	return len(suffix) <= len(s) && s[len(s)-len(suffix):] == suffix
}

// Contains reports whether substr occurs in s.
func Contains(s, substr string) bool { return Index(s, substr) >= 0 }

// ContainsRune reports whether r occurs in s.
func ContainsRune(s string, r rune) bool { return IndexRune(s, r) >= 0 }

// ContainsAny reports whether any character of chars occurs in s.
func ContainsAny(s, chars string) bool { return IndexAny(s, chars) >= 0 }

// ContainsFunc reports whether f accepts any character of s.
func ContainsFunc(s string, f func(rune) bool) bool { return IndexFunc(s, f) >= 0 }

// Index returns where substr first occurs in s.
func Index(s, substr string) int {
	switch len(substr) {
	case 0:
		return 0
	case 1:
		return sys.IndexByte(s, substr[0])
	}
	// Jumping from one copy of a byte to the next is quickest if that byte is
	// rare, so one that proves common is given up for the next in substr.
	at, found := 0, false
	for anchor := 0; anchor < len(substr) && anchor < 8; anchor++ {
		if at, found = jumpToMatch(s, substr, at, anchor); found || at < 0 {
			return at
		}
	}
	return indexByLastByte(s, substr, at)
}

// jumpToMatch tries the places where substr[anchor] lines up. It returns the
// match, or -1 if there is none, or else how far it got before giving up.
func jumpToMatch(s, substr string, from, anchor int) (at int, found bool) {
	last, starts := len(substr)-1, len(s)-len(substr)+1
	credit := 64 // earned by long jumps and spent by misses
	for at = from; at < starts; at++ {
		if credit < 0 {
			return at, false
		}
		distance := sys.IndexByte(s[at+anchor:starts+anchor], substr[anchor])
		if distance < 0 {
			break
		}
		if at += distance; s[at+last] == substr[last] && s[at:at+len(substr)] == substr {
			return at, true
		}
		credit += distance - 16 - last
	}
	return -1, false
}

// indexByLastByte compares in full only where the first and last bytes match.
func indexByLastByte(s, substr string, from int) int {
	first, last := substr[0], substr[len(substr)-1]
	lastBytes := s[len(substr)-1:]
	for at, wasted := from, 0; at < len(lastBytes); at++ {
		// One test for both bytes is a branch that is easy to predict.
		if (s[at]^first)|(lastBytes[at]^last) != 0 {
			continue
		}
		if s[at:at+len(substr)] == substr {
			return at
		}
		if wasted += len(substr); wasted/32 > at {
			return indexByHash(s, substr, at)
		}
	}
	return -1
}

// indexByHash slides a window along s and compares only where its hash equals
// that of substr, as Karp and Rabin proposed.
func indexByHash(s, substr string, from int) int {
	const multiplier = 0x9E3779B1
	wanted, window, weightOfOldest := uint32(0), uint32(0), uint32(1)
	for i := 0; i < len(substr); i++ {
		wanted = wanted*multiplier + uint32(substr[i])
		window = window*multiplier + uint32(s[from+i])
		weightOfOldest *= multiplier
	}
	for at, end := from, from+len(substr); ; at, end = at+1, end+1 {
		if window == wanted && s[at:end] == substr {
			return at
		}
		if end == len(s) {
			return -1
		}
		window = window*multiplier + uint32(s[end]) - weightOfOldest*uint32(s[at])
	}
}

// IndexByte returns where c first occurs in s.
func IndexByte(s string, c byte) int { return sys.IndexByte(s, c) }

// IndexRune returns where r first occurs in s. Invalid bytes count as
// utf8.RuneError.
func IndexRune(s string, r rune) int {
	if 0 <= r && r < utf8.RuneSelf {
		return sys.IndexByte(s, byte(r))
	}
	for at, c := range s {
		if c == r {
			return at
		}
	}
	return -1
}

// IndexAny returns where any character of chars first occurs in s.
func IndexAny(s, chars string) int {
	for at, c := range s {
		if ContainsRune(chars, c) {
			return at
		}
	}
	return -1
}

// IndexFunc returns where the first character that f accepts is.
func IndexFunc(s string, f func(rune) bool) int {
	for at, c := range s {
		if f(c) {
			return at
		}
	}
	return -1
}

// LastIndex returns where substr last occurs in s.
func LastIndex(s, substr string) int {
	if substr == "" {
		return len(s)
	}
	for at := len(s) - len(substr); at >= 0; at-- {
		if s[at] == substr[0] && s[at:at+len(substr)] == substr {
			return at
		}
	}
	return -1
}

// LastIndexByte returns where c last occurs in s.
func LastIndexByte(s string, c byte) int {
	at := len(s) - 1
	for at >= 0 && s[at] != c {
		at--
	}
	return at
}

// LastIndexAny returns where any character of chars last occurs in s.
func LastIndexAny(s, chars string) int {
	return LastIndexFunc(s, func(c rune) bool { return ContainsRune(chars, c) })
}

// LastIndexFunc returns where the last character that f accepts is.
func LastIndexFunc(s string, f func(rune) bool) int {
	for s != "" {
		c, size := utf8.DecodeLastRuneInString(s)
		if s = s[:len(s)-size]; f(c) {
			return len(s)
		}
	}
	return -1
}

// Count returns how often substr occurs in s without overlapping. The empty
// string occurs before each character and at the end.
func Count(s, substr string) int {
	switch len(substr) {
	case 0:
		return utf8.RuneCountInString(s) + 1
	case 1:
		return countByte(s, substr[0])
	}
	count := 0
	for at := Index(s, substr); at >= 0; at = Index(s, substr) {
		s = s[at+len(substr):]
		count++
	}
	return count
}

func countByte(s string, c byte) int {
	count := 0
	for i := 0; i < len(s); i++ {
		if s[i] == c {
			count++
		}
	}
	return count
}
